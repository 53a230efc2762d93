import { z } from 'zod';

/** An image, a mesh or a linked file is known by the SHA-256 of its bytes, in lower-case hexadecimal. */
export const assetHashSchema = z.string().regex(/^[0-9a-f]{64}$/, 'an asset is named by its SHA-256 hash');

/** The bytes of the assets that a piece of work needs, by hash. It survives structured cloning. */
export type Assets = ReadonlyMap<string, Uint8Array>;

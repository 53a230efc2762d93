import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { z } from 'zod';
import { referenceTo } from './references.ts';

/** An image, a mesh or a linked file is known by the SHA-256 of its bytes, in lower-case hexadecimal. */
export const assetHashSchema = referenceTo(
  'asset',
  z.string().regex(/^[0-9a-f]{64}$/, 'an asset is named by its SHA-256 hash'),
);

/** The bytes of the assets that a piece of work needs, by hash. It survives structured cloning. */
export type Assets = ReadonlyMap<string, Uint8Array>;

export function assetHashOf(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

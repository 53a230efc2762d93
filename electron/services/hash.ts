import { createHash } from 'node:crypto';

/** The same as the core's `assetHashOf`, by Node's own SHA-256, which is several times as fast. */
export const hashOf = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex');

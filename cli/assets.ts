import type { Assets } from '../core/model/asset.ts';

const pool = new Map<string, Uint8Array>();

/** The assets that came with any document that this command read. Whatever it writes takes from them those it needs. */
export const assetsRead: Assets = pool;

export function noteAssets(assets: Iterable<readonly [hash: string, bytes: Uint8Array]>): void {
  for (const [hash, bytes] of assets) pool.set(hash, bytes);
}

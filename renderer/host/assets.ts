import { fromBase64 } from '../../core/formats/shared/base64.ts';
import { checkFileSize } from '../../core/formats/shared/limits.ts';
import type { Assets } from '../../core/model/asset.ts';
import { api } from './connection.ts';
import { base64Of } from './files.ts';

const MOST_CACHED_BYTES = 128 * 2 ** 20;

/** The least recently used first. A hash always means the same bytes, so nothing here goes stale. */
const cache = new Map<string, Uint8Array<ArrayBuffer>>();
const loading = new Map<string, Promise<Uint8Array<ArrayBuffer> | null>>();

/** What is at hand without the host. */
export const cachedAssets: Assets = cache;

function remember(hash: string, bytes: Uint8Array<ArrayBuffer>): void {
  cache.delete(hash);
  cache.set(hash, bytes);
  let total = [...cache.values()].reduce((sum, { length }) => sum + length, 0);
  for (const [oldest, { length }] of cache) {
    if (total <= MOST_CACHED_BYTES) break;
    cache.delete(oldest);
    total -= length;
  }
}

/** Gives the hash for a document to refer to. */
export async function putAsset(project: string, content: Blob | Uint8Array): Promise<string> {
  const blob = content instanceof Blob ? content : new Blob([content.slice()]);
  checkFileSize(blob instanceof File ? blob.name : 'The asset', blob.size);
  const hash = await api.putAsset({ project, base64: await base64Of(blob) });
  remember(hash, new Uint8Array(await blob.arrayBuffer()));
  return hash;
}

/** Null if the project lacks it. The bytes are shared, and must not be changed. */
export async function getAsset(project: string, hash: string): Promise<Uint8Array<ArrayBuffer> | null> {
  const load = (): Promise<Uint8Array<ArrayBuffer> | null> =>
    api
      .getAsset({ project, hash })
      .then((base64) => (base64 === null ? null : fromBase64(base64)))
      .finally(() => loading.delete(hash));
  if (!cache.has(hash) && !loading.has(hash)) loading.set(hash, load());
  const bytes = cache.get(hash) ?? (await loading.get(hash)) ?? null;
  if (bytes) remember(hash, bytes);
  return bytes;
}

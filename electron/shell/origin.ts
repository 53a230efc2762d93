import { readFile } from 'node:fs/promises';
import { isAbsolute, join, relative } from 'node:path';
import { lookup } from 'mrmime';
import { PAGE_HEADERS } from '../services/page-policy.ts';

export const SCHEME = 'levelwright';
export const PAGE_URL = `${SCHEME}://app/index.html`;

export function isOurs(url: string): boolean {
  const parsed = URL.parse(url);
  return parsed?.protocol === `${SCHEME}:` && parsed.host === 'app';
}

/** The file under `root` that one of our addresses names, or null for any other address. */
export function fileFor(root: string, url: string): string | null {
  if (!isOurs(url)) return null;
  try {
    const file = join(root, decodeURIComponent(new URL(url).pathname));
    const inside = relative(root, file);
    return inside === '' || inside.startsWith('..') || isAbsolute(inside) ? null : file;
  } catch {
    return null;
  }
}

/** Node's files reach into the package's archive whatever the fuses say, which `file://` addresses need not. */
export async function respond(root: string, url: string): Promise<Response> {
  const file = fileFor(root, url);
  const bytes = file && (await readFile(file).catch(() => null));
  if (!bytes) return new Response('Not found', { status: 404 });
  const headers = { ...PAGE_HEADERS, 'Content-Type': lookup(file) ?? 'application/octet-stream' };
  return new Response(new Uint8Array(bytes), { headers });
}

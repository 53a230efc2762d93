import { defineStore } from 'pinia';
import { assetHashesOf, type DocumentBody } from '../../core/documents/documents.ts';
import type { Assets } from '../../core/model/asset.ts';
import { getAsset, putAsset } from '../host/assets.ts';
import { useCatalogue } from './catalogue.ts';

/** The pictures, meshes and linked files of the open project. */
export const useAssets = defineStore('assets', () => {
  const { here } = useCatalogue();
  const get = (hash: string): Promise<Uint8Array<ArrayBuffer> | null> => getAsset(here().project, hash);

  /** All that a document refers to and the project has. */
  async function of(body: DocumentBody): Promise<Assets> {
    const found = await Promise.all(
      assetHashesOf(body).map(async (hash) => [hash, await get(hash)] as const),
    );
    return new Map(found.flatMap(([hash, bytes]) => (bytes ? [[hash, bytes] as const] : [])));
  }

  return { put: (content: Blob | Uint8Array): Promise<string> => putAsset(here().project, content), get, of };
});

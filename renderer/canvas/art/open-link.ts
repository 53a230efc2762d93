import { fingerprint } from '../../../core/base/fingerprint.ts';
import type { GameMap } from '../../../core/formats/shared/game-map.ts';
import type { Genre } from '../../../core/model/genre.ts';
import type { Link } from '../../../core/model/link.ts';
import { useAssets } from '../../stores/assets.ts';
import { ArtImages } from './art-images.ts';

export interface OpenLink {
  readonly map: GameMap;
  readonly images: ArtImages;
}

/** Enough for the open map, its file's newer state and a screenful of thumbnails. */
const MOST_KEPT = 12;
const opened = new Map<string, Promise<OpenLink>>();

async function read(link: Link, genre: Genre): Promise<OpenLink> {
  const store = useAssets();
  const found = await Promise.all(
    link.files.map(async ({ asset }) => [asset, await store.get(asset)] as const),
  );
  const assets = new Map(found.flatMap(([hash, bytes]) => (bytes ? [[hash, bytes] as const] : [])));
  const { reopenLink } = await import('../../../core/formats/game-maps.ts');
  const map = reopenLink(link, assets, genre);
  const bytesAt = new Map(link.files.map(({ path, asset }) => [path, assets.get(asset)]));
  return { map, images: await ArtImages.load(map.images, (path) => bytesAt.get(path)) };
}

/** Changes only with what is read, and so not with an edit of the map. */
export function readingKeyOf({ files, level, layers, legend }: Link, genre: Genre): string {
  return fingerprint([files, level, layers, legend, genre.tiles]);
}

/** A linked file's map and images, from the project's copies. */
export function openLink(link: Link, genre: Genre): Promise<OpenLink> {
  const key = readingKeyOf(link, genre);
  const pending = opened.get(key) ?? read(link, genre);
  opened.delete(key);
  opened.set(key, pending);
  if (opened.size > MOST_KEPT) opened.delete([...opened.keys()][0]);
  pending.catch(() => opened.delete(key));
  return pending;
}

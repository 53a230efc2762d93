import type { Sketch } from '../../kinds/sketch/sketch.ts';
import type { Link } from '../../model/link.ts';
import type { EditedMap, GameMap } from '../shared/game-map.ts';
import type { Side } from './merge-entities.ts';
import { mergeSketches, type Merged } from './merge.ts';

/** The map as a document that remembers its file. */
export function linkedSketch(map: GameMap, link: Link): Sketch {
  const undrawable = map.undrawableShapes?.() ?? [];
  return { ...map.sketch, link: { ...link, undrawable: undrawable.length > 0 ? undrawable : undefined } };
}

export function editedMapOf({ rows, entities, link }: Sketch): EditedMap {
  return { rows, entities, origin: link?.origin };
}

export function isSameFiles(a: Link['files'], b: Link['files']): boolean {
  const assets = new Map(a.map(({ path, asset }) => [path, asset]));
  return a.length === b.length && b.every(({ path, asset }) => assets.get(path) === asset);
}

/**
 * The sketch once its link has become `link`: the file has changed, or is read in another way. `before` and `after`
 * are the file's map by the old link and the new. The designer's edits stay, or are listed as clashes.
 */
export function relinked(sketch: Sketch, before: GameMap, after: GameMap, link: Link, winner: Side): Merged {
  const { sketch: merged, clashes } = mergeSketches(before.sketch, sketch, after.sketch, winner);
  // A doubt that the designer has settled does not come back.
  const doubts = after.sketch.doubts?.filter(
    (doubt) => sketch.doubts?.includes(doubt) || !before.sketch.doubts?.includes(doubt),
  );
  return {
    sketch: {
      ...merged,
      doubts: doubts?.length ? doubts : undefined,
      link: linkedSketch(after, { ...link, origin: merged.link?.origin }).link,
    },
    clashes,
  };
}

/** The same files, with some replaced and any new ones at the end. */
export function withFiles<File extends { readonly path: string }>(
  files: readonly File[],
  changed: readonly File[],
): File[] {
  return [...new Map([...files, ...changed].map((file) => [file.path, file])).values()];
}

/** Whether two maps draw from the same files in the same order, so that a tile's number means the same in both. */
export function hasSameTilesets(a: Link, b: Link): boolean {
  const assetsOf = ({ files }: Link): string =>
    files
      .slice(1)
      .map(({ asset }) => asset)
      .join();
  return a.files.length > 1 && assetsOf(a) === assetsOf(b);
}

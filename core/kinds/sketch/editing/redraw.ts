import { fingerprint } from '../../../base/fingerprint.ts';
import { FLOOR, fromRows, toRows, type Point, type Size } from '../../../base/grid/grid.ts';
import { rectContains } from '../../../base/grid/shapes.ts';
import { crop, resizeWindow } from '../../../base/grid/transform.ts';
import { derivedId, newId } from '../../../base/ids.ts';
import type { Entity } from '../../../model/entity.ts';
import { entitiesOf, withFollowedRows } from '../entities.ts';
import { locksOf, sizeOf, toLockRows, UNLOCKED, type Sketch } from '../sketch.ts';

/** After an edit by hand. `placed` are the entities once a selection has been moved, flipped or pasted. */
export function painted(
  sketch: Sketch,
  rows: readonly string[],
  placed: readonly Entity[] = entitiesOf(sketch),
): Sketch {
  return withFollowedRows(sketch, rows, placed, newId);
}

/**
 * The sketch with a map that a search made, its entities following. Locks belong to the old size, so they go if that
 * changes. New entities get the same ids whenever the same map replaces the same sketch.
 */
export function redrawn(sketch: Sketch, rows: readonly string[]): Sketch {
  const before = sizeOf(sketch);
  const after = sizeOf({ rows });
  const expected = entitiesOf(sketch).map((entity) => ({
    ...entity,
    x: Math.floor(((entity.x + 0.5) * after.width) / before.width),
    y: Math.floor(((entity.y + 0.5) * after.height) / before.height),
  }));
  let salt: string | undefined;
  const next = withFollowedRows(sketch, rows, expected, ({ entityType, x, y }) =>
    derivedId((salt ??= fingerprint([sketch.rows, sketch.entities ?? null])), entityType, x, y),
  );
  return before.width === after.width && before.height === after.height ? next : { ...next, locks: [] };
}

/** A map made from the sketch, as a document of its own. The game's file stays with the sketch. */
export function derivedFrom({ link, recipe, ...sketch }: Sketch, rows: readonly string[]): Sketch {
  return redrawn(sketch, rows);
}

export function resized(sketch: Sketch, size: Size, anchor: Point, fill = FLOOR): Sketch {
  const kept = resizeWindow(sizeOf(sketch), size, anchor);
  const shifted = <Place extends Point>(place: Place): Place => ({
    ...place,
    x: place.x - kept.x,
    y: place.y - kept.y,
  });
  const rows = toRows(crop(fromRows(sketch.rows), kept, fill));
  const inside = entitiesOf(sketch).filter((entity) => rectContains(kept, entity));
  const { link } = sketch;
  return {
    ...painted(sketch, rows, inside.map(shifted)),
    locks: toLockRows(crop(locksOf(sketch), kept, UNLOCKED)),
    ...(link && { link: { ...link, origin: shifted(link.origin ?? { x: 0, y: 0 }) } }),
  };
}

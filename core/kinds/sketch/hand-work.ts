import { fingerprint } from '../../base/fingerprint.ts';
import { fromRows, pointOf } from '../../base/grid/grid.ts';
import { labelRegions } from '../../base/grid/shapes.ts';
import { counted } from '../../base/words.ts';
import { entityTypesOf } from '../../model/entity-types.ts';
import { hasFields } from '../../model/entity.ts';
import type { HandWork } from '../../model/hand-work.ts';
import { entitiesOf } from './entities.ts';
import { genreOf, LOCKED, locksOf, type Sketch } from './sketch.ts';

/** Whether another map has all of the sketch's locked tiles. */
export function keepsLocks({ rows, locks }: Sketch, other: readonly string[]): boolean {
  return locks.every((line, y) => {
    if (other.length !== rows.length || other[y].length !== line.length) return false;
    for (let x = line.indexOf('x'); x >= 0; x = line.indexOf('x', x + 1))
      if (other[y][x] !== rows[y][x]) return false;
    return true;
  });
}

/** Each is known by its shape and tiles and not by its place, which a resize shifts. */
function lockedAreas(sketch: Sketch): HandWork[] {
  if (sketch.locks.length === 0) return [];
  const locks = locksOf(sketch);
  const { cells } = fromRows(sketch.rows);
  const { labels, sizes } = labelRegions(locks, (index) => locks.cells[index] === LOCKED);
  const firsts: number[] = [];
  const hashes = new Int32Array(sizes.length);
  labels.forEach((label, index) => {
    if (label < 0) return;
    const first = (firsts[label] ??= index);
    const across = (index % locks.width) - (first % locks.width);
    const down = Math.floor(index / locks.width) - Math.floor(first / locks.width);
    for (const part of [across, down, cells[index]])
      hashes[label] = Math.imul(hashes[label] ^ part, 0x01000193) + 1;
  });
  const alike = new Map<number, number>();
  return sizes.map((size, label) => {
    const { x, y } = pointOf(locks, firsts[label]);
    const earlier = alike.get(hashes[label]) ?? 0;
    alike.set(hashes[label], earlier + 1);
    return {
      key: `locked ${hashes[label]} ${earlier}`,
      label: `The locked area of ${counted(size, 'tile')} at ${x}, ${y}`,
    };
  });
}

/** The entities that have fields set, or that such a field links to. */
export function editedEntities(sketch: Sketch): HandWork[] {
  const withFields = (sketch.entities ?? []).filter(hasFields);
  if (withFields.length === 0) return [];
  const linked = new Set(withFields.flatMap(({ fields = {} }) => Object.values(fields)));
  const names = new Map(entityTypesOf(genreOf(sketch)).map(({ id, name }) => [id, name.toLowerCase()]));
  return entitiesOf(sketch).flatMap((entity) => {
    const thing = `The ${names.get(entity.entityType)} at ${entity.x}, ${entity.y}`;
    // Values without their fields' ids, which may differ in another genre.
    const values = Object.values(entity.fields ?? {});
    if (values.length > 0)
      return [{ key: `${entity.id} ${fingerprint(values)}`, label: `${thing}, with its fields` }];
    return linked.has(entity.id)
      ? [{ key: entity.id, label: `${thing}, which another entity links to` }]
      : [];
  });
}

export function sketchHandWork(sketch: Sketch): HandWork[] {
  return [...lockedAreas(sketch), ...editedEntities(sketch)];
}

import {
  codeOf,
  contains,
  copyGrid,
  FLOOR,
  fromRows,
  indexOf,
  pointOf,
  toRows,
  type Grid,
  type Point,
} from '../../base/grid/grid.ts';
import { crop } from '../../base/grid/transform.ts';
import { counted } from '../../base/words.ts';
import { genreOf, locksOf, toLockRows, UNLOCKED, type Sketch } from '../../kinds/sketch/sketch.ts';
import { typeIdOf } from '../../model/entity-types.ts';
import type { Entity } from '../../model/entity.ts';
import { mergeEntities, type Side } from './merge-entities.ts';

export interface Clash {
  readonly sentence: string;
  /** On our map. */
  readonly cells: readonly Point[];
}

export interface Merged {
  /** Ours, with the file's changes. Its link is as ours was, but for its origin. */
  readonly sketch: Sketch;
  readonly clashes: readonly Clash[];
}

const CORNER: Point = { x: 0, y: 0 };
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const isSameSize = (a: Grid, b: Grid): boolean => a.width === b.width && a.height === b.height;
/** Enough cells to tell one alignment from another. */
const SAMPLED_CELLS = 400;
const MOST_SHIFTS = 64;

/** Where the old map's corner most likely lies on the one that another editor resized, which does not say. */
export function likeliestShift(old: Grid, resized: Grid): Point {
  const shifts = (growth: number): number[] => {
    const steps = Math.min(MOST_SHIFTS, Math.abs(growth));
    return Array.from({ length: steps + 1 }, (_, step) => Math.round((growth * step) / (steps || 1)));
  };
  const stride = Math.ceil(old.cells.length / SAMPLED_CELLS) | 1;
  let best = { shift: CORNER, agreeing: -1 };
  for (const y of shifts(resized.height - old.height))
    for (const x of shifts(resized.width - old.width)) {
      let agreeing = 0;
      for (let index = 0; index < old.cells.length; index += stride) {
        const at = plus(pointOf(old, index), { x, y });
        if (contains(resized, at) && resized.cells[indexOf(resized, at)] === old.cells[index]) agreeing++;
      }
      if (agreeing > best.agreeing) best = { shift: { x, y }, agreeing };
    }
  return best.shift;
}

/** One state of the map. `origin` is where the base's corner lies on it. */
interface Version {
  readonly side: Side;
  readonly grid: Grid;
  readonly origin: Point;
}

/** Lays the edits of `other`, which has the base's size, over `frame`. Clashes are in the base's coordinates. */
function mergeCells(
  base: Grid,
  frame: Version,
  other: Version,
  winner: Side,
): { grid: Grid; clashing: Point[] } {
  const grid = copyGrid(frame.grid);
  const clashing: Point[] = [];
  for (const [index, code] of other.grid.cells.entries()) {
    if (code === base.cells[index]) continue;
    const at = plus(pointOf(base, index), frame.origin);
    const current = contains(grid, at) ? grid.cells[indexOf(grid, at)] : undefined;
    const clashes = current !== base.cells[index] && current !== code;
    if (clashes) clashing.push(pointOf(base, index));
    if (current !== undefined && (!clashes || winner === other.side)) grid.cells[indexOf(grid, at)] = code;
  }
  return { grid, clashing };
}

/**
 * Joins our edits of `base` with those made to its file since. Edits to different cells, entities or fields both
 * stay. Where they clash, the `winner` stands.
 */
export function mergeSketches(base: Sketch, ours: Sketch, theirs: Sketch, winner: Side): Merged {
  const baseGrid = fromRows(base.rows);
  const our: Version = { side: 'ours', grid: fromRows(ours.rows), origin: ours.link?.origin ?? CORNER };
  const theirGrid = fromRows(theirs.rows);
  const theyResized = !isSameSize(baseGrid, theirGrid);
  const weResized = !isSameSize(baseGrid, our.grid) || our.origin.x !== 0 || our.origin.y !== 0;
  const their: Version = {
    side: 'theirs',
    grid: theirGrid,
    origin: theyResized ? likeliestShift(baseGrid, theirGrid) : CORNER,
  };
  const clashes: Clash[] = [];
  if (weResized && theyResized)
    clashes.push({ sentence: 'The map was resized both here and in the file.', cells: [] });
  const [frame, other] = theyResized && (!weResized || winner === 'theirs') ? [their, our] : [our, their];

  const underBase = { x: other.origin.x, y: other.origin.y, width: baseGrid.width, height: baseGrid.height };
  const { grid, clashing } = mergeCells(
    baseGrid,
    frame,
    { ...other, grid: crop(other.grid, underBase, FLOOR) },
    winner,
  );
  const onOurMap = (cell: Point): Point => plus(cell, our.origin);
  if (clashing.length > 0)
    clashes.push({
      sentence: `${counted(clashing.length, 'tile was', 'tiles were')} changed in one way here and in another in the file.`,
      cells: clashing.map(onOurMap),
    });

  const genre = genreOf(theirs);
  const tileOf = new Map(genre.tiles.map((tile) => [typeIdOf(tile), tile]));
  const inBase = ({ entities = [] }: Sketch, { origin }: Version): Entity[] =>
    entities.map((entity) => ({ ...entity, ...minus(entity, origin) }));
  const { entities, disputes } = mergeEntities(
    base.entities ?? [],
    inBase(ours, our),
    inBase(theirs, their),
    winner,
  );
  const indexIn = (cell: Point): number =>
    contains(grid, plus(cell, frame.origin)) ? indexOf(grid, plus(cell, frame.origin)) : -1;
  const codeFor = ({ entityType }: Entity): number => codeOf(tileOf.get(entityType)?.symbol ?? '');
  for (const { won, lost, cause } of disputes) {
    const versions = [won, lost].filter((entity) => entity !== undefined);
    const name = tileOf.get(versions[0].entityType)?.name ?? 'entity';
    clashes.push({ sentence: `One ${name} ${cause}.`, cells: versions.map(onOurMap) });
    if (lost && grid.cells[indexIn(lost)] === codeFor(lost)) grid.cells[indexIn(lost)] = FLOOR;
    if (won && indexIn(won) >= 0 && tileOf.has(won.entityType)) grid.cells[indexIn(won)] = codeFor(won);
  }
  // Two entities that were put on one tile clash too, although they leave the same symbol there.
  const standing = new Map<number, Entity>();
  const winners = new Set((winner === 'ours' ? ours : theirs).entities?.map(({ id }) => id));
  for (const entity of entities.filter((one) => grid.cells[indexIn(one)] === codeFor(one))) {
    const first = standing.get(indexIn(entity));
    if (first) clashes.push({ sentence: 'Two entities were put on one tile.', cells: [onOurMap(entity)] });
    if (!first || winners.has(entity.id)) standing.set(indexIn(entity), entity);
  }

  const corner = minus(our.origin, frame.origin);
  const locks = toLockRows(
    crop(locksOf(ours), { ...corner, width: grid.width, height: grid.height }, UNLOCKED),
  );
  const origin = minus(frame.origin, their.origin);
  const sketch: Sketch = {
    ...ours,
    ...(theirs.customGenre && { customGenre: theirs.customGenre }),
    rows: toRows(grid),
    locks,
    entities: [...standing.values()].map((entity) => ({ ...entity, ...plus(entity, frame.origin) })),
    ...(ours.link && { link: { ...ours.link, origin: origin.x || origin.y ? origin : undefined } }),
  };
  return { sketch, clashes };
}

import { cutOffTiles } from '../../../base/grid/connect.ts';
import {
  codeOf,
  findCells,
  FLOOR,
  fromRows,
  toRows,
  WALL,
  withCells,
  type Grid,
} from '../../../base/grid/grid.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import { genreNamed } from '../../../model/genre.ts';
import { LOCKED, sketchOf, toLockRows, UNLOCKED, type Sketch } from '../../sketch/sketch.ts';
import { isComposed, type Dungeon } from '../dungeon.ts';
import { connectionsAt, type SegmentSlot } from '../segment/frame.ts';

type TypedOverview = Pick<Dungeon, 'overview' | 'types'>;

/** The overview in the symbols of its genre: each type appears as its role. */
export function roleGrid({ overview, types }: TypedOverview): Grid {
  const roles = new Map(types.map(({ symbol, role }) => [codeOf(symbol), codeOf(role)]));
  const grid = fromRows(overview);
  return withCells(
    grid,
    grid.cells.map((code) => roles.get(code) ?? WALL),
  );
}

/** The segments that cannot be walked to from the main part. */
export function cutOffSegments(plan: TypedOverview): number[] {
  return findCells(cutOffTiles(roleGrid(plan)), (apart) => apart === 1);
}

/** The overview as it is built. A cut-off part with nothing but empty segments is a pocket, and is filled. */
export function builtOverview(plan: TypedOverview): Grid {
  const grid = fromRows(plan.overview);
  const { labels } = labelRegions(grid, (index) => grid.cells[index] !== WALL);
  const furnished = new Set(labels.filter((_, index) => grid.cells[index] !== FLOOR));
  for (const index of cutOffSegments(plan)) if (!furnished.has(labels[index])) grid.cells[index] = WALL;
  return grid;
}

/** What each segment must fit, in reading order. Null for a wall. */
export function slotsOf(
  plan: TypedOverview & Pick<Dungeon, 'segmentSize' | 'layout'>,
): (SegmentSlot | null)[] {
  const grid = builtOverview(plan);
  const types = new Map(plan.types.map((type) => [codeOf(type.symbol), type]));
  return Array.from(grid.cells, (code, index) => {
    const type = types.get(code);
    if (type && isComposed(plan)) return { size: plan.segmentSize, type, connections: [], isUnframed: true };
    return type ? { size: plan.segmentSize, type, connections: connectionsAt(grid, index) } : null;
  });
}

/** The sketch to ask for suggestions. Held segments and the designer's own types are locked in it. */
export function overviewSketch(dungeon: Dungeon): Sketch {
  const roles = roleGrid(dungeon);
  const own = fromRows(dungeon.overview);
  const locks = roles.cells.map((role, index) =>
    role !== own.cells[index] || dungeon.segments[index].hold !== 'free' ? LOCKED : UNLOCKED,
  );
  return { ...sketchOf(genreNamed('overview'), toRows(roles)), locks: toLockRows(withCells(roles, locks)) };
}

/** A suggestion for `overviewSketch`, with the designer's own types put back. */
export function suggestedOverview(plan: TypedOverview, rows: readonly string[]): string[] {
  const roles = roleGrid(plan);
  const own = fromRows(plan.overview);
  const suggested = fromRows(rows);
  return toRows(
    withCells(
      own,
      suggested.cells.map((code, index) => (code === roles.cells[index] ? own.cells[index] : code)),
    ),
  );
}

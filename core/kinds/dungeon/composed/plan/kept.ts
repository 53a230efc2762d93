import { isSpecial } from '../../../../base/grid/connect.ts';
import {
  codeOf,
  findCells,
  fromRows,
  neighboursOf,
  pointOf,
  WALL,
  type Grid,
} from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { segmentAt, segmentRect, type Dungeon } from '../../dungeon.ts';
import { builtOverview } from '../../overview/overview.ts';
import { ownerAt } from '../../owners.ts';

/** A tile of floor that stays, where it opened on another segment's room. */
export interface Threshold {
  readonly tile: number;
  readonly beyond: number;
  /** The segments that had those two tiles. */
  readonly segments: readonly [number, number];
  /** Whether the tile beyond stays too, so that the way cannot be shut. */
  readonly isOpen: boolean;
}

/** What is left standing of a dungeon when some of its rooms are built anew. */
export interface KeptRooms {
  readonly before: Grid;
  /** The segments whose rooms stay. */
  readonly held: ReadonlySet<number>;
  /** For each tile of floor that stays, the segment that has it. */
  readonly floor: ReadonlyMap<number, number>;
  readonly thresholds: readonly Threshold[];
  /** Whether the new rooms must take the very segments that the old ones had. */
  readonly keepsSites?: boolean;
}

export const NOTHING_KEPT: KeptRooms = {
  before: fromRows(['#']),
  held: new Set(),
  floor: new Map(),
  thresholds: [],
};

/** A held room stays wherever it reaches. A segment that the designer holds also keeps what its neighbours have in it. */
export function keptRooms(dungeon: Dungeon, isSpared: (segment: number) => boolean): KeptRooms {
  const before = fromRows(dungeon.rows);
  const { cells: overview } = builtOverview(dungeon);
  const passable = [...overview.keys()].filter((segment) => overview[segment] !== WALL);
  const isLocked = (segment: number): boolean => dungeon.segments[segment].hold !== 'free';
  const held = new Set(passable.filter((segment) => isLocked(segment) || isSpared(segment)));
  const floor = new Map<number, number>();
  for (const segment of held.size > 0 ? passable : [])
    forEachInRect(before, segmentRect(dungeon, segment), (tile, x, y) => {
      if (before.cells[tile] === WALL) return;
      const owner = ownerAt(dungeon, { x, y });
      if (held.has(owner) || isLocked(segment)) floor.set(tile, overview[owner] === WALL ? segment : owner);
    });

  const thresholds: Threshold[] = [];
  for (const [tile, owner] of floor)
    for (const beyond of neighboursOf(before, tile)) {
      const at = pointOf(before, beyond);
      // A painter may have opened a segment's edge where there was rock beyond it.
      const isPainted = dungeon.segments[owner].hold === 'painted' && !isLocked(segmentAt(dungeon, at));
      if (before.cells[beyond] === WALL && !isPainted) continue;
      const other = floor.get(beyond) ?? ownerAt(dungeon, at);
      if (other !== owner)
        thresholds.push({ tile, beyond, segments: [owner, other], isOpen: floor.has(beyond) });
    }
  // New rooms are built round the objects that a design rule keeps in place.
  for (const code of [...(dungeon.rules?.keep ?? '')].map(codeOf).filter(isSpecial))
    for (const tile of findCells(before.cells, (one, index) => one === code && !floor.has(index))) {
      const segment = segmentAt(dungeon, pointOf(before, tile));
      if (overview[segment] !== WALL) floor.set(tile, segment);
    }
  return { before, held, floor, thresholds };
}

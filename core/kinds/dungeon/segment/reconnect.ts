import { connect, isSpecial } from '../../../base/grid/connect.ts';
import {
  findCells,
  FLOOR,
  neighboursOf,
  pointOf,
  WALL,
  withCells,
  type Grid,
} from '../../../base/grid/grid.ts';
import { SegmentEvaluator } from './evaluator.ts';
import { CONNECTION, MONSTER, withinFrame, type SegmentFrame, type SegmentSlot } from './frame.ts';

/** The tiles within a new frame. An object on a tile that is now frozen moves to the nearest free one, floor if it can. */
function refitted(frame: SegmentFrame, cells: Uint8Array): Uint8Array {
  const fitted = withinFrame(
    frame,
    cells.map((code) => (code === CONNECTION ? FLOOR : code)),
  );
  const displaced = findCells(
    cells,
    (code, index) => frame.frozen[index] === 1 && isSpecial(code) && code !== CONNECTION,
  );
  for (const from of displaced) {
    const origin = pointOf(frame, from);
    const cost = (index: number): number => {
      const { x, y } = pointOf(frame, index);
      return Math.abs(x - origin.x) + Math.abs(y - origin.y) + (fitted[index] === WALL ? frame.width : 0);
    };
    const free = findCells(fitted, (code, index) => !frame.frozen[index] && !isSpecial(code));
    const nearest = free.sort((a, b) => cost(a) - cost(b)).at(0);
    if (nearest !== undefined) fitted[nearest] = cells[from];
  }
  return fitted;
}

/**
 * Fits a kept segment to new connections. It digs as little as it can to join all that was joined before, and spares the
 * walls of vaults if it can. It removes no object, and fills no floor but that on an edge which closes.
 */
export function reconnect(before: SegmentSlot, after: SegmentSlot, cells: Uint8Array): Grid {
  const earlier = new SegmentEvaluator(before);
  const evaluator = new SegmentEvaluator(after);
  const { frame } = evaluator;
  const grid = withCells(frame, refitted(frame, cells));
  earlier.distance(cells);
  evaluator.distance(grid.cells);
  const isGuarded = (index: number): boolean =>
    grid.cells[index] !== WALL &&
    grid.cells[index] !== MONSTER &&
    earlier.reaches(index) &&
    !earlier.exposed[index];
  const hasVault = earlier.exposed.includes(1);
  const spared = frame.frozen.map((frozen, index) =>
    Number(frozen === 1 || (hasVault && neighboursOf(frame, index).some(isGuarded))),
  );
  const isWanted = (index: number): boolean => isSpecial(grid.cells[index]) || earlier.reaches(index);
  if (!connect(grid, spared, isWanted)) connect(grid, frame.frozen, isWanted);
  return grid;
}

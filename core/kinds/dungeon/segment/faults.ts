import { connect } from '../../../base/grid/connect.ts';
import { countCells, findCells, FLOOR, WALL, withCells, type Grid } from '../../../base/grid/grid.ts';
import { counted } from '../../../base/words.ts';
import { countRanges, EXIT, MONSTER, TREASURE, type Slot } from './frame.ts';
import { SegmentJudge } from './judge.ts';

const NAMES = new Map([
  [MONSTER, 'monster'],
  [TREASURE, 'treasure'],
  [EXIT, 'exit'],
]);

export interface Fault {
  /** A sentence. */
  readonly text: string;
  /** The tiles of the segment to mark. */
  readonly tiles: readonly number[];
}

/** What keeps a segment from being feasible, and its fitness all the same. */
export function inspectSegment(slot: Slot, cells: Uint8Array): { faults: Fault[]; fitness: number } {
  const judge = new SegmentJudge(slot);
  judge.distance(cells);
  const cutOff = findCells(cells, (code, index) => code !== WALL && !judge.reaches(index));
  const unguarded = findCells(
    cells,
    (code, index) => (code === TREASURE || code === EXIT) && judge.exposed[index] === 1,
  );
  const faults: Fault[] = [];
  if (cutOff.length > 0)
    faults.push({
      text: `${counted(cutOff.length, 'tile is', 'tiles are')} cut off from the rest.`,
      tiles: cutOff,
    });
  if (unguarded.length > 0)
    faults.push({
      text: `${counted(unguarded.length, 'prize')} can be reached from the segment's edge without passing a monster.`,
      tiles: unguarded,
    });
  for (const { code, least, most } of countRanges(slot.type)) {
    const count = countCells(cells, code);
    if (count >= least && count <= most) continue;
    faults.push({
      text: `It has ${counted(count, NAMES.get(code) ?? '')}, and its type asks for ${least === most ? least : `${least} to ${most}`}.`,
      tiles: count > most ? findCells(cells, (other) => other === code) : [],
    });
  }
  return { faults, fitness: judge.fitness() };
}

/** Digs as little as it can to join a segment's connections and objects, sparing vault walls if it can. Pockets are filled. */
export function mended(slot: Slot, cells: Uint8Array): Grid {
  const judge = new SegmentJudge(slot);
  const { frame } = judge;
  judge.distance(cells);
  const guarded = (index: number): boolean =>
    cells[index] !== WALL && cells[index] !== MONSTER && judge.reaches(index) && !judge.exposed[index];
  const isAnyExposed = judge.exposed.includes(1);
  const vaultWalls = frame.frozen.map((frozen, index) =>
    Number(
      frozen === 1 ||
        (isAnyExposed && [1, -1, frame.width, -frame.width].some((step) => guarded(index + step))),
    ),
  );
  const grid = withCells(frame, cells.slice());
  const isWanted = (index: number): boolean => cells[index] !== FLOOR && cells[index] !== WALL;
  if (!connect(grid, vaultWalls, isWanted)) connect(grid, frame.frozen, isWanted);
  judge.distance(grid.cells);
  return withCells(frame, judge.filled);
}

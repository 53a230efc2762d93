import { countCells, FLOOR, WALL, withCells } from '../../../base/grid/grid.ts';
import { CONNECTION, type SegmentFrame } from '../segment/frame.ts';
import { wallsAround, waysFrom } from './carving.ts';
import { STANDARD_AREA, type StyleSettings } from './styles.ts';

/** What each fault that gives a generated map away costs. */
const COST = {
  /** Two floor tiles that touch only by a corner. */
  pinch: 1,
  /** A blind alley with nothing in it. */
  notch: 0.25,
  /** The end of a thin wall. */
  stub: 0.2,
  /** A wall that shifts by one tile, which a mason would not build. */
  jog: 0.3,
  /** Four tiles of straight wall, which a cave would not have. */
  ruled: 0.15,
  /** Two objects side by side. */
  crowd: 0.12,
  /** For each share of the segment by which the floor misses its style's. */
  floor: 4,
};

/** Zero or less: how far a segment is from looking drawn in its style. */
export function looks(frame: SegmentFrame, { shape, floor }: StyleSettings, cells: Uint8Array): number {
  const { width, height, border } = frame;
  const grid = withCells(frame, cells);
  const wall = (index: number): boolean => cells[index] === WALL;
  const object = (index: number): boolean =>
    !wall(index) && cells[index] !== FLOOR && cells[index] !== CONNECTION;
  /** Of a strip two tiles wide that starts at `index`. */
  const stripCost = (index: number, along: number, across: number, room: number): number => {
    const pair = (k: number): number =>
      Number(wall(index + k * along)) + 2 * Number(wall(index + k * along + across));
    if (shape === 'built')
      return room >= 3 && pair(0) + pair(2) === 3 && pair(0) % 3 === 0 && pair(1) % 3 > 0 ? COST.jog : 0;
    return room >= 4 && pair(0) % 3 > 0 && [1, 2, 3].every((k) => pair(k) === pair(0)) ? COST.ruled : 0;
  };

  let cost = 0;
  for (let y = 0; y < height - 1; y++)
    for (let x = 0, index = y * width; x < width - 1; x++, index++) {
      const here = wall(index);
      const right = wall(index + 1);
      const below = wall(index + width);
      if (here === wall(index + width + 1) && right === below && here !== right) cost += COST.pinch;
      if (object(index)) cost += COST.crowd * (Number(object(index + 1)) + Number(object(index + width)));
      if (shape !== 'maze')
        cost += stripCost(index, 1, width, width - x) + stripCost(index, width, 1, height - y);
      if (border[index]) continue;
      const ways = waysFrom(grid, index);
      if (cells[index] === FLOOR && ways === 1) cost += COST.notch;
      if (here && shape === 'built' && ways >= 3 && wallsAround(grid, index) > 0) cost += COST.stub;
    }
  const open = 1 - countCells(cells, WALL) / cells.length;
  return (-cost * STANDARD_AREA) / cells.length - COST.floor * Math.abs(open - floor);
}

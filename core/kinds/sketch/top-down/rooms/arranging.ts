import { FLOOR, WALL } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import type { RoomUse } from './fitting.ts';
import {
  corner,
  cots,
  crates,
  dais,
  gulf,
  masses,
  nave,
  pilasters,
  stalls,
  table,
  type Furniture,
  type Joinery,
} from './furniture.ts';
import type { RoomView } from './room-view.ts';

/** By use: the furniture that may go together, with the chief piece first. */
const SUITES: Readonly<Record<RoomUse, readonly Furniture[][]>> = {
  throne: [[dais, nave], [dais, nave], [dais, stalls], [dais, nave, pilasters], [gulf, dais], [dais]],
  shrine: [[dais], [dais, nave], [dais, pilasters], [nave], [gulf], [corner, cots]],
  store: [[cots, cots], [cots, table], [stalls], [corner, nave], [corner, crates], [corner, cots]],
  fight: [
    [nave],
    [nave],
    [nave, pilasters],
    [stalls],
    [table, cots],
    [table, crates],
    [corner, table, crates],
    [masses],
    [gulf],
  ],
  way: [[corner], [corner, crates], [masses], [gulf], [pilasters], [nave]],
};
/** In tiles: from this area a room needs more than one piece. */
const LEAST_GRAND = 170;
const LEAST_SHARE = 0.07;
const TRIES = 3;

/**
 * Furnishes a room for its use, facing its way in. Each piece keeps a step from those before it, and from the doors.
 * `habit`, from 0 to 1, chooses among the suites, so that one part of a map can keep to the same.
 */
export function arrange(
  view: RoomView,
  use: RoomUse,
  joinery: Joinery,
  habit: number,
  random: Random,
): boolean {
  const { width, height, inward, tiles, cells } = view;
  const isAlongX = Math.abs(inward) === 1;
  const hall = isAlongX
    ? { length: width - 2, breadth: height - 2 }
    : { length: height - 2, breadth: width - 2 };
  const tileAt = (x: number, y: number): number => {
    if (x < 0 || y < 0 || x >= hall.length || y >= hall.breadth) return 0;
    const along = inward > 0 ? x : hall.length - 1 - x;
    return isAlongX ? (y + 1) * width + along + 1 : (along + 1) * width + y + 1;
  };
  const near = (tile: number): number[] =>
    [-width, 0, width].flatMap((row) => [tile + row - 1, tile + row, tile + row + 1]);
  const kept = new Set([...view.openings].flatMap(near));
  const place = (furniture: Furniture): boolean => {
    const { groups, seat } = furniture(hall, joinery, random);
    const placed: number[] = [];
    let rows = 0;
    for (const [k, group] of groups.entries()) {
      const walls = group.flatMap((box) =>
        Array.from({ length: Math.max(0, box.width) * Math.max(0, box.height) }, (_, at) =>
          tileAt(box.x + (at % box.width), box.y + Math.floor(at / box.width)),
        ),
      );
      const fits =
        walls.length > 0 && !walls.some((tile) => kept.has(tile)) && view.stepsWith(walls) !== null;
      if (!fits && seat && k === 0) return false;
      if (!fits) continue;
      for (const tile of walls) view.put(tile, WALL);
      placed.push(...walls);
      rows++;
    }
    // One pair of posts is no row, and over a dais it makes a face.
    if (furniture === nave && rows < 2) for (const tile of placed.splice(0)) view.put(tile, FLOOR);
    for (const tile of placed.flatMap(near)) kept.add(tile);
    if (seat && cells[tileAt(seat.x, seat.y)] !== WALL) kept.add((view.seat = tileAt(seat.x, seat.y)));
    return placed.length > 0;
  };
  const suites = SUITES[use].filter(
    (suite) => tiles.length < LEAST_GRAND || [nave, masses, stalls, gulf].some((one) => suite.includes(one)),
  );
  const tryOut = (furniture: Furniture): boolean =>
    Array.from({ length: TRIES }).some(() => place(furniture));
  const suite = suites[Math.floor(habit * suites.length)];
  const isFurnished = suite.filter(tryOut).length > 0;
  for (const furniture of tiles.length < LEAST_GRAND ? [] : [nave, pilasters])
    if (
      !suite.includes(furniture) &&
      tiles.filter((tile) => cells[tile] === WALL).length < LEAST_SHARE * tiles.length
    )
      tryOut(furniture);
  return isFurnished || tiles.some((tile) => cells[tile] === WALL);
}

import { FLOOR, indexOf, neighboursOf, WALL, type Grid, type Rect } from '../../../base/grid/grid.ts';
import { grown, overlaps, someInRect } from '../../../base/grid/shapes.ts';
import { BREADTHS, type Hallway } from '../adventure/elements.ts';
import { encloses } from '../element.ts';
import { extended, hallwayBox, leadsTo, type Floor } from './proportions.ts';

/** The hallways in groups that run into each other. */
export function passagesOf(hallways: readonly Hallway[]): Hallway[][] {
  const passages: Hallway[][] = [];
  for (let left = [...hallways]; left.length > 0;) {
    const passage = left.splice(0, 1);
    for (const one of passage) {
      const met = left.filter((other) => leadsTo(one, hallwayBox(other)) || leadsTo(other, hallwayBox(one)));
      passage.push(...met);
      left = left.filter((other) => !met.includes(other));
    }
    passages.push(passage);
  }
  return passages;
}

const lengthOf = (hallways: readonly Hallway[]): number =>
  hallways.reduce((sum, { length }) => sum + length, 0);

/** The hallways, cut back wherever they end in the rock. It fills those ends in `tiles` too. */
export function withoutDeadEnds(hallways: readonly Hallway[], tiles: Grid): Hallway[] {
  const { cells } = tiles;
  const isDead = (index: number): boolean =>
    cells[index] === WALL ||
    (cells[index] === FLOOR && neighboursOf(tiles, index).filter((next) => cells[next] !== WALL).length < 2);
  const shortened = (one: Hallway): Hallway => {
    const [key, step] = one.direction === 'horizontal' ? (['x', 1] as const) : (['y', tiles.width] as const);
    const first = indexOf(tiles, one);
    let from = 0;
    let to = one.length;
    while (from < to && isDead(first + from * step)) cells[first + step * from++] = WALL;
    while (from < to && isDead(first + (to - 1) * step)) cells[first + step * --to] = WALL;
    return { ...one, [key]: one[key] + from, length: to - from };
  };
  const left = hallways.map(shortened).filter(({ length }) => length > 0);
  return lengthOf(left) < lengthOf(hallways) ? withoutDeadEnds(left, tiles) : left;
}

/** Of several bare passages between the same two rooms, only the shortest. */
export function withoutDoubles({ rooms, hallways, fixed }: Floor, tiles: Grid): Hallway[] {
  const joined = new Set<string>();
  const isUseful = (passage: readonly Hallway[]): boolean => {
    const boxes = passage.map(hallwayBox);
    const touches = (other: Rect): boolean => boxes.some((box) => overlaps(grown(box, 1), other));
    const ends = [...rooms.keys()].filter((k) => touches(rooms[k]));
    const isBare = !boxes.some((box) => someInRect(tiles, box, (index) => tiles.cells[index] !== FLOOR));
    return ends.length !== 2 || !isBare || fixed.some(touches) || joined.size < joined.add(ends.join()).size;
  };
  return passagesOf(hallways)
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .filter(isUseful)
    .flat();
}

/** Widens a whole passage, unless it would graze other floor or stick out past a room's corner. */
export function widen(
  { rooms, hallways, fixed, bounds }: Floor,
  passage: readonly Hallway[],
  tiles: number,
): boolean {
  const aside = [(tiles - 1) >> 1, tiles >> 1];
  const others = [...fixed, ...hallways.filter((one) => !passage.includes(one)).map(hallwayBox)];
  const widened = passage.map((one): Hallway => {
    const bendsAt = (end: readonly number[]): boolean =>
      passage.some(
        (other) => other.direction !== one.direction && overlaps(extended(one, end), hallwayBox(other)),
      );
    const ends = [bendsAt([0, 1 - one.length]) ? aside[0] : 0, bendsAt([1 - one.length, 0]) ? aside[1] : 0];
    const { x, y } = extended(one, ends, aside);
    return { ...one, x, y, length: one.length + ends[0] + ends[1], breadth: BREADTHS[tiles - 1] };
  });
  const fits = widened.every((one, k) => {
    const box = hallwayBox(one);
    const isFacing = (room: Rect): boolean =>
      encloses(
        room,
        one.direction === 'horizontal' ? { ...box, x: room.x, width: 1 } : { ...box, y: room.y, height: 1 },
      );
    return (
      encloses(bounds, box) &&
      !others.some((other) => overlaps(grown(box, 1), other)) &&
      rooms.every((room) => (leadsTo(passage[k], room) ? isFacing(room) : !overlaps(grown(box, 1), room)))
    );
  });
  if (fits) for (const [k, one] of passage.entries()) hallways[hallways.indexOf(one)] = widened[k];
  return fits;
}

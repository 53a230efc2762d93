import { codeOf, FLOOR, WALL, type Grid } from '../../base/grid/grid.ts';
import { labelRegions } from '../../base/grid/shapes.ts';
import { stepsFrom } from '../../base/grid/steps.ts';
import type { Genre } from '../../model/genre.ts';
import type { LoadedMap } from '../loaded-map.ts';

/** The widest gap that still funnels players. */
const CHOKE_WIDTH = 2;
/** Floor this many steps from a route still counts as used. */
const USED_WITHIN = 2;
/** Routes are found from this many landmarks, and to this many other tiles. */
export const MOST_LANDMARKS = 8;
const MOST_DESTINATIONS = 400;

/** Some of a map's tiles, marked with 1, and how many things they make. */
export interface Marked {
  readonly tiles: Uint8Array;
  readonly count: number;
}

export interface Route {
  /** Cell indices, from one landmark to another. */
  readonly tiles: number[];
}

/** The slots of the tiles that play is about: the start, keys and goal, or else the bases, exits or spawns. */
export function landmarksOf(genre: Genre, map: LoadedMap): number[] {
  const fixed = genre.tiles.filter((tile) => tile.keepCount && tile.mustConnect && tile.passage === 'open');
  const symbols = genre.start
    ? [genre.start, genre.goal, ...map.movement.keys]
    : fixed.map(({ symbol }) => symbol);
  const slots = [...new Set(symbols)].flatMap((symbol) => map.slotsOf(symbol));
  const chosen = slots.length > 0 ? slots : map.slotsOf(genre.measures.at(0)?.references ?? '');
  return chosen.filter((slot) => !map.movement.solid[map.codes[slot]]).slice(0, MOST_LANDMARKS);
}

/** A shortest way between each two landmarks that have one. Where play has a start, only the ways from there. */
export function routesOf(genre: Genre, map: LoadedMap): Route[] {
  const { distances, terrain, movement, codes } = map;
  const landmarks = landmarksOf(genre, map);
  return landmarks.flatMap((from, i) => {
    if (genre.start && codes[from] !== codeOf(genre.start)) return [];
    const others = landmarks.filter((_, j) => (movement.directed ? j !== i : j > i));
    if (others.length > 0) distances.run(from);
    return others
      .map((to) => ({ tiles: distances.routeTo(to).map((slot) => terrain.indexOf(slot)) }))
      .filter(({ tiles }) => tiles.length > 0);
  });
}

/** Steps from the start to the goal, or from the first landmark to the nearest other. Null if there is no such way. */
export function mainRouteLength(genre: Genre, map: LoadedMap): number | null {
  const [from, ...others] = landmarksOf(genre, map);
  if (others.length === 0) return null;
  map.distances.run(from);
  const goals = others.filter((slot) => !genre.goal || map.codes[slot] === codeOf(genre.goal));
  const steps = goals.map((slot) => map.distances.distance[slot]).filter((length) => length > 0);
  return steps.length > 0 ? Math.min(...steps) : null;
}

/** Passages one tile wide that lead to nothing. `ground` is from `groundOf`. The count is of their tips. */
export function deadEnds({ width, height, cells }: Grid): Marked {
  const tiles = new Uint8Array(cells.length);
  const isOpen = (index: number): boolean => cells[index] !== WALL && !tiles[index];
  let onward = -1;
  const waysOut = (index: number): number => {
    let ways = 0;
    const x = index % width;
    if (x > 0 && isOpen(index - 1)) [ways, onward] = [ways + 1, index - 1];
    if (x < width - 1 && isOpen(index + 1)) [ways, onward] = [ways + 1, index + 1];
    if (index >= width && isOpen(index - width)) [ways, onward] = [ways + 1, index - width];
    if (index < width * (height - 1) && isOpen(index + width)) [ways, onward] = [ways + 1, index + width];
    return ways;
  };
  const tips: number[] = [];
  for (let index = 0; index < cells.length; index++)
    if (cells[index] === FLOOR && waysOut(index) === 1) tips.push(index);
  for (const tip of tips)
    for (let index = tip; cells[index] === FLOOR && !tiles[index] && waysOut(index) === 1; index = onward)
      tiles[index] = 1;
  return { tiles, count: tips.length };
}

/** Gaps of one or two tiles between walls that can be walked through. The count is of separate passages. */
export function chokePoints(ground: Grid, { tiles: blind }: Marked = deadEnds(ground)): Marked {
  const { width, height, cells } = ground;
  const tiles = new Uint8Array(cells.length);
  for (const [lines, length, along, across] of [
    [height, width, 1, width],
    [width, height, width, 1],
  ])
    for (let line = 1; line < lines - 1; line++)
      for (let at = 0, run = 0; at <= length; at++) {
        const end = line * across + at * along;
        if (at < length && cells[end] !== WALL) {
          run++;
          continue;
        }
        const first = end - run * along;
        const last = end - along;
        const leads = (side: number): boolean => cells[first + side] !== WALL || cells[last + side] !== WALL;
        if (run > 0 && run <= CHOKE_WIDTH && !blind[first] && leads(across) && leads(-across))
          tiles[first] = tiles[last] = 1;
        run = 0;
      }
  // The bends of a corridor belong to it.
  const isBend = (index: number): boolean =>
    cells[index] !== WALL &&
    [-1, 1, -width, width].every(
      (step) => tiles[index + step] === 1 || (cells[index + step] ?? WALL) === WALL,
    ) &&
    (tiles[index - 1] || tiles[index + 1]) === 1 &&
    (tiles[index - width] || tiles[index + width]) === 1;
  const passages = tiles.map((marked, index) => marked || Number(isBend(index)));
  return { tiles: passages, count: labelRegions(ground, (index) => passages[index] === 1).sizes.length };
}

/** Floor that lies off every shortest way from a landmark to a special tile. The count is of tiles. */
export function unusedFloor(genre: Genre, map: LoadedMap): Marked {
  const { distances, terrain, specialSlots, movement, codes } = map;
  const destinations = specialSlots.subarray(0, Math.min(map.specials, MOST_DESTINATIONS));
  const onRoutes = new Set<number>();
  for (const from of landmarksOf(genre, map)) {
    distances.run(from);
    for (const to of destinations)
      for (const slot of distances.routeTo(to)) onRoutes.add(terrain.indexOf(slot));
  }
  const codeAt = (index: number): number => codes[terrain.slotOf(index)];
  const steps = stepsFrom(terrain, onRoutes, (index) => !movement.solid[codeAt(index)], USED_WITHIN);
  const tiles = new Uint8Array(steps.length).map((_, index) =>
    Number(steps[index] < 0 && codeAt(index) === FLOOR),
  );
  return { tiles, count: tiles.reduce((sum, unused) => sum + unused, 0) };
}

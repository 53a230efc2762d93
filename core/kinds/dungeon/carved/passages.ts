import { findCells, FLOOR, WALL } from '../../../base/grid/grid.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import { dig, FIXED, PARTITION, ROCK, wallsAround, waysFrom, type Carving } from './carving.ts';

/** What a passage pays for each tile of rock, each turn, each door, and each tile that it shaves off something open. */
const COST = { rock: 2, turn: 3, door: 3, shaving: 7, grazing: 2 };
const CAVE_WIDENING_CHANCE = 0.7;
/** By the number of walls round a tile of rock. */
const EROSION_CHANCES = [0.6, 0.6, 0.5, 0.5, 0.15, 0.15];
const BULGE_CHANCE = { onFace: 0.3, inCorner: 0.4 };

/** The cheapest tiles to dig from one region to any other floor. A state is a tile and the heading that entered it. */
function cheapestPassage(
  carving: Carving,
  inside: (index: number) => boolean,
  grain: Uint8Array,
): number[] | null {
  const { width, cells, keep, frame, settings } = carving;
  const steps = [1, width, -1, -width];
  const turn = settings.shape === 'natural' ? 0 : COST.turn;
  const cameFrom = new Int32Array(4 * cells.length).fill(-1);
  const best = new Int32Array(4 * cells.length).fill(2 ** 30);
  const byCost: number[][] = [[]];
  for (const index of findCells(cells, (_, tile) => inside(tile))) {
    byCost[0].push(4 * index);
    best.fill(0, 4 * index, 4 * index + 4);
  }
  const open = (index: number): number => Number(cells[index] === FLOOR);

  for (let cost = 0; cost < byCost.length; cost++)
    for (const state of byCost[cost] ?? []) {
      const index = state >> 2;
      if (cost > best[state]) continue;
      if (cost > 0 && open(index)) {
        const passage: number[] = [];
        for (let at = cameFrom[state]; cameFrom[at] >= 0; at = cameFrom[at]) passage.push(at >> 2);
        return passage;
      }
      for (let heading = 0; heading < 4; heading++) {
        const next = index + steps[heading];
        const diggable = keep[next] < FIXED && !frame.border[next];
        if (open(next) ? cost === 0 : !diggable) continue;
        const aside = steps[(heading + 1) % 4];
        let total = cost + 1 + (cost > 0 && heading !== state % 4 ? turn : 0);
        if (!open(next)) {
          total += COST.rock + grain[next] + (keep[next] === PARTITION ? COST.door : 0);
          total += COST.shaving * (open(next + aside) + open(next - aside));
          const ahead = next + steps[heading];
          if (!open(ahead)) total += COST.grazing * (open(ahead + aside) + open(ahead - aside));
        }
        if (total >= best[4 * next + heading]) continue;
        best[4 * next + heading] = total;
        cameFrom[4 * next + heading] = state;
        (byCost[total] ??= []).push(4 * next + heading);
      }
    }
  return null;
}

/** Digs passages until all floor is joined. False if walls that must stay keep it apart. */
export function joinUp(carving: Carving): boolean {
  const { cells, width, settings, random } = carving;
  const grain = cells.map(() => random.below(settings.shape === 'natural' ? 6 : 3));
  for (;;) {
    const { labels, sizes } = labelRegions(carving, (index) => cells[index] === FLOOR);
    if (sizes.length <= 1) return sizes.length === 1;
    const region = random.below(sizes.length);
    const passage = cheapestPassage(carving, (index) => labels[index] === region, grain);
    if (!passage) return false;
    for (const index of passage) cells[index] = FLOOR;
    if (settings.shape !== 'natural') continue;
    for (const index of passage)
      if (random.chance(CAVE_WIDENING_CHANCE)) dig(carving, index + random.pick([1, -1, width, -width]));
  }
}

/** Fills the rock with a maze on the odd rows and columns, and then closes some of its blind alleys again. */
export function carveMaze(carving: Carving): void {
  const { cells, keep, width, random } = carving;
  const odd = (index: number): number => ((index % width) % 2) + (Math.floor(index / width) % 2);
  const rock = findCells(keep, (state) => state === ROCK);
  for (const index of rock) if (odd(index) === 2 && wallsAround(carving, index) >= 7) cells[index] = FLOOR;
  const { labels, sizes } = labelRegions(carving, (index) => cells[index] === FLOOR);
  let joinedTo = sizes.map((_, label) => label);
  for (const index of random.shuffle(rock.filter((tile) => odd(tile) === 1))) {
    const beside = [1, -1, width, -width].map((step) => labels[index + step]).filter((label) => label >= 0);
    const regions = new Set(beside.map((label) => joinedTo[label]));
    if (cells[index] === FLOOR || regions.size < Math.max(2, beside.length)) continue;
    cells[index] = FLOOR;
    joinedTo = joinedTo.map((region) => (regions.has(region) ? beside[0] : region));
  }
}

/** Walls up the blind alleys that are no more than a notch, and those that `chance` picks. */
export function trimDeadEnds(carving: Carving, chance: number): void {
  const { cells, keep, width, random } = carving;
  const isEnd = (index: number): boolean =>
    keep[index] === ROCK && cells[index] === FLOOR && waysFrom(carving, index) === 1;
  for (const end of findCells(cells, (_, index) => isEnd(index))) {
    if (!random.chance(chance)) continue;
    for (let index: number | undefined = end, left = 2; index !== undefined && left > 0; left--) {
      cells[index] = WALL;
      const from: number = index;
      index = [1, -1, width, -width].map((step) => from + step).find(isEnd);
    }
  }
}

/** Wears away rock that juts out, and then lets some bulge from the straight faces. */
export function erode(carving: Carving): void {
  const { cells, keep, random } = carving;
  const rock = random.shuffle(findCells(keep, (state) => state === ROCK));
  for (const index of rock) {
    if (cells[index] === FLOOR || waysFrom(carving, index) === 0) continue;
    const walls = wallsAround(carving, index);
    if (random.chance(EROSION_CHANCES[walls] ?? 0)) cells[index] = FLOOR;
  }
  for (const index of rock) {
    const walls = wallsAround(carving, index);
    if (
      waysFrom(carving, index) === 3
        ? walls === 3 && random.chance(BULGE_CHANCE.onFace)
        : walls === 4 && random.chance(BULGE_CHANCE.inCorner)
    )
      cells[index] = WALL;
  }
}

export function raisePillars(carving: Carving): void {
  const hasRoom = (index: number): boolean =>
    !carving.frame.border[index] && wallsAround(carving, index) === 0;
  for (const set of carving.pillars)
    if (set.every(hasRoom)) for (const index of set) if (hasRoom(index)) carving.cells[index] = WALL;
}

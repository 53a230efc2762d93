import { isSpecial } from '../../../base/grid/connect.ts';
import { FLOOR, WALL, type Rect } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { put, type Limits } from './limits.ts';

/** One edit of the kind that a designer makes. It returns false if it found nothing to change. */
export type Move = (limits: Limits, cells: Uint8Array, random: Random) => boolean;

const TRIES = 12;
const GATHERING_REACH = 4;

/** A random free tile that matches, or -1. Sampling first keeps the choice even; the scan finds rare tiles. */
function pickTile(
  { frozen }: Limits,
  cells: Uint8Array,
  random: Random,
  matches: (code: number) => boolean,
): number {
  let index = 0;
  for (let attempt = 0; attempt < 4 * TRIES; attempt++) {
    index = random.below(cells.length);
    if (matches(cells[index]) && !frozen[index]) return index;
  }
  for (let left = cells.length; left > 0; left--) {
    index = index + 1 === cells.length ? 0 : index + 1;
    if (matches(cells[index]) && !frozen[index]) return index;
  }
  return -1;
}

const isFloor = (code: number): boolean => code === FLOOR;
const isWall = (code: number): boolean => code === WALL;

/** Larger maps are drawn with a larger brush. */
function brushOf({ width, height }: Limits): number {
  return Math.max(1, Math.round(Math.min(width, height) / 16));
}

function paint(limits: Limits, cells: Uint8Array, rect: Rect, code: number): boolean {
  const other = code === WALL ? FLOOR : WALL;
  let changed = false;
  const right = Math.min(limits.width, rect.x + rect.width);
  const bottom = Math.min(limits.height, rect.y + rect.height);
  for (let y = Math.max(0, rect.y); y < bottom; y++)
    for (let x = Math.max(0, rect.x); x < right; x++) {
      const index = y * limits.width + x;
      if (cells[index] !== other || limits.frozen[index]) continue;
      put(limits, cells, index, code);
      changed = true;
    }
  return changed;
}

export function rectAround(limits: Limits, index: number, random: Random): Rect {
  const longest = 3 * brushOf(limits);
  const width = random.between(1, longest);
  const height = random.between(1, longest);
  return {
    x: (index % limits.width) - random.below(width),
    y: Math.floor(index / limits.width) - random.below(height),
    width,
    height,
  };
}

function relocate(limits: Limits, cells: Uint8Array, from: number, to: number): boolean {
  if (from < 0 || to < 0 || cells[to] !== FLOOR || limits.frozen[to]) return false;
  const code = cells[from];
  put(limits, cells, from, FLOOR);
  put(limits, cells, to, code);
  return true;
}

export const nudgeSpecial: Move = (limits, cells, random) => {
  const from = pickTile(limits, cells, random, isSpecial);
  const reach = 2 * brushOf(limits);
  const x = (from % limits.width) + random.between(-reach, reach);
  const y = Math.floor(from / limits.width) + random.between(-reach, reach);
  return (
    x >= 0 &&
    y >= 0 &&
    x < limits.width &&
    y < limits.height &&
    relocate(limits, cells, from, y * limits.width + x)
  );
};

export const moveSpecial: Move = (limits, cells, random) =>
  relocate(
    limits,
    cells,
    pickTile(limits, cells, random, isSpecial),
    pickTile(limits, cells, random, isFloor),
  );

/** Brings two free special tiles each to the side of an anchor. One alone would upset the balance that it is to serve. */
export function gatherRound(anchors: readonly number[]): Move {
  const gather: Move = (limits, cells, random) => {
    const reach = random.between(1, GATHERING_REACH);
    const to =
      random.pick(anchors) + random.between(-reach, reach) * limits.width + random.between(-reach, reach);
    return relocate(limits, cells, pickTile(limits, cells, random, isSpecial), to);
  };
  return (limits, cells, random) =>
    [gather(limits, cells, random), gather(limits, cells, random)].includes(true);
}

export const addOrRemoveSpecial: Move = (limits, cells, random) => {
  if (limits.counts.length === 0) return false;
  const { code, least, most } = random.pick(limits.counts);
  if (least === most) return false;
  const [from, to] = random.chance(0.5) ? [FLOOR, code] : [code, FLOOR];
  const index = pickTile(limits, cells, random, (cell) => cell === from);
  if (index >= 0) put(limits, cells, index, to);
  return index >= 0;
};

/** Turns one tile at the edge of a wall from wall to floor, or back. */
export const flipTile: Move = (limits, cells, random) => {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const index = random.below(cells.length);
    const code = cells[index];
    if (isSpecial(code) || limits.frozen[index]) continue;
    const beside = index + (random.chance(0.5) ? 1 : limits.width) * (random.chance(0.5) ? 1 : -1);
    const walled = beside < 0 || beside >= cells.length || cells[beside] === WALL;
    if (walled === (code === WALL)) continue;
    put(limits, cells, index, code === WALL ? FLOOR : WALL);
    return true;
  }
  return false;
};

export const buildBlock: Move = (limits, cells, random) => {
  const index = pickTile(limits, cells, random, isFloor);
  return index >= 0 && paint(limits, cells, rectAround(limits, index, random), WALL);
};

export const clearBlock: Move = (limits, cells, random) => {
  const index = pickTile(limits, cells, random, isWall);
  return index >= 0 && paint(limits, cells, rectAround(limits, index, random), FLOOR);
};

/** Runs a wall across open ground, or a passage through a wall, in a straight line until it meets its own kind. */
export const runLine: Move = (limits, cells, random) => {
  const { width, height } = limits;
  const start = pickTile(limits, cells, random, (code) => !isSpecial(code));
  if (start < 0) return false;
  const x = start % width;
  const y = Math.floor(start / width);
  const across = random.chance(0.5);
  const [step, at, side] = across ? [1, x, width] : [width, y, height];
  let first = at;
  let last = at;
  while (first > 0 && cells[start + (first - 1 - at) * step] === cells[start]) first--;
  while (last < side - 1 && cells[start + (last + 1 - at) * step] === cells[start]) last++;
  // A wall may stop short, which leaves a gate.
  if (cells[start] === FLOOR && random.chance(0.6))
    [first, last] = random.chance(0.5) ? [first, at] : [at, last];
  const length = last - first + 1;
  if (length > 6 * brushOf(limits)) return false;
  const line = across ? { x: first, y, width: length, height: 1 } : { x, y: first, width: 1, height: length };
  return paint(limits, cells, line, cells[start] === FLOOR ? WALL : FLOOR);
};

/** Moves one straight face of a wall in or out by a tile, so that shapes stay square. */
export const pushFace: Move = (limits, cells, random) => {
  const { width, height } = limits;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const x = random.below(width);
    const y = random.below(height);
    const across = random.chance(0.5);
    const sign = random.chance(0.5) ? 1 : -1;
    const start = y * width + x;
    const [step, at, side, facing, depth] = across
      ? [1, x, width, sign * width, y + sign]
      : [width, y, height, sign, x + sign];
    if (depth < 0 || depth >= (across ? height : width)) continue;
    const solid = cells[start] === WALL;
    const onFace = (position: number): boolean => {
      const index = start + (position - at) * step;
      return (
        position >= 0 &&
        position < side &&
        (cells[index] === WALL) === solid &&
        (cells[index + facing] === WALL) !== solid
      );
    };
    if (!onFace(at)) continue;
    let first = at;
    let last = at;
    while (onFace(first - 1)) first--;
    while (onFace(last + 1)) last++;
    const length = last - first + 1;
    const face = across
      ? { x: first, y, width: length, height: 1 }
      : { x, y: first, width: 1, height: length };
    return paint(limits, cells, face, solid ? FLOOR : WALL);
  }
  return false;
};

export const WALL_MOVES: readonly Move[] = [buildBlock, clearBlock, runLine, runLine, pushFace, pushFace];
export const SPECIAL_MOVES: readonly Move[] = [
  nudgeSpecial,
  nudgeSpecial,
  nudgeSpecial,
  moveSpecial,
  moveSpecial,
  addOrRemoveSpecial,
];

/** Makes one of these moves, trying again while they change nothing. */
export function makeMove(moves: readonly Move[], limits: Limits, cells: Uint8Array, random: Random): void {
  for (let attempt = 0; attempt < TRIES && !random.pick(moves)(limits, cells, random); attempt++);
  if (limits.standing) dropToGround(limits, limits.standing, cells);
}

function dropToGround(limits: Limits, standing: Uint8Array, cells: Uint8Array): void {
  const { width } = limits;
  for (let index = cells.length - width - 1; index >= 0; index--) {
    if (!standing[cells[index]] || limits.frozen[index]) continue;
    let landing = index;
    while (landing + width < cells.length && cells[landing + width] === FLOOR) landing += width;
    if (landing + width < cells.length) relocate(limits, cells, index, landing);
  }
}

import { DIRECTIONS, STEPS, type Direction } from '../base/grid/directions.ts';
import { codeOf, contains, indexOf, WALL, type Grid, type Point } from '../base/grid/grid.ts';
import type { Headings } from '../base/grid/turning.ts';
import { roleOf } from '../model/entity-types.ts';
import { keySymbolsOf, type Genre } from '../model/genre-schema.ts';
import { profileOf } from '../model/side-view-genre.ts';

/** A genre's rules of movement, as tables by character code. */
export interface Movement {
  /** Whether a way there may differ from the way back. */
  readonly directed: boolean;
  /** 0 when seen from above. */
  readonly jump: number;
  /** The steps sideways that a jump allows, and that walking off an edge does. */
  readonly drift: number;
  readonly edgeDrift: number;
  /** 1 for a tile that holds a player up: a ladder, water or a spring. */
  readonly holds: Uint8Array;
  /** 1 for a tile that kills. No step enters it. */
  readonly deadly: Uint8Array;
  /** The symbols of the keys. Bit `i` of a walker's `keys` stands for the key at `i`. */
  readonly keys: readonly string[];
  readonly solid: Uint8Array;
  /** The position in `DIRECTIONS` of the direction that a one-way tile forbids, or -1. */
  readonly forbids: Int8Array;
  /** The key bits that a tile gives, and that it takes to enter it. Keys are kept. */
  readonly gives: Uint8Array;
  readonly needs: Uint8Array;
}

/** All that decides where a player can go next. */
export interface Walker extends Point {
  readonly keys: number;
  /** The steps up, and sideways, that are left of the present jump. */
  readonly rise: number;
  readonly drift: number;
}

/** What a door without a key needs. No tile gives it. */
const MISSING_KEY = 128;

/** A walker's rise and drift are packed into four bits each. */
export const MOST_STEPS = 15;

/** What a jump allows in steps. For a profile it is generous, since it only measures distances: a body decides the verdict. */
function jumpOf(genre: Genre): Pick<Movement, 'jump' | 'drift' | 'edgeDrift'> {
  if (genre.jump === 0 || !genre.movement) return { jump: genre.jump, drift: genre.jump + 1, edgeDrift: 0 };
  const { height, distance, doubleJump, wallJump, dash, dashDistance } = genre.movement;
  const jumps = doubleJump === 'no' ? 1 : 2;
  const drift = Math.min(MOST_STEPS, 1 + jumps * distance + (dash === 'no' ? 0 : dashDistance));
  return {
    jump: wallJump === 'no' ? Math.min(MOST_STEPS, jumps * height) : MOST_STEPS,
    drift,
    edgeDrift: drift - 1,
  };
}

export function movementOf(genre: Genre): Movement {
  const keys = keySymbolsOf(genre);
  const solid = new Uint8Array(128);
  const gives = new Uint8Array(128);
  const needs = new Uint8Array(128);
  const forbids = new Int8Array(128).fill(-1);
  solid[WALL] = 1;
  const holds = new Uint8Array(128);
  const deadly = new Uint8Array(128);
  const { climb, swim } = profileOf(genre);
  for (const tile of genre.tiles) {
    const { symbol, passage, key, terrain } = tile;
    const code = codeOf(symbol);
    if (genre.jump > 0 && passage === 'open') {
      deadly[code] = Number(roleOf(genre, tile) === 'hazard' || (terrain === 'water' && swim === 'no'));
      holds[code] = Number(
        terrain === 'water' || terrain === 'spring' || (terrain === 'ladder' && climb !== 'no'),
      );
    }
    if (keys.includes(symbol)) gives[code] = 1 << keys.indexOf(symbol);
    if (passage === 'solid') solid[code] = 1;
    else if (passage === 'door') needs[code] = keys.includes(key) ? 1 << keys.indexOf(key) : MISSING_KEY;
    // Opposite directions stand side by side in the list.
    else if (passage !== 'open') forbids[code] = DIRECTIONS.indexOf(passage) ^ 1;
  }
  const directed =
    genre.jump > 0 || genre.tiles.some(({ passage }) => passage !== 'open' && passage !== 'solid');
  return { directed, ...jumpOf(genre), keys, solid, holds, deadly, forbids, gives, needs };
}

/** Where a genre's one-way tiles point. */
export function headingsOf({ tiles }: Genre): Headings {
  return new Map(
    tiles.flatMap(({ symbol, passage }) =>
      DIRECTIONS.filter((direction) => direction === passage).map(
        (direction) => [codeOf(symbol), STEPS[direction]] as const,
      ),
    ),
  );
}

function isOpen(movement: Movement, grid: Grid, from: Walker, direction: Direction): boolean {
  const to = { x: from.x + STEPS[direction].x, y: from.y + STEPS[direction].y };
  if (!contains(grid, to)) return false;
  const here = grid.cells[indexOf(grid, from)];
  const there = grid.cells[indexOf(grid, to)];
  const way = DIRECTIONS.indexOf(direction);
  return (
    !movement.solid[there] &&
    !movement.deadly[there] &&
    (movement.needs[there] & ~from.keys) === 0 &&
    movement.forbids[here] !== way &&
    movement.forbids[there] !== way
  );
}

/** In a side view: whether something holds the walker up. Below the bottom row lies a pit. */
export function isStanding(movement: Movement, grid: Grid, walker: Walker): boolean {
  const at = indexOf(grid, walker);
  if (movement.holds[grid.cells[at]]) return true;
  if (walker.y === grid.height - 1 || movement.deadly[grid.cells[at + grid.width]]) return false;
  return movement.holds[grid.cells[at + grid.width]] === 1 || !isOpen(movement, grid, walker, 'down');
}

/** A walker at rest on a tile, holding only the key that lies there. */
export function walkerAt(movement: Movement, grid: Grid, { x, y }: Point): Walker {
  return { x, y, keys: movement.gives[grid.cells[indexOf(grid, { x, y })]], rise: 0, drift: 0 };
}

/**
 * The walker after one step, or null if the step is not allowed. In a side view, a step up from the ground begins a
 * jump of at most `jump` steps up and `drift` sideways, in any order. A step down ends its rise.
 */
export function step(movement: Movement, grid: Grid, walker: Walker, direction: Direction): Walker | null {
  if (!isOpen(movement, grid, walker, direction)) return null;
  const { jump } = movement;
  let { rise, drift } = walker;
  if (jump > 0) {
    if (isStanding(movement, grid, walker)) {
      rise = direction === 'up' ? jump - 1 : 0;
      drift = direction === 'up' ? movement.drift : movement.edgeDrift;
    } else if (direction === 'down') rise = 0;
    else if ((direction === 'up' ? --rise : --drift) < 0) return null;
  }
  const to = { x: walker.x + STEPS[direction].x, y: walker.y + STEPS[direction].y };
  return { ...to, keys: walker.keys | movement.gives[grid.cells[indexOf(grid, to)]], rise, drift };
}

export function movesFrom(
  movement: Movement,
  grid: Grid,
  walker: Walker,
): { direction: Direction; to: Walker }[] {
  return DIRECTIONS.flatMap((direction) => {
    const to = step(movement, grid, walker, direction);
    return to ? [{ direction, to }] : [];
  });
}

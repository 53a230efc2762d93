import type { Point } from '../../../base/grid/grid.ts';
import { JUMP, LEFT, RIGHT, type Buttons } from '../../../play/buttons.ts';
import { advance, BODY_HEIGHT, HALF_WIDTH, REACH, standingAt, tileOf, UNIT } from './physics.ts';

/** A way from the middle of one tile to the middle of another, recorded from the movement rules. */
export interface Leap {
  readonly buttons: readonly Buttons[];
  /** Pairs of x and y from the tile of take-off. The leap works wherever all of these tiles are clear. */
  readonly swept: Int16Array;
  /** The middle of the body at each tick, in tiles from the middle of the first tile. */
  readonly path: readonly Point[];
}

/** In ticks: the run before the jump, how long the button is held, and the wait before steering onwards. */
const RUN_UPS = [0, 6];
const HOLDS = [0, 1, 3, 5, 8, 11, 16];
const WAITS = [0, 5, 11, 18, 26];

/** Tries one way of pressing the buttons in a world that is empty but for the two tiles stood on. */
function record(dx: number, dy: number, runUp: number, hold: number, wait: number): Leap | null {
  const side = Math.sign(dx);
  const body = standingAt({ x: 0, y: 0 });
  const endX = body.x + dx * UNIT;
  const endY = body.y + dy * UNIT;
  const buttons: Buttons[] = [];
  const path: Point[] = [];
  const swept = new Map<number, [number, number]>();
  const isSolid = (x: number, y: number): boolean => (x === 0 && y === 1) || (x === dx && y === dy + 1);
  const sweep = (x: number, y: number): void => {
    for (let column = tileOf(x - HALF_WIDTH); column <= tileOf(x + HALF_WIDTH - 1); column++)
      for (let row = tileOf(y - BODY_HEIGHT); row <= tileOf(y - 1); row++)
        if (!swept.has(column + 16 * row)) swept.set(column + 16 * row, [column, row]);
  };

  while (body.x !== endX || body.y !== endY || !body.grounded || body.jumpHeld) {
    const tick = buttons.length - runUp;
    const steers = body.x !== endX && (tick < 0 || tick >= wait);
    const held = (steers ? (side > 0 ? RIGHT : LEFT) : 0) | (tick >= 0 && tick < hold ? JUMP : 0);
    buttons.push(held);
    const { y } = body;
    advance(body, held, isSolid);
    // A tick moves sideways first, and then up or down.
    sweep(body.x, y);
    sweep(body.x, body.y);
    path.push({ x: body.x / UNIT - 0.5, y: body.y / UNIT - 1 });
    const isStuck = body.grounded && body.y !== endY && tick > wait + 8;
    if ((body.speed > 0 && body.y > Math.max(endY, UNIT) + UNIT) || isStuck) return null;
  }
  return { buttons, path, swept: Int16Array.from([...swept.values()].flat()) };
}

function tilesOf({ swept }: Leap): Set<number> {
  return new Set(Array.from({ length: swept.length / 2 }, (_, k) => swept[2 * k] + 16 * swept[2 * k + 1]));
}

const known: (readonly Leap[] | undefined)[] = [];

/** The leaps to a tile `dx` to the side and `dy` down, quickest first. None sweeps all that a quicker one does. */
export function leapsTo(dx: number, dy: number): readonly Leap[] {
  if (dx === 0 || Math.abs(dx) > REACH.width || -dy > REACH.height) return [];
  const key = dx + REACH.width + (2 * REACH.width + 1) * (dy + REACH.height);
  const cached = known[key];
  if (cached) return cached;
  const tried = RUN_UPS.flatMap((runUp) =>
    HOLDS.flatMap((hold) => WAITS.flatMap((wait) => record(dx, dy, runUp, hold, wait) ?? [])),
  ).sort((a, b) => a.buttons.length - b.buttons.length);
  const kept: { leap: Leap; tiles: number[] }[] = [];
  for (const leap of tried) {
    const tiles = tilesOf(leap);
    if (!kept.some((other) => other.tiles.every((tile) => tiles.has(tile))))
      kept.push({ leap, tiles: [...tiles] });
  }
  return (known[key] = kept.map(({ leap }) => leap));
}

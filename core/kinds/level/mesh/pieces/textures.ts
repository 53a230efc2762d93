import { encode } from 'fast-png';
import type { Texture } from './model.ts';

const SIDE = 128;

/** A number from 0 to 1 that is always the same for one place. */
export function noise(x: number, y: number, z: number): number {
  const mixed = Math.imul((x * 73_856_093) ^ (y * 19_349_663) ^ (z * 83_492_791), 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 2 ** 24;
}

/** Courses of blocks, each shifted by half a block, with dark joints. Sizes are in pixels. */
function blocks(width: number, height: number, joint: number): (x: number, y: number) => number {
  return (x, y) => {
    const course = Math.floor(y / height);
    const along = (x + (course % 2) * (width / 2)) % SIDE;
    if (along % width < joint || y % height < joint) return 0.7;
    return 0.86 + 0.1 * noise(Math.floor(along / width), course, 1) + 0.04 * noise(x >> 2, y >> 2, 2);
  };
}

/** The brightness of each pixel, from 0 to 1. A material's colour tints it. */
const PATTERNS = {
  grid(x, y) {
    if ([x, y].some((at) => at === 0 || at === SIDE - 1)) return 0.62;
    return x === SIDE / 2 || y === SIDE / 2 ? 0.9 : 1;
  },
  bricks: blocks(64, 32, 2),
  flagstones: blocks(64, 64, 2),
  planks: blocks(128, 16, 1),
  plaster: (x, y) => 0.97 + 0.03 * noise(x >> 2, y >> 2, 3),
  panels(x, y) {
    const inset = Math.min(x, y, SIDE - 1 - x, SIDE - 1 - y);
    return inset < 14 ? 1 : inset < 18 ? 0.68 : 0.9;
  },
} satisfies Record<string, (x: number, y: number) => number>;

export type PatternName = keyof typeof PATTERNS;
export const PATTERN_NAMES = Object.keys(PATTERNS) as PatternName[];

const drawn = new Map<PatternName, Texture>();

export function textureOf(name: PatternName): Texture {
  const known = drawn.get(name);
  if (known) return known;
  const data = new Uint8Array(3 * SIDE * SIDE);
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++)
    data.fill(255 * PATTERNS[name](pixel % SIDE, Math.floor(pixel / SIDE)), 3 * pixel, 3 * pixel + 3);
  const bytes = encode({ width: SIDE, height: SIDE, channels: 3, data });
  const texture: Texture = { name, mimeType: 'image/png', bytes, sampler: {} };
  drawn.set(name, texture);
  return texture;
}

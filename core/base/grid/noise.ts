function valueAt(seed: number, x: number, y: number): number {
  let hash = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ seed;
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 13), 0x297a2d39);
  return (hash ^ (hash >>> 16)) / 2 ** 31;
}

/** Smooth value noise from -1 to 1, with one rise or fall to about each unit of `x` and `y`. */
export function noiseAt(seed: number, x: number, y: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = (x - left) ** 2 * (3 - 2 * (x - left));
  const down = (y - top) ** 2 * (3 - 2 * (y - top));
  const above = valueAt(seed, left, top) * (1 - across) + valueAt(seed, left + 1, top) * across;
  const below = valueAt(seed, left, top + 1) * (1 - across) + valueAt(seed, left + 1, top + 1) * across;
  return above + (below - above) * down;
}

/** LDtk's hash of a seed and a cell, from 0 to below `limit`. Its products are doubles, so `Math.imul` would differ. */
export function cellHash(seed: number, x: number, y: number, limit: number): number {
  const mixed = seed + x * 374761393 + y * 668265263;
  const spread = (mixed ^ (mixed >> 13)) * 1274126177;
  return (spread ^ (spread >> 16)) % limit;
}

const SLOPES = Array.from({ length: 251 }, (_, k) => ({ x: Math.cos(k), y: Math.sin(k) }));
/** Keeps the cells off the lattice's points, where gradient noise is always 0. */
const OFF_LATTICE = 0.37;

const eased = (share: number): number => share * share * (3 - 2 * share);

/** Gradient noise about 0, with patches about as large as those of LDtk's noise, but in other places. */
export function noiseAt(seed: number, atX: number, atY: number): number {
  const x = atX + OFF_LATTICE;
  const y = atY + OFF_LATTICE;
  const left = Math.floor(x);
  const top = Math.floor(y);
  const from = (cornerX: number, cornerY: number): number => {
    const slope = SLOPES[cellHash(seed, cornerX, cornerY, SLOPES.length)];
    return slope.x * (x - cornerX) + slope.y * (y - cornerY);
  };
  const across = eased(x - left);
  const along = (row: number): number => from(left, row) * (1 - across) + from(left + 1, row) * across;
  const down = eased(y - top);
  return along(top) * (1 - down) + along(top + 1) * down;
}

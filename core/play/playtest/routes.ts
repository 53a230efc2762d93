import type { Place } from '../simulation.ts';

/** Wider than any map, with room for the coordinates below zero that a level has. */
const SPAN = 2 ** 16;
const AROUND = [-SPAN, 0, SPAN].flatMap((row) => [row - 1, row, row + 1]);

/** One number for each tile. Those of a stair count to the storey that it rises from. */
export function tileKeyOf({ x, y, z }: Place): number {
  return (Math.floor(z) * SPAN + Math.floor(y)) * SPAN + Math.floor(x);
}

function countApart(way: ReadonlySet<number>, other: ReadonlySet<number>): number {
  let apart = 0;
  for (const tile of way) if (!AROUND.some((step) => other.has(tile + step))) apart++;
  return apart;
}

/**
 * From 0, where all take one way, towards 1, where no two ways meet. For each pair of ways it is the share of their tiles
 * that are neither on nor beside the other's, and the result is the mean over the pairs.
 */
export function routeDifferenceOf(ways: readonly (readonly Place[])[]): number {
  const tiles = ways.map((way) => new Set(way.map(tileKeyOf)));
  const shares = tiles.flatMap((one, at) =>
    tiles.slice(at + 1).map((other) => {
      const apart = countApart(one, other) + countApart(other, one);
      return apart / Math.max(1, one.size + other.size);
    }),
  );
  return shares.reduce((sum, share) => sum + share, 0) / Math.max(1, shares.length);
}

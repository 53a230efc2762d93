import type { Size } from './grid.ts';

const FAR = 1e5;

/** By tile: the straight distance to the nearest tile of a mask that has this value. It is huge where there is none. */
export function distancesTo({ width, height }: Size, mask: Uint8Array, value = 1): Float32Array {
  const distances = new Float32Array(mask.length);
  for (let at = 0; at < mask.length; at++)
    distances[at] = mask[at] === value ? 0 : at < width ? FAR : distances[at - width] + 1;
  for (let at = mask.length - width - 1; at >= 0; at--)
    distances[at] = Math.min(distances[at], distances[at + width] + 1);

  // Along each row, the distance squared is the lowest of one parabola for each column.
  const heights = new Float64Array(width);
  const columns = new Int32Array(width);
  const starts = new Float64Array(width);
  for (let row = 0; row < width * height; row += width) {
    let last = -1;
    for (let x = 0; x < width; x++) {
      heights[x] = distances[row + x] ** 2 + x * x;
      let start = -Infinity;
      for (; last >= 0; last--) {
        start = (heights[x] - heights[columns[last]]) / (2 * (x - columns[last]));
        if (start > starts[last]) break;
      }
      columns[++last] = x;
      starts[last] = start;
    }
    for (let x = 0, at = 0; x < width; x++) {
      while (at < last && starts[at + 1] < x) at++;
      distances[row + x] = Math.sqrt(heights[columns[at]] + x * (x - 2 * columns[at]));
    }
  }
  return distances;
}

/** The tiles of a mask that a disc within it can cover, or come within `slack` of. Some slack spares corners. */
export function opened(size: Size, mask: Uint8Array, radius: number, slack = 0): Uint8Array {
  const depths = distancesTo(size, mask, 0);
  const core = new Uint8Array(mask.length);
  for (let at = 0; at < core.length; at++) core[at] = Number(depths[at] > radius);
  const gaps = distancesTo(size, core);
  for (let at = 0; at < core.length; at++) core[at] = mask[at] & Number(gaps[at] <= radius + slack);
  return core;
}

/** Above this many values, sorting them is quicker than comparing every pair. */
const PAIRWISE_LIMIT = 24;

/** 1 minus the mean relative difference over all pairs of the first `count` values, which may be reordered. */
export function balanceOf(values: Float64Array, count: number): number {
  if (count < 2) return 1;
  let differences = 0;
  if (count <= PAIRWISE_LIMIT) {
    for (let i = 1; i < count; i++)
      for (let j = 0; j < i; j++)
        if (values[i] !== values[j])
          differences += Math.abs(values[i] - values[j]) / Math.max(values[i], values[j]);
  } else {
    values.subarray(0, count).sort();
    for (let i = 0, smaller = 0; i < count; smaller += values[i++])
      if (values[i] > 0) differences += i - smaller / values[i];
  }
  return 1 - (2 * differences) / (count * (count - 1));
}

/**
 * Adds an entry to a list that is kept in falling order of `costs[entry]`, behind those that cost more. It stands apart
 * because a closure in a search's inner loop costs an allocation on every turn, even when it is not called.
 */
export function insertDearestFirst(entries: number[], entry: number, costs: ArrayLike<number>): void {
  let at = entries.length;
  for (; at > 0 && costs[entries[at - 1]] <= costs[entry]; at--) entries[at] = entries[at - 1];
  entries[at] = entry;
}

/**
 * Adds an entry to a list that is kept in falling order of `costs[entry]`, behind those that cost more. It stands apart
 * because a closure in a search's inner loop costs an allocation on every turn, even when it is not called.
 */
export function insertDearestFirst(entries: number[], entry: number, costs: ArrayLike<number>): void {
  let at = entries.length;
  for (; at > 0 && costs[entries[at - 1]] <= costs[entry]; at--) entries[at] = entries[at - 1];
  entries[at] = entry;
}

/** The same for entries that carry their cost. Of two that cost the same, the earlier is taken off the end first. */
export function insertByCost<Entry extends { readonly cost: number }>(entries: Entry[], entry: Entry): void {
  entries.splice(entries.findLastIndex(({ cost }) => cost > entry.cost) + 1, 0, entry);
}

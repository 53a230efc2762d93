/** The first of the items with the greatest merit. One whose merit is -Infinity is never chosen. */
export function bestBy<Item>(items: Iterable<Item>, merit: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let most = -Infinity;
  for (const item of items) {
    const value = merit(item);
    if (value <= most) continue;
    best = item;
    most = value;
  }
  return best;
}

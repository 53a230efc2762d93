/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item, position: number) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  let position = 0;
  for (const item of items) {
    const key = keyOf(item, position++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

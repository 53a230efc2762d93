import type { Piece } from './piece.ts';

// What can be added to any piece once it is laid.

/** An upper route that leaves from a high place of the piece, and pays at its far end. */
export function addHighRoad(piece: Piece): void {
  const { passage, random } = piece;
  const starts = [...piece.columns.keys()].filter(
    (x) =>
      x < piece.x - 12 && piece.highest(x) > piece.highest(x + 1, 3) && piece.highest(x) < piece.room - 1,
  );
  let x = starts.length > 0 ? random.pick(starts.slice(0, 2)) + 1 : piece.between(1, 3);
  let height = piece.highest(x - 1);
  const road: { x: number; width: number; height: number }[] = [];
  for (const width of random.pick([
    [1, 1, 4],
    [2, 7],
    [3, 1, 1, 3],
    [6, 2],
    [2, 2, 5],
    [1, 8],
  ])) {
    const clear = piece.highest(x, width + 4) + passage + 2;
    const next = Math.max(clear, height + (road.length === 0 ? 2 : random.pick([0, 0, 1])));
    if (next > Math.min(piece.room, height + piece.profile.height)) break;
    x += piece.across(road.length === 0 ? 0.4 : 0.75, next - height);
    if (x + width > piece.x) break;
    road.push({ x, width, height: (height = next) });
    x += width;
  }
  const last = road.at(-1);
  if (!last || road.length < 2) return;
  for (const step of road) {
    piece.slab(step.x, step.width, step.height);
    if (step.width > 5) piece.guard(step.x, step.width - 1, 1, step.height);
  }
  const width = Math.min(last.width, 4);
  if (last.width > 5 || piece.chance(0.3)) piece.prize(Math.min(x + 1, piece.x - 2), 2, last.height, 2);
  else piece.prize(last.x, width, last.height, width < 4 ? 2 : 1);
}

/** A niche in a cliff that faces away from the player, so that it is only found by turning back. */
export function addNiche(piece: Piece): void {
  const { passage, columns } = piece;
  const depth = piece.between(2, 5);
  for (const x of piece.random.shuffle([...columns.keys()])) {
    if (x <= depth || columns[x].peril) continue;
    const floor = columns[x].ground - piece.level;
    const isMassive = Array.from({ length: depth + 1 }, (_, k) => x - 1 - k).every((column) =>
      Array.from({ length: passage + 2 }, (_, row) => floor + row).every((row) => piece.isSolid(column, row)),
    );
    const isBuiltOn = piece.things.some(
      ({ type, x: at }) => type !== 'coin' && at >= x - depth - 4 && at < x,
    );
    if (!isMassive || isBuiltOn || piece.isSolid(x, floor + 1)) continue;
    piece.carve(x - depth, depth, floor + 1, floor + passage);
    return piece.prize(x - depth, Math.min(2, depth - 1), floor, piece.between(1, 2));
  }
}

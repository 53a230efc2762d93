import type { Piece } from './piece.ts';

// What can be added to any piece once it is laid.

/** A niche keeps this many columns from where its piece begins, which may be under the start. */
const CLEAR_OF_START = 2;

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
    if (next > Math.min(piece.room - 1, height + piece.profile.height)) break;
    x += piece.across(road.length === 0 ? 0.4 : 0.75, next - height);
    if (x + width > piece.x) break;
    road.push({ x, width, height: (height = next) });
    x += width;
  }
  const last = road.at(-1);
  if (!last || road.length < 2) return;
  const isMarked = piece.chance(piece.setting.manner.hints + 0.2);
  for (const step of road) {
    piece.slab(step.x, step.width, step.height);
    if (step.width > 5) piece.guard(step.x, step.width - 1, 1, step.height);
    else if (isMarked && step !== last) piece.coins(step.x + (step.width >> 1), 1, step.height);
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
    if (x <= depth + CLEAR_OF_START || columns[x].peril) continue;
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

/** Enemies where the ground makes them awkward: in a slot, on a step, under a low roof, or past a landing. */
export function addSentries(piece: Piece, count: number): void {
  const { columns, level, passage } = piece;
  const groundAt = (x: number): number => {
    let height = columns[x].ground - level;
    while (piece.isSolid(x, height + 1) && height < piece.ceiling) height++;
    return height;
  };
  const isTaken = (x: number): boolean =>
    piece.things.some((thing) => thing.type !== 'coin' && x > thing.x - 3 && x < thing.x + 3);
  const awkwardness = (x: number): number => {
    const ground = groundAt(x);
    const [before, after] = [x - 1, x + 1].map((k) => (columns[k].peril ? 0 : groundAt(k) - ground));
    const isRoofed = piece.isSolid(x, ground + passage + 2) || piece.isSolid(x, ground + passage + 3);
    const isLanding = columns[x - 3].peril && !columns[x - 2].peril && !columns[x - 1].peril;
    return (
      Number(after > 0) +
      Number(before > 0) +
      Number(before < 0 && after > 0) +
      Number(isRoofed) / 2 +
      (isLanding ? 2 : 0)
    );
  };
  for (let left = piece.enemiesFor(count); left > 0; left--) {
    const places = [...columns.keys()].filter(
      (x) =>
        x > 2 &&
        x < piece.x - 2 &&
        !columns[x].peril &&
        !columns[x - 1].peril &&
        !isTaken(x) &&
        awkwardness(x) > 0,
    );
    if (places.length === 0) return;
    const x = places[piece.random.weighted(places.map((place) => awkwardness(place) ** 2))];
    piece.put('enemy', x, groundAt(x));
  }
}

/** Fills the air that masonry has closed in on all sides. */
export function fillSealed(piece: Piece): void {
  const { columns, level, ceiling } = piece;
  const rows = level + ceiling + 1;
  const isAir = (x: number, row: number): boolean =>
    row >= 0 && row < rows && x in columns && !piece.isSolid(x, row - level);
  const open = new Set<number>();
  const reach = (x: number, row: number): unknown => isAir(x, row) && open.add(x * rows + row);
  for (let row = 0; row < rows; row++) for (const x of [0, piece.x - 1]) reach(x, row);
  for (const [x, { peril }] of columns.entries()) reach(x, peril === 'hole' ? 0 : rows - 1);
  for (const at of open) {
    const x = Math.floor(at / rows);
    for (const side of [-1, 1]) {
      reach(x + side, at % rows);
      reach(x, (at % rows) + side);
    }
  }
  for (const [x, column] of columns.entries())
    for (let row = 1; row < rows; row++)
      if (isAir(x, row) && !open.has(x * rows + row)) {
        if (row <= column.ground + 1) column.peril = undefined;
        piece.wall(x, 1, row - level, row - level, column.walls[row - 1] ?? piece.material);
      }
}

/** Coins that take more nerve than the way itself: over an enemy's head, or high over a pit. */
export function addTemptation(piece: Piece): void {
  const isBare = (x: number): boolean =>
    piece.things.every((thing) => thing.type !== 'coin' || Math.abs(thing.x - x) > 7);
  const enemy = piece.things.findLast(({ type, x }) => type === 'enemy' && isBare(x));
  const pit = piece.columns.findLastIndex(
    ({ peril }, x) => peril && piece.columns[x - 1]?.peril && isBare(x),
  );
  const lift = Math.max(1, piece.profile.height - 1);
  if (enemy && (pit < 0 || piece.chance(0.6)))
    piece.prize(enemy.x - 1, 3, Number(enemy.height) - piece.level + Math.min(2, lift));
  else if (pit >= 0)
    piece.prize(
      pit - 1,
      2,
      piece.highest(pit - piece.profile.distance, piece.profile.distance + 2) + lift - 1,
    );
}

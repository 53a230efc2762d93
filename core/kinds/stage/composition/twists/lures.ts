import { floorOf, layDeck } from '../motifs/footholds.ts';
import { coinRow, emblem, hoard, prize } from '../piece/coins.ts';
import { inside, isClear, outside, rowsOf } from './spots.ts';
import type { Twist } from './threats.ts';

// Small changes that tempt a player off the way.

/** A ledge down in a pit, with a hollow behind it if the wall is thick enough. */
const sill: Twist = (piece, spot, size) => {
  const edge = piece.random.pick(
    spot.edges.filter(({ kind, x, side }) => kind === 'pit' && piece.columns[x + side].peril === 'hole'),
  );
  const floor = spot.height - Math.min(piece.profile.height, piece.passage + piece.between(1, 2));
  if (!edge || spot.width < 3 || floor < -piece.level || spot.height - floor <= piece.passage) return false;
  const width = Math.min(spot.width - 1, piece.between(2, 4 + size));
  const x = inside(edge, width);
  if (!isClear(piece, outside(edge, 3), 3, floor, spot.height + piece.passage)) return false;
  if (spot.depth > spot.height - floor) piece.carve(x, width, floor + 1, floor + piece.passage);
  else if (isClear(piece, x, width, Math.max(-piece.level, floor - 1), floor + piece.passage))
    piece.wall(x, width, floor, floor);
  else return false;
  piece.wall(outside(edge, 1), 1, floor, floor);
  hoard(piece, x, width, floor, 1 + Number(size > 0 && piece.manner.coins.rows > 1));
  return true;
};

/** A hollow at the foot of a cliff, or a lip that juts from its top, with coins and perhaps a guard in its shelter. */
const shelter: Twist = (piece, spot, size) => {
  const edge = piece.random.pick(
    spot.edges.filter(({ kind, size: height }) => kind === 'wall' && height > piece.passage),
  );
  if (!edge) return false;
  const width = piece.between(2, 4 + size);
  const rows = Math.min(edge.size - 1, piece.passage + 1);
  const behind = outside(edge, width + 1);
  const isMassive = Array.from({ length: width + 1 }, (_, k) => behind + k).every(
    (x) =>
      x > 0 &&
      rowsOf(piece, x, spot.height, 1, true) > rows + 1 &&
      piece.columns[x].built.length === 0 &&
      !piece.columns[x].peril,
  );
  if (isMassive) piece.carve(outside(edge, width), width, spot.height + 1, spot.height + rows);
  else if (spot.width > width + 2 && edge.size + piece.passage < spot.air)
    piece.wall(inside(edge, width), width, spot.height + edge.size, spot.height + edge.size);
  else return false;
  const coins = Math.max(2, width - 2);
  hoard(
    piece,
    isMassive ? outside(edge, coins, width - coins) : inside(edge, coins),
    coins,
    spot.height,
    Math.min(rows, piece.manner.coins.rows),
  );
  if (size > 0 && spot.width > width + 2)
    piece.put('enemy', inside(edge, 1, isMassive ? 1 : width), spot.height);
  return true;
};

/** A few decks that climb away from the floor, to and fro, with pay on the last. */
const climb: Twist = (piece, spot, size) => {
  const { deck, narrow } = piece.manner;
  const rise = piece.storey;
  let side = piece.random.pick([-1, 1]);
  let last = { x: spot.x + (spot.width >> 1), width: 1, top: spot.height };
  for (let left = piece.between(2, 2 + size); left > 0; left--, side *= piece.chance(0.5) ? -1 : 1) {
    const width = piece.about(narrow + (left === 1 ? 1 : piece.between(0, 2)));
    const top = last.top + (last.top === spot.height ? rise : piece.between(1, rise));
    const gap = piece.across(0.5 + 0.15 * size, top - last.top);
    const x = side > 0 ? last.x + last.width + gap : last.x - gap - width;
    if (top > piece.room || !isClear(piece, x - 1, width + 2, top - piece.passage, top + piece.passage + 1))
      break;
    layDeck(piece, deck, x, width, top);
    last = { ...floorOf(deck, x, width), top };
  }
  if (last.top <= spot.height + rise) return false;
  prize(piece, last.x, last.width, last.top, size / 2);
  return true;
};

/** A row of blocks a jump above the floor, whole or in pieces, and a pack that walks under it. */
const blocks: Twist = (piece, spot, size) => {
  const { narrow, broad, coins } = piece.manner;
  const top = spot.height + piece.storey;
  const length = piece.random.pick([1, narrow, broad - 1]);
  const apart = piece.between(2, 3);
  const count = Math.min(length > 2 ? 1 : 3, Math.floor((spot.width - 2 + apart) / (length + apart)));
  const width = count * (length + apart) - apart;
  const x = piece.between(spot.x + 1, spot.x + spot.width - width - 1);
  if (
    count < 1 ||
    width < 3 ||
    top > piece.room ||
    piece.storey <= piece.passage ||
    !isClear(piece, x - 1, width + 2, top - 1, top + piece.passage + 1)
  )
    return false;
  for (let k = 0; k < count; k++) piece.slab(x + k * (length + apart), length, top);
  const upper = top + piece.storey;
  const perch = Math.min(width - 2, length);
  const at = piece.random.pick([x + ((width - perch) >> 1), x + width + 1]);
  if (
    size > 0 &&
    upper <= piece.room &&
    isClear(piece, at - 1, perch + 2, upper - 2, upper + piece.passage)
  ) {
    piece.slab(at, perch, upper);
    coinRow(piece, at, perch, upper, true);
  } else coinRow(piece, x + width - length, length, top + Math.min(1, coins.lift), true);
  piece.guard(x - 1, width + 2, piece.enemiesFor(1 + size / 2), spot.height);
  return true;
};

/** Coins out over a pit, above the line of the easiest jump or below it. */
const dare: Twist = (piece, spot, size) => {
  const [, edge] = spot.edges;
  const rows = Math.min(piece.profile.height - 1, 1 + size);
  const x = outside(edge, 2, 1);
  const low = spot.height + piece.profile.height - rows;
  if (edge.kind !== 'pit' || !isClear(piece, x - 1, 4, spot.height + 1, low + rows + 1)) return false;
  for (let row = 0; row < rows; row++) piece.coins(x, rows > 2 ? 1 : 2, low + row);
  return true;
};

/** The act's emblem, hung over a pack. */
const badge: Twist = (piece, spot) => {
  if (spot.width < 9 || spot.air < 7 || !isClear(piece, spot.x, spot.width, spot.height + 1, spot.height + 6))
    return false;
  emblem(piece, spot.x + (spot.width >> 1), spot.height);
  piece.guard(spot.x, spot.width, piece.enemiesFor(1.5), spot.height);
  return true;
};

export const LURES: readonly Twist[] = [sill, sill, shelter, shelter, climb, blocks, blocks, dare, badge];

import { layDeck } from '../motifs/footholds.ts';
import { coinRow, hoard, markJump, prize } from '../piece/coins.ts';
import { inside, isClear, outside, rowsOf } from './spots.ts';
import type { Twist } from './threats.ts';

// Small changes that tempt a player off the way.

/** In columns. A piece that is shorter has room for one deck where a longer has a few, and no two arcs come within it. */
const SCREEN = 26;

/** A ledge down in a pit, with a hollow behind it if the wall is thick enough. */
export const sill: Twist = (piece, spot, size) => {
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
export const shelter: Twist = (piece, spot, size) => {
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
export const climb: Twist = (piece, spot, size) => {
  const { deck, narrow, broad } = piece.manner;
  const rise = piece.storey;
  let side = piece.random.pick([-1, 1]);
  const decks = [{ x: spot.x + (spot.width >> 1), width: 1, top: spot.height }];
  for (let left = piece.between(2, 3 + size); left > 0; left--, side *= piece.chance(0.4) ? -1 : 1) {
    const last = decks[decks.length - 1];
    const width = piece.about(left === 1 ? broad : piece.random.pick([1, narrow, narrow + 2]));
    const top = last.top + (decks.length === 1 ? rise : piece.between(2, rise));
    const gap = piece.across(0.5 + 0.15 * size, top - last.top) - 2 * Number(top - last.top > piece.passage);
    const x = side > 0 ? last.x + last.width + gap : last.x - gap - width;
    const isCrowded = decks.slice(1, -1).some((one) => top - one.top < rise);
    if (
      top > piece.room ||
      isCrowded ||
      !isClear(piece, x - 1, width + 2, top - piece.passage, top + piece.passage + 1)
    )
      break;
    decks.push({ x, width, top });
  }
  if (decks.length < (piece.x < SCREEN ? 2 : 3) || decks[decks.length - 1].width < 3) return false;
  for (const { x, width, top } of decks.slice(1)) layDeck(piece, deck, x, width, top);
  const { x, width, top } = decks[decks.length - 1];
  prize(piece, x, width, top, size / 2);
  return true;
};

/** A row of blocks a jump above the floor, with a pack under it. Later it leads to a longer row above, which pays. */
export const blocks: Twist = (piece, spot, size) => {
  const { narrow, broad, coins } = piece.manner;
  const top = spot.height + piece.storey;
  const length = Math.min(
    spot.width - 3,
    piece.random.pick([piece.manner.isLevel ? 1 : broad, narrow + 1, broad - 1]),
  );
  const apart = piece.between(1, 2);
  const count = Math.min(length > 1 ? 1 : 4, Math.floor((spot.width - 2 + apart) / (length + apart)));
  const width = count * (length + apart) - apart;
  const x = piece.between(spot.x + 1, spot.x + spot.width - width - 1);
  const isCramped = top > piece.room || piece.storey <= piece.passage;
  if (
    !spot.isGround ||
    spot.width < 6 ||
    width < 2 ||
    isCramped ||
    !isClear(piece, x - 1, width + 2, top - 1, top + piece.passage + 1)
  )
    return false;
  const upper = { width: piece.about(broad), top: top + piece.storey };
  const at = piece.chance(0.7) ? x + width : x - upper.width;
  const hasUpper =
    piece.chance(0.3 + size / 3) &&
    upper.top <= piece.room &&
    isClear(piece, at - 1, upper.width + 2, top + 1, upper.top + piece.passage);
  for (let k = 0; k < count; k++) {
    piece.slab(x + k * (length + apart), length, top);
    if (!hasUpper)
      coinRow(piece, x + k * (length + apart), length, top + Math.min(length - 1, 1, coins.lift), true);
  }
  if (hasUpper) {
    piece.slab(at, upper.width, upper.top);
    prize(piece, at, upper.width, upper.top, size / 2, piece.passage);
  }
  piece.guard(
    x - 1,
    Math.min(width + 4, spot.x + spot.width - x + 1),
    piece.enemiesFor(1 + size / 2),
    spot.height,
  );
  return true;
};

/** Coins that show a jump: over a pit, or down from a height. */
export const guide: Twist = (piece, spot) => {
  const [, edge] = spot.edges;
  let width = edge.kind === 'drop' && edge.size > 2 ? 2 : 0;
  while (edge.kind === 'pit' && width < piece.profile.distance && !piece.hasFooting(edge.x + 1 + width))
    width++;
  const landing = piece.highest(edge.x + 1 + width);
  if (
    !piece.manner.coins.marksJumps ||
    width < 2 ||
    !piece.hasFooting(edge.x + 1 + width) ||
    landing > spot.height + 1
  )
    return false;
  if (piece.highestCoin(edge.x - SCREEN, 2 * SCREEN) > spot.height) return false;
  if (!isClear(piece, edge.x, width + 2, spot.height + 2, spot.height + piece.profile.height + 1))
    return false;
  markJump(piece, edge.x + 1, width, spot.height, landing);
  return true;
};

/** A gateway between a post and the roof, with its opening full of coins. */
export const gateway: Twist = (piece, spot, size) => {
  const sill = spot.height + piece.between(2, piece.profile.height);
  const lintel = sill + piece.passage + 2;
  const width = piece.between(1, 2 + size);
  const x = spot.x + ((spot.width - width) >> 1);
  if (!spot.isGround || spot.width < width + 6 || !isClear(piece, x - 2, width + 4, spot.height + 1, lintel))
    return false;
  piece.wall(x, width, spot.height + 1, sill);
  piece.wall(x, width, lintel, piece.ceiling);
  for (let row = sill; row < lintel - 1; row++) piece.coins(x, width, row);
  piece.guard(x + width, spot.x + spot.width - x - width, piece.enemiesFor(1), spot.height);
  return true;
};

/** A line of coins that leads along the floor. */
export const line: Twist = (piece, { x, width, height, air }) => {
  if (width < 3) return false;
  const inset = width >> 2;
  coinRow(
    piece,
    x + inset,
    width - 2 * inset,
    height + Math.max(0, Math.min(air - 3, piece.manner.coins.lift)),
  );
  return true;
};

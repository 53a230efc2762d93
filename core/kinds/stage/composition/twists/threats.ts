import { coinRow, markJump } from '../piece/coins.ts';
import { pressureOf, type Piece } from '../piece/piece.ts';
import { inside, isClear, outside, type Spot } from './spots.ts';

// Small changes that make a piece of floor ask something of its own.

/** It changes the piece at a spot, or leaves it alone and gives false if the spot does not suit it. `size` grows from 0 to 2 along an act. */
export type Twist = (piece: Piece, spot: Spot, size: number) => boolean;

const hasSky = (piece: Piece, { air }: Spot, rows: number): boolean => air >= rows + piece.passage + 1;
const packOf = (piece: Piece, size: number): number =>
  piece.enemiesFor(piece.manner.pack.size * (0.8 + 0.15 * size));

/** Rock or brick from the roof down to this height, which stays when the roof is evened out. */
function hang(piece: Piece, x: number, width: number, height: number): void {
  const { taper } = piece.manner.deck;
  piece.wall(x, width, height, piece.ceiling);
  if (
    piece.material === 'rock' &&
    taper > 0 &&
    isClear(piece, x - 1, 1, height, height + 1) &&
    isClear(piece, x + width, 1, height, height + 1)
  )
    piece.wall(x - 1, width + 2, height + taper + 1, piece.ceiling);
}

const isUnderRoof = (piece: Piece, x: number, height: number): boolean =>
  piece.highest(x) <= height && (piece.setting.isIndoors || piece.isSolid(x, piece.ceiling));

/** A post at the brink, to leap from or to land on, with whatever walks there penned behind it. */
export const post: Twist = (piece, spot, size) => {
  const edge = piece.random.pick(spot.edges.filter(({ kind }) => kind === 'pit' || kind === 'drop'));
  const height = Math.min(piece.profile.height, piece.between(1, 1 + size));
  const width = Math.min(2, piece.manner.narrow);
  if (!edge || spot.width < width + (piece.setting.demand > 0.6 ? 3 : 6) || !hasSky(piece, spot, height))
    return false;
  piece.wall(inside(edge, width), width, spot.height + 1, spot.height + height);
  piece.guard(inside(edge, spot.width - width, width), spot.width - width, piece.enemiesFor(1), spot.height);
  return true;
};

/** A pack that is shut in between a wall and a post, or two posts. */
export const pen: Twist = (piece, spot, size) => {
  const post = Math.min(2, piece.manner.narrow);
  const width = Math.min(spot.width - 1, piece.between(5, 8) + 2 * post);
  const height = Math.min(piece.profile.height, piece.between(1, 2));
  if (width < 4 + 2 * post || !hasSky(piece, spot, height + 1)) return false;
  const wall = spot.edges.findLast(({ kind }) => kind === 'wall');
  const x = wall ? inside(wall, width) : spot.x + 1;
  if (wall?.side !== -1) piece.wall(x, post, spot.height + 1, spot.height + height);
  if (wall?.side !== 1)
    piece.wall(
      x + width - post,
      post,
      spot.height + 1,
      spot.height + Math.min(piece.profile.height, height + size),
    );
  piece.guard(x + post, width - 2 * post, packOf(piece, size), spot.height);
  if (piece.chance(piece.manner.coins.hints))
    coinRow(piece, x + post + 1, width - 2 * post - 2, spot.height + 2);
  return true;
};

/** The floor gives way: a hole, or a bed of spikes. A late one has a stone left in its middle. */
export const breach: Twist = (piece, spot, size) => {
  const { peril } = piece.manner;
  const gap = piece.across(piece.setting.demand + 0.15 * size - 0.1);
  const count = size > 0 && spot.width > 2 * gap + 5 ? 2 : 1;
  const stone = piece.between(1, 2);
  const width = count * gap + (count - 1) * stone;
  if (
    !spot.isGround ||
    spot.width < width + (piece.setting.demand > 0.6 ? 3 : 6) ||
    !piece.setting.allows(peril) ||
    !piece.chance(2 * piece.setting.demand)
  )
    return false;
  const x = piece.between(spot.x + 2, spot.x + spot.width - width - 1);
  for (let k = 0; k < count; k++)
    for (const column of piece.columns.slice(x + k * (gap + stone)).slice(0, gap))
      Object.assign(column, {
        peril,
        ground: peril === 'spikes' ? Math.max(0, column.ground - piece.manner.step) : 0,
      });
  if (count > 1) piece.coins(x + gap, stone, spot.height + 1);
  else if (piece.manner.coins.marksJumps && size === 0) markJump(piece, x, gap, spot.height);
  return true;
};

/** A low roof with a guard under it. */
export const lintel: Twist = (piece, spot, size) => {
  const width = Math.min(spot.width - 2, piece.between(3, 6 + 2 * size));
  const low = spot.height + piece.passage + 1;
  if (width < 3 || !hasSky(piece, spot, 2)) return false;
  const x = piece.between(spot.x + 1, spot.x + spot.width - width - 1);
  if (
    ![x, x + width - 1].every((at) => isUnderRoof(piece, at, spot.height)) ||
    piece.highestCoin(x - 1, width + 2) >= low
  )
    return false;
  hang(piece, x, width, low + piece.between(0, 1));
  piece.guard(x, width + 1, piece.enemiesFor(width > 5 ? 2 : 1), spot.height);
  return true;
};

/** Rock that hangs before a wall or over a pit, so that the jump must be timed. */
export const baffle: Twist = (piece, spot, size) => {
  const edge = piece.random.pick(
    spot.edges.filter(
      ({ kind, size: height }) => kind === 'pit' || (kind === 'wall' && height > 1 && spot.width > 5),
    ),
  );
  if (!edge) return false;
  const width = edge.kind === 'pit' ? 2 : piece.between(2, 3);
  const x = edge.kind === 'pit' ? outside(edge, width, 1) : inside(edge, width, 3);
  const low = spot.height + piece.passage + (edge.kind === 'pit' ? 3 - Number(size > 1) : 1);
  if (
    ![x, x + width - 1].every((at) => isUnderRoof(piece, at, spot.height)) ||
    !isClear(piece, x - 1, width + 2, low, low + 2)
  )
    return false;
  hang(piece, x, width, low);
  return true;
};

/** A guard who stands where the player comes down, or at the top of a climb. */
export const sentry: Twist = (piece, spot) => {
  const [before] = spot.edges;
  if (
    spot.width < 4 ||
    spot.width > 8 ||
    before.kind === 'floor' ||
    spot.air < piece.passage + 2 ||
    piece.enemiesFor(1) < 1
  )
    return false;
  const x =
    spot.x +
    (piece.chance(piece.setting.demand ** 2)
      ? spot.width - 1
      : Math.max(2, spot.width - piece.between(2, 3)));
  piece.put('enemy', x, spot.height);
  return true;
};

/** A pack that comes away from a wall, or waits before a pit. */
export const ambush: Twist = (piece, spot, size) => {
  const count = packOf(piece, size);
  const isSheltered = spot.edges.some(({ kind }) => kind === 'wall') || spot.air < 2 * piece.storey;
  if (spot.width < 6 || spot.air <= piece.passage || count < 1) return false;
  piece.guard(spot.x, spot.width, Math.min(count, isSheltered ? 3 : 2), spot.height);
  return true;
};

/** Fliers: one out in a pit, to be jumped over, or a line of them that comes down towards the floor. */
export const flight: Twist = (piece, spot, size) => {
  const [, edge] = spot.edges;
  const count = edge.kind === 'pit' ? 1 : Math.min(2 + size, (spot.width - 3) >> 1, piece.enemiesFor(4));

  const x = edge.kind === 'pit' ? outside(edge, 1, 1) : spot.x + 2;
  const low =
    spot.height +
    (edge.kind === 'pit'
      ? piece.between(0, 1) +
        Math.round(pressureOf(piece.setting.demand) * piece.between(1, piece.profile.height - 1))
      : piece.passage);
  if (
    !piece.setting.allows('flier') ||
    piece.enemiesFor(1) < 1 ||
    (edge.kind !== 'pit' && (count < 3 || !spot.isGround)) ||
    !isClear(piece, x, 2 * count - 1, low, low + count + 1)
  )
    return false;
  for (let k = 0; k < count; k++) piece.put('flier', x + 2 * k, low - 1 + k);
  return true;
};

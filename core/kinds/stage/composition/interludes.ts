import type { Ability } from '../../../model/movement-profile.ts';
import { measureJump } from '../../../play/side/measure.ts';
import { ABILITY_BITS } from '../../../play/side/physics.ts';
import type { Piece } from './piece.ts';

// What lies between challenges, and round them.

export type Interlude = (piece: Piece) => void;

/** Rows of blocks as [column, width, storey]. */
type Cluster = readonly (readonly [number, number, number])[];

function clusterFor(piece: Piece): Cluster {
  const width = piece.between(3, 6);
  const apart = piece.between(3, 4);
  const centre = (width - 1) >> 1;
  return piece.random.pick<Cluster>([
    [[0, width, 1]],
    [
      [0, width | 1, 1],
      [width >> 1, 1, 2],
    ],
    [
      [0, 1, 1],
      [apart, width, 1],
      [apart + centre, 1, 2],
    ],
    [
      [0, 1, 1],
      [apart, 1, 1],
      [2 * apart, 1, 1],
      [apart, 1, 2],
    ],
    [
      [1, 2, 1],
      [0, 4, 2],
    ],
    [
      [0, 1, 1],
      [apart - 1, width, 2],
      [apart + width + 1, 2, 1],
    ],
    [
      [0, 2, 1],
      [apart + 2, width - 1, 1],
    ],
  ]);
}

/** Blocks to climb on, with `guards` enemies beneath. */
export function blocks(piece: Piece, guards = piece.between(0, 2)): void {
  const cluster = clusterFor(piece).filter(([, , storey]) => storey * piece.tier <= piece.room);
  const width = Math.max(2 * guards + 1, ...cluster.map(([x, length]) => x + length));
  const start = piece.walk(width + 1);
  for (const [x, length, storey] of cluster) piece.float('block', start + x, length, storey * piece.tier);
  const [x, length, storey] = piece.random.pick(cluster);
  if (length > 2 && piece.random.chance(0.4)) piece.coins(start + x, length, storey * piece.tier);
  else if (length > 4 && guards > 0) piece.put('enemy', start + x + 2, storey * piece.tier);
  piece.pack(start + piece.between(width >> 1, width + 1 - 2 * guards), guards);
}

export const pack: Interlude = (piece) => {
  const count = piece.between(2, 3);
  const x = piece.walk(2 * count + 4);
  piece.pack(x + 2, count);
  if (piece.random.chance(0.5))
    piece.float('block', x + piece.between(0, 2), piece.between(3, 5), piece.tier);
};

export const lonePipe: Interlude = (piece) => {
  piece.pipe(piece.up(0.5));
  piece.pack(piece.walk(piece.between(6, 9)) + 3, piece.between(1, 2));
};

export const knoll: Interlude = (piece) => {
  const direction = piece.level > 1 ? -1 : 1;
  for (let steps = piece.between(1, 2); steps > 0; steps--) {
    piece.rise(direction * piece.between(1, piece.up(0.75)));
    piece.walk(piece.between(3, 6));
  }
};

/** Down from high ground, under a ledge that goes on at its height to some coins. */
export const descent: Interlude = (piece) => {
  const drop = piece.level - piece.between(0, 1);
  piece.rise(-drop);
  const width = piece.between(3, 5);
  const x = piece.walk(width + 2) + 2;
  const height = Math.min(piece.room, drop + piece.between(1, 2));
  piece.float('ledge', x, width, height);
  piece.coins(x + 1, width - 1, height);
  piece.pack(x + 1, piece.between(0, 1));
};

export const ditch: Interlude = (piece) => {
  const x = piece.hole(piece.across(piece.random.pick([0.5, 0.75])));
  if (piece.random.chance(0.4))
    piece.float('block', x + piece.between(3, 5), piece.between(1, 3), piece.tier);
  piece.walk(piece.between(5, 7));
};

/** Steps two wide up to a crest, and a pocket behind it with a guard. */
export const mound: Interlude = (piece) => {
  const height = Math.min(piece.between(3, 4), piece.profile.height, piece.room - 2);
  const crest = piece.between(2, 4);
  const x = piece.walk(2 * height + crest);
  for (let row = 1; row <= height; row++)
    piece.float('block', x + 2 * row - 2, 2 * (height - row + 1) + crest, row);
  if (piece.random.chance(0.5)) return piece.coins(x + 2 * height - 1, crest, height + 1);
  piece.put('enemy', piece.walk(3) + 1);
  piece.mass(piece.walk(2), 2, 1, Math.max(1, height - 1));
};

export const pond: Interlude = (piece) => {
  const width = piece.between(4, 7);
  const x = piece.walk(width + 2) + 1;
  piece.elements.push({ type: 'water', x, width });
  piece.coins(x + 1, width - 2, 1);
};

export const springboard: Interlude = (piece) => {
  const height = Math.min(piece.room, 2 * piece.profile.height - 1);
  const x = piece.walk(8);
  piece.put('spring', x + 1);
  piece.float('ledge', x + 3, piece.between(4, 5), height);
  piece.coins(x + 3, 4, height);
};

/** Pillars of rising height, with a guard in one of the bays. */
export const pillars: Interlude = (piece) => {
  const count = piece.between(3, 5);
  const bay = piece.between(1, 2);
  for (let k = 0; k < count; k++) {
    const x = piece.walk(1 + bay);
    const height = Math.min(piece.profile.height, piece.room - 2, 1 + Math.min(k, count - k));
    piece.mass(x, 1, 1, height);
  }
};

/** Under a roof: masses that hang from it, some with a foot that holds coins or a guard. */
export const overhang: Interlude = (piece) => {
  const top = piece.room + piece.profile.bodyHeight + 1;
  const { tier, random } = piece;
  const start = piece.x;
  for (let left = piece.between(2, 4); left > 0; left--) {
    const width = piece.between(1, 3);
    const foot = random.chance(0.6) ? piece.between(2, 4) : 0;
    const x = piece.walk(foot + width + piece.between(2, 3));
    const isBefore = random.chance(0.65);
    const stem = isBefore ? x + foot : x;
    const shelf = isBefore ? x : x + width;
    piece.mass(stem, width, foot > 0 ? tier - piece.between(0, 1) : piece.between(tier, top - 1), top);
    if (random.chance(0.6)) piece.mass(x, foot + width + 1, top - piece.between(0, 1), top);
    if (foot === 0) continue;
    piece.float('block', shelf, foot, tier);
    if (random.chance(0.7)) piece.coins(shelf, foot, tier);
    else piece.put('enemy', shelf + (isBefore ? foot - 1 : 0), tier);
  }
  piece.put('enemy', piece.between(start + 1, piece.x - 3));
};

/** A cup of blocks with coins in it. */
export const cup: Interlude = (piece) => {
  const inside = piece.between(2, 4);
  const x = piece.walk(inside + 4) + 1;
  const { tier } = piece;
  piece.float('block', x - 1, inside + 3, tier);
  for (const side of [x, x + inside + 1]) for (const row of [1, 2]) piece.float('block', side, 1, tier + row);
  piece.coins(x + 1, inside, tier);
  piece.pack(x + 1, piece.between(0, 2));
};

/** The last climb before the flag. */
export const finale: Interlude = (piece) => {
  const height = Math.min(piece.between(5, 8), piece.room);
  if (piece.random.chance(0.55)) {
    if (piece.random.chance(0.4)) piece.pipe(2);
    piece.stairs(height, 'up');
    piece.mass(piece.walk(1), 1, 1, height);
    return;
  }
  const { level } = piece;
  while (piece.level < level + height - 1 && piece.room > 2) {
    piece.rise(Math.min(2, piece.profile.height));
    piece.walk(2);
  }
  piece.level = level;
};

/** What cannot be passed without an ability. */
export function gateFor(ability: Ability): Interlude {
  const wall = (piece: Piece, height: number): void => {
    piece.rise(height);
    piece.coins(piece.walk(5) + 1, 3, 0);
    piece.rise(-height);
  };
  return (piece) => {
    const { profile } = piece;
    const tooHigh = Math.min(piece.room - 1, profile.height + 2);
    if (ability === 'doubleJump' && tooHigh > profile.height && piece.random.chance(0.5))
      wall(piece, tooHigh);
    else if (ability === 'doubleJump' || ability === 'dash') {
      const width = Math.max(profile.distance + 1, measureJump(profile, ABILITY_BITS[ability]).distance - 1);
      piece.coins(piece.hole(width) + 1, width - 2, profile.height - 1);
    } else if (ability === 'wallJump') {
      const x = piece.walk(4);
      piece.mass(x, 1, profile.bodyHeight + 2, tooHigh + 1);
      wall(piece, tooHigh);
    } else if (ability === 'climb') {
      piece.elements.push({ type: 'ladder', x: piece.walk(1), height: tooHigh });
      wall(piece, tooHigh);
    } else if (ability === 'swim') {
      const width = profile.distance + piece.between(3, 5);
      piece.elements.push({ type: 'water', x: piece.walk(width + 2) + 1, width });
    } else {
      const x = piece.walk(9);
      piece.mass(x + 4, 3, profile.bodyHeight + 1, piece.room + 1);
      piece.put('enemy', x + 3);
    }
    piece.walk(2);
  };
}

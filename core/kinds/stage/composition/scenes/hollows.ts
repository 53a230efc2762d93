import { slope } from '../ideas/land.ts';
import { crossing, EARNEST } from '../ideas/turn.ts';
import type { Scene } from '../piece/piece.ts';

// Set pieces that are dug into the ground, or hang from a roof.

/** A gallery under the road. One hole leads down into it, and another out. */
export const mine: Scene = (piece) => {
  const { passage } = piece;
  const depth = passage + 2;
  slope(piece, Math.max(0, depth - piece.level));
  const width = piece.between(11, 16);
  const x = piece.walk(width + 3) + 1;
  const mouth = piece.between(2, 4);
  piece.carve(x, width, 1 - depth, -1);
  piece.carve(x + mouth, 2, 0, 0);
  piece.carve(x + width - 2, 2, 0, 0);
  piece.wall(x + width - 1, 1, 1 - depth, 2 - depth, 'rock');
  piece.wall(x + piece.between(mouth + 3, width - 4), piece.between(1, 2), -1, -1, 'rock');
  piece.prize(x, mouth - 1, -depth, 2);
  const isGuardedAbove = piece.chance(0.5);
  piece.guard(x + mouth + 2, width - mouth - 5, 1.5, isGuardedAbove ? 0 : -depth);
};

/** A bowl with a pack at the bottom, and a plank across it that has the coins. */
export const crater: Scene = (piece) => {
  const depth = piece.between(3, 4);
  slope(piece, Math.max(0, depth - piece.level));
  piece.walk(1);
  const rim = piece.x;
  for (let k = 1; k < depth; k++) piece.walk(k === depth - 1 ? 2 : 1, -k);
  const width = piece.between(5, 8);
  const x = piece.walk(width, -depth);
  piece.guard(x - 1, width + 1, 2.2, -depth);
  for (let k = depth - 1; k > 0; k -= piece.between(1, 2)) piece.walk(piece.between(1, 2), -k);
  const gap = piece.across(0.8, 1);
  const length = piece.x - rim - 2 * gap;
  piece.shelf(rim + gap, length, 1);
  if (length > 2) piece.coins(rim + gap + 1, length - 2, 2, Number(length > 4));
  piece.walk(2);
};

/** Masses that hang from the roof, each with a foot or a hook to stand on, above a road of its own. */
export const hangings: Scene = (piece) => {
  const { passage, storey, ceiling } = piece;
  const count = piece.between(2, 4);
  const rich = piece.between(0, count - 1);
  for (let k = 0; k < count; k++) {
    const stem = piece.between(1, 3);
    const foot = piece.between(2, 4);
    const x = piece.walk(stem + foot + piece.between(2, 3));
    const height = Math.max(passage + 1, storey - piece.between(0, 1));
    const looksBack = k === rich || piece.chance(0.3);
    const [stemX, footX] = looksBack ? [x, x + stem] : [x + foot, x];
    piece.wall(stemX, stem, k === rich || piece.chance(0.7) ? height : height + 3, ceiling);
    piece.wall(x, stem + foot + 1, height + passage + piece.between(3, 5), ceiling);
    if (k === rich) piece.prize(footX, foot - 1, height, 2);
    if (k === rich || piece.chance(0.5)) piece.wall(footX, foot, height, height);
    else piece.wall(footX + 1, 1, 1, piece.between(1, 2));
  }
  piece.guard(2, piece.x - 4, 2);
};

/** Spikes of rock from above and below, whose gap winds up and down. */
export const jaws: Scene = (piece) => {
  const count = piece.between(2, 4);
  for (let k = 0, height = 0; k < count; k++) {
    height = Math.min(
      piece.room - 2,
      height > 2 ? piece.between(1, height - 1) : height + piece.between(2, piece.up(0.75)),
    );
    const x = piece.walk(1, height >> 1);
    const width = piece.between(1, 2);
    piece.walk(width, height);
    piece.walk(1, height - 2);
    const tip = height + piece.passage + 2;
    piece.wall(x + 1, width, tip, piece.ceiling);
    piece.wall(x, width + 2, tip + piece.between(1, 3), piece.ceiling);
    if (k === 1) crossing(piece, { step: EARNEST });
    else piece.walk(piece.between(2, 3));
  }
};

/** A round hollow in solid rock, with a boss in its middle that has to be climbed from behind. */
export const geode: Scene = (piece) => {
  const { passage, ceiling } = piece;
  const width = piece.between(12, 17);
  const height = Math.min(ceiling - 1, piece.between(9, 12));
  const x = piece.walk(width + 2);
  for (let k = 0; k < width + 2; k++) {
    const out = Math.abs((2 * k) / (width + 1) - 1);
    piece.wall(x + k, 1, Math.max(passage, Math.round(height * Math.sqrt(1 - out ** 2))) + 1, ceiling);
  }
  const boss = piece.between(3, 5);
  const left = x + ((width - boss) >> 1);
  const top = Math.min(height - passage - 1, piece.profile.height + 2);
  piece.wall(left, boss, top - 1, top);
  piece.wall(left + 1, boss - 2, Math.max(passage + 1, top - 2), top);
  piece.wall(left + boss + 2, 2, 1, Math.max(1, top - piece.storey + 1));
  piece.prize(left + 1, boss - 2, top, 2);
  piece.guard(x + 1, left + boss - x, 2);
};

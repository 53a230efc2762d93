import { clamp } from '../../element.ts';
import { pens, slope } from '../ideas/land.ts';
import { scaffolds } from '../ideas/lanes.ts';
import { crossing, drift, EARNEST, SAFE } from '../ideas/turn.ts';
import { addSentries } from '../piece/extras.ts';
import type { Piece, Scene } from '../piece/piece.ts';

// Short and easy pieces, for between challenges.

/** Blocks that step up to a coin or two. */
export const blocks: Scene = (piece) => {
  const { storey } = piece;
  const widths = [piece.between(1, 4), piece.between(1, 5)];
  const apart = piece.between(-1, 3);
  const width = Math.max(widths[0], widths[0] + apart + widths[1]);
  const x = piece.walk(width + 1);
  const upper = Math.min(piece.room, storey + piece.between(apart < 1 ? storey : 1, storey));
  const isBackwards = piece.chance(0.35);
  const place = (from: number, length: number): number => x + (isBackwards ? width - from - length : from);
  piece.slab(place(0, widths[0]), widths[0], storey);
  piece.guard(x, width + 1, 0.8);
  if (upper <= storey) return;
  const from = place(widths[0] + apart, widths[1]);
  piece.slab(from, widths[1], upper);
  const coins = Math.min(widths[1], piece.between(1, 4));
  piece.prize(
    from + ((widths[1] - coins) >> 1),
    coins,
    upper + Number(upper + 1 < piece.room && piece.chance(0.5)),
  );
};

export const pack: Scene = (piece) => {
  const width = piece.between(7, 10);
  const x = piece.walk(width);
  piece.guard(x, width, 2.4);
  // A way over their heads.
  if (piece.chance(0.6)) piece.slab(x + piece.between(1, 3), piece.between(2, width - 4), piece.storey);
};

export const knoll: Scene = (piece) => {
  const { level } = piece;
  slope(piece, piece.between(1, 3));
  piece.walk(piece.between(0, 2));
  slope(piece, Math.min(-1, level - piece.level + drift(piece, 1)));
  addSentries(piece, 0.8);
};

export const boulders: Scene = (piece) => {
  for (const size of piece.random.pick([[2], [1, 2], [3, 1], [2, 1]])) {
    const height = Math.min(size, piece.profile.height);
    const x = piece.walk(size + piece.between(2, 3));
    piece.wall(x, size + 1, 1, height);
    if (height > 1) piece.carve(piece.chance(0.6) ? x : x + size, 1, height, height);
  }
  addSentries(piece, 1);
};

export const ditch: Scene = (piece) => {
  piece.walk(1);
  crossing(piece, { step: EARNEST }, drift(piece, piece.up(0.5)));
  piece.walk(2);
};

export const pen: Scene = (piece) =>
  pens(piece.random.pick(['pipes', 'walls'] as const))(piece, { step: SAFE });

/** Takes the ground to the height that the stage is heading for. */
export const regrade: Scene = (piece) => {
  const rise = drift(piece, piece.ceiling + piece.level);
  if (rise > 2 * piece.profile.height || (rise > piece.profile.height && piece.chance(0.6)))
    return scaffolds(piece, { step: piece.between(SAFE, EARNEST) });
  if (rise > -3 || piece.chance(0.4)) return slope(piece, rise);
  // A drop, where coins or a shelf show that there is ground below.
  piece.rise(rise);
  const x = piece.walk(piece.between(4, 7));
  if (piece.chance(0.5)) return piece.hint(x, 3, -rise, 0);
  const width = piece.between(2, piece.x - x - 2);
  piece.shelf(x + 2, width, Math.min(piece.room, piece.between(0, 1) - rise));
  piece.guard(x + 1, piece.x - x - 1, 1);
};

/** Even steps to ground of this height. */
export function arrive(piece: Piece, level: number, least: number, most = Infinity): void {
  const from = piece.level;
  const rise = level - from;
  const width = clamp(2 * Math.ceil(Math.abs(rise) / piece.profile.height), [least, most]);
  const steps = clamp(Math.ceil(Math.abs(rise) / piece.up(0.5)), [1, width]);
  for (let k = 0; k < width; k++) {
    piece.level = from + Math.round((rise * Math.round(((k + 1) * steps) / width)) / steps);
    piece.walk(1);
  }
}

import { clamp } from '../../element.ts';
import { layChallenge } from '../motifs/challenge.ts';
import { layAid, layRamp } from '../motifs/footholds.ts';
import { GAP, stand } from '../motifs/motif.ts';
import { prize } from '../piece/coins.ts';
import type { Piece, Scene } from '../piece/piece.ts';
import type { Peril } from '../piece/terrain.ts';

// Short and easy pieces, for between challenges.

/** Takes the ground up or down by so much, in the act's way: by a slope, by terraces or by a cliff. */
export function grade(piece: Piece, tiles: number): void {
  const { ground, step, narrow } = piece.manner;
  let left = clamp(tiles, [-piece.level, piece.room - 1]);
  if (ground.run > 0 && Math.abs(left) * ground.run <= 12) {
    layRamp(piece, ground, 0, left);
    piece.rise(left);
  } else if (left > piece.profile.height && left <= 2 * piece.storey) {
    piece.walk(4);
    layAid(piece, 0, left, 4);
    piece.rise(left);
  } else
    while (left !== 0) {
      const most = Math.min(
        piece.profile.height,
        Math.abs(left) > 2 * step + 1 ? piece.storey : Math.max(2, step),
      );
      const change = clamp(left, [-most, most]);
      piece.rise(change);
      if ((left -= change) !== 0) piece.walk(piece.about(narrow + 1));
    }
  piece.walk(1);
}

/** Takes the ground to the height that the stage is heading for. */
export const regrade: Scene = (piece) => grade(piece, piece.setting.aim - piece.level);

/** Level ground with a pack on it, and perhaps a deck over their heads. */
export const meadow: Scene = (piece) => {
  const field = stand(piece.manner.ground, piece.about(piece.manner.yard + 3), 0);
  layChallenge(piece, [piece.chance(0.4) ? field : { ...field, accent: 'loft' }], {
    stakes: 0.2,
    guards: 1.5,
  });
};

/** A rise in the ground, or where that is high enough, a hollow. */
export const knoll: Scene = (piece) => {
  const { step, broad, narrow, coins } = piece.manner;
  const height = Math.min(piece.profile.height, piece.random.pick([step, step + 1, piece.storey - 1]));
  const rise = piece.level - height >= Math.max(0, piece.setting.aim - 2) ? -height : height;
  const { level } = piece;
  grade(piece, rise);
  const width = piece.about(piece.random.pick([narrow + 1, broad]));
  const x = piece.walk(width) - 1;
  if (rise < 0) piece.guard(x, width + 1, piece.enemiesFor(piece.manner.pack.size));
  else if (piece.chance(coins.hints + 0.2)) prize(piece, x, width + 1, 0, 0);
  grade(piece, clamp(piece.setting.aim, [level - 1, level + 1]) - piece.level);
};

export const ditch =
  (peril: Peril): Scene =>
  (piece) => {
    const exit = clamp(piece.setting.aim - piece.level, [-piece.manner.step, piece.manner.step]);
    const turn = { stakes: 0.3, guards: 0, peril };
    layChallenge(piece, [GAP], turn, exit);
  };

/** Even steps to ground of this height. */
export function arrive(piece: Piece, level: number, least: number, most = Infinity): void {
  const from = piece.level;
  const rise = level - from;
  const width = clamp(2 * Math.ceil(Math.abs(rise) / piece.profile.height), [least, most]);
  const steps = clamp(Math.ceil(Math.abs(rise) / Math.min(2, piece.profile.height)), [1, width]);
  for (let k = 0; k < width; k++) {
    piece.level = from + Math.round((rise * Math.round(((k + 1) * steps) / width)) / steps);
    piece.walk(1);
  }
}

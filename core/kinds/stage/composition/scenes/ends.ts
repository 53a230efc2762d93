import { layRamp } from '../motifs/footholds.ts';
import { coinRow } from '../piece/coins.ts';
import type { Scene } from '../piece/piece.ts';
import { grade } from './rests.ts';

/** The start and the goal stand within this many columns of the stage's edge. */
const PAD = 4;

export const pad: Scene = (piece) => void (piece.runOut = piece.walk(PAD) - 2);

/** Safe ground to learn the controls on. It may begin on a height, with a plank to jump from, or in a shelter. */
export const opening: Scene = (piece) => {
  const { passage, manner } = piece;
  const height = piece.chance(0.3) ? piece.rise(piece.storey + piece.between(-1, 2)) : 0;
  const width = PAD + piece.between(height > 0 ? 0 : 3, 5);
  piece.runOut = piece.walk(width);
  if (piece.chance(0.25) && piece.room > passage + 2) {
    const roof = passage + piece.between(2, 4);
    const reach = piece.between(PAD, width);
    const top = piece.setting.isIndoors ? piece.ceiling : roof + piece.between(0, 2);
    piece.wall(0, 1, 1, top);
    piece.wall(0, reach, roof, top);
    if (roof > passage + 2) piece.wall(reach - 1, 1, passage + 1, roof);
  }
  if (height > passage && piece.chance(0.25)) {
    // Coins under the plank pay whoever looks back.
    piece.rise(-height);
    const plank = manner.narrow + 2;
    piece.wall(piece.walk(plank + 3), plank, height, height);
    coinRow(piece, width, plank - 1, 0, true);
  } else if (height > 0) grade(piece, -height);
};

/** The run-out after the climax. The goal stands where that ends, or above a last climb, or below a drop, or behind a gate. */
export const ending: Scene = (piece) => {
  const { ground, rest, material } = piece.manner;
  const isHigh = piece.level > piece.room;
  piece.runOut = piece.walk(Math.min(3, rest)) - 2;
  if (piece.chance(piece.manner.isLevel && material === 'brick' ? 0.6 : 0.15)) {
    if (isHigh) grade(piece, piece.between(0, 2) - piece.level);
    else {
      const height = Math.min(piece.room - 1, piece.between(piece.storey, 2 * piece.storey));
      layRamp(piece, { ...ground, material, run: Math.min(2, ground.run) || 1 }, 0, height);
      // The goal stands on its top, or the player leaps down to it.
      if (piece.chance(0.5)) piece.rise(height);
      else piece.wall(piece.walk(2), 2, 1, height);
    }
  }
  const runOut = PAD + piece.between(1, 6);
  if (piece.setting.isIndoors && piece.chance(0.4)) {
    const x = piece.walk(runOut + PAD + 1);
    piece.wall(x, runOut, piece.passage + 2, piece.ceiling);
  } else piece.walk(runOut);
};

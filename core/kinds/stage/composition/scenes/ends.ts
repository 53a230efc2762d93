import { layRamp } from '../motifs/footholds.ts';
import type { Scene } from '../piece/piece.ts';
import { grade } from './rests.ts';

/** The start and the goal stand within this many columns of the stage's edge. */
const PAD = 4;

export const pad: Scene = (piece) => void piece.walk(PAD);

/** Safe ground to learn the controls on: level, or a height from which the first way leads down. */
export const opening: Scene = (piece) => {
  const { rest } = piece.manner;
  const height = piece.chance(0.25) ? piece.rise(piece.storey + piece.between(-1, 2)) : 0;
  piece.runOut = piece.walk(PAD + piece.between(1, 3));
  if (height > 0) grade(piece, -height);
  else piece.walk(Math.min(4, rest));
};

/** The run-out after the climax. The goal stands where that ends, or above a last climb, or below a drop, or behind a gate. */
export const ending: Scene = (piece) => {
  const { ground, rest, broad, material } = piece.manner;
  const isHigh = piece.level > piece.room;
  piece.runOut = piece.walk(Math.min(3, rest)) - 2;
  if (piece.chance(0.4)) {
    if (isHigh) grade(piece, piece.between(0, 2) - piece.level);
    else {
      const height = Math.min(piece.room - 1, piece.between(piece.storey, 2 * piece.storey));
      layRamp(piece, { ...ground, material, run: Math.min(2, ground.run) || 1 }, 0, height);
      piece.rise(height);
    }
  }
  const runOut = PAD + piece.between(1, 6);
  if (piece.setting.isIndoors && piece.chance(0.4)) {
    const x = piece.walk(runOut + broad);
    piece.wall(x, runOut, piece.passage + 2, piece.ceiling);
  } else piece.walk(runOut);
};

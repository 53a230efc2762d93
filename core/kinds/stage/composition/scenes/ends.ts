import { slope } from '../ideas/land.ts';
import { scaffolds } from '../ideas/lanes.ts';
import { crossing, EARNEST, HARDEST, SAFE, VARIED, type Foothold } from '../ideas/turn.ts';
import { addNiche } from '../piece/extras.ts';
import type { Piece, Scene } from '../piece/piece.ts';
import { blocks, boulders, knoll } from './breathers.ts';

/** The columns at each end of a stage, in the middle of which the start or the goal stands. */
const PAD = 5;

/** An opening lays the ground under the start, at any height, and cannot kill. */
function opening(height: (piece: Piece) => number, rest: Scene): Scene {
  return (piece) => {
    piece.rise(height(piece));
    piece.firstLevel = piece.level;
    piece.walk(PAD + piece.between(0, 2));
    rest(piece);
    piece.things = piece.things.filter(({ type, x }) => type !== 'enemy' || x > 2 * PAD);
  };
}

export const OPENINGS: readonly Scene[] = [
  opening(
    (piece) => piece.between(0, 2),
    (piece) => piece.random.pick([blocks, boulders, knoll])(piece),
  ),
  opening((piece) => piece.between(0, 1), blocks),
  // From a hilltop, with the first challenge in view.
  opening(
    (piece) => piece.between(3, 6),
    (piece) => slope(piece, piece.between(0, 2) - piece.level),
  ),
  // Off a cliff. A player who looks back may find a niche in it.
  opening(
    (piece) => piece.between(3, 7),
    (piece) => {
      piece.walk(piece.between(1, 5));
      piece.rise(-piece.between(3, 6));
      piece.walk(piece.between(3, 5));
      if (piece.chance(0.3)) addNiche(piece);
    },
  ),
  // Straight into the first idea.
  opening(
    (piece) => piece.between(0, 4),
    () => undefined,
  ),
  // Down a flight of steps.
  opening(
    (piece) => piece.between(2, 5),
    (piece) => piece.stairs(Math.max(1, -piece.rise(-piece.between(2, 4))), 'down'),
  ),
  // Across a field to a first enemy.
  opening(
    (piece) => piece.between(0, 2),
    (piece) => {
      piece.walk(piece.between(9, 11));
      piece.put('enemy', piece.x - 3);
      piece.rise(piece.between(0, piece.up(0.5)));
    },
  ),
  // From a hollow, up a bank.
  opening(
    () => 0,
    (piece) => slope(piece, piece.between(2, 3)),
  ),
];

/** Lays the ground under the goal. `foothold` is that of the stage's leading idea, for one last time. */
export type Ending = (piece: Piece, foothold: Foothold) => void;

export const ENDINGS: readonly Ending[] = [
  // A summit.
  (piece) => {
    for (let k = piece.between(2, 3); k > 0; k--) {
      piece.rise(piece.between(piece.up(0.5), piece.up(0.9)));
      piece.walk(piece.between(1, 3));
    }
    piece.walk(PAD - 1);
  },
  // A gatehouse behind a moat.
  (piece) => {
    crossing(piece, { step: VARIED }, piece.between(0, 1));
    const gate = piece.between(2, 3);
    const x = piece.walk(gate + PAD + 1) + 1;
    const roof = piece.passage + piece.between(3, 4);
    piece.wall(x, gate, piece.passage + 1, roof + 2);
    piece.wall(x, gate + PAD, roof, roof + 1);
    for (let k = gate + 1; k < gate + PAD; k += 2) piece.wall(x + k, 1, roof, roof + 2);
  },
  // Up to a brink, and a long leap down from it.
  (piece, foothold) => {
    crossing(piece, { step: EARNEST, partner: foothold }, piece.up(0.9));
    piece.walk(piece.between(2, 3));
    crossing(piece, { step: HARDEST }, -piece.between(4, 7));
    piece.walk(PAD + 1);
  },
  // A last stand on two levels, with the leading idea for a refuge.
  (piece, foothold) => {
    const before = piece.between(4, 7);
    piece.guard(piece.walk(before), before, 1.2);
    foothold.lay(piece, foothold.widths[0], piece.up(0.75), (width) => piece.walk(width));
    piece.rise(piece.between(-1, 1));
    const after = piece.between(4, 7);
    piece.guard(piece.walk(after + PAD), after, 1.5);
  },
  // An island.
  (piece, foothold) => {
    crossing(piece, { step: HARDEST, partner: foothold, peril: 'hole' }, piece.between(0, 3));
    piece.walk(PAD - 1);
    if (piece.level > 1) piece.carve(piece.x - PAD + 1, 1, 1 - piece.level, -1);
  },
  // A pinnacle, with the goal on its tip.
  (piece, foothold) => {
    crossing(piece, { step: VARIED, partner: foothold }, piece.up(0.75));
    piece.walk(piece.between(1, 2));
    crossing(piece, { step: VARIED }, piece.between(1, piece.up(0.75)));
    piece.walk(PAD - 2);
    piece.walk(1, -piece.between(1, 3));
  },
  // Down a long slope into a valley, along a trail of coins.
  (piece, foothold) => {
    crossing(piece, { step: VARIED, partner: foothold }, piece.up(0.9));
    for (let k = piece.between(3, 5); k > 0 && piece.level > 0; k--) {
      const x = piece.walk(2);
      if (k % 2 === 1) piece.coins(x + 1, 1, 1);
      piece.rise(-piece.between(1, 2));
    }
    piece.walk(PAD);
  },
  // The top of a cliff, by ladder or by ledges.
  (piece) => {
    scaffolds(piece, { step: SAFE });
    piece.walk(2);
  },
  // A last jump, and a flight of steps with the goal at its head.
  (piece, foothold) => {
    crossing(piece, { step: EARNEST, partner: foothold }, -piece.between(0, 3));
    piece.walk(piece.between(0, 2));
    const height = Math.min(piece.room - 1, piece.between(3, 6));
    const x = piece.stairs(Math.max(1, height), 'up');
    if (height > 3 && piece.enemiesFor(0.3) > 0) piece.put('enemy', x + 2, 3);
    piece.rise(height);
    piece.walk(PAD - 1);
  },
  // A yard behind a wall that has to be climbed.
  (piece) => {
    const height = Math.min(piece.room - 1, piece.storey + piece.between(2, 3));
    piece.slab(piece.walk(4), piece.between(1, 3), piece.storey);
    const width = piece.between(2, 4);
    const x = piece.walk(width + PAD + 1);
    piece.wall(x, width, 1, height);
    if (piece.chance(0.5)) piece.carve(x + 1, width - 2, height, height);
    piece.guard(x - 1, width + 2, 1, height);
  },
];

/** For a stage that has no room for more. */
export const pad: Scene = (piece) => void piece.walk(PAD - 1);

import { slope } from '../ideas/land.ts';
import { scaffolds } from '../ideas/lanes.ts';
import { crossing, EARNEST, HARDEST, SAFE, VARIED, type Foothold } from '../ideas/turn.ts';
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

function shelter(piece: Piece, x: number, width: number, door: number): void {
  const roof = Math.min(piece.ceiling, piece.passage + piece.between(2, 3));
  piece.wall(door, 1, piece.passage + 1, roof);
  const inset = piece.between(1, 2);
  for (let row = 0; row < piece.between(1, 4); row++) {
    const cut = inset * row;
    piece.wall(door === x ? x + cut - 1 : x, width - cut + Number(door === x), roof + row, roof + row);
  }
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
  // Off a cliff, under which a player who looks back finds coins.
  opening(
    (piece) => piece.passage + piece.between(2, 4),
    (piece) => {
      const { x } = piece;
      const depth = piece.between(2, 4);
      piece.rise(-piece.passage - 2);
      piece.walk(piece.between(3, 5));
      piece.carve(x - depth, depth, 1, piece.passage);
      piece.prize(x - depth, depth - 1, 0);
    },
  ),
  // Out of a door.
  opening(
    (piece) => piece.between(0, 3),
    (piece) => {
      shelter(piece, 0, piece.x, piece.x - 1);
      piece.walk(2);
      slope(piece, -piece.between(0, piece.level));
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
    const width = PAD + piece.between(1, 4);
    const x = piece.walk(width + 2) + 2;
    shelter(piece, x, width, x);
  },
  // Up to a brink, and a long leap down from it.
  (piece, foothold) => {
    crossing(piece, { step: EARNEST, partner: foothold }, piece.up(0.9));
    piece.walk(piece.between(2, 3));
    crossing(piece, { step: HARDEST }, -piece.between(4, 7));
    piece.walk(PAD + 1);
  },
  // A last stand before a bank.
  (piece) => {
    const width = piece.between(8, 11);
    const x = piece.walk(width);
    piece.guard(x, width - 1, 3);
    piece.slab(x + piece.between(2, 3), piece.between(2, 4), piece.storey);
    piece.rise(piece.up(0.75));
    piece.walk(PAD);
  },
  // An island.
  (piece, foothold) => {
    crossing(piece, { step: HARDEST, partner: foothold, peril: 'hole' }, piece.between(0, 3));
    piece.walk(PAD - 1);
    if (piece.level > 1) piece.carve(piece.x - PAD + 1, 1, 1 - piece.level, -1);
  },
  // Down into a grotto.
  (piece) => {
    slope(piece, -piece.between(2, 4));
    const width = PAD + piece.between(1, 5);
    const x = piece.walk(width);
    for (let k = 0; k < width; k++)
      piece.wall(
        x + k,
        1,
        piece.passage + 2 + Math.min(2, k >> 1, width - 1 - k),
        piece.passage + 3 + 2 * k,
        'rock',
      );
  },
  // The top of a cliff, by ladder or by ledges.
  (piece) => {
    scaffolds(piece, { step: SAFE });
    piece.walk(2);
  },
  // A flight of steps with a guard on it, and the goal at its head.
  (piece) => {
    const height = Math.min(piece.room - 1, piece.between(3, 6));
    const x = piece.stairs(Math.max(1, height), 'up');
    if (height > 3 && piece.enemiesFor(1) > 0) piece.put('enemy', x + 2, 3);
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
    piece.wall(x - 1, width + 2, height, height);
    piece.carve(x + 1, width - 1, 1, piece.passage);
    piece.prize(x + 1, width - 1, 0);
  },
];

/** For a stage that has no room for more. */
export const pad: Scene = (piece) => void piece.walk(PAD);

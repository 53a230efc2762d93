import { slab, stack, tree } from '../ideas/footholds.ts';
import { slope } from '../ideas/land.ts';
import { crossing, HARDEST, VARIED } from '../ideas/turn.ts';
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

/** Each lays the ground under the goal. */
export const ENDINGS: readonly Scene[] = [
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
  // A long drop, with coins to show where.
  (piece) => {
    const height = Math.min(piece.room - 1, piece.between(4, 7));
    const width = piece.between(2, 3);
    piece.slab(piece.walk(width + 2), width, Math.min(piece.storey, height - 1));
    piece.walk(piece.between(2, 4), height);
    const x = piece.walk(PAD + 3);
    for (let k = 0; k < 3; k++) piece.coins(x + 1 + k, 1, height - k * k);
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
  (piece) => {
    crossing(piece, { step: HARDEST, partner: piece.random.pick([slab, stack, tree]) }, piece.between(0, 2));
    piece.walk(PAD);
  },
  // Down into a grotto.
  (piece) => {
    slope(piece, Math.max(0, 3 - piece.level));
    piece.walk(2);
    slope(piece, -3);
    const x = piece.walk(PAD + 1);
    for (let k = 0; k <= PAD; k++)
      piece.wall(x + k, 1, piece.passage + 2 + Number(k > 1), piece.passage + 3 + k, 'rock');
  },
  // Nothing more than a walk home, past a reward.
  (piece) => {
    const width = piece.between(3, 5);
    piece.coins(piece.walk(width + 1 + PAD), width, 1, Number(width > 3));
  },
];

/** For a stage that has no room for more. */
export const pad: Scene = (piece) => void piece.walk(PAD);

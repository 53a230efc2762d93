import type { Piece } from '../piece/piece.ts';
import { crossing, landingFor, perilFor, pitOf, SAFE, shareFor, VARIED, type Idea } from './turn.ts';

// Ideas with one way above another.

/** A length of the upper way: plain, thick, kinked, or with a lip, a keel or a cradle for coins. */
function deck(piece: Piece, x: number, width: number, height: number): void {
  const shape = width < 4 ? 0 : piece.between(0, 5);
  const part = piece.between(2, width - 2);
  if (shape === 0) return piece.slab(x, width, height);
  piece.wall(x, width, height, height, 'brick');
  const hasDepth = height > piece.passage + 2;
  if (shape === 1 && hasDepth) piece.wall(x + 1, width - 2, height - 1, height, 'brick');
  if (shape === 2) piece.wall(x + width - 1, 1, height, height + 1, 'brick');
  if (shape === 3 && hasDepth)
    piece.wall(x + part, 1, Math.max(piece.passage + 2, height - 3), height, 'brick');
  if (shape === 4 && hasDepth) {
    piece.wall(x + part - 1, width - part + 1, height - 1, height - 1, 'brick');
    piece.carve(x + part, width - part, height, height);
  }
  if (shape === 5 && hasDepth)
    for (const end of [x, x + width - 1]) piece.wall(end, 1, height - 1, height, 'brick');
}

/** A low road with packs and pits, under a high one with longer jumps and the coins. */
export const decks: Idea = (piece, turn) => {
  const { step } = turn;
  const { storey } = piece;
  const start = piece.walk(piece.between(3, 5));
  const first = piece.between(1, 3);
  if (piece.chance(0.5)) piece.slab(start, first, storey);
  else piece.wall(start, first, 1, storey - 1);
  for (let k = 0, count = step === SAFE ? 1 : step < VARIED ? 2 : 3; k < count; k++) {
    const width = piece.between(5, 8);
    if (k % 2 === 0) piece.guard(piece.walk(width), width, 0.8 + step / 2);
    else crossing(piece, turn);
  }
  piece.walk(piece.between(3, 5));
  let height = Math.min(piece.room - 1, 2 * storey - piece.between(1, 2));
  for (let x = start + first + piece.between(1, 2); x < piece.x - 2;) {
    const width = Math.min(piece.x - x, piece.random.pick([2, 3, 5, 6, 8, 10]));
    const gap = piece.across(shareFor(piece, turn) + 0.1, 1);
    deck(piece, x, width, height);
    if (x + width + gap >= piece.x - 2)
      piece.prize(
        x + Number(width > 3),
        Math.min(4, width - 1),
        height + Number(width > 3),
        width < 5 ? 2 : 1,
      );
    else if (width > 5 && step > SAFE) piece.guard(x, width - 1, 1, height);
    x += width + Math.max(2, gap);
    height = Math.min(piece.room - 1, Math.max(storey + 2, height + piece.random.pick([-2, 0, 0, 1, 2])));
  }
};

/** Ladders and staggered floors up the face of a cliff that is too high for a jump. */
export const scaffolds: Idea = (piece, turn) => {
  const { step } = turn;
  const { storey } = piece;
  const top = Math.min(piece.room - 2, piece.profile.height + piece.between(1, 2 + 2 * step));
  const width = step === SAFE ? piece.between(3, 5) : piece.between(8, 12);
  const x = piece.walk(width);
  const hasLadder = piece.canClimb && piece.chance(0.75);
  if (hasLadder)
    piece.ladder(step === SAFE ? x + width - 1 : x + 1, step === SAFE ? top : Math.min(top, storey + 2));
  if (step > SAFE || !hasLadder)
    for (let height = hasLadder ? Math.min(top, storey + 2) : storey, k = 0; height <= top; k++) {
      const length = piece.between(3, width - 4);
      const left = k % 2 === 0 ? x + 2 : x + width - length;
      piece.shelf(left, length, height);
      if (step > SAFE && length > 4) piece.guard(left, length, 0.8, height);
      height += piece.between(Math.min(storey, piece.passage + 1), storey);
    }
  if (step > SAFE) piece.guard(x + 2, width - 4, 1);
  if (step > SAFE && piece.chance(0.5)) piece.prize(x + width - 2, 2, 0);
  const risen = piece.rise(top);
  piece.walk(landingFor(piece, piece.between(3, 5)));
  if (step >= VARIED) {
    crossing(piece, turn, -piece.between(1, 3));
    piece.walk(landingFor(piece, 3));
  } else if (step > SAFE && piece.chance(0.5)) {
    pitOf(piece, piece.across(shareFor(piece, turn)), perilFor(piece, turn), -(risen >> 1));
    piece.rise(-(risen >> 1));
    piece.walk(3);
  }
};

import type { Piece } from '../piece/piece.ts';
import { crossing, EARNEST, SAFE, VARIED, type Idea, type Turn } from './turn.ts';

/** Lays the floor of a chamber and what is in it. What must hang from its roof is left to the function that it gives. */
type Chamber = (piece: Piece, turn: Turn) => ((roof: number) => void) | void;

const guardroom: Chamber = (piece, { step }) => {
  const width = piece.between(6, 9);
  const sunk = piece.level > 0 && piece.chance(0.6) ? -1 : 0;
  piece.walk(1);
  const x = piece.walk(width, sunk);
  piece.walk(1);
  piece.guard(x, width, 1 + step / 2, sunk);
  if (piece.chance(0.5)) piece.slab(x + 2, width - 4, piece.passage + 1 + sunk);
};

const chasm: Chamber = (piece, turn) => {
  piece.walk(piece.between(1, 2));
  crossing(piece, turn, piece.room > 7 ? piece.between(-1, 2) : -1);
  piece.walk(piece.between(2, 3));
};

/** The way out lies high, and the way to it doubles back. */
const stairwell: Chamber = (piece, { step }) => {
  const width = piece.between(5, 7);
  const x = piece.walk(width);
  const { storey } = piece;
  const rise = Math.min(piece.room - 3, piece.between(storey + 1, 2 * storey - 1));
  if (rise > storey && piece.canClimb && piece.chance(0.3)) piece.ladder(x + width - 1, rise);
  else if (rise > storey) {
    piece.wall(x + width - 2, 2, 1, Math.max(1, rise - storey - 1));
    piece.wall(x, piece.between(2, 3), rise - 1, rise - 1);
    if (step > SAFE && piece.chance(0.5)) piece.coins(x, 1, rise - 1);
  }
  piece.rise(Math.max(0, rise));
  piece.walk(1);
};

/** A drop, with coins under the floor that the player came in on. */
const cellar: Chamber = (piece, { step }) => {
  const lip = piece.between(2, 4);
  piece.walk(1);
  const drop = -piece.rise(-piece.between(piece.passage + 1, 6));
  const width = lip + piece.between(3, 5);
  const x = piece.walk(width);
  if (drop <= piece.passage) return piece.guard(x, width, 1);
  piece.wall(x, lip, piece.passage + 1, drop);
  piece.prize(x, Math.min(2, lip - 1), 0, piece.between(1, 2));
  if (step > SAFE) piece.guard(x + lip, width - lip, 1);
};

/** Over one wall and under the next. */
const baffles: Chamber = (piece) => {
  const height = piece.between(piece.up(0.6), piece.up(0.9));
  const low = piece.between(1, 2);
  const high = piece.between(1, 3);
  const x = piece.walk(low + high + 6) + 2;
  const { level } = piece;
  piece.wall(x, low, 1, height);
  return (roof) => piece.wall(x + low + 2, high, level - piece.level + piece.passage + 1, roof);
};

/** Two floors: one has the guards and the other the way on. */
const loft: Chamber = (piece, { step }) => {
  const width = piece.between(8, 11);
  const x = piece.walk(width);
  const floor = Math.min(piece.storey, piece.passage + 2);
  piece.wall(x + 2, width - 2, floor, floor);
  piece.guard(x + 3, width - 6, step > SAFE ? 1 : 0, floor);
  piece.prize(x + width - 2, 2, floor, piece.between(1, 2));
};

function chambersFor(piece: Piece, { step, partner }: Turn): Chamber[] {
  const calm = piece.random.shuffle([baffles, loft, stairwell, guardroom]);
  if (step === SAFE) return calm.slice(0, 1);
  const rooms = [...calm.slice(0, step >= VARIED ? 2 : 1)];
  rooms.splice(piece.between(step > EARNEST || partner ? 1 : 0, rooms.length), 0, chasm);
  return rooms;
}

/** Chambers with low doors between them: burrows in rock, and halls in brick. */
export const chambers: Idea = (piece, turn) => {
  const { passage } = piece;
  const doorway = (): number => piece.walk(piece.material === 'rock' ? piece.between(1, 3) : 2);
  const planned = chambersFor(piece, turn);
  if (planned.includes(stairwell) && turn.step > SAFE)
    planned.splice(planned.indexOf(stairwell) + 1, 0, cellar);
  let door = doorway();
  for (const chamber of planned.slice(0, 3)) {
    const { x, level } = piece;
    const hang = (chamber === stairwell && piece.room < 8 ? cellar : chamber)(piece, turn);
    const width = piece.x - x;
    const clear = piece.highest(x, width) + passage + piece.between(1, 2);
    const roof = Math.min(piece.ceiling, Math.max(clear, passage + 4));
    hang?.(roof);
    const next = doorway();
    piece.wall(x, width, roof, piece.ceiling);
    for (const corner of [x, x + width - 1]) piece.wall(corner, 1, roof - 1, roof);
    piece.wall(door, x - door, level - piece.level + passage + 1, piece.ceiling);
    piece.wall(next, piece.x - next, passage + 1, piece.ceiling);
    door = next;
  }
};

import type { Piece } from '../piece/piece.ts';
import { pipe } from './footholds.ts';
import { crossing, drift, EARNEST, HARDEST, landingFor, SAFE, VARIED, type Idea } from './turn.ts';

/** Changes the height of the ground in uneven steps that lengthen or shorten. */
export function slope(piece: Piece, rise: number): void {
  const treads = piece.random.pick([
    [1, 1, 2, 3],
    [3, 2, 1, 1],
    [2, 2, 2],
    [1, 3, 1, 2],
    [4, 2, 1],
  ]);
  const steepest = Math.abs(rise) > 4 ? piece.up(0.6) : 1;
  for (let left = Math.abs(rise), k = 0; left > 0; k++) {
    const step = Math.min(left, piece.between(1, steepest));
    piece.rise(Math.sign(rise) * step);
    piece.walk(treads[k % treads.length]);
    left -= step;
  }
}

/** A lip that juts from the cliff at the cursor, over the lower ground that follows. */
function overhang(piece: Piece, drop: number): void {
  const width = piece.between(2, 4);
  const fallen = -piece.rise(-drop);
  const x = piece.walk(width + 1);
  if (fallen <= piece.passage) return;
  piece.wall(x, width, fallen, fallen, 'rock');
  if (fallen > piece.passage + 1) piece.wall(x, width >> 1, fallen - 1, fallen, 'rock');
  if (piece.chance(0.5)) piece.coins(x, width - 1, 0);
}

/** Cliffs and plateaus, and later gaps between them. */
export const terraces: Idea = (piece, turn) => {
  const { step } = turn;
  const count = piece.between(2, 3) + Number(step >= VARIED);
  const held = piece.between(0, count - 1);
  const joined = piece.between(0, count - 1);
  for (let k = 0; k < count; k++) {
    const climbs = piece.room > 5 && (piece.level < 2 || (k < count - 1 && piece.chance(0.65)));
    const rise = climbs ? piece.between(piece.up(0.4), piece.up(0.6 + 0.12 * step)) : -piece.between(2, 5);
    const hasGap = step > SAFE && (k === joined || piece.chance(0.25 * step));
    if (hasGap) crossing(piece, k === joined ? turn : { step }, rise);
    else if (rise < -piece.passage) overhang(piece, -rise);
    else if (piece.chance(0.3)) slope(piece, rise);
    else piece.rise(rise);
    const width = k === held ? piece.between(6, 9) : landingFor(piece, piece.between(2, 5));
    const x = piece.walk(width);
    if (k === held) piece.guard(x, width, step === SAFE ? 0.6 : 1 + step / 3);
    if (!hasGap && rise > piece.passage && x > 1 && piece.chance(0.5)) piece.wall(x - 1, 1, 0, 0, 'rock');
  }
};

/** Topics of habit. */
const WIDTH = 1;
const SHAPE = 2;

type Barrier = (piece: Piece, height: number, isFar: boolean, isArmed: boolean) => void;

const BARRIERS: Readonly<Record<'pipes' | 'steps' | 'walls', Barrier>> = {
  pipes(piece, height, _, isArmed) {
    piece.pipe(height, isArmed);
    // Some stand in pairs, like those of an organ.
    if (height > 2 && piece.chance(0.3)) piece.pipe(height + piece.random.pick([-2, -1, 2]));
  },
  steps(piece, height, isFar) {
    if (!isFar) piece.stairs(height, 'up');
    const width = piece.habit(WIDTH, 0, 2) + Number(isFar);
    piece.wall(piece.walk(width), width, 1, height, 'brick');
    if (isFar && piece.habit(SHAPE, 0, 1) === 0) piece.stairs(height, 'down');
  },
  walls(piece, height) {
    const width = piece.habit(WIDTH, 1, 3);
    const x = piece.walk(width + 1);
    piece.wall(x, width, 1, height);
    if (height > piece.passage && piece.habit(SHAPE, 0, 1) === 0)
      piece.wall(x - 1, width + 2, height, height);
  },
};

/** Packs that are penned between ever higher barriers. A player can fight through, or keep to the top. */
export function pens(kind: keyof typeof BARRIERS): Idea {
  return (piece, turn) => {
    const { step } = turn;
    const count = step <= EARNEST ? piece.between(1, 2) : piece.between(2, 3);
    const open = step === SAFE ? -1 : piece.between(0, count - 1);
    let height = piece.up(step === HARDEST ? 0.6 : 0.5);
    for (let k = 0; k < count; k++) {
      BARRIERS[kind](piece, height, false, step >= VARIED && piece.chance(piece.setting.demand));
      const next = Math.min(piece.up(1), height + Math.ceil(piece.profile.height / 4));
      if (k === open && (step > EARNEST || count > 1)) {
        const base = piece.level;
        const lift = piece.rise(Math.min(height, next) - 1);
        crossing(piece, { ...turn, partner: turn.partner ?? (step === HARDEST ? pipe : undefined) });
        piece.level = Math.min(base, piece.level - lift);
      } else {
        if (k > 0) piece.rise(Math.max(0, drift(piece, 1)));
        const width = piece.between(5, 7 + step);
        const x = piece.walk(width);
        piece.guard(x, width - 1, 1 + step / 2);
        const over = Math.max(height, piece.passage + 1) + piece.between(0, 2);
        const span = piece.between(1, width - 4);
        if (width > 6 && over <= piece.room) piece.slab(x + ((width - span) >> 1), span, over);
        else if (step > SAFE && piece.setting.isPrizeDue && k === 0) piece.prize(x + width - 2, 2, 0, 2);
      }
      height = next;
    }
    BARRIERS[kind](piece, height, true, false);
  };
}

/** Rolling hills with a pack in each dip, and later a pit. The tops are stepping stones for a bold player. */
export const dunes: Idea = (piece, turn) => {
  const { step } = turn;
  const tread = piece.habit(WIDTH, 1, 2);
  const count = step === SAFE ? 1 : 2 + Number(step === HARDEST);
  for (let k = 0; k < count; k++) {
    const height = Math.min(piece.room - 2, 2 + k + Math.min(1, step));
    for (let row = 1; row <= height; row++) piece.walk(row === height ? tread + 1 : tread, row);
    if (step > SAFE && k === count - 1) {
      crossing(piece, turn, -piece.rise(height));
      break;
    }
    for (let row = height - 1; row > 0; row -= tread) piece.walk(1, row);
    const width = piece.between(4, 6);
    const x = piece.walk(width);
    piece.guard(x - 1, width + 1, 1.2);
    if (k === 0 && piece.takeHint()) piece.coins(x + 1, width - 2, height + 1);
  }
  piece.walk(2);
};

import { clamp } from '../../element.ts';
import type { Piece } from '../piece/piece.ts';
import { island, slab, tree } from './footholds.ts';
import {
  HARDEST,
  landingFor,
  perilFor,
  pitOf,
  SAFE,
  shareFor,
  VARIED,
  type Foothold,
  type Idea,
} from './turn.ts';

/** The line that a row of footholds follows: for the kth of `count`, how many strides up it goes. */
const CONTOURS: readonly ((k: number, count: number) => number)[] = [
  () => 1,
  (k, count) => (k < count / 2 ? 1 : -1),
  (k, count) => (k === 0 ? 2 : k < count / 2 ? -1 : 1),
  (k) => (k % 2 === 0 ? 1.5 : -0.7),
  (k) => (k % 3 === 2 ? -2 : 1.3),
  (k) => (k % 2 === 0 ? 1.5 : 0),
  (k, count) => (k < count - 2 ? 1.3 : -1.5),
];

/** Topics of habit. */
const STRIDE = 1;
const WIDTH = 2;
const ODD_ONE = 3;

interface Hop {
  readonly x: number;
  readonly width: number;
  readonly top: number;
  readonly floats?: boolean;
}

/** Coins on a perch under a high foothold, for a player who dares to drop to it. */
function addPerch(piece: Piece, hops: readonly Hop[]): void {
  const drop = Math.max(piece.passage + 1, piece.profile.height - 1);
  const hop = hops.slice(0, -1).find(({ top, floats }) => floats && top - drop > 0);
  if (!hop) return;
  const x = hop.x + hop.width - 1;
  if ([x - 1, x].some((column) => piece.isSolid(column, hop.top - 1))) return;
  piece.slab(x - 1, 3, hop.top - drop);
  piece.prize(x - 1, 2, hop.top - drop);
}

/** A tooth that hangs over the lowest foothold, so that the jumps there must be kept low. */
function addTooth(piece: Piece, hops: readonly Hop[]): void {
  const { x, width, top } = hops.reduce((low, hop) => (hop.top < low.top ? hop : low));
  const tip = top + piece.passage + 2;
  for (let row = tip; row <= piece.ceiling; row++) {
    const spread = Math.min(1, (row - tip) >> 1);
    piece.wall(x - spread, Math.min(3, width) + 2 * spread, row, row);
  }
}

/** Like footholds along a line, the last gap the widest, with one wide enough to rest or to fight on. */
export function hopsOn(own: Foothold): Idea {
  return (piece, turn) => {
    const { random } = piece;
    const { step, partner } = turn;
    const peril = perilFor(piece, turn);
    const count =
      step === SAFE
        ? piece.between(2, 3)
        : piece.between(2, 3) +
          Math.max(1, step - Number(own.widths[0] > 2)) +
          Number(piece.setting.demand > 0.8);
    const contour = CONTOURS[(piece.setting.manner.figure + Number(step === VARIED)) % CONTOURS.length];
    const isLed = step < VARIED && piece.takeHint();
    const stride = piece.habit(STRIDE, piece.up(0.3), piece.up(0.6));
    const wide = piece.between(step === SAFE ? 0 : 1, count - 1);
    const joins = random.pick([
      (k: number) => k % 2 === 1,
      (k: number) => k === wide,
      (k: number) => k >= count / 2,
    ]);
    const hops: Hop[] = [];
    let last = 0;
    for (let k = 0; k < count; k++) {
      const isOddOne =
        !partner && step > SAFE && k === wide && own.widths[1] < 5 && piece.habit(ODD_ONE, 0, 1) === 0;
      const foothold = isOddOne
        ? random.pick([tree, slab, slab, island])
        : partner && joins(k)
          ? partner
          : own;
      const lowest = foothold.floats
        ? peril === 'hole'
          ? 1
          : piece.passage + 1
        : peril
          ? 1 - piece.level
          : 1;
      const highest = step === SAFE && !foothold.floats ? piece.up(1) : piece.room - 1;
      const wanted = last + Math.round(stride * contour(k, count));
      const turned = wanted > highest ? last - piece.between(1, 2 * stride) : wanted;
      const top = Math.min(clamp(turned, [lowest, highest]), last + piece.profile.height);
      const share = shareFor(piece, turn) + (k === count - 1 ? 0.15 : -0.05);
      const gap = k === 0 && !foothold.floats && piece.chance(0.5) ? 0 : piece.across(share, top - last);
      const rim = foothold.floats ? 0 : Math.max(piece.up(0.6), Math.min(last, top));
      const below = (width: number): number =>
        peril || !foothold.floats ? pitOf(piece, width, peril, rim) : piece.walk(width);
      const from = below(gap);
      if (k > 0 && (top < last - 2 || k === count - 1)) piece.hint(from, gap, last, top);
      const usual = k === wide ? piece.between(6, 8) : landingFor(piece, piece.habit(WIDTH, 3, 5) - step / 2);
      const hop = { x: piece.x, width: clamp(usual, foothold.widths), top };
      foothold.lay(piece, hop.width, top, below);
      if (step > SAFE && hop.width > 4) piece.guard(hop.x, hop.width - 1, step === HARDEST ? 1.5 : 0.9, top);
      else if (isLed && k < count - 1)
        piece.coins(hop.x + ((hop.width - 1) >> 1), 2 - (hop.width % 2), top + 1);
      hops.push({ ...hop, floats: foothold.floats });
      last = top;
    }
    // Over safe ground, floating footholds may lead to a cliff that cannot be climbed without them.
    const cliff = Math.max(last, piece.profile.height + 1);
    const leadsToCliff =
      !peril &&
      own.floats &&
      piece.chance(0.3) &&
      cliff - last < piece.profile.height &&
      cliff < piece.room - 1;
    if (leadsToCliff) piece.walk(piece.across(0.4, cliff - last));
    const shore = peril
      ? clamp(piece.setting.aim - piece.level, [last - 5, last + 1])
      : leadsToCliff
        ? cliff
        : 0;
    if (peril) piece.pit(piece.across(shareFor(piece, turn), shore - last), peril, shore);
    else if (own.floats && !leadsToCliff)
      piece.guard(hops[0].x, piece.x - hops[0].x, step === SAFE ? 1.4 : 2);
    if (step >= VARIED && piece.chance(0.6)) (piece.setting.isIndoors ? addTooth : addPerch)(piece, hops);
    if (step === SAFE && !leadsToCliff && (own.floats || last > piece.storey))
      piece.prize(hops[count - 1].x, hops[count - 1].width, last);
    piece.rise(shore);
    const width = step > SAFE && piece.chance(0.35) ? piece.between(6, 8) : 2;
    piece.guard(piece.walk(width) + 1, width - 2, 1.6);
  };
}

/** Springs on low stumps, each of which throws the player to a place that no jump reaches. */
export const springs: Idea = (piece, turn) => {
  const { height } = piece.profile;
  const peril = perilFor(piece, turn);
  for (let k = 0, count = turn.step < VARIED ? 1 : 2; k < count; k++) {
    const top = Math.min(piece.room - 1, height + piece.between(1, Math.max(1, height - 1)));
    const stump = piece.between(2, 3);
    piece.put('spring', piece.walk(stump) + stump - 1);
    if (piece.chance(0.4)) piece.coins(piece.x - 1, 1, top);
    const below = (width: number): number => (peril ? piece.pit(width, peril) : piece.walk(width));
    below(piece.between(1, 2));
    const width = clamp(piece.between(3, 8), turn.partner?.widths ?? [3, 8]);
    const { x } = piece;
    if (turn.partner) turn.partner.lay(piece, width, top, below);
    else if (peril && piece.chance(0.6)) piece.walk(width, top);
    else piece.wall(below(width), width, top - piece.between(0, 1), top);
    if (width > 5 && turn.step > SAFE) piece.guard(x + 1, width - 1, 1, top);
    else if (!peril) piece.prize(x + 1, width - 1, top);
    if (peril) piece.hint(piece.pit(piece.across(shareFor(piece, turn)), peril), 3, top, top - 4);
  }
  piece.walk(2);
};

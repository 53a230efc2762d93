import type { Piece } from '../piece/piece.ts';
import { slope } from './land.ts';
import { EARNEST, perilFor, SAFE, shareFor, VARIED, type Idea } from './turn.ts';

/** Lays the road over one whole bay. */
type Span = (piece: Piece, x: number, width: number, top: number) => void;

/** An arch of brick, a bare beam, and a hump of rock. */
const SPANS: readonly Span[] = [
  (piece, x, width, top) => {
    piece.wall(x, width, top, top);
    if (top > piece.passage + 1) for (const side of [x, x + width - 1]) piece.wall(side, 1, top - 1, top);
  },
  (piece, x, width, top) => piece.slab(x, width, top),
  (piece, x, width, top) => {
    const crown = piece.between(1, 2);
    piece.wall(x, width, top, top + 1);
    piece.carve(x + crown, width - crown - 1, top, top);
    piece.carve(x, crown - 1, top + 1, top + 1);
  },
];

function approach(piece: Piece, top: number): void {
  const way = piece.between(0, 2);
  if (way === 0) return void piece.stairs(Math.max(1, top - 1), 'up');
  if (top <= piece.up(0.75)) return;
  const width = piece.between(1, 3);
  const x = piece.walk(width + way);
  if (way === 1) piece.wall(x, width, 1, Math.ceil(top / 2));
  else piece.slab(x, width, Math.min(piece.storey, top - 1));
}

/** A road on piers, with spans that have fallen. What is left of them may lie lower, and hold coins. */
export const bridges: Idea = (piece, turn) => {
  const { step, partner } = turn;
  const { figure } = piece.setting.manner;
  const span = SPANS[figure % SPANS.length];
  const pier = span === SPANS[2] ? 2 : 1 + (figure % 2);
  const peril = perilFor(piece, { ...turn, peril: 'hole' });
  const count = step === SAFE ? piece.between(1, 2) : piece.between(2, 3) + Number(step >= VARIED);
  const fallen = step === SAFE ? -1 : piece.between(1, count - 1);
  const below = (width: number): number => (peril ? piece.pit(width, peril) : piece.walk(width));
  let top = Math.min(piece.room - 2, piece.between(piece.passage + 1, piece.passage + 3));
  approach(piece, top);
  let from = piece.walk(pier);
  piece.wall(from, pier, peril ? 1 : piece.passage + 1, top);
  for (let k = 0; k < count; k++) {
    const isFallen = k === fallen || (k > 0 && k !== fallen + 1 && piece.chance(0.15 * step));
    if (isFallen) {
      piece.guard(from, piece.x - from, 0.4 + step / 3, top + 1);
      const next = Math.max(2, Math.min(piece.room - 2, top + piece.between(-2, 2)));
      const gap = piece.across(shareFor(piece, turn), Math.max(0, next - top));
      piece.hint(below(gap), gap, top, next);
      if (partner && k === fallen) {
        partner.lay(piece, partner.widths[0], next, below);
        below(piece.across(shareFor(piece, turn)));
      } else if (next > 3 && next - 1 <= piece.profile.height && piece.chance(0.4)) {
        piece.slab(piece.x - 2, 2, 1);
        piece.prize(piece.x - 2, 2, 1);
      }
      top = next;
      from = piece.x;
    } else {
      const bay = piece.between(3, 4) + (figure % 4);
      span(piece, below(bay), bay, top);
    }
    piece.wall(piece.walk(pier), pier, peril ? 1 : piece.passage + 1, top);
  }
  if (step >= EARNEST) piece.guard(from, piece.x - from, 1, top + 1);
  else if (piece.chance(0.5)) piece.guard(from, piece.x - from, 1.5);
  if (peril && piece.setting.aim > piece.level) piece.rise(top);
  piece.walk(2);
};

/** Planks that sag between two banks, some of which have dropped out. */
export const ropeBridge: Idea = (piece, turn) => {
  const { step } = turn;
  const peril = perilFor(piece, { ...turn, peril: 'hole' });
  const bank = Math.min(piece.room - 2, piece.between(3, 4));
  if (piece.level < bank) slope(piece, bank - piece.level);
  const width = piece.between(9, 12) + 4 * step;
  const x = peril ? piece.pit(width, peril) : piece.walk(width, -piece.passage - 2);
  const sag = peril ? piece.habit(0, 0, 2) : 1;
  const heightAt = (k: number): number => -Math.round(sag * Math.sin((Math.PI * (k + 0.5)) / width));
  for (let k = 0, planks = piece.between(2, 4); k < width; planks = piece.between(2, 8 - step)) {
    const length = width - k - planks < 3 ? width - k : planks;
    const height = k === 0 || k + length === width ? 0 : heightAt(k + (length >> 1));
    piece.wall(x + k, length, height, height, 'brick');
    if (length > 4 && step > SAFE) piece.guard(x + k, length - 1, 1);
    const gap = Math.min(piece.across(shareFor(piece, turn) - 0.1, 1), width - k - length - 1);
    piece.hint(x + k + length, gap, heightAt(k + length));
    k += length + Math.max(0, gap);
  }
  if (!peril) piece.prize(x + width - 3, 2, -piece.passage - 2);
  piece.walk(2);
};

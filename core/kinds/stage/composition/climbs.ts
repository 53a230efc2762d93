import type { Piece } from './piece.ts';

// Ladders and springs both lead higher than a jump. Each of these uses that in another way.

export type WayUp = 'ladder' | 'spring';

/** A height that is too much for a jump, and the ladder or spring for it, which ends where the cursor then is. */
export function layWayUp(piece: Piece, way: WayUp): number {
  const { height } = piece.profile;
  const rise = Math.min(
    piece.room - 1,
    height + piece.between(1, way === 'spring' ? Math.max(1, height - 1) : 3),
  );
  const x = piece.walk(way === 'spring' ? 4 : 2) + 1;
  if (way === 'ladder') piece.elements.push({ type: 'ladder', x, height: rise });
  else piece.put('spring', x);
  if (way === 'spring' && piece.random.chance(0.5)) piece.coins(x, 1, rise);
  return rise;
}

/** A cliff, with steps down its far side. */
export function cliff(piece: Piece, way: WayUp): void {
  const rise = layWayUp(piece, way);
  piece.rise(rise);
  const width = piece.between(3, 6);
  piece.coins(piece.walk(width) + 1, width - 2, 0);
  for (let left = rise; left > 0;) {
    const drop = Math.min(left, piece.between(1, 3));
    piece.rise(-drop);
    piece.walk(piece.between(2, 3));
    left -= drop;
  }
}

/** A high gallery with the coins, over a low road with a pack and a pit. */
export function gallery(piece: Piece, way: WayUp): void {
  const rise = layWayUp(piece, way);
  const width = piece.between(6, 8);
  const gap = piece.across(0.6);
  const x = piece.walk(width + 1);
  piece.float('ledge', x, width, rise);
  piece.put('enemy', x + width - 3, rise);
  piece.pack(x + 2, 2);
  piece.hole(piece.across(0.7));
  const far = piece.between(3, 5);
  piece.float('ledge', x + width + gap, far, rise - piece.between(0, 1));
  piece.coins(x + width + gap, far, rise);
  piece.walk(far);
}

/** Stacks with pits between them, each reached from the last, and a guard on the widest. */
export function stacks(piece: Piece, way: WayUp, count: number): void {
  const base = piece.level;
  piece.rise(layWayUp(piece, way));
  piece.walk(piece.between(2, 3));
  for (let k = 0; k < count; k++) {
    const gap = piece.across(0.6 + (0.4 * k) / count);
    const x = piece.hole(gap);
    if (k % 2 === 0) piece.arc(x, gap);
    piece.rise(Math.max(base - piece.level, k % 2 === 0 ? -piece.between(2, 3) : 1));
    const isGuarded = k === count - 1;
    const top = piece.walk(isGuarded ? 7 : piece.between(2, 4));
    if (isGuarded) piece.put('enemy', top + 4);
  }
  piece.level = base;
  piece.walk(2);
}

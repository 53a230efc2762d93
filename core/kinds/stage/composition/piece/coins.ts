import type { Piece } from './piece.ts';

// Coins, in the shapes that an act keeps to. Heights are those of the floor from which they are taken.

/** A row with the act's spacing, centred on these columns. */
export function coinRow(piece: Piece, x: number, width: number, height: number, isPrize = false): void {
  const spacing = width > 4 ? piece.manner.coins.spacing : 1;
  const length = spacing > 1 ? 1 : width;
  for (let k = ((width - 1) % spacing) >> 1; k < width; k += Math.max(spacing, length)) {
    const coins = piece.coins(x + k, length, height);
    if (coins && isPrize) piece.prizes.add(coins);
  }
}

/** The pay for a detour or a risk, centred on these columns. It grows with the stakes, up to `rows` high. */
export function prize(
  piece: Piece,
  x: number,
  width: number,
  height: number,
  stakes: number,
  rows = piece.profile.height,
): void {
  const { coins } = piece.manner;
  const wanted = Math.round(coins.spacing * coins.width * (0.9 + 0.6 * stakes));
  let inset = width > wanted + 1 ? (width - wanted) >> 1 : Number(width > 3 && coins.lift > 0);
  // Over a guard's head, they are the pay for jumping it.
  if (piece.has('enemy', x, width, height)) return coinRow(piece, x + inset, width - 2 * inset, height + 2);
  const heap = Math.min(rows, stakes < 0.45 ? 1 : coins.rows);
  const lift = heap + coins.lift < rows && height + heap + coins.lift <= piece.room ? coins.lift : 0;
  for (let row = 0; row < heap; row++, inset += width > 2 ? coins.taper : 0)
    if (row === 0 || width - 2 * inset > 1)
      coinRow(piece, x + inset, width - 2 * inset, height + lift + row, row === 0);
}

/** A room full of coins. */
export function hoard(piece: Piece, x: number, width: number, height: number, rows: number): void {
  for (let row = 0; row < Math.min(rows, piece.profile.height); row++) {
    const coins = piece.coins(x, width, height + row);
    if (coins && row === 0) piece.prizes.add(coins);
  }
}

/** The act's emblem, in the air over this column. */
export function emblem(piece: Piece, middle: number, height: number): void {
  const { emblem: rows } = piece.manner.coins;
  if (height + rows.length > piece.room + 1 || rows.length > piece.profile.height) return;
  const lift = Number(rows.length < piece.profile.height && height + rows.length <= piece.room);
  for (const [row, { reach, isHollow }] of rows.entries())
    if (isHollow && reach > 0)
      for (const side of [-1, 1]) piece.coins(middle + side * reach, 1, height + lift + row);
    else piece.coins(middle - reach, 2 * reach + 1, height + lift + row);
}

/** Coins along a jump over these columns: its arc, or only its crown, or its fall to a landing far below. */
export function markJump(piece: Piece, x: number, width: number, from: number, to = from): void {
  const lift = Math.min(2, piece.profile.height - 1);
  const { marksArcs } = piece.manner.coins;
  if (from - to > 3) {
    const fall = Math.min(from - to - 1, 6);
    for (let down = 0; down < fall; down++)
      piece.coins(x + (marksArcs ? Math.floor(1.2 * Math.sqrt(2 * down)) : 1), 1, from - down);
  } else if (from !== to || !marksArcs || width < 3) {
    const inset = Number(width > 3);
    piece.coins(x + inset, width - 2 * inset, Math.max(from + lift, to + 1));
  } else piece.coins(x, width, from + lift, Number(lift > 1));
}

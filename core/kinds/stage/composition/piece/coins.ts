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
  const inset = width > wanted + 1 ? (width - wanted) >> 1 : Number(width > 3 && coins.lift > 0);
  // Over a guard's head, they are the pay for jumping it.
  if (piece.has('enemy', x, width, height)) return coinRow(piece, x + inset, width - 2 * inset, height + 2);
  // A narrow perch pays in height what it lacks in width.
  const heap = Math.min(rows, Math.max(stakes < 0.45 ? 1 : coins.rows, 4 - width));
  const lift = heap + coins.lift < rows && height + heap + coins.lift <= piece.room ? coins.lift : 0;
  for (let row = 0; row < heap; row++)
    coinRow(piece, x + inset, width - 2 * inset, height + lift + row, row === 0);
}

/** A room full of coins. */
export function hoard(piece: Piece, x: number, width: number, height: number, rows: number): void {
  // The large ones come late.
  const most = Math.min(
    piece.profile.height,
    Math.max(5 - width, Math.floor(1.5 + 4 * piece.setting.progress)),
  );
  for (let row = 0; row < Math.min(rows, most); row++) {
    const coins = piece.coins(x, width, height + row);
    if (coins && row === 0) piece.prizes.add(coins);
  }
}

/** Coins along the arc of a jump over these columns, from the take-off to the landing. */
export function markJump(piece: Piece, x: number, width: number, from: number, to = from): void {
  const { height } = piece.profile;
  const apex = Math.min(
    from + height,
    Math.max(from + height - 1 - Math.floor((from - to) / 2), from + 1, to + 1),
  );
  const [up, down] = [from, to].map((end) => Math.sqrt(Math.max(0, apex - end)));
  if (apex > piece.room + 1) return;
  for (let k = 0; k < width + 2; k++) {
    const fromApex = ((k + 0.5) / (width + 2)) * (up + down) - up;
    piece.coins(x - 1 + k, 1, Math.round(apex - fromApex ** 2));
  }
}

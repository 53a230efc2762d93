import type { Manner } from './manner.ts';
import type { Piece } from './piece.ts';
import type { Column } from './terrain.ts';

/** The rows that a roof leaves above a player's head, for jumping. */
const HEADROOM = 3;
/** In columns. */
const NOTCH = 2;
const BREAK = 10;

/** Closes a piece from above, as low as its jumps allow. It is proven so, and evened out afterwards. */
export function roofOver(piece: Piece): void {
  const { ceiling, columns, level, profile, manner } = piece;
  const near = Math.ceil(profile.distance / 2) + 1;
  const thinnest = ceiling - manner.roof.rows + 1;
  const undersides = columns.map((_, x) => {
    const isLeap = columns.slice(Math.max(0, x - near), x + near + 1).some(({ peril }) => peril);
    const headroom = isLeap ? profile.height : Math.min(HEADROOM, profile.height);
    const needed = Math.max(
      piece.highest(x - near, 2 * near + 1) + profile.bodyHeight + headroom + 1,
      piece.highestCoin(x - 2, 5) + 2,
    );
    return piece.needsAbilities ? thinnest : Math.min(thinnest, needed);
  });
  for (const [x, underside] of undersides.entries()) {
    if (piece.isSolid(x, ceiling)) continue;
    columns[x].slack = [level + underside, level + thinnest];
    piece.wall(x, 1, underside, ceiling);
  }
}

/** Raises a roof until it keeps to the act's tiers and slopes, and has no dip that is too short to be meant. */
export function evenRoof(columns: readonly Column[], { roof }: Manner, rows: number): void {
  const top = rows - roof.rows + 1;
  const tiered = columns.map(({ slack }) =>
    slack ? top - roof.tier * Math.floor((top - slack[0]) / roof.tier) : 0,
  );
  const highest = (from: number, to: number): number => Math.max(...tiered.slice(Math.max(0, from), to + 1));
  const closed = tiered.map((_, x) =>
    Math.min(...Array.from({ length: roof.span }, (_one, k) => highest(x - k, x - k + roof.span - 1))),
  );
  const sloped = [...closed];
  for (let x = 1; x < sloped.length && roof.run > 0; x++)
    sloped[x] = Math.max(sloped[x], sloped[x - 1] - 1 / roof.run);
  for (let x = sloped.length - 2; x >= 0 && roof.run > 0; x--)
    sloped[x] = Math.max(sloped[x], sloped[x + 1] - 1 / roof.run);
  // A short break between two roofs that were built on purpose stays low.
  const isBetween = (x: number): boolean =>
    [columns.slice(Math.max(0, x - BREAK), x), columns.slice(x, x + BREAK)].every((near) =>
      near.some(({ slack, walls }) => !slack && walls[rows]),
    );
  for (const [x, { slack, walls }] of columns.entries())
    if (slack && !isBetween(x)) walls.fill(undefined, slack[0], Math.min(slack[1], Math.floor(sloped[x])));
  closeNotches(columns, rows);
}

/** Where two pieces meet, their roofs can leave a notch or a tooth that is too narrow to be meant. */
function closeNotches(columns: readonly Column[], rows: number): void {
  const undersides = columns.map(({ walls }) => {
    let row = rows + 1;
    while (walls[row - 1]) row--;
    return row;
  });
  for (let width = 1; width <= NOTCH; width++)
    for (let x = 1; x + width < columns.length; x++) {
      const sides = [undersides[x - 1], undersides[x + width]];
      const inside = undersides.slice(x, x + width);
      const isNotch = Math.min(...inside) > Math.max(...sides);
      const isTooth =
        Math.max(...inside) < Math.min(...sides) && columns.slice(x, x + width).every(({ slack }) => slack);
      const row = isNotch ? Math.max(...sides) : Math.min(...sides);
      if ((!isNotch && !isTooth) || row > rows) continue;
      for (let k = x; k < x + width; k++) {
        const { walls } = columns[k];
        walls.length = rows + 1;
        walls.fill(undefined, undersides[k], row).fill(columns[x - 1].walls[rows], row);
        undersides[k] = row;
      }
    }
}

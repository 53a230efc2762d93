import { coinRow, hoard } from './coins.ts';
import type { Piece } from './piece.ts';

/** In columns. */
const SHORTEST = 7;
const LONGEST = 30;

/** Cuts a way into the thickest ground of a piece: right through it if that is short enough, or else to a room. */
export function addCave(piece: Piece, stakes: number): void {
  const { columns, level, manner } = piece;
  const rows = piece.passage + Number(piece.passage + 1 < piece.profile.height && manner.roof.rows > 1);
  const groundAt = (x: number): number =>
    x in columns && !columns[x].peril ? columns[x].ground - level : -Infinity;
  const caves = [...columns.keys()].flatMap((mouth) =>
    [-1, 1].flatMap((side) => {
      const floor = groundAt(mouth);
      let length = 0;
      while (floor > -Infinity && groundAt(mouth + side * (length + 1)) > floor) length++;
      const inside = Array.from({ length }, (_, k) => mouth + side * (k + 1));
      const covered = inside.filter((x) => groundAt(x) > floor + rows);
      const isWhole = Math.abs((covered.at(-1) ?? 0) - covered[0]) === covered.length - 1;
      const isBuiltOn = piece.things.some(
        ({ type, x }) =>
          inside.includes(x) && ((type !== 'coin' && type !== 'enemy') || !covered.includes(x)),
      );
      const isDeep = covered.length >= SHORTEST && Math.abs(covered[0] - mouth) < 5;
      return isDeep && isWhole && !isBuiltOn
        ? [{ floor, inside, covered, beyond: groundAt(mouth + side * (length + 1)) }]
        : [];
    }),
  );
  if (caves.length === 0) return;
  const { floor, inside, covered, beyond } = piece.random.pick(caves);
  const isThrough = beyond > -Infinity && inside.length <= LONGEST && piece.chance(0.6);
  const cut = isThrough
    ? inside
    : inside.slice(0, inside.indexOf(covered[Math.min(covered.length - 3, piece.between(6, 16))]) + 1);
  const far = isThrough ? covered.slice(1, -1) : cut.slice(-manner.coins.width - 1);
  const x = Math.min(...far);
  const width = far.length;
  const height = Math.min(rows + 2, Math.min(...far.map(groundAt)) - floor - 2);
  piece.carve(Math.min(...cut), cut.length, floor + 1, floor + rows);
  if (isThrough) return coinRow(piece, x, width, floor, true);
  piece.carve(x, width, floor + 1, floor + height);
  hoard(piece, x + 1, width - 2, floor, Math.max(rows, height) - 1 - Number(stakes < 0.5 && height > 2));
}

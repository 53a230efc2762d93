import type { Piece } from './piece.ts';

/** Fills the air that masonry has closed in on all sides. */
export function fillSealed(piece: Piece): void {
  const { columns, level, ceiling } = piece;
  const rows = level + ceiling + 1;
  const isAir = (x: number, row: number): boolean =>
    row >= 0 &&
    row < rows &&
    x in columns &&
    (columns[x].built[row] === 'slab' || !piece.isSolid(x, row - level));
  const open = new Set<number>();
  const reach = (x: number, row: number): unknown => isAir(x, row) && open.add(x * rows + row);
  for (let row = 0; row < rows; row++) for (const x of [0, piece.x - 1]) reach(x, row);
  for (const [x, { peril }] of columns.entries()) reach(x, peril === 'hole' ? 0 : rows - 1);
  for (const at of open) {
    const x = Math.floor(at / rows);
    for (const side of [-1, 1]) {
      reach(x + side, at % rows);
      reach(x, (at % rows) + side);
    }
  }
  for (const [x, column] of columns.entries())
    for (let row = 1; row < rows; row++)
      if (!piece.isSolid(x, row - level) && !open.has(x * rows + row)) {
        if (row <= column.ground + 1) column.peril = undefined;
        piece.wall(x, 1, row - level, row - level, column.walls[row - 1] ?? piece.material);
      }
}

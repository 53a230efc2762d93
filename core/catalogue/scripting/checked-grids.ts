import { InputError } from '../../base/errors.ts';
import { fromRows as gridOf, type Grid } from '../../base/grid/grid.ts';
import type { Genre } from '../../model/genre.ts';
import { evaluate as evaluateGrid, type Evaluation } from '../../scoring/evaluate.ts';

// Our own callers hold checked documents and run every frame. Other programs' maps are checked here.

export function fromRows(rows: readonly string[]): Grid {
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== 'string'))
    throw new InputError('The rows of a map must be a list of strings.');
  if (!rows[0]) throw new InputError('A map needs at least one row, with at least one tile.');
  for (const [y, row] of rows.entries()) {
    const foreign = row.search(/[\u0080-\uffff]/);
    if (foreign >= 0)
      throw new InputError(`Row ${y + 1}, column ${foreign + 1}: a tile's symbol must be plain ASCII.`);
    if (row.length !== rows[0].length)
      throw new InputError(`Row ${y + 1} has ${row.length} tiles, but the first row has ${rows[0].length}.`);
  }
  return gridOf(rows);
}

export function evaluate(genre: Genre, grid: Grid): Evaluation {
  const { width, height, cells } = grid;
  if (!(cells?.length > 0) || cells.length !== width * height)
    throw new InputError(
      'The grid needs one cell for each tile of its width and height. Make it with fromRows.',
    );
  return evaluateGrid(genre, grid);
}

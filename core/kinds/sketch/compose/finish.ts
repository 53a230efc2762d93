import { withCells } from '../../../base/grid/grid.ts';
import { makeSymmetric } from '../../../base/grid/symmetry.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { scorerFor } from '../../../scoring/evaluate.ts';
import type { SketchSetup } from '../problem/setup.ts';
import { joinUp } from '../search/join-up.ts';
import { repairCounts, type CountRange } from '../search/limits.ts';
import { repairRules } from '../search/repair-rules.ts';

/** Fits a composer's map, in place, to what the designer asked for: symmetry, frozen tiles, counts and rules. */
export function finishComposition(
  setup: SketchSetup,
  counts: readonly CountRange[],
  cells: Uint8Array,
  context: SearchContext,
): void {
  const { frozen, start, twins, turn, sealed } = setup;
  if (twins) makeSymmetric(cells, twins, undefined, turn);
  context.checkpoint();
  for (let index = 0; index < cells.length; index++) if (frozen[index]) cells[index] = start[index];
  context.checkpoint();
  joinUp(setup, cells, sealed, context.checkpoint);
  const present = scorerFor(setup.genre, withCells(setup, cells)).counts;
  const wrong = counts.filter(({ code, least, most }) => present[code] < least || present[code] > most);
  repairCounts({ ...setup, counts: wrong }, cells, context.random);
  context.checkpoint();
  repairRules(setup, cells, context);
  joinUp(setup, cells, sealed, context.checkpoint);
}

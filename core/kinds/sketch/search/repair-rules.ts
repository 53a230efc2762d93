import { withCells } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { scorerFor } from '../../../scoring/evaluate.ts';
import { homeSymbolsOf } from '../../../scoring/missing-tiles.ts';
import { passableTable } from '../../../scoring/rules/checks.ts';
import { shapeWalls, type ShapingOptions } from '../../../scoring/rules/shape-walls.ts';
import { SAFE_ABOVE } from '../../../scoring/scorer.ts';
import { mendLocks } from './repair-locks.ts';
import { faultsOf, moveToNearest, placesOf, type RuledLimits } from './repair-steps.ts';

function clearStart(limits: RuledLimits, cells: Uint8Array, safeStart: number, checkpoint: () => void): void {
  const faults = faultsOf(limits, cells, { safeStart });
  if (faults.length === 0) return;
  const passable = passableTable(limits.genre);
  const homes = placesOf(cells, homeSymbolsOf(limits.genre));
  const near = stepsFrom(limits, homes, (index) => passable[cells[index]] === 1, safeStart);
  for (const fault of faults) {
    checkpoint();
    moveToNearest(limits, cells, fault, (index) => near[index] < 0);
  }
}

function contest(limits: RuledLimits, cells: Uint8Array, contested: string, checkpoint: () => void): void {
  const faults = faultsOf(limits, cells, { contested });
  if (faults.length === 0) return;
  const scorer = scorerFor(limits.genre, withCells(limits, cells));
  const ownership = scorer.ownershipBy(homeSymbolsOf(limits.genre));
  for (const fault of faults) {
    checkpoint();
    moveToNearest(
      limits,
      cells,
      fault,
      (index) => (ownership?.safety(scorer.terrain.slotOf(index)) ?? 1) <= SAFE_ABOVE,
    );
  }
}

/** Changes as little of a map as it can, in place, so that it keeps the rules. What it cannot mend is left to a search. */
export function repairRules(
  limits: RuledLimits,
  cells: Uint8Array,
  context: SearchContext,
  approach?: ShapingOptions['approach'],
): void {
  const { genre, rules, frozen, twins } = limits;
  const { checkpoint } = context;
  shapeWalls(genre, withCells(limits, cells), rules, { frozen, twins, approach, checkpoint });
  if (rules.locksMatter) mendLocks(limits, cells, context);
  if (rules.safeStart) clearStart(limits, cells, rules.safeStart, checkpoint);
  if (rules.contested) contest(limits, cells, rules.contested, checkpoint);
}

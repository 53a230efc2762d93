import { fitFaults } from '../../kit/building/fit.ts';
import { SLOT, type VoxelPlan } from '../../kit/plan.ts';
import { Walkways } from '../../kit/walkways.ts';
import type { BuildingPart } from './parts.ts';
import type { PieceSet } from './pieces/piece-set.ts';

/** Why the character cannot go wherever a raised map's tiles lead, by the rules for volumes. `floors` holds only floors. */
export function raisedMisfits(
  floors: VoxelPlan,
  parts: readonly BuildingPart[],
  { measurements, base }: PieceSet,
): string[] {
  const plan = floors.copy();
  for (const { slot, u, v, direction } of parts)
    if (slot === 'wall') plan.set(u, 0, v, SLOT.wall);
    // A doorway stands in the middle of its tile, and is as good as one at its side.
    else if (slot === 'door') plan.setSide([u >> 1, 0, v >> 1], direction, SLOT.door);
  const faults = fitFaults(plan, new Walkways(plan), [0, 0, 0], measurements, base.closed);
  return [...new Map(faults.map(({ code, message }) => [code, message])).values()];
}

import { countCells, findCells, WALL } from '../../../base/grid/grid.ts';
import { counted } from '../../../base/words.ts';
import { SegmentEvaluator } from './evaluator.ts';
import { countRanges, EXIT, MONSTER, TREASURE, type SegmentSlot } from './frame.ts';

const NAMES = new Map([
  [MONSTER, 'monster'],
  [TREASURE, 'treasure'],
  [EXIT, 'exit'],
]);

export interface SegmentFault {
  /** A sentence. */
  readonly text: string;
  /** The tiles of the segment to mark. */
  readonly tiles: readonly number[];
}

/** What keeps a segment from being feasible, and its fitness all the same. */
export function inspectSegment(
  slot: SegmentSlot,
  cells: Uint8Array,
): { faults: SegmentFault[]; fitness: number } {
  const evaluator = new SegmentEvaluator(slot);
  evaluator.distance(cells);
  const cutOff = findCells(cells, (code, index) => code !== WALL && !evaluator.reaches(index));
  const unguarded = findCells(
    cells,
    (code, index) => (code === TREASURE || code === EXIT) && evaluator.exposed[index] === 1,
  );
  const faults: SegmentFault[] = [];
  if (cutOff.length > 0)
    faults.push({
      text: `${counted(cutOff.length, 'tile is', 'tiles are')} cut off from the rest.`,
      tiles: cutOff,
    });
  if (unguarded.length > 0)
    faults.push({
      text: `${counted(unguarded.length, 'prize')} can be reached from the segment's edge without passing a monster.`,
      tiles: unguarded,
    });
  for (const { code, least, most } of countRanges(slot.type)) {
    const count = countCells(cells, code);
    if (count >= least && count <= most) continue;
    faults.push({
      text: `It has ${counted(count, NAMES.get(code) ?? '')}, and its type asks for ${least === most ? least : `${least} to ${most}`}.`,
      tiles: count > most ? findCells(cells, (other) => other === code) : [],
    });
  }
  return { faults, fitness: evaluator.fitness() };
}

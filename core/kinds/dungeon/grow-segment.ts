import { toRows, WALL, withCells } from '../../base/grid/grid.ts';
import type { Method } from '../../base/job.ts';
import { Random } from '../../base/random.ts';
import type { SearchContext } from '../../base/search/problem.ts';
import { carveSegment } from './carved/carve-segment.ts';
import { SegmentEvaluator } from './segment/evaluator.ts';
import { feasibleStart } from './segment/feasible-start.ts';
import { countRanges, MONSTER, TREASURE, type SegmentSlot } from './segment/frame.ts';
import { optimise } from './segment/optimise.ts';
import { paperSearch, type PaperProblem } from './segment/paper-search.ts';
import type { SegmentStyle } from './style-names.ts';

export interface SegmentRequest extends SegmentSlot {
  readonly style: SegmentStyle;
  /** The paper's search knows no styles, so it is used for `pure` segments only. */
  readonly method: Method;
  readonly seed: number;
  /** The border tiles that a drawn segment opens, to meet its neighbours. */
  readonly openings: readonly number[];
}

export interface GrownSegment {
  /** In the symbols of the `segment` genre. */
  readonly rows: string[];
  readonly fitness: number;
  readonly style: SegmentStyle;
}

export function paperProblem(evaluator: SegmentEvaluator): PaperProblem {
  const { width, height, frozen, cells } = evaluator.frame;
  return {
    width,
    height,
    frozen,
    blank: cells,
    counts: countRanges(evaluator.slot.type),
    flips: [{ codes: [MONSTER, TREASURE, WALL], chance: 0.05 }],
    judge: (genome) => evaluator.judge(genome),
  };
}

function search(
  evaluator: SegmentEvaluator,
  { style, method, openings }: SegmentRequest,
  context: SearchContext,
): Uint8Array {
  if (style !== 'pure') return carveSegment(evaluator, style, openings, context);
  if (method === 'default') return optimise(evaluator, context);
  const start = feasibleStart(evaluator, context);
  return paperSearch(paperProblem(evaluator), context, () => start);
}

/** A feasible segment with its pockets filled. Throws if the slot is too small. */
export function growSegment(request: SegmentRequest, checkpoint: () => void): GrownSegment {
  const evaluator = new SegmentEvaluator(request);
  const { fitness } = evaluator.judge(
    search(evaluator, request, { random: new Random(request.seed), checkpoint }),
  );
  return { rows: toRows(withCells(request.size, evaluator.filled)), fitness, style: request.style };
}

import { toRows, WALL, withCells } from '../../base/grid/grid.ts';
import type { Method } from '../../base/job.ts';
import { Random } from '../../base/random.ts';
import type { SearchContext } from '../../base/search/problem.ts';
import { drawSegment } from './drawn/draw.ts';
import { paperSearch, type PaperProblem } from './paper-search.ts';
import { foothold } from './segment/foothold.ts';
import { countRanges, MONSTER, TREASURE, type Slot } from './segment/frame.ts';
import { SegmentJudge } from './segment/judge.ts';
import { optimise } from './segment/optimise.ts';
import type { SegmentStyle } from './style-names.ts';

export interface SegmentOrder extends Slot {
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

export function paperProblem(judge: SegmentJudge): PaperProblem {
  const { width, height, frozen, cells } = judge.frame;
  return {
    width,
    height,
    frozen,
    blank: cells,
    counts: countRanges(judge.slot.type),
    flips: [{ codes: [MONSTER, TREASURE, WALL], chance: 0.05 }],
    judge: (genome) => judge.judge(genome),
  };
}

function search(
  judge: SegmentJudge,
  { style, method, openings }: SegmentOrder,
  context: SearchContext,
): Uint8Array {
  if (style !== 'pure') return drawSegment(judge, style, openings, context);
  if (method === 'default') return optimise(judge, context);
  const start = foothold(judge, context);
  return paperSearch(paperProblem(judge), context, () => start);
}

/** A feasible segment with its pockets filled. Throws if the slot is too small. */
export function growSegment(order: SegmentOrder, checkpoint: () => void): GrownSegment {
  const judge = new SegmentJudge(order);
  const { fitness } = judge.judge(search(judge, order, { random: new Random(order.seed), checkpoint }));
  return { rows: toRows(withCells(order.size, judge.filled)), fitness, style: order.style };
}

import type { Refusal } from '../../../core/kinds/level/refusal.ts';
import type { Marks } from '../../../core/kinds/mission/drawing/figure.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import { marking } from '../../canvas/graph/marks.ts';

/** The tasks and ways of a mission that are at fault. */
export function refusalMarks(
  { edges }: Mission,
  { tasks, ways = [] }: Pick<Refusal, 'tasks' | 'ways'>,
): Marks {
  const marked = [...edges.keys()].filter((edge) =>
    ways.some((way) => way.includes(edges[edge].from) && way.includes(edges[edge].to)),
  );
  return {
    nodes: new Map(marking(tasks, { tone: 'bad', badge: '!' })),
    edges: new Map(marking(marked, { tone: 'bad' })),
  };
}

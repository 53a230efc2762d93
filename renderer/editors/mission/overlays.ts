import type { MissionReport, Witness } from '../../../core/kinds/mission/analysis/report.ts';
import { differenceOf } from '../../../core/kinds/mission/difference.ts';
import type { GraphDrawing, Mark, Marks } from '../../../core/kinds/mission/drawing/figure.ts';
import { boxOf, itemWords, overlaps } from '../../../core/kinds/mission/drawing/geometry.ts';
import { taskNames, type Mission } from '../../../core/kinds/mission/mission.ts';
import { Play, rulesOf } from '../../../core/kinds/mission/play.ts';
import { marking } from '../../canvas/graph/marks.ts';

/** What the canvas shows, and a sentence on how to read it. */
export interface MissionOverlay {
  readonly drawing?: GraphDrawing;
  readonly marks: Marks;
  readonly legend?: string;
  /** It has so little in common with the mission that the view may as well move. */
  readonly isOverhaul?: boolean;
}

const GONE: Mark = { tone: 'bad', faded: true };

/** The later mission, with the earlier one's lost tasks and edges faint behind it unless most of it is lost. */
export function differenceOverlay(before: Mission, after: Mission): MissionOverlay {
  const { added, removed, changed, addedEdges, removedEdges } = differenceOf(before, after);
  const isOverhaul = 2 * removed.length > before.nodes.length;
  const boxes = after.nodes.map((node) => boxOf(node));
  const ghosts = isOverhaul
    ? []
    : before.nodes.filter(
        (node) => removed.includes(node.id) && !boxes.some((box) => overlaps(box, boxOf(node), -20)),
      );
  const nodes = [...ghosts, ...after.nodes];
  const shown = new Set(nodes.map(({ id }) => id));
  const lost = isOverhaul
    ? []
    : removedEdges.map((at) => before.edges[at]).filter(({ from, to }) => shown.has(from) && shown.has(to));
  return {
    isOverhaul,
    drawing: { ...after, nodes, edges: [...after.edges, ...lost] },
    marks: {
      nodes: new Map([
        ...marking(added, { tone: 'good', badge: '+' }),
        ...marking(changed, { tone: 'warn', badge: '~' }),
        ...marking(removed, { ...GONE, badge: '−' }),
      ]),
      edges: new Map([
        ...marking(addedEdges, { tone: 'good' }),
        ...marking(
          lost.map((_, at) => after.edges.length + at),
          GONE,
        ),
      ]),
    },
    legend: isOverhaul
      ? 'Preview: green is new, and only the unmarked tasks stay.'
      : 'Preview: green is new, yellow changes, and faint red goes.',
  };
}

/** The tasks at fault, or those of one fault with the rest faded. */
export function faultOverlay(
  mission: Mission,
  report: MissionReport | null,
  pointed: number | null,
): MissionOverlay {
  const fault = report?.faults[pointed ?? -1];
  const dimmed = fault ? mission.nodes.map(({ id }) => id) : (report?.unreachable ?? []);
  const involved = (fault ? [fault] : (report?.faults ?? [])).map(({ nodes }) => nodes);
  return {
    marks: {
      nodes: new Map([
        ...marking(involved.length > 0 ? dimmed : [], { faded: true }),
        ...marking(involved.flat(), { tone: 'warn' }),
        ...marking(
          involved.map(([first]) => first),
          { tone: 'bad', badge: '!' },
        ),
      ]),
    },
  };
}

/** Play up to one step of a witness: tasks done are numbered, open ones plain, and the others faded. */
export function witnessOverlay(
  mission: Mission,
  report: MissionReport,
  { order, outcome }: Witness,
  step: number,
): MissionOverlay {
  const rules = rulesOf(mission);
  const play = new Play(rules);
  const done = order.slice(0, step + 1);
  for (const id of done.slice(1)) play.take(rules.index.get(id) ?? 0);
  const isLast = done.length === order.length;
  const fault = isLast && outcome === 'strands' ? report.faults[0] : null;
  const nodes = new Map<string, Mark>([
    ...mission.nodes.map(({ id }, task): [string, Mark] => [id, { faded: !play.canDo(task) }]),
    ...marking(fault?.nodes ?? [], { tone: 'warn' }),
    ...done.map((id, at): [string, Mark] => [
      id,
      { badge: `${at + 1}`, tone: at < done.length - 1 ? 'good' : fault ? 'bad' : 'accent' },
    ]),
  ]);
  const walked = [...mission.edges.keys()].filter((at) => {
    const { from, to, kind } = mission.edges[at];
    return kind !== 'inhibit' && done.includes(from) && done.includes(to);
  });
  const held = itemWords(
    rules.items.flatMap((item, at) => Array.from({ length: play.held[at] }, () => item)),
  );
  const name = taskNames(mission)[play.order[play.order.length - 1]];
  const state = fault
    ? `Stranded. ${fault.message}`
    : isLast
      ? 'The goal is reached.'
      : `The player holds ${held || 'nothing'}.`;
  return {
    marks: { nodes, edges: new Map(marking(walked, { tone: 'good' })) },
    legend: `${done.length} of ${order.length}: ${name}. ${state}`,
  };
}

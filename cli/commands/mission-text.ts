import { itemWords } from '../../core/kinds/mission/drawing/geometry.ts';
import { labelOf, type Mission, type MissionEdge } from '../../core/kinds/mission/mission.ts';
import { ITEM_FIELDS } from '../../core/kinds/mission/symbols.ts';
import { table } from '../output.ts';

function arrow({ kind, twoWay, to }: MissionEdge): string {
  if (kind === 'weak') return `${twoWay ? '↔' : '→'} ${to}`;
  return `${kind === 'strong' ? 'before' : 'closes'} ${to}${twoWay ? ' (and back)' : ''}`;
}

/** One line for each task: its id, its name, where it leads and its items. */
export function missionText({ nodes, edges }: Mission): string {
  const leaving = Map.groupBy(edges, ({ from }) => from);
  return table(
    nodes.map((node) => [
      `  ${node.id}`,
      labelOf(node),
      (leaving.get(node.id) ?? []).map(arrow).join('  '),
      ITEM_FIELDS.flatMap((field) =>
        node[field]?.length ? [`${field} ${itemWords(node[field])}`] : [],
      ).join('; '),
    ]),
  );
}

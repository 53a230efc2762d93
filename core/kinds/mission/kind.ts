import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { graphThumbnail } from './drawing/thumbnail.ts';
import { missionHandWork } from './hand-work.ts';
import { missionSchema, type Graph, type Mission } from './mission.ts';
import { itemsOf } from './symbols.ts';

/** A graph without its positions and pins. Labels count, since a level names its rooms by them. */
export function graphEssence({ nodes, edges }: Graph): Graph {
  return {
    nodes: nodes.map((node) => ({
      id: node.id,
      symbol: node.symbol,
      ...(node.label && { label: node.label }),
      ...itemsOf(node),
    })),
    edges: edges.map(({ from, to, kind, twoWay = false }) => ({ from, to, kind, twoWay })),
  };
}

export const missionKind: DocumentKind<Mission> = {
  schema: missionSchema,
  summary: ({ nodes }) => `Mission · ${counted(nodes.length, 'task')}`,
  thumbnail: graphThumbnail,
  size: ({ nodes }) => nodes.length,
  score: () => null,
  handWork: missionHandWork,
  essence: (mission) => ({ start: mission.start, goal: mission.goal, ...graphEssence(mission) }),
};

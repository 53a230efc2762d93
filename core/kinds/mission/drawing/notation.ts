import type { Rect } from '../../../base/grid/grid.ts';
import type { MissionNode } from '../mission.ts';
import { styleOf, symbolNamed, type SymbolStyle } from '../symbols.ts';
import {
  edgeShapes,
  nodeShapes,
  type FigureShape,
  type GraphDrawing,
  type Inks,
  type Mark,
  type Marks,
} from './figure.ts';
import { boxOf, lettered } from './geometry.ts';
import { positioned } from './layout.ts';
import { routesOf, type EdgeRoute } from './routes.ts';

/** A way to draw graphs. */
export interface Notation {
  /** The drawing with a position for every node. */
  placed<Whole extends GraphDrawing>(drawing: Whole): Whole;
  readonly boxOf: (node: MissionNode) => Rect;
  /** The room to leave round the nodes, for edges that swing out. */
  readonly margin: number;
  routesOf(drawing: GraphDrawing): EdgeRoute[];
  nodeShapes(node: MissionNode, look: SymbolStyle, inks: Inks, mark?: Mark, flag?: string): FigureShape[];
}

/** Each task is a token with its name below, where the designer put it. */
export const TOKENS: Notation = { placed: positioned, boxOf, margin: 12, routesOf, nodeShapes };

/** Everything that shows a graph whose nodes have positions, back to front. */
export function figureOf(
  drawing: GraphDrawing,
  inks: Inks,
  marks: Marks = {},
  notation = TOKENS,
  routes = notation.routesOf(drawing),
): FigureShape[] {
  const { nodes, edges, start, goal, symbols = [] } = lettered(drawing);
  const names = new Set(nodes.map(({ symbol }) => symbol));
  const looks = new Map([...names].map((name) => [name, styleOf(symbolNamed(symbols, name))]));
  return [
    ...edges.flatMap((edge, at) => edgeShapes(edge, routes[at], inks, marks.edges?.get(at))),
    ...nodes.flatMap((node) => {
      const look = looks.get(node.symbol);
      const flag = node.id === start ? 'START' : node.id === goal ? 'GOAL' : undefined;
      return look ? notation.nodeShapes(node, look, inks, marks.nodes?.get(node.id), flag) : [];
    }),
  ];
}

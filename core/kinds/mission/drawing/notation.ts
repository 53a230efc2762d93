import type { Rect } from '../../../base/grid/grid.ts';
import type { MissionNode } from '../mission.ts';
import { lookOf, symbolNamed, type Look } from '../symbols.ts';
import {
  edgeShapes,
  nodeShapes,
  type Drawing,
  type Inks,
  type Mark,
  type Marks,
  type Shape,
} from './figure.ts';
import { boxOf } from './geometry.ts';
import { positioned } from './layout.ts';
import { routesOf, type Route } from './routes.ts';

/** A way to draw graphs. */
export interface Notation {
  /** The drawing with a position for every node. */
  placed<Whole extends Drawing>(drawing: Whole): Whole;
  readonly boxOf: (node: MissionNode) => Rect;
  routesOf(drawing: Drawing): Route[];
  nodeShapes(node: MissionNode, look: Look, inks: Inks, mark?: Mark, flag?: string): Shape[];
}

/** Each task is a token with its name below, where the designer put it. */
export const TOKENS: Notation = { placed: positioned, boxOf, routesOf, nodeShapes };

/** Everything that shows a graph whose nodes have positions, back to front. */
export function figureOf(
  drawing: Drawing,
  inks: Inks,
  marks: Marks = {},
  notation = TOKENS,
  routes = notation.routesOf(drawing),
): Shape[] {
  const { nodes, edges, start, goal, symbols = [] } = drawing;
  const names = new Set(nodes.map(({ symbol }) => symbol));
  const looks = new Map([...names].map((name) => [name, lookOf(symbolNamed(symbols, name))]));
  return [
    ...edges.flatMap((edge, at) => edgeShapes(edge, routes[at], inks, marks.edges?.get(at))),
    ...nodes.flatMap((node) => {
      const look = looks.get(node.symbol);
      const flag = node.id === start ? 'START' : node.id === goal ? 'GOAL' : undefined;
      return look ? notation.nodeShapes(node, look, inks, marks.nodes?.get(node.id), flag) : [];
    }),
  ];
}

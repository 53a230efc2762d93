import {
  bodyPath,
  edgeShapes,
  symbolShapes,
  type FigureShape,
  type Inks,
} from '../../../core/kinds/mission/drawing/figure.ts';
import { centreOf, distanceBetween, NODE_RADIUS } from '../../../core/kinds/mission/drawing/geometry.ts';
import { routesOf } from '../../../core/kinds/mission/drawing/routes.ts';
import type { SymbolStyle } from '../../../core/kinds/mission/symbols.ts';
import { HANDLE_RADIUS, handleOf, type GraphController } from './graph-controller.ts';

/** What the pointer is about to do. `next` is the look of a node that it would add. */
export function gestureShapes(
  controller: GraphController,
  inks: Inks,
  next: SymbolStyle | undefined,
  placing: boolean,
): FigureShape[] {
  const { outline, handled, pointer } = controller;
  if (outline?.kind === 'box') {
    const { x, y, width, height } = outline.area;
    const path = `M${x} ${y}h${width}v${height}h${-width}z`;
    return [
      { path, fill: inks.accent, opacity: 0.12 },
      { path, stroke: inks.accent },
    ];
  }
  if (outline?.kind === 'pull') {
    const { source, target, style } = outline;
    const end = target ? centreOf(target) : outline.to;
    if (!target && distanceBetween(centreOf(source), end) <= 2 * NODE_RADIUS) return [];
    const nodes = [
      { ...source, id: 'a' },
      { id: 'b', symbol: '', ...end },
    ];
    const [route] = routesOf({ nodes, edges: [{ from: 'a', to: 'b', ...style }] });
    const ring = { path: bodyPath(end, NODE_RADIUS + 4), stroke: inks.accent, width: 3 };
    return [
      ...edgeShapes(style, route, inks, { tone: 'accent' }),
      ...(target || !next ? [ring] : symbolShapes(end, next, 0.5)),
    ];
  }
  if (handled) {
    const { x, y } = handleOf(handled);
    return [
      { path: bodyPath({ x, y }, HANDLE_RADIUS), fill: inks.accent, stroke: inks.background, width: 3 },
      { path: `M${x - 1.5} ${y - 3}l3 3-3 3`, stroke: inks.background, width: 1.6 },
    ];
  }
  return placing && pointer && next ? symbolShapes(pointer, next, 0.5) : [];
}

import type { Point } from '../../../base/grid/grid.ts';
import type { Graph, MissionNode } from '../mission.ts';
import {
  captionOf,
  centreOf,
  distanceBetween,
  distanceToSegment,
  LABEL_SIZE,
  LINE_HEIGHT,
  NODE_RADIUS,
  textWidth,
} from './geometry.ts';

/** An edge's line, from rim to rim. */
export type EdgeRoute = readonly Point[];

const RIM = NODE_RADIUS + 3;
const LABEL_DROP = NODE_RADIUS + 13;
const BENDS = [0, 26, -26, 44, -44, 64, -64];
/** The word "start" or "goal" above a node. */
const FLAG = { width: 30, depth: 18 };
const SHORTEST_ROUTE = 20;
const CURVE_STEPS = 16;
/** Past this many pairs of an edge and a node, edges no longer bend around nodes. */
const MOST_PAIRS = 60_000;

function curve(a: Point, b: Point, bend: number): Point[] {
  if (bend === 0) return [a, b];
  const length = distanceBetween(a, b) || 1;
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
    const t = step / CURVE_STEPS;
    const out = (4 * t * (1 - t) * bend) / length;
    return { x: a.x + t * (b.x - a.x) + out * (b.y - a.y), y: a.y + t * (b.y - a.y) - out * (b.x - a.x) };
  });
}

function loop({ x, y }: Point): Point[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / CURVE_STEPS;
    return { x: x - 18 * Math.sin(angle), y: y - 26 + 26 * Math.cos(angle) };
  });
}

/** The line without its first `length`. */
export function trimmed(line: EdgeRoute, length: number): Point[] {
  const next = line.findIndex((point) => distanceBetween(point, line[0]) > length);
  if (next < 1) return [...line];
  const a = line[next - 1];
  const b = line[next];
  const near = distanceBetween(a, line[0]);
  const far = distanceBetween(b, line[0]);
  const t = (length - near) / (far - near);
  return [{ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }, ...line.slice(next)];
}

/** The line without the part inside its first node. One that would pass under the node's words begins beyond them. */
function leaving(line: EdgeRoute, node: MissionNode | undefined, isFlagged: boolean): Point[] {
  const fromRim = trimmed(line, RIM);
  if (!node) return fromRim;
  const across = Math.abs(fromRim[0].x - line[0].x) / RIM;
  const down = (fromRim[0].y - line[0].y) / RIM;
  const caption = captionOf(node);
  const words =
    down > 0
      ? {
          width: Math.max(...caption.map(({ text }) => textWidth(text, LABEL_SIZE))),
          depth: 8 + caption.length * LINE_HEIGHT,
        }
      : isFlagged && FLAG;
  if (!words) return fromRim;
  const enters = (RIM + 2) / Math.abs(down);
  const leaves = Math.min((NODE_RADIUS + words.depth) / Math.abs(down), (words.width / 2 + 3) / across);
  const hasRoom = distanceBetween(line[0], line[line.length - 1]) > leaves + SHORTEST_ROUTE;
  return enters < leaves && hasRoom ? trimmed(line, leaves) : fromRim;
}

export function distanceToRoute(point: Point, route: EdgeRoute): number {
  return Math.min(...route.slice(1).map((end, i) => distanceToSegment(point, route[i], end)));
}

/** Straight lines, bent where a node or another edge of the same pair is in the way. A loose end sticks out. */
export function routesOf({
  nodes,
  edges,
  start,
  goal,
}: Graph & { start?: string; goal?: string }): EdgeRoute[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const centres = new Map(nodes.map((node) => [node.id, centreOf(node)]));
  const obstacles = nodes.length * edges.length <= MOST_PAIRS ? [...centres.values()] : [];
  const taken = new Set<string>();
  const clearOf = (id: string, line: EdgeRoute): Point[] =>
    leaving(line, byId.get(id), id === start || id === goal);
  return edges.map(({ from, to }, at) => {
    const source = centres.get(from);
    const target = centres.get(to);
    const a = source ?? { x: (target?.x ?? 0) - 85, y: target ? target.y - 45 : -70 - 20 * at };
    const b = target ?? { x: a.x + 85, y: a.y - 45 };
    const side = from < to ? 1 : -1;
    const keyOf = (bend: number): string =>
      `${side * bend + 0} ${side > 0 ? from : to}\n${side > 0 ? to : from}`;
    const near = obstacles.filter(
      (point) => point !== a && point !== b && distanceToSegment(point, a, b) < 64 + RIM,
    );
    const clears =
      (drop: number, room: number) =>
      (bend: number): boolean =>
        near.every(({ x, y }) => distanceToRoute({ x, y: y + drop }, curve(a, b, bend)) > room);
    const free = BENDS.filter((bend) => !taken.has(keyOf(bend)));
    const pastNodes = free.filter(clears(0, RIM + 2));
    const bend = pastNodes.slice(0, 3).find(clears(LABEL_DROP, 12)) ?? pastNodes[0] ?? free[0] ?? 0;
    taken.add(keyOf(bend));
    const line = from === to ? loop(a) : curve(a, b, bend);
    // The head comes first, as it is the end that must show.
    return clearOf(from, clearOf(to, line.reverse()).reverse());
  });
}

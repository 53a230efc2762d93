import type { Point } from '../../../base/grid/grid.ts';
import type { Graph, MissionEdge, MissionNode } from '../mission.ts';
import type { MissionSymbol, SymbolStyle } from '../symbols.ts';
import {
  captionOf,
  centreOf,
  distanceBetween,
  LABEL_SIZE,
  LINE_HEIGHT,
  NODE_RADIUS,
  textWidth,
} from './geometry.ts';
import { trimmed, type EdgeRoute } from './routes.ts';

/** What is drawn: a mission, or one side of a rule. */
export interface GraphDrawing extends Graph {
  readonly start?: string;
  readonly goal?: string;
  readonly symbols?: readonly MissionSymbol[];
}

export type Tone = 'accent' | 'good' | 'warn' | 'bad';
export type Inks = Readonly<Record<Tone | 'background' | 'text' | 'muted', string>>;

/** Emphasis on a node or an edge. */
export interface Mark {
  readonly tone?: Tone;
  /** In place of a tone. */
  readonly colour?: string;
  readonly faded?: boolean;
  /** A few characters at a node's corner. */
  readonly badge?: string;
}

export interface Marks {
  /** By id. */
  readonly nodes?: ReadonlyMap<string, Mark>;
  /** By position. */
  readonly edges?: ReadonlyMap<number, Mark>;
}

export interface Outline {
  readonly path: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

/** Centred on its point. */
export interface Lettering extends Point {
  readonly text: string;
  readonly size: number;
  readonly weight: number;
  readonly fill: string;
  /** A rim that keeps it readable over lines. */
  readonly halo?: string;
  readonly opacity?: number;
}

/** The canvas and the SVG writer both draw these, so they cannot differ. */
export type FigureShape = Outline | Lettering;

export const PAPER_INKS: Inks = {
  background: '#ffffff',
  text: '#1d2029',
  muted: '#555c6d',
  accent: '#5529c4',
  good: '#0b6b42',
  warn: '#7a4e00',
  bad: '#ad1f2b',
};

const FADED = 0.28;
const ITEM_TONES = { gives: 'good', needs: 'accent', spends: 'warn' } as const;

const spot = ({ x, y }: Point): string => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
export const polyline = (points: EdgeRoute): string => `M${points.map(spot).join('L')}`;

/** A terminal is a circle, and a non-terminal a square. */
export function bodyPath({ x, y }: Point, radius: number, round = true): string {
  if (round)
    return `M${spot({ x: x - radius, y })}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;
  const half = radius - 2;
  const side = 2 * radius - 16;
  return `M${spot({ x: x - half + 6, y: y - half })}h${side}q6 0 6 6v${side}q0 6-6 6h-${side}q-6 0-6-6v-${side}q0-6 6-6z`;
}

/** The head at the beginning of a route: an arrow, two arrows for a strong edge, or a bar for an inhibiting one. */
function headPath(route: EdgeRoute, kind: MissionEdge['kind']): string {
  const tip = route[0];
  const toward = trimmed(route, 10)[0];
  const length = distanceBetween(tip, toward) || 1;
  const dx = (toward.x - tip.x) / length;
  const dy = (toward.y - tip.y) / length;
  const at = (back: number, aside: number): Point => ({
    x: tip.x + back * dx - aside * dy,
    y: tip.y + back * dy + aside * dx,
  });
  if (kind === 'inhibit') return `${polyline([at(1, 9), at(4, 9), at(4, -9), at(1, -9)])}z`;
  if (kind === 'weak') return `${polyline([at(0, 0), at(10, 4.5), at(10, -4.5)])}z`;
  return [0, 8]
    .map((back) => `${polyline([at(back, 0), at(back + 10, 6.5), at(back + 10, -6.5)])}z`)
    .join('');
}

export function pinShapes(at: Point, inks: Inks): FigureShape[] {
  return [
    { path: bodyPath(at, 8), fill: inks.accent, stroke: inks.background, width: 1.5 },
    {
      path: `M${spot({ x: at.x - 2, y: at.y - 4.5 })}h4v3.5l1.8 2h-3.2v4h-1.2v-4h-3.2l1.8-2z`,
      fill: inks.background,
    },
  ];
}

export function badgeShapes(at: Point, { badge, colour, tone }: Mark, inks: Inks): FigureShape[] {
  if (!badge) return [];
  const size = Math.min(11, (11 * 16) / textWidth(badge, 11));
  return [
    { path: bodyPath(at, 9.5), fill: colour ?? inks[tone ?? 'text'], stroke: inks.background, width: 1.5 },
    { ...at, text: badge, size, weight: 700, fill: inks.background },
  ];
}

export function edgeShapes(
  edge: Omit<MissionEdge, 'from' | 'to'>,
  route: EdgeRoute,
  inks: Inks,
  mark: Mark = {},
): FigureShape[] {
  const { kind, twoWay, pinned } = edge;
  const marked = mark.colour ?? (mark.tone && inks[mark.tone]);
  const colour = marked ?? inks.muted;
  const opacity = mark.faded ? FADED : 1;
  const inset = kind === 'strong' ? 16 : kind === 'weak' ? 8 : 2;
  const path = polyline(trimmed(trimmed(route, twoWay ? inset : 0).reverse(), inset));
  const heads = headPath(route.toReversed(), kind) + (twoWay ? headPath(route, kind) : '');
  const width = (kind === 'strong' ? 5.5 : 1.6) + (marked ? 1.2 : 0);
  const before = route[(route.length - 1) >> 1];
  const after = route[route.length >> 1];
  return [
    { path, stroke: colour, width, opacity, ...(kind === 'inhibit' && { dash: [5, 5] }) },
    ...(kind === 'strong' ? [{ path, stroke: inks.background, width: 2.4 }] : []),
    { path: heads, fill: colour, opacity },
    ...(pinned ? pinShapes({ x: (before.x + after.x) / 2, y: (before.y + after.y) / 2 }, inks) : []),
  ];
}

export function symbolShapes(at: Point, look: SymbolStyle, opacity = 1): FigureShape[] {
  const size = Math.min(14, (14 * (2 * NODE_RADIUS - 7)) / textWidth(look.abbreviation, 14));
  return [
    {
      path: bodyPath(at, NODE_RADIUS, look.terminal),
      fill: look.fill,
      stroke: look.outline,
      width: 2,
      opacity,
    },
    { ...at, text: look.abbreviation, size, weight: 650, fill: look.text, opacity },
  ];
}

export function nodeShapes(
  node: MissionNode,
  look: SymbolStyle,
  inks: Inks,
  mark: Mark = {},
  flag?: string,
): FigureShape[] {
  const { x, y } = centreOf(node);
  const marked = mark.colour ?? (mark.tone && inks[mark.tone]);
  const opacity = mark.faded ? FADED : 1;
  const lettering = { x, halo: inks.background, opacity };
  const shapes: FigureShape[] = symbolShapes({ x, y }, look, opacity);
  if (marked)
    shapes.push({
      path: bodyPath({ x, y }, NODE_RADIUS + 4, look.terminal),
      stroke: marked,
      width: 3,
      opacity,
    });
  captionOf(node).forEach(({ text, field }, line) => {
    const style = field
      ? { size: LABEL_SIZE - 1, fill: inks[ITEM_TONES[field]] }
      : { size: LABEL_SIZE, fill: inks.text };
    shapes.push({ ...lettering, ...style, text, y: y + NODE_RADIUS + 13 + line * LINE_HEIGHT, weight: 450 });
  });
  if (flag)
    shapes.push({
      ...lettering,
      text: flag,
      y: y - NODE_RADIUS - 11,
      size: 9,
      weight: 700,
      fill: inks.muted,
    });
  if (node.pinned) shapes.push(...pinShapes({ x: x + (mark.badge ? -18 : 18), y: y - 16 }, inks));
  return [...shapes, ...badgeShapes({ x: x + 18, y: y - 17 }, mark, inks)];
}

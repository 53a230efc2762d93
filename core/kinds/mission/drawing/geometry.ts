import type { Point, Rect } from '../../../base/grid/grid.ts';
import { groupBy } from '../../../base/group-by.ts';
import { labelOf, taskLetters, type Graph, type MissionNode } from '../mission.ts';
import { ITEM_FIELDS, type ItemField } from '../symbols.ts';

export const NODE_RADIUS = 21;
export const LABEL_SIZE = 12;
export const LINE_HEIGHT = 14;
/** Longer labels are cut short, so that every node fits a box of a known size. */
export const LABEL_WIDTH = 104;
/** Room above a node for the "start" or "goal" flag. */
const HEADROOM = 16;

/** No less than the width of the text in the fonts that we draw with. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text)
    ems += /[ijl.,:' |!]/.test(letter)
      ? 0.32
      : /[mwMW@%]|[^ -ɏ…×−]/u.test(letter)
        ? 1
        : /[A-Z]/.test(letter)
          ? 0.74
          : 0.6;
  return ems * size;
}

function shortened(text: string, ending = ''): string {
  if (textWidth(text + ending, LABEL_SIZE) <= LABEL_WIDTH) return text + ending;
  const letters = [...text].slice(0, 30);
  while (textWidth(`${letters.join('')}…${ending}`, LABEL_SIZE) > LABEL_WIDTH) letters.pop();
  return `${letters.join('')}…${ending}`;
}

/** A mission with its tasks labelled as sentences name them. The nodes of a rule, which has no start, go by number. */
export function lettered<Whole extends Graph & { start?: string }>(drawing: Whole): Whole {
  if (drawing.start === undefined) return drawing;
  const letters = taskLetters(drawing);
  const nodes = drawing.nodes.map((node, at) =>
    letters[at] ? { ...node, label: shortened(labelOf(node), ` ${letters[at]}`) } : node,
  );
  return { ...drawing, nodes };
}

/** "key, bomb × 2". */
export function itemWords(items: readonly string[]): string {
  return [...groupBy(items, (item) => item)]
    .map(([item, { length }]) => (length > 1 ? `${item} × ${length}` : item))
    .join(', ');
}

/** The lines under a node: its name, then its items. */
export function captionOf(node: MissionNode): { text: string; field?: ItemField }[] {
  const items = ITEM_FIELDS.flatMap((field) =>
    node[field]?.length ? [{ text: shortened(`${field} ${itemWords(node[field])}`), field }] : [],
  );
  return [{ text: shortened(labelOf(node)) }, ...items];
}

export function isPlaced({ x, y }: MissionNode): boolean {
  return x !== undefined && y !== undefined;
}

export function centreOf({ x = 0, y = 0 }: MissionNode): Point {
  return { x, y };
}

/** All that is drawn of a node, were its centre at `at`. */
export function boxOf(node: MissionNode, at = centreOf(node)): Rect {
  const caption = captionOf(node);
  const width = Math.max(2 * NODE_RADIUS + 16, ...caption.map(({ text }) => textWidth(text, LABEL_SIZE)));
  const height = HEADROOM + 2 * NODE_RADIUS + 4 + caption.length * LINE_HEIGHT;
  return { x: at.x - width / 2, y: at.y - NODE_RADIUS - HEADROOM, width, height };
}

export function overlaps(a: Rect, b: Rect, gap = 0): boolean {
  return (
    a.x < b.x + b.width + gap &&
    b.x < a.x + a.width + gap &&
    a.y < b.y + b.height + gap &&
    b.y < a.y + a.height + gap
  );
}

export function boundsOf(
  { nodes }: Pick<Graph, 'nodes'>,
  margin = 12,
  measure: (node: MissionNode) => Rect = boxOf,
): Rect {
  const boxes =
    nodes.length > 0 ? nodes.map((node) => measure(node)) : [{ x: -60, y: -40, width: 120, height: 80 }];
  const x = Math.min(...boxes.map((box) => box.x)) - margin;
  const y = Math.min(...boxes.map((box) => box.y)) - margin;
  const right = Math.max(...boxes.map((box) => box.x + box.width)) + margin;
  const bottom = Math.max(...boxes.map((box) => box.y + box.height)) + margin;
  return { x, y, width: right - x, height: bottom - y };
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = Math.max(
    0,
    Math.min(1, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1)),
  );
  return distanceBetween(point, { x: a.x + along * dx, y: a.y + along * dy });
}

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  const turn = (p: Point, q: Point, r: Point): number =>
    (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

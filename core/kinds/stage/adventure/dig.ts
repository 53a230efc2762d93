import { filledGrid, findCells, pointOf, WALL, type Rect } from '../../../base/grid/grid.ts';
import { clipRect } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import type { Element } from '../element.ts';
import type { StageCandidate, StagePlan } from '../game.ts';
import { stamp } from '../own-elements.ts';
import { boxOf, typeIn, type Hallway } from './elements.ts';

const gapAlong = (a: number, aSize: number, b: number, bSize: number): number =>
  Math.max(b - a - aSize, a - b - bSize);
const gapsBetween = (a: Rect, b: Rect): [number, number] => [
  gapAlong(a.x, a.width, b.x, b.width),
  gapAlong(a.y, a.height, b.y, b.height),
];

/** How many tiles must be dug between two boxes. */
export function digging(a: Rect, b: Rect): number {
  const [across, down] = gapsBetween(a, b);
  return across >= 0 && down >= 0 ? across + down + 4 : Math.max(0, across, down);
}

const across = (from: number, to: number, y: number): Hallway => ({
  type: 'hallway',
  x: Math.min(from, to),
  y,
  length: Math.abs(to - from) + 1,
  direction: 'horizontal',
});
const down = (from: number, to: number, x: number): Hallway => ({
  ...across(from, to, Math.min(from, to)),
  x,
  direction: 'vertical',
});

/** One straight hallway where the boxes face each other, and otherwise two that meet at a corner. */
export function join(a: Rect, b: Rect): Hallway[] {
  const [gapX, gapY] = gapsBetween(a, b);
  const middle = (from: number, size: number, other = from, otherSize = size): number =>
    (Math.max(from, other) + Math.min(from + size, other + otherSize) - 1) >> 1;
  const besideX = (box: Rect, other: Rect): number => (other.x > box.x ? box.x + box.width : box.x - 1);
  const besideY = (box: Rect, other: Rect): number => (other.y > box.y ? box.y + box.height : box.y - 1);
  if (gapY < 0) return [across(besideX(a, b), besideX(b, a), middle(a.y, a.height, b.y, b.height))];
  if (gapX < 0) return [down(besideY(a, b), besideY(b, a), middle(a.x, a.width, b.x, b.width))];
  const x = middle(b.x, b.width);
  const y = middle(a.y, a.height);
  return [across(besideX(a, b), x, y), down(y, besideY(b, a), x)];
}

/** Where a hallway must lead for an element to be joined up. A painted one may have wall anywhere, so it is a tile of its floor. */
function entryOf(element: Element, plan: StagePlan): Rect {
  const box = boxOf(element, plan);
  const { own } = typeIn(plan, element.type);
  if (!own || own.entityType) return box;
  const tiles = filledGrid(box, WALL);
  stamp(tiles, own, { ...box, x: 0, y: 0 });
  const floor = findCells(tiles.cells, (code) => code !== WALL);
  const { x, y } = pointOf(tiles, floor[floor.length >> 1] ?? 0);
  return { x: box.x + x, y: box.y + y, width: 1, height: 1 };
}

export const isPainted = (plan: StagePlan, { type }: Element): boolean =>
  plan.ownElements?.some(({ id, entityType }) => id === type && !entityType) ?? false;

/** What must be joined up, as far as it lies where the search may dig. */
function placesOf({ plan, area, loose }: StageCandidate): Rect[] {
  const ends = [plan.start, plan.goal].map((point) => ({ ...point, width: 1, height: 1 }));
  const boxes = [...plan.elements, ...loose.filter((one) => one.type === 'room' || isPainted(plan, one))].map(
    (element) => entryOf(element, plan),
  );
  return [...ends, ...boxes].flatMap((box) => {
    const part = clipRect({ ...box, x: box.x - area.x }, area);
    return part ? [{ ...part, x: part.x + area.x }] : [];
  });
}

/** Cutting a hallway in two meets a count without changing the map. */
function splitLongest(hallways: Hallway[]): void {
  const longest = hallways.reduce((best, one) => (one.length > best.length ? one : best));
  const half = longest.length >> 1;
  const rest = { ...longest, length: longest.length - half };
  hallways.push(
    longest.direction === 'horizontal' ? { ...rest, x: rest.x + half } : { ...rest, y: rest.y + half },
  );
  if (half > 0) hallways[hallways.indexOf(longest)] = { ...longest, length: half };
}

/** Replaces the loose hallways by those that join everything with the least digging. */
export function dig(candidate: StageCandidate): void {
  const apart = placesOf(candidate).map((box) => ({ box, from: box, cost: Infinity }));
  const hallways: Hallway[] = [];
  for (let next = 0; apart.length > 0;) {
    const [{ box, from, cost }] = apart.splice(next, 1);
    if (cost > 0 && from !== box) hallways.push(...join(from, box));
    next = 0;
    for (const [k, other] of apart.entries()) {
      const toHere = digging(box, other.box);
      if (toHere < other.cost) Object.assign(other, { from: box, cost: toHere });
      if (other.cost < apart[next].cost) next = k;
    }
  }
  const [least] = candidate.wanted.get('hallway') ?? [0];
  while (hallways.length > 0 && hallways.length < least) splitLongest(hallways);
  candidate.loose = [...candidate.loose.filter(({ type }) => type !== 'hallway'), ...hallways];
}

/** A monster somewhere in a box, off its walls if there is room. */
export function monsterIn({ x, y, width, height }: Rect, random: Random): Element {
  const along = (from: number, size: number): number =>
    size > 2 ? from + 1 + random.below(size - 2) : from + random.below(size);
  return { type: 'monster', x: along(x, width), y: along(y, height) };
}

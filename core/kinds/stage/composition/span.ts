import type { Element } from '../element.ts';
import { typeOf, type Game } from '../game.ts';
import { groundOf, surfaceAt } from '../platformer/ground.ts';
import type { FillRequest } from '../search/request.ts';
import type { Stage } from '../stage.ts';

/** The plain columns beside a start or a goal that the designer has moved. */
const MARGIN = 3;
/** These can be cut short at any column. */
const DIVISIBLE = ['ground', 'wall', 'block', 'platform', 'ledge', 'hole'];
/** The most of a stretch that is given up at each end, to reach a place where it can join the rest. */
const NARROWING = 0.45;

/** One end of what is composed. */
export interface Edge {
  readonly x: number;
  readonly level: number;
  /** Whether it is the edge of the stage, with the start or the goal in its usual place. */
  readonly isEnd: boolean;
}

/** By column: the row of the floor that the way through a stage walks on there. */
function floorsWalked(stage: Stage, game: Game): Map<number, number> {
  const floors = new Map<number, number>();
  for (const { links, end } of game.cross(game.build(stage)).routes ?? [])
    for (const { footing, from, to, y } of [...links.map(({ source }) => source), end.ledge])
      for (let x = from; x <= to && footing === 'ground'; x++) floors.set(x, y + 1);
  return floors;
}

/**
 * The columns to compose. Where a stretch begins or ends in the middle of a challenge, they are narrowed to firm ground,
 * and `remnants` are the former elements that keep that challenge whole.
 */
export function spanOf({ game, stage, replaced, area }: FillRequest): {
  from: Edge;
  to: Edge;
  remnants: Element[];
  /** For a stretch: whether what lies beside it is under a roof. */
  isIndoors?: boolean;
} {
  const former = { ...stage, elements: [...stage.elements, ...replaced] };
  const usual = game.ends(stage);
  const isUsual = (end: 'start' | 'goal'): boolean =>
    stage[end].x === usual[end].x && stage[end].y === usual[end].y;
  const loose = former.elements
    .filter(({ pinned }) => !pinned)
    .map((element) => ({ element, ...typeOf(game, element.type).box(element, former) }));
  const staying = new Set(stage.elements);
  const isFirm = (column: number): boolean =>
    loose.every(({ element, x, width, y }) => {
      if (column < x - 1 || column > x + width) return true;
      if (staying.has(element) && column >= x && column < x + width) return false;
      // Walls near the ground are parts of something built, and those at the top of a roof.
      return (
        staying.has(element) ||
        element.type === 'ground' ||
        (['wall', 'block'].includes(element.type) && y === 0)
      );
    });
  // Failing firm ground, any floor that the way through the stage walks along will do.
  const floors = area.width < stage.width ? floorsWalked(former, game) : new Map<number, number>();
  const isCuttable = (column: number): boolean =>
    floors.has(column) &&
    loose.every(({ element, x, width, y }) => {
      if (column < x || column >= x + width) return true;
      return staying.has(element) ? y === 0 : DIVISIBLE.includes(element.type);
    });
  const edge = (bound: number, side: number, isCut: boolean, end: 'start' | 'goal'): Edge => {
    if (!isCut)
      return { x: isUsual(end) ? bound : stage[end].x + side * MARGIN, level: 0, isEnd: isUsual(end) };
    const inside = (x: number): number => (side > 0 ? x : x - 1);
    const near = Array.from({ length: Math.floor(NARROWING * area.width) }, (_, k) => bound + side * k);
    const firm = near.find(
      (x) => isFirm(inside(x)) && floors.get(inside(x)) === surfaceAt(former, inside(x)),
    );
    const x = firm ?? near.find((at) => isCuttable(inside(at)) && floors.has(inside(at) - side)) ?? bound;
    const floor = (firm === undefined && floors.get(inside(x))) || surfaceAt(former, inside(x));
    return { x, level: Math.max(0, groundOf(stage) - floor), isEnd: false };
  };
  const left = area.x;
  const right = area.x + area.width;
  const middle = (left + right) >> 1;
  const cutsLeft = left > (isUsual('start') ? 0 : stage.start.x + MARGIN);
  const cutsRight = right < (isUsual('goal') ? stage.width : stage.goal.x - MARGIN);
  const from = edge(
    cutsLeft ? Math.min(middle, Math.max(left, stage.start.x + MARGIN)) : left,
    1,
    cutsLeft,
    'start',
  );
  const to = edge(
    cutsRight ? Math.max(middle, Math.min(right, stage.goal.x - MARGIN)) : right,
    -1,
    cutsRight,
    'goal',
  );
  const remnants = loose.flatMap(({ element, x, width }): Element[] => {
    if (staying.has(element)) return [];
    const parts = [cutsLeft && [x, Math.min(x + width, from.x)], cutsRight && [Math.max(x, to.x), x + width]];
    return parts.flatMap((part) => {
      if (!part || part[1] <= part[0]) return [];
      if (part[1] - part[0] === width) return [element];
      return DIVISIBLE.includes(element.type) ? [{ ...element, x: part[0], width: part[1] - part[0] }] : [];
    });
  });
  const beside = [...(cutsLeft ? [from.x - 1] : []), ...(cutsRight ? [to.x] : [])];
  const isRoofed = (column: number): boolean =>
    loose.some(({ x, y, width }) => y === 0 && column >= x && column < x + width);
  const isStretch = area.width < stage.width;
  return { from, to, remnants, isIndoors: isStretch ? beside.some(isRoofed) : undefined };
}

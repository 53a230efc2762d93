import type { Element } from '../element.ts';
import { typeOf } from '../game.ts';
import { groundOf, surfaceAt } from '../platformer/ground.ts';
import type { FillRequest } from '../search/request.ts';

/** The plain columns beside a start or a goal that the designer has moved. */
const MARGIN = 3;
/** These can be cut short at any column. */
const DIVISIBLE = ['ground', 'wall', 'block'];

/** One end of what is composed. */
export interface Edge {
  readonly x: number;
  readonly level: number;
  /** Whether it is the edge of the stage, with the start or the goal in its usual place. */
  readonly isEnd: boolean;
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
        staying.has(element) || element.type === 'ground' || (DIVISIBLE.includes(element.type) && y === 0)
      );
    });
  const edge = (bound: number, side: number, isCut: boolean, end: 'start' | 'goal'): Edge => {
    if (!isCut)
      return { x: isUsual(end) ? bound : stage[end].x + side * MARGIN, level: 0, isEnd: isUsual(end) };
    const inside = (x: number): number => (side > 0 ? x : x - 1);
    let x = bound;
    const limit = bound + side * Math.floor(area.width / 3);
    while (x !== limit && !isFirm(inside(x))) x += side;
    if (x === limit) x = bound;
    return { x, level: groundOf(stage) - surfaceAt(former, inside(x)), isEnd: false };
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

import { filledGrid, indexOf, type Point, type Rect } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import { overlaps } from '../element.ts';
import type { Layout, Plan } from '../game.ts';
import { BY_ID, groundOf } from './elements.ts';
import {
  BLOCK,
  ENEMY,
  GOAL,
  GROUND,
  PIPE_LEFT,
  PIPE_RIGHT,
  PLANT,
  PLATFORM,
  restingRow,
  SKY,
  START,
  STEP,
} from './tiles.ts';

export function build(plan: Plan): Layout {
  const { elements } = plan;
  const tiles = filledGrid(plan, SKY);
  tiles.cells.fill(GROUND, groundOf(plan) * plan.width);
  const boxes = elements.map((element) => BY_ID.get(element.type)?.box(element, plan) as Rect);
  const each = (type: string, paint: (box: Rect, k: number) => void): void => {
    for (let k = 0; k < elements.length; k++) if (elements[k].type === type) paint(boxes[k], k);
  };
  const placeIfFree = (x: number, y: number | null, code: number): boolean => {
    if (y === null || y < 0 || x >= plan.width || tiles.cells[y * plan.width + x] !== SKY) return false;
    tiles.cells[y * plan.width + x] = code;
    return true;
  };

  each('hole', (box) => fillRect(tiles, box, SKY));
  each('block', (box) => fillRect(tiles, box, BLOCK));
  each('platform', (box) => fillRect(tiles, box, PLATFORM));
  each('staircase', ({ x, y, width, height }, k) => {
    const rises = elements[k].direction === 'up';
    for (let row = 0; row < height; row++)
      fillRect(tiles, { x: rises ? x + width - row - 1 : x, y: y + row, width: row + 1, height: 1 }, STEP);
  });
  each('pipe', ({ x, y, height }) => {
    fillRect(tiles, { x, y, width: 1, height }, PIPE_LEFT);
    fillRect(tiles, { x: x + 1, y, width: 1, height }, PIPE_RIGHT);
  });

  const misplaced: number[] = [];
  const settle = ({ x, y }: Point, code: number): Point => {
    const row = restingRow(tiles, x, y);
    const point = { x, y: row ?? y };
    if (row === null)
      each('hole', (box, k) => void (x >= box.x && x < box.x + box.width && misplaced.push(k)));
    tiles.cells[indexOf(tiles, point)] = code;
    return point;
  };
  const start = settle(plan.start, START);
  const goal = settle(plan.goal, GOAL);
  each('pipe', ({ x, y }, k) => {
    if (!elements[k].plant) return;
    const top = { x, y: y - 1, width: 2, height: 1 };
    if ([start, goal].some((end) => overlaps(top, { ...end, width: 1, height: 1 }))) misplaced.push(k);
    else placeIfFree(x, y - 1, PLANT);
  });
  each('enemy', (box, k) => {
    const y = restingRow(tiles, box.x, box.y);
    if (y !== null) boxes[k] = { x: box.x, y, width: 1, height: 1 };
    if (!placeIfFree(box.x, y, ENEMY)) misplaced.push(k);
  });
  return { tiles, boxes, start, goal, misplaced };
}

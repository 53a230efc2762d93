import palette from '../../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, contains, filledGrid, FLOOR, indexOf, WALL } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import type { Game, Layout, Plan } from '../game.ts';
import { cross, MONSTER } from './crossing.ts';
import { boxOf, hallway, monster, room } from './elements.ts';
import { play, solve } from './run.ts';
import { arrange, untidiness, vary } from './style.ts';

function build(plan: Plan): Layout {
  const { elements, start, goal } = plan;
  const tiles = filledGrid(plan, WALL);
  const boxes = elements.map((element) => boxOf(element, plan));
  for (const [k, box] of boxes.entries()) if (elements[k].type !== 'monster') fillRect(tiles, box, FLOOR);
  tiles.cells[indexOf(tiles, start)] = codeOf('A');
  tiles.cells[indexOf(tiles, goal)] = codeOf('Z');
  const misplaced: number[] = [];
  for (const [k, box] of boxes.entries()) {
    if (elements[k].type !== 'monster' || !contains(tiles, box)) continue;
    const under = tiles.cells[indexOf(tiles, box)];
    if (under === FLOOR || under === WALL) tiles.cells[indexOf(tiles, box)] = MONSTER;
    else misplaced.push(k);
  }
  return { tiles, boxes, start, goal, misplaced };
}

export const adventure: Game = {
  id: 'adventure',
  name: 'Adventure',
  size: {
    least: { width: 12, height: 10 },
    usual: { width: 60, height: 40 },
    most: { width: 1024, height: 128 },
  },
  types: [hallway, room, monster],
  tiles: [
    { symbol: '.', name: 'Floor', colour: palette.floor, passable: true },
    { symbol: '#', name: 'Wall', colour: palette.wall, passable: false },
    { symbol: 'E', name: 'Monster', colour: '#cf3a3f', icon: 'skull', passable: true },
    { symbol: 'A', name: 'Start', colour: '#2563c4', icon: 'hero', passable: true },
    { symbol: 'Z', name: 'Goal', colour: '#1a8a50', icon: 'flag', passable: true },
  ],
  passage: 'connected',
  rules: [
    { rule: 'noOverlap', types: ['room'] },
    { rule: 'overlap', type: 'monster', types: ['room', 'hallway'] },
    { rule: 'connected' },
  ],
  pacing: { window: 10, upper: 3, lower: 0.75 },
  ends({ width, height }) {
    const inset = Math.min(5, Math.min(width, height) >> 2);
    return { start: { x: inset, y: height - 1 - inset }, goal: { x: width - 1 - inset, y: inset } };
  },
  capacity: ({ width, height }) => ({ amount: width * height, unit: 'tiles' }),
  build,
  cross,
  play,
  solve,
  untidiness,
  arrange,
  vary,
};

import palette from '../../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, contains, filledGrid, FLOOR, indexOf, WALL } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import type { Role } from '../../../model/entity.ts';
import type { BuiltStage, Game, StagePlan } from '../game.ts';
import { stamp } from '../own-elements.ts';
import { cross, MONSTER } from './crossing.ts';
import { PLACING, typeIn, TYPES, type Room } from './elements.ts';
import { digOpenings, digRoom } from './room-shapes.ts';
import { actions, play, solve } from './run.ts';
import { arrange, untidiness, vary } from './style.ts';

const TILE_OF_ROLE: Partial<Record<Role, number>> = {
  enemy: MONSTER,
  treasure: codeOf('T'),
  healing: codeOf('T'),
};

function build(plan: StagePlan): BuiltStage {
  const { elements, start, goal } = plan;
  const tiles = filledGrid(plan, WALL);
  const types = elements.map(({ type }) => typeIn(plan, type));
  const boxes = elements.map((element, k) => types[k].box(element, plan));
  const shaped: number[] = [];
  for (const [k, { id, role, own }] of types.entries())
    if (id === 'room' && (elements[k].shape ?? elements[k].interior)) shaped.push(k);
    else if (!role && !own) fillRect(tiles, boxes[k], FLOOR);
  for (const k of shaped) digRoom(tiles, elements[k] as Room, boxes[k]);
  for (const k of shaped) digOpenings(tiles, elements[k] as Room, boxes[k]);
  for (const [k, { role, own }] of types.entries()) if (!role && own) stamp(tiles, own, boxes[k]);
  tiles.cells[indexOf(tiles, start)] = codeOf('A');
  tiles.cells[indexOf(tiles, goal)] = codeOf('Z');
  const misplaced: number[] = [];
  for (const [k, { role }] of types.entries()) {
    if (!role) continue;
    const feet = { x: boxes[k].x, y: boxes[k].y + boxes[k].height - 1 };
    if (!contains(tiles, feet)) continue;
    const under = tiles.cells[indexOf(tiles, feet)];
    if (under === FLOOR || under === WALL) tiles.cells[indexOf(tiles, feet)] = TILE_OF_ROLE[role] ?? FLOOR;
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
  types: TYPES,
  placing: PLACING,
  isSideView: false,
  tiles: [
    { symbol: '.', name: 'Floor', colour: palette.floor, passable: true },
    { symbol: '#', name: 'Wall', colour: palette.wall, passable: false },
    { symbol: 'E', name: 'Monster', colour: '#cf3a3f', icon: 'skull', passable: true, plain: 'E' },
    { symbol: 'A', name: 'Start', colour: '#2563c4', icon: 'hero', passable: true, plain: 'A' },
    { symbol: 'Z', name: 'Goal', colour: '#1a8a50', icon: 'flag', passable: true, plain: 'Z' },
    { symbol: 'T', name: 'Treasure', colour: '#b87708', icon: 'chest', passable: true, plain: 'T' },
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
  actions,
  solve,
  joint({ tiles }, at) {
    const isOpen = [0, 1].every((across) => tiles.cells[indexOf(tiles, at) + across] !== WALL);
    return isOpen ? [] : [{ type: 'hallway', ...at, length: 2, direction: 'horizontal' }];
  },
  untidiness,
  arrange,
  vary,
};

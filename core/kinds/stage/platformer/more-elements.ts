import type { Rect, Size } from '../../../base/grid/grid.ts';
import { ABILITIES, ABILITY_NAMES, type Ability } from '../../../model/movement-profile.ts';
import type { Element, ElementType, Range } from '../element.ts';
import { floating, heightOf, standing, widthOf, type Block } from './elements.ts';
import { groundOf, MAX_HEIGHT, surfaceAt } from './ground.ts';

// The elements beyond the paper's six. A search uses one only if a rule asks for it.

const extra = { isExtra: true, usualCount: (): Range => [0, 0] };
const MOST_RISE = 8;

export type Material = 'brick' | 'rock';
type Wall = Block & { rows: number; material: Material };
type Coins = Block & { rise: number };
export type Pickup = Element & { height: number; ability: Ability };
type Strip = Element & { width: number };

const ground: ElementType<Block> = {
  ...extra,
  id: 'ground',
  name: 'High ground',
  plural: 'High grounds',
  sample: { type: 'ground', x: 0, width: 6, height: 2 },
  parameters: [widthOf([5, 14]), heightOf(1, [1, 4])],
  footprint: 1,
  box: ({ x, width, height }, size) => ({ x, y: groundOf(size) - height, width, height }),
  sides: () => ['left', 'right', 'top'],
  fit: (element, { x, width, height }) => ({ ...element, x, width, height }),
};

const wall: ElementType<Wall> = {
  ...extra,
  id: 'wall',
  name: 'Wall',
  plural: 'Walls',
  sample: { type: 'wall', x: 0, width: 3, height: 6, rows: 3, material: 'brick' },
  parameters: [
    widthOf([1, 4]),
    heightOf(0, [4, 8]),
    { key: 'rows', name: 'Rows', range: [1, MAX_HEIGHT], usual: [2, 3] },
    {
      key: 'material',
      name: 'Made of',
      choices: [
        { value: 'brick', name: 'Brick' },
        { value: 'rock', name: 'Rock' },
      ],
    },
  ],
  footprint: 0,
  box: ({ x, width, height, rows }, size) => ({ x, y: groundOf(size) - height, width, height: rows }),
  sides: () => ['left', 'right', 'top', 'bottom'],
  fit: (element, { x, y, width, height }, size) => ({
    ...element,
    x,
    width,
    height: groundOf(size) - y,
    rows: height,
  }),
};

const ledge: ElementType<Block> = {
  ...extra,
  ...floating,
  id: 'ledge',
  name: 'Ledge',
  plural: 'Ledges',
  sample: { type: 'ledge', x: 0, width: 4, height: 3 },
  parameters: [widthOf([3, 6]), heightOf(0, [2, 7])],
};

const coin: ElementType<Coins> = {
  ...extra,
  id: 'coin',
  name: 'Coin',
  plural: 'Coins',
  role: 'treasure',
  sample: { type: 'coin', x: 0, width: 1, height: 2, rise: 0 },
  parameters: [
    widthOf([1, 1]),
    heightOf(0, [0, 6]),
    { key: 'rise', name: 'Arc', range: [0, MOST_RISE], usual: [0, 0] },
  ],
  footprint: 0,
  box: ({ x, width, height, rise }, size) => ({
    x,
    y: groundOf(size) - height - 1 - rise,
    width,
    height: rise + 1,
  }),
  parts: (element, { x, y, width, height }) =>
    Array.from({ length: width }, (_, column) => ({
      x: x + column,
      y: y + height - 1 - coinLift(element, column),
    })),
  sides: ({ width }) => (width > 2 ? ['left', 'right', 'top'] : ['left', 'right']),
  fit: (element, { x, y, width, height }, size) => ({
    ...element,
    x,
    width,
    rise: height - 1,
    height: groundOf(size) - y - height,
  }),
};

/** How far above the ends of a row of coins the one in this column lies. */
function coinLift({ width, rise }: Coins, column: number): number {
  const fromMiddle = width > 1 ? (2 * column) / (width - 1) - 1 : 0;
  return Math.round(rise * (1 - fromMiddle ** 2));
}

const ladder: ElementType<Element & { height: number }> = {
  ...extra,
  id: 'ladder',
  name: 'Ladder',
  plural: 'Ladders',
  sample: { type: 'ladder', x: 0, height: 5 },
  parameters: [heightOf(1, [3, 7])],
  footprint: 1,
  box: ({ x, height }, size) => ({ x, y: surfaceAt(size, x) - height, width: 1, height }),
  sides: () => ['top'],
  fit: (element, { x, height }) => ({ ...element, x, height }),
};

const strip = {
  ...extra,
  footprint: 1,
  sides: () => ['left', 'right'] as const,
  fit: (element: Strip, { x, width }: Rect): Strip => ({ ...element, x, width }),
};

const spikes: ElementType<Strip> = {
  ...strip,
  id: 'spikes',
  name: 'Spikes',
  plural: 'Rows of spikes',
  role: 'hazard',
  sample: { type: 'spikes', x: 0, width: 2 },
  parameters: [widthOf([1, 3])],
  box: ({ x, width }, size) => ({ x, y: surfaceAt(size, x) - 1, width, height: 1 }),
};

const water: ElementType<Strip> = {
  ...strip,
  id: 'water',
  name: 'Pool',
  plural: 'Pools',
  sample: { type: 'water', x: 0, width: 6 },
  parameters: [widthOf([4, 9])],
  // It is as deep as the ground is high, but for a bed.
  box({ x, width }: Strip, size: Size): Rect {
    const y = Math.max(surfaceAt(size, x - 1), surfaceAt(size, x + width));
    return { x, y, width, height: size.height - 1 - y };
  },
};

const spring: ElementType<Element & { height: number }> = {
  ...extra,
  ...standing,
  id: 'spring',
  name: 'Spring',
  plural: 'Springs',
  sample: { type: 'spring', x: 0, height: 0 },
};

const flier: ElementType<Element & { height: number }> = {
  ...extra,
  ...standing,
  id: 'flier',
  name: 'Flier',
  plural: 'Fliers',
  role: 'enemy',
  sample: { type: 'flier', x: 0, height: 3 },
  parameters: [heightOf(0, [2, 5])],
  footprint: 0,
};

const checkpoint: ElementType<Element & { height: number }> = {
  ...extra,
  ...standing,
  id: 'checkpoint',
  name: 'Checkpoint',
  plural: 'Checkpoints',
  sample: { type: 'checkpoint', x: 0, height: 0 },
};

const pickup: ElementType<Pickup> = {
  ...extra,
  ...standing,
  id: 'pickup',
  name: 'Pickup',
  plural: 'Pickups',
  role: 'key',
  sample: { type: 'pickup', x: 0, height: 0, ability: 'doubleJump' },
  parameters: [
    ...standing.parameters,
    {
      key: 'ability',
      name: 'Gives',
      choices: ABILITIES.map((value) => ({ value, name: ABILITY_NAMES[value] })),
    },
  ],
};

export const MORE_TYPES: readonly ElementType[] = [
  ground,
  ledge,
  coin,
  ladder,
  spikes,
  water,
  spring,
  checkpoint,
  wall,
  pickup,
  flier,
];

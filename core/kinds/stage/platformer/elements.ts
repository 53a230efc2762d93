import type { Rect, Size } from '../../../base/grid/grid.ts';
import type { Element, ElementType, NumberParameter, Range } from '../element.ts';
import { GROUND_ROWS, groundOf, MAX_HEIGHT, surfaceAt } from './ground.ts';

export type Block = Element & { width: number; height: number };
export type Pipe = Element & { height: number; plant: boolean };
export type Hole = Element & { width: number };
export type Staircase = Element & { height: number; direction: 'up' | 'down' };
export type Enemy = Element & { height: number };

export const widthOf = (usual: Range): NumberParameter => ({
  key: 'width',
  name: 'Width',
  range: [1, 200],
  usual,
});
export const heightOf = (least: number, usual: Range): NumberParameter => ({
  key: 'height',
  name: 'Height',
  range: [least, MAX_HEIGHT],
  usual,
});

/** One for every so many columns, from the sparsest to the densest. */
const oneIn =
  (sparse: number, dense: number) =>
  ({ width }: Size): Range => [Math.floor(width / sparse), Math.ceil(width / dense)];

/** One tile, which falls onto whatever lies below it. */
export const standing = {
  parameters: [heightOf(0, [0, 0])],
  footprint: 1,
  box: ({ x, height }: Enemy, size: Size): Rect => ({
    x,
    y: groundOf(size) - height - 1,
    width: 1,
    height: 1,
  }),
  sides: () => [],
  fit: <Own extends Enemy>(element: Own, { x, y }: Rect, size: Size): Own => ({
    ...element,
    x,
    height: groundOf(size) - y - 1,
  }),
};

export const floating = {
  footprint: 0,
  box: ({ x, width, height }: Block, size: Size): Rect => ({
    x,
    y: groundOf(size) - height,
    width,
    height: 1,
  }),
  sides: () => ['left', 'right'] as const,
  fit: (element: Block, { x, y, width }: Rect, size: Size): Block => ({
    ...element,
    x,
    width,
    height: groundOf(size) - y,
  }),
};

const block: ElementType<Block> = {
  ...floating,
  id: 'block',
  name: 'Block',
  plural: 'Blocks',
  sample: { type: 'block', x: 0, width: 1, height: 4 },
  parameters: [widthOf([1, 5]), heightOf(1, [4, 8])],
  usualCount: oneIn(28, 18),
};

const platform: ElementType<Block> = {
  ...floating,
  id: 'platform',
  name: 'Platform',
  plural: 'Platforms',
  sample: { type: 'platform', x: 0, width: 3, height: 3 },
  parameters: [widthOf([2, 5]), heightOf(0, [1, 5])],
  usualCount: oneIn(90, 50),
};

const pipe: ElementType<Pipe> = {
  id: 'pipe',
  name: 'Pipe',
  plural: 'Pipes',
  sample: { type: 'pipe', x: 0, height: 2, plant: false },
  parameters: [
    heightOf(1, [2, 4]),
    {
      key: 'plant',
      name: 'Plant',
      choices: [
        { value: false, name: 'None' },
        { value: true, name: 'Biting' },
      ],
    },
  ],
  footprint: 2,
  usualCount: oneIn(60, 40),
  box: ({ x, height }, size) => ({ x, y: surfaceAt(size, x) - height, width: 2, height }),
  sides: () => ['top'],
  fit: (element, { x, height }) => ({ ...element, x, height }),
};

const hole: ElementType<Hole> = {
  id: 'hole',
  name: 'Hole',
  plural: 'Holes',
  sample: { type: 'hole', x: 0, width: 3 },
  parameters: [widthOf([2, 4])],
  footprint: 1,
  usualCount: oneIn(50, 33),
  box: ({ x, width }, size) => ({ x, y: groundOf(size), width, height: GROUND_ROWS }),
  extent: ({ x, width }, { height }) => ({ x, y: 0, width, height }),
  sides: () => ['left', 'right'],
  fit: (element, { x, width }) => ({ ...element, x, width }),
};

const staircase: ElementType<Staircase> = {
  id: 'staircase',
  name: 'Staircase',
  plural: 'Staircases',
  sample: { type: 'staircase', x: 0, height: 4, direction: 'up' },
  parameters: [
    heightOf(1, [3, 6]),
    {
      key: 'direction',
      name: 'Direction',
      choices: [
        { value: 'up', name: 'Up' },
        { value: 'down', name: 'Down' },
      ],
    },
  ],
  footprint: 1,
  usualCount: oneIn(90, 50),
  box: ({ x, height }, size) => ({ x, y: surfaceAt(size, x) - height, width: height, height }),
  sides: () => ['left', 'right', 'top'],
  // It is as wide as it is high, so it follows whichever side has changed.
  fit: (element, { x, width, height }) => ({
    ...element,
    x,
    height: width === element.height ? height : width,
  }),
};

const enemy: ElementType<Enemy> = {
  ...standing,
  id: 'enemy',
  name: 'Enemy',
  plural: 'Enemies',
  role: 'enemy',
  sample: { type: 'enemy', x: 0, height: 0 },
  usualCount: oneIn(22, 14),
};

export const PAPER_TYPES: readonly ElementType[] = [block, pipe, hole, staircase, platform, enemy];

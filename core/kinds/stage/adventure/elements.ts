import { MAX_SIDE, type Rect, type Size } from '../../../base/grid/grid.ts';
import { capitalised } from '../../../base/words.ts';
import type { ChoiceParameter, Element, ElementType, NumberParameter } from '../element.ts';
import { ownTypesOf, type Placing } from '../own-elements.ts';
import type { OwnElement } from '../own-schema.ts';
import { INTERIORS, SHAPES, type RoomLook } from './room-shapes.ts';

/** One, two and three tiles across. */
export const BREADTHS = ['narrow', 'wide', 'broad'] as const;

export type Hallway = Element & {
  y: number;
  length: number;
  direction: 'horizontal' | 'vertical';
  breadth?: (typeof BREADTHS)[number];
};
export type Room = Element & RoomLook & { y: number; width: number; height: number };
export type Monster = Element & { y: number };

const row: NumberParameter = { key: 'y', name: 'Row', range: [0, MAX_SIDE] };
const areaOf = ({ width, height }: Size): number => width * height;
const look = (key: string, values: readonly string[]): ChoiceParameter => ({
  key,
  name: capitalised(key),
  choices: values.map((value) => ({ value, name: capitalised(value) })),
});

export const hallway: ElementType<Hallway> = {
  id: 'hallway',
  name: 'Hallway',
  plural: 'Hallways',
  sample: { type: 'hallway', x: 0, y: 0, length: 7, direction: 'horizontal' },
  parameters: [
    row,
    { key: 'length', name: 'Length', range: [1, MAX_SIDE], usual: [3, 30] },
    {
      key: 'direction',
      name: 'Direction',
      choices: [
        { value: 'horizontal', name: 'Across' },
        { value: 'vertical', name: 'Down' },
      ],
    },
  ],
  looks: [look('breadth', BREADTHS)],
  footprint: 1,
  usualCount: (size) => [0, 6 + Math.ceil(areaOf(size) / 40)],
  box({ x, y, length, direction, breadth }) {
    const across = breadth ? BREADTHS.indexOf(breadth) + 1 : 1;
    return direction === 'horizontal'
      ? { x, y, width: length, height: across }
      : { x, y, width: across, height: length };
  },
  sides: ({ direction }) => (direction === 'horizontal' ? ['left', 'right'] : ['top', 'bottom']),
  fit: (element, { x, y, width, height }) => ({
    ...element,
    x,
    y,
    length: element.direction === 'horizontal' ? width : height,
  }),
};

export const room: ElementType<Room> = {
  id: 'room',
  name: 'Room',
  plural: 'Rooms',
  sample: { type: 'room', x: 0, y: 0, width: 7, height: 5 },
  parameters: [
    row,
    { key: 'width', name: 'Width', range: [2, MAX_SIDE], usual: [5, 12] },
    { key: 'height', name: 'Height', range: [2, MAX_SIDE], usual: [4, 9] },
  ],
  looks: [look('shape', SHAPES), look('interior', INTERIORS)],
  footprint: 4,
  usualCount: (size) => [Math.max(1, Math.floor(areaOf(size) / 300)), Math.ceil(areaOf(size) / 220)],
  box: ({ x, y, width, height }) => ({ x, y, width, height }),
  sides: () => ['left', 'right', 'top', 'bottom'],
  fit: (element, { x, y, width, height }) => ({ ...element, x, y, width, height }),
};

export const monster: ElementType<Monster> = {
  id: 'monster',
  name: 'Monster',
  plural: 'Monsters',
  role: 'enemy',
  sample: { type: 'monster', x: 0, y: 0 },
  parameters: [row],
  footprint: 1,
  usualCount: (size) => [Math.max(1, Math.floor(areaOf(size) / 160)), Math.ceil(areaOf(size) / 110)],
  box: ({ x, y }) => ({ x, y, width: 1, height: 1 }),
  sides: () => [],
  fit: (element, { x, y }) => ({ ...element, x, y }),
};

export const treasure: ElementType<Monster> = {
  ...monster,
  id: 'treasure',
  name: 'Treasure',
  plural: 'Treasures',
  role: 'treasure',
  isExtra: true,
  sample: { type: 'treasure', x: 0, y: 0 },
  usualCount: () => [0, 0],
};

export const TYPES: readonly ElementType[] = [hallway, room, monster, treasure];
const BY_ID = new Map(TYPES.map((type) => [type.id, type]));

export const PLACING: Placing = { parameter: () => row, top: ({ y }) => Number(y), valueFor: ({ y }) => y };

type Owner = Size & { readonly ownElements?: readonly OwnElement[] };

export function typeIn({ ownElements }: Owner, id: string): ElementType {
  return BY_ID.get(id) ?? (ownTypesOf(ownElements ?? [], PLACING).get(id) as ElementType);
}

export function boxOf(element: Element, stage: Owner): Rect {
  return typeIn(stage, element.type).box(element, stage);
}

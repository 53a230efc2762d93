import type { ElementType } from '../element.ts';
import type { StagePlan } from '../game.ts';
import { ownTypesOf, type Placing } from '../own-elements.ts';
import { PAPER_TYPES } from './elements.ts';
import { MAX_HEIGHT, surfaceAt } from './ground.ts';
import { MORE_TYPES } from './more-elements.ts';

export const TYPES: readonly ElementType[] = [...PAPER_TYPES, ...MORE_TYPES];
const BY_ID = new Map(TYPES.map((type) => [type.id, type]));

export const PLACING: Placing = {
  parameter: () => ({ key: 'lift', name: 'Above the ground', range: [0, MAX_HEIGHT], usual: [0, 0] }),
  top: ({ x, lift }, { sunk }, height, stage) => surfaceAt(stage, x) - Number(lift) - height + sunk,
  valueFor: ({ x, y, height }, { sunk }, stage) => surfaceAt(stage, x) - y - height + sunk,
};

export function typeIn({ ownElements = [] }: StagePlan, id: string): ElementType {
  return BY_ID.get(id) ?? (ownTypesOf(ownElements, PLACING).get(id) as ElementType);
}

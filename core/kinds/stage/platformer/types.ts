import { pickupsOf, type MovementProfile } from '../../../model/movement-profile.ts';
import type { ElementType, Parameter, Range } from '../element.ts';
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

export function typeIn({ ownElements }: StagePlan, id: string): ElementType {
  return BY_ID.get(id) ?? (ownTypesOf(ownElements ?? [], PLACING).get(id) as ElementType);
}

/** The type with the sizes that a search tries fitted to a jump, and for a pickup, the abilities that there are to find. */
export function suitedTo(profile: MovementProfile, type: ElementType): ElementType {
  const { height, distance } = profile;
  const upTo = (most: number): Range => [Math.ceil(most / 2), most];
  const usual: Readonly<Record<string, Readonly<Record<string, Range>>>> = {
    hole: { width: upTo(distance) },
    pipe: { height: upTo(height) },
    ground: { height: [1, height] },
    block: { height: [height, 2 * height] },
    platform: { height: [1, height + 1] },
    spikes: { width: [1, Math.max(1, distance - 1)] },
    coin: { height: [0, height + 1] },
  };
  const pickups = pickupsOf(profile);
  const parameters = type.parameters.map((parameter): Parameter =>
    'range' in parameter
      ? { ...parameter, usual: usual[type.id]?.[parameter.key] ?? parameter.usual }
      : parameter,
  );
  const sample =
    type.id === 'pickup' && pickups.length > 0 ? { ...type.sample, ability: pickups[0] } : type.sample;
  return { ...type, parameters, sample };
}

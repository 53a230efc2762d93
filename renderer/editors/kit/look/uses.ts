import { PIECE_SLOTS, type PieceSlot, type PieceUse } from '../../../../core/kinds/kit/building/look.ts';
import type { Kit } from '../../../../core/kinds/kit/kit.ts';
import { volumeIdOf } from '../../../../core/kinds/kit/volume.ts';
import { OBJECT_LOOKS } from '../../../../core/kinds/level/entities.ts';

const SLOT_NAMES: Readonly<Record<PieceSlot, string>> = {
  floor: 'Floor',
  wall: 'Wall',
  door: 'Wall with a doorway',
  stair: 'Stair',
  pillar: 'Pillar',
  ceiling: 'Ceiling',
  corner: 'Corner',
  railing: 'Railing',
  lock: 'Locked door',
  breakable: 'Breakable wall',
  portcullis: 'Portcullis',
};

export interface NamedUse {
  readonly use: PieceUse;
  readonly name: string;
  readonly group: string;
}

export const keyOf = ({ kind, id }: PieceUse): string => `${kind} ${id}`;

/** All that a piece can stand for in a kit. */
export function usesIn({ spawns, volumes }: Kit): NamedUse[] {
  const named = (group: string, kind: PieceUse['kind'], id: string, name: string): NamedUse => ({
    use: { kind, id },
    name,
    group,
  });
  return [
    ...PIECE_SLOTS.map((slot) => named('Building', 'slot', slot, SLOT_NAMES[slot])),
    ...(spawns?.types ?? []).map(({ id, name }) => named('Your entity types', 'entity', id, name)),
    ...Object.entries(OBJECT_LOOKS).map(([type, { name }]) =>
      named('Objects', 'entity', `level-${type}`, name),
    ),
    ...volumes.map((volume) => named('A whole volume', 'volume', volumeIdOf(volume), volume.name)),
  ];
}

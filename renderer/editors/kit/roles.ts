import type { VolumeRole } from '../../../core/kinds/kit/kit-edits.ts';
import type { Kit } from '../../../core/kinds/kit/kit.ts';
import { VOLUMES } from '../../../core/kinds/level/building/volume-material.ts';
import { tileMaterial } from '../../../core/kinds/level/flat/tile-material.ts';

const USES = {
  instructions: 'room',
  plainRooms: 'room',
  corridors: 'corridor',
  replacements: 'plug',
} as const;

/** Why the volume or tile room of this name would be left out of a role, or null. */
export function troubleIn({ volumes, tiles }: Kit, role: VolumeRole, name: string): string | null {
  const room = tiles?.rooms.find((one) => one.name === name);
  if (tiles && room) return tileMaterial(tiles).unfitness(room, USES[role.table]);
  const volume = volumes.find((one) => one.name === name);
  return volume ? VOLUMES.unfitness(volume, USES[role.table]) : null;
}

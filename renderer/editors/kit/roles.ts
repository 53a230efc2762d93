import type { VolumeRole } from '../../../core/kinds/kit/kit-edits.ts';
import type { Volume } from '../../../core/kinds/kit/volume.ts';
import { VOLUMES } from '../../../core/kinds/level/building/volume-material.ts';

const USES = {
  instructions: 'room',
  plainRooms: 'room',
  corridors: 'corridor',
  replacements: 'plug',
} as const;

/** Why a volume would be left out of a role, or null. */
export function troubleIn(role: VolumeRole, volume: Volume | undefined): string | null {
  return volume ? VOLUMES.unfitness(volume, USES[role.table]) : null;
}

import type { Role } from './entity.ts';

export const ROLE_NAMES: Readonly<Record<Role, string>> = {
  start: 'Start',
  goal: 'Goal',
  enemy: 'Enemy',
  treasure: 'Treasure',
  healing: 'Healing',
  key: 'Key',
  door: 'Door',
  hazard: 'Hazard',
  scenery: 'Scenery',
};

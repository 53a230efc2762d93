import type { Random } from '../../../base/random.ts';
import { pickType } from '../../../model/spawn-table.ts';
import { doorsOf, hopsFrom } from '../../mission/facts.ts';
import { indexById } from '../../mission/mission.ts';
import { OBJECT_ROLES } from '../entities.ts';
import type { Level, LevelObject } from '../level.ts';

export const LEVEL_TIERS = 3;
/** Scenery is left out: an altar and a lever share that role, and neither should be drawn for the other. */
export const SPAWNED_ROLES = ['enemy', 'treasure', 'hazard', 'healing', 'key', 'start', 'goal'] as const;

/** By room id: its tier, which rises in equal stages with the doors from the start. A corridor has its neighbour's. */
export function roomTiers({ mission, rooms, doors }: Level): Map<string, number> {
  const index = indexById(mission);
  const hops = hopsFrom(doorsOf(mission), index.get(mission.start) ?? -1);
  const stages = 1 + Math.max(0, ...hops);
  const tiers = new Map<string, number>();
  for (const { id, node } of rooms)
    if (node !== null)
      tiers.set(id, 1 + Math.floor((LEVEL_TIERS * Math.max(0, hops[index.get(node) ?? 0])) / stages));
  for (let known = 0; tiers.size > known && tiers.size < rooms.length;) {
    known = tiers.size;
    for (const { rooms: ends } of doors) {
      const tier = tiers.get(ends[0]) ?? tiers.get(ends[1]);
      for (const end of ends) if (tier && !tiers.has(end)) tiers.set(end, tier);
    }
  }
  return tiers;
}

/** The objects of one room, with one of the designer's types for each that is new. A boss is of the highest tier. */
export function withSpawnedTypes(
  { spawns }: Level,
  objects: readonly LevelObject[],
  tier: number,
  random: Random,
): LevelObject[] {
  return objects.map((object) => {
    const role = SPAWNED_ROLES.find((one) => one === OBJECT_ROLES[object.type]);
    if (!role || object.id !== undefined || object.pinned || object.entityType) return object;
    const type = pickType(spawns, role, object.type === 'boss' ? LEVEL_TIERS : tier, random);
    return type ? { ...object, entityType: type.id } : object;
  });
}

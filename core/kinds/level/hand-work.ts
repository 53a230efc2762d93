import { fingerprint } from '../../base/fingerprint.ts';
import { hasFields } from '../../model/entity.ts';
import type { HandWork } from '../../model/hand-work.ts';
import { taskNames } from '../mission/mission.ts';
import { objectIdOf, objectTypeOf } from './entities.ts';
import type { Level, LevelObject } from './level.ts';

export function isHandMade(object: LevelObject): boolean {
  return object.pinned === true || hasFields(object);
}

/** Pins, swapped rooms, a room's own counts, and the objects that were placed, moved or given fields. */
export function levelHandWork(level: Level): HandWork[] {
  const { mission, rooms, objects } = level;
  const names = new Map(taskNames(mission).map((name, task) => [mission.nodes[task].id, name]));
  const placeNames = new Map(rooms.map(({ id, node }) => [id, names.get(node ?? '') ?? 'a corridor']));
  const ofRooms = rooms.flatMap(({ id, node, at, volume, pinned, swapped, furnishing }) => {
    const name = placeNames.get(id);
    // Corridor pieces are numbered anew in each layout.
    const key = node === null ? `corridor at ${at.join()}` : id;
    return [
      pinned && node !== null && { key: `pin ${key}`, label: `The pinned room of ${name}` },
      swapped && { key: `swap ${key}`, label: `Your choice of "${volume}" for ${name}` },
      furnishing && { key: `counts ${key}`, label: `Your furnishing settings for ${name}` },
    ].filter((work) => typeof work === 'object');
  });
  const ofObjects = objects.filter(isHandMade).map((object) => ({
    key: `object ${objectIdOf(object)} ${fingerprint([object.entityType, object.fields])}`,
    label: `Your ${objectTypeOf(level, object).name} in ${placeNames.get(object.room)}`,
  }));
  return [...ofRooms, ...ofObjects];
}

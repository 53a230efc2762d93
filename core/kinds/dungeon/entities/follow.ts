import { pairByDistance } from '../../../model/follow-entities.ts';
import type { Dungeon, DungeonEntity } from '../dungeon.ts';
import { editedEntities, newEntity, placeKey, placesIn, type EntityPlace } from './entities.ts';

/** In segments. An enemy or a treasure that turned up farther away would not be taken for the same one. */
const FARTHEST_MOVE = 2;

/**
 * The entities of a dungeon whose rows have changed. One that is still in its place stays itself. One that the designer
 * edited becomes the nearest new one of its role.
 */
export function followedEntities(dungeon: Dungeon, locks: readonly EntityPlace[]): DungeonEntity[] {
  const { entities: records = [], segmentSize } = dungeon;
  const places = [...placesIn(dungeon.rows), ...locks];
  const recordAt = new Map(records.map((entity) => [placeKey(entity), entity]));
  const followed = new Map(places.map((place) => [place, recordAt.get(placeKey(place))]));
  const staying = new Set(followed.values());
  const displaced = editedEntities(records).filter((entity) => !staying.has(entity));
  const reach = FARTHEST_MOVE * Math.max(segmentSize.width, segmentSize.height);

  for (const role of new Set(displaced.map((entity) => entity.role))) {
    const from = displaced.filter((entity) => entity.role === role);
    const to = places.filter((place) => place.role === role && !followed.get(place));
    const isOneOfMany = role === 'enemy' || role === 'treasure';
    pairByDistance(from, to).forEach((position, k) => {
      if (position < 0) return;
      const distance = Math.abs(to[position].x - from[k].x) + Math.abs(to[position].y - from[k].y);
      if (distance <= reach || !isOneOfMany) followed.set(to[position], from[k]);
    });
  }
  return places.map((place) => {
    const record = followed.get(place);
    return record ? { ...record, ...place } : newEntity(dungeon, place);
  });
}

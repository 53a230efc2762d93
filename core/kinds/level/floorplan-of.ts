import type { Furnishing } from '../kit/furnishing.ts';
import { flatSiteOf } from './flat/flat-site.ts';
import type { Floorplan } from './floorplan.ts';
import { isFlat, type Level, type LevelObject } from './level.ts';
import { siteOf } from './site.ts';

export function floorplanOf(level: Level): Floorplan {
  return isFlat(level) ? flatSiteOf(level) : siteOf(level);
}

export function furnishingOf(level: Level, room: number): Furnishing {
  return level.rooms[room].furnishing ?? floorplanOf(level).sourceOf(room).furnishing;
}

/** The level's objects, by the index of their room. */
export function objectsByRoom(level: Level): LevelObject[][] {
  const { roomIndex } = floorplanOf(level);
  const lists = level.rooms.map((): LevelObject[] => []);
  for (const object of level.objects) lists[roomIndex.get(object.room) ?? 0].push(object);
  return lists;
}

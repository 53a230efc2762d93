import { codeOf, findCells, pointOf } from '../../../base/grid/grid.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { FURNISHING_TYPES, type Counts, type FurnishingType } from '../../kit/furnishing.ts';
import { SPAWN_SYMBOLS } from '../../kit/tiles/tile-room.ts';
import { taskNames } from '../../mission/mission.ts';
import { furnishingOf, objectsByRoom } from '../floorplan-of.ts';
import { roomTiers, withSpawnedTypes } from '../furnish/spawn.ts';
import { isHandMade } from '../hand-work.ts';
import { isFurnishing, type FlatLevel, type LevelObject } from '../level.ts';
import { RefusalError } from '../refusal.ts';
import { flatSiteOf } from './flat-site.ts';

/** An object for each spawn point of a room that is free. */
export function possibleObjects(
  level: FlatLevel,
  room: number,
  staying: readonly LevelObject[],
): LevelObject[] {
  const site = flatSiteOf(level);
  const placed = site.rooms[room];
  const { grid, room: drawn } = placed.shape;
  const points = FURNISHING_TYPES.flatMap((type) =>
    findCells(grid.cells, (code) => code === codeOf(SPAWN_SYMBOLS[type])).map((tile) => ({ type, tile })),
  );
  if (points.length === 0) return [];
  const free = new Set(site.freeCellsOf(room).map((cell) => site.indexOf(cell)));
  for (const { cell } of staying) free.delete(site.indexOf(cell));
  return points.flatMap(({ type, tile }) => {
    const cell = placed.cellOf(tile);
    const { x, y } = pointOf(grid, tile);
    const { entityType } = drawn.spawnTypes?.find((one) => one.x === x && one.y === y) ?? {};
    return free.has(site.indexOf(cell))
      ? [{ type, room: placed.room.id, cell, ...(entityType && { entityType }) }]
      : [];
  });
}

/** Draws at least half of what the spawn points and the counts allow. It is null if the least counts cannot be met. */
function drawObjects(
  possible: LevelObject[],
  staying: readonly LevelObject[],
  counts: Counts,
  random: Random,
): LevelObject[] | null {
  const ofType = (objects: readonly LevelObject[], type: FurnishingType): LevelObject[] =>
    objects.filter((one) => one.type === type);
  const needed: LevelObject[] = [];
  const wanted: LevelObject[] = [];
  const spare: LevelObject[] = [];
  for (const type of FURNISHING_TYPES) {
    const points = random.shuffle(ofType(possible, type));
    const [least, most] = counts[type].map((count) => Math.max(0, count - ofType(staying, type).length));
    const allowed = Math.min(most, points.length);
    if (least > allowed) return null;
    const count = random.between(Math.max(least, Math.ceil(allowed / 2)), allowed);
    needed.push(...points.slice(0, least));
    wanted.push(...points.slice(least, count));
    spare.push(...points.slice(count, allowed));
  }
  const there = staying.filter(({ type }) => isFurnishing(type)).length;
  const [least, most] = counts.total.map((count) => Math.max(0, count - there));
  const offered = [...needed, ...random.shuffle(wanted), ...random.shuffle(spare)];
  if (needed.length > most || offered.length < least) return null;
  return offered.slice(0, Math.min(most, Math.max(least, needed.length + wanted.length)));
}

/** The level's objects with some rooms furnished afresh on their spawn points, round the designer's own objects. */
export function furnishFlat(level: FlatLevel, seed: number, rooms: readonly number[]): LevelObject[] {
  const lists = objectsByRoom(level);
  const tiers = roomTiers(level);
  for (const room of rooms) {
    const { id, node, volume, furnishing } = level.rooms[room];
    const staying = lists[room].filter((object) => isHandMade(object) || !isFurnishing(object.type));
    const possible = possibleObjects(level, room, staying);
    const drawn = drawObjects(
      possible,
      staying,
      furnishingOf(level, room).counts,
      new Random(deriveSeed(seed, room)),
    );
    if (!drawn)
      throw new RefusalError(
        `${taskNames(level.mission)[flatSiteOf(level).tasks[room]] ?? id} ("${volume}") asks for more objects than it has free spawn points for. Change its counts.`,
        node === null ? [] : [node],
        furnishing ? undefined : volume,
      );
    // Types have a stream of their own, so that a change of weights moves nothing.
    lists[room] = withSpawnedTypes(
      level,
      [...staying, ...drawn],
      tiers.get(id) ?? 1,
      new Random(deriveSeed(seed, room, 1)),
    );
  }
  return lists.flat();
}

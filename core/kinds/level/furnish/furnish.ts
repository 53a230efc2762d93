import type { Method } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { countTrouble, FURNISHING_TYPES } from '../../kit/furnishing.ts';
import type { VolumeShape } from '../../kit/shape.ts';
import { taskNames } from '../../mission/mission.ts';
import { furnishingOf, objectsByRoom } from '../floorplan-of.ts';
import { isHandMade } from '../hand-work.ts';
import { isFurnishing, type Level, type LevelObject } from '../level.ts';
import { RefusalError } from '../refusal.ts';
import { siteOf, toLevel, toShape, type Site } from '../site.ts';
import { arrange, signatureOf } from './arrange.ts';
import { movedAside } from './fit-faults.ts';
import { allowedCounts, Measures, type Arrangement, type RoomToFurnish } from './measures.ts';
import { arrangeAsInPaper } from './paper.ts';
import { roomTiers, withSpawnedTypes } from './spawn.ts';

/** A room differs from this many of the rooms before it that have its volume. */
const REMEMBERED = 2;

export interface FurnishOptions {
  readonly seed: number;
  readonly method: Method;
  /** Indices of the rooms to furnish. The others stay as they are. */
  readonly rooms: readonly number[];
}

/** By room: the index of the door through which the player first comes, or -1 for the first room. */
function doorsIn(site: Site): number[] {
  const doors = site.rooms.map(() => -1);
  const reached = new Set([Math.max(0, site.tasks.indexOf(site.rules.start))]);
  for (const room of reached)
    for (const door of site.doorsOf[room]) {
      const { rooms, ends, guards } = site.doors[door];
      const next = rooms[1 - rooms.indexOf(room)];
      if (
        reached.has(next) ||
        (site.tasks[next] >= 0 && ends[0] !== ends[1] && !guards.includes(site.tasks[next]))
      )
        continue;
      doors[next] = door;
      reached.add(next);
    }
  return doors;
}

/** The cells, by their numbers in the room's shape, at which the main path begins and ends. */
function pathEnds(site: Site, room: number, doorIn: number): Pick<RoomToFurnish, 'entrance' | 'exits'> {
  const { doorways, walkways } = site.rooms[room].pose.shape;
  const markers = site.markersInUse(room);
  const marked = doorways.findIndex(({ type }) => type === 'entrance');
  const wayIn = marked >= 0 ? marked : markers[Math.max(0, site.doorsOf[room].indexOf(doorIn))];
  const cellOf = (marker: number): number =>
    Math.max(0, doorways[marker] ? walkways.numberOf(doorways[marker].cell) : 0);
  return { entrance: cellOf(wayIn), exits: markers.filter((marker) => marker !== wayIn).map(cellOf) };
}

function unfurnishable(level: Level, room: number, setting: RoomToFurnish): RefusalError {
  const { id, node, volume, furnishing } = level.rooms[room];
  const name = taskNames(level.mission)[siteOf(level).tasks[room]] ?? id;
  const pinned = Object.values(setting.pinned).flat().length;
  const trouble =
    countTrouble(setting.furnishing.counts, setting.free.length + pinned) ??
    'has more pinned objects than its counts allow';
  return new RefusalError(
    `${name} ("${volume}") ${trouble}. Change its counts.`,
    node === null ? [] : [node],
    // Counts that are the room's own cannot be mended in the kit.
    furnishing ? undefined : volume,
  );
}

/** The level's objects with some rooms furnished afresh, round the pinned objects and those that mark tasks. */
export function furnish(
  level: Level,
  { seed, method, rooms }: FurnishOptions,
  checkpoint: () => void,
): LevelObject[] {
  const site = siteOf(level);
  const lists = objectsByRoom(level);
  const doors = doorsIn(site);
  const earlier = new Map<VolumeShape, number[]>();

  for (const room of rooms) {
    const placed = site.rooms[room];
    const { shape } = placed.pose;
    const numberOf = ({ cell }: LevelObject): number => shape.walkways.numberOf(toShape(placed, cell));
    const arrangementOf = (objects: readonly LevelObject[]): Arrangement => {
      const [enemy, treasure, trap] = FURNISHING_TYPES.map((wanted) =>
        objects.filter(({ type }) => type === wanted).map(numberOf),
      );
      return { enemy, treasure, trap };
    };
    const staying = lists[room].filter(
      (object) => (isHandMade(object) || !isFurnishing(object.type)) && numberOf(object) >= 0,
    );
    const taken = new Set(staying.map(numberOf));
    const setting: RoomToFurnish = {
      shape,
      ...pathEnds(site, room, doors[room]),
      free: shape.freeCells(site.markersInUse(room)).filter((cell) => !taken.has(cell)),
      pinned: arrangementOf(staying),
      furnishing: furnishingOf(level, room),
      scattersEnemies: level.scattersEnemies,
    };
    if (allowedCounts(setting).length === 0) throw unfurnishable(level, room, setting);

    const before = signatureOf(arrangementOf(lists[room].filter((object) => !staying.includes(object))));
    const avoid = [before, ...(earlier.get(shape) ?? [])].filter(Boolean);
    const context = { random: new Random(deriveSeed(seed, room)), checkpoint };
    lists[room] = staying;
    if (
      setting.free.length === 0 ||
      FURNISHING_TYPES.every((type) => setting.furnishing.counts[type][1] === 0)
    )
      continue;
    const arrangement =
      method === 'paper'
        ? arrangeAsInPaper(setting, new Measures(setting, 'straight'), context)
        : arrange(setting, new Measures(setting, 'walking'), avoid, context);
    earlier.set(shape, [signatureOf(arrangement), ...(earlier.get(shape) ?? [])].slice(0, REMEMBERED));
    for (const type of FURNISHING_TYPES)
      for (const cell of arrangement[type].toSorted((a, b) => a - b))
        staying.push({ type, room: level.rooms[room].id, cell: toLevel(placed, shape.walkways.cells[cell]) });
  }
  const tiers = level.spawns && roomTiers(level);
  for (const room of tiers ? rooms : []) {
    // Types have a stream of their own, so that a change of weights moves nothing.
    const random = new Random(deriveSeed(seed, room, 1));
    lists[room] = withSpawnedTypes(level, lists[room], tiers?.get(level.rooms[room].id) ?? 1, random);
  }
  for (const room of rooms) lists[room] = movedAside(level, room, lists[room]);
  return lists.flat();
}

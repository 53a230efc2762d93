import { FURNISHING_TYPES, type FurnishingType } from '../../../kinds/kit/furnishing.ts';
import { objectTypeOf, withObjectIds } from '../../../kinds/level/entities.ts';
import { possibleObjects } from '../../../kinds/level/flat/furnish-flat.ts';
import { floorplanOf, furnishingOf } from '../../../kinds/level/floorplan-of.ts';
import { doorCells } from '../../../kinds/level/floorplan.ts';
import { roomTiers } from '../../../kinds/level/furnish/spawn.ts';
import { isHandMade } from '../../../kinds/level/hand-work.ts';
import { isFlat, isFurnishing, type Level, type LevelObject } from '../../../kinds/level/level.ts';
import { spawnWeight } from '../../../model/spawn-table.ts';
import {
  bearsOnPlay,
  isPotion,
  rangeLeft,
  type Arena,
  type Piece,
  type PieceType,
} from '../encounters/arena.ts';

/** A potion takes the place of a treasure. */
const furnishingFor = ({ role }: PieceType): FurnishingType =>
  role === 'enemy' ? 'enemy' : role === 'hazard' ? 'trap' : 'treasure';

/** Only the rooms with these ids change, or all. Within its counts, a flat level has objects only on spawn points. */
export function levelArena(level: Level, seed: number, ids?: readonly string[]): Arena<Level> {
  const { spawns, rooms } = level;
  const site = floorplanOf(level);
  const { walkways } = site;
  const tiers = roomTiers(level);
  const isOpen = (room: string): boolean => ids?.includes(room) ?? true;
  const roomOf = (spot: number): number => site.roomAt(walkways.cells[spot]);
  const known = new Map<string, PieceType>(spawns?.types.map((type) => [type.id, type]));
  const typeOf = (object: LevelObject): PieceType => {
    const type = objectTypeOf(level, object);
    if (!known.has(type.id)) known.set(type.id, type);
    return known.get(type.id) ?? type;
  };
  const loose = level.objects.filter(
    (one) => isFurnishing(one.type) && !isHandMade(one) && isOpen(one.room) && bearsOnPlay(typeOf(one)),
  );
  const staying = level.objects.filter((one) => !loose.includes(one));
  const pieces = loose.map((one) => ({ spot: walkways.numberOf(one.cell), type: typeOf(one) }));
  const own = new Set<PieceType>(spawns?.types.filter(bearsOnPlay));

  const isBeyond = level.playGoals?.beyondCounts === true;
  const open = [...rooms.keys()].filter((room) => isOpen(rooms[room].id));
  const free = new Set(open.flatMap((room) => site.freeCellsOf(room)).map((cell) => walkways.numberOf(cell)));
  for (const { cell } of staying) free.delete(walkways.numberOf(cell));
  const points = new Map(
    (isFlat(level) ? open.flatMap((room) => possibleObjects(level, room, staying)) : []).map((point) => [
      walkways.numberOf(point.cell),
      point,
    ]),
  );
  const isOffPoint = ({ spot, type }: Piece): boolean => {
    const { type: kind, entityType = type.id } = points.get(spot) ?? {};
    return isFlat(level) && (kind !== furnishingFor(type) || entityType !== type.id);
  };
  const ranges = new Map(
    rooms.flatMap(({ id }, room) => {
      const { counts } = furnishingOf(level, room);
      const fixed = staying.filter((one) => one.room === id && isFurnishing(one.type));
      return [...FURNISHING_TYPES, 'total' as const].map((name) => [
        `${name} ${room}`,
        rangeLeft(counts[name], fixed.filter(({ type }) => name === 'total' || type === name).length),
      ]);
    }),
  );
  return {
    ground: {
      next: walkways.next,
      gates: new Map(
        site.doors.flatMap((door, index) =>
          door.gate === 'open' ? [] : doorCells(door, 0).map((cell) => [walkways.numberOf(cell), index]),
        ),
      ),
      spotAt: ({ x, y, z }) => walkways.numberOf([Math.floor(x), Math.floor(z), Math.floor(y)]),
      placeOf(spot) {
        const [x, y, z] = walkways.cells[spot];
        return { x: x + 0.5, y: z + 0.5, z: y };
      },
    },
    types: [...new Set([...own, ...pieces.map(({ type }) => type)])],
    pieces,
    mayStand(piece) {
      const { spot, type } = piece;
      if (!free.has(spot) || (isOffPoint(piece) && !isBeyond)) return false;
      // A player who has entered the goal's room does not come back from it.
      if (isPotion(type) && site.tasks[roomOf(spot)] === site.rules.goal) return false;
      const tier = tiers.get(rooms[roomOf(spot)].id) ?? 1;
      return !spawns || !own.has(type) || spawnWeight(spawns, type.id, tier) > 0;
    },
    // No count allows a piece off the spawn points, so the search avoids that where it can.
    countsOf: (piece) => [
      ...(isOffPoint(piece) ? ['off a spawn point'] : []),
      `${furnishingFor(piece.type)} ${roomOf(piece.spot)}`,
      `total ${roomOf(piece.spot)}`,
    ],
    rangeOf: (name) => ranges.get(name) ?? [0, 0],
    hasSoftCounts: isBeyond,
    build(placed) {
      const kept = loose.filter((_, at) =>
        placed.some(({ spot, type }) => spot === pieces[at].spot && type === pieces[at].type),
      );
      const added = placed
        .filter(({ spot, type }) => !pieces.some((piece) => piece.spot === spot && piece.type === type))
        .map(({ spot, type }) => ({
          type: furnishingFor(type),
          room: rooms[roomOf(spot)].id,
          cell: walkways.cells[spot],
          ...(own.has(type) && { entityType: type.id }),
        }));
      const remaining = level.objects.filter((one) => !loose.includes(one) || kept.includes(one));
      return { ...level, objects: withObjectIds([...remaining, ...added], seed) };
    },
  };
}

import { FURNISHING_TYPES, type FurnishingType } from '../../../kinds/kit/furnishing.ts';
import type { Cell } from '../../../kinds/kit/space.ts';
import { objectTypeOf, withObjectIds } from '../../../kinds/level/entities.ts';
import { possibleObjects } from '../../../kinds/level/flat/furnish-flat.ts';
import { floorplanOf, furnishingOf } from '../../../kinds/level/floorplan-of.ts';
import { doorCells } from '../../../kinds/level/floorplan.ts';
import { roomTiers } from '../../../kinds/level/furnish/spawn.ts';
import { isHandMade } from '../../../kinds/level/hand-work.ts';
import { isFlat, isFurnishing, type Level, type LevelObject } from '../../../kinds/level/level.ts';
import { spawnWeight } from '../../../model/spawn-table.ts';
import { bearsOnPlay, rangeLeft, type Arena, type PieceType } from '../encounters/arena.ts';

/** A potion takes the place of a treasure. */
const furnishingFor = ({ role }: PieceType): FurnishingType =>
  role === 'enemy' ? 'enemy' : role === 'hazard' ? 'trap' : 'treasure';

/** Only the rooms with these ids change, or all. In a flat level, objects stand on their rooms' spawn points. */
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

  const taken = new Set(staying.map(({ cell }) => walkways.numberOf(cell)));
  const places = rooms.flatMap(({ id }, room): Pick<LevelObject, 'type' | 'cell' | 'entityType'>[] => {
    if (!isOpen(id)) return [];
    if (isFlat(level)) return possibleObjects(level, room, staying);
    const cells = site.freeCellsOf(room).filter((cell) => !taken.has(walkways.numberOf(cell)));
    return FURNISHING_TYPES.flatMap((type) => cells.map((cell: Cell) => ({ type, cell })));
  });
  const placeAt = new Map(places.map((place) => [`${place.type} ${walkways.numberOf(place.cell)}`, place]));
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
    mayStand({ spot, type }) {
      const place = placeAt.get(`${furnishingFor(type)} ${spot}`);
      if (!place || place.entityType) return place?.entityType === type.id;
      return (
        !spawns || !own.has(type) || spawnWeight(spawns, type.id, tiers.get(rooms[roomOf(spot)].id) ?? 1) > 0
      );
    },
    countsOf: ({ spot, type }) => [`${furnishingFor(type)} ${roomOf(spot)}`, `total ${roomOf(spot)}`],
    rangeOf: (name) => ranges.get(name) ?? [0, 0],
    hasSoftCounts: level.playGoals?.beyondCounts,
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

import { MAX_SIDE } from '../../../base/grid/grid.ts';
import { groupBy } from '../../../base/group-by.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { listed } from '../../../base/words.ts';
import { choiceLists } from '../../kit/kit.ts';
import { doorWidthOf } from '../../kit/tiles/doors.ts';
import type { TileRoom, TileRoomSet } from '../../kit/tiles/tile-room.ts';
import { tileShapeOf } from '../../kit/tiles/tile-shape.ts';
import { KitRooms } from '../building/kit-rooms.ts';
import type { BuildRequest, LevelMaker } from '../building/level-maker.ts';
import { writeUp } from '../building/write-up.ts';
import type { LayoutFailure } from '../layout/lay-out.ts';
import type { TemplateOption } from '../layout/template.ts';
import { isFlat, type FlatLevel, type Jump } from '../level.ts';
import { RefusalError } from '../refusal.ts';
import { pairKey, type Way } from '../ways.ts';
import { MissionLoops } from './crossings.ts';
import { dugPieces, type DoorKind } from './dug-corridors.ts';
import { flatTuning } from './flat-tuning.ts';
import { jumpDoors } from './jump-doors.ts';
import { placedRoomOf, rectAround } from './placed-room.ts';
import { sidePassage } from './side-passage.ts';
import { withSingleUsesShared } from './single-use.ts';
import { screenOf, tileMaterial } from './tile-material.ts';
import { socketOf } from './tile-template.ts';

const MOST_NAMED_ROOMS = 3;

function refuseMixedTileSizes(rooms: readonly TileRoom[]): void {
  const sized = rooms.flatMap(({ name, file }) =>
    file?.tileSize ? [{ name, size: `${file.tileSize.width} × ${file.tileSize.height}` }] : [],
  );
  const groups = [...groupBy(sized, ({ size }) => size)].sort(([, a], [, b]) => b.length - a.length);
  if (groups.length < 2) return;
  const phrases = groups.map(([size, some]) => {
    const more = some.length > MOST_NAMED_ROOMS ? [`${some.length - MOST_NAMED_ROOMS} more`] : [];
    return `${size} pixels in ${listed([...some.slice(0, MOST_NAMED_ROOMS).map(({ name }) => `"${name}"`), ...more])}`;
  });
  throw new RefusalError(
    `The rooms have different tile sizes: ${phrases.join('; ')}. Redraw some on tiles of one size, or take them out.`,
    [],
    groups[1][1][0].name,
  );
}

function doorKindsOf({ genre, doorWidth }: TileRoomSet, rooms: readonly TileRoom[]): DoorKind[] {
  const kinds = rooms.flatMap((room) =>
    tileShapeOf(room, genre).stretches.map((stretch) => ({
      width: doorWidthOf(stretch, doorWidth),
      type: stretch.setting?.type,
    })),
  );
  return [...new Map(kinds.map((kind) => [socketOf(kind.width, kind.type), kind])).values()];
}

function remedyFor({ corridors, genre }: TileRoomSet, { hasPins, hasCorridors }: LayoutFailure): string {
  if (hasPins) return 'Unpin the rooms near it';
  if (genre.jump > 0)
    return 'Add rooms with doors on other sides, and see that the player can climb or jump to each door and back';
  if (corridors === 'rooms')
    return 'Add corridor rooms, straight and bent, let them turn, or dig the corridors';
  const more =
    'add rooms with doors of the same width and type on every side, or take a way out of the mission';
  return hasCorridors ? `Let the rooms turn, ${more}` : `Allow corridors, ${more}`;
}

export function jumpOf({ jumps, previous }: BuildRequest): Jump | undefined {
  return jumps ?? previous?.doors.find(({ jump }) => jump)?.jump;
}

/** `extraJumps` are ways that earlier tries could not build as doors. */
export function flatMaker(
  request: BuildRequest,
  own: TileRoomSet,
  extraJumps: readonly Way[],
  checkpoint: () => void,
): LevelMaker<TileRoom> {
  const { mission, kit, seed, swap } = request;
  const previous = request.previous && isFlat(request.previous) ? request.previous : undefined;
  const tiles = swap && previous ? { ...previous.tiles, rooms: own.rooms } : own;
  const listedNames = new Set(
    choiceLists(kit).flatMap(({ choices }) =>
      choices.flatMap(({ volume, weight }) => (weight > 0 ? [volume] : [])),
    ),
  );
  const inUse = tiles.rooms.filter(({ name }) => listedNames.has(name) || name === swap?.volume);
  refuseMixedTileSizes(inUse);
  const corridorNames = new Set(kit.corridors.map(({ volume }) => volume));
  const roomNames = new Set(inUse.flatMap(({ name }) => (corridorNames.has(name) ? [] : [name])));
  const screen = screenOf(tiles, roomNames);
  const material = tileMaterial(tiles, screen !== undefined);
  const isSideView = tiles.genre.jump > 0;
  const dug =
    tiles.corridors === 'dug' ? dugPieces(doorKindsOf(tiles, inUse), tiles.corridorWidth, isSideView) : [];
  const kitRooms = new KitRooms(kit, [...tiles.rooms, ...dug], material, swap && previous?.tiles.rooms);
  const optionsOf = (names: Iterable<string>, use: 'room' | 'corridor'): TemplateOption[] =>
    [...names].flatMap((name) => {
      const room = kitRooms.named(name);
      return room && !material.unfitness(room, use)
        ? [{ template: material.templateOf(room, use), weight: 1 }]
        : [];
    });
  const corridors =
    tiles.corridors === 'rooms'
      ? kitRooms.corridors
      : optionsOf(
          dug.map(({ name }) => name),
          'corridor',
        );

  const jump = jumpOf(request);
  const loops = new MissionLoops(mission);
  const odd = screen ? loops.odd() : [];
  const crossing = loops.crossing(jump ? odd : [], checkpoint);
  if (!jump && crossing.length > 0) throw loops.crossingRefusal(crossing);
  if (!jump && odd.length > 0) throw loops.oddRefusal(odd[0]);
  const jumpWays = new Map([...odd, ...crossing, ...extraJumps].map((way) => [pairKey(...way), way]));
  const random = new Random(deriveSeed(seed, 2));

  return {
    kitRooms,
    tuning: flatTuning(
      optionsOf(roomNames, 'room'),
      {
        tasks: mission.nodes.length,
        hasCorridors: corridors.length > 0,
        screen,
        joinsRooms: material.joinsRooms,
      },
      isSideView ? sidePassage() : undefined,
    ),
    corridors,
    jumps: new Set(jumpWays.keys()),
    earlier: previous && { level: previous, copies: previous.tiles.rooms },
    refine: (graph) => withSingleUsesShared(graph, mission, random),
    remedyFor: (failure) => remedyFor(tiles, failure),
    assemble(layout) {
      const { rooms, doors } = writeUp(layout, mission);
      const used = kitRooms.sourcesOf(rooms.map(({ placement }) => placement.footprint.template));
      // Corridors and painted rooms take their art from a room that has some.
      const model = used.some(({ file }) => file?.tileSize)
        ? []
        : inUse.filter(({ file }) => file?.tileSize).slice(0, 1);
      const { recipe: _, ...copy } = mission;
      const level: FlatLevel = {
        kind: 'level',
        mission: copy,
        volumes: [],
        tiles: { ...tiles, rooms: [...used, ...model] },
        rooms: rooms.map(({ room }) => room),
        doors,
        plugs: [],
        objects: [],
      };
      const { x, y, width, height } = rectAround(
        level.rooms.map((room) => placedRoomOf(room, level.tiles).rect),
      );
      if (Math.max(width, height) > MAX_SIDE)
        throw new RefusalError(
          `The level would be ${width} × ${height} tiles, and a map is at most ${MAX_SIDE} each way. Use smaller rooms or fewer tasks.`,
        );
      const jumps = jump ? jumpDoors(level, [...jumpWays.values()], jump) : [];
      return {
        level: { ...level, doors: [...doors, ...jumps] },
        box: { at: [x, 0, y], width, height: 1, depth: height },
      };
    },
  };
}

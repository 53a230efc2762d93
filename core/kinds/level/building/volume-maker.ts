import { deriveSeed, Random } from '../../../base/random.ts';
import { boxOf, shapeOf } from '../../kit/shape.ts';
import { opposite, plus, sameCell } from '../../kit/space.ts';
import type { Volume } from '../../kit/volume.ts';
import { isHandMade } from '../hand-work.ts';
import type { LayoutFailure } from '../layout/lay-out.ts';
import { drawn } from '../layout/options.ts';
import type { RoomLayout } from '../layout/room-layout.ts';
import { joinedAt, portOf, type Placement } from '../layout/template.ts';
import { MAX_LEVEL_VOXELS, placer, type Level, type Plug } from '../level.ts';
import { RefusalError } from '../refusal.ts';
import { siteOf } from '../site.ts';
import { KitRooms } from './kit-rooms.ts';
import type { BuildRequest, LevelMaker } from './level-maker.ts';
import { VOLUME_TUNING, VOLUMES } from './volume-material.ts';
import { pieceOf, writeUp, type LaidRoom } from './write-up.ts';

function remedyFor({ hasPins, hasCorridors, hasStairs }: LayoutFailure): string {
  if (hasPins) return 'Unpin the rooms near it';
  if (!hasCorridors) return 'Add corridor pieces to the kit, straight and bent';
  if (!hasStairs) return 'Add stairs to the kit’s corridors, so that ways can cross';
  return 'Give it a smaller volume or one with more exits, add corridor pieces of other lengths, or take a way out of the mission';
}

/** The markers of a volume, as bits, on whose cells the designer's objects of one room stand. */
function blockedMarkers(level: Level, room: number, volume: Volume): number {
  const cells = level.objects
    .filter((object) => object.room === level.rooms[room].id && isHandMade(object))
    .map(({ cell }) => siteOf(level).toDrawn(room, cell));
  const { corner, doorways } = shapeOf(volume);
  return doorways.reduce(
    (bits, { cell }, marker) =>
      cells.some((one) => sameCell(one, plus(cell, corner))) ? bits | (1 << marker) : bits,
    0,
  );
}

/** Closes the unused markers of a room with whichever of the kit's plugs fit. */
function plugsOf(
  layout: RoomLayout,
  { room, placement, used }: LaidRoom,
  kitRooms: KitRooms<Volume>,
  seed: number,
): { plug: Plug; placement: Placement }[] {
  return placement.footprint.template.doors.flatMap(({ type }, marker) => {
    if (used.has(marker)) return [];
    const port = portOf(placement, marker);
    // Seeded by the room, so that swapping another room leaves these plugs alone.
    const random = new Random(
      deriveSeed(seed, marker, ...[...room.id].map((letter) => letter.charCodeAt(0))),
    );
    const fitting = drawn(kitRooms.plugs(type), random)
      .map(({ template }) => joinedAt(port, template.facing(0, opposite(port.direction))[0], 0))
      .find((one) => layout.occupancy.fits(one));
    if (!fitting) return [];
    layout.occupancy.mark(fitting, 1);
    return [{ plug: { room: room.id, marker, ...pieceOf(fitting) }, placement: fitting }];
  });
}

export function volumeMaker(request: BuildRequest): LevelMaker<Volume> {
  const { mission, kit, seed, swap } = request;
  const previous = request.previous?.tiles ? undefined : request.previous;
  const kitRooms = new KitRooms(kit, kit.volumes, VOLUMES, swap && previous?.volumes);
  return {
    kitRooms,
    tuning: VOLUME_TUNING,
    corridors: kitRooms.corridors,
    earlier: previous && {
      level: previous,
      copies: previous.volumes,
      blockedDoors: (room, volume) => blockedMarkers(previous, room, volume),
    },
    remedyFor,
    assemble(layout) {
      const { rooms, doors } = writeUp(layout, mission);
      layout.freeFrontDoor();
      const plugSeed = swap ? (previous?.recipe?.seed ?? seed) : seed;
      const plugs = rooms.flatMap((room) => plugsOf(layout, room, kitRooms, plugSeed));
      const { recipe: _, ...copy } = mission;
      const level: Level = {
        kind: 'level',
        mission: copy,
        volumes: kitRooms.sourcesOf(
          [...rooms, ...plugs].map(({ placement }) => placement.footprint.template),
        ),
        rooms: rooms.map(({ room }) => room),
        doors,
        plugs: plugs.map(({ plug }) => plug),
        objects: [],
      };
      const box = boxOf([...level.rooms, ...level.plugs].map(placer(level.volumes)));
      if (box.width * box.height * box.depth > MAX_LEVEL_VOXELS)
        throw new RefusalError(
          `The level would spread over ${box.width} × ${box.height} × ${box.depth} voxels, and the most is ${MAX_LEVEL_VOXELS.toLocaleString('en')}. Use smaller volumes or fewer tasks.`,
        );
      return { level, box };
    },
  };
}

import { FLOOR, WALL } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import { ArenaBuilder, ROCK } from './builder.ts';

const ROOM_ATTEMPTS = 400;
/** The least and the most rooms that are built on an axis and mirrored, as the heart of the map. */
const MIRRORED_ROOMS = [3, 6] as const;
const USUAL_FLOOR_SHARE = 0.5;

/** Rooms of many shapes round a landmark, most with two ways out. Also gives the cell indices of their centres. */
export function drawFloorPlan(
  request: CompositionRequest,
  random: Random,
): { cells: Uint8Array; centres: number[] } {
  const { width, wallShare } = request;
  const builder = new ArenaBuilder(request, random);
  const { rooms, owners } = builder;
  const wanted =
    owners.length *
    (wallShare === undefined ? USUAL_FLOOR_SHARE * (0.7 + 0.4 * random.next()) : 1 - wallShare);
  const attempts = ROOM_ATTEMPTS * Math.max(1, Math.sqrt(owners.length) / 128);
  const mirrored = random.between(...MIRRORED_ROOMS);
  for (let attempt = 0; attempt < attempts / 4 && rooms.length < mirrored; attempt++)
    builder.addRoom(rooms.length > 0 ? random.pick(rooms) : undefined, 0.9);
  builder.mirror();
  for (let attempt = 0; attempt < attempts && builder.floor < wanted; attempt++) {
    request.checkpoint();
    builder.addRoom(rooms.length > 0 ? random.pick(rooms) : undefined, attempt < attempts / 2 ? 1 : 0.8);
    // Loops are closed as the plan grows, while there is still rock to run them through.
    const last = rooms.at(-1);
    if (last?.links.length === 1 && attempt % 12 === 0) builder.addLoop(last);
  }
  for (const room of random.shuffle([...rooms])) {
    request.checkpoint();
    if (room.links.length < 2 || random.chance(0.4)) builder.addLoop(room);
  }
  const cells = Uint8Array.from(owners, (owner) => (owner === ROCK ? WALL : FLOOR));
  for (const { id, centre, cover } of rooms)
    for (const index of cover.map(({ x, y }) => (centre.y + y) * width + centre.x + x))
      if (owners[index] === id) cells[index] = WALL;
  return { cells, centres: rooms.map(({ centre }) => centre.y * width + centre.x) };
}

import { pointOf, type Grid, type Point, type Rect } from '../../../base/grid/grid.ts';
import { grown, rectContains } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { boxOf, typeIn, type Hallway, type Room } from '../adventure/elements.ts';
import { INTERIORS, isRoomFloor, openingsOf, SHAPES, type RoomLook } from '../adventure/room-shapes.ts';
import { type Element } from '../element.ts';
import { review } from '../review.ts';
import { stageWith, type FillRequest } from '../search/request.ts';
import { passagesOf, widen, withoutDeadEnds, withoutDoubles } from './passages.ts';
import { growRoom, hallwayBox, type Floor } from './proportions.ts';

/** In tiles. The rooms of a stage with many have one hall for every so many. */
const HALL_AREA = [150, 260] as const;
const ROOMS_PER_HALL = 5;
const GROWTH_STEPS = 24;
/** A room's shorter side must be this long for a shape, and this long for pillars. */
const LEAST_SHAPED = 6;
const LEAST_FURNISHED = 7;

/** The goal's room is a hall, and so are others along the way, evenly spaced. */
function hallsOf(rooms: readonly Room[], route: readonly Point[]): number[] {
  const passed = new Set(route.map((point) => rooms.findIndex((room) => rectContains(room, point))));
  const candidates = [...passed]
    .filter((position) => position >= 0)
    .slice(1)
    .reverse();
  const count = Math.min(Math.round(rooms.length / ROOMS_PER_HALL), Math.ceil(candidates.length / 2));
  return Array.from({ length: count }, (_, k) => candidates[Math.floor((k * candidates.length) / count)]);
}

/** The first of the looks that keeps the doors, and whatever stands in the room, out of the walls. */
function lookFor(room: Rect, looks: readonly RoomLook[], tiles: Grid, standing: readonly Point[]): RoomLook {
  const openings = openingsOf(tiles, room).map(({ x, y, dx, dy }) => ({ x: x + dx, y: y + dy }));
  const needed = [...openings, ...standing.filter((point) => rectContains(room, point))];
  return looks.find((look) => needed.every(({ x, y }) => isRoomFloor(look, room, x, y))) ?? {};
}

/** Gives the searched boxes ranks and shapes: halls, broad main ways, and looks that the whole stage shares. */
export function withArchitecture(request: FillRequest, loose: readonly Element[], random: Random): Element[] {
  const { game, stage, area } = request;
  const { layout, crossing } = review(stageWith(request, loose), game);
  const route = crossing.legs.flat().map((at) => pointOf(layout.tiles, at));
  const rest = loose.filter(({ type }) => type !== 'room' && type !== 'hallway');
  const isFloor = ({ type }: Element): boolean => !typeIn(stage, type).role;
  const floor: Floor = {
    rooms: loose.filter((one): one is Room => one.type === 'room'),
    hallways: loose.filter((one): one is Hallway => one.type === 'hallway'),
    fixed: [...stage.elements, ...rest].filter(isFloor).map((one) => boxOf(one, stage)),
    bounds: grown(area, -1),
  };

  const useful = withoutDoubles(
    { ...floor, hallways: withoutDeadEnds(floor.hallways, layout.tiles) },
    layout.tiles,
  );
  if (useful.length >= (request.wanted.get('hallway')?.[0] ?? 0)) floor.hallways = useful;

  const halls = hallsOf(floor.rooms, route);
  const gap = random.between(1, 3);
  const areas = floor.rooms.map(({ width, height }, position) =>
    halls.includes(position) ? random.between(...HALL_AREA) : width * height * (0.7 + random.next() ** 2),
  );
  for (const turn of [halls, [...floor.rooms.keys()]])
    for (let step = 0; step < GROWTH_STEPS; step++)
      for (const position of turn) growRoom(floor, position, areas[position], gap);
  const mainBreadth = random.pick([2, 3, 3]);
  for (const passage of passagesOf(floor.hallways))
    if (passage.every((one) => route.some((point) => rectContains(hallwayBox(one), point))))
      if (!widen(floor, passage, mainBreadth) && mainBreadth > 2) widen(floor, passage, 2);

  const { tiles } = game.build(
    stageWith(request, [...floor.rooms, ...floor.hallways, ...rest.filter(isFloor)]),
  );
  const placed = [...stage.elements, ...rest.filter(({ type }) => type !== 'monster')];
  const standing = [stage.start, stage.goal, ...placed.map((one) => boxOf(one, stage))];
  const [usual, grand] = random.shuffle([...SHAPES]);
  const interiors = random.shuffle(INTERIORS.slice(1));
  const rooms = floor.rooms.map((room, position) => {
    const side = Math.min(room.width, room.height);
    const rank = halls.indexOf(position);
    const shape = rank === 0 || random.chance(0.15) ? grand : random.pick([usual, usual, 'square'] as const);
    const isFurnished = side >= LEAST_FURNISHED && (rank >= 0 || random.chance(0.5));
    const interior = isFurnished ? interiors[(rank + 1) % interiors.length] : 'empty';
    const looks = [interior, 'empty' as const].flatMap((one) =>
      [shape, 'bevelled' as const, 'square' as const].map((outline) => ({ shape: outline, interior: one })),
    );
    return side < LEAST_SHAPED ? room : { ...room, ...lookFor(room, looks, tiles, standing) };
  });
  return [...rooms, ...floor.hallways, ...rest];
}

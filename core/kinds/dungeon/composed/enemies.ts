import { bestBy } from '../../../base/best.ts';
import { CLIMAX_FORMATIONS, FORMATIONS, type Formation } from '../../../base/building/formations.ts';
import { codeOf, indexOf, pointOf, type Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { DOOR_STEPS, gapBetween, type RoomFloor, type TileMerit } from './room-floor.ts';

const ENEMY = codeOf('E');

/** What speaks against a tile as any enemy's, and what speaks for one as a post. */
const MERIT = { inGap: -8, nearDoor: -1.5, nearEntrance: -4, besideAnother: -1.5 };
const POST_MERIT = { hidden: 1, byCover: 0.5, backToWall: -0.8, nearWard: 2.5, tileApart: 0.7, chance: 3 };
/** In steps. Enemies keep this far from the entrance wherever their room lets them. */
const QUIET_STEPS = 12;
const FORMATION = { least: 4, most: 8, chance: 0.4 };
const POST_SIZES = [1, 1, 2, 2, 3, 4];
/** In tiles. */
const POST_SPACING = 5;
const WARD_REACH = 4;

export interface Fight {
  readonly count: number;
  readonly isClimax: boolean;
  /** By tile of the map. */
  readonly fromEntrance: Int32Array;
  readonly safeSteps: number;
}

/** A room as the player meets it: the door they come by, and what they are after, which is a prize or else the way on. */
interface Approach {
  readonly door: Point;
  readonly ward: Point;
  post(merit: TileMerit): Point | undefined;
}

function formUp(
  { room }: RoomFloor,
  { door, ward, post }: Approach,
  formation: Formation,
  size: number,
  random: Random,
): void {
  const { rect, focus } = room;
  const [along, across] =
    door.x === rect.x || door.x === rect.x + rect.width - 1 ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const forward = door[along] === rect[along] ? 1 : -1;
  const reach = { x: (rect.width - 3) / 2, y: (rect.height - 3) / 2 };
  const field = {
    length: reach[along],
    breadth: reach[across],
    ward: { x: forward * (ward[along] - focus[along]), y: ward[across] - focus[across] },
  };
  for (const { x, y } of formation(size, field, random)) {
    const wanted = { ...focus, [along]: focus[along] + forward * x, [across]: focus[across] + y };
    // Of two tiles that are equally near, the outer one keeps a formation symmetrical.
    post((_, at) => Math.abs(at[across] - focus[across]) / 100 - gapBetween(at, wanted));
  }
}

/** A few enemies where the room gives them an edge: out of sight of the door, by cover, or at what they guard. */
function lieInWait(floor: RoomFloor, { door, ward, post }: Approach, size: number, random: Random): void {
  const { map } = floor;
  const isGuarded = floor.taken.some(
    (at) => map.cells[indexOf(map, at)] === ENEMY && gapBetween(at, ward) <= WARD_REACH,
  );
  const leader = post((index, at) => {
    const walls = floor.walls(index);

    return (
      POST_MERIT.hidden * Number(floor.isOutOfSight(door, at)) +
      (walls < 3 ? POST_MERIT.byCover * Math.sign(walls) : POST_MERIT.backToWall) +
      (!isGuarded && gapBetween(at, ward) <= WARD_REACH
        ? POST_MERIT.nearWard + POST_MERIT.tileApart * POST_SPACING
        : POST_MERIT.tileApart * floor.clearance(at, POST_SPACING)) +
      POST_MERIT.chance * random.next()
    );
  });
  const { order, focus, site } = floor.room;
  // In a symmetrical room on the axis, guards come in matching pairs.
  if (leader && size === 2 && order === 'formal' && site.side === 0 && site.axis) {
    const { across } = site.axis;
    const twin = { ...leader, [across]: 2 * focus[across] - leader[across] };
    post((_, at) => -2 * gapBetween(at, twin));
    return;
  }
  const spacing = Math.min(POST_SPACING - 1, Math.max(2, Math.sqrt(floor.room.tiles.length) / 7));
  for (let left = size - 1; leader && left > 0; left--)
    post(
      (index, at) =>
        floor.clearance(at, spacing) -
        Math.abs(gapBetween(at, leader) - spacing) -
        floor.walls(index) / 4 +
        random.next(),
    );
}

/** A formal room, if it is the climax or now and then, meets the player with a formation. All other enemies hold posts. */
export function placeEnemies(
  floor: RoomFloor,
  { count, isClimax, fromEntrance, safeSteps }: Fight,
  random: Random,
): void {
  const { map, room } = floor;
  if (count === 0 || room.tiles.length === 0) return;
  const tiles = room.tiles.filter((index) => fromEntrance[index] < 0 || fromEntrance[index] > safeSteps);
  const doorBy = (merit: (index: number) => number): Point =>
    pointOf(map, bestBy(room.doors, merit) ?? room.tiles[0]);
  const suits: TileMerit = (index, at) =>
    MERIT.inGap * Number(floor.isInGap(index)) +
    MERIT.nearDoor * Math.max(0, DOOR_STEPS - floor.depth(index)) +
    MERIT.nearEntrance * (fromEntrance[index] < 0 ? 0 : Math.max(0, QUIET_STEPS - fromEntrance[index])) +
    MERIT.besideAnother * Number(floor.clearance(at, 2) < 1.5);
  const approach: Approach = {
    door: doorBy((index) => -fromEntrance[index]),
    ward: floor.taken.at(0) ?? doorBy((index) => fromEntrance[index]),
    post: (merit) =>
      floor.put(
        floor.best((index, at) => suits(index, at) + merit(index, at), tiles),
        ENEMY,
      ),
  };
  let left = count;
  if (count >= FORMATION.least && room.order === 'formal' && (isClimax || random.chance(FORMATION.chance))) {
    const size = Math.min(count, 2 * random.between(FORMATION.least / 2, FORMATION.most / 2));
    formUp(floor, approach, random.pick(isClimax ? CLIMAX_FORMATIONS : FORMATIONS), size, random);
    left -= size;
  }
  while (left > 0) {
    const size = Math.min(left, random.pick(POST_SIZES));
    lieInWait(floor, approach, size, random);
    left -= size;
  }
}

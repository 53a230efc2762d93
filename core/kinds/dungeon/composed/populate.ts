import { bestBy } from '../../../base/best.ts';
import { CLIMAX_FORMATIONS, FORMATIONS, guard } from '../../../base/building/formations.ts';
import { codeOf, FLOOR, indexOf, pointOf, WALL, type Point } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import { wallsAround } from '../carved/carving.ts';
import type { DugRoom, Excavation } from './excavation.ts';
import { isLandmark } from './plan/sites.ts';

export const EXIT = codeOf('X');
export const ENEMY = codeOf('E');
export const TREASURE = codeOf('T');

/** What speaks for a tile as a prize's, beside each step from the room's doors. */
const PRIZE_MERIT = { wall: 0.5, onAxis: 4, inGap: -12, besideAnother: -8, chance: 1 };
/** What speaks for a tile as an enemy's, beside each tile from its place in the formation. */
const ENEMY_MERIT = { inGap: -8, nearDoor: -1.5, nearEntrance: -4, besideAnother: -1.2 };
/** In steps. Enemies keep this far from the entrance and from doors wherever their room lets them. */
const QUIET_STEPS = 12;
const DOOR_STEPS = 3;
const LARGEST_GROUP = 7;
const TRAIL_SPACING = 3;

/** Places the objects of one room. */
export class RoomFurnisher {
  readonly #map: Excavation;
  readonly #room: DugRoom;
  readonly #random: Random;
  /** By tile of the room: the steps to its nearest door. */
  readonly #depths: Map<number, number>;
  readonly #taken = new Set<number>();

  constructor(map: Excavation, room: DugRoom, random: Random) {
    this.#map = map;
    this.#room = room;
    this.#random = random;
    const { rect } = room;
    const local = (index: number): number => indexOf(rect, pointOf(map, index - indexOf(map, rect)));
    const own = new Set(room.tiles.map(local));
    const steps = stepsFrom(rect, room.doors.map(local), (index) => own.has(index));
    this.#depths = new Map(room.tiles.map((index) => [index, steps[local(index)]]));
  }

  /** The tile that a player would come to last: deep in the room, against a wall, on its axis. */
  prizeTile(among: readonly number[] = this.#room.tiles): number | undefined {
    const { focus, order } = this.#room;
    return this.#best(among, (index, { x, y }) => {
      const isOnAxis = order === 'formal' && Math.min(Math.abs(x - focus.x), Math.abs(y - focus.y)) < 1;
      return (
        this.#depth(index) +
        PRIZE_MERIT.wall * Math.min(3, wallsAround(this.#map, index)) +
        PRIZE_MERIT.onAxis * Number(isOnAxis) +
        PRIZE_MERIT.inGap * Number(this.#isInGap(index)) +
        PRIZE_MERIT.besideAnother * Number(this.#touches(index)) +
        PRIZE_MERIT.chance * this.#random.next()
      );
    });
  }

  /** In a room on the dungeon's axis, an exit stands on that axis. */
  placeExit(among: readonly number[]): void {
    const {
      site: { axis, side },
      focus,
    } = this.#room;
    const onAxis = among.filter(
      (index) =>
        axis && side === 0 && Math.abs(pointOf(this.#map, index)[axis.across] - focus[axis.across]) < 1,
    );
    this.#put(this.prizeTile(onAxis) ?? this.prizeTile(among) ?? this.prizeTile(), EXIT);
  }

  /** A key lies deep in its room, or else is shown off in the middle of it. */
  keyTile(): number | undefined {
    const { focus, order } = this.#room;
    return order === 'formal' && this.#random.chance(0.5) ? this.#nearest(focus) : this.prizeTile();
  }

  /** As a trail along a corridor, and elsewhere as one hoard: a heap, or a row along the wall. */
  placeTreasure(count: number): void {
    const { tiles, focus, order, site } = this.#room;
    const isCentred = isLandmark(site) && order === 'formal' && this.#random.chance(0.45);
    const isTrail = order === 'corridor';
    const first = isCentred || isTrail ? this.#nearest(focus) : this.prizeTile();
    if (first === undefined || count === 0) return;
    const anchor = isCentred ? focus : pointOf(this.#map, first);
    const hugsWall = !isCentred && !isTrail && this.#random.chance(0.5);
    const laid: Point[] = [];
    while (laid.length < count) {
      const tile = this.#best(tiles, (index, at) => {
        const walls = Math.min(3, wallsAround(this.#map, index));
        const isCrowded = isTrail && laid.some((other) => gapBetween(at, other) < TRAIL_SPACING);
        return (
          -gapBetween(at, anchor) +
          (hugsWall ? walls : isTrail ? -walls : 0) +
          PRIZE_MERIT.inGap * Number(isCrowded || this.#depth(index) < 2 || this.#isInGap(index))
        );
      });
      if (tile === undefined) return;
      this.#put(tile, TREASURE);
      laid.push(pointOf(this.#map, tile));
    }
  }

  /** In formations that face the door by which the player comes.  */
  placeEnemies(count: number, fromEntrance: Int32Array, safeSteps: number, isClimax: boolean): void {
    const { doors, focus, rect, order } = this.#room;
    const random = this.#random;
    const tiles = this.#room.tiles.filter(
      (index) => fromEntrance[index] < 0 || fromEntrance[index] > safeSteps,
    );
    const door = pointOf(
      this.#map,
      bestBy(doors, (index) => -fromEntrance[index]) ?? indexOf(this.#map, rect),
    );
    const isAcross = door.x === rect.x || door.x === rect.x + rect.width - 1;
    const forward = (isAcross ? door.x === rect.x : door.y === rect.y) ? 1 : -1;
    const [prize] = this.#taken;
    const ward = pointOf(this.#map, prize ?? bestBy(doors, (index) => fromEntrance[index]) ?? tiles[0]);
    const [along, across] = isAcross ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const reach = { x: (rect.width - 3) / 2, y: (rect.height - 3) / 2 };
    const field = {
      length: reach[along],
      breadth: reach[across],
      ward: { x: forward * (ward[along] - focus[along]), y: ward[across] - focus[across] },
    };
    const deck = isClimax
      ? CLIMAX_FORMATIONS[gapBetween(ward, focus) < DOOR_STEPS ? 'centred' : 'deep']
      : [
          ...(prize !== undefined && random.chance(0.5) ? [guard] : []),
          ...random.shuffle([...FORMATIONS[order]]),
        ];
    for (let left = count, group = 0; left > 0; group++) {
      const size = left <= LARGEST_GROUP ? left : 2 * random.between(isClimax ? 3 : 2, 3);
      left -= size;
      for (const { x, y } of deck[group % deck.length](size, field, random)) {
        const wanted = { ...focus, [along]: focus[along] + forward * x, [across]: focus[across] + y };
        const merit = (index: number, at: Point): number =>
          -gapBetween(at, wanted) +
          // Of two tiles that are equally near, the outer one keeps a formation symmetrical.
          Math.abs(at[across] - focus[across]) / 100 +
          ENEMY_MERIT.inGap * Number(this.#isInGap(index)) +
          ENEMY_MERIT.nearDoor * Math.max(0, DOOR_STEPS - this.#depth(index)) +
          ENEMY_MERIT.nearEntrance *
            (fromEntrance[index] < 0 ? 0 : Math.max(0, QUIET_STEPS - fromEntrance[index])) +
          ENEMY_MERIT.besideAnother * Number(this.#touches(index));
        this.#put(this.#best(tiles, merit), ENEMY);
      }
    }
  }

  /** Keeps other objects off a tile that the rows show as floor. */
  reserve(index: number): void {
    this.#taken.add(index);
  }

  #put(index: number | undefined, code: number): void {
    if (index === undefined) return;
    this.#map.cells[index] = code;
    this.reserve(index);
  }

  /** The gates stay clear, since a door may hang in one. */
  #best(tiles: readonly number[], merit: (index: number, at: Point) => number): number | undefined {
    return bestBy(tiles, (index) =>
      this.#map.cells[index] !== FLOOR || this.#taken.has(index) || this.#depth(index) === 0
        ? -Infinity
        : merit(index, pointOf(this.#map, index)),
    );
  }

  #nearest(wanted: Point): number | undefined {
    return this.#best(this.#room.tiles, (_, at) => -gapBetween(at, wanted));
  }

  #depth(index: number): number {
    const depth = this.#depths.get(index) ?? -1;
    return depth < 0 ? DOOR_STEPS : depth;
  }

  #isInGap(index: number): boolean {
    const { cells, width } = this.#map;
    return [1, width].some((step) => cells[index - step] === WALL && cells[index + step] === WALL);
  }

  #touches(index: number): boolean {
    return [1, this.#map.width].some(
      (step) => this.#taken.has(index - step) || this.#taken.has(index + step),
    );
  }
}

function gapBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

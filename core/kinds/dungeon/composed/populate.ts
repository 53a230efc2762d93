import { bestBy } from '../../../base/best.ts';
import { codeOf, FLOOR, indexOf, neighboursOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import { wallsAround } from '../carved/carving.ts';
import { middleOf, type DugRoom, type Excavation } from './excavation.ts';

export const EXIT = codeOf('X');
export const ENEMY = codeOf('E');
export const TREASURE = codeOf('T');

/** What speaks for a tile as a prize's, beside each step from the room's doors. */
const PRIZE_MERIT = { wall: 0.7, onAxis: 2.5, inPassage: -12, besideAnother: -4, chance: 1.5 };
/** What speaks for a tile as an enemy's. */
const ENEMY_MERIT = { wall: -3, nearDoor: -2, nearEntrance: -4, besideAnother: -9, step: -0.7, chance: 4 };
/** In steps. Enemies keep this far from the entrance and from doors wherever their room lets them. */
const QUIET_STEPS = 14;
const DOOR_STEPS = 3;
const GROUP_SIZE = { least: 2, most: 4 };
const GROUP_SPACING = 9;
const MIRROR_CHANCE = 0.5;

/** Places the objects of one room. */
export class RoomFurnisher {
  readonly #map: Excavation;
  readonly #room: DugRoom;
  readonly #random: Random;
  /** By tile of the room: the steps to its nearest door. */
  readonly #depths: Map<number, number>;
  readonly #placed: number[] = [];

  constructor(map: Excavation, room: DugRoom, random: Random) {
    this.#map = map;
    this.#room = room;
    this.#random = random;
    const doors = room.tiles.filter((index) =>
      neighboursOf(map, index).some((next) => map.cells[next] !== WALL && map.owners[next] !== room.number),
    );
    const { rect } = room;
    const local = (index: number): number => indexOf(rect, pointOf(map, index - indexOf(map, rect)));
    const own = new Set(room.tiles.map(local));
    const steps = stepsFrom(rect, doors.map(local), (index) => own.has(index));
    this.#depths = new Map(room.tiles.map((index) => [index, steps[local(index)]]));
  }

  /** The tile that a player would come to last: deep in the room, against a wall, on its axis. */
  prizeTile(among: readonly number[] = this.#room.tiles, near?: number): number | undefined {
    const map = this.#map;
    const middle = middleOf(this.#room.rect);
    return bestBy(this.#free(among), (index) => {
      const { x, y } = pointOf(map, index);
      const isPassage =
        [1, map.width].some((step) => map.cells[index - step] === WALL && map.cells[index + step] === WALL) &&
        neighboursOf(map, index).filter((next) => map.cells[next] !== WALL).length > 1;
      return (
        (near === undefined
          ? this.#depth(index)
          : Math.min(DOOR_STEPS, this.#depth(index)) - this.#gap(index, [near])) +
        PRIZE_MERIT.wall * Math.min(3, wallsAround(map, index)) +
        PRIZE_MERIT.onAxis * Number(x === middle.x || y === middle.y) +
        PRIZE_MERIT.inPassage * Number(isPassage) +
        PRIZE_MERIT.besideAnother * Number(this.#touches(index)) +
        PRIZE_MERIT.chance * this.#random.next()
      );
    });
  }

  /** Puts prizes together in one hoard, deep in the room or `near` a tile, and gives its first tile. */
  placePrizes(code: number, count: number, among?: readonly number[], near?: number): number | undefined {
    let first: number | undefined;
    for (let left = count; left > 0; left--) {
      const tile = this.prizeTile(among, first ?? near) ?? this.prizeTile();
      if (tile !== undefined) this.#put(tile, code);
      first ??= tile;
    }
    return first;
  }

  /** Puts enemies in groups on open floor. The first group stands before the prize, if there is one. */
  placeEnemies(count: number, fromEntrance: Int32Array, safeSteps: number, prize?: number): void {
    const random = this.#random;
    const tiles = this.#room.tiles.filter(
      (index) => fromEntrance[index] < 0 || fromEntrance[index] > safeSteps,
    );
    const suits = (index: number): number =>
      ENEMY_MERIT.wall * Math.min(4, wallsAround(this.#map, index)) +
      ENEMY_MERIT.nearDoor * Math.max(0, DOOR_STEPS - this.#depth(index)) +
      ENEMY_MERIT.nearEntrance *
        (fromEntrance[index] < 0 ? 0 : Math.max(0, QUIET_STEPS - fromEntrance[index])) +
      ENEMY_MERIT.besideAnother * Number(this.#touches(index));
    const leaders: number[] = [];
    for (let left = count; left > 0;) {
      const apart = (index: number): number =>
        leaders.length > 0
          ? Math.min(GROUP_SPACING, this.#gap(index, leaders)) / 2
          : prize === undefined
            ? 0
            : -this.#gap(index, [prize]);
      const leader = bestBy(
        this.#free(tiles),
        (index) => suits(index) + apart(index) + ENEMY_MERIT.chance * random.next(),
      );
      if (leader === undefined) return;
      leaders.push(leader);
      const isMirrored = this.#room.style !== 'caves' && random.chance(MIRROR_CHANCE);
      let last = leader;
      for (let size = Math.min(left, random.between(GROUP_SIZE.least, GROUP_SIZE.most)); size > 0; size--) {
        const twin = isMirrored ? this.#mirrored(last) : -1;
        const merit = (index: number): number =>
          suits(index) +
          (index === twin
            ? ENEMY_MERIT.chance
            : ENEMY_MERIT.step * this.#gap(index, [leader]) + ENEMY_MERIT.chance * random.next());
        const tile = this.#map.cells[leader] === FLOOR ? leader : bestBy(this.#free(tiles), merit);
        if (tile === undefined) return;
        this.#put((last = tile), ENEMY);
        left--;
      }
    }
  }

  /** Keeps other objects off a tile that the rows show as floor. */
  reserve(index: number): void {
    this.#placed.push(index);
  }

  #put(index: number, code: number): void {
    this.#map.cells[index] = code;
    this.reserve(index);
  }

  #free(tiles: readonly number[]): number[] {
    return tiles.filter((index) => this.#map.cells[index] === FLOOR && !this.#placed.includes(index));
  }

  /** A closet lies outside the room's own tiles, and is as deep as any of them. */
  #depth(index: number): number {
    return this.#depths.get(index) ?? DOOR_STEPS;
  }

  #gap(index: number, others: readonly number[]): number {
    const { x, y } = pointOf(this.#map, index);
    const gaps = others
      .map((other) => pointOf(this.#map, other))
      .map((at) => Math.abs(at.x - x) + Math.abs(at.y - y));
    return gaps.length > 0 ? Math.min(...gaps) : 0;
  }

  #touches(index: number): boolean {
    const { width } = this.#map;
    return this.#placed.some((other) => [1, width - 1, width, width + 1].includes(Math.abs(other - index)));
  }

  /** Across the room's longer axis. */
  #mirrored(index: number): number {
    const { rect } = this.#room;
    const { x, y } = pointOf(this.#map, index);
    const middle = middleOf(rect);
    return indexOf(
      this.#map,
      rect.width >= rect.height ? { x, y: 2 * middle.y - y } : { x: 2 * middle.x - x, y },
    );
  }
}

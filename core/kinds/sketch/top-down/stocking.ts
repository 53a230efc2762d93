import { bestBy } from '../../../base/best.ts';
import type { Formation } from '../../../base/building/formations.ts';
import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { FLOOR, indexOf, neighboursOf, pointOf, WALL, type Point } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import { attachRoom, stepped } from './attach.ts';
import { rectangle, type RoomScale } from './footprints.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';

const ALCOVES = [
  [3, 2],
  [2, 3],
  [3, 3],
];
/** Of the way from a room's middle to its far wall. */
const BACK_SHARE = 0.75;
const ALCOVE_TRIES = 70;
/** In tiles. From this size a room has its prizes on its axis, and together. */
const LEAST_FORMAL_ROOM = 9;
/** What speaks for a tile, beside up to 1 by chance. */
const PRIZE_MERIT = { step: 0.5, wall: 0.8, besideOpening: -6, besideAnother: -1.2, onAxis: 2.4, inHoard: 3 };
/** A formation leaves almost nothing to chance. */
const FORMATION_WEIGHT = 100;
const ENEMY_MERIT = { wall: -1, besideAnother: -2.5 };

/** Puts objects where a designer would: prizes at the back of rooms, guards in their doorways, and groups in the open. */
export class RoomStocker {
  readonly #plan: RoomPlan;
  readonly #random: Random;
  readonly #isWarren: boolean;
  /** By tile: the steps from the start, or a negative number, if enemies may stand there. */
  #nearStart: Int32Array | null = null;

  constructor(plan: RoomPlan, { isWarren }: RoomScale, random: Random) {
    this.#isWarren = isWarren;
    this.#plan = plan;
    this.#random = random;
  }

  keepEnemiesFrom(starts: readonly number[], steps: number): void {
    this.#nearStart = stepsFrom(this.#plan, starts, (index) => this.#plan.cells[index] !== WALL, steps);
  }

  /** Gives the tile, or nothing if the room is full. */
  placePrize(room: PlanRoom, code: number): number | undefined {
    const plan = this.#plan;
    const isFormal = !this.#isWarren && room.tiles.length >= LEAST_FORMAL_ROOM;
    const openings = this.#openingsOf(room).map((index) => pointOf(plan, index));
    return this.#place(room.tiles, code, (index) => {
      const { x, y } = pointOf(plan, index);
      const steps = Math.min(plan.width, ...openings.map((at) => Math.abs(at.x - x) + Math.abs(at.y - y)));
      return (
        PRIZE_MERIT.step * steps +
        PRIZE_MERIT.wall * this.#wallsBeside(index) +
        PRIZE_MERIT.besideOpening * Number(steps === 1) +
        (isFormal
          ? PRIZE_MERIT.onAxis * Number(Math.abs(x - room.middle.x) < 1 || Math.abs(y - room.middle.y) < 1) +
            PRIZE_MERIT.inHoard * this.#objectsBeside(index, code)
          : PRIZE_MERIT.besideAnother * this.#objectsBeside(index))
      );
    });
  }

  /** In the middle of the room, or of its far wall, so that it reads as what the room is for. */
  placeCentrepiece(room: PlanRoom, code: number, isAtTheBack: boolean): number | undefined {
    const { middle, passage } = room;
    const door = passage.length > 0 ? pointOf(this.#plan, passage[passage.length - 1]) : middle;
    const wanted = isAtTheBack ? stepped(middle, stepped(middle, door, -1), BACK_SHARE) : middle;
    const openings = new Set(this.#openingsOf(room));
    return this.#place(room.tiles, code, (index) => {
      const { x, y } = pointOf(this.#plan, index);
      const isAtDoor = neighboursOf(this.#plan, index).some((next) => openings.has(next));
      return (
        -2 * (Math.abs(x - wanted.x) + Math.abs(y - wanted.y)) + PRIZE_MERIT.besideOpening * Number(isAtDoor)
      );
    });
  }

  /** In the passage to the room, where there is no way past. */
  placeGuard(room: PlanRoom, code: number): boolean {
    return (
      this.#place(
        room.passage.filter(
          (index) =>
            this.#mayFight(index) && this.#wallsBeside(index) >= 2 && this.#objectsBeside(index, code) === 0,
        ),
        code,
        (index) => -this.#objectsBeside(index),
      ) !== undefined
    );
  }

  placeEnemy(room: PlanRoom, code: number): boolean {
    const merit = (index: number): number =>
      ENEMY_MERIT.wall * this.#wallsBeside(index) + ENEMY_MERIT.besideAnother * this.#objectsBeside(index);
    return (
      this.#place(
        room.tiles.filter((index) => this.#mayFight(index)),
        code,
        merit,
      ) !== undefined
    );
  }

  /** Posts enemies from the end of `codes` in a formation that faces the room's door, and takes them from the list. */
  placeFormation(room: PlanRoom, codes: number[], count: number, formation: Formation): void {
    const plan = this.#plan;
    const { middle } = room;
    const door = pointOf(plan, room.passage.at(-1) ?? room.tiles[0]);
    const step =
      CLOCKWISE_STEPS.find((one) => plan.roomAt[indexOf(plan, stepped(door, one))] === room) ??
      CLOCKWISE_STEPS[0];
    const seen = (index: number): Point => {
      const { x, y } = stepped(pointOf(plan, index), middle, -1);
      return { x: x * step.x + y * step.y, y: x * step.y + y * step.x };
    };
    const reach = (along: 'x' | 'y'): number =>
      room.tiles.reduce((most, index) => Math.max(most, seen(index)[along]), 0);
    const prize = room.tiles.find((index) => ![FLOOR, WALL].includes(plan.cells[index]));
    const length = reach('x');
    const field = {
      length,
      breadth: reach('y'),
      ward: prize === undefined ? { x: length, y: 0 } : seen(prize),
    };
    const tiles = room.tiles.filter((index) => this.#mayFight(index));
    const atDoors = new Set(this.#openingsOf(room).flatMap((index) => neighboursOf(plan, index)));
    for (const wanted of formation(Math.min(count, codes.length), field, this.#random)) {
      const merit = (index: number): number => {
        const { x, y } = seen(index);
        // Of two tiles that are equally near, the outer one keeps a formation symmetrical.
        return (
          FORMATION_WEIGHT *
          (Math.abs(y) / 10 -
            Math.hypot(x - wanted.x, y - wanted.y) -
            this.#objectsBeside(index) -
            3 * Number(atDoors.has(index)))
        );
      };
      if (this.#place(tiles, codes[codes.length - 1], merit) !== undefined) codes.pop();
    }
  }

  /** Digs a pocket off one of these rooms, with a neck for a guard. It shuns the safe way, and seeks the rich one. */
  digAlcove(parents: readonly PlanRoom[], scale: RoomScale): PlanRoom | null {
    const random = this.#random;
    const [width, height] = random.pick(ALCOVES);
    return attachRoom(
      this.#plan,
      null,
      {
        parents,
        scale: { ...scale, longestPassage: 2 },
        tries: ALCOVE_TRIES,
        footprint: (share) => (share < 0.5 ? rectangle(width, height) : rectangle(2, 2)),
        merit: ({ parent, tiles }) =>
          2 * Number(parent.way === 'rich') -
          2 * Number(parent.way === 'safe') +
          tiles.length / 4 +
          random.next(),
      },
      random,
    );
  }

  #place(tiles: readonly number[], code: number, merit: (index: number) => number): number | undefined {
    const { cells } = this.#plan;
    const tile = bestBy(
      tiles.filter((index) => cells[index] === FLOOR),
      (index) => merit(index) + this.#random.next(),
    );
    if (tile !== undefined) cells[tile] = code;
    return tile;
  }

  #mayFight(index: number): boolean {
    return (this.#nearStart?.[index] ?? -1) < 0;
  }

  #openingsOf(room: PlanRoom): number[] {
    const plan = this.#plan;
    return room.tiles
      .flatMap((index) => neighboursOf(plan, index))
      .filter((next) => plan.cells[next] !== WALL && plan.roomAt[next] !== room);
  }

  #wallsBeside(index: number): number {
    return 4 - neighboursOf(this.#plan, index).filter((next) => this.#plan.cells[next] !== WALL).length;
  }

  #objectsBeside(index: number, only?: number): number {
    const codes = neighboursOf(this.#plan, index).map((next) => this.#plan.cells[next]);
    return codes.filter((code) => code !== WALL && code !== FLOOR && code === (only ?? code)).length;
  }
}

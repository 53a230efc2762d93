import { bestBy } from '../../../../base/best.ts';
import { FLOOR, neighboursOf, pointOf, WALL } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import type { Random } from '../../../../base/random.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';

/** What speaks for a tile, beside up to 1 by chance. */
const PRIZE_MERIT = { step: 0.5, wall: 0.8, besideOpening: -6, besideAnother: -1.2 };
const ENEMY_MERIT = { wall: -1, besideAnother: -2.5 };

/** Puts objects where a designer would: prizes at the back of rooms, guards in their doorways, and groups in the open. */
export class RoomStocker {
  readonly #plan: RoomPlan;
  readonly #random: Random;
  /** By tile: the steps from the start, or a negative number, if enemies may stand there. */
  #nearStart: Int32Array | null = null;

  constructor(plan: RoomPlan, random: Random) {
    this.#plan = plan;
    this.#random = random;
  }

  keepEnemiesFrom(starts: readonly number[], steps: number): void {
    this.#nearStart = stepsFrom(this.#plan, starts, (index) => this.#plan.cells[index] !== WALL, steps);
  }

  /** Gives the tile, or nothing if the room is full. */
  placePrize(room: PlanRoom, code: number): number | undefined {
    const plan = this.#plan;
    const openings = this.#openingsOf(room).map((index) => pointOf(plan, index));
    return this.#place(room.tiles, code, (index) => {
      const { x, y } = pointOf(plan, index);
      const steps = Math.min(plan.width, ...openings.map((at) => Math.abs(at.x - x) + Math.abs(at.y - y)));
      return (
        PRIZE_MERIT.step * steps +
        PRIZE_MERIT.wall * this.#wallsBeside(index) +
        PRIZE_MERIT.besideOpening * Number(steps === 1) +
        PRIZE_MERIT.besideAnother * this.#objectsBeside(index)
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

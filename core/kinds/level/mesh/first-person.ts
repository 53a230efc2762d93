import type { Place } from '../../../play/simulation.ts';
import { STEEPEST_SLOPE } from '../../kit/building/fit.ts';
import { dimensionsOf, positionOf, type Measurements } from '../../kit/building/measurements.ts';
import { DIRECTIONS, STEP_X, STEP_Z } from '../../kit/space.ts';
import { objectTypeOf } from '../entities.ts';
import { solidWidthOf } from '../furnish/fit-faults.ts';
import type { Level } from '../level.ts';
import type { Walk } from '../walk.ts';
import type { Collider } from './collision.ts';
import type { Vector } from './pieces/model.ts';
import type { Scenery } from './scenery.ts';

/** In the character's heights each second. */
const SPEED = 3.5;
const PUSHES = 3;
/** In metres: an overlap that is only rounding. */
const TOUCHING = 1e-6;
/** The eyes' height, as a share of the character's. */
export const EYE_SHARE = 0.92;

/** The game whose cells the character crosses. `step` may be refused, which leaves `walk` as it was. */
export interface CellGame {
  readonly level: Level;
  readonly walk: Walk;
  step(direction: number): void;
}

/** A character of the level's own size, who moves freely among its walls. The rules stay those of the cells. */
export class FirstPerson {
  /** In radians, clockwise from north. */
  heading: number;
  #x: number;
  #z: number;
  readonly #game: CellGame;
  readonly #measurements: Measurements;
  readonly #solids: Collider[];
  #near = { cell: -1, solids: [] as Collider[] };

  constructor(game: CellGame, { rooms, measurements }: Scenery, heading: number) {
    const { level, walk } = game;
    this.#measurements = measurements;
    const { slab } = dimensionsOf(measurements);
    const fixtures = level.objects
      .filter((object) => objectTypeOf(level, object).role === 'scenery')
      .map((object): Collider => {
        const [x, y, z] = positionOf(object.cell, measurements);
        const half = solidWidthOf(level, object) / 2;
        return { min: [x - half, y, z - half], max: [x + half, y + measurements.characterHeight, z + half] };
      });
    const upright = rooms
      .flatMap((room) => room.colliders())
      .filter(({ min, max, rise }) => rise === undefined && max[1] - min[1] > 1.01 * slab);
    this.#game = game;
    this.#solids = [...upright, ...fixtures];
    [this.#x, , this.#z] = positionOf(walk.cell, measurements);
    this.heading = heading;
  }

  /** In cells, with z up. */
  get place(): Place {
    const { cellWidth, cellHeight } = this.#measurements;
    const [x, y, z] = this.feet;
    return { x: x / cellWidth, y: z / cellWidth, z: y / cellHeight };
  }

  get feet(): Vector {
    const { site, at, cell } = this.#game.walk;
    const { cellWidth, cellHeight } = this.#measurements;
    const rise = site.walkways.rise[at];
    const climbed = rise < 0 ? 0 : 0.5 + this.#offset(rise) / cellWidth;
    return [this.#x, (cell[1] + climbed) * cellHeight, this.#z];
  }

  /** `ahead` and `aside` run from -1 to 1. */
  move(ahead: number, aside: number, seconds: number): void {
    const { characterHeight, characterRadius, cellWidth } = this.#measurements;
    const length = Math.hypot(ahead, aside);
    if (length === 0) return;
    const sin = Math.sin(this.heading) / length;
    const cos = Math.cos(this.heading) / length;
    // Short strides cannot pass through a thin wall.
    const stride = Math.min(characterRadius, cellWidth) / 2;
    for (let left = SPEED * characterHeight * seconds; left > 0; left -= stride) {
      const [x, , z] = this.feet;
      this.#x += Math.min(left, stride) * (ahead * sin + aside * cos);
      this.#z += Math.min(left, stride) * (aside * sin - ahead * cos);
      // Pushes that never settle come from both sides of a gap that is too narrow.
      if (Array.from({ length: PUSHES }, () => this.#pushOutOfSolids()).every(Boolean)) {
        this.#x = x;
        this.#z = z;
      }
      for (const direction of DIRECTIONS) this.#crossOrStop(direction);
    }
  }

  /** How far the character is from the middle of its cell, in a direction. */
  #offset(direction: number): number {
    const [x, , z] = positionOf(this.#game.walk.cell, this.#measurements);
    return (this.#x - x) * STEP_X[direction] + (this.#z - z) * STEP_Z[direction];
  }

  #crossOrStop(direction: number): void {
    const { cellWidth, cellHeight, characterRadius } = this.#measurements;
    const beyond = this.#offset(direction) - cellWidth / 2;
    if (beyond <= -characterRadius) return;
    const { walk } = this.#game;
    const { walkways } = walk.site;
    const from = walk.at;
    const to = walkways.next[4 * from + direction];
    const isTooSteep =
      walkways.rise[to] === direction &&
      Math.atan(cellHeight / cellWidth) >= (STEEPEST_SLOPE * Math.PI) / 180;
    const isRefused = to >= 0 && !walk.copy().step(direction).moved;
    // Trying a door that stays shut gives the reason.
    if (isRefused || (to >= 0 && !isTooSteep && beyond > 0)) this.#game.step(direction);
    // Stairs and teleporters of a flat level lead far away.
    if (this.#game.walk.at === to && walk.site.doors[walk.site.doorAt(from, direction)]?.jump)
      [this.#x, , this.#z] = positionOf(this.#game.walk.cell, this.#measurements);
    if (to >= 0 && !isRefused && !isTooSteep) return;
    this.#x -= (beyond + characterRadius) * STEP_X[direction];
    this.#z -= (beyond + characterRadius) * STEP_Z[direction];
  }

  /** Whether it was inside any. */
  #pushOutOfSolids(): boolean {
    const { cellWidth, characterHeight, characterRadius: radius, stepHeight } = this.#measurements;
    const { at, cell, site } = this.#game.walk;
    if (this.#near.cell !== at) {
      const middle = positionOf(cell, this.#measurements);
      const reach = cellWidth + radius;
      const isNear = ({ min, max }: Collider): boolean =>
        [0, 2].every((axis) => min[axis] < middle[axis] + reach && max[axis] > middle[axis] - reach);
      this.#near = { cell: at, solids: this.#solids.filter(isNear) };
    }
    // On a stair the rounded ends of a capsule clear what a column would catch on.
    const rounding = site.walkways.rise[at] < 0 ? 0 : radius;
    const [, floor] = this.feet;
    let wasInside = false;
    for (const { min, max } of this.#near.solids) {
      if (max[1] <= floor + stepHeight + rounding || min[1] >= floor + characterHeight - rounding) continue;
      const dx = this.#x - Math.min(max[0], Math.max(min[0], this.#x));
      const dz = this.#z - Math.min(max[2], Math.max(min[2], this.#z));
      const distance = Math.hypot(dx, dz);
      if (distance >= radius - TOUCHING || distance === 0) continue;
      this.#x += (dx / distance) * (radius - distance);
      this.#z += (dz / distance) * (radius - distance);
      wasInside = true;
    }
    return wasInside;
  }
}

import { findCells, indexOf, pointOf, type Point } from '../../base/grid/grid.ts';
import { ABILITIES, ABILITY_NAMES } from '../../model/movement-profile.ts';
import { DASH, DOWN, JUMP, LEFT, RIGHT, UP } from '../buttons.ts';
import type {
  Action,
  CauseOfDeath,
  Outcome,
  Place,
  PlayEntity,
  PlayEvent,
  Simulation,
} from '../simulation.ts';
import { advance, bodyAt, isAtRest, rowOf, type Body, type World } from './body.ts';
import { ENEMY_SIZE, enemyXAt, PLANT_TIME, plantRisenAt } from './foes.ts';
import { Ledges } from './ledges.ts';
import {
  ABILITY_BITS,
  HALF_WIDTH,
  heldAtStart,
  physicsOf,
  tileOf,
  UNIT,
  type Held,
  type Physics,
} from './physics.ts';
import {
  bitsAt,
  CHECKPOINT,
  DEADLY,
  giftOf,
  GUARDED,
  patrolOf,
  PLANT,
  restingRow,
  SOLID,
  WATER,
  type Patrol,
  type SideMap,
} from './terrain.ts';

const SETBACK_TICKS = 40;
/** In tiles: a step back from the edge gives a run-up. */
const RESPAWN_MARGIN = 2;
/** Hazards spare a body that only grazes their tile. */
const GRAZE = UNIT / 4;

export interface SideCourse {
  readonly map: SideMap;
  readonly start: Point;
  /** Any one of these ends the run. */
  readonly goals: readonly Point[];
  /** How many tiles high a goal is. A flag's pole ends under the first solid tile. */
  readonly goalHeight: number;
  readonly entities: readonly PlayEntity[];
  /** The hero's, if the game states it. */
  readonly health?: number;
}

export interface SideState {
  readonly body: Body;
  readonly ticks: number;
  readonly held: Held;
  readonly won: boolean;
  /** The ticks until a player who died is back, and where. */
  readonly stunned: number;
  readonly safe: Point;
  readonly met: ReadonlySet<number>;
  /** The plant that stays down this time round, since the player stood on its pipe. */
  readonly cowed: number;
}

type Changing = { -readonly [Key in keyof SideState]: SideState[Key] };

/** A side view with a movement profile, tick by tick. An action is the buttons that are held. */
export class SideSimulation implements Simulation<SideState> {
  readonly course: SideCourse;
  readonly start: SideState;
  readonly entities: readonly PlayEntity[];
  readonly health: number | undefined;
  readonly physics: Physics;
  readonly enemies: readonly (Patrol & { entity: number })[];
  readonly plants: readonly Point[];
  /** By tile: the entity that is taken by touching it. */
  readonly #items = new Map<number, number>();
  readonly #hasCheckpoints: boolean;
  readonly #worlds = new Map<Held, World & { ledges: Ledges }>();

  constructor(course: SideCourse) {
    const { map, start, entities } = (this.course = course);
    const { tiles, legend, profile } = map;
    const all = (bit: number): Point[] =>
      findCells(tiles.cells, (code) => (legend.bits[code] & bit) !== 0).map((at) => pointOf(tiles, at));
    this.entities = entities;
    this.health = course.health;
    this.physics = physicsOf(profile);
    this.plants = all(PLANT);
    this.#hasCheckpoints = all(CHECKPOINT).length > 0;
    this.enemies = entities.flatMap(({ place }, entity) => {
      const tile = { x: Math.floor(place.x), y: Math.floor(place.y) };
      if (bitsAt(map, tile.x, tile.y) & GUARDED) return [{ ...patrolOf(map, tile.x, tile.y), entity }];
      this.#items.set(indexOf(tiles, tile), entity);
      return [];
    });
    const held = heldAtStart(profile);
    const body = this.#bodyAt(start, held);
    this.start = { body, ticks: 0, held, won: false, stunned: 0, safe: start, met: new Set(), cowed: -1 };
  }

  actions({ won, held }: SideState): Action[] {
    const extras = [0, JUMP, UP, DOWN, ...(held & ABILITY_BITS.dash ? [DASH] : [])];
    return won ? [] : [0, LEFT, RIGHT].flatMap((side) => extras.map((extra) => side | extra));
  }

  step(before: SideState, buttons: Action): Outcome<SideState> {
    const events: PlayEvent[] = [];
    if (before.won) return { state: before, events };
    const state = { ...before, body: { ...before.body }, ticks: before.ticks + 1 };
    if (state.stunned > 0) {
      if (--state.stunned === 0) state.body = this.#bodyAt(state.safe, state.held);
      return { state, events };
    }
    advance(state.body, buttons, this.#worldFor(state.held));
    const here = { x: tileOf(state.body.x), y: tileOf(state.body.y - 1) };
    if (state.ticks % PLANT_TIME.cycle === 1)
      state.cowed = this.plants.findIndex(({ x, y }) => y === here.y && (here.x === x || here.x === x + 1));
    this.#collect(state, events);
    state.won = this.course.goals.some((goal) => this.#isAt(goal, here));
    const death = state.won
      ? null
      : (this.#perilOf(state, here) ?? this.#meetEnemies(state, before.body.y, events));
    if (state.won) events.push({ type: 'won' });
    else if (death) {
      state.stunned = SETBACK_TICKS;
      events.push({ type: 'died', ...death, at: this.placeOf(state) });
    } else if (!this.#hasCheckpoints) this.#noteSafety(state, here);
    return { state, events };
  }

  isWon({ won }: SideState): boolean {
    return won;
  }

  placeOf({ body }: SideState): Place {
    return { x: body.x / UNIT, y: body.y / UNIT - 0.5, z: 0 };
  }

  keyOf({ body, held, stunned }: SideState): string {
    return [...Object.values(body), held, stunned].join();
  }

  #worldFor(held: Held): World & { ledges: Ledges } {
    let world = this.#worlds.get(held);
    if (world) return world;
    const ledges = new Ledges(this.course.map, held);
    const { width, height } = this.course.map.tiles;
    const bitsAt = (x: number, y: number): number =>
      x < 0 || x >= width ? SOLID : y >= 0 && y < height ? ledges.bits[y * width + x] : 0;
    this.#worlds.set(held, (world = { physics: this.physics, held, bitsAt, ledges }));
    return world;
  }

  #bodyAt(point: Point, held: Held): Body {
    const footing = this.#worldFor(held).ledges.at(point)?.footing;
    return {
      ...bodyAt(point, footing !== undefined && footing !== 'ground'),
      grounded: footing === 'ground',
    };
  }

  #isAt(goal: Point, { x, y }: Point): boolean {
    const { map, goalHeight } = this.course;
    if (x !== goal.x) return false;
    if (y >= goal.y) return y - goal.y < map.profile.bodyHeight + Number(goalHeight === 1);
    return goal.y - y < goalHeight && restingRow(map, x, y) === goal.y;
  }

  #touches({ body }: SideState, x: number, feet: number, halfWidth: number, height: number): boolean {
    const isLevel = body.y > feet - height && body.y - this.physics.bodyHeight < feet;
    return isLevel && Math.abs(body.x - x) < HALF_WIDTH + halfWidth;
  }

  #forEachTile({ x, y }: Body, inset: number, visit: (at: number) => void): void {
    const { width, height } = this.course.map.tiles;
    const top = Math.max(0, tileOf(y - this.physics.bodyHeight + inset));
    for (let row = top; row <= Math.min(height - 1, tileOf(y - 1 - inset)); row++)
      for (
        let column = tileOf(x - HALF_WIDTH + inset);
        column <= tileOf(x + HALF_WIDTH - 1 - inset);
        column++
      )
        visit(row * width + column);
  }

  #collect(state: Changing, events: PlayEvent[]): void {
    const { tiles, legend } = this.course.map;
    this.#forEachTile(state.body, 0, (at) => {
      const code = tiles.cells[at];
      const entity = this.#items.get(at);
      const gift = giftOf(this.course.map, code) & ~state.held;
      state.held |= gift;
      if (legend.bits[code] & CHECKPOINT) state.safe = pointOf(tiles, at);
      if (entity === undefined || state.met.has(entity)) return;
      state.met = new Set(state.met).add(entity);
      const found = ABILITIES.filter((ability) => gift & ABILITY_BITS[ability]);
      events.push({
        type: 'met',
        entity,
        gives: found.map((ability) => ABILITY_NAMES[ability].toLowerCase()),
      });
    });
  }

  #perilOf(state: SideState, here: Point): { cause: CauseOfDeath } | null {
    const { tiles, legend } = this.course.map;
    if (here.y > tiles.height) return { cause: 'fall' };
    const { bits } = this.#worldFor(state.held).ledges;
    let peril: { cause: CauseOfDeath } | null = null;
    this.#forEachTile(state.body, GRAZE, (at) => {
      if (bits[at] & DEADLY) peril = { cause: legend.bits[tiles.cells[at]] & WATER ? 'water' : 'hazard' };
    });
    const risen = plantRisenAt(state.ticks);
    const bites = ({ x, y }: Point, plant: number): boolean =>
      plant !== state.cowed && this.#touches(state, (x + 1) * UNIT, (y + 1) * UNIT, UNIT / 3, risen * UNIT);
    return risen > 0 && this.plants.some(bites) ? { cause: 'plant' } : peril;
  }

  #meetEnemies(
    state: Changing,
    feetBefore: number,
    events: PlayEvent[],
  ): { cause: 'enemy'; entity: number } | null {
    const stomps = this.physics.profile.stomp === 'optional' || state.held & ABILITY_BITS.stomp;
    for (const enemy of this.enemies) {
      const { entity } = enemy;
      const feet = (enemy.y + 1) * UNIT;
      const isHit = this.#touches(
        state,
        enemyXAt(enemy, state.ticks),
        feet,
        ENEMY_SIZE.halfWidth,
        ENEMY_SIZE.height,
      );
      if (!isHit || state.met.has(entity)) continue;
      if (!stomps || feetBefore > feet - ENEMY_SIZE.height / 2) return { cause: 'enemy', entity };
      state.met = new Set(state.met).add(entity);
      state.body.speed = -this.physics.bounceSpeed;
      state.body.grounded = false;
      events.push({ type: 'met', entity, isStomp: true });
    }
    return null;
  }

  #noteSafety(state: Changing, here: Point): void {
    if (!state.body.grounded || (state.safe.x === here.x && state.safe.y === here.y)) return;
    const ledge =
      isAtRest(state.body) && this.#worldFor(state.held).ledges.at({ x: here.x, y: rowOf(state.body) });
    if (!ledge || ledge.footing !== 'ground' || ledge.guard !== undefined) return;
    if (this.plants.some(({ x, y }) => y === ledge.y && x + 1 >= ledge.from && x <= ledge.to)) return;
    const margin = Math.min(RESPAWN_MARGIN, (ledge.to - ledge.from) >> 1);
    state.safe = { x: Math.max(ledge.from + margin, Math.min(ledge.to - margin, here.x)), y: ledge.y };
  }
}

import { DIRECTIONS, STEPS, type Direction } from '../base/grid/directions.ts';
import { codeOf, contains, findCells, indexOf, pointOf, type Grid, type Point } from '../base/grid/grid.ts';
import { statedHealthOf } from '../model/combat.ts';
import { roleOf, typeIdOf } from '../model/entity-types.ts';
import type { Genre } from '../model/genre.ts';
import { BUTTONS, DIRECTION_OF } from './buttons.ts';
import {
  isStanding,
  MOST_STEPS,
  movementOf,
  step,
  walkerAt,
  type Movement,
  type Walker,
} from './movement.ts';
import {
  NO_EVENTS,
  type Action,
  type CauseOfDeath,
  type Outcome,
  type Place,
  type PlayEntity,
  type PlayEvent,
  type Simulation,
} from './simulation.ts';

/** A map that is played by the rules of a genre. */
export interface Course {
  readonly genre: Genre;
  readonly grid: Grid;
  readonly start: Point;
  /** Any one of these tiles, by index, ends the run. */
  readonly goals: ReadonlySet<number>;
  /** What is known of single entities beyond their tiles, such as their fields. Each is matched by its place. */
  readonly own?: readonly (Partial<PlayEntity> & { readonly place: Place })[];
  /** The hero's, where the genre does not state it. */
  readonly health?: number;
}

export interface MapState {
  readonly walker: Walker;
  /** In a side view: where a player who dies comes back. */
  readonly lastGround: Walker;
  /** The entities that have been met. */
  readonly met: ReadonlySet<number>;
}

const STEP_RANGE = MOST_STEPS + 1;

export const middleOf = ({ x, y }: Point): Place => ({ x: x + 0.5, y: y + 0.5, z: 0 });

/** What is fought, taken or opened on a map, in the order of the genre's tiles. */
export function entitiesOn({ genre, grid, goals, own = [] }: Course): PlayEntity[] {
  const [goal] = goals;
  const known = new Map(
    own.map((one) => [Math.floor(one.place.y) * grid.width + Math.floor(one.place.x), one]),
  );
  return genre.tiles.flatMap((tile) => {
    const code = codeOf(tile.symbol);
    const role = roleOf(genre, tile);
    const isEnd = role === 'start' || code === grid.cells[goal];
    // Bases and spawns keep their count, but so does every type that was read from a game's files.
    const isFixture = tile.keepCount && !['treasure', 'healing', 'hazard'].includes(role);
    const isLoose = tile.passage === 'open' && !isFixture && !(genre.jump > 0 && role === 'hazard');
    if (isEnd || !(isLoose || role === 'door' || role === 'key' || role === 'enemy')) return [];
    return findCells(grid.cells, (cell) => cell === code).map((index) => ({
      role,
      type: typeIdOf(tile),
      name: tile.name,
      tally: tile.plural,
      ...(tile.combat && { combat: tile.combat }),
      place: middleOf(pointOf(grid, index)),
      ...known.get(index),
    }));
  });
}

/** A sketch, a dungeon or an adventure, tile by tile. A fight is always won, since no proof counts on luck. */
export class MapSimulation implements Simulation<MapState> {
  readonly course: Course;
  readonly start: MapState;
  readonly entities: readonly PlayEntity[];
  readonly health: number | undefined;
  readonly #movement: Movement;
  /** By tile: the entity there, or -1. */
  readonly #entityAt: Int32Array;

  constructor(course: Course) {
    const { genre, grid, start } = (this.course = course);
    this.#movement = movementOf(genre);
    this.entities = entitiesOn(course);
    this.health = course.health ?? statedHealthOf(genre.tiles);
    this.#entityAt = new Int32Array(grid.cells.length).fill(-1);
    for (const [entity, { place }] of this.entities.entries())
      this.#entityAt[Math.floor(place.y) * grid.width + Math.floor(place.x)] = entity;
    const walker = walkerAt(this.#movement, grid, start);
    const underfoot = this.#entityAt[indexOf(grid, start)];
    this.start = { walker, lastGround: walker, met: new Set(underfoot < 0 ? [] : [underfoot]) };
  }

  actions(state: MapState): Action[] {
    if (this.isWon(state)) return [];
    const isLegal = (direction: Direction): boolean =>
      step(this.#movement, this.course.grid, state.walker, direction) !== null ||
      (direction === 'down' && this.isFalling(state));
    return DIRECTIONS.filter(isLegal).map((direction) => BUTTONS[direction]);
  }

  step(state: MapState, action: Action): Outcome<MapState> {
    const { grid } = this.course;
    const direction = DIRECTION_OF[action];
    if (!direction || this.isWon(state)) return { state, events: NO_EVENTS };
    const isFalling = this.isFalling(state);
    const lastGround = isFalling ? state.lastGround : state.walker;
    const walker = step(this.#movement, grid, state.walker, direction);
    if (!walker) {
      const ahead = { x: state.walker.x + STEPS[direction].x, y: state.walker.y + STEPS[direction].y };
      const code = contains(grid, ahead) ? grid.cells[indexOf(grid, ahead)] : 0;
      if (this.#movement.deadly[code]) return this.#die({ ...state, lastGround }, 'hazard');
      if (isFalling && direction === 'down') return this.#die(state, 'fall');
      return { state, events: this.#refusal(code) };
    }

    const entity = this.#entityAt[indexOf(grid, walker)];
    const isNew = entity >= 0 && !state.met.has(entity);
    const next = { walker, lastGround, met: isNew ? new Set(state.met).add(entity) : state.met };
    if (this.isWon(next)) return { state: next, events: [{ type: 'won' }] };
    return { state: next, events: isNew ? [{ type: 'met', entity }] : NO_EVENTS };
  }

  isWon({ walker }: MapState): boolean {
    return this.course.goals.has(indexOf(this.course.grid, walker));
  }

  placeOf({ walker }: MapState): Place {
    return middleOf(walker);
  }

  keyOf({ walker }: MapState): number {
    const { grid } = this.course;
    const carried = (walker.keys * STEP_RANGE + walker.rise) * STEP_RANGE + walker.drift;
    return carried * grid.cells.length + indexOf(grid, walker);
  }

  isFalling({ walker }: MapState): boolean {
    return this.#movement.jump > 0 && !isStanding(this.#movement, this.course.grid, walker);
  }

  #die(state: MapState, cause: CauseOfDeath): Outcome<MapState> {
    const { walker, lastGround } = state;
    return {
      state: { ...state, walker: { ...lastGround, keys: walker.keys } },
      events: [{ type: 'died', cause, at: middleOf(walker) }],
    };
  }

  /** A wall gives no reason, but a door does. */
  #refusal(code: number): readonly PlayEvent[] {
    const { genre } = this.course;
    const door = genre.tiles.find(({ symbol }) => codeOf(symbol) === code);
    if (door?.passage !== 'door') return NO_EVENTS;
    const key = genre.tiles.find(({ symbol }) => symbol === door.key);
    const reason = key ? `Locked: it needs the ${key.name.toLowerCase()}` : 'Locked, and it has no key';
    return [{ type: 'refused', reason }];
  }
}

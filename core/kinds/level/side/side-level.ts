import { codeOf, copyGrid, type Point } from '../../../base/grid/grid.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import { DOWN, LEFT, RIGHT, UP } from '../../../play/buttons.ts';
import { KEY_BITS } from '../../../play/side/physics.ts';
import { SideSimulation, type SideCourse, type SideState } from '../../../play/side/simulation.ts';
import {
  DEADLY,
  DOOR,
  GUARDED,
  legendOf,
  OCCUPIED,
  sideMapOf,
  SOLID,
  type Legend,
  type SideMap,
} from '../../../play/side/terrain.ts';
import type { Action, Outcome, PlayEvent } from '../../../play/simulation.ts';
import { DIRECTIONS, stepped, type Cell } from '../../kit/space.ts';
import { OUTSIDE } from '../../kit/tiles/tile-room.ts';
import { flatSiteOf, type FlatSite } from '../flat/flat-site.ts';
import { doorCells } from '../floorplan.ts';
import { isFurnishing, type FlatLevel } from '../level.ts';
import { LevelSimulation, stepEvents } from '../simulation.ts';
import type { Walk } from '../walk.ts';

/** Codes that no symbol has, for what the level puts into its rooms. */
const CODES = { enemy: 1, trap: 2, treasure: 3, mark: 4, gate: 5 };
const BUTTONS = [UP, RIGHT, DOWN, LEFT];
const SOUTH = BUTTONS.indexOf(DOWN);

export interface SideLevelState extends SideState {
  readonly walk: Walk;
  /** Down was held at the last tick, so stairs or a teleporter wait until it is pressed again. */
  readonly isDown?: boolean;
}

function legendFor({ tiles: { genre } }: FlatLevel): Legend {
  const legend = structuredClone(legendOf(genre));
  legend.bits[CODES.enemy] = GUARDED;
  legend.bits[CODES.trap] = DEADLY;
  legend.bits[CODES.mark] = OCCUPIED;
  // No way is planned over a shut door in a floor, since it may be open by the time that the player comes.
  legend.bits[CODES.gate] = SOLID | DOOR;
  legend.needs[CODES.gate] = KEY_BITS;
  for (const code of [codeOf(OUTSIDE), ...symbolsWithRole(genre, 'door').map(codeOf)])
    legend.bits[code] = SOLID;
  return legend;
}

/** The level's tiles and objects to a moving body, with some doors shut. */
export function sideMapWith(level: FlatLevel, shut: readonly number[]): SideMap {
  const site = flatSiteOf(level);
  const grid = copyGrid(site.grid);
  for (const { type, cell } of level.objects)
    grid.cells[site.indexOf(cell)] = CODES[isFurnishing(type) ? type : 'mark'];
  for (const door of shut.map((index) => site.doors[index]).filter(({ jump }) => !jump))
    for (const cell of [0, 1].flatMap((end) => doorCells(door, end)))
      grid.cells[site.indexOf(cell)] = CODES.gate;
  return { ...sideMapOf(level.tiles.genre, grid), legend: legendFor(level) };
}

/** The doors that would refuse the player now. One that is open anyway is left alone until the player is near. */
export function shutDoors(walk: Walk): number[] {
  const { doors, tasks } = walk.site;
  return [...doors.keys()].filter((door) => {
    const { rooms, ends } = doors[door];
    const refuses = (end: number): boolean =>
      tasks[rooms[end]] >= 0 &&
      walk.play.done[ends[1 - end]] === 1 &&
      walk.refusal(door, rooms[end]) !== null;
    return refuses(0) || refuses(1);
  });
}

function courseOf(level: FlatLevel, walk: Walk, shut: readonly number[]): SideCourse {
  const { area } = flatSiteOf(level);
  const [x, , z] = walk.cell;
  const { entities, health } = new LevelSimulation(level);
  return {
    map: sideMapWith(level, shut),
    start: { x: x - area.x, y: z - area.y },
    goals: [],
    goalHeight: 1,
    entities: entities.map((entity) => ({
      ...entity,
      place: { x: entity.place.x - area.x, y: entity.place.y - area.y, z: 0 },
    })),
    health,
  };
}

/**
 * A flat level that is seen from the side, in the tiles of its grid. The genre's physics move the body, and a walk that
 * follows it tile by tile keeps the mission's rules. Its first entities are the level's objects.
 */
export class SideLevelSimulation extends SideSimulation {
  declare readonly start: SideLevelState;
  readonly level: FlatLevel;
  readonly #site: FlatSite;
  /** By the doors that are shut. */
  readonly #physics = new Map<string, SideSimulation>();
  #last: { walk: Walk; physics: SideSimulation } | undefined;

  constructor(level: FlatLevel, from?: Cell) {
    const { walk } = new LevelSimulation(level, from).start;
    super(courseOf(level, walk, []));
    this.level = level;
    this.#site = flatSiteOf(level);
    this.start = { ...(this.start as SideState), walk };
  }

  override step(before: SideLevelState, buttons: Action): Outcome<SideLevelState> {
    if (before.won) return { state: before, events: [] };
    const moved = this.#physicsFor(before.walk).step(before, buttons);
    const walk = before.walk.copy();
    const { x, y } = this.placeOf(moved.state);
    const isMark = (event: PlayEvent): boolean =>
      event.type === 'met' &&
      event.entity < this.level.objects.length &&
      !isFurnishing(this.level.objects[event.entity].type);
    const events = [
      ...moved.events.filter((event) => !isMark(event)),
      ...this.#follow(walk, { x: Math.floor(x), y: Math.floor(y) }),
    ];
    const pushed =
      moved.state.body.x === before.body.x
        ? DIRECTIONS.filter((direction) => buttons & BUTTONS[direction])
        : [];
    const reason = pushed.map((direction) => this.#refusalTowards(walk, direction)).find(Boolean);
    if (reason) events.push({ type: 'refused', reason });
    const isDown = (buttons & DOWN) !== 0;
    const arrival = isDown && !before.isDown && moved.state.stunned === 0 ? this.#travel(walk, events) : {};
    if (walk.won) events.push({ type: 'won' });
    return { state: { ...moved.state, ...arrival, walk, isDown, won: walk.won }, events };
  }

  /** Takes the stairs or the teleporter that the walk stands on, if there is any and it lets the player through. */
  #travel(walk: Walk, events: PlayEvent[]): Partial<SideState> {
    if (!this.#site.doors[this.#site.doorAt(walk.at, SOUTH)]?.jump) return {};
    const step = walk.step(SOUTH);
    if (!step.moved) return {};
    events.push(...stepEvents(this.level, walk, step));
    const { body, safe } = new SideSimulation(courseOf(this.level, walk, [])).start;
    return { body, safe };
  }

  override keyOf(state: SideLevelState): string {
    return `${super.keyOf(state)} ${state.walk.play.order.join()} ${state.walk.held.join()}`;
  }

  #physicsFor(walk: Walk): SideSimulation {
    if (this.#last?.walk.hasProgressOf(walk)) return this.#last.physics;
    const shut = shutDoors(walk);
    const physics =
      this.#physics.get(shut.join()) ?? new SideSimulation(courseOf(this.level, this.start.walk, shut));
    this.#physics.set(shut.join(), physics);
    this.#last = { walk, physics };
    return physics;
  }

  /** Why the door that is one step away will not open. It is two tiles thick. */
  #refusalTowards(walk: Walk, direction: number): string | undefined {
    const trial = walk.copy();
    return trial.step(direction).refusal ?? trial.step(direction).refusal;
  }

  /** Steps the walk to the body's tile, which is near unless the player was put back. */
  #follow(walk: Walk, point: Point): PlayEvent[] {
    const { area, walkways } = this.#site;
    const goal: Cell = [point.x + area.x, 0, point.y + area.y];
    const target = walkways.numberOf(goal);
    const away = ([x, , z]: Cell): number => Math.abs(x - goal[0]) + Math.abs(z - goal[2]);
    const events: PlayEvent[] = [];
    const isNear = away(walk.cell) <= 2;
    while (isNear && walk.at !== target) {
      const here = walk.cell;
      const direction = DIRECTIONS.find(
        (one) => away(stepped(here, one)) < away(here) && walk.copy().step(one).moved,
      );
      if (direction === undefined) break;
      events.push(...stepEvents(this.level, walk, walk.step(direction)));
    }
    if (target >= 0) walk.at = target;
    return events;
  }
}

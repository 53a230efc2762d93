import { statedHealthOf } from '../../model/combat.ts';
import type { Role } from '../../model/entity.ts';
import { DOWN, LEFT, RIGHT, UP } from '../../play/buttons.ts';
import {
  NO_EVENTS,
  type Action,
  type Outcome,
  type Place,
  type PlayEntity,
  type PlayEvent,
  type Simulation,
} from '../../play/simulation.ts';
import type { Cell } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import { objectTypeOf } from './entities.ts';
import { drawnEntitiesOf } from './flat/flat-entities.ts';
import { flatSiteOf } from './flat/flat-site.ts';
import { isFlat, isFurnishing, type Level } from './level.ts';
import { Walk, type Step } from './walk.ts';

/** By the level's directions: north, east, south and west. */
export const BUTTONS = [UP, RIGHT, DOWN, LEFT];
const TALLIES = { enemy: 'Enemies', treasure: 'Treasure', trap: 'Traps sprung' };
const MET_ROLES: readonly Role[] = ['enemy', 'treasure', 'healing', 'hazard', 'key'];

export const cellAt = ({ x, y, z }: Place): Cell => [Math.floor(x), Math.floor(z), Math.floor(y)];

export interface LevelState {
  readonly walk: Walk;
  /** The furnishings that have been met, by their position in the entities. */
  readonly met: ReadonlySet<number>;
}

/** What a step that was just taken did for the mission. */
export function stepEvents(
  { mission }: Level,
  { site, cell }: Walk,
  { did, opened, reached }: Step,
): PlayEvent[] {
  const events: PlayEvent[] = [];
  if (did !== undefined) events.push({ type: 'task', task: did, name: taskNames(mission)[did] });
  const gate = opened === undefined ? 'open' : site.doors[opened].gate;
  if (gate !== 'open') events.push({ type: 'opened', gate });
  if (reached !== undefined)
    events.push({
      type: 'met',
      entity: reached,
      gives: mission.nodes[site.tasks[site.roomAt(cell)]]?.gives,
    });
  return events;
}

/** What was drawn in the rooms of a flat level for a player to meet. */
function drawnIn(level: Level): PlayEntity[] {
  if (!isFlat(level)) return [];
  const { area } = flatSiteOf(level);
  return drawnEntitiesOf(level).flatMap(({ entityType: { role, id, name, combat }, fields, x, y }) => {
    const place = { x: area.x + x + 0.5, y: area.y + y + 0.5, z: 0 };
    const tally = role === 'enemy' || role === 'treasure' ? TALLIES[role] : undefined;
    return MET_ROLES.includes(role) ? [{ role, type: id, name, tally, place, fields, combat }] : [];
  });
}

/** A level, cell by cell. Its entities are the level's objects, in their order, and then what was drawn in its rooms. */
export class LevelSimulation implements Simulation<LevelState> {
  readonly level: Level;
  readonly start: LevelState;
  readonly health: number | undefined;
  /** By cell number: the entity that is met by stepping there. */
  readonly #furnishings = new Map<number, number>();
  readonly #drawn: readonly PlayEntity[];
  #entities: PlayEntity[] | undefined;

  constructor(level: Level, from?: Cell) {
    this.level = level;
    this.start = { walk: new Walk(level, from), met: new Set() };
    this.health = statedHealthOf(level.spawns?.types) ?? statedHealthOf(level.tiles?.genre.tiles);
    this.#drawn = drawnIn(level);
    const { walkways } = this.start.walk.site;
    for (const [index, { place }] of this.#drawn.entries())
      this.#furnishings.set(walkways.numberOf(cellAt(place)), level.objects.length + index);
    for (const [index, { type, cell }] of level.objects.entries())
      if (isFurnishing(type)) this.#furnishings.set(walkways.numberOf(cell), index);
  }

  get entities(): readonly PlayEntity[] {
    return (this.#entities ??= this.level.objects
      .map((object): PlayEntity => {
        const { id, name, role, combat } = objectTypeOf(this.level, object);
        const tally = isFurnishing(object.type) ? TALLIES[object.type] : undefined;
        const place = this.#placeOfCell(object.cell);
        return {
          role,
          type: id,
          name,
          tally,
          place,
          fields: object.fields,
          combat,
          isBoss: object.type === 'boss',
        };
      })
      .concat(this.#drawn));
  }

  actions(state: LevelState): Action[] {
    return this.isWon(state) ? [] : BUTTONS.filter((_, direction) => state.walk.copy().step(direction).moved);
  }

  /** The action that leads from one cell to the next, both by number. */
  actionBetween(from: number, to: number): Action {
    const { next } = this.start.walk.site.walkways;
    return BUTTONS.find((_, direction) => next[BUTTONS.length * from + direction] === to) ?? 0;
  }

  step(state: LevelState, action: Action): Outcome<LevelState> {
    if (this.isWon(state) || !BUTTONS.includes(action)) return { state, events: NO_EVENTS };
    const walk = state.walk.copy();
    const step = walk.step(BUTTONS.indexOf(action));
    if (!step.moved)
      return { state, events: step.refusal ? [{ type: 'refused', reason: step.refusal }] : NO_EVENTS };
    const events = stepEvents(this.level, walk, step);
    const entity = this.#furnishings.get(walk.at);
    const isNew = entity !== undefined && !state.met.has(entity);
    if (isNew) events.push({ type: 'met', entity });
    if (walk.won) events.push({ type: 'won' });
    return { state: { walk, met: isNew ? new Set(state.met).add(entity) : state.met }, events };
  }

  isWon({ walk }: LevelState): boolean {
    return walk.won;
  }

  placeOf({ walk }: LevelState): Place {
    return this.#placeOfCell(walk.cell);
  }

  keyOf({ walk }: LevelState): string {
    const progress = walk.play.done.map((done, task) => done + Number(walk.spotOf(task) === undefined));
    return `${walk.at} ${progress.join('')}`;
  }

  #placeOfCell(cell: Cell): Place {
    const { walkways } = this.start.walk.site;
    const [x, y, z] = cell;
    return { x: x + 0.5, y: z + 0.5, z: y + (walkways.rise[walkways.numberOf(cell)] >= 0 ? 0.5 : 0) };
  }
}

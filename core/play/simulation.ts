import type { Point } from '../base/grid/grid.ts';
import type { Combat } from '../model/combat.ts';
import type { EntityType, FieldValues, Role } from '../model/entity.ts';

/** In tiles. `z` is the height above the plan, in storeys, and 0 on a flat map. */
export interface Place extends Point {
  readonly z: number;
}

/** Something that a player can meet. Events name it by its position in `Simulation.entities`. */
export interface PlayEntity {
  readonly role: Role;
  /** The id of its entity type. */
  readonly type: string;
  readonly name: string;
  /** The heading under which it is counted. One without is not counted. */
  readonly tally?: string;
  /** Its middle, at the start. */
  readonly place: Place;
  readonly fields?: FieldValues;
  readonly combat?: Combat;
  /** An enemy that a mission names as a boss. */
  readonly isBoss?: boolean;
  /** Where it differs from that of its tile. */
  readonly look?: Pick<EntityType, 'icon' | 'colour' | 'sprite'>;
}

export type CauseOfDeath = 'fall' | 'enemy' | 'plant' | 'hazard' | 'water';

export type PlayEvent =
  /** The first touch of an entity: a fight, a find, a door that opens. What follows goes by its role. */
  | {
      readonly type: 'met';
      readonly entity: number;
      readonly gives?: readonly string[];
      readonly isStomp?: boolean;
    }
  /** A task of the mission was done. It is named by its position in the mission's `nodes`. */
  | { readonly type: 'task'; readonly task: number; readonly name: string }
  | { readonly type: 'opened'; readonly gate: 'lock' | 'breakable' | 'portcullis' }
  | { readonly type: 'refused'; readonly reason: string }
  /** The player is put back at a safe place. */
  | { readonly type: 'died'; readonly cause: CauseOfDeath; readonly at: Place; readonly entity?: number }
  | { readonly type: 'won' };

/** The buttons that are held, or in a mission the position of a task. */
export type Action = number;

export interface Outcome<State> {
  readonly state: State;
  readonly events: readonly PlayEvent[];
}

/**
 * The rules of one level. States are never changed, so any of them can be gone back to, and nothing is left to chance.
 * Proofs, "Show me" and the keyboard all play through this.
 */
export interface Simulation<State = unknown> {
  readonly start: State;
  readonly entities: readonly PlayEntity[];
  /** The hero's, if the game states it. The dice of a fight are no part of a state: see `healthAfter`. */
  readonly health?: number;
  /** Those that do something now. There are none once the level is won. */
  actions(state: State): readonly Action[];
  /** Any other action gives back the same state, at times with the reason. */
  step(state: State, action: Action): Outcome<State>;
  isWon(state: State): boolean;
  /** The middle of the player. */
  placeOf(state: State): Place;
  /** Equal for states from which the same places can be reached. */
  keyOf(state: State): number | string;
}

export const NO_EVENTS: readonly PlayEvent[] = [];

/** Takes the actions one after another, and gives every event on the way. */
export function replay<State>(
  simulation: Simulation<State>,
  actions: readonly Action[],
  from = simulation.start,
): Outcome<State> {
  const events: PlayEvent[] = [];
  let state = from;
  for (const action of actions) {
    const outcome = simulation.step(state, action);
    state = outcome.state;
    events.push(...outcome.events);
  }
  return { state, events };
}

export interface WaySearch<State> {
  readonly from?: State;
  /** How far a state is from what is sought, where 0 ends the search. By default that is winning. */
  readonly away?: (state: State) => number;
  /** Which steps may be taken. By default, all that cost no life. */
  readonly allows?: (outcome: Outcome<State>) => boolean;
  readonly checkpoint?: () => void;
}

export const costsNoLife = ({ events }: Outcome<unknown>): boolean =>
  events.every(({ type }) => type !== 'died');

/** The fewest actions to what is sought, or else to the state that came nearest. Breadth first, so not for ticks of physics. */
export function shortestWay<State>(
  simulation: Simulation<State>,
  {
    from = simulation.start,
    away = (state) => Number(!simulation.isWon(state)),
    allows = costsNoLife,
    checkpoint,
  }: WaySearch<State> = {},
): { actions: Action[]; state: State; arrives: boolean } {
  const nodes = [{ state: from, action: 0, before: -1 }];
  const seen = new Set([simulation.keyOf(from)]);
  let best = 0;
  let least = Infinity;
  for (const [position, { state }] of nodes.entries()) {
    checkpoint?.();
    const distance = away(state);
    if (distance < least) {
      best = position;
      least = distance;
    }
    if (distance === 0) break;
    for (const action of simulation.actions(state)) {
      const outcome = simulation.step(state, action);
      const key = simulation.keyOf(outcome.state);
      if (seen.has(key) || !allows(outcome)) continue;
      seen.add(key);
      nodes.push({ state: outcome.state, action, before: position });
    }
  }
  const actions: Action[] = [];
  for (let at = best; at > 0; at = nodes[at].before) actions.push(nodes[at].action);
  return { actions: actions.reverse(), state: nodes[best].state, arrives: least === 0 };
}

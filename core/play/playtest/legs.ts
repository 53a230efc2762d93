import type { Random } from '../../base/random.ts';
import type { Action, Outcome, Place, PlayEvent, Simulation } from '../simulation.ts';

export interface Move<State> extends Outcome<State> {
  readonly action: Action;
}

/** A stretch that a player takes without thinking again. Many runs share it, and only its last step changes their health. */
export interface Leg {
  readonly actions: readonly Action[];
  /** Where the player is on entering each tile. */
  readonly places: readonly Place[];
  readonly events: readonly PlayEvent[];
  /** If it ends in death by a mistimed jump: the ground that the jump was to cross. */
  readonly missed?: Place;
  /** What the player does from its end. Nothing means that they give up. */
  next(health: number, random: Random): Leg | undefined;
}

/** A persona on one level. It works each decision out once, however many runs come to it. */
export type Player = Leg['next'];

export const givesUp: Player = () => undefined;

export function once<Value>(find: () => Value): () => Value {
  let found: { value: Value } | undefined;
  return () => (found ??= { value: find() }).value;
}

/** Takes the actions one after another, and keeps what each did. */
export function movesOf<State>(
  simulation: Simulation<State>,
  from: State,
  actions: readonly Action[],
): Move<State>[] {
  let state = from;
  return actions.map((action) => {
    const outcome = simulation.step(state, action);
    ({ state } = outcome);
    return { state, events: outcome.events, action };
  });
}

export function changesHealth({ entities }: Simulation, { events }: Outcome<unknown>): boolean {
  return events.some((event) => {
    const { damage, healing } = (event.type === 'met' && entities[event.entity].combat) || {};
    return Boolean(damage?.[1] || healing);
  });
}

function tilesEntered<State>(
  simulation: Simulation<State>,
  from: State,
  moves: readonly Move<State>[],
): Place[] {
  const places: Place[] = [];
  let last = simulation.placeOf(from);
  for (const { state, events } of moves) {
    // After a death the state may be back on safe ground already.
    if (events.length > 0 && events.some(({ type }) => type === 'died')) break;
    const here = simulation.placeOf(state);
    const x = Math.floor(here.x);
    const y = Math.floor(here.y);
    if (x !== Math.floor(last.x) || y !== Math.floor(last.y) || here.z !== last.z) places.push(here);
    last = here;
  }
  return places;
}

/** A player who makes these moves, and then goes on as `next`. */
export function following<State>(
  simulation: Simulation<State>,
  from: State,
  moves: readonly Move<State>[],
  next: Player,
  missed?: Place,
): Player {
  let player = next;
  for (let end = moves.length, start = end - 1; start >= 0; start--) {
    if (start > 0 && !changesHealth(simulation, moves[start - 1])) continue;
    const part = moves.slice(start, end);
    const leg: Leg = {
      actions: part.map(({ action }) => action),
      places: tilesEntered(simulation, start > 0 ? moves[start - 1].state : from, part),
      events: part.flatMap(({ events }) => events),
      missed,
      next: player,
    };
    player = () => leg;
    end = start;
  }
  return player;
}

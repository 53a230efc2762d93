import type { Role } from '../../model/entity.ts';
import { fullHealthOf } from '../health.ts';
import type { Action, PlayEvent, Simulation } from '../simulation.ts';
import { cheapestWay, type Move, type WayQuest } from './cheapest-way.ts';
import { once, type Leg, type Player } from './legs.ts';
import type { Habits } from './personas.ts';

/** A level that is played in whole steps. */
export interface Walkable<State> {
  readonly simulation: Simulation<State>;
  /** Whether a step can be one that there is no way back from. */
  readonly canStrand: boolean;
  /**
   * For a level whose states are too many to search, such as one with a mission: a way that wins from the start.
   * Other ways are then found from one task to the next.
   */
  readonly solution?: readonly Action[];
}

/** In steps: how far a player who drinks will go round a potion to leave it for later. */
const POTION_DETOUR = 3;

const isWin = ({ type }: PlayEvent): boolean => type === 'won';

/** A persona that knows the map, but not the dice. */
export function walkingPlayer<State>(level: Walkable<State>, habits: Habits, checkpoint: () => void): Player {
  const { simulation, canStrand, solution } = level;
  const { entities } = simulation;
  const full = fullHealthOf(simulation) ?? 0;
  const entityOf = (event: PlayEvent) => (event.type === 'met' ? entities[event.entity] : undefined);
  const worstOf = (event: PlayEvent): number => entityOf(event)?.combat?.damage?.[1] ?? 0;
  const healingOf = (event: PlayEvent): number => entityOf(event)?.combat?.healing ?? 0;
  const hasRole = (event: PlayEvent, role?: Role): boolean =>
    role !== undefined && entityOf(event)?.role === role;
  const keyOf = (state: State): number | string =>
    solution ? Object.values(simulation.placeOf(state)).join() : simulation.keyOf(state);
  const endOf = (moves: readonly Move<State>[]): State => moves[moves.length - 1].state;

  function tollOf(event: PlayEvent): number {
    const [least, most] = entityOf(event)?.combat?.damage ?? [0, 0];
    return (
      (habits.caution * (least + most)) / 2 + (habits.drinks && healingOf(event) > 0 ? POTION_DETOUR : 0)
    );
  }

  function wayTo(
    from: State,
    isSought: WayQuest<State>['isSought'],
    toll = tollOf,
  ): Move<State>[] | undefined {
    checkpoint();
    return cheapestWay(simulation, from, { isSought, tollOf: toll, keyOf });
  }

  const isProgress = (event: PlayEvent): boolean =>
    event.type === 'task' ||
    event.type === 'opened' ||
    (event.type === 'met' && event.gives !== undefined) ||
    hasRole(event, 'key');
  const nextTask = (from: State): Move<State>[] | undefined =>
    solution &&
    wayTo(
      from,
      (event) => !isWin(event) && isProgress(event),
      (event) => (isWin(event) ? Infinity : tollOf(event)),
    );

  /** The way to something short of the goal, from which the goal can still be reached. */
  function detour(
    from: State,
    isSought: WayQuest<State>['isSought'],
    toll = tollOf,
  ): Move<State>[] | undefined {
    const traps = new Set<number>();
    for (;;) {
      const way = wayTo(
        from,
        (event) => event.type === 'met' && !traps.has(event.entity) && isSought(event),
        (event) => (isWin(event) ? Infinity : toll(event)),
      );
      if (!way || !canStrand || wayTo(endOf(way), isWin)) return way;
      for (const event of way[way.length - 1].events) if (event.type === 'met') traps.add(event.entity);
    }
  }

  function plan(from: State): Move<State>[] | undefined {
    const sought = habits.seeks && (detour(from, (event) => hasRole(event, habits.seeks)) ?? nextTask(from));
    return sought ?? wayTo(from, isWin) ?? nextTask(from);
  }

  /** Ends at the first fight or potion, after which the player's health has a say again. */
  function legOf(way: readonly Move<State>[]): Leg {
    const length =
      way.findIndex(({ events }) => events.some((event) => worstOf(event) + healingOf(event) > 0)) + 1 ||
      way.length;
    const moves = way.slice(0, length);
    return {
      actions: moves.map(({ action }) => action),
      places: moves.map(({ state }) => simulation.placeOf(state)),
      events: moves.flatMap(({ events }) => events),
      next: deciding(endOf(moves), way.slice(length)),
    };
  }

  function deciding(state: State, rest: readonly Move<State>[]): Player {
    const onward = once(() => {
      const way = rest.length > 0 ? rest : plan(state);
      const leg = way && legOf(way);
      return leg && { leg, worst: leg.events.reduce((sum, event) => sum + worstOf(event), 0) };
    });
    const drink = once(() => {
      const way = detour(
        state,
        (event) => healingOf(event) > 0,
        (event) => (worstOf(event) > 0 ? Infinity : 0),
      );
      return way && { leg: legOf(way), healing: Math.max(...way[way.length - 1].events.map(healingOf)) };
    });
    return (health) => {
      const { leg, worst = 0 } = onward() ?? {};
      const potion = habits.drinks && worst > 0 && health < full ? drink() : undefined;
      // Before a fight, a potion is drunk if none of it is wasted, or if the fight could kill.
      return potion && (health + potion.healing <= full || health <= worst) ? potion.leg : leg;
    };
  }

  if (habits.seeks || habits.drinks || !solution) return deciding(simulation.start, []);
  let state = simulation.start;
  const proven = solution.map((action) => {
    const outcome = simulation.step(state, action);
    ({ state } = outcome);
    return { ...outcome, action };
  });
  const found: Move<State>[] = [];
  for (let way = plan(simulation.start); way; way = plan(endOf(found))) found.push(...way);
  const isShorter = found.length > 0 && simulation.isWon(endOf(found)) && found.length < proven.length;
  return deciding(simulation.start, isShorter ? found : proven);
}

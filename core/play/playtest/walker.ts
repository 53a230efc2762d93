import type { Role } from '../../model/entity.ts';
import { fullHealthOf } from '../health.ts';
import type { Action, PlayEvent, Simulation } from '../simulation.ts';
import { cheapestWay } from './cheapest-way.ts';
import { changesHealth, givesUp, movesOf, once, type Move, type Player } from './legs.ts';
import { mistiming, risksOf, spreadOf, type Jump } from './mistiming.ts';
import type { Habits } from './personas.ts';
import { tileKeyOf } from './routes.ts';

/** What a side view adds to a level that is played in whole steps. */
export interface Jumping<State> {
  /** Whether the player is on firm ground, where they can stop and think. */
  isSteady(state: State): boolean;
  jumpsOf(from: State, way: readonly Move<State>[]): Jump<State>[];
  /** In points of damage: what a player would give not to be here. */
  dangerOf(state: State): number;
}

/** A level that is played in whole steps. */
export interface Walkable<State> {
  readonly simulation: Simulation<State>;
  /** Whether a step can be one that there is no way back from. */
  readonly canStrand: boolean;
  /**
   * For a level whose states are too many to search, such as one with a mission: a way that wins from the start.
   * Other ways are then found from one task to the next.
   */
  readonly solution?: () => readonly Action[];
  readonly jumping?: Jumping<State>;
}

/** In steps: how far a player who drinks will go round a potion to leave it for later. */
const POTION_DETOUR = 3;

const isWin = ({ events }: Move<unknown>): boolean => events.at(-1)?.type === 'won';
const sumOver = ({ events }: Move<unknown>, read: (event: PlayEvent) => number): number =>
  events.length === 0 ? 0 : events.reduce((sum, event) => sum + read(event), 0);

/** A persona that knows the map, but not the dice. */
export function walkingPlayer<State>(
  { simulation, canStrand, solution, jumping }: Walkable<State>,
  habits: Habits,
  skill: number,
  checkpoint: () => void,
): Player {
  type Way = readonly Move<State>[];
  type Test = (move: Move<State>) => boolean;
  const { entities } = simulation;
  const full = fullHealthOf(simulation) ?? 0;
  const entityOf = (event: PlayEvent) => (event.type === 'met' ? entities[event.entity] : undefined);
  const worstOf = (event: PlayEvent): number => entityOf(event)?.combat?.damage?.[1] ?? 0;
  const healingOf = (event: PlayEvent): number => entityOf(event)?.combat?.healing ?? 0;
  const meets = ({ events }: Move<State>, role: Role): boolean =>
    events.some((event) => entityOf(event)?.role === role);
  const endOf = (way: Way): State => way[way.length - 1].state;
  const isSteady = ({ state }: Move<State>): boolean => jumping?.isSteady(state) ?? true;

  function keyOf(state: State): number | string {
    if (!solution) return simulation.keyOf(state);
    const { x, y, z } = simulation.placeOf(state);
    return tileKeyOf({ x, y, z: 2 * z });
  }

  function eventToll(event: PlayEvent): number {
    if (event.type === 'met' && event.entity === habits.shuns) return Infinity;
    const [least, most] = entityOf(event)?.combat?.damage ?? [0, 0];
    return (
      (habits.caution * (least + most)) / 2 + (habits.drinks && healingOf(event) > 0 ? POTION_DETOUR : 0)
    );
  }

  const tollOf = (move: Move<State>): number =>
    sumOver(move, eventToll) + (jumping ? habits.caution * jumping.dangerOf(move.state) : 0);

  function wayTo(from: State, isSought: Test, toll = tollOf): Way | undefined {
    checkpoint();
    return cheapestWay(simulation, from, { isSought, tollOf: toll, keyOf });
  }

  const shortOfGoal = (toll: typeof tollOf) => (move: Move<State>) => (isWin(move) ? Infinity : toll(move));
  const isProgress: Test = (move) =>
    meets(move, 'key') ||
    move.events.some(
      (event) => event.type === 'task' || event.type === 'opened' || (event.type === 'met' && event.gives),
    );
  const nextTask = (from: State): Way | undefined => solution && wayTo(from, isProgress, shortOfGoal(tollOf));

  /** By key: whether the goal can still be reached. One way to the goal answers for every state along it. */
  const hopes = new Map<number | string, boolean>();
  function hasHope({ state }: Move<State>): boolean {
    const known = hopes.get(keyOf(state));
    if (known !== undefined) return known;
    const way = wayTo(
      state,
      (move) => isWin(move) || hopes.get(keyOf(move.state)) === true,
      () => 0,
    );
    for (const move of way ?? []) hopes.set(keyOf(move.state), true);
    hopes.set(keyOf(state), way !== undefined);
    return way !== undefined;
  }

  /** The way to something short of the goal, and on to firm ground from which the goal can still be reached. */
  function detour(from: State, isSought: Test, toll = tollOf): Way | undefined {
    const way = wayTo(from, (move) => isSought(move) && (!canStrand || hasHope(move)), shortOfGoal(toll));
    if (!way || isSteady(way[way.length - 1])) return way;
    return [...way, ...(wayTo(endOf(way), (move) => isSteady(move) && hasHope(move)) ?? [])];
  }

  function plan(from: State): Way | undefined {
    const { seeks } = habits;
    const sought = seeks && (detour(from, (move) => meets(move, seeks)) ?? nextTask(from));
    return sought ?? wayTo(from, isWin) ?? nextTask(from);
  }

  /** Follows a way as far as its first fight or potion, after which the player's health has a say again. */
  function setOut(from: State, way: Way): { player: Player; worst: number } {
    const change = way.findIndex((move) => changesHealth(simulation, move));
    const pause = change < 0 ? -1 : way.findIndex((move, at) => at >= change && isSteady(move));
    const moves = way.slice(0, pause + 1 || way.length);
    const risks = jumping ? risksOf(jumping.jumpsOf(from, moves)) : [];
    const next = deciding(endOf(moves), way.slice(moves.length));
    return {
      player: mistiming(simulation, from, moves, risks, spreadOf(habits, skill), next),
      worst: moves.reduce((sum, move) => sum + sumOver(move, worstOf), 0),
    };
  }

  function deciding(state: State, rest: Way): Player {
    const onward = once(() => {
      const way = rest.length > 0 ? rest : plan(state);
      return way ? setOut(state, way) : { player: givesUp, worst: 0 };
    });
    const drink = once(() => {
      const heals: Test = (move) => sumOver(move, healingOf) > 0;
      const way = detour(state, heals, (move) => (sumOver(move, worstOf) > 0 ? Infinity : tollOf(move)));
      const potion = way?.find(heals);
      return way && potion && { ...setOut(state, way), healing: sumOver(potion, healingOf) };
    });
    return (health, random) => {
      const { player, worst } = onward();
      const potion = habits.drinks && worst > 0 && health < full ? drink() : undefined;
      // Before a fight, a potion is drunk if none of it is wasted, or if the fight could kill.
      const drinks = potion && (health + potion.healing <= full || health <= worst);
      return (drinks ? potion.player : player)(health, random);
    };
  }

  if (habits.seeks || habits.drinks || !solution) return deciding(simulation.start, []);
  const proven = movesOf(simulation, simulation.start, solution());
  const found: Move<State>[] = [];
  for (let way = plan(simulation.start); way; way = plan(endOf(found))) found.push(...way);
  const isShorter = found.length > 0 && simulation.isWon(endOf(found)) && found.length < proven.length;
  return deciding(simulation.start, isShorter ? found : proven);
}

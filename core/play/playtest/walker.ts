import type { Role } from '../../model/entity.ts';
import { fullHealthOf } from '../health.ts';
import type { Action, PlayEvent, Simulation } from '../simulation.ts';
import type { WayQuest } from './cheapest-way.ts';
import { changesHealth, givesUp, movesOf, once, type Move, type Player } from './legs.ts';
import { mistiming, risksOf, spreadOf, type Jump } from './mistiming.ts';
import type { Habits } from './personas.ts';

/** What a side view adds to a level that is played in whole steps. */
export interface Jumping<State> {
  /** Whether the player is on firm ground, where they can stop and think. */
  isSteady(state: State): boolean;
  jumpsOf(from: State, way: readonly Move<State>[]): Jump<State>[];
  /** In points of damage: what a player would give not to be here. */
  dangerOf(state: State): number;
}

export interface MissionGuide<State> {
  /** A way that wins from the start. */
  solution(): readonly Action[];
  /** The cheapest way from the start over all orders of the tasks, unless they are too many. */
  findWhole(quest: WayQuest<State>): Move<State>[] | undefined;
  /** Whether this may open something up, and whether the goal depends on it. */
  isProgress(event: PlayEvent): boolean;
  isNeeded(event: PlayEvent): boolean;
  /** Whether no other task can be done after this, as on entering the goal's room. */
  isLast(event: PlayEvent): boolean;
}

/** A level that is played in whole steps. */
export interface Walkable<State> {
  readonly simulation: Simulation<State>;
  find(from: State, quest: WayQuest<State>): Move<State>[] | undefined;
  /** Whether a step can be one that there is no way back from. */
  readonly canStrand: boolean;
  /** For a level with a mission, whose states are too many to search. Ways are then found from one task to the next. */
  readonly mission?: MissionGuide<State>;
  readonly jumping?: Jumping<State>;
}

/** In steps: how far a player who drinks will go round a potion to leave it for later. */
export const POTION_DETOUR = 3;
/** In steps: how far they go for one while their life is not in danger. */
export const POTION_REACH = 40;

const isWin = ({ events }: Move<unknown>): boolean => events.at(-1)?.type === 'won';
const sumOver = ({ events }: Move<unknown>, read: (event: PlayEvent) => number): number =>
  events.length === 0 ? 0 : events.reduce((sum, event) => sum + read(event), 0);

/** A persona that knows the map, but not the dice. */
export function walkingPlayer<State>(
  { simulation, find, canStrand, mission, jumping }: Walkable<State>,
  habits: Habits,
  skill: number,
  checkpoint: () => void,
): Player {
  type Way = readonly Move<State>[];
  type Test = (move: Move<State>) => boolean;
  const { entities } = simulation;
  const full = fullHealthOf(simulation) ?? 0;
  const leastHealing = entities.reduce(
    (least, { combat }) => Math.min(least, combat?.healing || Infinity),
    Infinity,
  );
  const seeks = entities.find(({ role }) => role === habits.seeks)?.role;
  const entityOf = (event: PlayEvent) => (event.type === 'met' ? entities[event.entity] : undefined);
  const worstOf = (event: PlayEvent): number => entityOf(event)?.combat?.damage?.[1] ?? 0;
  const healingOf = (event: PlayEvent): number => entityOf(event)?.combat?.healing ?? 0;
  const meets = ({ events }: Move<State>, role: Role): boolean =>
    events.some((event) => entityOf(event)?.role === role);
  const endOf = (way: Way): State => way[way.length - 1].state;
  const isSteady = ({ state }: Move<State>): boolean => jumping?.isSteady(state) ?? true;

  function eventToll(event: PlayEvent): number {
    if (event.type === 'met' && event.entity === habits.shuns) return Infinity;
    const [least, most] = entityOf(event)?.combat?.damage ?? [0, 0];
    return (
      (habits.caution * (least + most)) / 2 + (habits.drinks && healingOf(event) > 0 ? POTION_DETOUR : 0)
    );
  }

  const tollOf = (move: Move<State>): number =>
    sumOver(move, eventToll) + (jumping ? habits.caution * jumping.dangerOf(move.state) : 0);

  function wayTo(from: State, isSought: Test, toll = tollOf, mostCost = Infinity): Way | undefined {
    checkpoint();
    return find(from, { isSought, tollOf: toll, mostCost });
  }

  const shortOfGoal = (toll: typeof tollOf) => (move: Move<State>) => (isWin(move) ? Infinity : toll(move));
  const shortOfLast = (move: Move<State>): number =>
    mission && move.events.some(mission.isLast) ? Infinity : tollOf(move);
  const wayToTask = (from: State, kind: 'isProgress' | 'isNeeded', toll = tollOf): Way | undefined =>
    mission && wayTo(from, ({ events }) => events.some(mission[kind]), shortOfGoal(toll));

  /** By key: whether the goal can still be reached. One way to the goal answers for every state along it. */
  const hopes = new Map<number | string, boolean>();
  function hasHope({ state }: Move<State>): boolean {
    const known = hopes.get(simulation.keyOf(state));
    if (known !== undefined) return known;
    const way = wayTo(
      state,
      (move) => isWin(move) || hopes.get(simulation.keyOf(move.state)) === true,
      () => 0,
    );
    for (const move of way ?? []) hopes.set(simulation.keyOf(move.state), true);
    hopes.set(simulation.keyOf(state), way !== undefined);
    return way !== undefined;
  }

  /** The way to something short of the goal, and on to firm ground from which the goal can still be reached. */
  function detour(from: State, isSought: Test, toll = tollOf, mostCost = Infinity): Way | undefined {
    const way = wayTo(
      from,
      (move) => isSought(move) && (!canStrand || hasHope(move)),
      shortOfGoal(toll),
      mostCost,
    );
    if (!way || isSteady(way[way.length - 1])) return way;
    return [...way, ...(wayTo(endOf(way), (move) => isSteady(move) && hasHope(move)) ?? [])];
  }

  function errand(from: State, role: Role): Way | undefined {
    const isSought: Test = (move) => meets(move, role);
    if (!mission) return detour(from, isSought);
    return (
      detour(from, isSought, shortOfLast) ??
      wayToTask(from, 'isProgress', shortOfLast) ??
      detour(from, isSought)
    );
  }

  const plan = (from: State): Way | undefined =>
    (seeks && errand(from, seeks)) ??
    wayTo(from, isWin) ??
    wayToTask(from, 'isNeeded') ??
    wayToTask(from, 'isProgress');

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

  function drink(from: State, reach: number) {
    if (leastHealing === Infinity) return undefined;
    const heals: Test = (move) => sumOver(move, healingOf) > 0;
    const way = detour(from, heals, (move) => (sumOver(move, worstOf) > 0 ? Infinity : 0), reach);
    const potion = way?.find(heals);
    return way && potion && { ...setOut(from, way), healing: sumOver(potion, healingOf) };
  }

  function deciding(state: State, rest: Way): Player {
    const onward = once(() => {
      const way = rest.length > 0 ? rest : plan(state);
      return way ? setOut(state, way) : { player: givesUp, worst: 0 };
    });
    const near = once(() => drink(state, POTION_REACH));
    const anywhere = once(() => near() ?? drink(state, Infinity));
    return (health, random) => {
      const { player, worst } = onward();
      if (!habits.drinks || worst === 0 || health === full) return player(health, random);
      // Before a fight, a potion is drunk if the fight could kill, or if it is near and none of it is wasted.
      const potion = health <= worst ? anywhere() : health + leastHealing <= full ? near() : undefined;
      const drinks = potion && (health <= worst || health + potion.healing <= full);
      return (drinks ? potion.player : player)(health, random);
    };
  }

  if (habits.seeks || habits.drinks || !mission) return deciding(simulation.start, []);
  checkpoint();
  const whole = mission.findWhole({ isSought: isWin, tollOf });
  if (whole) return deciding(simulation.start, whole);
  const proven = movesOf(simulation, simulation.start, mission.solution());
  const found: Move<State>[] = [];
  for (let way = plan(simulation.start); way; way = plan(endOf(found))) found.push(...way);
  const isShorter = found.length > 0 && simulation.isWon(endOf(found)) && found.length <= proven.length;
  return deciding(simulation.start, isShorter ? found : proven);
}

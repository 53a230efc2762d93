import { fullHealthOf } from '../health.ts';
import type { Action, Place, Simulation } from '../simulation.ts';
import type { Leg } from './legs.ts';
import { tileKeyOf } from './routes.ts';
import type { PlayedRun } from './runs.ts';

/** How many runs something happened in, at one place. */
export interface PlaceCount extends Place {
  readonly runs: number;
}

export interface Death extends PlaceCount {
  /** What killed them, such as "enemy" or "jump". */
  readonly cause: string;
}

/** What one persona's runs left behind on the level. */
export interface Traces {
  readonly walked: PlaceCount[];
  /** The commonest first. */
  readonly deaths: Death[];
  readonly gaveUp: number;
  /** By entity: in how many runs it was met, and in how many of those at full health. */
  readonly met: number[];
  readonly metUnhurt: number[];
  /** The mean share of full health at even points of the way, where the dead have none. Empty without health. */
  readonly health: number[];
}

const HEALTH_POINTS = 21;

function count<Item extends Place>(counts: Map<number, Item & PlaceCount>, item: Item, runs: number): void {
  counts.set(tileKeyOf(item), { ...item, runs: runs + (counts.get(tileKeyOf(item))?.runs ?? 0) });
}

function deathIn({ entities }: Simulation, { events, places }: Leg): Omit<Death, 'runs'> | undefined {
  const fall = events.find((event) => event.type === 'died');
  if (fall) return { ...fall.at, cause: 'jump' };
  const fight = events.findLast((event) => event.type === 'met');
  const place = places.at(-1);
  return fight && place && { ...place, cause: entities[fight.entity].name.toLowerCase() };
}

function meanHealth(runs: readonly PlayedRun[], full: number): number[] {
  const lengthOf = ({ legs }: PlayedRun): number => legs.reduce((sum, { places }) => sum + places.length, 0);
  const longest = runs.reduce((most, run) => Math.max(most, lengthOf(run)), 0);
  const sums = new Array<number>(HEALTH_POINTS).fill(0);
  for (const { legs, healths } of runs)
    for (let point = 0, done = 0, steps = 0; point < HEALTH_POINTS; point++) {
      const reached = (longest * point) / (HEALTH_POINTS - 1);
      while (done < legs.length && steps + legs[done].places.length <= reached)
        steps += legs[done++].places.length;
      sums[point] += healths[done - 1] ?? full;
    }
  return sums.map((sum) => sum / full / runs.length);
}

export function tracesOf(simulation: Simulation, runs: readonly PlayedRun[]): Traces {
  const full = fullHealthOf(simulation);
  const met = simulation.entities.map(() => 0);
  const metUnhurt = [...met];
  const uses = new Map<Leg, number>();
  const deaths = new Map<number, Death>();
  for (const { legs, healths, result } of runs)
    for (const [at, leg] of legs.entries()) {
      uses.set(leg, 1 + (uses.get(leg) ?? 0));
      for (const event of leg.events)
        if (event.type === 'met') {
          met[event.entity]++;
          metUnhurt[event.entity] += Number((healths[at - 1] ?? full) === full);
        }
      const death = result === 'died' && at === legs.length - 1 && deathIn(simulation, leg);
      if (death) count(deaths, death, 1);
    }
  const walked = new Map<number, PlaceCount>();
  count(walked, simulation.placeOf(simulation.start), runs.length);
  for (const [{ places }, times] of uses) for (const place of places) count(walked, place, times);
  return {
    walked: [...walked.values()],
    deaths: [...deaths.values()].sort((a, b) => b.runs - a.runs),
    gaveUp: runs.filter(({ result }) => result === 'gaveUp').length,
    met,
    metUnhurt,
    health: full === undefined ? [] : meanHealth(runs, full),
  };
}

/** All that it takes to play one run again. */
export function replayOf({ legs, dice, result }: PlayedRun): {
  actions: Action[];
  dice: number;
  result: PlayedRun['result'];
} {
  return { actions: legs.flatMap(({ actions }) => actions), dice, result };
}

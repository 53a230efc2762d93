import { fullHealthOf } from '../health.ts';
import type { Action, CauseOfDeath, Place, Simulation } from '../simulation.ts';
import type { Leg } from './legs.ts';
import { tileKeyOf } from './routes.ts';
import type { PlayedRun } from './runs.ts';

/** How often something happened at one place, over all the runs. */
export interface PlaceCount extends Place {
  readonly runs: number;
}

/** How often a step from one tile to another was taken. */
export interface StepCount {
  readonly from: Place;
  readonly to: Place;
  readonly runs: number;
}

export interface Death extends PlaceCount {
  /** What killed them, such as "skeleton" or "gap". */
  readonly cause: string;
  /** Its position among the entities, if it is one. */
  readonly entity?: number;
  /** The number of the first run that ended here, from 0. */
  readonly firstRun: number;
}

/** What one persona's runs left behind on the level. */
export interface Traces {
  readonly walked: PlaceCount[];
  readonly steps: StepCount[];
  /** The commonest first. */
  readonly deaths: Death[];
  /** The numbers of the runs that were lost, from 0, and how many of those were given up. */
  readonly lost: number[];
  readonly gaveUp: number;
  /** By entity: in how many runs it was met, and in how many of those at full health. */
  readonly met: number[];
  readonly metUnhurt: number[];
  /** The mean share of full health at even points of the way, where the dead have none. Without health, the share alive. */
  readonly health: number[];
}

const HEALTH_POINTS = 41;
/** In tiles: deaths this near to each other, and of one cause, are those of one jump. */
const SAME_JUMP = 1.5;
const CAUSES: Readonly<Record<CauseOfDeath, string>> = {
  fall: 'gap',
  enemy: 'enemy',
  plant: 'plant',
  hazard: 'hazard',
  water: 'water',
};

type Culprit = Omit<Death, 'runs' | 'firstRun'>;

export function isSameCulprit(one: Culprit, other: Culprit): boolean {
  if (one.entity !== undefined || other.entity !== undefined) return one.entity === other.entity;
  return one.cause === other.cause && Math.hypot(one.x - other.x, one.y - other.y) <= SAME_JUMP;
}

/** What killed a player whose run ended with this leg. */
function culpritIn({ entities }: Simulation, { events, missed }: Leg): Culprit | undefined {
  const death = events.find((event) => event.type === 'died');
  const fights = events.flatMap((event) =>
    event.type === 'met' && entities[event.entity].combat?.damage ? [event.entity] : [],
  );
  const entity = death ? death.entity : fights.at(-1);
  if (entity !== undefined)
    return { ...entities[entity].place, entity, cause: entities[entity].name.toLowerCase() };
  // A fall ends below the map, so it is shown at the mouth of the gap.
  return death && { ...((death.cause === 'fall' && missed) || death.at), cause: CAUSES[death.cause] };
}

function deathsOf(simulation: Simulation, runs: readonly PlayedRun[]): Death[] {
  const deaths: (Death & { runs: number })[] = [];
  const byLeg = new Map<Leg, { runs: number }>();
  for (const [firstRun, { legs, result }] of runs.entries()) {
    const leg = legs[legs.length - 1];
    if (result !== 'died') continue;
    let death = byLeg.get(leg);
    const culprit = !death && culpritIn(simulation, leg);
    if (culprit) {
      if (!deaths.some((one) => isSameCulprit(one, culprit))) deaths.push({ ...culprit, runs: 0, firstRun });
      death = deaths.find((one) => isSameCulprit(one, culprit));
    }
    if (!death) continue;
    byLeg.set(leg, death);
    death.runs++;
  }
  return deaths.sort((a, b) => b.runs - a.runs);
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
      sums[point] += done > 0 ? healths[done - 1] : full;
    }
  return sums.map((sum) => sum / full / runs.length);
}

function waysIn(start: Place, runs: readonly PlayedRun[]): Pick<Traces, 'walked' | 'steps'> {
  const uses = new Map<Leg, { from: Place; times: number }>();
  for (const { legs } of runs) {
    let from = start;
    for (const leg of legs) {
      const use = uses.get(leg);
      if (use) use.times++;
      else uses.set(leg, { from, times: 1 });
      from = leg.places.at(-1) ?? from;
    }
  }
  // By tile: the steps that lead there.
  const arrivals = new Map<number, (StepCount & { runs: number })[]>();
  arrivals.set(tileKeyOf(start), [{ from: start, to: start, runs: runs.length }]);
  for (const [{ places }, use] of uses)
    for (const [at, to] of places.entries()) {
      const from = at > 0 ? places[at - 1] : use.from;
      const known = arrivals.get(tileKeyOf(to)) ?? [];
      const same = known.find((step) => step.from.x === from.x && step.from.y === from.y);
      if (same) same.runs += use.times;
      else arrivals.set(tileKeyOf(to), [...known, { from, to, runs: use.times }]);
    }
  const tiles = [...arrivals.values()];
  return {
    walked: tiles.map((steps) => ({ ...steps[0].to, runs: steps.reduce((sum, step) => sum + step.runs, 0) })),
    steps: tiles.flat().slice(1),
  };
}

export function tracesOf(simulation: Simulation, runs: readonly PlayedRun[]): Traces {
  const full = fullHealthOf(simulation) ?? 1;
  const met = simulation.entities.map(() => 0);
  const metUnhurt = [...met];
  for (const { legs, healths } of runs)
    for (const [at, leg] of legs.entries())
      for (const event of leg.events)
        if (event.type === 'met') {
          met[event.entity]++;
          metUnhurt[event.entity] += Number(at === 0 || healths[at - 1] === full);
        }
  return {
    ...waysIn(simulation.placeOf(simulation.start), runs),
    deaths: deathsOf(simulation, runs),
    lost: [...runs.keys()].filter((run) => runs[run].result !== 'won'),
    gaveUp: runs.filter(({ result }) => result === 'gaveUp').length,
    met,
    metUnhurt,
    health: meanHealth(runs, full),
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

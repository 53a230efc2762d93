import type { Role } from '../../model/entity.ts';
import type { Place, Simulation } from '../simulation.ts';
import type { Leg } from './legs.ts';
import type { Persona } from './personas.ts';
import type { PlayedRun } from './runs.ts';

/** How one persona fared. `steps`, `kills` and `treasure` are means over all its runs. */
export interface PersonaResult {
  readonly persona: Persona;
  readonly runs: number;
  readonly wins: number;
  readonly steps: number;
  readonly kills: number;
  readonly treasure: number;
  /** Nineteen times in twenty, the true mean lies this near. That of the wins is a share. */
  readonly margins: Readonly<Record<'wins' | 'steps' | 'kills' | 'treasure', number>>;
  /** The tiles of the first run, from the start. */
  readonly route: [x: number, y: number][];
}

const Z_95 = 1.96;

function meanAndMargin(values: readonly number[]): [mean: number, margin: number] {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const variance =
    values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / Math.max(1, values.length - 1);
  return [mean, Z_95 * Math.sqrt(variance / values.length)];
}

/** Agresti and Coull's, which does not shrink to nothing when every run is won. */
function marginOfShare(wins: number, runs: number): number {
  const share = (wins + 2) / (runs + 4);
  return Z_95 * Math.sqrt((share * (1 - share)) / (runs + 4));
}

export function summarise(
  simulation: Simulation,
  persona: Persona,
  runs: readonly PlayedRun[],
): PersonaResult {
  const over = (count: (leg: Leg) => number): [number, number] =>
    meanAndMargin(runs.map(({ legs }) => legs.reduce((sum, leg) => sum + count(leg), 0)));
  const met = (role: Role) => (leg: Leg) =>
    leg.events.reduce(
      (sum, event) => sum + Number(event.type === 'met' && simulation.entities[event.entity].role === role),
      0,
    );
  const [steps, stepsMargin] = over(({ places }) => places.length);
  const [kills, killsMargin] = over(met('enemy'));
  const [treasure, treasureMargin] = over(met('treasure'));
  const wins = runs.filter(({ result }) => result === 'won').length;
  const places: Place[] = [
    simulation.placeOf(simulation.start),
    ...runs[0].legs.flatMap((leg) => leg.places),
  ];
  return {
    persona,
    runs: runs.length,
    wins,
    steps,
    kills,
    treasure,
    margins: {
      wins: marginOfShare(wins, runs.length),
      steps: stepsMargin,
      kills: killsMargin,
      treasure: treasureMargin,
    },
    route: places.map(({ x, y }) => [Math.floor(x), Math.floor(y)]),
  };
}

/** The share of the runs that are lost, over all the personas. */
export function difficultyOf(results: readonly Pick<PersonaResult, 'runs' | 'wins'>[]): number {
  return 1 - results.reduce((sum, { wins, runs }) => sum + wins / runs, 0) / results.length;
}

import type { Leg } from './legs.ts';
import { HABITS, PERSONAS, USUAL_SKILL } from './personas.ts';
import { routeDifferenceOf } from './routes.ts';
import { runsOf } from './runs.ts';
import { difficultyOf } from './summary.ts';
import type { Testbed } from './testbed.ts';

export const USUAL_RUNS = 200;

/** A playtest in three numbers. */
export interface PlayMeasures {
  /** The share of the runs that are lost. */
  readonly difficulty: number;
  /** The mean steps of a run. */
  readonly length: number;
  /** From 0, where the personas all take one way, towards 1, where no two of their ways meet. */
  readonly routeDifference: number;
}

export interface MeasureOptions {
  /** For each persona. */
  readonly runs?: number;
  readonly seed?: number;
  readonly skill?: number;
  readonly checkpoint?: () => void;
}

/** For searches, which need no more than the figures. With the same options, they are those of a full playtest. */
export function measurePlay(
  testbed: Testbed,
  { runs = USUAL_RUNS, seed = 1, skill = USUAL_SKILL, checkpoint = () => undefined }: MeasureOptions = {},
): PlayMeasures {
  const { simulation } = testbed;
  const results = PERSONAS.map((persona) => {
    const play = runsOf(simulation, testbed.playerFor(HABITS[persona], skill, checkpoint), seed);
    const taken = new Set<Leg>();
    let wins = 0;
    let steps = 0;
    for (let run = 0; run < runs; run++) {
      const { result, legs } = play(run);
      wins += Number(result === 'won');
      for (const leg of legs) {
        taken.add(leg);
        steps += leg.places.length;
      }
    }
    const way = [simulation.placeOf(simulation.start), ...[...taken].flatMap(({ places }) => places)];
    return { runs, wins, steps: steps / runs, way };
  });
  return {
    difficulty: difficultyOf(results),
    length: results.reduce((sum, { steps }) => sum + steps, 0) / results.length,
    routeDifference: routeDifferenceOf(results.map(({ way }) => way)),
  };
}

import { MapSimulation, type Course } from '../map-simulation.ts';
import { HABITS, PERSONAS } from './personas.ts';
import { runsOf } from './runs.ts';
import { difficultyOf } from './summary.ts';
import { walkingPlayer, type Walkable } from './walker.ts';

export function walkableMap(simulation: MapSimulation): Walkable<MapSimulation['start']> {
  const { jump, tiles } = simulation.course.genre;
  return {
    simulation,
    canStrand: jump > 0 || tiles.some(({ passage }) => !['open', 'solid', 'door'].includes(passage)),
  };
}

/** For searches, which need no more than the figure. `runs` is for each persona. */
export function mapDifficulty(course: Course, runs: number, seed: number, checkpoint: () => void): number {
  const simulation = new MapSimulation(course);
  return difficultyOf(
    PERSONAS.map((persona) => {
      const play = runsOf(
        simulation,
        walkingPlayer(walkableMap(simulation), HABITS[persona], checkpoint),
        seed,
      );
      let wins = 0;
      for (let run = 0; run < runs; run++) wins += Number(play(run).result === 'won');
      return { runs, wins };
    }),
  );
}

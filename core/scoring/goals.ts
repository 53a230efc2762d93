import type { Genre } from '../model/genre-schema.ts';
import type { Goal } from '../model/goal-schema.ts';

/** A goal for each of the genre's scores, in their order. One that is not given is raised, unless it is optional. */
export function goalsFor(genre: Genre, given: readonly Goal[]): Goal[] {
  return genre.measures.flatMap(({ score, balance, optional }) =>
    [score, balance].map(
      ({ id }) =>
        given.find((goal) => goal.score === id) ?? {
          score: id,
          aim: optional ? 'ignore' : 'raise',
          value: 0.5,
          weight: 1,
        },
    ),
  );
}

/** Like `goalsFor`, but a score that is not given is ignored. */
export function onlyGoals(genre: Genre, given: readonly Goal[]): Goal[] {
  return goalsFor(genre, given).map((goal) => (given.includes(goal) ? goal : { ...goal, aim: 'ignore' }));
}

export function isSteered({ aim, weight }: Goal): boolean {
  return aim !== 'ignore' && weight > 0;
}

/** Whether the measure at a position has a goal for its score or for its balance. */
export function isMeasureSteered(goals: readonly Goal[], position: number): boolean {
  return isSteered(goals[2 * position]) || isSteered(goals[2 * position + 1]);
}

/** How well a score meets its goal, from 0 to 1. */
export function attainment({ aim, value }: Goal, score: number): number {
  if (aim === 'raise') return score;
  if (aim === 'lower') return 1 - score;
  return aim === 'hold' ? 1 - Math.abs(score - value) / Math.max(value, 1 - value) : 0;
}

/** The weighted sum that searches maximise. With the default goals it is the plain sum of the scores. */
export function meritOf(goals: readonly Goal[], scores: ArrayLike<number>): number {
  let merit = 0;
  for (let i = 0; i < goals.length; i++) merit += goals[i].weight * attainment(goals[i], scores[i]);
  return merit;
}

/** The merit of a map that meets every goal in full. */
export function fullMerit(goals: readonly Goal[]): number {
  return goals.filter(isSteered).reduce((sum, { weight }) => sum + weight, 0);
}

/** How well scores meet the goals, from 0 to 1. */
export function shareMet(goals: readonly Goal[], scores: Readonly<Record<string, number>>): number {
  return meritOf(goals, Object.values(scores)) / (fullMerit(goals) || 1);
}

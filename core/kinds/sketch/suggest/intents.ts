import { attainment, isSteered } from '../../../scoring/goals.ts';
import { allGoalsOf, originalScoresOf } from '../problem/results.ts';
import type { SketchSetup } from '../problem/setup.ts';

/** The least change of a score that counts as one: it shows at two decimals. */
export const NOTICEABLE = 0.005;

/** Ways to improve all scores at once, for when fewer scores can rise than there are places to fill. */
export const APPROACHES = ['All round', 'Same walls', 'Only walls', 'Light touch', 'Bold step'] as const;

/** What one close suggestion sets out to do: to meet one goal better, given by its position in `allGoalsOf`, or all of them. */
export type Intent = number | (typeof APPROACHES)[number];

/** The goals that the sketch does not yet meet in full come first, in their order or by need, then the approaches. */
export function intentsFor(setup: SketchSetup, places: number): Intent[] {
  const goals = allGoalsOf(setup);
  const scores = originalScoresOf(setup);
  const need = (at: number): number =>
    goals[at].weight * (1 - attainment(goals[at], scores[goals[at].score]));
  const open = [...goals.keys()].filter(
    (at) => isSteered(goals[at]) && need(at) >= NOTICEABLE * goals[at].weight,
  );
  const neediest = open.toSorted((a, b) => need(b) - need(a)).slice(0, places);
  const all = [...open.filter((at) => neediest.includes(at)), ...APPROACHES];
  return Array.from({ length: places }, (_, place) => all[place % all.length]);
}

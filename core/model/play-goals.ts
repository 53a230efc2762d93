import { z } from 'zod';

/** A level whose difficulty lies this near the wanted one has met it. */
export const DIFFICULTY_TOLERANCE = 0.05;

export const difficultySchema = z.number().min(0).max(1);

/** What the designer wants of the simulated players' runs. Every generator of playable levels steers by it. */
export const playGoalsSchema = z.object({
  /** The share of the runs that should be lost. */
  difficulty: difficultySchema.optional(),
  routesDiffer: z.boolean().optional(),
  /** Whether a room may get more or fewer enemies and potions than its counts allow. */
  beyondCounts: z.boolean().optional(),
});

export type PlayGoals = z.output<typeof playGoalsSchema>;

export function hasPlayGoals(goals: PlayGoals | undefined): goals is PlayGoals {
  return goals?.difficulty !== undefined || goals?.routesDiffer === true;
}

/** The goals that are set, each from the last of `layers` that states it. Nothing if no goal is left. */
export function playGoalsOf(...layers: readonly (PlayGoals | undefined)[]): PlayGoals | undefined {
  const last = <Key extends keyof PlayGoals>(key: Key): PlayGoals[Key] =>
    layers.findLast((layer) => layer?.[key] !== undefined)?.[key];
  const goals = {
    ...(last('difficulty') !== undefined && { difficulty: last('difficulty') }),
    ...(last('routesDiffer') && { routesDiffer: true }),
    ...(last('beyondCounts') && { beyondCounts: true }),
  };
  return hasPlayGoals(goals) ? goals : undefined;
}

export function withPlayGoals<Level extends { playGoals?: PlayGoals }>(
  level: Level,
  playGoals: PlayGoals | undefined,
): Level {
  const next = { ...level, playGoals };
  if (!hasPlayGoals(playGoals)) delete next.playGoals;
  return next;
}

/** Figures are shown to two places, and a verdict must agree with what is shown. */
export const hundredthsOf = (figure: number): number => Math.round(100 * figure);

export function missesDifficulty(wanted: number | undefined, difficulty: number): boolean {
  return (
    wanted !== undefined &&
    Math.abs(hundredthsOf(difficulty) - hundredthsOf(wanted)) > hundredthsOf(DIFFICULTY_TOLERANCE)
  );
}

import { InvalidArgumentError, type Command } from 'commander';
import type { Played } from '../core/catalogue/difficulty/steer.ts';
import type { Playable } from '../core/kinds/pack/pack.ts';
import { playGoalsOf, withPlayGoals, type PlayGoals } from '../core/model/play-goals.ts';
import type { Made } from './generator.ts';
import { EXIT, warn } from './output.ts';

export function parseDifficulty(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text.trim()) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('A difficulty is a number from 0 to 1, such as 0.4.');
}

export function withRoutesDiffer(command: Command): Command {
  return command.option('--routes-differ', "ask that the simulated players' routes differ");
}

/** The flags are named as the fields of `PlayGoals`. */
export function withPlayGoalFlags(command: Command): Command {
  return withRoutesDiffer(
    command.option(
      '--difficulty <d>',
      'hold the share of simulated runs that are lost near this, from 0 to 1',
      parseDifficulty,
    ),
  ).option(
    '--beyond-counts',
    "for those two, let a room's or a linked map's numbers of enemies and potions change",
  );
}

/** The document with the goals of the flags laid over its own. */
export function withGoalsGiven<Level extends Playable>(level: Level, flags: PlayGoals): Level {
  return withPlayGoals(level, playGoalsOf(level.playGoals, flags));
}

/** A result with its true figures. One that is only the nearest says so, and the command exits with 1. */
export function withFigures(made: Made, { played, advice }: Played, seed: number): Made {
  if (advice) {
    warn(`seed ${seed}: ${advice}`);
    process.exitCode = EXIT.negative;
  }
  const figures =
    played &&
    `\nDifficulty ${played.difficulty.toFixed(2)}, routes differ ${played.routeDifference.toFixed(2)}`;
  return {
    ...made,
    fields: { ...made.fields, ...played, advice },
    text: () => made.text() + (figures ?? ''),
  };
}

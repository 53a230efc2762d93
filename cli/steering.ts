import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../core/base/errors.ts';
import { SYMMETRIES, type Symmetry } from '../core/base/grid/symmetry.ts';
import { listed } from '../core/base/words.ts';
import { expectKind, parseDocument } from '../core/documents/documents.ts';
import { genreOfGame } from '../core/formats/game-maps.ts';
import { extensionOf } from '../core/formats/shared/file-names.ts';
import { parseJson } from '../core/formats/syntax/parse-json.ts';
import { genreFromDocument } from '../core/kinds/genre/kind.ts';
import { genreOf, steeringOf, type Sketch } from '../core/kinds/sketch/sketch.ts';
import { LIKENESS_SCORE } from '../core/kinds/sketch/steering.ts';
import { MAX_COUNT } from '../core/model/genre-schema.ts';
import { genreNamed, scoresOf, type Genre } from '../core/model/genre.ts';
import { goalSchema, MAX_WEIGHT, type Goal } from '../core/model/goal-schema.ts';
import { onlyGoals } from '../core/scoring/goals.ts';
import { readSourceFile } from '../electron/services/files.ts';

export interface SteeringOptions {
  readonly preset?: string;
  readonly goal?: Goal[];
  readonly closeness?: number;
  readonly tidiness?: number;
  readonly symmetry?: Symmetry;
}

export type TileCount = { symbol: string; count: [number, number] };

/** A genre that ships, by its id, or the designer's own from a JSON file or from a map of their game. */
export function genreFrom(argument: string): Genre {
  if (['tmx', 'tmj', 'ldtk'].includes(extensionOf(argument))) return genreOfGame(readSourceFile(argument));
  if (extensionOf(argument) !== 'json') return genreNamed(argument);
  const body = parseDocument(parseJson(readSourceFile(argument)), argument);
  return body.kind === 'sketch' ? genreOf(body) : genreFromDocument(expectKind(body, 'genre', argument));
}

function parseShare(text: string): number {
  if (/^[\d.]+$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 1.');
}

function addGoal(text: string, earlier: Goal[] = []): Goal[] {
  const [score, aim, held, weight = 1] =
    /^(\w+)=(?:([a-z]+)|([\d.]+))(?::([\d.]+))?$/.exec(text)?.slice(1) ?? [];
  const goal = goalSchema.safeParse({
    score,
    aim: aim ?? 'hold',
    value: Number(held ?? 0.5),
    weight: Number(weight),
  });
  if (goal.success) return [goal.data, ...earlier];
  throw new InvalidArgumentError(
    `Give a score, then raise, lower, ignore or a value from 0 to 1 to hold, then a weight up to ${MAX_WEIGHT} if you like: safety=lower:2.`,
  );
}

export function parseCounts(text: string): TileCount[] {
  // A symbol may itself be a comma.
  const pair = /\s*(\S)\s*=\s*(\d+)(?:\s*-\s*(\d+))?\s*(?:,|$)/y;
  const counts: TileCount[] = [];
  do {
    const [symbol, least, most = least] = pair.exec(text)?.slice(1) ?? [];
    if (!(Number(least) <= Number(most) && Number(most) <= MAX_COUNT))
      throw new InvalidArgumentError('Give counts, or ranges from low to high, such as B=2,R=4-10.');
    counts.push({ symbol, count: [Number(least), Number(most)] });
  } while (pair.lastIndex < text.length);
  return counts;
}

export function withSteering(command: Command): Command {
  return command
    .option('--preset <name>', "one of the genre's sets of goals, such as Rush")
    .option(
      '--goal <score=aim[:weight]>',
      'raise, lower, ignore, or a value to hold; may be repeated',
      addGoal,
    )
    .option('--tidiness <0-1>', 'how much looks count beside the scores', parseShare)
    .addOption(new Option('--symmetry <symmetry>', 'keep this symmetry').choices(SYMMETRIES));
}

export function withCloseness(command: Command): Command {
  return command.option('--closeness <0-1>', 'how near suggestions stay to the map', parseShare);
}

function presetGoals(genre: Genre, name: string): Goal[] {
  const preset = genre.presets.find((one) => one.name.toLowerCase() === name.toLowerCase());
  if (preset) return onlyGoals(genre, preset.goals);
  const names = listed(genre.presets.map((one) => `"${one.name}"`));
  throw new InputError(`The ${genre.name} genre has no preset "${name}". It has ${names || 'none'}.`);
}

/** The sketch with the options laid over its own steering. */
export function steered(sketch: Sketch, options: SteeringOptions): Sketch {
  const genre = genreOf(sketch);
  const own = steeringOf(sketch);
  const {
    preset,
    goal = [],
    closeness = own.closeness,
    tidiness = own.tidiness,
    symmetry = own.symmetry,
  } = options;
  const ids = [...scoresOf(genre), LIKENESS_SCORE].map(({ id }) => id);
  const stray = goal.find(({ score }) => !ids.includes(score));
  if (stray)
    throw new InputError(
      `The ${genre.name} genre has no score "${stray.score}". Choose ${listed(ids, 'or')}.`,
    );
  const likeness = goal.find(({ score }) => score === LIKENESS_SCORE.id) ?? own.likeness;
  const given = [
    ...goal.filter(({ score }) => score !== LIKENESS_SCORE.id),
    ...(preset === undefined ? own.goals : presetGoals(genre, preset)),
  ];
  const goals = given.filter(({ score }, at) => given.findIndex((other) => other.score === score) === at);
  return {
    ...sketch,
    steering: { ...own, goals, closeness, tidiness, symmetry, ...(likeness && { likeness }) },
  };
}

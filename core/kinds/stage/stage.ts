import { z } from 'zod';
import type { Point, Size } from '../../base/grid/grid.ts';
import { overlaps } from '../../base/grid/shapes.ts';
import { listed } from '../../base/words.ts';
import { instanceShape } from '../../model/entity.ts';
import { firstRowFault } from '../../model/genre-schema.ts';
import { movementProfileSchema } from '../../model/movement-profile.ts';
import { playGoalsSchema } from '../../model/play-goals.ts';
import { recipeSchema } from '../../model/recipe.ts';
import { clamp, type Element, type Range } from './element.ts';
import { typeOf, type Game } from './game.ts';
import { gameOf, games } from './games.ts';
import {
  elementRolesOf,
  MAX_OWN_ELEMENTS,
  ownElementSchema,
  UNPAINTED,
  type OwnElement,
} from './own-schema.ts';
import { countRules } from './rules/faults.ts';
import { MAX_ELEMENTS, ruleSchema, type Rule } from './rules/schema.ts';

export const MAX_RULES = 100;
export const MAX_WINDOW = 200;
export const MAX_LEVEL = 100;
const MAX_COLUMN = 10_000;

const coordinate = z.int().min(0).max(MAX_COLUMN);
const pointSchema = z.object({ x: coordinate, y: coordinate });
const levelSchema = z.number().min(0).max(MAX_LEVEL);
const elementSchema = z
  .object({
    type: z.string(),
    x: coordinate,
    pinned: z.boolean().optional(),
    id: instanceShape.id,
    fields: instanceShape.fields,
  })
  .catchall(z.union([z.number(), z.string(), z.boolean()])) as z.ZodType<Element, Element>;

const fieldsSchema = z.object({
  kind: z.literal('stage'),
  game: z.enum(games.map((game) => game.id)),
  width: z.int(),
  height: z.int(),
  start: pointSchema,
  goal: pointSchema,
  elements: z.array(elementSchema).max(MAX_ELEMENTS),
  rules: z.array(ruleSchema).max(MAX_RULES),
  pacing: z.object({ window: z.int().min(1).max(MAX_WINDOW), upper: levelSchema, lower: levelSchema }),
  /** The challenge that the designer wants, evenly spaced from start to goal. It replaces the model of fun. */
  curve: z.array(levelSchema).min(2).max(MAX_COLUMN).optional(),
  /** The curve while the stage aims at peaks and rests, for when the designer goes back to it. */
  keptCurve: z.array(levelSchema).min(2).max(MAX_COLUMN).optional(),
  /** For a platformer. Without it, the jump is four up and four across. */
  movement: movementProfileSchema.optional(),
  ownElements: z.array(ownElementSchema).max(MAX_OWN_ELEMENTS).optional(),
  playGoals: playGoalsSchema.optional(),
  recipe: recipeSchema.optional(),
});

export type Stage = z.output<typeof fieldsSchema>;
type Flaw = [path: (string | number)[], message: string];

/** Why a stage of this game cannot have this size, if it cannot. */
export function sizeProblem({ name, size: { least, most } }: Game, { width, height }: Size): string | null {
  if (width >= least.width && width <= most.width && height >= least.height && height <= most.height)
    return null;
  return `${name} stages measure from ${least.width} × ${least.height} to ${most.width} × ${most.height} tiles, not ${width} × ${height}`;
}

export function typeProblem(game: Game, id: string): string | null {
  const known = game.types.map((type) => type.id);
  return known.includes(id) ? null : `"${id}" is no element of this game. Choose ${listed(known, 'or')}`;
}

/** The tiles that an element can be painted in. */
export function paintableTiles({ tiles }: Game): Game['tiles'] {
  return tiles.filter(({ symbol }) => !'AZ'.includes(symbol));
}

function ownProblem(
  game: Game,
  { id, rows, entityType, stretchColumns, stretchRows }: OwnElement,
): string | null {
  if (game.types.filter((type) => type.id === id).length > 1) return `two elements have the id "${id}"`;
  const roles = elementRolesOf(game.isSideView);
  if (entityType)
    return roles.includes(entityType.role) ? null : `an element's role is ${listed(roles, 'or')}`;
  if (rows.length === 0) return 'it has neither rows nor an entity type';
  if (stretchColumns.some((x) => x >= rows[0].length) || stretchRows.some((y) => y >= rows.length))
    return 'it stretches a row or column that it does not have';
  const symbols = [UNPAINTED, ...paintableTiles(game).map(({ symbol }) => symbol)];
  return firstRowFault(rows, rows[0].length, symbols)?.message ?? null;
}

function* flawsOf(stage: Stage): Generator<Flaw> {
  const game = gameOf(stage);
  for (const [k, own] of (stage.ownElements ?? []).entries()) {
    const isRepeat = stage.ownElements?.findIndex(({ id }) => id === own.id) !== k;
    const problem = isRepeat ? `two elements have the id "${own.id}"` : ownProblem(game, own);
    if (problem) yield [['ownElements', k], problem];
  }
  const size = sizeProblem(game, stage);
  if (size) yield [['width'], size];
  for (const end of ['start', 'goal'] as const)
    if (stage[end].x >= stage.width || stage[end].y >= stage.height)
      yield [[end], 'it lies outside the stage'];
  if (stage.start.x === stage.goal.x && stage.start.y === stage.goal.y)
    yield [['goal'], 'it lies on the start'];
  for (const [k, rule] of stage.rules.entries()) {
    for (const id of [...('type' in rule ? [rule.type] : []), ...('types' in rule ? rule.types : [])]) {
      const problem = typeProblem(game, id);
      if (problem) yield [['rules', k], problem];
    }
  }
  for (const [k, element] of stage.elements.entries()) {
    const problem = typeProblem(game, element.type);
    if (problem) yield [['elements', k, 'type'], problem];
    const { parameters = [], looks = [] } = game.types.find(({ id }) => id === element.type) ?? {};
    for (const parameter of [...parameters, ...looks.filter(({ key }) => element[key] !== undefined)]) {
      const path = ['elements', k, parameter.key];
      const value = element[parameter.key];
      if ('choices' in parameter) {
        const choices = parameter.choices.map((choice) => JSON.stringify(choice.value));
        if (!choices.includes(JSON.stringify(value))) yield [path, `it must be ${listed(choices, 'or')}`];
      } else if (!Number.isInteger(value) || clamp(Number(value), parameter.range) !== value)
        yield [path, `it must be a whole number from ${parameter.range.join(' to ')}`];
    }
  }
}

export const stageSchema = fieldsSchema.superRefine((stage, context) => {
  for (const [path, message] of flawsOf(stage)) return context.addIssue({ code: 'custom', path, message });
});

/** A stage with rules and no elements. Without `counts` it asks for the usual number of each element. */
export function emptyStage(game: Game, { width, height }: Size, counts?: ReadonlyMap<string, Range>): Stage {
  const counting = counts
    ? [...counts].flatMap(([type, range]) => countRules(type, range))
    : game.types.flatMap((type): Rule[] => {
        const [count] = type.usualCount({ width, height });
        return count > 0 ? [{ rule: 'atLeast', type: type.id, count }] : [];
      });
  const rules = [...counting, ...game.rules];
  const ends = game.ends({ width, height });
  return { kind: 'stage', game: game.id, width, height, ...ends, elements: [], rules, pacing: game.pacing };
}

/** Elements wholly outside the new size are dropped. The goal keeps its distance from that edge. */
export function resized(stage: Stage, { width, height }: Size): Stage {
  const game = gameOf(stage);
  const before = game.ends(stage);
  const after = game.ends({ width, height });
  const follow = (end: 'start' | 'goal'): Point => ({
    x: clamp(stage[end].x + after[end].x - before[end].x, [0, width - 1]),
    y: clamp(stage[end].y + after[end].y - before[end].y, [0, height - 1]),
  });
  const start = follow('start');
  const goal = follow('goal');
  const ends = start.x === goal.x && start.y === goal.y ? after : { start, goal };
  const whole = { x: 0, y: 0, width, height };
  const elements = stage.elements.filter((element) =>
    overlaps(whole, typeOf(game, element.type).box(element, whole)),
  );
  return { ...stage, width, height, ...ends, elements };
}

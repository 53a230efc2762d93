import type { z } from 'zod';
import { UnmetError } from '../../base/errors.ts';
import { codeOf, findCells, fromRows, MAX_SIDE, toRows, type Size } from '../../base/grid/grid.ts';
import type { Job, JobContext } from '../../base/job.ts';
import { Random } from '../../base/random.ts';
import { validated } from '../../base/validate.ts';
import {
  MAX_DUNGEON_SIDE,
  MAX_OVERVIEW_SIDE,
  overviewSize,
  type Dungeon,
} from '../../kinds/dungeon/dungeon.ts';
import { createJob } from '../../kinds/dungeon/jobs.ts';
import { MAX_COUNT } from '../../kinds/dungeon/segment-types.ts';
import { MAX_COUNT as MAX_FURNISHED } from '../../kinds/kit/furnishing.ts';
import type { Kit } from '../../kinds/kit/kit.ts';
import { kitSettingsOf } from '../../kinds/kit/settings.ts';
import { starterKit } from '../../kinds/kit/starter-kit.ts';
import { kitOfLevel } from '../../kinds/level/flat/own-kit.ts';
import { furnishingOf } from '../../kinds/level/floorplan-of.ts';
import { buildJob, furnishJob, type LevelOutcome } from '../../kinds/level/jobs.ts';
import { isFlat, type Level } from '../../kinds/level/level.ts';
import type { Playable } from '../../kinds/pack/pack.ts';
import { derivedFrom } from '../../kinds/sketch/editing/redraw.ts';
import { generateJob } from '../../kinds/sketch/generate/job.ts';
import { genreOf, sizeOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import { clamp } from '../../kinds/stage/element.ts';
import { fillJob } from '../../kinds/stage/fill-job.ts';
import { gameOf } from '../../kinds/stage/games.ts';
import type { Rule } from '../../kinds/stage/rules/schema.ts';
import { resized, type Stage } from '../../kinds/stage/stage.ts';
import type { EntityType } from '../../model/entity.ts';
import type { SpawnTable } from '../../model/spawn-table.ts';
import { harmfulTiles } from './tune-sketch.ts';

export type Runner = Pick<JobContext<never>, 'run'>;

/** How a new level differs from its model. */
export interface Variation {
  readonly seed: number;
  /** How many times as wide it is. */
  readonly scale: number;
  /** From 0 to 1: how far the enemy types and elements have come in. Without it they are as in the model. */
  readonly progress?: number;
  /** How many times as many dangers it has. */
  readonly danger: number;
  /** Whether a dungeon keeps its overview, and a stage its pinned elements and its method. */
  readonly staysClose?: boolean;
  readonly kit?: Kit;
  /** For a sketch: how many of each tile it may have. */
  readonly counts?: { symbol: string; count: [number, number] }[];
}

export const candidateTasks = [generateJob, createJob, fillJob, buildJob, furnishJob].flatMap(
  ({ tasks }) => tasks,
);

async function firstOf<Schema extends z.ZodType, Result>(
  job: Job<Schema, Result>,
  input: z.input<Schema>,
  { run }: Runner,
): Promise<Result> {
  const results: Result[] = [];
  const context = { run, emit: (result: Result) => results.push(result), progress: () => undefined };
  await job.run(validated(job.input, input, 'The model'), context);
  return results[0];
}

function scaled({ width, height }: Size, scale: number, most: number): Size {
  return {
    width: Math.min(most, Math.round(width * scale)),
    height: Math.min(most, Math.round(height * scale)),
  };
}

/** The first of them at the start of a pack, and all at its end. */
function introduced<Item>(items: readonly Item[], progress: number): Item[] {
  return items.slice(0, 1 + Math.floor(progress * items.length));
}

function withSpawnsSoFar(table: SpawnTable | undefined, progress?: number): SpawnTable | undefined {
  if (!table || progress === undefined) return table;
  const harm = ({ combat }: EntityType): number => combat?.damage?.[1] ?? 0;
  const enemies = table.types.filter(({ role }) => role === 'enemy').sort((a, b) => harm(a) - harm(b));
  const later = enemies.slice(introduced(enemies, progress).length);
  return { ...table, weights: { ...table.weights, ...Object.fromEntries(later.map(({ id }) => [id, [0]])) } };
}

async function sketchLike(
  model: Sketch,
  { seed, scale, progress, counts }: Variation,
  runner: Runner,
): Promise<Sketch> {
  const size = scaled(sizeOf(model), scale, MAX_SIDE);
  const examples = model.link ? [model.rows] : undefined;
  const { rows } = await firstOf(
    generateJob,
    { sketch: model, size, counts, seed, drawn: true, examples },
    runner,
  );
  const all = harmfulTiles(genreOf(model)).map(({ symbol }) => codeOf(symbol));
  if (progress === undefined || all.length < 2) return derivedFrom(model, rows);
  const grid = fromRows(rows);
  const newestFirst = introduced(all, progress).reverse();
  const places = new Random(seed).shuffle(findCells(grid.cells, (code) => all.includes(code)));
  places.forEach((at, k) => (grid.cells[at] = newestFirst[k % newestFirst.length]));
  return derivedFrom(model, toRows(grid));
}

function dungeonLike(model: Dungeon, variation: Variation, runner: Runner): Promise<Dungeon> {
  const { seed, scale, progress, danger, staysClose } = variation;
  const { segmentSize, style, layout, lockCount, rules, method } = model;
  const most = Math.floor(MAX_DUNGEON_SIDE / Math.max(segmentSize.width, segmentSize.height));
  const more = (count: number): number => Math.min(MAX_COUNT, Math.round(count * danger));
  const types = model.types.map((type) => ({
    ...type,
    monsters: [more(type.monsters[0]), more(type.monsters[1])] as [number, number],
  }));
  const plan = staysClose
    ? { overview: model.overview }
    : { size: scaled(overviewSize(model), scale, Math.min(most, MAX_OVERVIEW_SIDE)) };
  const spawns = withSpawnsSoFar(model.spawns, progress);
  const settings = { segmentSize, style, layout, lockCount, rules, method, types, spawns, seed };
  return firstOf(createJob, { ...plan, ...settings }, runner);
}

/** The stage's own counts come first: these rules only say where within them it lies. */
function stageRules(model: Stage, { scale, progress, danger }: Variation): Rule[] {
  const { types } = gameOf(model);
  const countOf = (id: string): number => model.elements.filter(({ type }) => type === id).length;
  const bounds = (id: string, not: Rule['rule']): number[] =>
    model.rules.flatMap((rule) =>
      'count' in rule && rule.type === id && rule.rule !== not ? rule.count : [],
    );
  const dangers = types.filter(({ id, role }) => role === 'enemy' || role === 'hazard' || id === 'hole');
  const novelties = types.filter(
    ({ id, own }) =>
      (own || ['pipe', 'ladder', 'spikes', 'water', 'spring'].includes(id)) &&
      bounds(id, 'atMost').every((count) => count === 0),
  );
  const later = progress === undefined ? [] : novelties.slice(introduced(novelties, progress).length);
  return [
    ...later.map(({ id }): Rule => ({ rule: 'atMost', type: id, count: 0 })),
    ...dangers
      .filter((type) => danger !== 1 && !later.includes(type) && countOf(type.id) > 0)
      .map(({ id }): Rule => {
        const range = [Math.max(0, ...bounds(id, 'atMost')), Math.min(...bounds(id, 'atLeast'))] as const;
        const count = clamp(Math.round(countOf(id) * scale * danger), range);
        return { rule: danger < 1 ? 'atMost' : 'atLeast', type: id, count };
      }),
  ];
}

async function stageLike({ recipe, ...model }: Stage, variation: Variation, runner: Runner): Promise<Stage> {
  const { seed, scale, staysClose } = variation;
  const width = Math.min(gameOf(model).size.most.width, Math.round(model.width * scale));
  const pinned = model.elements.filter((element) => staysClose && element.pinned);
  const blank = resized({ ...model, elements: pinned }, { width, height: model.height });
  const stage = { ...blank, rules: [...model.rules, ...stageRules(model, variation)] };
  const drawn = !staysClose || recipe?.settings.drawn === true;
  const { elements, broken } = await firstOf(fillJob, { stage, seed, drawn }, runner);
  if (broken.length > 0) throw new UnmetError(`No stage was found that meets every rule. ${broken[0]}`);
  return { ...blank, elements };
}

function builtLevel(outcome: LevelOutcome): Level {
  if (outcome.refusal) throw new UnmetError(outcome.refusal.message);
  return outcome.level;
}

/** The level with each room that has enemies set to have `danger` times as many. */
function withEnemyCounts(level: Level, danger: number): Level {
  const rooms = level.rooms.map((room, at) => {
    const { weights, counts } = furnishingOf(level, at);
    if (counts.enemy[1] === 0) return room;
    const [least, most] = counts.enemy.map((count) => Math.min(MAX_FURNISHED, Math.round(count * danger)));
    const enemy: [number, number] = [least, most];
    const total: [number, number] = [0, MAX_FURNISHED];
    return { ...room, furnishing: { weights, counts: { ...counts, enemy, total } } };
  });
  return { ...level, rooms };
}

async function levelLike(model: Level, variation: Variation, runner: Runner): Promise<Level> {
  const base =
    variation.kit ?? (isFlat(model) ? kitOfLevel(model) : { ...starterKit(), ...kitSettingsOf(model) });
  const kit = { ...base, spawns: withSpawnsSoFar(base.spawns, variation.progress) };
  const { seed, danger } = variation;
  const level = builtLevel(await firstOf(buildJob, { mission: model.mission, kit, seed }, runner));
  if (danger === 1) return level;
  return builtLevel(await firstOf(furnishJob, { level: withEnemyCounts(level, danger), seed }, runner));
}

/** A new level of the model's kind, from that kind's own generator. */
export function candidateLike(model: Playable, variation: Variation, runner: Runner): Promise<Playable> {
  if (model.kind === 'sketch') return sketchLike(model, variation, runner);
  if (model.kind === 'dungeon') return dungeonLike(model, variation, runner);
  return model.kind === 'stage' ? stageLike(model, variation, runner) : levelLike(model, variation, runner);
}

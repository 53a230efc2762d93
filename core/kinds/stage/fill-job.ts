import { z } from 'zod';
import { InputError, UnmetError } from '../../base/errors.ts';
import {
  inOrder,
  methodSchema,
  seedSchema,
  type Job,
  type JobContext,
  type Method,
  type Task,
} from '../../base/job.ts';
import { deriveSeed, Random } from '../../base/random.ts';
import type { Element } from './element.ts';
import { gameOf } from './games.ts';
import { describeFault, review } from './review.ts';
import { conflictsOf } from './rules/conflicts.ts';
import { evolve } from './search/paper.ts';
import { polish } from './search/polish.ts';
import { fillRequestOf, stageWith, type Stretch } from './search/request.ts';
import { sectionsOf, shifted } from './search/sections.ts';
import { stageSchema, type Stage } from './stage.ts';

const MAX_ALTERNATIVES = 24;
/** For a stage of the usual length, and for each section of a longer one. */
export const EVALUATIONS = 4000;
export const MAX_EVALUATIONS = 1_000_000;
/** The paper's search ends by its own rule, long before this. */
const PAPER_EVALUATIONS = 200_000;
/** The share of the budget for smoothing the joins between sections. */
const JOIN_SHARE = 0.04;

const inputSchema = z.object({
  stage: stageSchema,
  /** Only elements wholly within these columns change. */
  stretch: z.object({ from: z.int().min(0), to: z.int().min(0) }).optional(),
  count: z.int().min(1).max(MAX_ALTERNATIVES).default(1),
  seed: seedSchema,
  method: methodSchema,
  evaluations: z.int().min(1).max(MAX_EVALUATIONS).optional(),
});

/** The best that one search found. */
export interface Filling {
  /** Those that stayed come first. */
  readonly elements: Element[];
  readonly fun: number;
  readonly peaks: number;
  readonly match: number | null;
  /** The rules that it breaks, as sentences. It is feasible only if there are none. */
  readonly broken: string[];
}

interface SearchInput {
  readonly stage: Stage;
  readonly stretch?: Stretch;
  readonly method: Method;
  readonly seed: number;
  readonly evaluations: number;
  /** Loose elements to start from. */
  readonly first?: readonly Element[];
}

const searchTask: Task<SearchInput, Filling> = {
  name: 'stage.search',
  run({ stage, stretch, method, seed, evaluations, first }, { checkpoint }) {
    const request = fillRequestOf(gameOf(stage), stage, stretch);
    const context = { random: new Random(seed), checkpoint };
    const loose =
      method === 'paper'
        ? evolve(request, evaluations, context).loose
        : polish(request, evaluations, context, first);
    const filled = stageWith(
      request,
      loose.toSorted((a, b) => a.x - b.x),
    );
    const found = review(filled);
    const broken = found.faults.map((fault) => describeFault(filled, found, fault));
    return {
      elements: filled.elements,
      fun: found.rhythm.fun,
      peaks: found.rhythm.peaks,
      match: found.match,
      broken,
    };
  },
};

const conflictsTask: Task<Stage, string[]> = {
  name: 'stage.conflicts',
  run: (stage) => conflictsOf(stage).map(({ message }) => message),
};

async function fill(input: SearchInput, context: JobContext<Filling>): Promise<Filling> {
  const { stage, seed, evaluations } = input;
  const isWhole = input.method === 'default' && !input.stretch;
  const sections = isWhole ? sectionsOf(fillRequestOf(gameOf(stage), stage), new Random(seed)) : [];
  let filling: Filling;
  if (sections.length < 2) filling = await context.run(searchTask, input);
  else {
    const parts = sections.map(async ({ stage: part, offset }, k) => {
      const { elements } = await context.run(searchTask, {
        ...input,
        stage: part,
        seed: deriveSeed(seed, k),
      });
      return shifted(elements.slice(part.elements.length), offset);
    });
    const first = (await Promise.all(parts)).flat();
    filling = await context.run(searchTask, {
      ...input,
      first,
      evaluations: Math.ceil(evaluations * JOIN_SHARE),
    });
  }
  if (filling.broken.length === 0 || !isWhole) return filling;
  // A hard request gets a second wind before the nearest miss is shown.
  const first = filling.elements.filter(({ pinned }) => !pinned);
  return context.run(searchTask, { ...input, first, seed: deriveSeed(seed, sections.length) });
}

/** Evolves the loose elements of a stage round the pinned ones, once for each alternative. */
export const fillJob: Job<typeof inputSchema, Filling> = {
  input: inputSchema,
  tasks: [conflictsTask, searchTask],
  async run({ stage, stretch, count, seed, method, evaluations }, context) {
    if (stretch && (stretch.from > stretch.to || stretch.from >= stage.width))
      throw new InputError(
        `Columns ${stretch.from} to ${stretch.to} are no stretch of a stage that is ${stage.width} wide.`,
      );
    const conflicts = await context.run(conflictsTask, stage);
    if (conflicts.length > 0) throw new UnmetError(conflicts.join(' '));
    const budget = evaluations ?? (method === 'paper' ? PAPER_EVALUATIONS : EVALUATIONS);
    const pending = Array.from({ length: count }, (_, k) =>
      fill({ stage, stretch, method, seed: deriveSeed(seed, k), evaluations: budget }, context),
    );
    await inOrder(pending, (filling, position) => {
      context.emit(filling);
      context.progress(position + 1, count);
    });
  },
};

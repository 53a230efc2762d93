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
import { ABILITIES, DEFAULT_PROFILE } from '../../model/movement-profile.ts';
import { ABILITY_BITS, reachOf } from '../../play/side/physics.ts';
import { draw } from './composition/draw.ts';
import type { Element } from './element.ts';
import { withIds } from './entities.ts';
import { gameOf } from './games.ts';
import { describeFault, review } from './review.ts';
import { conflictsOf } from './rules/conflicts.ts';
import { evolve } from './search/paper.ts';
import { polish } from './search/polish.ts';
import { fillRequestOf, shifted, stageWith, type Stretch } from './search/request.ts';
import { sectionsOf } from './search/sections.ts';
import { stageSchema, type Stage } from './stage.ts';

const MAX_ALTERNATIVES = 24;
/** For a stage of the usual length, and for each section of a longer one. */
export const EVALUATIONS = 4000;
export const MAX_EVALUATIONS = 1_000_000;
/** How many times longer a proof takes when walls can be held on to. */
const WALL_JUMP_COST = 5;
/** The paper's search ends by its own rule, long before this. */
const PAPER_EVALUATIONS = 200_000;
/** The share of the budget for smoothing the joins between sections. */
const JOIN_SHARE = 0.04;
/** A try at the whole of a long stage costs as much as one at each section, so past this many, the tries get fewer. */
const SECTIONS_AT_FULL_BUDGET = 2;
const RESTARTS = 3;
const SECTION_TRIES = 3;

const inputSchema = z.object({
  stage: stageSchema,
  /** Only elements wholly within these columns change. */
  stretch: z.object({ from: z.int().min(0), to: z.int().min(0) }).optional(),
  count: z.int().min(1).max(MAX_ALTERNATIVES).default(1),
  seed: seedSchema,
  method: methodSchema,
  /** As in the window: a platformer is composed, and an adventure gets loops and rewards. */
  drawn: z.boolean().default(false),
  /** For a composed platformer: from 0, which forgives nearly every slip, to 1, which takes the whole jump. */
  demand: z.number().min(0).max(1).optional(),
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
  readonly drawn: boolean;
  readonly demand?: number;
  readonly turn?: number;
  readonly seed: number;
  readonly evaluations: number;
  /** Loose elements to start from. */
  readonly first?: readonly Element[];
}

export function fillingOf(filled: Stage): Filling {
  const found = review(filled);
  return {
    elements: filled.elements,
    fun: found.rhythm.fun,
    peaks: found.rhythm.peaks,
    match: found.match,
    broken: found.faults.map((fault) => describeFault(filled, found, fault)),
  };
}

const searchTask: Task<SearchInput, Filling> = {
  name: 'stage.search',
  run({ stage, stretch, method, drawn, demand, turn, seed, evaluations, first }, { checkpoint }) {
    const request = { ...fillRequestOf(gameOf(stage), stage, stretch), demand, turn };
    const context = { random: new Random(seed), checkpoint };
    const search = (): Element[] => {
      if (method === 'paper') return evolve(request, evaluations, context).loose;
      return drawn && !first
        ? draw(request, evaluations, context)
        : polish(request, evaluations, context, first);
    };
    const kept = request.stage.elements;
    const loose = search().map(({ id, ...element }) => element as Element);
    const named = withIds([...kept, ...loose.sort((a, b) => a.x - b.x)], seed);
    return fillingOf(stageWith(request, named.slice(kept.length)));
  },
};

const conflictsTask: Task<Stage, string[]> = {
  name: 'stage.conflicts',
  run: (stage) => conflictsOf(stage).flatMap(({ message, hasNearest }) => (hasNearest ? [] : [message])),
};

/** A longer reach makes each proof slower, so the search makes fewer, and takes about as long with any movement. */
function budgetFor({ movement }: Stage): number {
  if (!movement) return EVALUATIONS;
  const held = ABILITIES.reduce((all, one) => (movement[one] === 'no' ? all : all | ABILITY_BITS[one]), 0);
  const longer = Math.max(1, reachOf(movement, held).width / reachOf(DEFAULT_PROFILE, 0).width);
  return Math.round(EVALUATIONS / longer ** 1.5 / (movement.wallJump === 'no' ? 1 : WALL_JUMP_COST));
}

/** A hard request gets a second wind before the nearest miss is shown. */
async function search(input: SearchInput, context: JobContext<Filling>, retrySeed: number): Promise<Filling> {
  const filling = await context.run(searchTask, input);
  if (filling.broken.length === 0) return filling;
  const first = filling.elements.filter(({ pinned }) => !pinned);
  return context.run(searchTask, { ...input, first, seed: retrySeed });
}

async function fill(input: SearchInput, context: JobContext<Filling>): Promise<Filling> {
  const { stage, seed, evaluations, drawn } = input;
  const game = gameOf(stage);
  if (input.method !== 'default' || input.stretch || (drawn && game.isSideView))
    return context.run(searchTask, input);
  const sections = sectionsOf(fillRequestOf(game, stage), new Random(seed));
  if (sections.length < 2) return search(input, context, deriveSeed(seed, sections.length));
  const parts = sections.map(async ({ stage: part, offset }, k) => {
    const own = deriveSeed(seed, k);
    // A tall section is searched as many times longer as it is larger, and not the square of that.
    const taller = Math.max(1, part.height / game.size.usual.height);
    const share = game.isSideView ? evaluations : Math.ceil(evaluations / taller);
    let best: Filling | undefined;
    // Annealing seldom undoes a bad first guess, so a section that fails begins again.
    for (let tries = 0; tries < SECTION_TRIES && best?.broken.length !== 0; tries++) {
      const attempt = {
        ...input,
        stage: part,
        seed: tries === 0 ? own : deriveSeed(own, tries),
        evaluations: share,
      };
      const next = await context.run(searchTask, attempt);
      if (next.broken.length < (best?.broken.length ?? Infinity)) best = next;
    }
    const elements = best?.elements ?? [];
    return shifted(elements.slice(part.elements.length), offset);
  });
  const found = (await Promise.all(parts)).flat();
  const built = game.build({
    ...stage,
    elements: [...stage.elements.filter(({ pinned }) => pinned), ...found],
  });
  const joints = sections
    .slice(0, -1)
    .flatMap(({ stage: { goal }, offset }) => game.joint?.(built, { x: goal.x + offset, y: goal.y }) ?? []);
  const first = [...found, ...joints];
  const share = Math.min(1, SECTIONS_AT_FULL_BUDGET / sections.length);
  // Smoothing an adventure digs its hallways again, which would close its loops.
  const joins = drawn ? 1 : Math.ceil(evaluations * JOIN_SHARE * share);
  const joined = await context.run(searchTask, { ...input, first, evaluations: joins });
  if (joined.broken.length === 0) return joined;
  const loose = joined.elements.filter(({ pinned }) => !pinned);
  const budget = Math.ceil(evaluations * share ** 2);
  return context.run(searchTask, {
    ...input,
    first: loose,
    evaluations: budget,
    seed: deriveSeed(seed, sections.length),
  });
}

/** A search that has ended in a dead end seldom leaves it, so a whole side view that fails begins again. */
async function fillUntilFeasible(input: SearchInput, context: JobContext<Filling>): Promise<Filling> {
  let best = await fill(input, context);
  const mayRestart = input.method === 'default' && !input.stretch && gameOf(input.stage).isSideView;
  for (let restart = 1; mayRestart && restart <= RESTARTS && best.broken.length > 0; restart++) {
    const next = await fill({ ...input, seed: deriveSeed(input.seed, restart, restart) }, context);
    if (next.broken.length < best.broken.length) best = next;
  }
  return best;
}

/** Evolves the loose elements of a stage round the pinned ones, once for each alternative. */
export const fillJob: Job<typeof inputSchema, Filling> = {
  input: inputSchema,
  tasks: [conflictsTask, searchTask],
  async run({ stage, stretch, count, seed, method, drawn, demand, evaluations }, context) {
    if (stretch && (stretch.from > stretch.to || stretch.from >= stage.width))
      throw new InputError(
        `Columns ${stretch.from} to ${stretch.to} are no stretch of a stage that is ${stage.width} wide.`,
      );
    const conflicts = await context.run(conflictsTask, stage);
    if (conflicts.length > 0) throw new UnmetError(conflicts.join(' '));
    const budget = evaluations ?? (method === 'paper' ? PAPER_EVALUATIONS : budgetFor(stage));
    const pending = Array.from({ length: count }, (_, k) =>
      fillUntilFeasible(
        {
          stage,
          stretch,
          method,
          drawn: drawn && method === 'default',
          demand,
          turn: seed + k,
          seed: deriveSeed(seed, k),
          evaluations: budget,
        },
        context,
      ),
    );
    await inOrder(pending, (filling, position) => {
      context.emit(filling);
      context.progress(position + 1, count);
    });
  },
};

import { withCells } from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import { hasSwirl } from '../../../base/grid/swirl.ts';
import { MAX_SEED, Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { bestOf, type Judged, type SearchContext } from '../../../base/search/problem.ts';
import { SketchConstraints } from '../problem/constraints.ts';
import { composedFitness, refineProblem } from '../problem/refine.ts';
import { affordable, type SketchSetup } from '../problem/setup.ts';
import type { Composer } from '../search/composer.ts';
import { planCounts } from '../search/count-plan.ts';
import { COMPOSERS } from './composers.ts';
import { finishComposition } from './finish.ts';
import { mannerComposer } from './manner/composer.ts';
import { plannedComposer } from './manner/planned.ts';

/** Drawing and finishing a map takes about as long as visiting each of its tiles this many times. */
const COMPOSING_COST = 100;
/** How many more maps are drawn while none keeps to everything. */
const SPARE_MAPS = 4;
const PLANNED_AREA = 24 * 24;
const REFINING = { startTemperature: 0.02, endTemperature: 0.002 };

export interface ComposingBudget {
  /** How many maps to draw, how many edits to try on the best, and the tile visits that each part may take on a large map. */
  readonly maps: number;
  readonly edits: number;
  readonly work: number;
}

/** Hears of each map that keeps to everything, with the number of evaluations so far. */
export type Watcher = (cells: Uint8Array, fitness: number, evaluations: number) => void;

/** Whether a map in the manner of examples is large enough to need a plan, or has jumps that do. */
const needsPlan = ({ genre, width, height }: SketchSetup): boolean =>
  genre.jump > 0 || width * height >= PLANNED_AREA;

/** The composers to take turns with. A small map is sewn from its examples, and the genre's own is only a fallback. */
export function composersFor(setup: SketchSetup): Composer[] {
  const { genre, model } = setup;
  const own = COMPOSERS.filter((composer) => composer.suits(genre)).slice(0, 1);
  if (!model || model.goal.aim === 'lower') return own;
  if (own.length > 0 && needsPlan(setup))
    return [plannedComposer(own[0], model.examples, model.manner), ...own];
  const inManner = mannerComposer(model.examples, model.manner);
  return [inManner, inManner, inManner, ...own];
}

/** One map from a composer, fitted to the setup. Null if the composer cannot draw it. */
export function composeOne(
  setup: SketchSetup,
  composer: Composer,
  context: SearchContext,
  wallShare?: number,
): Uint8Array | null {
  const plan =
    setup.twins && planCounts(setup, setup.start, ({ least, most }) => Math.round((least + most) / 2));
  const counts = plan && 'counts' in plan ? plan.counts : setup.counts;
  context.checkpoint();
  const cells = composer.draw(
    { ...setup, counts, wallShare, checkpoint: context.checkpoint },
    context.random,
  );
  if (!cells) return null;
  finishComposition(setup, counts, cells, context);
  // A new map costs little to draw again, so it is held to a stricter test than the designer's own.
  const grid = withCells(setup, cells);
  return hasHookedCross(grid) || hasSwirl(grid, 2) ? null : cells;
}

/** Draws and judges the map of one seed. */
type Trial = (composer: Composer, seed: number) => Judged<Uint8Array> | null;

function trialOf(setup: SketchSetup, constraints: SketchConstraints, { checkpoint }: SearchContext): Trial {
  const fitnessOf = composedFitness(setup, constraints);
  return (composer, seed) => {
    const genome = composeOne(setup, composer, { random: new Random(seed), checkpoint });
    if (!genome || constraints.isCopy(genome)) return null;
    const distance = constraints.distance(genome);
    return { genome, distance, fitness: constraints.isShowable(distance) ? fitnessOf(genome) : 0 };
  };
}

/**
 * The best of several composed maps, refined if it falls short or the designer has aims of their own.
 * Null if no composer draws this genre at this size.
 */
export function composeBest(
  setup: SketchSetup,
  constraints: SketchConstraints,
  budget: ComposingBudget,
  context: SearchContext,
  watcher?: Watcher,
): Judged<Uint8Array> | null {
  const composers = composersFor(setup);
  if (composers.length === 0) return null;
  const each = setup.cost + COMPOSING_COST * setup.start.length;
  const count = Math.max(
    1,
    Math.min(budget.maps, composers[0].mostMaps ?? Infinity, Math.floor(budget.work / each)),
  );
  const seeds = Array.from({ length: count + SPARE_MAPS }, () => context.random.below(MAX_SEED));
  const trial = trialOf(setup, constraints, context);
  let best: Judged<Uint8Array> | null = null;
  for (const [at, seed] of seeds.entries()) {
    if (best?.distance === 0 && at >= count) break;
    const found = trial(composers[at % composers.length], seed);
    if (!found) continue;
    best = best ? bestOf([best, found]) : found;
    if (found.distance === 0) watcher?.(found.genome, found.fitness, at + 1);
  }
  const isFinished =
    setup.isDrawn &&
    !setup.hasOwnGoals &&
    (!setup.model || (setup.model.goal.aim === 'raise' && needsPlan(setup)));
  if (!best || (best.distance === 0 && isFinished)) return best;

  const evaluations = affordable(setup, budget.edits * setup.effort, budget.work, 1);
  const problem = refineProblem(setup, constraints, best.genome);
  let spent = count;
  const judge: typeof problem.judge = (cells) => {
    const judgement = problem.judge(cells);
    spent++;
    if (judgement.distance === 0) watcher?.(cells, judgement.fitness, spent);
    return judgement;
  };
  return anneal({ ...problem, judge }, { ...REFINING, evaluations }, context);
}

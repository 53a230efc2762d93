import { countCells, WALL } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { noveltySearch } from '../../../base/search/novelty.ts';
import type { Problem, SearchContext } from '../../../base/search/problem.ts';
import { roughness } from '../../../scoring/roughness.ts';
import { composeBest } from '../compose/compose.ts';
import {
  candidateMakerFor,
  copyCandidate,
  type CandidateMaker,
  type SketchCandidate,
} from '../problem/candidates.ts';
import { SketchConstraints } from '../problem/constraints.ts';
import { polishProblem } from '../problem/polish.ts';
import { affordable, isLarge, type SketchSetup } from '../problem/setup.ts';
import { makeMove, moveSpecial } from '../search/moves.ts';

const POLISH_EVALUATIONS = 1_500;
/** Few maps to choose from leave the new layouts different from each other. */
const BUDGET = { maps: 4, edits: POLISH_EVALUATIONS, work: 20_000_000 };
/** How far a new layout's share of wall may stray from the sketch's. */
const WALL_SLACK = 0.07;

/** Two maps differ by the tiles that are wall in only one. A special tile elsewhere counts for little. */
export function layoutDifference(a: Uint8Array, b: Uint8Array): number {
  let difference = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) difference += a[i] === WALL || b[i] === WALL ? 10 : 1;
  return difference;
}

function wallShareFor({ genre }: SketchSetup, { wallShare }: CandidateMaker): number {
  return Math.min(0.55, Math.max(genre.style === 'rooms' ? 0.35 : 0.18, wallShare));
}

/** Playable, tidy layouts that differ most from the sketch and from each other. */
export function inventLayouts(setup: SketchSetup, count: number, context: SearchContext): SketchCandidate[] {
  const constraints = new SketchConstraints(setup);
  const maker = candidateMakerFor(setup);
  const share = wallShareFor(setup, maker);
  const draw = (random: Random): SketchCandidate =>
    maker.draw(share + (random.next() - 0.4) * WALL_SLACK, context);
  const population = Math.max(count + 2, Math.ceil(Math.max(24, 3 * count) * Math.sqrt(setup.effort)));
  const firsts = Array.from({ length: population }, () => {
    context.checkpoint();
    return draw(context.random);
  });

  // Left alone, novelty is cheapest as noise or as emptiness. So the first layouts set the bounds for the rest.
  const quantile = (measure: (cells: Uint8Array) => number, at: number): number =>
    firsts.map(({ cells }) => measure(cells)).sort((a, b) => a - b)[Math.floor(at * (population - 1))];
  const wallsOf = (cells: Uint8Array): number => countCells(cells, WALL);
  const choosy = population >= 2 * count;
  const roughest = quantile((cells) => roughness(setup, cells), choosy ? 0.75 : 1);
  const fewest = quantile(wallsOf, choosy ? 0.15 : 0);
  const most = quantile(wallsOf, choosy ? 0.9 : 1);

  let created = 0;
  const problem: Problem<{ -readonly [Key in keyof SketchCandidate]: SketchCandidate[Key] }> = {
    create: () => firsts[created++],
    copy: copyCandidate,
    mutate(candidate, random) {
      if (random.chance(0.7)) Object.assign(candidate, draw(random));
      else makeMove([moveSpecial], maker.limitsFor(candidate.symmetry), candidate.cells, random);
    },
    judge: ({ cells }) => ({
      distance:
        constraints.distance(cells) +
        Math.max(0, roughness(setup, cells) - roughest, fewest - wallsOf(cells), wallsOf(cells) - most),
      fitness: 0,
    }),
  };
  const settings = {
    population,
    generations: Math.ceil(3 * setup.effort),
    neighbours: 5,
    count,
    known: [{ cells: setup.original, symmetry: setup.symmetry }],
    difference: (a: SketchCandidate, b: SketchCandidate): number => layoutDifference(a.cells, b.cells),
  };
  const novel = noveltySearch(problem, settings, context);
  // Polishing may yet mend what doors or gravity have made unplayable.
  return [...novel, ...firsts.filter((candidate) => !novel.includes(candidate))].slice(0, count);
}

export function polishLayout(
  setup: SketchSetup,
  candidate: SketchCandidate,
  constraints: SketchConstraints,
  context: SearchContext,
): Uint8Array {
  const problem = polishProblem(
    setup,
    constraints,
    candidate.cells,
    candidateMakerFor(setup).limitsFor(candidate.symmetry),
  );
  const evaluations = affordable(setup, POLISH_EVALUATIONS * setup.effort, BUDGET.work, 1);
  return anneal(problem, { evaluations, startTemperature: 0.04, endTemperature: 0.004 }, context).genome;
}

/** A new layout that needs no others to compare with: the genre's composer draws it, or else a plain one is polished. */
export function composeLayout(
  setup: SketchSetup,
  constraints: SketchConstraints,
  context: SearchContext,
): Uint8Array {
  const composed = composeBest(setup, constraints, BUDGET, context);
  if (composed && (composed.distance === 0 || isLarge(setup))) return composed.genome;
  const maker = candidateMakerFor(setup);
  const plain = polishLayout(setup, maker.draw(wallShareFor(setup, maker), context), constraints, context);
  return composed && composed.distance <= constraints.distance(plain) ? composed.genome : plain;
}

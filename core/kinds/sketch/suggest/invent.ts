import { countCells, WALL } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { noveltySearch } from '../../../base/search/novelty.ts';
import type { Problem, SearchContext } from '../../../base/search/problem.ts';
import { roughness } from '../../../scoring/roughness.ts';
import type { Brief } from '../search/brief.ts';
import { copyDraft, drafterFor, type Draft } from '../search/drafts.ts';
import { makeMove, moveSpecial } from '../search/moves.ts';
import { polishProblem } from '../search/polish.ts';
import { Referee } from '../search/referee.ts';

const POLISH_EVALUATIONS = 1_500;
/** How far a new layout's share of wall may stray from the sketch's. */
const WALL_SLACK = 0.07;

/** Two maps differ by the tiles that are wall in only one. A special tile elsewhere counts for little. */
export function layoutDifference(a: Uint8Array, b: Uint8Array): number {
  let difference = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) difference += a[i] === WALL || b[i] === WALL ? 10 : 1;
  return difference;
}

/** Playable, tidy layouts that differ most from the sketch and from each other. */
export function inventLayouts(brief: Brief, count: number, context: SearchContext): Draft[] {
  const referee = new Referee(brief);
  const drafter = drafterFor(brief);
  const share = Math.min(0.55, Math.max(brief.genre.style === 'rooms' ? 0.35 : 0.18, drafter.wallShare));
  const draw = (random: Random): Draft => drafter.draw(share + (random.next() - 0.4) * WALL_SLACK, random);
  const population = Math.max(count + 2, Math.ceil(Math.max(24, 3 * count) * Math.sqrt(brief.effort)));
  const firsts = Array.from({ length: population }, () => {
    context.checkpoint();
    return draw(context.random);
  });

  // Left alone, novelty is cheapest as noise or as emptiness. So the first layouts set the bounds for the rest.
  const quantile = (measure: (cells: Uint8Array) => number, at: number): number =>
    firsts.map(({ cells }) => measure(cells)).sort((a, b) => a - b)[Math.floor(at * (population - 1))];
  const wallsOf = (cells: Uint8Array): number => countCells(cells, WALL);
  const choosy = population >= 2 * count;
  const roughest = quantile((cells) => roughness(brief, cells), choosy ? 0.75 : 1);
  const fewest = quantile(wallsOf, choosy ? 0.15 : 0);
  const most = quantile(wallsOf, choosy ? 0.9 : 1);

  let created = 0;
  const problem: Problem<{ -readonly [Key in keyof Draft]: Draft[Key] }> = {
    create: () => firsts[created++],
    copy: copyDraft,
    mutate(draft, random) {
      if (random.chance(0.7)) Object.assign(draft, draw(random));
      else makeMove([moveSpecial], drafter.limitsFor(draft.symmetry), draft.cells, random);
    },
    judge: ({ cells }) => ({
      distance:
        referee.distance(cells) +
        Math.max(0, roughness(brief, cells) - roughest, fewest - wallsOf(cells), wallsOf(cells) - most),
      fitness: 0,
    }),
  };
  const settings = {
    population,
    generations: Math.ceil(3 * brief.effort),
    neighbours: 5,
    count,
    known: [{ cells: brief.drawn, symmetry: brief.symmetry }],
    difference: (a: Draft, b: Draft): number => layoutDifference(a.cells, b.cells),
  };
  const novel = noveltySearch(problem, settings, context);
  // Polishing may yet mend what doors or gravity have made unplayable.
  return [...novel, ...firsts.filter((draft) => !novel.includes(draft))].slice(0, count);
}

export function polishLayout(
  brief: Brief,
  draft: Draft,
  taken: readonly Uint8Array[],
  context: SearchContext,
): Uint8Array {
  const problem = polishProblem(
    brief,
    new Referee(brief, taken),
    draft.cells,
    drafterFor(brief).limitsFor(draft.symmetry),
  );
  const evaluations = Math.ceil(POLISH_EVALUATIONS * brief.effort);
  return anneal(problem, { evaluations, startTemperature: 0.04, endTemperature: 0.004 }, context).genome;
}

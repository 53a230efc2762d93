import type { SearchContext } from '../../../base/search/problem.ts';
import { tournamentGa } from '../../../base/search/tournament-ga.ts';
import type { Element } from '../element.ts';
import { review } from '../review.ts';
import { Moves } from './moves.ts';
import { meritOf } from './polish.ts';
import { scatter, stageWith, straying, type FillRequest } from './request.ts';

export const PAPER_SETTINGS = { population: 50, tournament: 3, mutationRate: 0.1, patience: 20 };

const byColumn = (a: Element, b: Element): number => a.x - b.x;

/** Sorenson and Pasquier's search. It gives the loose elements, and how many evaluations it took. */
export function evolve(
  request: FillRequest,
  evaluations: number,
  context: SearchContext,
  patience = PAPER_SETTINGS.patience,
): { loose: Element[]; spent: number } {
  let spent = 0;
  const { genome } = tournamentGa<Element[]>(
    {
      create: (random) => scatter(request, request.wanted, random).sort(byColumn),
      copy: (genes) => [...genes],
      mutate(genes, random) {
        if (genes.length > 0) new Moves(request, genes, random).tweak(random.below(genes.length));
        genes.sort(byColumn);
      },
      // One column cuts each parent at a different gene, so the child's length varies.
      crossover(mother, father, random) {
        const cut = request.area.x + random.below(request.area.width);
        return [...mother.filter(({ x }) => x < cut), ...father.filter(({ x }) => x >= cut)];
      },
      judge(genes) {
        spent++;
        const stage = stageWith(request, genes);
        const found = review(stage, request.game);
        const distance = found.distance + straying(request, genes);
        return { distance, fitness: distance > 0 ? 0 : meritOf(stage, found) };
      },
    },
    { ...PAPER_SETTINGS, patience, evaluations },
    context,
  );
  return { loose: genome, spent };
}

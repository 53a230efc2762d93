import { runInline } from '../core/base/job.ts';
import { Random } from '../core/base/random.ts';
import type { Element } from '../core/kinds/stage/element.ts';
import { EVALUATIONS, fillJob } from '../core/kinds/stage/fill-job.ts';
import { games } from '../core/kinds/stage/games.ts';
import { review } from '../core/kinds/stage/review.ts';
import { evolve } from '../core/kinds/stage/search/paper.ts';
import { polish } from '../core/kinds/stage/search/polish.ts';
import { fillRequestOf, stageWith, type FillRequest } from '../core/kinds/stage/search/request.ts';
import { emptyStage } from '../core/kinds/stage/stage.ts';
import { duration, mean, median, printTable, timed } from './measure.ts';

const SEEDS = [1, 2, 3];
const contextOf = (seed: number): Parameters<typeof polish>[2] => ({
  random: new Random(seed),
  checkpoint: () => undefined,
});

function outcome(request: FillRequest, results: readonly Element[][]): string[] {
  const feasible = results
    .map((loose) => review(stageWith(request, loose)))
    .filter(({ distance }) => distance === 0);
  const meanOf = (key: 'fun' | 'peaks'): string =>
    feasible.length > 0 ? mean(feasible.map(({ rhythm }) => rhythm[key])).toFixed(1) : 'none';
  return [`${feasible.length} of ${results.length}`, meanOf('fun'), meanOf('peaks')];
}

const speeds: (string | number)[][] = [['Stage', 'Elements', 'Time', 'Fun', 'Meets every rule']];
const contest: (string | number)[][] = [['Game', 'Search', 'Evaluations', 'Feasible', 'Fun', 'Peaks']];
for (const game of games) {
  const { width, height } = game.size.usual;
  for (const [times, seeds] of [
    [1, SEEDS],
    [10, [1]],
  ] as const) {
    const stage = emptyStage(game, { width: times * width, height });
    const runs = [];
    for (const seed of seeds)
      runs.push(await timed(async () => (await runInline(fillJob, { stage, seed }))[0]));
    speeds.push([
      `${game.name}, ${stage.width} × ${height}`,
      median(runs.map(({ result }) => result.elements.length)),
      duration(median(runs.map(({ ms }) => ms))),
      mean(runs.map(({ result }) => result.fun)).toFixed(1),
      `${runs.filter(({ result }) => result.broken.length === 0).length} of ${runs.length}`,
    ]);
  }

  const request = fillRequestOf(game, emptyStage(game, game.size.usual));
  const ours = SEEDS.map((seed) => polish(request, EVALUATIONS, contextOf(seed)));
  const equal = SEEDS.map((seed) => evolve(request, EVALUATIONS, contextOf(seed), Infinity).loose);
  const published = SEEDS.map((seed) => evolve(request, Infinity, contextOf(seed)));
  contest.push(
    [game.name, 'Default', EVALUATIONS, ...outcome(request, ours)],
    [game.name, '`paper`', EVALUATIONS, ...outcome(request, equal)],
    [
      game.name,
      '`paper`, to its own stop',
      Math.round(mean(published.map(({ spent }) => spent))),
      ...outcome(
        request,
        published.map(({ loose }) => loose),
      ),
    ],
  );
}

printTable(
  'Stages',
  'The default rules and search, on one thread. Usual lengths give the median time of three seeds, and ten times the length one seed.',
  speeds,
);
printTable(
  "Stages beside the paper's search",
  `The default rules at the usual sizes, over ${SEEDS.length} seeds. Fun and peaks are means over the feasible results.`,
  contest,
);

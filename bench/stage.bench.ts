import { runInline } from '../core/base/job.ts';
import { Random } from '../core/base/random.ts';
import { drawnStage } from '../core/kinds/stage/composition/draw.ts';
import type { Element } from '../core/kinds/stage/element.ts';
import { EVALUATIONS, fillJob } from '../core/kinds/stage/fill-job.ts';
import { gameNamed, games } from '../core/kinds/stage/games.ts';
import { review } from '../core/kinds/stage/review.ts';
import { evolve } from '../core/kinds/stage/search/paper.ts';
import { polish } from '../core/kinds/stage/search/polish.ts';
import { fillRequestOf, stageWith, type FillRequest } from '../core/kinds/stage/search/request.ts';
import { emptyStage, type Stage } from '../core/kinds/stage/stage.ts';
import { DEFAULT_PROFILE, type MovementProfile } from '../core/model/movement-profile.ts';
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

const PROFILES: Record<string, Partial<MovementProfile>> = {
  'The usual jump': {},
  '3 up, 6 across': { height: 3, distance: 6 },
  'Double jump, dash and wall jump': { doubleJump: 'yes', dash: 'yes', wallJump: 'yes' },
  'The same, as pickups': { doubleJump: 'pickup', dash: 'pickup', wallJump: 'pickup' },
  'The same, 8 up and 12 across': {
    height: 8,
    distance: 12,
    doubleJump: 'yes',
    dash: 'yes',
    wallJump: 'yes',
  },
};
const fill = (stage: Stage, drawn: boolean) =>
  timed(async () => (await runInline(fillJob, { stage, seed: 1, drawn }))[0]);

const moving: (string | number)[][] = [['Movement', 'Composed', 'Searched', 'One proof']];
for (const [name, changes] of Object.entries(PROFILES)) {
  const game = gameNamed('platformer');
  const movement = { ...DEFAULT_PROFILE, ...changes };
  const stage = { ...drawnStage(game, game.size.usual), movement };
  const composed = await fill(stage, true);
  const searched = await fill({ ...emptyStage(game, game.size.usual), movement }, false);
  const proof = await timed(async () => review({ ...stage, elements: composed.result.elements }));
  moving.push([name, ...[composed, searched, proof].map(({ ms }) => duration(ms))]);
}
printTable(
  'Platformers with other movement',
  'One stage of 200 × 15, on one thread. Composing comes first, so its time includes recording the leaps.',
  moving,
);

const growing: (string | number)[][] = [['Adventure', 'Time', 'For 1,000 tiles', 'Meets every rule']];
for (const width of [120, 900]) {
  const { ms, result } = await fill(emptyStage(gameNamed('adventure'), { width, height: 128 }), false);
  growing.push([
    `${width} × 128`,
    duration(ms),
    duration((1000 * ms) / (width * 128)),
    result.broken.length === 0 ? 'Yes' : 'No',
  ]);
}
printTable('Large adventures', 'The default rules and search, with one seed on one thread.', growing);

import { fromRows } from '../core/base/grid/grid.ts';
import { runInline } from '../core/base/job.ts';
import { Random } from '../core/base/random.ts';
import type { Judgement, SearchContext } from '../core/base/search/problem.ts';
import type { JobInput } from '../core/catalogue/registry.ts';
import type { Dungeon } from '../core/kinds/dungeon/dungeon.ts';
import { shapeOf, type ShapeCounts } from '../core/kinds/dungeon/geometry/shape.ts';
import { paperProblem } from '../core/kinds/dungeon/grow-segment.ts';
import { createJob, regrowJob } from '../core/kinds/dungeon/jobs.ts';
import { revise } from '../core/kinds/dungeon/revise.ts';
import { standardTypes } from '../core/kinds/dungeon/segment-types.ts';
import { SegmentEvaluator } from '../core/kinds/dungeon/segment/evaluator.ts';
import { COMPASS_POINTS, type CompassPoint } from '../core/kinds/dungeon/segment/frame.ts';
import { optimise } from '../core/kinds/dungeon/segment/optimise.ts';
import { paperRun } from '../core/kinds/dungeon/segment/paper-search.ts';
import { duration, mean, median, printTable, timed } from './measure.ts';

const LAYOUTS: readonly (readonly CompassPoint[])[] = [['N'], ['N', 'S'], ['E', 'SE', 'S'], COMPASS_POINTS];
/** Table 4 of Liapis, "Multi-segment Evolution of Dungeon Game Levels". */
const PUBLISHED: Readonly<Record<string, readonly number[]>> = {
  '.': [1.0, 1.0, 0.99, 0.98],
  S: [2.95, 3.55, 2.96, 2.88],
  X: [3.56, 3.39, 3.06, 3.34],
  R: [1.91, 2.84, 2.41, 2.56],
  r: [3.79, 4.51, 3.42, 3.7],
  C: [0.38, 1.32, 1.03, 1.08],
  c: [3.23, 3.79, 3.26, 3.26],
};
const RUNS = { paper: 20, default: 6 };

function summary(runs: number, search: (context: SearchContext) => Judgement): string[] {
  const results = Array.from({ length: runs }, (_, seed) =>
    search({ random: new Random(seed), checkpoint: () => undefined }),
  );
  const feasible = results.filter(({ distance }) => distance === 0).map(({ fitness }) => fitness);
  return [
    feasible.length > 0 ? mean(feasible).toFixed(2) : 'none',
    `${Math.round((100 * feasible.length) / runs)}%`,
  ];
}

printTable(
  'Dungeon segments',
  `Mean fitness of the feasible runs on 9 × 9 segments, and the share of runs that are feasible. The \`paper\` method has ${RUNS.paper} single runs ` +
    `of about 1,000 evaluations (in use it runs again until it succeeds), and the default ${RUNS.default} runs of 6,000. Both guard more strictly than the paper. ` +
    'The paper gives its own share only as a chart; its text says that E, C and R find feasible segments quickly, and that many runs of the others find none.',
  [
    ['Type', 'Connections', 'Table 4', '`paper`', 'Feasible', 'Default', 'Feasible'],
    ...standardTypes().flatMap((type) =>
      LAYOUTS.map((connections, column) => {
        const evaluator = new SegmentEvaluator({ type, connections, size: { width: 9, height: 9 } });
        return [
          type.symbol.replace('.', 'E'),
          connections.length,
          PUBLISHED[type.symbol][column].toFixed(2),
          ...summary(RUNS.paper, (context) => paperRun(paperProblem(evaluator), context)),
          ...summary(RUNS.default, (context) => evaluator.judge(optimise(evaluator, context))),
        ];
      }),
    ),
  ],
);

function grow(
  input: JobInput<'dungeon.create'>,
  seeds: number,
): Promise<{ ms: number; result: Dungeon[] }[]> {
  return inTurn(seeds, (k) => runInline(createJob, { ...input, seed: k + 1 }));
}

async function inTurn<Result>(
  count: number,
  work: (k: number) => Promise<Result>,
): Promise<{ ms: number; result: Result }[]> {
  const runs = [];
  for (let k = 0; k < count; k++) runs.push(await timed(() => work(k)));
  return runs;
}

/** Turns one inner tile of the overview to wall or back, which regrows its neighbours too. */
function edit(dungeon: Dungeon, k: number): Promise<Dungeon[]> {
  const x = 1 + (k % 4);
  const y = 1 + (k >> 2);
  const row = [...dungeon.overview[y]];
  const overview = dungeon.overview.with(y, row.with(x, row[x] === '#' ? 'c' : '#').join(''));
  const revision = revise(dungeon, { overview });
  return runInline(regrowJob, { dungeon: revision.dungeon, regrow: [...revision.regrow] });
}

const grown = [
  { name: 'Default (mixed styles), 6 × 6', runs: await grow({}, 10) },
  { name: 'Default (mixed styles), 19 × 19', runs: await grow({ size: { width: 19, height: 19 } }, 3) },
  { name: 'Scores only, 6 × 6', runs: await grow({ style: 'pure' }, 3) },
  { name: '`paper`, 6 × 6', runs: await grow({ style: 'pure', method: 'paper' }, 3) },
];
const medianTime = (runs: readonly { ms: number }[]): string => duration(median(runs.map(({ ms }) => ms)));
const rows: (string | number)[][] = [];
for (const { name, runs } of grown) {
  const shapes = runs.map(({ result }) => shapeOf(fromRows(result[0].rows)));
  const density = (count: keyof ShapeCounts): string =>
    mean(shapes.map((shape) => (100 * shape[count]) / shape.floor)).toFixed(1);
  const edits = await inTurn(8, (k) => edit(runs[0].result[0], k));
  rows.push([
    name,
    medianTime(runs),
    medianTime(edits),
    density('wallMasses'),
    density('deadEnds'),
    density('loops'),
  ]);
}
printTable(
  'Whole dungeons',
  'Median time on one thread to evolve an overview and grow its 9 × 9 segments, and to regrow after one overview tile turns to wall or back. ' +
    'The counts are per 100 floor tiles.',
  [['Dungeon', 'Grow', 'One edit', 'Wall masses', 'Dead ends', 'Loops'], ...rows],
);

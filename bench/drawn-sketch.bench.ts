import type { z } from 'zod';
import { codeOf, fromRows } from '../core/base/grid/grid.ts';
import type { Job } from '../core/base/job.ts';
import { generateJob } from '../core/kinds/sketch/generate/job.ts';
import { sketchOf } from '../core/kinds/sketch/sketch.ts';
import { suggestJob } from '../core/kinds/sketch/suggest/job.ts';
import { ruleFlagOf, rulesInForce, type DesignRules } from '../core/model/design-rules.ts';
import { genreNamed, type Genre } from '../core/model/genre.ts';
import { RuleChecker } from '../core/scoring/rules/broken-rules.ts';
import { Scorer } from '../core/scoring/scorer.ts';
import { duration, megabytes, peakMemory, printTable, quickMs } from './measure.ts';
import { plainFlood } from './plain-sketch.ts';

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Runs a job on this thread. `longestWait` is the most time between two chances to cancel it. */
async function measured<Schema extends z.ZodType, Result>(
  job: Job<Schema, Result>,
  input: z.input<Schema>,
): Promise<{ result: Result; ms: number; longestWait: number }> {
  const results: Result[] = [];
  const started = processorMs();
  let last = processorMs();
  let longestWait = 0;
  const checkpoint = (): void => {
    longestWait = Math.max(longestWait, processorMs() - last);
    last = processorMs();
  };
  await job.run(job.input.parse(input), {
    run(task, taskInput) {
      last = processorMs();
      const output = task.run(structuredClone(taskInput), { checkpoint, interim: () => undefined });
      checkpoint();
      return Promise.resolve(output);
    },
    emit: (result) => results.push(result),
    progress: () => undefined,
  });
  return { result: results[0], ms: processorMs() - started, longestWait };
}

async function drawnRows(genre: Genre, side: number): Promise<string[]> {
  const request = { sketch: sketchOf(genre, ['.']), size: { width: side, height: side }, drawn: true };
  return (await measured(generateJob, request)).result.rows;
}

async function ruleCosts(): Promise<void> {
  const cases: [string, DesignRules][] = [
    ['strategy', { width: 2 }],
    ['strategy', { thickness: 2 }],
    ['strategy', { keep: 'BR' }],
    ['shooter', { contested: 'W' }],
    ['adventure', { safeStart: 3 }],
    ['adventure', { locksMatter: true }],
  ];
  const rows = [];
  for (const [id, rules] of cases) {
    const genre = genreNamed(id);
    const grid = fromRows(await drawnRows(genre, 64));
    const scorer = new Scorer(genre, grid, (position) => !genre.measures[position].optional);
    const checker = new RuleChecker({ genre, rules, scorer, before: grid.cells });
    const scoring = quickMs(() => (scorer.load(grid.cells), scorer.score()));
    const checking = quickMs(() => checker.faults(grid.cells));
    const flags = rulesInForce(rules).map((name) => `\`${ruleFlagOf(name)}\``);
    rows.push([
      flags.join(),
      genre.name,
      duration(checking),
      duration(scoring),
      `${Math.round((100 * checking) / scoring)}%`,
    ]);
  }
  printTable(
    'What design rules cost',
    'Checking one rule on a 64 × 64 map that has just been scored, beside scoring it.',
    [['Rule', 'Genre', 'Check', 'Scores', 'Added'], ...rows],
  );
}

async function sizes(): Promise<void> {
  const genre = genreNamed('strategy');
  const rows = [];
  for (const side of [128, 512, 2048]) {
    const request = { sketch: sketchOf(genre, ['.']), size: { width: side, height: side } };
    const drawn = await measured(generateJob, { ...request, drawn: true });
    const plain = await measured(generateJob, {
      ...request,
      sketch: { ...request.sketch, steering: { tidiness: 0 } },
    });
    const first = await measured(suggestJob, {
      sketch: sketchOf(genre, drawn.result.rows),
      drawn: true,
      count: 1,
    });
    const grid = fromRows(drawn.result.rows);
    rows.push([
      `${side} × ${side}`,
      duration(quickMs(() => plainFlood(grid, grid.cells.indexOf(codeOf('B'))))),
      ...[drawn, plain, first].map(({ ms }) => duration(ms)),
      duration(Math.max(...[drawn, plain, first].map(({ longestWait }) => longestWait))),
      megabytes(peakMemory()),
    ]);
  }
  printTable(
    'Searching large sketches',
    "Strategy maps, one run each, in processor time on one warm thread, beside one plain flood fill. The longest wait is the most time that passed between two chances to cancel. Memory is the process's peak so far.",
    [
      [
        'Size',
        'One plain flood',
        'From nothing, drawn',
        'From nothing, plain sum',
        'First suggestion',
        'Longest wait',
        'Memory',
      ],
      ...rows,
    ],
  );
}

await ruleCosts();
await sizes();

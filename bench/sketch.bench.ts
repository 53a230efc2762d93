import { availableParallelism } from 'node:os';
import { codeOf, countCells, filledGrid, FLOOR, fromRows, WALL, type Grid } from '../core/base/grid/grid.ts';
import { flipped } from '../core/base/grid/transform.ts';
import type { Method } from '../core/base/job.ts';
import { Random } from '../core/base/random.ts';
import type { JobInput } from '../core/catalogue/registry.ts';
import { sketchExamples } from '../core/kinds/sketch/examples.ts';
import { report } from '../core/kinds/sketch/report-job.ts';
import { sketchOf, sketchSchema } from '../core/kinds/sketch/sketch.ts';
import { fromTemplate } from '../core/kinds/sketch/template.ts';
import { genreNamed, type Genre } from '../core/model/genre.ts';
import { type Goal } from '../core/model/goal-schema.ts';
import { fullMerit, goalsFor, onlyGoals } from '../core/scoring/goals.ts';
import { Scorer } from '../core/scoring/scorer.ts';
import { JobRunner } from '../electron/services/jobs/runner.ts';
import { duration, mean, median, megabytes, printTable, quickMs, timed } from './measure.ts';
import { plainFlood, plainGa } from './plain-sketch.ts';

const square = (side: number): { width: number; height: number } => ({ width: side, height: side });

/** Two maps with a fifth of wall and no special tile in common, so that loading one after the other reuses nothing. */
function scatteredMaps(genre: Genre, side: number): Grid[] {
  const random = new Random(1);
  return [0, 1].map(() => {
    const grid = filledGrid(square(side), FLOOR);
    for (let left = grid.cells.length / 5; left > 0; left--)
      grid.cells[random.below(grid.cells.length)] = WALL;
    for (const code of fromRows(genre.template).cells)
      if (code !== FLOOR && code !== WALL) grid.cells[random.below(grid.cells.length)] = code;
    return grid;
  });
}

/** The genre's template stretched, and its mirror image. */
function drawnMaps(genre: Genre, side: number): Grid[] {
  const grid = fromRows(fromTemplate(genre, square(side)).rows);
  return [grid, flipped(grid, 'x')];
}

function scoringRow(genre: Genre, look: string, maps: Grid[]): (string | number)[] {
  const scorer = new Scorer(genre, maps[0], (position) => !genre.measures[position].optional);
  let turn = 0;
  const scored = quickMs(() => {
    scorer.load(maps[turn++ % 2].cells);
    return [scorer.connected(), scorer.score()];
  });
  const from = scorer.terrain.indexOf(scorer.anchor());
  const flood = quickMs(() => plainFlood(maps[(turn + 1) % 2], from));
  const stops = genre.measures.find(({ kind }) => kind === 'exploration')?.references ?? '';
  const allowed = 4 + [...stops].reduce((sum, symbol) => sum + countCells(maps[0].cells, codeOf(symbol)), 0);
  return [`${genre.name}, ${look}`, duration(scored), duration(flood), (scored / flood).toFixed(1), allowed];
}

function scoring(): void {
  const rows = ['strategy', 'dungeon', 'shooter']
    .map(genreNamed)
    .flatMap((genre) => [
      scoringRow(genre, 'drawn', drawnMaps(genre, 64)),
      scoringRow(genre, 'scattered walls', scatteredMaps(genre, 64)),
    ]);
  printTable(
    'Scoring a 64 × 64 sketch',
    'Loading a new map, and finding its six scores and its playability, beside one flood fill over typed arrays. The aim is one flood for each exploration tile, plus four.',
    [['Map', 'Evaluation', 'One plain flood', 'In floods', 'Aim'], ...rows],
  );
}

/** Buffers are freed in the background, and a second collection waits for that. */
function bufferBytes(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  return process.memoryUsage().arrayBuffers;
}

function largeMaps(): void {
  const genre = genreNamed('strategy');
  const rows = [162, 512, 1620].map((side) => {
    const grid = fromRows(fromTemplate(genre, square(side)).rows);
    const before = bufferBytes();
    const scorer = new Scorer(genre, grid);
    const ms = quickMs(() => (scorer.load(grid.cells), scorer.score()));
    const bytes = bufferBytes() - before;
    // Using it once more keeps it from being collected before it is weighed.
    scorer.keep();
    return [
      `${side} × ${side}`,
      duration(ms),
      megabytes(bytes),
      side <= 512 ? duration(quickMs(() => report(genre, grid))) : '',
    ];
  });
  printTable(
    'Large sketches',
    'The strategy template, stretched. Each row has ten times the area of the one before.',
    [['Size', 'All scores', "Scorer's memory", 'With facts'], ...rows],
  );
}

async function suggestions(runners: readonly JobRunner[]): Promise<void> {
  const sketch = sketchSchema.parse(sketchExamples[0].body);
  const rows = [];
  for (const runner of runners) {
    const firsts: number[] = [];
    const lasts: number[] = [];
    for (let seed = 1; seed <= 7; seed++) {
      const started = performance.now();
      const times: number[] = [];
      await runner.run(
        'sketch.suggest',
        { sketch, seed },
        { onResult: () => times.push(performance.now() - started) },
      );
      firsts.push(times[0]);
      lasts.push(times[times.length - 1]);
    }
    rows.push([runner.threads, duration(median(firsts)), duration(median(lasts))]);
  }
  printTable(
    'Suggestions for a 16 × 16 sketch',
    'Through the job runner; the median of seven seeds. The aims are 0.1 s and 0.5 s.',
    [['Threads', 'First', 'Twelfth'], ...rows],
  );
}

type Counts = Record<string, [number, number]>;

/** The mean merit of `runs` seeds as a sum of scores, and the time for each. */
async function generate(
  runner: JobRunner,
  genre: Genre,
  side: number,
  counts: Counts,
  goals: Goal[],
  method: Method,
  runs: number,
): Promise<{ sum: number; ms: number }> {
  const input: JobInput<'sketch.generate'> = {
    sketch: { ...sketchOf(genre, ['.']), steering: { goals, tidiness: 0 } },
    size: square(side),
    counts: Object.entries(counts).map(([symbol, count]) => ({ symbol, count })),
    method,
  };
  const { ms, result } = await timed(() =>
    Promise.all(
      Array.from({ length: runs }, (_, seed) => runner.collect('sketch.generate', { ...input, seed })),
    ),
  );
  return { sum: mean(result.map(([{ merit }]) => merit)) * fullMerit(goalsFor(genre, goals)), ms: ms / runs };
}

const PROBLEMS: [string, number, Counts][] = [
  ['strategy', 8, { B: [2, 2], R: [4, 10] }],
  ['strategy', 16, { B: [4, 4], R: [8, 8] }],
  ['dungeon', 12, { X: [2, 2], E: [6, 6], T: [6, 6] }],
];

async function searches([one, all]: readonly JobRunner[]): Promise<void> {
  const rows = [];
  for (const [id, side, counts] of PROBLEMS) {
    const genre = genreNamed(id);
    const plain = await timed(() => plainGa(genre, square(side), counts, 1));
    const paper = await generate(one, genre, side, counts, [], 'paper', 3);
    const single = await generate(one, genre, side, counts, [], 'default', 16);
    const every = await generate(all, genre, side, counts, [], 'default', 16);
    const speed = ({ ms }: { ms: number }): string => `${duration(ms)} (${(plain.ms / ms).toFixed(0)} ×)`;
    rows.push([
      `${genre.name} ${side} × ${side}`,
      plain.result.toFixed(2),
      duration(plain.ms),
      paper.sum.toFixed(2),
      speed(paper),
      every.sum.toFixed(2),
      speed(single),
      speed(every),
    ]);
  }
  printTable(
    'Sketches from nothing',
    "The sum of six scores, and the time for each map on warm threads. The baseline is one run of the paper's genetic algorithm over a plain scorer, with one flood for each special tile. `paper` is the same algorithm over the tuned scorer, on one thread (3 seeds); the default has 16 seeds.",
    [
      [
        'Problem',
        'Baseline',
        'Its time',
        '`paper`',
        'Its time',
        'Default',
        'One thread',
        `${all.threads} threads`,
      ],
      ...rows,
    ],
  );
}

async function schemes(runner: JobRunner): Promise<void> {
  const problems: [string, number, Counts][] = [
    PROBLEMS[0],
    PROBLEMS[2],
    ['shooter', 12, { P: [2, 2], W: [4, 4], H: [2, 2] }],
  ];
  const rows = [];
  for (const [id, side, counts] of problems) {
    const genre = genreNamed(id);
    for (const preset of genre.presets) {
      const goals = onlyGoals(genre, preset.goals);
      const sums = [];
      for (const method of ['paper', 'default'] as const)
        sums.push((await generate(runner, genre, side, counts, goals, method, 4)).sum.toFixed(2));
      rows.push([`${genre.name} ${side} × ${side}`, preset.name, ...sums, fullMerit(goals)]);
    }
  }
  printTable('Sketch presets', 'The sum over the goals of each preset; the mean of four seeds.', [
    ['Problem', 'Preset', '`paper`', 'Default', 'Out of'],
    ...rows,
  ]);
}

scoring();
largeMaps();
const runners = [new JobRunner(1), new JobRunner(availableParallelism())];
await suggestions(runners);
await searches(runners);
await schemes(runners[1]);
await Promise.all(runners.map((runner) => runner.close()));

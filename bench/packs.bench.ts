import { runInline } from '../core/base/job.ts';
import { packJob } from '../core/catalogue/packs/jobs.ts';
import { playtest } from '../core/documents/playtest.ts';
import { emptyPlaces } from '../core/kinds/pack/pack.ts';
import { generateJob } from '../core/kinds/sketch/generate/job.ts';
import { sizeOf, sketchOf } from '../core/kinds/sketch/sketch.ts';
import { genreNamed } from '../core/model/genre.ts';
import { mean, median, printTable } from './measure.ts';

const SEEDS = [1, 2, 3];
/** Dice that the tuning never saw. */
const CHECK = { seed: 99, runs: 1000 };
const crawl = genreNamed('crawl');
const model = sketchOf(crawl, crawl.template);
const places = emptyPlaces(10, 0.1, 0.8);

const methods = {
  'A pack of ten': async (seed: number) =>
    (await runInline(packJob, { model, places, seed })).map(({ level }) => level),
  'Ten generated maps, sorted by difficulty': async (seed: number) => {
    const maps = await runInline(generateJob, {
      sketch: model,
      size: sizeOf(model),
      maps: 10,
      drawn: true,
      seed,
    });
    const tested = maps
      .map(({ rows }) => ({ ...model, rows }))
      .map((level) => ({ level, ...playtest(level) }));
    return tested.sort((a, b) => a.difficulty - b.difficulty).map(({ level }) => level);
  },
};

const rows = [['Method', 'Processor time', 'Mean miss', 'Worst miss']];
for (const [name, make] of Object.entries(methods)) {
  const seconds: number[] = [];
  const misses: number[] = [];
  for (const seed of SEEDS) {
    const before = process.cpuUsage();
    const levels = await make(seed);
    seconds.push(process.cpuUsage(before).user / 1e6);
    misses.push(
      ...levels.map((level, at) => Math.abs(playtest(level, CHECK).difficulty - places[at].wanted)),
    );
  }
  rows.push([
    name,
    `${median(seconds).toFixed(1)} s`,
    mean(misses).toFixed(3),
    Math.max(...misses).toFixed(3),
  ]);
}
printTable(
  'Packs',
  'Ten 16 × 16 crawls from 0.1 to 0.8, on one thread, for three seeds. Misses are by 4,000 runs with other dice.',
  rows,
);

import { runHere } from '../core/catalogue/registry.ts';
import { simulationOf, solve, type Playable } from '../core/documents/playable.ts';
import { playtest } from '../core/documents/playtest.ts';
import { sketchOf } from '../core/kinds/sketch/sketch.ts';
import { genreNamed } from '../core/model/genre.ts';
import { replay } from '../core/play/simulation.ts';
import { duration, median, printTable } from './measure.ts';

const RUNS = 800;
const ROUNDS = 7;

function medianTime(work: () => unknown): string {
  const times = Array.from({ length: ROUNDS }, () => {
    const started = performance.now();
    work();
    return performance.now() - started;
  });
  return duration(median(times));
}

function measure(name: string, document: Playable): string[] {
  const simulation = simulationOf(document);
  const actions = solve(document);
  const replayAll = (): void => {
    for (let run = 0; run < RUNS; run++) replay(simulation, actions);
  };
  return [name, medianTime(() => playtest(document, { runs: RUNS / 4 })), medianTime(replayAll)];
}

const crawl = genreNamed('crawl');
const [dungeon] = await runHere('dungeon.create', { drawn: true });
printTable(
  'Playtests',
  `${RUNS} runs on one thread, the median of ${ROUNDS}. The baseline only replays the shortest way as often.`,
  [
    ['Level', 'Playtest', 'Baseline'],
    measure('Crawl, 16 × 16', sketchOf(crawl, crawl.template)),
    measure('Dungeon, 6 × 6', dungeon),
  ],
);

import { runHere } from '../core/catalogue/registry.ts';
import { starterDocuments } from '../core/catalogue/starter.ts';
import { simulationOf, solve, type Playable } from '../core/documents/playable.ts';
import { playtest } from '../core/documents/playtest.ts';
import { sketchOf } from '../core/kinds/sketch/sketch.ts';
import { entityTypesOf } from '../core/model/entity-types.ts';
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
const spawns = { types: entityTypesOf(crawl), weights: {} };
const [deadly] = await runHere('dungeon.create', { drawn: true, spawns });
const examples = starterDocuments().map(({ body }) => body);
const stage = examples.find((body) => body.kind === 'stage' && body.game === 'platformer') as Playable;
const level = examples.find(({ kind }) => kind === 'level') as Playable;
printTable(
  'Playtests',
  `${RUNS} runs on one thread, the median of ${ROUNDS}. The baseline only replays the shortest way as often.`,
  [
    ['Level', 'Playtest', 'Baseline'],
    measure('Crawl, 16 × 16', sketchOf(crawl, crawl.template)),
    measure('Dungeon, 6 × 6', dungeon),
    measure('The same with the crawl’s damage', deadly),
    measure('Starter 3D level', level),
    measure('Starter platformer stage', stage),
  ],
);

import { runHere } from '../core/catalogue/registry.ts';
import { starterRooms } from '../core/catalogue/starter-game/rooms.ts';
import { playtest } from '../core/documents/playtest.ts';
import { starterKit } from '../core/kinds/kit/starter-kit.ts';
import { buildLevel } from '../core/kinds/level/build.ts';
import { emptyPlaces, type Pack, type Playable } from '../core/kinds/pack/pack.ts';
import { sizeOf, sketchOf } from '../core/kinds/sketch/sketch.ts';
import { drawnStage } from '../core/kinds/stage/composition/draw.ts';
import { gameNamed } from '../core/kinds/stage/games.ts';
import { entityTypesOf } from '../core/model/entity-types.ts';
import { genreNamed } from '../core/model/genre.ts';
import { JobRunner } from '../electron/services/jobs/runner.ts';
import { mean, printTable } from './measure.ts';

/** Dice that the steering never saw. */
const CHECK = { seed: 99, runs: 1000 };
const crawl = genreNamed('crawl');
const sketch = sketchOf(crawl, crawl.template);
const spawns = { types: entityTypesOf(crawl), weights: {} };
const places = emptyPlaces(10, 0.1, 0.8);
const [{ mission }] = await runHere('grammar.run', {});
const [dungeon] = await runHere('dungeon.create', { drawn: true, spawns });
const levelOf = (kit: NonNullable<Pack['kit']>) => ({
  kit,
  model: buildLevel({ mission, kit, seed: 1 }).level,
});

const runner = new JobRunner();
const packOf = (request: Pick<Pack, 'model' | 'kit'>) => async (): Promise<Playable[]> =>
  (await runner.collect('pack.fill', { ...request, places })).map(({ level }) => level);

const methods = {
  '16 × 16 crawls, generated and only sorted': async () => {
    const maps = await runner.collect('sketch.generate', {
      sketch,
      size: sizeOf(sketch),
      maps: 10,
      drawn: true,
    });
    const tested = maps
      .map(({ rows }) => ({ ...sketch, rows }))
      .map((level) => ({ level, ...playtest(level) }));
    return tested.sort((a, b) => a.difficulty - b.difficulty).map(({ level }) => level);
  },
  '16 × 16 crawls': packOf({ model: sketch }),
  '6 × 6 dungeons': packOf({ model: dungeon }),
  '3D levels': packOf(levelOf({ ...starterKit(), spawns })),
  'Flat levels': packOf(levelOf({ ...starterRooms().kit, spawns })),
  '200 × 15 platformers': packOf({ model: drawnStage(gameNamed('platformer'), { width: 200, height: 15 }) }),
};

const rows = [['Ten levels', 'Time', 'Processor time', 'Mean miss', 'Worst miss']];
for (const [name, make] of Object.entries(methods)) {
  const began = performance.now();
  const before = process.cpuUsage();
  const levels = await make();
  const seconds = [(performance.now() - began) / 1e3, process.cpuUsage(before).user / 1e6];
  const misses = levels.map((level, at) => Math.abs(playtest(level, CHECK).difficulty - places[at].wanted));
  rows.push([
    name,
    ...seconds.map((one) => `${one.toFixed(1)} s`),
    mean(misses).toFixed(3),
    Math.max(...misses).toFixed(3),
  ]);
}
await runner.close();
printTable(
  'Packs',
  "Packs of ten from 0.1 to 0.8, with the crawl's enemy and potion, on all cores. Misses are by 4,000 runs with other dice.",
  rows,
);

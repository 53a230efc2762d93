import { Random } from '../core/base/random.ts';
import type { SearchContext } from '../core/base/search/problem.ts';
import { derive } from '../core/kinds/grammar/derive.ts';
import { starterGrammar } from '../core/kinds/grammar/starters.ts';
import { starterKit } from '../core/kinds/kit/starter-kit.ts';
import { buildLevel } from '../core/kinds/level/build.ts';
import { graphFor } from '../core/kinds/level/building/graph-for.ts';
import { volumeMaker } from '../core/kinds/level/building/volume-maker.ts';
import { arrange } from '../core/kinds/level/furnish/arrange.ts';
import { Measures, type Arrangement } from '../core/kinds/level/furnish/measures.ts';
import { arrangeAsInPaper } from '../core/kinds/level/furnish/paper.ts';
import { layOut } from '../core/kinds/level/layout/lay-out.ts';
import { RoomLayout } from '../core/kinds/level/layout/room-layout.ts';
import type { Mission } from '../core/kinds/mission/mission.ts';
import { rulesOf } from '../core/kinds/mission/play.ts';
import { exhaustiveBest, settingOf } from '../tests/support/furnishing.ts';
import { loopedMission, planarMission } from '../tests/support/level-missions.ts';
import { duration, mean, median, megabytes, peakMemory, printTable, timed } from './measure.ts';

const kit = starterKit();
const searching = (seed: number): SearchContext => ({
  random: new Random(seed),
  checkpoint: () => undefined,
});

async function overSeeds<Input, Result>(
  count: number,
  make: (seed: number) => Input,
  work: (input: Input, seed: number) => Result,
): Promise<{ times: number[]; results: Result[] }> {
  const runs = [];
  for (let seed = 1; seed <= count; seed++) {
    const input = make(seed);
    runs.push(await timed(() => work(input, seed)));
  }
  return { times: runs.map(({ ms }) => ms), results: runs.map(({ result }) => result) };
}

/** Corridor pieces per task, or null if no layout was found. */
function corridorShare(mission: Mission, seed: number): number | null {
  const { kitRooms, tuning, corridors } = volumeMaker({ mission, kit, seed });
  const input = { mission, rules: rulesOf(mission), kitRooms };
  const layout = layOut({ tuning, corridors, graphFor: (ways) => graphFor(input, ways) }, searching(seed));
  return layout instanceof RoomLayout ? layout.pieces / mission.nodes.length : null;
}

const layouts = [['Mission', 'Built', 'Median', 'Slowest', 'Corridor pieces per task', 'Peak memory so far']];
for (const [name, seeds, make, size, loops] of [
  ['20 rooms, 2 loops', 100, loopedMission, 20, 2],
  ['40 rooms, no loop', 100, loopedMission, 40, 0],
  ['40 rooms, 4 loops', 100, loopedMission, 40, 4],
  ['40 rooms, 15 tangled loops', 20, planarMission, 40, 15],
  ['200 rooms, 12 loops', 100, loopedMission, 200, 12],
] as const) {
  const { times, results } = await overSeeds(
    seeds,
    (seed) => make(size, loops, new Random(seed)),
    corridorShare,
  );
  const built = results.filter((share) => share !== null);
  layouts.push([
    name,
    `${built.length} of ${seeds}`,
    duration(median(times)),
    duration(Math.max(...times)),
    mean(built).toFixed(2),
    megabytes(peakMemory()),
  ]);
}
printTable(
  'Laying out levels',
  'A different random mission for each seed, with the starter kit, on one thread. Loops are rings of three to six rooms on a tree; tangled loops share rooms. The tree is the baseline for what loops cost.',
  layouts,
);

const RUNS = 20;
const rooms = [['Room', 'Search', 'Mean score', 'Runs at the optimum', 'Median']];
for (const name of ['Treasure', 'Narrow', 'Trunk']) {
  const setting = settingOf(name);
  const measures = new Measures(setting, 'straight');
  const best = await timed(() => exhaustiveBest(setting, measures));
  rooms.push([name, 'Exhaustive', best.result.toFixed(3), '', duration(best.ms)]);
  const searches: Record<string, (context: SearchContext) => Arrangement> = {
    Default: (context) => arrange(setting, measures, [], context),
    Paper: (context) => arrangeAsInPaper(setting, measures, context),
  };
  for (const [method, search] of Object.entries(searches)) {
    const { times, results } = await overSeeds(RUNS, searching, search);
    const scores = results.map(({ enemy, treasure }) => measures.score(enemy, treasure));
    rooms.push([
      '',
      method,
      mean(scores).toFixed(3),
      `${scores.filter((score) => score > best.result - 1e-6).length} of ${RUNS}`,
      duration(median(times)),
    ]);
  }
}
printTable(
  'Furnishing a room',
  "The slides' three rooms with their presets. All three searches use the paper's straight-line distances here, and are scored against the room's fixed bounds. The paper's runs 100 generations of 100.",
  rooms,
);

const levels = [['Mission', 'Furnishing', 'Whole level']];
for (const [name, seeds, method, make] of [
  ['From the starter grammar', 20, 'default', (seed: number) => derive(starterGrammar(), seed)],
  ['From the starter grammar', 5, 'paper', (seed: number) => derive(starterGrammar(), seed)],
  ['40 rooms, 4 loops', 20, 'default', (seed: number) => loopedMission(40, 4, new Random(seed))],
  ['200 rooms, 12 loops', 5, 'default', (seed: number) => loopedMission(200, 12, new Random(seed))],
] as const) {
  const built = await overSeeds(
    seeds,
    make,
    (mission, seed) => buildLevel({ mission, kit, seed, method }).level,
  );
  levels.push([name, method, duration(median(built.times))]);
}
printTable(
  'Whole levels',
  'Median time to check the mission, lay it out, furnish it and prove it by walking, on one thread.',
  levels,
);

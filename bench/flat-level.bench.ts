import { UnmetError } from '../core/base/errors.ts';
import { Random } from '../core/base/random.ts';
import type { Kit } from '../core/kinds/kit/kit.ts';
import { buildLevel } from '../core/kinds/level/build.ts';
import type { Mission } from '../core/kinds/mission/mission.ts';
import { planarMission } from '../tests/support/level-missions.ts';
import { gridMission, longLoopMission, RECTANGLES, SCREENS, tileKit } from '../tests/support/tile-rooms.ts';
import { duration, median, printTable } from './measure.ts';

const dug = tileKit(RECTANGLES);
const joined = tileKit(RECTANGLES, { joinsRooms: true });
const touching = tileKit(RECTANGLES, { corridors: 'none' });
const screens = tileKit(SCREENS, { corridors: 'none' });
const grown = (size: number, loops: number) => (random: Random) => gridMission(size, loops, random);

function attempt(mission: Mission, kit: Kit, seed: number): { isBuilt: boolean; ms: number } {
  const before = process.cpuUsage();
  let isBuilt = true;
  try {
    buildLevel({ mission, kit, seed });
  } catch (error) {
    if (!(error instanceof UnmetError)) throw error;
    isBuilt = false;
  }
  const { user, system } = process.cpuUsage(before);
  return { isBuilt, ms: (user + system) / 1000 };
}

const rows = [['Mission', 'Rooms', 'Built', 'Median', 'Slowest']];
for (const [name, joining, kit, seeds, make] of [
  ['17 rooms, 4 loops', 'Door to door', touching, 100, grown(17, 4)],
  ['20 rooms, 2 loops', 'With corridors', dug, 100, grown(20, 2)],
  ['20 rooms, 2 loops', 'Door to door', touching, 100, grown(20, 2)],
  ['20 rooms, 2 loops', 'Screens', screens, 100, grown(20, 2)],
  ['40 rooms, no loop', 'With corridors', dug, 100, grown(40, 0)],
  ['40 rooms, 4 loops', 'With corridors', dug, 100, grown(40, 4)],
  ['40 rooms, 4 loops', 'Door to door', touching, 100, grown(40, 4)],
  [
    '41 rooms, 4 long loops',
    'Door to door',
    touching,
    100,
    (random: Random) => longLoopMission(41, 4, 8, random),
  ],
  [
    '30 tasks, 8 tangled loops',
    'Joined rooms, with corridors',
    joined,
    20,
    (random: Random) => planarMission(30, 8, random),
  ],
  ['200 rooms, 12 loops', 'With corridors', dug, 100, grown(200, 12)],
  ['200 rooms, 12 loops', 'Door to door', touching, 100, grown(200, 12)],
] as const) {
  const runs = Array.from({ length: seeds }, (_, at) => attempt(make(new Random(at + 1)), kit, at + 1));
  const times = runs.map(({ ms }) => ms);
  const built = runs.filter(({ isBuilt }) => isBuilt).length;
  rows.push([name, joining, `${built} of ${seeds}`, duration(median(times)), duration(Math.max(...times))]);
}
printTable(
  'Flat levels',
  'Processor time to lay out, furnish and prove a level, with a different random mission for each seed. The rooms are four rectangles with doors anywhere along their walls, or screens of one size. Tangled loops share rooms, and give a task up to a dozen ways. The tree is the baseline for what loops cost.',
  rows,
);

import { codeOf, findCells, fromRows, indexOf, WALL, type Grid } from '../core/base/grid/grid.ts';
import { stepsFrom } from '../core/base/grid/steps.ts';
import { runInline } from '../core/base/job.ts';
import type { JobInput } from '../core/catalogue/registry.ts';
import type { Dungeon } from '../core/kinds/dungeon/dungeon.ts';
import { createJob } from '../core/kinds/dungeon/jobs.ts';
import { brokenDungeonRules } from '../core/kinds/dungeon/rules.ts';
import { duration, mean, median, printTable } from './measure.ts';

const SEEDS = 12;

async function grown(
  input: JobInput<'dungeon.create'>,
  seeds = SEEDS,
): Promise<{ ms: number; dungeons: Dungeon[] }> {
  const dungeons: Dungeon[] = [];
  const times: number[] = [];
  for (let seed = 1; seed <= seeds; seed++) {
    const before = process.cpuUsage();
    dungeons.push(...(await runInline(createJob, { ...input, seed })));
    times.push(process.cpuUsage(before).user / 1000);
  }
  return { ms: median(times), dungeons };
}

const tilesOf = ({ cells }: Grid, symbol: string): number[] =>
  findCells(cells, (code) => code === codeOf(symbol));
const percent = (share: number): string => `${Math.round(100 * share)}%`;

function shareInGaps(map: Grid): number {
  const isInGap = (index: number): boolean =>
    [1, map.width].some((step) => map.cells[index - step] === WALL && map.cells[index + step] === WALL);
  return mean(tilesOf(map, 'E').map((index) => Number(isInGap(index))));
}

function stepsToFirstEnemy({ rows, entrance }: Dungeon): number {
  const map = fromRows(rows);
  const steps = stepsFrom(
    map,
    entrance ? [indexOf(map, entrance)] : [],
    (index) => map.cells[index] !== WALL,
  );
  return Math.min(...tilesOf(map, 'E').map((index) => steps[index]));
}

const layouts = [
  { name: 'Whole rooms (`--drawn`)', ...(await grown({ drawn: true })) },
  { name: 'Segment by segment', ...(await grown({})) },
];
printTable(
  'Dungeon layouts',
  `Means over ${SEEDS} seeds of 6 × 6 segments. An enemy is in a gap if it has wall on two opposite sides.`,
  [
    [
      'Layout',
      'Enemies',
      'In one-tile gaps',
      'Steps to the first enemy',
      'Chests',
      'Locks',
      'Every lock matters',
    ],
    ...layouts.map(({ name, dungeons }) => {
      const of = (value: (dungeon: Dungeon, map: Grid) => number): number =>
        mean(dungeons.map((dungeon) => value(dungeon, fromRows(dungeon.rows))));
      return [
        name,
        of((_, map) => tilesOf(map, 'E').length).toFixed(0),
        percent(of((_, map) => shareInGaps(map))),
        of(stepsToFirstEnemy).toFixed(0),
        of((_, map) => tilesOf(map, 'T').length).toFixed(0),
        of(({ entities = [] }) => entities.filter(({ role }) => role === 'key').length).toFixed(1),
        percent(
          of((dungeon) =>
            Number(brokenDungeonRules({ ...dungeon, rules: { locksMatter: true } }).length === 0),
          ),
        ),
      ];
    }),
  ],
);

const square = (side: number): { width: number; height: number } => ({ width: side, height: side });
const CASES: [string, JobInput<'dungeon.create'>, number][] = [
  ['54 × 54 tiles', {}, 7],
  ['54 × 54, `safe-start=8`', { rules: { safeStart: 8 } }, 7],
  ['54 × 54, `width=2` and `thickness=2`', { rules: { width: 2, thickness: 2 } }, 7],
  ['126 × 126', { size: square(14) }, 3],
  ['513 × 513', { size: square(57) }, 1],
];
const rows = [];
for (const [name, input, seeds] of CASES) {
  const composed = await grown({ ...input, layout: 'composed' }, seeds);
  rows.push([name, duration(composed.ms), duration((await grown(input, seeds)).ms)]);
}
printTable(
  'Dungeon sizes and rules',
  'Median processor time on one thread, from nothing to a finished dungeon.',
  [['Dungeon', 'Whole rooms', 'Segment by segment'], ...rows],
);

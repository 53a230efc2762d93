import { codeOf, FLOOR, fromRows, withCells, type Grid } from '../core/base/grid/grid.ts';
import { runInline } from '../core/base/job.ts';
import { generateJob } from '../core/kinds/sketch/generate/job.ts';
import { sketchOf } from '../core/kinds/sketch/sketch.ts';
import { genreNamed, type Genre } from '../core/model/genre.ts';
import { evaluate } from '../core/scoring/evaluate.ts';
import { duration, median, printTable } from './measure.ts';

const SEEDS = 12;
const CASES = [
  ['dungeon', 16, 16],
  ['adventure', 17, 14],
  ['adventure', 28, 20],
] as const;

function needsBothKeys(genre: Genre, grid: Grid): boolean {
  return [...'kp'].every((key) => {
    const without = withCells(
      grid,
      grid.cells.map((code) => (code === codeOf(key) ? FLOOR : code)),
    );
    return evaluate(genre, without).cutOff.includes(grid.cells.indexOf(codeOf(genre.goal)));
  });
}

const rows = [];
for (const [id, width, height] of CASES) {
  const genre = genreNamed(id);
  const row = [`${genre.name}, ${width} × ${height}`];
  for (const drawn of [true, false]) {
    const times: number[] = [];
    let needed = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const before = process.cpuUsage();
      const [map] = await runInline(generateJob, {
        sketch: sketchOf(genre, genre.template),
        size: { width, height },
        drawn,
        seed,
      });
      times.push(process.cpuUsage(before).user / 1000);
      needed += Number(genre.goal !== '' && needsBothKeys(genre, fromRows(map.rows)));
    }
    row.push(duration(median(times)), genre.goal ? `${needed} of ${SEEDS}` : '');
  }
  rows.push(row);
}
printTable(
  'Sketches of dungeons, and of locks and keys',
  `Median processor time for one map, over ${SEEDS} seeds, and how many maps need both keys to reach the goal.`,
  [['Map', '`--drawn`', 'Need both keys', 'Scores alone', 'Need both keys'], ...rows],
);

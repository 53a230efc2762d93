import { fromRows, pointOf } from '../../../../core/base/grid/grid.ts';
import { play } from '../../../../core/kinds/stage/platformer/play.ts';
import { pickupsOf, type MovementProfile } from '../../../../core/model/movement-profile.ts';
import type { SideRun } from '../../../../core/play/side/run.ts';

const LEAST_ROWS = 10;

/** A short course with the widest gap, the highest cliff, and something for each ability. The player has them all. */
export function trialRun(profile: MovementProfile): SideRun {
  const { height, distance, bodyHeight } = profile;
  const tall = height + 2;
  const rows = Math.max(LEAST_ROWS, tall + bodyHeight + 3);
  // Columns are written from the bottom up.
  const flat = (count: number): string[] => Array<string>(count).fill('#');
  const wall = (tiles: number): string[] => Array<string>(3).fill('#'.repeat(tiles + 1));
  const ledge = `#${'.'.repeat(Math.max(bodyHeight, height - 1))}-`;
  const columns = [
    ...['#', '#A', ...flat(3)],
    ...[...Array<string>(distance).fill(''), ...flat(4)],
    ...[...wall(height), ...flat(3)],
    ...[ledge, ledge, ledge, ...flat(3), '#E', ...flat(3)],
    ...(profile.wallJump === 'no'
      ? []
      : [`#${'.'.repeat(bodyHeight + 1).padEnd(tall, 'B')}`, ...flat(2), ...wall(tall), ...flat(3)]),
    ...(profile.climb === 'no' ? [] : ['#'.padEnd(tall + 1, 'H'), ...wall(tall), ...flat(3)]),
    ...(profile.swim === 'no' ? [] : ['##', ...Array<string>(5).fill('#~'), '##', ...flat(2)]),
    ...['#Z', ...flat(2)],
  ];
  const tiles = fromRows(
    Array.from({ length: rows }, (_, y) => columns.map((column) => column[rows - 1 - y] ?? '.').join('')),
  );
  const [start, goal] = [...'AZ'].map((symbol) => pointOf(tiles, tiles.cells.indexOf(symbol.charCodeAt(0))));
  const found = Object.fromEntries(pickupsOf(profile).map((ability) => [ability, 'yes']));
  return play({ tiles, start, goal, movement: { ...profile, ...found } });
}

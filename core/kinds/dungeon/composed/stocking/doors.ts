import { FLOOR, neighboursOf, pointOf } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Excavation } from '../digging/excavation.ts';
import type { Gate } from '../plan/briefs.ts';

/** All are tiles of the map. */
export interface DoorRequest {
  readonly start: number;
  readonly key: number;
  /** What the door must shut off. */
  readonly behind: readonly number[];
  /** The doors that are opened later. */
  readonly shut: readonly number[];
  /** Where doors hung before the edit. */
  readonly old: ReadonlySet<number>;
}

/** In tiles. */
const WIDEST = 9;
/** How many places in one way are tried, since each takes a flood of the map. */
const TRIES = 5;

/** The rows of floor from wall to wall that pass through these tiles. */
function rowsThrough(map: Excavation, tiles: readonly number[]): number[][] {
  const rows = new Map<string, number[]>();
  for (const tile of tiles.filter((index) => map.isFloor(index)))
    for (const step of [1, map.width]) {
      let first = tile;
      while (
        map.cells[first - step] !== undefined &&
        map.isFloor(first - step) &&
        tile - first < WIDEST * step
      )
        first -= step;
      const row: number[] = [];
      for (let at = first; at < map.cells.length && map.isFloor(at) && row.length <= WIDEST; at += step)
        row.push(at);
      if (row.length <= WIDEST) rows.set(`${first} ${step}`, row);
    }
  return [...rows.values()];
}

/** The tiles of a door right across a way, if it would part `behind` from `start` and `key`. None if it could be got round. */
export function doorIn(
  map: Excavation,
  gate: Gate,
  doorway: readonly number[],
  { start, behind, key, shut, old }: DoorRequest,
): number[] {
  const isAcross = (row: readonly number[]): boolean =>
    [1, map.width].some(
      (step) =>
        !row.includes(row[0] + step) &&
        [step, -step].every((side) => row.some((index) => map.isFloor(index + side))),
    );
  const [a, b] = gate.way.sites;
  const border = map
    .spacesOf(a)
    .flatMap(({ tiles }) => tiles)
    .filter((index) => neighboursOf(map, index).some((next) => map.spaceAt(next)?.site === b));
  const isOnBorder = (row: readonly number[]): boolean =>
    border.length > 0 &&
    border.every(
      (index) => row.includes(index) || neighboursOf(map, index).some((next) => row.includes(next)),
    );
  const cost = (row: readonly number[]): number =>
    row.length -
    3 * Number(isOnBorder(row)) +
    distanceBetween(pointOf(map, row[row.length >> 1]), gate.at) / 10 -
    9 * Number(old.has(row[0])) +
    3 * map.frozen[row[0]];
  const rows = rowsThrough(map, [
    ...doorway,
    ...border,
    ...[...old].filter((index) => distanceBetween(pointOf(map, index), gate.at) < WIDEST),
  ])
    .filter(
      (row) =>
        isAcross(row) &&
        row.every((index) => map.cells[index] === FLOOR && !shut.includes(index) && index !== key),
    )
    .sort((a, b) => cost(a) - cost(b));
  for (const tiles of rows.slice(0, TRIES)) {
    const closed = new Set([...tiles, ...shut]);
    const steps = stepsFrom(map, [start], (index) => map.isFloor(index) && !closed.has(index));
    if (steps[key] < 0 || behind.some((index) => steps[index] >= 0)) continue;
    const sides = neighboursOf(map, tiles[tiles.length >> 1]).filter(
      (next) => map.isFloor(next) && !tiles.includes(next),
    );
    if (sides.some((next) => steps[next] >= 0) && sides.some((next) => steps[next] < 0)) return tiles;
  }
  return [];
}

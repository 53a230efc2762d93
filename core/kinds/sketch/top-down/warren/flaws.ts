import { isSpecial } from '../../../../base/grid/connect.ts';
import { findCells, neighboursOf, WALL, type Grid } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';

/** What each thing costs that tells a generated warren from a drawn one. */
const COST = { comb: 0.5, solidBlock: 0.12, barrenTile: 0.1, crowd: 0.25, ruledLine: 0.2 };
/** In steps from the nearest object. */
const BARREN_BEYOND = 3;
const RULED_LENGTH = 8;

/** Counts nooks in a row like a comb's teeth, unused rock, ruled corridors, long stretches with nothing in them, and objects that jostle. */
export function warrenFlaws(grid: Grid, frozen: Uint8Array): number {
  const { cells, width } = grid;
  const objects = findCells(cells, isSpecial);
  const isOpen = (index: number): boolean => (cells[index] ?? WALL) !== WALL;
  const isNook = (index: number): boolean =>
    objects.includes(index) && neighboursOf(grid, index).filter(isOpen).length === 1;
  const combs = objects.filter(
    (index) => isNook(index) && (isNook(index + 2) || isNook(index + 2 * width)),
  ).length;
  const crowds = objects.filter(
    (index) => neighboursOf(grid, index).filter((next) => isSpecial(cells[next])).length > 0,
  ).length;
  const isRock = (index: number): boolean => cells[index] === WALL && !frozen[index];
  const blocks = findCells(
    cells,
    (_, index) =>
      index % width < width - 2 &&
      [0, width, 2 * width].every((row) => [0, 1, 2].every((x) => isRock(index + row + x))),
  ).length;
  const barren = findCells(stepsFrom(grid, objects, isOpen), (steps) => steps > BARREN_BEYOND).length;
  const isRuled = (index: number, along: number, across: number): boolean =>
    Array.from({ length: RULED_LENGTH }, (_, k) => index + k * along).every(
      (tile) => isOpen(tile) && !(isOpen(tile - across) && isOpen(tile + across)),
    );
  const ruled = findCells(
    cells,
    (_, index) =>
      (index % width <= width - RULED_LENGTH && isRuled(index, 1, width)) || isRuled(index, width, 1),
  ).length;
  return (
    COST.ruledLine * ruled +
    COST.comb * combs +
    COST.solidBlock * blocks +
    COST.barrenTile * barren +
    (COST.crowd * crowds) / 2
  );
}

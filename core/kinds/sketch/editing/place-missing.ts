import { codeOf, copyGrid, findCells, FLOOR, WALL, type Grid } from '../../../base/grid/grid.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import { SquareFit } from '../../../base/grid/squares.ts';
import { twinLinks, twinsOf, type Symmetry } from '../../../base/grid/symmetry.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import { evaluate, scorerFor } from '../../../scoring/evaluate.ts';
import { homeSymbolsOf, missingTiles } from '../../../scoring/missing-tiles.ts';
import { passableTable } from '../../../scoring/rules/checks.ts';

/** A tile in the middle of this much open ground is preferred to one against a wall. */
const ROOM_SIDE = 3;
const CRAMPED_SHARE = 0.6;
/** A side view this many times as wide as it is high is played from end to end, whether or not the jump gets there. */
const LONG_RATIO = 2;

/** The free tiles on which a tile may be put, in the largest open part of the map. */
function freeTiles(genre: Genre, grid: Grid, tile: SpecialTile, frozen?: Uint8Array): number[] {
  const { cells, width } = grid;
  const passable = passableTable(genre);
  const { labels, sizes } = labelRegions(grid, (index) => passable[cells[index]] === 1);
  const weights = sizes.slice();
  for (const index of findCells(cells, (code) => code !== FLOOR && passable[code] === 1))
    weights[labels[index]] += cells.length;
  const main = weights.reduce((best, weight, label) => (weight > weights[best] ? label : best), 0);
  const floor = findCells(
    cells,
    (code, index) => code === FLOOR && labels[index] === main && !frozen?.[index],
  );
  const standing =
    genre.jump > 0 && tile.stands ? floor.filter((index) => cells[index + width] === WALL) : [];
  if (floor.length === 0) return findCells(cells, (code, index) => code === WALL && !frozen?.[index]);
  return standing.length > 0 ? standing : floor;
}

/** The free tile nearest to a lower corner of a side view, so that it is on the ground, and not on a wall or a roof. */
function groundAtEnd({ width, height }: Grid, free: readonly number[], isRight: boolean): number {
  const gapOf = (index: number): number =>
    (isRight ? width - 1 - (index % width) : index % width) + height - Math.floor(index / width);
  return free.reduce((best, index) => (gapOf(index) < gapOf(best) ? index : best));
}

/** The free tile that is the longest walk from the starts, bases or exits that the map has. */
function farthestOf(genre: Genre, grid: Grid, free: readonly number[]): number {
  const map = scorerFor(genre, grid);
  const homes = map.slotsOf(homeSymbolsOf(genre));
  if (genre.jump > 0 && (homes.length === 0 || grid.width >= LONG_RATIO * grid.height)) {
    const isHomeLeft = homes.some((slot) => map.terrain.indexOf(slot) % grid.width < grid.width / 2);
    return groundAtEnd(grid, free, isHomeLeft);
  }
  const steps = new Float64Array(free.length).fill(Infinity);
  for (const from of homes.length > 0 ? homes : [map.terrain.slotOf(free[free.length - 1])]) {
    map.distances.run(from);
    free.forEach(
      (index, i) => (steps[i] = Math.min(steps[i], map.distances.distance[map.terrain.slotOf(index)])),
    );
  }
  const room = new SquareFit(grid, ROOM_SIDE).run(grid.cells, passableTable(genre), 0);
  const isRoomy = (index: number): boolean => room.fitsAt(room.placesOver(index)[(ROOM_SIDE ** 2) >> 1]);
  const worth = steps.map((far, i) => (genre.jump > 0 || isRoomy(free[i]) ? far : CRAMPED_SHARE * far));
  return free[worth.reduce((best, value, i) => (value > worth[best] ? i : best), 0)];
}

/** The map with the starts, goals, bases or exits that it lacks, far apart. Where there is no room, some still lack. */
export function withMissingPlaced(
  genre: Genre,
  map: Grid,
  frozen?: Uint8Array,
  symmetry: Symmetry = 'none',
): Grid {
  const grid = copyGrid(map);
  const links = symmetry === 'none' ? null : twinLinks(grid, symmetry);
  for (const { tile, count } of missingTiles(genre, evaluate(genre, grid).counts))
    for (let left = count; left > 0;) {
      const free = freeTiles(genre, grid, tile, frozen);
      if (free.length === 0) break;
      const place = farthestOf(genre, grid, free);
      const twins = links ? twinsOf(links, place) : [place];
      for (const index of twins.filter((twin) => free.includes(twin)).slice(0, left)) {
        grid.cells[index] = codeOf(tile.symbol);
        left--;
      }
    }
  return grid;
}

import { FloorPlan, moved } from '../../../../base/building/floor-plan.ts';
import { rowAlong, wallRunsOf } from '../../../../base/building/trim.ts';
import { contains, indexOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import { middleOf } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import type { Look } from '../plan/character.ts';
import type { Excavation, Space } from './excavation.ts';

/** What is let into the straight walls of a site. */
export type Lining = 'plain' | 'niches' | 'cells';

/** Other rooms are lined less often than the climax. */
const LINED_SHARE = 0.7;
const LEAST_OBJECTS = 3;

export function liningOf({ site, look, random, style, isClimax }: SiteBrief): Lining {
  const objects = site.types.reduce((sum, { monsters, treasures }) => sum + monsters[0] + treasures[0], 0);
  const luck = random.next() / (isClimax ? 1 : LINED_SHARE);
  // Niches and cells are there to hold something.
  return style === 'maze' || objects < LEAST_OBJECTS || luck >= look.niches + look.cells
    ? 'plain'
    : luck < look.cells
      ? 'cells'
      : 'niches';
}

function cellOf({ manner: { motifs, leastWidth } }: Look): { width: number; depth: number; door: number } {
  const width = Math.max(leastWidth, 3, motifs.niche.width);
  const door = 2 - (width % 2);
  return {
    width,
    depth: Math.max(leastWidth, 2 + (motifs.niche.gap % 3)),
    door: door >= leastWidth ? door : width,
  };
}

/** In tiles: the rock that a lining takes. */
export function depthOf(look: Look, lining: Lining): number {
  return {
    plain: 0,
    niches: look.manner.motifs.niche.depth,
    cells: look.manner.leastThickness + cellOf(look).depth,
  }[lining];
}

/** A space's floor as a plan, and the place on the map of that plan's middle. */
export function planOf(map: Excavation, space: Space): { plan: FloorPlan; middle: Point } {
  const bounds = map.boundsOf(space.tiles);
  const middle = middleOf(bounds);
  const plan = new FloorPlan(bounds, space.name);
  plan.axis = space.axis;
  plan.digTiles(space.tiles.map((index) => moved(pointOf(map, index), middle, -1)));
  return { plan, middle };
}

/** A row of niches or cells along each long wall that has rock behind it. */
export function lineWalls(map: Excavation, space: Space, lining: Lining, random: Random): void {
  if (lining === 'plain') return;
  const { motifs, leastWidth, leastThickness } = space.look.manner;
  const cell = cellOf(space.look);
  const width = lining === 'cells' ? cell.width : Math.max(motifs.niche.width, leastWidth, 2);
  const gap = lining === 'cells' ? leastThickness : Math.max(motifs.niche.gap, leastThickness, 2);
  const { plan, middle } = planOf(map, space);
  const runs = wallRunsOf(plan);
  const shortest = Math.max(2 * width + gap, ...runs.map(({ length }) => 0.55 * length));
  const most = random.between(3, 7);
  for (const { start, along, out, length } of runs.filter((run) => run.length >= shortest)) {
    const placeAt = (k: number, depth: number): Point =>
      moved(moved(moved(start, middle), along, k), out, depth);
    /** Tiles beyond the map come out as the first tile, which is frozen. */
    const block = (from: number, span: number, nearest: number, depth: number, taper = 0): number[] =>
      Array.from({ length: depth }, (_, row) =>
        Array.from({ length: span - 2 * taper * row }, (_, k) =>
          placeAt(from + taper * row + k, nearest + row),
        ),
      )
        .flat()
        .map((at) => (contains(map, at) ? indexOf(map, at) : 0));
    const isFree = (tiles: number[]): boolean =>
      tiles.every((index) =>
        map.mayBuild(
          index,
          space.site,
          (other) =>
            other === space ||
            (other.use === 'cell' && other.site === space.site && other.order === 'formal'),
        ),
      );
    const isRock = (tiles: number[]): boolean => tiles.every((index) => !map.isFloor(index));
    const niches: Point[] = [];
    for (const from of rowAlong(length + 2 * Number(lining === 'cells'), width, gap, most).map(
      (k) => k - Number(lining === 'cells'),
    )) {
      const depth = depthOf(space.look, lining);
      if (!isRock(block(from - leastThickness, width + 2 * leastThickness, 1, depth + leastThickness)))
        continue;
      if (lining === 'niches') {
        const tiles = block(from, width, 1, depth, Number(motifs.niche.isTapered && leastWidth <= 2));
        if (!isFree(tiles)) continue;
        map.dig(space, tiles);
        niches.push(placeAt(from + (width - 1) / 2, depth));
      } else {
        const tiles = block(from, width, leastThickness + 1, cell.depth);
        const door = block(from + (width - cell.door) / 2, cell.door, 1, leastThickness);
        if (!isFree([...tiles, ...door])) continue;
        const centre = placeAt(from + (width - 1) / 2, leastThickness + (cell.depth + 1) / 2);
        map.add({ ...space, use: 'cell', order: 'formal', centre, axis: out }, tiles);
        map.dig(space, door);
        niches.push(centre);
      }
    }
    if (niches.length > 0) space.niches.push(niches);
  }
}

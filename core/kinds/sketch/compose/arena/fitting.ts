import { FloorPlan, moved } from '../../../../base/building/floor-plan.ts';
import { Hollow } from '../../../../base/building/hollow.ts';
import { furnishRoom } from '../../../../base/building/interiors.ts';
import { islandsIn } from '../../../../base/building/islands.ts';
import { INTERIORS, type InteriorName } from '../../../../base/building/motifs.ts';
import { trimWalls } from '../../../../base/building/trim.ts';
import { countCells, findCells, FLOOR, WALL, type Point } from '../../../../base/grid/grid.ts';
import { boundsOf } from '../../../../base/grid/polygons.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { Random } from '../../../../base/random.ts';
import { hasOnlyNear } from './closets.ts';
import { isSlanted, mirrorOf } from './exits.ts';
import type { Site, Space } from './site.ts';
import type { District } from './taste.ts';

/** In tiles: room for niches round a space's plan. */
const MARGIN = 4;
/** In tiles. */
const LARGEST_CRUMB = 7;
/** What is left of the liking for an interior each time that it is used. */
const TIRING = 0.2;
/** By how much an open stretch of a furnished room may be wider than a bare room. */
const OPENEST = 1.3;

/** A district with less liking for the interiors that other rooms have had, so that rooms can be told apart. */
function tiredOf(district: District, used: readonly InteriorName[]): District {
  const interiors = INTERIORS.map(
    (name, k) =>
      district.motifs.interiors[k] *
      (name === 'bare' ? 1 : TIRING ** used.filter((one) => one === name).length),
  );
  return { ...district, motifs: { ...district.motifs, interiors } };
}

/** Gives a space its niches and its interior, in the map's cells. */
function fitOut(site: Site, space: Space, cells: Uint8Array, used: Map<number, InteriorName>): void {
  const district = tiredOf(
    space.district,
    [...used].flatMap(([seed, name]) => (seed === space.seed ? [] : [name])),
  );
  const random = new Random(space.seed);
  const { least, most } = boundsOf(space.tiles.map((tile) => site.middleOf(tile)));
  const size = { width: most.x - least.x + 1 + 2 * MARGIN, height: most.y - least.y + 1 + 2 * MARGIN };
  const middle = { x: (least.x + most.x) / 2, y: (least.y + most.y) / 2 };
  const inPlan = (tile: number): Point => moved(site.middleOf(tile), middle, -1);
  const onSite = (x: number, y: number): number => site.tileAt({ x: x + middle.x, y: y + middle.y });
  const plan = new FloorPlan(size, '').digTiles(space.tiles.map(inPlan));
  plan.axis = space.axis;
  const doors = site.doorsOf(space).map(inPlan);
  const bare = plan.copy();
  const isTrimmed =
    (space.isFormal || space.sort === 'way') &&
    !district.isNatural &&
    random.chance(district.motifs.ornament);
  const canDig = (x: number, y: number): boolean =>
    onSite(x, y) >= 0 && hasOnlyNear(site, onSite(x, y), space, district.leastThickness);

  if (space.sort !== 'way') used.set(space.seed, furnishRoom(plan, district, doors, random, space.isFormal));
  // Whatever is still too open to cross gets cover of its own.
  for (let rounds = space.sort === 'grounds' ? 2 : 1; rounds > 0; rounds--) {
    const left = new Hollow(plan, doors);
    if (left.radius <= OPENEST * district.barest) break;
    if (furnishRoom(plan, district, doors, random, space.isFormal) === 'bare')
      plan.wallTiles(islandsIn(left, district, random));
  }
  if (isTrimmed && !isSlanted(space.axis)) {
    const isFurnished = countCells(plan.cells, FLOOR) < space.tiles.length;
    const trimmed = bare.copy();
    trimWalls(trimmed, district, canDig, doors, random);
    // Only what has its like in the facing wall reads as meant.
    const mirror = mirrorOf({ centre: moved(space.centre, middle, -1), axis: space.axis });
    trimmed.cells.forEach((code, index) => {
      const { x, y } = mirror(plan.placeOf(index));
      // A buttress could shut an aisle of the interior.
      const suits = code === FLOOR || !isFurnished;
      if (suits && code !== bare.cells[index] && trimmed.isFloor(x, y) !== bare.isFloor(x, y))
        plan.cells[index] = code;
    });
  }
  plan.cells.forEach((code, index) => {
    if (code === bare.cells[index]) return;
    for (const image of site.imagesOf(moved(plan.placeOf(index), middle))) cells[site.tileAt(image)] = code;
  });
}

/** Clears the scraps of rock that are left where openings meet. A small block that is square stays, as a post. */
function sweepCrumbs(site: Site, cells: Uint8Array): void {
  const { labels, sizes } = labelRegions(site, (tile) => cells[tile] === WALL);
  sizes.forEach((size, label) => {
    if (size > LARGEST_CRUMB) return;
    const tiles = findCells(labels, (one) => one === label);
    const { least, most } = boundsOf(tiles.map((tile) => site.middleOf(tile)));
    const isPost = size > 1 && size === (most.x - least.x + 1) * (most.y - least.y + 1);
    const isLoose = tiles.every((tile) =>
      [-1, 1].every((x) => [-1, 1].every((y) => [-1, label].includes(labels[tile + y * site.width + x]))),
    );
    if (!isPost && isLoose) for (const tile of tiles) cells[tile] = FLOOR;
  });
}

/** The walls and floor of a site, with every space fitted out. */
export function fittedOut(site: Site, checkpoint: () => void): Uint8Array {
  const cells = new Uint8Array(site.owners.length).map((_, tile) => (site.owners[tile] > 0 ? FLOOR : WALL));
  sweepCrumbs(site, cells);
  const done = new Set<number>();
  const used = new Map<number, InteriorName>();
  for (const space of site.spaces) {
    if (space.sort === 'gate' || space.sort === 'closet' || space.tiles.length === 0 || done.has(space.seed))
      continue;
    checkpoint();
    fitOut(site, space, cells, used);
    if (site.symmetry !== 'none') done.add(space.seed);
  }
  return cells;
}

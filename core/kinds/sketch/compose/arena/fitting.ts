import { FloorPlan, moved } from '../../../../base/building/floor-plan.ts';
import { Hollow } from '../../../../base/building/hollow.ts';
import { furnishRoom } from '../../../../base/building/interiors.ts';
import { islandsIn } from '../../../../base/building/islands.ts';
import { growOutline } from '../../../../base/building/outlines.ts';
import { piersIn } from '../../../../base/building/piers.ts';
import { trimWalls } from '../../../../base/building/trim.ts';
import { FLOOR, WALL, type Point } from '../../../../base/grid/grid.ts';
import { boundsOf } from '../../../../base/grid/polygons.ts';
import { Random } from '../../../../base/random.ts';
import { exitFrom, fitted, isSlanted, mirrorOf, someExit, type Exit } from './exits.ts';
import { placed } from './rooms.ts';
import type { Site, Space } from './site.ts';

const { max } = Math;
/** In tiles: room for niches round a space's plan. */
const MARGIN = 4;
/** By how much an open stretch of a furnished room may be wider than a bare room. */
const OPENEST = 1.35;

/** A recess in a wall, or a booth behind a short neck. */
function addCloset(site: Site, exit: Exit, random: Random): boolean {
  const { at, out, space } = exit;
  const { district } = space;
  const { leastWidth, corridorWidth, leastThickness } = district;
  const neck = random.pick([0, 0, 1]);
  const mouth = max(leastWidth, fitted(random.between(2, neck > 0 ? 3 : corridorWidth + 1), exit));
  if (isSlanted(out) || Math.min(exit.before, exit.after) < mouth / 2) return false;
  const height = neck > 0 ? mouth + 2 * random.between(1, 2) : mouth;
  const width = max(leastWidth, neck > 0 ? random.between(3, 6) : random.between(3, 5));
  const centre = moved(at, out, neck + width / 2);
  const body = neck > 0 ? { width, height } : { width: 2 * width, height };
  const outline = growOutline({ ...body, isMirrored: true }, { ...district.motifs, winging: 0 }, random);
  const way = [-1, 1].flatMap((x) => [x, -x].map((y) => ({ x: x * (neck / 2 + 1), y: (y * mouth) / 2 })));
  const depthOf = (tile: number): number => {
    const { x, y } = site.middleOf(tile);
    return (x - at.x) * out.x + (y - at.y) * out.y;
  };
  const whole = [
    ...site.tilesIn(placed(outline, neck > 0 ? centre : at, out)),
    ...(neck > 0 ? site.tilesIn(placed(way, moved(at, out, neck / 2), out)) : []),
  ];
  const tiles = [...new Set(whole)].filter((tile) => tile < 0 || depthOf(tile) > -1);
  const isSound = (tile: number): boolean =>
    tile >= 0 &&
    hasOnlyNear(site, tile, space, leastThickness) &&
    (depthOf(tile) < 2 || site.isClear(tile, 1));
  if (!tiles.every(isSound)) return false;
  site.add({ ...space, sort: 'closet', tiles, centre, axis: out, isDeadEnd: true });
  return true;
}

/** Whether all floor within so many tiles belongs to one space. */
function hasOnlyNear(site: Site, tile: number, space: Space, reach: number): boolean {
  const middle = site.middleOf(tile);
  for (let y = -reach; y <= reach; y++)
    for (let x = -reach; x <= reach; x++)
      if ((site.spaceAt(moved(middle, { x, y })) ?? space) !== space) return false;
  return true;
}

/** Small places to duck into, and to keep pickups in. A formal room gets them in pairs. */
export function addClosets(site: Site, count: number, random: Random): void {
  const hosts = site.spaces.filter(
    ({ sort, tiles, district }) =>
      (sort === 'room' || sort === 'grounds') && tiles.length > 0 && !district.isNatural,
  );
  const goal = site.spaces.length + count;
  for (let tries = 8 * count; tries > 0 && site.spaces.length < goal && hosts.length > 0; tries--) {
    const space = hosts[random.weighted(hosts.map(({ tiles }) => Math.sqrt(tiles.length)))];
    const exit = someExit(site, space, random.between(4, 8), random);
    const seed = random.below(1 << 30);
    if (!exit || !addCloset(site, exit, new Random(seed)) || !space.isFormal || isSlanted(space.axis))
      continue;
    const mirror = mirrorOf(space);
    const inside = mirror(moved(exit.at, exit.out, -1));
    const twin = exitFrom(site, space, inside, moved(mirror(exit.at), inside, -1));
    if (twin) addCloset(site, twin, new Random(seed));
  }
}

/** Gives a space its niches and its interior, in the map's cells. */
function fitOut(site: Site, space: Space, cells: Uint8Array): void {
  const { district } = space;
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
  // The landmark is never left bare.
  const manner = space === site.spaces[0] ? { ...district, barest: 0 } : district;
  if (space.sort !== 'way') furnishRoom(plan, manner, doors, random, space.isFormal);
  // Whatever is still too open to cross gets cover of its own.
  const left = new Hollow(plan, doors);
  if (left.radius > OPENEST * district.barest)
    plan.wallTiles((space.isFormal ? piersIn : islandsIn)(left, district, random));
  if (isTrimmed && !isSlanted(space.axis)) {
    const trimmed = bare.copy();
    trimWalls(trimmed, district, canDig, doors, random);
    // Only what has its like in the facing wall reads as meant.
    const mirror = mirrorOf({ centre: moved(space.centre, middle, -1), axis: space.axis });
    trimmed.cells.forEach((code, index) => {
      const { x, y } = mirror(plan.placeOf(index));
      if (code !== bare.cells[index] && trimmed.isFloor(x, y) !== bare.isFloor(x, y))
        plan.cells[index] = code;
    });
  }
  plan.cells.forEach((code, index) => {
    if (code === bare.cells[index]) return;
    for (const image of site.imagesOf(moved(plan.placeOf(index), middle))) cells[site.tileAt(image)] = code;
  });
}

/** The walls and floor of a site, with every space fitted out. */
export function fittedOut(site: Site, checkpoint: () => void): Uint8Array {
  const cells = new Uint8Array(site.owners.length).map((_, tile) => (site.owners[tile] > 0 ? FLOOR : WALL));
  const done = new Set<number>();
  for (const space of site.spaces) {
    if (space.sort === 'gate' || space.sort === 'closet' || space.tiles.length === 0 || done.has(space.seed))
      continue;
    checkpoint();
    fitOut(site, space, cells);
    if (site.symmetry !== 'none') done.add(space.seed);
  }
  return cells;
}

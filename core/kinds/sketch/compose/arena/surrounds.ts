import { cutCorners } from '../../../../base/building/corners.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { boundsOf } from '../../../../base/grid/polygons.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { fitted, isSlanted, reachWhile, type Exit } from './exits.ts';
import { tilesRound } from './flanks.ts';
import { addDoor, anywhere, openFarEnd, type Targets } from './loops.ts';
import { clipped, outlineOf, placed, slipToLine } from './rooms.ts';
import type { Site, Space } from './site.ts';
import { spread, type District } from './taste.ts';

const { max, min, round, sqrt } = Math;
const DOOR_TRIES = 4;
/** In rooms' sides: how far off a wall may be that a room in a pocket reaches to. */
const FARTHEST_WALL = 0.9;

/** Digs a space, and keeps it only if it can have doors enough to be a way through, with one to each of `ends`. */
function addWithDoors(
  site: Site,
  wanted: Space,
  random: Random,
  ends: readonly Targets[] = [],
): Space | null {
  return site.attempt(() => {
    const space = site.add(wanted);
    if (!ends.every((isEnd) => addDoor(site, space, isEnd, random))) return null;
    let doors = ends.length;
    for (let tries = 0; tries < DOOR_TRIES - ends.length; tries++)
      doors += Number(addDoor(site, space, anywhere, random));
    if (doors === 0) return null;
    const isOpen = [0, 1, 2].every(() => openFarEnd(site, space, random));
    return (space.sort === 'way' ? isOpen : doors >= 2) ? space : null;
  });
}

/** A way that runs round two or more sides of a room, behind its wall. */
export function addWrap(site: Site, room: Space, random: Random): Space | null {
  const { district } = room;
  const { corridorWidth } = district;
  const wall = district.wall + random.pick([0, 0, 0, 1, 2, 4]);
  const { least, most } = boundsOf(room.tiles.map((tile) => site.middleOf(tile)));
  const far = wall + 0.5 + corridorWidth + random.pick([0, 0, 1, 2]);
  const near = -round(min(most.x - least.x, most.y - least.y) * random.pick([0, 0.2, 0.4])) + 0.5;
  const first = random.below(4);
  const sides = random.pick([2, 2, 3, 3, 4]);
  const [left, top, right, bottom] = [0, 1, 2, 3].map((side) => ((side + first) % 4 < sides ? far : near));
  const box = [
    { x: least.x - left, y: least.y - top },
    { x: most.x + right, y: least.y - top },
    { x: most.x + right, y: most.y + bottom },
    { x: least.x - left, y: most.y + bottom },
  ];
  const isInBox = new Set(site.tilesIn(box));
  const band = tilesRound(site, room, far - 0.5, district.bend).filter((tile) => isInBox.has(tile));
  const tiles = clipped(site, band, wall, max(district.leastWidth, corridorWidth - 1));
  if (tiles.length < 1.2 * corridorWidth * sqrt(room.tiles.length)) return null;
  return addWithDoors(
    site,
    { ...room, sort: 'way', tiles, isFormal: false, isDeadEnd: false, seed: random.below(MAX_SEED) },
    random,
  );
}

/** Open ground before an exit, into which the building stands. */
export function addGrounds(site: Site, exit: Exit, district: District, random: Random): Space | null {
  const { at, out } = exit;
  const side = sqrt(site.width * site.height);
  const size = {
    width: round(side * spread(0.28, 0.45, random)),
    height: fitted(side * spread(0.4, 0.75, random), exit),
  };
  const wanted = moved(at, out, round(size.width * random.pick([0.25, 0.1, -0.1])) + (size.width % 2) / 2);
  const outline = placed(outlineOf({ ...size, district, isFormal: false }, random), wanted, out);
  // It moves back from the edge of the map, which would cut it off in a straight line.
  const { least, most } = boundsOf(outline);
  const back = {
    x: round(max(0, 1 - least.x) + min(0, site.width - 1 - most.x)),
    y: round(max(0, 1 - least.y) + min(0, site.height - 1 - most.y)),
  };
  const centre = moved(wanted, back);
  const whole = site.tilesIn(outline.map((corner) => moved(corner, back)));
  const tiles = clipped(site, whole, district.wall, max(5, district.leastWidth));
  if (tiles.length < 0.4 * whole.length || isSlanted(out)) return null;
  return addWithDoors(
    site,
    { sort: 'grounds', tiles, centre, axis: out, district, isFormal: false, seed: random.below(MAX_SEED) },
    random,
  );
}

/** One yard round the whole building, or round all but the side that it backs on to. */
export function addEnclosure(site: Site, district: District, random: Random): Space | null {
  const [{ axis }] = site.spaces;
  const size = { width: site.width - 2, height: site.height - 2 };
  const centre = { x: site.width / 2, y: site.height / 2 };
  const turned = axis.x === 0 ? { width: size.height, height: size.width } : size;
  const shrunk = district.isNatural ? { width: 0.92 * turned.width, height: 0.92 * turned.height } : turned;
  const outline = outlineOf({ ...shrunk, district, isFormal: random.chance(district.formality) }, random);
  const { wall } = district;
  const tiles = clipped(site, site.tilesIn(placed(outline, centre, axis)), wall, max(3, district.leastWidth));
  if (tiles.length < site.area / 2) return null;
  const seed = random.below(MAX_SEED);
  const yard = addWithDoors(
    site,
    { sort: 'grounds', tiles, centre, axis, district, isFormal: false, seed },
    random,
  );
  for (let tries = 0; yard && tries < DOOR_TRIES / 2; tries++) addDoor(site, yard, anywhere, random);
  return yard;
}

/** A room in a corner or a pocket that others have left, with their walls for its own. */
export function addInfill(
  site: Site,
  { at, out }: Exit,
  district: District,
  random: Random,
  ends?: readonly Targets[],
): Space | null {
  const { unit, corridorWidth, leastWidth, motifs } = district;
  const wall = district.wall + random.pick([0, 0, 1, 2]);
  const start = site.tileAt(moved(at, out, wall + corridorWidth));
  if (!site.isClear(start, wall + 1)) return null;
  const centre = site.middleOf(start);
  const sides = CLOCKWISE_STEPS.map((step) => {
    const reach = reachWhile(
      (distance) => !site.spaceAt(moved(centre, step, distance)),
      FARTHEST_WALL * unit,
    );
    if (reach < FARTHEST_WALL * unit) return { reach: reach + wall + 2, isWalled: true };
    const wanted = round(unit * spread(0.2, 0.8, random)) + 0.5;
    return { reach: wanted + slipToLine(site, centre, step, wanted), isWalled: false };
  });
  if (sides.filter(({ isWalled }) => isWalled).length < 2) return null;
  const [right, down, left, up] = sides.map(({ reach }) => reach);
  const box = [
    { x: -left, y: -up },
    { x: right, y: -up },
    { x: right, y: down },
    { x: -left, y: down },
  ];
  const outline = cutCorners(box, motifs, { twinOf: (corner) => corner, isLopsided: true }, random);
  const whole = site.tilesIn(outline.map((corner) => moved(corner, centre)));
  const tiles = clipped(site, whole, wall, max(3, leastWidth, corridorWidth - 1));
  if (tiles.length < max(2.5 * corridorWidth ** 2, 0.3 * whole.length) || site.isRemote(start)) return null;
  const axis = CLOCKWISE_STEPS[0];
  return addWithDoors(
    site,
    { sort: 'room', tiles, centre, axis, district, isFormal: false, seed: random.below(MAX_SEED) },
    random,
    ends,
  );
}

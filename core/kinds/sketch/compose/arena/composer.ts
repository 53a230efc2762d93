import { FLOOR, WALL, withCells, type Size } from '../../../../base/grid/grid.ts';
import { makeSymmetric, twinLinks, type Symmetry } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';
import { shapeWalls } from '../../../../scoring/rules/shape-walls.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { joinUp } from '../../search/join-up.ts';
import { hasGates, tilesToPlace } from '../../search/placed-tiles.ts';
import { Architect } from './architect.ts';
import { furnish } from './furnish.ts';
import { drawHall } from './hall.ts';
import { addNooks } from './nooks.ts';
import { Site } from './site.ts';

const LEAST_SIDE = 9;
/** Below this side there is room for only one hall, with cover in it. */
const ROOMS_FROM = 28;
/** Up to this side, some arenas are symmetric. A larger one has room to be fair without. */
const SYMMETRIC_UP_TO = 72;
/** A larger map is drawn at a whole fraction of its size. */
const LARGEST_SITE = 176;
/** A plan is drawn again, a few times, unless this share of the floor round its landmark has two ways out. */
const LOOPED_SHARE = 0.7;
const ATTEMPTS = 4;
const HALL_WALL_SHARE = 0.2;

/** Where the designer has set no symmetry, a small map gets one, since nothing else keeps it fair. */
function symmetryFor(request: CompositionRequest, side: number, random: Random): Symmetry {
  const isEven = tilesToPlace(request).homes.length % 2 === 0;
  if (request.symmetry !== 'none' || !isEven || side > SYMMETRIC_UP_TO) return request.symmetry;
  if (side < ROOMS_FROM) return 'halfTurn';
  const mirror = request.width >= request.height ? 'leftRight' : 'topBottom';
  return random.pick<Symmetry>(['halfTurn', 'halfTurn', 'halfTurn', mirror, 'none']);
}

function loopedShareOf({ rooms }: Site): number {
  const areaOf = (doors: number): number =>
    rooms.slice(1).reduce((sum, room) => sum + (room.doors >= doors ? room.tiles.length : 0), 0);
  return areaOf(2) / Math.max(1, areaOf(0));
}

function drawRooms(request: CompositionRequest, size: Size, symmetry: Symmetry, random: Random): Site {
  const { rules, wallShare, checkpoint } = request;
  const area = size.width * size.height;
  // A small map has no rock to spare.
  const usual = (0.36 + 0.14 * random.next()) * Math.max(1, 1.6 - Math.sqrt(area) / 120);
  let best = new Site(size, symmetry, 1);
  for (let attempt = 0; attempt < ATTEMPTS && loopedShareOf(best) < LOOPED_SHARE; attempt++) {
    const architect = new Architect(size, symmetry, rules, random);
    if (!architect.buildSpine()) continue;
    architect.buildWings(area * (wallShare === undefined ? usual : 1 - wallShare), checkpoint);
    architect.closeLoops(checkpoint);
    if (loopedShareOf(architect.site) >= loopedShareOf(best)) best = architect.site;
  }
  addNooks(best, rules.width ?? 1, random);
  return best;
}

function draw(request: CompositionRequest, random: Random): Uint8Array | null {
  const { genre, rules, width, height, checkpoint, wallShare = HALL_WALL_SHARE } = request;
  const side = Math.min(width, height);
  if (side < LEAST_SIDE || hasGates(request)) return null;
  const symmetry = symmetryFor(request, side, random);
  const scale = side < ROOMS_FROM ? 1 : Math.ceil(Math.sqrt(width * height) / LARGEST_SITE);
  const size = { width: Math.ceil(width / scale), height: Math.ceil(height / scale) };
  const site =
    side < ROOMS_FROM
      ? drawHall(size, symmetry, rules, wallShare, random)
      : drawRooms(request, size, symmetry, random);
  if (site.area === 0) return null;

  const onSite = (index: number): number =>
    Math.floor(index / width / scale) * size.width + Math.floor((index % width) / scale);
  const cells = new Uint8Array(width * height).map((_, index) => (site.floor[onSite(index)] ? FLOOR : WALL));
  const twins = request.twins ?? (symmetry === 'none' ? undefined : twinLinks(request, symmetry));
  const limits = { ...request, twins };
  if (twins) makeSymmetric(cells, twins);
  // Crumbs of wall and one-tile gaps are accidents, whatever the rules say.
  const tidy = { width: 2, thickness: site.wall };
  shapeWalls(genre, withCells(request, cells), tidy, { twins, checkpoint, approach: 'remove' });
  joinUp({ ...limits, frozen: new Uint8Array(cells.length) }, cells);
  shapeWalls(
    genre,
    withCells(request, cells),
    { ...rules, width: Math.max(2, rules.width ?? 1) },
    { twins, checkpoint },
  );
  const centres = site.rooms.map(({ centre }) => scale * (centre.y * width + centre.x));
  const deadEnds = site.maskOf(
    site.rooms.flatMap(({ tiles, doors }) => (doors < 2 ? tiles : [])).flatMap((tile) => site.imagesOf(tile)),
  );
  furnish(limits, cells, { centres, isDeadEnd: (index) => deadEnds[onSite(index)] === 1 }, random);
  return cells;
}

export const arenaComposer: Composer = {
  suits: ({ style, jump }) => style === 'arena' && jump === 0,
  draw,
  mostMaps: 2,
};

import { bestBy } from '../../../../base/best.ts';
import { FLOOR, withCells, type Size } from '../../../../base/grid/grid.ts';
import { makeSymmetric, twinLinks, type Symmetry } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';
import { shapeWalls } from '../../../../scoring/rules/shape-walls.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { joinUp } from '../../search/join-up.ts';
import { hasGates, tilesToPlace } from '../../search/placed-tiles.ts';
import { Architect } from './architect.ts';
import { addClosets } from './closets.ts';
import { fittedOut } from './fitting.ts';
import { flawOf } from './flaws.ts';
import { furnish } from './furnish.ts';
import { drawHall } from './hall.ts';
import { Site, type Space } from './site.ts';
import { inventTaste, spread } from './taste.ts';

interface Drawing {
  readonly site: Site;
  readonly cells: Uint8Array;
}

const LEAST_SIDE = 9;
/** Below this side there is room for only one hall, with cover in it. */
const ROOMS_FROM = 28;
/** Up to the first side most arenas are symmetric, and up to the second a few. A larger one has room to be fair without. */
const SMALL_UP_TO = 46;
const SYMMETRIC_UP_TO = 90;
/** A larger map is drawn at a whole fraction of its size, as far as that leaves its shorter side room for rooms. */
const LARGEST_SITE = 176;
/** So many plans are drawn to one taste, and the soundest is kept. */
const PLANS = { small: 5, large: 3 };
const LARGE_AREA = 100 ** 2;
/** A small plan with less than this share of the floor that was wanted gives way to a hall. */
const LEAST_FILLED = 0.55;
/** So many halls are drawn, since the cover of one may not fit in it. */
const HALLS = 3;
const HALL_WALL_SHARE = { least: 0.14, most: 0.26 };

/** Where the designer has set no symmetry, a small map gets one, since nothing else keeps it fair. */
function symmetryFor(request: CompositionRequest, side: number, random: Random): Symmetry {
  const isEven = tilesToPlace(request).homes.length % 2 === 0;
  if (request.symmetry !== 'none' || !isEven || side > SYMMETRIC_UP_TO) return request.symmetry;

  if (side > SMALL_UP_TO) return random.chance(0.1) ? 'halfTurn' : 'none';
  const mirror = request.width >= request.height ? 'leftRight' : 'topBottom';
  return random.pick<Symmetry>([
    'halfTurn',
    'halfTurn',
    'halfTurn',
    mirror,
    side < ROOMS_FROM ? 'halfTurn' : 'none',
  ]);
}

function drawOneHall(request: CompositionRequest, symmetry: Symmetry, random: Random): Drawing {
  const { rules, wallShare = spread(HALL_WALL_SHARE.least, HALL_WALL_SHARE.most, random) } = request;
  const site = new Site(request, symmetry);
  const halls = Array.from({ length: HALLS }, () => {
    request.checkpoint();
    return drawHall(site, rules, wallShare, random);
  });
  return { site, cells: (bestBy(halls, ({ cover }) => Math.min(cover, wallShare)) ?? halls[0]).cells };
}

function drawRooms(request: CompositionRequest, size: Size, symmetry: Symmetry, random: Random): Drawing {
  const { rules, wallShare, checkpoint } = request;
  const taste = inventTaste(size, rules, random);
  const area = size.width * size.height * (wallShare === undefined ? taste.floor : 1 - wallShare);
  const plans = Array.from(
    { length: size.width * size.height > LARGE_AREA ? PLANS.large : PLANS.small },
    () => {
      const architect = new Architect(size, symmetry, taste, random);
      architect.build(area, checkpoint);
      return architect.site;
    },
  );
  const site = bestBy(plans, (plan) => -flawOf(plan, area)) ?? plans[0];
  // Wide ways and thick walls may leave a small map no room for rooms.
  if (site.area < LEAST_FILLED * area && Math.max(request.width, request.height) < 2 * ROOMS_FROM)
    return drawOneHall(request, symmetry, random);
  addClosets(site, taste, random);
  return { site, cells: fittedOut(site, checkpoint) };
}

function draw(request: CompositionRequest, random: Random): Uint8Array | null {
  const { genre, rules, width, height, checkpoint } = request;
  const side = Math.min(width, height);
  if (side < LEAST_SIDE || hasGates(request)) return null;
  const symmetry = symmetryFor(request, side, random);
  const scale = Math.max(
    1,
    Math.min(Math.floor(side / ROOMS_FROM), Math.ceil(Math.sqrt(width * height) / LARGEST_SITE)),
  );
  const size = { width: Math.ceil(width / scale), height: Math.ceil(height / scale) };
  const { site, cells: drawn } =
    side < ROOMS_FROM ? drawOneHall(request, symmetry, random) : drawRooms(request, size, symmetry, random);
  if (!drawn.includes(FLOOR)) return null;

  const onSite = (index: number): number =>
    Math.floor(index / width / scale) * size.width + Math.floor((index % width) / scale);
  const cells = new Uint8Array(width * height).map((_, index) => drawn[onSite(index)]);
  const twins = request.twins ?? (symmetry === 'none' ? undefined : twinLinks(request, symmetry));
  const limits = { ...request, twins };
  if (twins) makeSymmetric(cells, twins);
  // Crumbs of wall and one-tile gaps are accidents, whatever the rules say.
  const tidy = { width: 2, thickness: 1 };
  shapeWalls(genre, withCells(request, cells), tidy, { twins, checkpoint, approach: 'remove' });
  joinUp({ ...limits, frozen: new Uint8Array(cells.length) }, cells);
  shapeWalls(
    genre,
    withCells(request, cells),
    { ...rules, width: Math.max(2, rules.width ?? 1) },
    { twins, checkpoint },
  );
  const middlesOf = (wanted: Space['sort']): number[] =>
    site.spaces
      .filter(({ sort }) => sort === wanted)
      .map(({ centre }) => Math.floor(scale * centre.y) * width + Math.floor(scale * centre.x));
  const centres = site.area > 0 ? middlesOf('room') : [(height >> 1) * width + (width >> 1)];
  const isDeadEnd = (index: number): boolean =>
    site.spaces[site.owners[onSite(index)] - 1]?.isDeadEnd ?? false;
  furnish(limits, cells, { centres, closets: middlesOf('closet'), isDeadEnd }, random);
  return cells;
}

export const arenaComposer: Composer = {
  suits: ({ style, jump }) => style === 'arena' && jump === 0,
  draw,
  mostMaps: 1,
};

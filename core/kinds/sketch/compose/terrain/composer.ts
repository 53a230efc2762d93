import { FLOOR, withCells, type Point } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { makeSymmetric, twinLinks, twinsOf } from '../../../../base/grid/symmetry.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { shapeWalls } from '../../../../scoring/rules/shape-walls.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { joinUp } from '../../search/join-up.ts';
import { put, type Limits } from '../../search/limits.ts';
import { countIn, hasGates, tilesToPlace } from '../../search/placed-tiles.ts';
import { featuresOf } from './features.ts';
import { groundOf } from './ground.ts';
import { bordersOf, layRegions, MIDDLE, type Region } from './regions.ts';
import { scatterRock } from './scatter.ts';
import { sidesFor } from './sides.ts';

/** Up to this side a layout gains regions as the map grows. Beyond it, they only get larger. */
const FULL_SIDE = 64;
/** Below this side one tile matters, so the sides are made exactly alike. */
const EXACT_BELOW = 40;
const LEAST_SIDE = 14;
const MOST_BASES = 12;
/** About the least distance between the centres of regions, in tiles. */
const LEAST_SPACING = 5.5;
const USUAL_WALL_SHARE = 0.28;
/** Resources lie on an arc of this share of the spacing round their region's centre, about this many tiles apart. */
const ARC_RADIUS = 0.24;
const ARC_STEP = 1.5;
const SEARCH_REACH = 6;

/** Puts a tile and its twins on the free floor nearest to a point. */
function placeNear(limits: Limits, cells: Uint8Array, point: Point, code: number, twinned: number): void {
  const reach = Math.max(SEARCH_REACH, Math.round(Math.min(limits.width, limits.height) / 16));
  const around = {
    x: Math.round(point.x) - reach,
    y: Math.round(point.y) - reach,
    width: 2 * reach + 1,
    height: 2 * reach + 1,
  };
  let best = { index: -1, gap: Infinity };
  forEachInRect(limits, around, (index, x, y) => {
    const gap = distanceBetween(point, { x, y });
    if (gap >= best.gap || cells[index] !== FLOOR || limits.frozen[index]) return;
    if (!limits.twins || twinsOf(limits.twins, index).length === twinned) best = { index, gap };
  });
  if (best.index >= 0) put(limits, cells, best.index, code);
}

/** Bases and expansions get resources first, and fields that the map's edge cuts short get them last. */
function lateness({ use, centre }: Region): number {
  return use === 'field' ? 1 + Number(Math.max(Math.abs(centre.x), Math.abs(centre.y)) > 0.8) : 0;
}

function draw(request: CompositionRequest, random: Random): Uint8Array | null {
  const { homes, others } = tilesToPlace(request);
  const side = Math.min(request.width, request.height);
  if (side < LEAST_SIDE || homes.length > MOST_BASES || hasGates(request)) return null;
  const isExact = request.symmetry !== 'none' || side < EXACT_BELOW;
  const sides = sidesFor(request, request.symmetry, homes.length, isExact, random);
  const basesPerSide = Math.max(1, Math.floor(homes.length / sides.count));
  if (request.symmetry !== 'none' && basesPerSide * sides.count !== homes.length) return null;

  const roomy = Math.min(0.29 + 0.09 * random.next(), 2.2 / Math.max(2, homes.length));
  const spacing = Math.max(
    roomy,
    Math.min(
      (2 * LEAST_SPACING * (0.9 + 0.3 * random.next())) / Math.min(side, FULL_SIDE),
      2.4 / Math.max(2, homes.length),
    ),
  );
  const heaviness =
    request.wallShare === undefined ? 1 + 0.5 * random.next() : request.wallShare / USUAL_WALL_SHARE;
  const regions = layRegions(sides, basesPerSide, spacing, random);
  const features = featuresOf(regions, bordersOf(sides, regions), spacing, Math.min(1.7, heaviness), random);
  if (side >= EXACT_BELOW) scatterRock(features, sides, regions, spacing, heaviness, random);
  const { cells, tileOf } = groundOf(
    request,
    sides,
    features,
    request.symmetry === 'none' && isExact,
    random,
  );

  const isTwinned = isExact && sides.symmetry !== 'none' && new Set(homes).size === 1;
  const twins = request.twins ?? (isTwinned ? twinLinks(request, sides.symmetry) : undefined);
  const limits = { ...request, twins, frozen: new Uint8Array(cells.length) };
  if (twins) makeSymmetric(cells, twins);
  const camps = regions
    .filter(({ side: owner, use, family }) => owner === 0 && use !== 'middle' && !features.lakes.has(family))
    .sort((a, b) => lateness(a) - lateness(b));
  const placeAll = (point: Point, codeOf: (owner: number) => number | undefined): void => {
    for (const [owner, image] of sides
      .imagesOf(point)
      .slice(0, twins ? 1 : undefined)
      .entries()) {
      const code = codeOf(owner);
      if (code !== undefined)
        placeNear({ ...limits, frozen: request.frozen }, cells, tileOf(image), code, sides.count);
    }
  };
  camps
    .filter(({ use }) => use === 'base')
    .forEach(({ centre }, base) => placeAll(centre, (owner) => homes.at(base * sides.count + owner)));

  /** An arc at the back of a region, facing its way in. */
  const arcOf = ({ centre, family }: Region, count: number, turn: number): Point[] => {
    const back = angleTo(features.entrances.get(family) ?? MIDDLE, centre) + turn;
    const radius = Math.max(ARC_RADIUS * spacing, 4.6 / side);
    const step = Math.min((2 * Math.max(ARC_STEP, side / 128)) / side / radius, (2 * Math.PI) / count);
    return Array.from({ length: count }, (_, i) =>
      pointToward(centre, back + step * (i - (count - 1) / 2), radius),
    );
  };
  for (const [kind, range] of others.entries()) {
    const total = countIn(range, sides.count);
    const share = Math.floor(total / sides.count);
    const clusters = Math.min(
      camps.length,
      Math.max(2 * basesPerSide, Math.round(share / (side < FULL_SIDE ? 3 : 6))),
    );
    camps.slice(0, clusters).forEach((camp, at) => {
      const count = Math.floor(share / clusters) + Number(at < share % clusters);
      for (const point of arcOf(camp, count, 2 * kind)) placeAll(point, () => range.code);
    });
    for (let left = twins ? 0 : total % sides.count; left > 0; left--)
      placeNear(limits, cells, tileOf(MIDDLE), range.code, 1);
  }
  joinUp(limits, cells);
  const { genre, rules, checkpoint } = request;
  // Slivers are no part of any terrain, whatever the rules say.
  const shapes = { width: Math.max(2, rules.width ?? 1), thickness: Math.max(2, rules.thickness ?? 1) };
  shapeWalls(genre, withCells(request, cells), shapes, { twins, checkpoint });
  return cells;
}

/** Strategy maps: each base in a pocket with one way in, an expansion outside it, a roomy middle and ways round it. */
export const terrainComposer: Composer = {
  suits: ({ style, jump }) => style === 'terrain' && jump === 0,
  draw,
  scalesFrom: FULL_SIDE,
};

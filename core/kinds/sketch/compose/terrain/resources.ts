import { isSpecial } from '../../../../base/grid/connect.ts';
import { distancesTo } from '../../../../base/grid/distances.ts';
import { FLOOR, neighboursOf, type Point } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { twinsOf } from '../../../../base/grid/symmetry.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import { put } from '../../search/limits.ts';
import { countIn, tilesToPlace } from '../../search/placed-tiles.ts';
import type { Camp, Home } from './homes.ts';
import type { Land } from './land.ts';

const PROBES = 120;
const SEARCH_REACH = 6;
/** In tiles: how far apart the resources of a cluster lie. */
const ARC_STEP = 1.5;

/** Puts a tile and its twins on the free floor nearest to a point, and not right beside a tile of another kind. */
function placeNear(
  limits: CompositionRequest,
  cells: Uint8Array,
  point: Point,
  code: number,
  twinned: number,
): void {
  const reach = Math.max(SEARCH_REACH, Math.round(Math.min(limits.width, limits.height) / 16));
  const around = {
    x: Math.round(point.x) - reach,
    y: Math.round(point.y) - reach,
    width: 2 * reach + 1,
    height: 2 * reach + 1,
  };
  let best = { index: -1, gap: Infinity };
  forEachInRect(limits, around, (index, x, y) => {
    const gap = distanceBetween(point, { x: x + 0.5, y: y + 0.5 });
    if (gap >= best.gap || cells[index] !== FLOOR || limits.frozen[index]) return;
    if (neighboursOf(limits, index).some((next) => isSpecial(cells[next]) && cells[next] !== code)) return;
    if (!limits.twins || twinsOf(limits.twins, index).length === twinned) best = { index, gap };
  });
  if (best.index >= 0) put(limits, cells, best.index, code);
}

/** Bases and expansions first, and then roomy places far from the others, on plateaus and islands where there are any. */
function campsOf(land: Land, homes: readonly Home[], count: number): Camp[] {
  const camps = [...homes.map(({ base }) => base), ...homes.flatMap(({ expansion }) => expansion ?? [])];
  const clearances = distancesTo(land, land.rock);
  const probes = Array.from({ length: PROBES }, () => land.pointAt(land.random.below(clearances.length)));
  while (camps.length < count) {
    const options = [...land.sites, ...probes].map((centre, at) => {
      const others = [
        ...land.imagesOf(centre).slice(1, land.sides.count),
        ...camps.flatMap((camp) => land.imagesOf(camp.centre)),
      ];
      const apart = Math.min(...others.map((other) => distanceBetween(other, centre)));
      const toEdge = Math.min(centre.x, centre.y, land.width - centre.x, land.height - centre.y);
      const radius = Math.min(clearances[land.tileAt(centre)], toEdge, 1.2 * land.lane);
      return {
        centre,
        radius,
        front: land.middle,
        worth: apart * radius * (at < land.sites.length ? 2.5 : 1),
      };
    });
    camps.push(options.reduce((best, option) => (option.worth > best.worth ? option : best)));
  }
  return camps.slice(0, count);
}

/** Places the bases, and the resources in arcs at the backs of the camps. `placeOf` leads from the land to the map. */
export function settle(
  request: CompositionRequest,
  cells: Uint8Array,
  land: Land,
  homes: readonly Home[],
  placeOf: (point: Point) => Point,
): void {
  const { twins, width } = request;
  const { homes: bases, others } = tilesToPlace(request);
  const { count: sides } = land.sides;
  const scale = width / land.width;
  const placeAll = (point: Point, codeOf: (side: number) => number | undefined): void => {
    for (const [side, image] of land
      .imagesOf(point)
      .slice(0, twins ? 1 : sides)
      .entries()) {
      const code = codeOf(side);
      if (code !== undefined) placeNear(request, cells, placeOf(image), code, sides);
    }
  };
  homes.forEach(({ base }, at) => placeAll(base.centre, (side) => bases.at(at * sides + side)));

  for (const [kind, range] of others.entries()) {
    const total = countIn(range, sides);
    const share = Math.floor(total / sides);
    const clusters = Math.max(2 * homes.length, Math.round(share / (land.unit < 32 ? 3 : 5)));
    campsOf(land, homes, clusters).forEach(({ centre, radius, front }, at) => {
      const count = Math.floor(share / clusters) + Number(at < share % clusters);
      const reach = Math.max(2.2, Math.min(0.55 * radius, 0.1 * land.unit));
      const step = Math.min(Math.max(ARC_STEP / scale, land.unit / 64) / reach, (2 * Math.PI) / count);
      const back = angleTo(front, centre) + 2 * kind;
      for (let i = 0; i < count; i++)
        placeAll(pointToward(centre, back + step * (i - (count - 1) / 2), reach), () => range.code);
    });
    const middle = { x: width / 2, y: request.height / 2 };
    for (let left = twins ? 0 : total % sides; left > 0; left--)
      placeNear(request, cells, middle, range.code, 1);
  }
}

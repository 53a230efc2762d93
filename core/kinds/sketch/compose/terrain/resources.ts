import { bestBy } from '../../../../base/best.ts';
import { isSpecial } from '../../../../base/grid/connect.ts';
import { FLOOR, neighboursOf, type Point } from '../../../../base/grid/grid.ts';
import { forEachInRect, tilesInRect } from '../../../../base/grid/shapes.ts';
import { twinsOf } from '../../../../base/grid/symmetry.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import { put } from '../../search/limits.ts';
import { countIn, tilesToPlace } from '../../search/placed-tiles.ts';
import { stepsOver } from './fairness.ts';
import { squareRound } from './ground/frame.ts';
import type { Land } from './ground/land.ts';
import type { Camp, Home } from './homes.ts';

const PROBES = 400;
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
  let best = { index: -1, gap: Infinity };
  forEachInRect(limits, squareRound(point, reach), (index, x, y) => {
    const gap = distanceBetween(point, { x: x + 0.5, y: y + 0.5 });
    if (gap >= best.gap || cells[index] !== FLOOR || limits.frozen[index]) return;
    if (neighboursOf(limits, index).some((next) => isSpecial(cells[next]) && cells[next] !== code)) return;
    if (!limits.twins || twinsOf(limits.twins, index).length === twinned) best = { index, gap };
  });
  if (best.index >= 0) put(limits, cells, best.index, code);
}

/**
 * The places for resources, each as one camp for every side. Bases and expansions come first, and then roomy places far
 * from the others, on high ground where there is any. Where the sides differ, each gets one that is as long a walk away.
 */
function campsOf(land: Land, homes: readonly Home[], count: number): Camp[][] {
  const { sides, style, random } = land;
  const plots = Array.from({ length: homes.length / sides.count }, (_, at) =>
    homes.slice(at * sides.count, (at + 1) * sides.count),
  );
  const camps = plots.map((plot) => plot.map(({ base }) => base));
  if (camps.length >= count) return camps.slice(0, count);
  const clearances = land.clearances();
  const floods = plots.map((plot) => plot.map(({ base }) => stepsOver(land, land.tileAt(base))));
  const safetyAt = (tile: number, own: Int32Array): number => {
    let rival = land.rock.length;
    for (const plot of floods) for (const walk of plot) if (walk !== own) rival = Math.min(rival, walk[tile]);
    return (rival - own[tile]) / (rival + own[tile]);
  };
  const campAt = (tile: number): Camp => {
    const centre = land.pointAt(tile);
    const slope = (step: number): number => clearances[tile + 2 * step] - clearances[tile - 2 * step] || 0;
    const radius = Math.min(clearances[tile], land.insetOf(centre), 1.2 * style.lane);
    const inward = pointToward(centre, angleTo(centre, land.middle), 1);
    return { ...centre, radius, front: { x: inward.x + slope(1), y: inward.y + slope(land.width) } };
  };
  while (camps.length < count) {
    land.checkpoint();
    const plot = camps.length % plots.length;
    const walks = floods[plot];
    const isExpansion = camps.length < 2 * plots.length;
    const isFree = (tile: number): boolean => land.rock[tile] + land.pockets[tile] === 0;
    const probes = [
      ...(isExpansion
        ? tilesInRect(land, squareRound(plots[plot][0].gate.to, Math.round(3.5 * style.lane)))
        : []),
      ...land.sites.map((site) => land.tileAt(site)),
      ...Array.from({ length: PROBES }, () => random.below(clearances.length)),
    ].filter(isFree);
    const taken = camps.flat();
    const gapAt = (point: Point): number => Math.min(...taken.map((other) => distanceBetween(other, point)));
    const worthOf = (tile: number): number => {
      const camp = campAt(tile);
      const twins = land.imagesOf(camp).slice(1, sides.count);
      const apart = Math.min(gapAt(camp), ...twins.map((twin) => distanceBetween(twin, camp)));
      const nearness = Math.abs(
        walks[0][tile] - walks[0][land.tileAt(plots[plot][0].gate.to)] - 2 * style.lane,
      );
      if (isExpansion)
        return (
          4 * camp.radius +
          Math.min(apart, 5 * style.lane) -
          nearness -
          Math.max(0, clearances[tile] - camp.radius)
        );
      const isSite = land.sites.some((site) => land.tileAt(site) === tile);
      return (
        (apart * camp.radius * (2 + land.levels[tile] + 3 * Number(isSite))) /
        (3 + clearances[tile] / style.lane)
      );
    };
    const first = bestBy(probes, worthOf) ?? land.tileAt(homes[0].gate.to);
    const camp = campAt(first);
    camps.push(
      walks.map((walk, side) => {
        const image = land.imageOf(camp, side);
        if (side === 0 || land.isCopied) return { ...camp, ...image, front: land.imageOf(camp.front, side) };
        const likenessOf = (tile: number): number =>
          4 * Math.min(camp.radius, clearances[tile], land.insetOf(land.pointAt(tile))) -
          0.5 * Math.abs(walk[tile] - walks[0][first]) -
          2 * land.unit * Math.abs(safetyAt(tile, walk) - safetyAt(first, walks[0])) -
          0.5 * distanceBetween(land.pointAt(tile), image) +
          Math.min(gapAt(land.pointAt(tile)), 3 * style.lane);
        const near = tilesInRect(land, squareRound(image, Math.round(2.5 * style.lane))).filter(isFree);
        return campAt(
          bestBy([...near.filter((_, at) => at % 3 === 0), ...probes.slice(-PROBES)], likenessOf) ?? first,
        );
      }),
    );
  }
  return camps;
}

/** Places the bases, and the resources in arcs at the backs of the camps. */
export function settle(
  request: CompositionRequest,
  cells: Uint8Array,
  land: Land,
  homes: readonly Home[],
): void {
  const { twins, width } = request;
  const { homes: bases, others } = tilesToPlace(request);
  const { count: sides } = land.sides;
  const scale = width / land.width;
  const place = ({ x, y }: Point, code: number): void =>
    placeNear(request, cells, { x: x * scale, y: y * scale }, code, sides);
  for (const [at, code] of bases.entries())
    if (homes[at] && !(twins && at % sides > 0)) place(homes[at].base, code);

  for (const [kind, range] of others.entries()) {
    const total = countIn(range, sides);
    const share = Math.floor(total / sides);
    const clusters = Math.max(
      Math.min((2 * homes.length) / sides, Math.ceil(share / 2)),
      homes.length / sides,
      Math.round(share / (land.unit < 32 ? 3 : 5)),
    );
    for (const [at, camps] of campsOf(land, homes, clusters).entries()) {
      const count = Math.floor(share / clusters) + Number(at < share % clusters);
      const reach = Math.max(
        at < homes.length / sides ? 2.2 : 1.5,
        Math.min(0.45 * camps[0].radius, 0.08 * land.unit),
      );
      const step = Math.min(Math.max(ARC_STEP / scale, land.unit / 64) / reach, (2 * Math.PI) / count);
      for (const camp of camps.slice(0, twins ? 1 : sides)) {
        const back = angleTo(camp.front, camp) + 2 * kind;
        for (let i = 0; i < count; i++)
          place(pointToward(camp, back + step * (i - (count - 1) / 2), reach), range.code);
      }
    }
    const middle = { x: width / 2, y: request.height / 2 };
    for (let left = twins ? 0 : total % sides; left > 0; left--)
      placeNear(request, cells, middle, range.code, 1);
  }
}

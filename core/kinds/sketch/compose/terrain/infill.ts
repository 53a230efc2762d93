import { distancesTo, opened } from '../../../../base/grid/distances.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './land.ts';

const MOST_FEATURES = 16;
/** Below this unit a ridge is no thicker than a cliff, and a map of both would be all loose lines. */
export const RIDGES_FROM = 60;
const PROBES = 300;
/** As a share of the unit: the largest radius of a feature. */
const LARGEST = 0.25;

interface Gap {
  readonly centre: Point;
  readonly radius: number;
  /** By tile: the distance to what is there already. */
  readonly clearances: Float32Array;
}

/** The widest stretch that a mask leaves empty. The map's edge counts for half, so features may lean on it. */
function widestGap(land: Land, taken: Uint8Array): Gap {
  const clearances = distancesTo(land, taken);
  let best = { centre: land.middle, radius: 0, clearances };
  for (let probe = 0; probe < PROBES; probe++) {
    const index = land.random.below(taken.length);
    const centre = land.pointAt(index);
    const toEdge = Math.min(centre.x, centre.y, land.width - centre.x, land.height - centre.y);
    const radius = Math.min(clearances[index], 2 * toEdge + land.lane);
    if (radius > best.radius) best = { centre, radius, clearances };
  }
  return best;
}

/** The part of a shape that keeps a margin from its neighbours and from its own images, so that their outlines run side by side. */
function fitted(
  land: Land,
  shape: Uint8Array,
  { centre, radius, clearances }: Gap,
  margin: number,
  least: number,
): Uint8Array {
  const [, ...others] = land.imagesOf(centre);
  // A feature that lies near an axis joins its mirror image.
  const isApart = others.every((image) => distanceBetween(image, centre) > Math.max(radius, 2 * margin));
  const centres = isApart ? [centre, ...others] : [];
  for (let at = 0; at < shape.length; at++) {
    if (!shape[at]) continue;
    let nearest = Infinity;
    let second = Infinity;
    for (const one of centres) {
      const gap = distanceBetween(one, land.pointAt(at));
      second = Math.min(second, Math.max(nearest, gap));
      nearest = Math.min(nearest, gap);
    }
    if (clearances[at] <= margin || second - nearest < margin) shape[at] = 0;
  }
  return opened(land, shape, least, land.pen.isStraight ? 0.6 * least + 0.5 : 0.5);
}

function patchFor(land: Land, { centre }: Gap, radius: number): Uint8Array {
  const { pen, random } = land;
  const angle = angleTo(land.middle, centre) + Math.PI / 2 + random.next() - 0.5;
  return land.maskOf(...pen.lobed(centre, radius, 1.1 + random.next(), angle));
}

/** A patch that fits a gap. A natural one is trimmed to it, and a built one, which must stay straight, is made smaller. */
function patchIn(land: Land, gap: Gap, radius: number, margin: number, least: number): Uint8Array {
  let patch = patchFor(land, gap, radius);
  const isTrimmed = (): boolean => patch.some((is, at) => is === 1 && gap.clearances[at] <= margin);
  for (let size = radius; land.pen.isStraight && size > least && isTrimmed(); size *= 0.93)
    patch = patchFor(land, gap, size);
  return fitted(land, patch, gap, margin, least);
}

/** A ridge that curves round the middle, or round the gap's own far side. */
function ridgeFor(land: Land, { centre, radius }: Gap): Uint8Array {
  const { random, ridge } = land;
  const facing = angleTo(centre, land.middle) + random.pick([0, 0, Math.PI]) + random.next() - 0.5;
  const bend = 1.1 * radius;
  const pivot = pointToward(centre, facing, 0.8 * bend);
  const path = [-1, -0.4, 0.4, 1].map((turn) => pointToward(pivot, facing + Math.PI + turn, bend));
  return land.maskOf(land.pen.band(path, (share) => ridge * (0.7 + 2.4 * share * (1 - share))));
}

/** Fills the widest gaps in turn with plateaus, lakes and ridges, each smaller than the last. `heaviness` is about 1. */
export function addFeatures(land: Land, heaviness: number, thickest: number, checkpoint: () => void): void {
  const { random, lane, cliff, unit, rock, roomy, finished } = land;
  const isSmall = unit < RIDGES_FROM;
  const solidShare = heaviness ** 2 * random.pick(isSmall ? [0.4, 0.6] : [0.15, 0.3, 0.55]);
  const ridgeShare = land.pen.isStraight || isSmall ? 0 : random.pick([0.35, 0.6, 0.8]);
  const leastRadius = Math.max(
    Math.min(3, 1 + unit / 20),
    (unit * (0.02 + 0.02 * random.next())) / heaviness ** 2,
  );
  for (let feature = 0; feature < MOST_FEATURES; feature++) {
    checkpoint();
    const gap = widestGap(
      land,
      rock.map((is, at) => is | roomy[at] | finished[at]),
    );
    const margin = lane * ((isSmall ? 0.95 : 0.8) + 0.25 * random.next());
    if (gap.radius < margin + leastRadius) return;
    const radius = Math.min(LARGEST * unit, 1.6 * (gap.radius - margin));
    const leastPlateau = Math.max(4.5, 0.095 * unit);
    const hollow = random.chance(solidShare)
      ? null
      : patchIn(land, gap, 1.2 * radius, margin + cliff, leastPlateau);
    if (hollow?.includes(1)) {
      land.enclose(hollow, cliff, Math.min(thickest, cliff + 0.3 * lane));
      hollow.forEach((is, at) => (roomy[at] |= is));
      land.sites.push(gap.centre);
      continue;
    }
    const least = Math.max(1.2, 0.02 * unit);
    const isRidge = random.chance(ridgeShare);
    land.paint(
      isRidge
        ? fitted(land, ridgeFor(land, gap), gap, margin, least)
        : patchIn(land, gap, Math.max(2, (isSmall ? 1 : 0.7) * radius), margin, least),
      1,
    );
  }
}

/** Raises islands in the widest waters in turn, with straits of an even width between them. */
export function addIslands(land: Land, checkpoint: () => void): void {
  const { rock, random, unit } = land;
  const strait = land.ridge * (1 + 0.4 * random.next());
  const least = Math.max(2, 0.06 * unit);
  const count = Math.ceil(random.between(10, 20) / land.sides.count);
  for (let feature = 0; feature < count; feature++) {
    checkpoint();
    const gap = widestGap(
      land,
      rock.map((is) => 1 - is),
    );
    if (gap.radius < strait + least) return;
    const radius = Math.min(0.85 * LARGEST * unit, 1.5 * (gap.radius - strait));
    land.paint(patchIn(land, gap, radius, strait, least), 0);
    land.sites.push(gap.centre);
  }
}

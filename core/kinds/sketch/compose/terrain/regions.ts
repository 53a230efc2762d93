import type { Point } from '../../../../base/grid/grid.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { Sides } from './sides.ts';

/** A part of the map: all that is nearer to its centre than to another's. */
export interface Region {
  readonly centre: Point;
  readonly use: 'base' | 'expansion' | 'middle' | 'field';
  /** The same for a region and its counterparts on the other sides. */
  readonly family: number;
  readonly side: number;
}

export interface Border {
  readonly between: readonly [Region, Region];
  readonly from: Point;
  readonly to: Point;
  /** The shares of its length between which it lies well within the map. Null if it never does. */
  readonly usable: readonly [number, number] | null;
}

export const MIDDLE: Point = { x: 0, y: 0 };
/** How far out the bases lie, and how far a way through a border may. */
const BASE_REACH = 0.74;
const USABLE_REACH = 0.9;
const CORNER_REACH = 1.5;
const ATTEMPTS = 200;
const BORDER_SAMPLES = 16;
/** As shares of the usual spacing: how far other centres keep from one of each use. */
const ELBOW_ROOM = { base: 1.4, expansion: 1.05, middle: 1.35, field: 0.95 };

function reachOf({ isRound }: Sides, point: Point): number {
  return isRound ? distanceBetween(point, MIDDLE) : Math.max(Math.abs(point.x), Math.abs(point.y));
}

/** Each base, with its expansion as the next family, then the middle, and fields in whatever room is left. */
export function layRegions(sides: Sides, basesPerSide: number, spacing: number, random: Random): Region[] {
  const regions: Region[] = [];
  let families = 0;
  const add = (centre: Point, use: Region['use']): void => {
    const images = use === 'middle' ? [centre] : sides.imagesOf(centre);
    regions.push(...images.map((image, side) => ({ centre: image, use, family: families, side })));
    families++;
  };
  const gapToImages = (point: Point): number =>
    Math.min(
      ...sides
        .imagesOf(point)
        .slice(1)
        .map((image) => distanceBetween(point, image)),
    );

  const wedge = (2 * Math.PI) / (sides.count * basesPerSide);
  for (let base = 0; base < basesPerSide; base++) {
    const outward = pointToward(MIDDLE, sides.firstAngle + wedge * (base + 0.35 + 0.3 * random.next()), 1);
    const centre = pointBetween(MIDDLE, outward, BASE_REACH / reachOf(sides, outward));
    add(centre, 'base');
    const options = Array.from({ length: 8 }, () =>
      pointToward(
        centre,
        angleTo(centre, MIDDLE) + random.pick([-1, 1]) * (0.3 + 0.7 * random.next()),
        1.3 * spacing,
      ),
    );
    const room = (point: Point): number =>
      Math.min(
        spacing,
        gapToImages(point),
        2.5 * (1 - reachOf(sides, point)),
        ...regions.map((region) => distanceBetween(point, region.centre)),
      );
    add(
      options.reduce((best, point) => (room(point) > room(best) ? point : best)),
      'expansion',
    );
  }
  add(MIDDLE, 'middle');
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const point = { x: 1.9 * (random.next() - 0.5), y: 1.9 * (random.next() - 0.5) };
    const isClear = regions.every(
      ({ centre, use }) => distanceBetween(point, centre) >= ELBOW_ROOM[use] * spacing,
    );
    if (isClear && reachOf(sides, point) < 1 && gapToImages(point) >= 0.7 * spacing) add(point, 'field');
  }
  return regions;
}

/** The stretch of the line halfway between two centres that no third is nearer to. */
function borderOf(sides: Sides, regions: readonly Region[], a: Region, b: Region): Border | null {
  const middle = pointBetween(a.centre, b.centre, 0.5);
  const along = pointToward(MIDDLE, angleTo(a.centre, b.centre) + Math.PI / 2, 1);
  const nearest = -(middle.x * along.x + middle.y * along.y);
  const half = Math.sqrt(Math.max(0, CORNER_REACH ** 2 - middle.x ** 2 - middle.y ** 2 + nearest ** 2));
  let least = nearest - half;
  let most = nearest + half;
  for (const other of regions) {
    if (other === a || other === b) continue;
    const slope = 2 * (along.x * (other.centre.x - a.centre.x) + along.y * (other.centre.y - a.centre.y));
    const lead = distanceBetween(middle, other.centre) ** 2 - distanceBetween(middle, a.centre) ** 2;
    if (slope > 1e-9) most = Math.min(most, lead / slope);
    else if (slope < -1e-9) least = Math.max(least, lead / slope);
    else if (lead < 0) return null;
  }
  if (most - least < 1e-3) return null;
  const at = (offset: number): Point => ({ x: middle.x + offset * along.x, y: middle.y + offset * along.y });
  const from = at(least);
  const to = at(most);
  const inside = Array.from({ length: BORDER_SAMPLES + 1 }, (_, i) => i / BORDER_SAMPLES).filter(
    (share) => reachOf(sides, pointBetween(from, to, share)) <= USABLE_REACH,
  );
  return {
    between: [a, b],
    from,
    to,
    usable: inside.length > 1 ? [inside[0], inside[inside.length - 1]] : null,
  };
}

/** The borders between regions, each in a list with its counterparts. */
export function bordersOf(sides: Sides, regions: readonly Region[]): Border[][] {
  const families = new Map<string, Border[]>();
  for (const [i, a] of regions.entries())
    for (const b of regions.slice(i + 1)) {
      const border = borderOf(sides, regions, a, b);
      const key = `${a.family} ${b.family} ${distanceBetween(a.centre, b.centre).toFixed(4)}`;
      if (border) families.set(key, [...(families.get(key) ?? []), border]);
    }
  return [...families.values()];
}

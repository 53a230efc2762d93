import type { Point } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { MIDDLE, type Border, type Region } from './regions.ts';

export interface Disc extends Point {
  readonly radius: number;
}

/** One side's share of the terrain. Clearings are cut out of the rock. */
export interface Features {
  readonly rock: Disc[];
  readonly clearings: Disc[];
  /** Rocks and trees that are too small to matter, so each side has its own. */
  readonly litter: Disc[];
  /** By family: the way into a base or an expansion. */
  readonly entrances: Map<number, Point>;
  /** The families of the fields that are under water. */
  readonly lakes: Set<number>;
}

/** What stands on a border: nothing, a ridge that can be passed at both ends, a cliff with a gap, or a whole cliff. */
type Barrier = 'open' | 'ridge' | 'gap' | 'cliff';
const FIELD_BARRIERS: readonly Barrier[] = ['open', 'ridge', 'ridge', 'ridge', 'ridge', 'gap', 'cliff'];
const MIDDLE_BARRIERS: readonly Barrier[] = ['open', 'ridge', 'ridge', 'gap'];

/** All as shares of the spacing between regions. */
const RADII = { thinCliff: 0.075, cliff: 0.14, ridge: 0.14, lake: 0.17, ramp: 0.12, gap: 0.2, camp: 0.4 };
const LEAST_GAP_LENGTH = 0.35;
const DISCS_PER_SPACING = 16;

const usableLength = ({ from, to, usable }: Border): number =>
  usable ? (usable[1] - usable[0]) * distanceBetween(from, to) : 0;
const touches = ({ between }: Border, use: Region['use']): boolean =>
  between.some((region) => region.use === use);

/** A base opens only onto its expansion, and that onto the map. Other barriers are drawn by lot. */
function chooseBarriers(borders: readonly Border[][], lakes: ReadonlySet<number>, random: Random): Barrier[] {
  const barriers = borders.map(([border]): Barrier => {
    if (touches(border, 'base') || touches(border, 'expansion')) return 'cliff';
    if (border.between.some(({ family }) => lakes.has(family))) return 'open';
    return random.pick(touches(border, 'middle') ? MIDDLE_BARRIERS : FIELD_BARRIERS);
  });
  const openBest = (worth: (border: Border) => number): void => {
    const worths = borders.map(([border]) => worth(border));
    const best = worths.indexOf(Math.max(...worths));
    if (worths[best] > 0) barriers[best] = 'gap';
  };
  const bases = new Set(
    borders.flatMap(([{ between }]) =>
      between.filter(({ use }) => use === 'base').map(({ family }) => family),
    ),
  );
  for (const base of bases) {
    openBest((border) => {
      const [a, b] = border.between;
      return a.family === base && b.family === base + 1 && a.side === b.side ? 1 : 0;
    });
    openBest((border) => {
      const [own, other] =
        border.between[0].family === base + 1 ? border.between : border.between.toReversed();
      if (own.family !== base + 1 || other.use === 'base' || lakes.has(other.family)) return 0;
      return (
        usableLength(border) /
        (0.5 + distanceBetween(other.centre, MIDDLE)) /
        (other.use === 'expansion' ? 10 : 1)
      );
    });
  }
  return barriers;
}

/** Opens gaps until all regions are joined without the middle, as far as can be, so that it has routes round it. */
function joinRegions(
  borders: readonly Border[][],
  barriers: Barrier[],
  spacing: number,
  random: Random,
): void {
  const leaders = new Map<Region, Region>();
  const leaderOf = (region: Region): Region => {
    const leader = leaders.get(region);
    return leader ? leaderOf(leader) : region;
  };
  const isApart = ({ between: [a, b] }: Border): boolean => leaderOf(a) !== leaderOf(b);
  const shuffled = random.shuffle([...borders.keys()]);
  const lateness = (at: number): number =>
    4 * Number(touches(borders[at][0], 'middle')) +
    2 * Number(barriers[at] === 'cliff') +
    Number(touches(borders[at][0], 'expansion'));
  for (const at of shuffled.sort((a, b) => lateness(a) - lateness(b))) {
    const [first] = borders[at];
    if (barriers[at] === 'cliff') {
      if (
        touches(first, 'base') ||
        usableLength(first) < LEAST_GAP_LENGTH * spacing ||
        !borders[at].some(isApart)
      )
        continue;
      barriers[at] = 'gap';
    }
    if (usableLength(first) < LEAST_GAP_LENGTH * spacing && !touches(first, 'base')) continue;
    for (const border of borders[at])
      if (isApart(border)) leaders.set(leaderOf(border.between[0]), leaderOf(border.between[1]));
  }
}

/** A band of rock. Its radius and the depth of its bend are shares of the spacing between regions. */
interface Band {
  readonly from: Point;
  readonly to: Point;
  readonly radius: number;
  readonly bend: number;
  readonly tapers: boolean;
}

/** Lays rock along a bent line, and gives the point at each share of it. A thin band meanders more. */
export function layRock(
  rock: Disc[],
  { from, to, radius, bend, tapers }: Band,
  spacing: number,
  random: Random,
): (share: number) => Point {
  const seed = random.below(MAX_SEED);
  const length = distanceBetween(from, to) / spacing;
  const aside = angleTo(from, to) + Math.PI / 2;
  const bow = bend * random.pick([-1, 1]) * (0.4 + 0.6 * random.next()) * Math.min(1.2, length);
  const isThin = radius <= RADII.thinCliff;
  const at = (share: number): Point => {
    const meander = isThin
      ? 0.16 * noiseAt(seed, 5 * length * share, 0)
      : 0.1 * noiseAt(seed, 2.5 * length * share, 0);
    const hold = Math.min(1, 6 * share, 6 * (1 - share));
    return pointToward(
      pointBetween(from, to, share),
      aside,
      spacing * (bow * 4 * share * (1 - share) + meander * hold),
    );
  };
  const steps = Math.ceil(length * DISCS_PER_SPACING * (isThin ? 2 : 1));
  for (let step = 0; step <= steps; step++) {
    const share = step / steps;
    const swell = 1 + 0.28 * noiseAt(seed, 2 * length * share, 9);
    const taper = tapers ? 0.8 + 0.8 * share * (1 - share) : 1;
    rock.push({ ...at(share), radius: spacing * radius * swell * taper });
  }
  return at;
}

/** `heaviness` is about 1, and scales the rock. */
export function featuresOf(
  regions: readonly Region[],
  borders: readonly Border[][],
  spacing: number,
  heaviness: number,
  random: Random,
): Features {
  const own = regions.filter(({ side }) => side === 0);
  const isFlooded = ({ use, centre }: Region): boolean =>
    use === 'field' && random.chance(heaviness ** 2 * (0.08 + 0.25 * distanceBetween(centre, MIDDLE) ** 2));
  const lakes = new Set(own.filter(isFlooded).map(({ family }) => family));
  const barriers = chooseBarriers(borders, lakes, random);
  joinRegions(borders, barriers, spacing, random);
  const features: Features = { rock: [], clearings: [], litter: [], entrances: new Map(), lakes };
  const thinShare = random.pick([0, 0.15, 0.3]);

  const stroke = (
    from: Point,
    to: Point,
    radius: number,
    bend: number,
    tapers: boolean,
  ): ((share: number) => Point) =>
    layRock(features.rock, { from, to, radius, bend, tapers }, spacing, random);

  for (const [at, [border]] of borders.entries()) {
    const { from, to, between } = border;
    const [first, last] = border.usable ?? [0, 1];
    if (barriers[at] === 'ridge' && usableLength(border) > LEAST_GAP_LENGTH * spacing) {
      const end = (share: number): Point => pointBetween(from, to, first + (last - first) * share);
      stroke(
        end(0.1 + 0.2 * random.next()),
        end(0.9 - 0.2 * random.next()),
        RADII.ridge * heaviness,
        0.3,
        true,
      );
    } else if (barriers[at] === 'cliff' || barriers[at] === 'gap') {
      const pointAt = stroke(
        from,
        to,
        random.chance(thinShare) ? RADII.thinCliff : RADII.cliff * heaviness,
        0.16,
        false,
      );
      if (barriers[at] === 'cliff') continue;
      const gap = pointAt(first + (last - first) * (0.38 + 0.24 * random.next()));
      const radius = spacing * (touches(border, 'base') ? RADII.ramp : RADII.gap);
      for (const region of between) {
        if (!features.entrances.has(region.family) && region.side === 0)
          features.entrances.set(region.family, gap);
        for (let step = 0; step <= 5; step++)
          features.clearings.push({ ...pointBetween(gap, region.centre, step / 10), radius });
      }
    }
  }
  for (const { centre, family, use } of own) {
    if (use === 'base' || use === 'expansion')
      features.clearings.push({ ...centre, radius: RADII.camp * spacing });
    if (!lakes.has(family)) continue;
    for (let arm = 0; arm < 2; arm++) {
      const angle =
        arm === 0 ? angleTo(MIDDLE, centre) : angleTo(centre, MIDDLE) + 2.4 * (random.next() - 0.5);
      stroke(
        centre,
        pointToward(centre, angle, (0.4 + 0.3 * random.next()) * spacing),
        RADII.lake,
        0.3,
        true,
      );
    }
  }
  return features;
}

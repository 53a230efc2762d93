import { inventHabits, type Manner } from '../../../../base/building/manner.ts';
import { INTERIORS } from '../../../../base/building/motifs.ts';
import type { Size } from '../../../../base/grid/grid.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import type { DesignRules } from '../../../../model/design-rules.ts';
import { CENTRED, COMPOUND, PACKED, SCATTERED, type Temper } from './tempers.ts';

const { max, min, round, sqrt } = Math;

/** How one part of a map is built. Lengths are in tiles, and the rest are chances. */
export interface District extends Manner {
  /** The usual side of a room, and the usual wall between two. */
  readonly unit: number;
  readonly wall: number;
  readonly barest: number;
  /** Its weight in sharing out the floor. */
  readonly share: number;

  /** That a room is its own mirror image, that it opens broadly into the last, and that a corridor comes between. */
  readonly formality: number;
  readonly openness: number;
  readonly sprawl: number;
  /** That something leaves a wall at 45 degrees. */
  readonly slanting: number;
  /** That a corridor follows the outside of the rooms' walls. */
  readonly hugging: number;
}

/** The large choices, which set one map apart from the next. */
export interface Taste {
  /** The landmark is built in the first. */
  readonly districts: readonly District[];
  /** The side of the landmark, in tiles, and the seed of its shape. */
  readonly landmark: number;
  readonly seed: number;
  /** The share of the map that becomes floor. */
  readonly floor: number;
  /** The chance that the next room fills a pocket between others. */
  readonly packing: number;
  /** Whether rooms follow one another on the landmark's axis. */
  readonly hasProcession: boolean;
  /** Whether ways wrap round rooms. */
  readonly hasWraps: boolean;
  /** The chance that what is added to a formal room is mirrored across its axis. */
  readonly pairing: number;
  /** The share of the floor that is open ground round the building. */
  readonly grounds: number;
  /** How many closets there are to a hundred tiles of the map's side. */
  readonly closets: number;
  /** The chance that a closet lies behind a neck. */
  readonly booths: number;
}

/** A number between two others, with halves as likely as doubles. */
export function spread(least: number, most: number, random: Random): number {
  return least * (most / least) ** random.next();
}

/** `grain` scales its rooms. */
function inventDistrict(
  side: number,
  temper: Temper,
  grain: number,
  rules: DesignRules,
  random: Random,
): District {
  const { width = 1, thickness = 1 } = rules;
  const unit = max(2 * width + 2, grain * min(side / 4.1 + 1, 11 + side / 13));
  const leastWidth = max(2, width);
  const { motifs, bend } = inventHabits(random);
  return {
    motifs: { ...motifs, ornament: motifs.ornament + temper.formality[0] / 2 },
    bend,
    corridorWidth: max(leastWidth, min(7, round(unit * spread(0.2, 0.33, random)))),
    leastWidth,
    leastThickness: thickness,
    unit,
    // On a large map, a wall of one tile that slants or curves is a scribble.
    wall: max(thickness, random.pick(temper.walls), side > 70 && bend !== 'square' ? 2 : 1),
    barest: min(11, side / 7.5),
    isNatural: false,
    share: spread(0.5, 1.2, random),
    hugging: spread(...temper.hugging, random),
    formality: spread(...temper.formality, random),
    openness: spread(...temper.openness, random) * min(1, side / 70),
    sprawl: spread(...temper.sprawl, random),
    slanting: side < 44 ? 0 : random.pick([0, 0, 0, 0.1, 0.3]),
  };
}

export function inventTaste(size: Size, rules: DesignRules, random: Random): Taste {
  const shorter = min(size.width, size.height);
  const side = min(sqrt(size.width * size.height), 1.6 * shorter);
  // A small map has no ground to spare, and a large one is too large for one hall.
  const weights = [1, max(0, side - 48) / 130, side < 100 ? 0.35 : 0.1, side < 48 ? 0 : 0.5];
  const temper = [PACKED, SCATTERED, CENTRED, COMPOUND][random.weighted(weights)];
  const isSimple = temper === CENTRED || temper === COMPOUND;
  // A map keeps to a few interiors, and has none of the others.
  const liked = random.shuffle(INTERIORS.slice(1)).slice(0, 3);
  const grain = spread(...temper.grain, random);
  const district = (scale: number): District => {
    const { motifs, ...rest } = inventDistrict(side, temper, grain * scale, rules, random);
    const interiors = INTERIORS.map(
      (name, k) => motifs.interiors[k] * (name === 'bare' || liked.includes(name) ? 1 : 0.01),
    );
    return { ...rest, motifs: { ...motifs, interiors } };
  };
  const districts = [{ ...district(1), share: 1.6 }];
  if (!isSimple && side >= 72 && random.chance(0.22)) {
    const wild = { isNatural: true, formality: 0, slanting: 0.3, sprawl: 0.5, hugging: 0 };
    const caves = district(1.3);
    districts.push({ ...caves, ...wild, wall: max(2, caves.wall) });
  }
  if (!isSimple && side >= 96) districts.push(district(spread(0.9, 1.4, random)));
  if (!isSimple && side >= 60 && random.chance(side / 130)) {
    const fine = district(spread(0.5, 0.8, random));
    districts.push({ ...fine, share: fine.share / 2, wall: max(fine.leastThickness, min(2, fine.wall)) });
  }
  return {
    districts,
    seed: random.below(MAX_SEED),
    landmark: min(
      (temper === CENTRED ? 0.56 : 0.46) * shorter,
      districts[0].unit * spread(...temper.landmark, random),
    ),
    floor: spread(...temper.floor, random) * max(1, min(temper === COMPOUND ? 1.1 : 1.25, 1.65 - side / 140)),
    packing: spread(...temper.packing, random),
    hasProcession: side >= 44 && random.chance(temper.procession),
    hasWraps: random.chance(temper.wrapping),
    pairing: isSimple ? random.pick([0, 0.8]) : random.pick([0, 0.1, 0.3]),
    grounds: side >= 48 ? random.pick(temper.grounds) : 0,
    closets: spread(1.5, 7, random),
    booths: random.pick([0, 0.1, 0.5]),
  };
}

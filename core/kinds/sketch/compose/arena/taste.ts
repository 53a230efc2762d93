import { inventHabits, type Manner } from '../../../../base/building/manner.ts';
import type { Size } from '../../../../base/grid/grid.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import type { DesignRules } from '../../../../model/design-rules.ts';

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
  /** The chance that a room gets a way that wraps round it. */
  readonly wrapping: number;
  /** The chance that what is added to a formal room is mirrored across its axis. */
  readonly pairing: number;
  /** Whether open ground lies round a part of the building. */
  readonly hasGrounds: boolean;
  /** How many closets there are to a hundred tiles of the map's side. */
  readonly closets: number;
}

/** A number between two others, with halves as likely as doubles. */
export function spread(least: number, most: number, random: Random): number {
  return least * (most / least) ** random.next();
}

function inventDistrict(side: number, grain: number, rules: DesignRules, random: Random): District {
  const { width = 1, thickness = 1 } = rules;
  const unit = max(2 * width + 2, grain * min(side / 4.1 + 1, 11 + side / 13));
  const leastWidth = max(2, width);
  // Slants and curves carry from room to room, and tie a plan together. A builder who has none gets a second chance.
 const habits = inventHabits(random);
 return { ...(habits.bend === 'square' ? inventHabits(random) : habits),
    corridorWidth: max(leastWidth, min(7, round(unit * spread(0.19, 0.32, random)))),
    leastWidth,
    leastThickness: thickness,
    unit,
    wall: max(thickness, random.pick(side < 90 ? [1, 1, 2] : [1, 2, 2])),
    barest: min(10, side / 8),
    isNatural: false,
    hugging: random.pick([0.2, 0.6, 0.9]),
    share: spread(0.5, 1.2, random),
    formality: 0.1 + 0.45 * random.next(),
    openness: (0.4 + 0.5 * random.next()) * min(1, side / 70),
    sprawl: min(0.6, 0.15 + side / 250) * random.next() ** 2,
    slanting: side < 44 ? 0 : random.pick([0, 0, 0, 0.1, 0.3]),
  };
}

export function inventTaste(size: Size, rules: DesignRules, random: Random): Taste {
  const side = min(sqrt(size.width * size.height), 1.6 * min(size.width, size.height));
  const grain = spread(0.92, 1.25, random);
  const first = { ...inventDistrict(side, grain, rules, random), share: 1.6 };
  // The builders keep to their corners and their wall, so that it all reads as one building.
  const kin = (other: District): District => ({
    ...other,
    bend: first.bend,
    wall: first.wall,
    motifs: {
      ...other.motifs,
      corner: first.motifs.corner,
      splay: first.motifs.splay,
      bowing: first.motifs.bowing,
    },
  });
  const districts = [first];
  if (side >= 60 && random.chance(side / 130)) {
    const fine = kin(inventDistrict(side, grain * spread(0.45, 0.8, random), rules, random));
    districts.push({ ...fine, share: fine.share / 2, sprawl: random.pick([fine.sprawl, fine.sprawl, 0.6]) });
  }
  if (side >= 96) districts.push(kin(inventDistrict(side, grain * spread(0.8, 1.4, random), rules, random)));
  if (side >= 48 && random.chance(min(0.35, side / 250))) {
    const wilds = inventDistrict(side, 1.25 * grain, rules, random);
    districts.splice(1, 0, {
      ...wilds,
      isNatural: true,
      formality: 0,
      slanting: 0.3,
      sprawl: 0.5,
      hugging: 0,
      wall: max(2, wilds.wall),
      barest: 10,
    });
  }
  return {
    districts,
    seed: random.below(MAX_SEED),
    landmark: min(0.48 * min(size.width, size.height), first.unit * spread(1.3, 2.3, random)),
    floor: (0.36 + 0.17 * random.next() - 0.15 * first.sprawl) * max(1, min(1.35, 1.8 - side / 125)),
    packing: (0.2 + 0.6 * random.next()) * min(1, 100 / side),
    hasProcession: side >= 44 && random.chance(0.25),
    wrapping: random.pick([0, 0.2, 0.6, 0.9]),
    pairing: random.pick([0, 0.15, 0.35]),
    hasGrounds: side >= 48 && random.chance(min(0.6, side / 190)),
    closets: spread(2, 6, random),
  };
}

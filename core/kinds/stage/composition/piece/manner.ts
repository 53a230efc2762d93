import type { Random } from '../../../../base/random.ts';
import type { MovementProfile } from '../../../../model/movement-profile.ts';
import { clamp } from '../../element.ts';
import type { Material } from '../../platformer/more-elements.ts';
import type { Peril } from './terrain.ts';

export type Stance = 'rooted' | 'pipe' | 'floating' | 'stemmed';

/** The cross-section of something to stand on. Its width and height are given where it is used. */
export interface Part {
  readonly stance: Stance;
  readonly material: Material;
  /** The rows of its top, and how far each is set in from the one above. With no rows it is a one-way ledge. */
  readonly rows: number;
  readonly taper: number;
  /** For what is rooted: the columns to a tile of rise on its ramps. With 0 it has none. */
  readonly run: number;
  readonly stem: number;
}

/** The measures and habits that hold for a whole act, and make it the work of one hand. */
export interface Manner {
  readonly material: Material;
  readonly peril: Peril;
  readonly hasPools: boolean;
  /** Whether its challenges stand on one level of ground, and grow instead of climbing. */
  readonly isLevel: boolean;
  /** Heights are made of steps and storeys, and widths are narrow or broad. */
  readonly step: number;
  readonly storey: number;
  readonly narrow: number;
  readonly broad: number;
  /** The columns of plain ground after a challenge. */
  readonly rest: number;
  /** The columns of floor between two obstacles. */
  readonly yard: number;
  /** The chance that a width departs from its measure. */
  readonly looseness: number;
  readonly ground: Part;
  /** What upper routes and perches are made of. */
  readonly deck: Part;
  /** What takes a player up a cliff that is higher than the jump. */
  readonly aid: 'ladder' | 'spring' | 'shelf';
  /** The rows of a roof at its thinnest, the least width and height of a dip in it, and the run of its slopes. */
  readonly roof: {
    readonly rows: number;
    readonly span: number;
    readonly tier: number;
    readonly run: number;
  };
  /** The shape of a prize, the chance that a challenge has coins where it need not, and whether they trace jumps. */
  readonly coins: {
    readonly width: number;
    readonly rows: number;
    readonly spacing: number;
    readonly lift: number;
    readonly hints: number;
    readonly marksJumps: boolean;
  };
  readonly pack: { readonly size: number; readonly spacing: number };
}

export function inventPart(random: Random, stance: Stance, material: Material): Part {
  const isRock = material === 'rock';
  const rows = random.pick(
    stance === 'floating' ? (isRock ? [1, 1, 1, 1, 1, 2, 3] : [0, 0, 1, 1, 1]) : [1, 1, 2],
  );
  return {
    stance,
    material,
    rows,
    taper: random.pick(isRock ? [0, 1, 1, 1, 2] : [0, 0, 1]),
    run: stance === 'rooted' ? random.pick(isRock ? [0, 0, 0, 1, 2] : [0, 0, 1]) : 0,
    stem: random.pick([1, 2, 2, 3]),
  };
}

export function inventManner(
  random: Random,
  profile: MovementProfile,
  allows: (type: string) => boolean,
  {
    material = random.pick<Material>(['rock', 'brick']),
    grain = 1,
    isLevel = false,
  }: Partial<Pick<Manner, 'material' | 'isLevel'>> & { grain?: number } = {},
): Manner {
  const perils = (['hole', 'hole', 'spikes', 'water'] as const).filter((peril) =>
    peril === 'water' ? profile.swim === 'no' : allows(peril),
  );
  const scale = clamp(profile.distance / 4, [0.9, 1.3]) * grain;
  const narrow = Math.round(scale * random.pick([1, 2, 2, 3]));
  const wealth = random.next();
  const spacing = random.pick([1, 1, 1, 1, 2]);
  return {
    material,
    peril: (!isLevel && random.pick(perils)) || 'hole',
    hasPools: profile.swim === 'yes' && allows('water') && random.chance(0.2),
    isLevel,
    step: clamp(Math.round(profile.height * random.pick([0.25, 0.5, 0.5])), [1, 3]),
    storey: Math.max(profile.bodyHeight + 2, profile.height - random.below(2)),
    narrow,
    broad: Math.max(narrow + 2, Math.round(scale * random.between(4, 8))),
    rest: isLevel ? random.between(6, 12) : random.pick([2, 3, 4, 6, 8]),
    yard: Math.round(scale * random.between(5, 9)),
    looseness: random.pick([0.1, 0.3, 0.6]),
    ground: {
      ...inventPart(random, 'rooted', 'rock'),
      run: material === 'rock' ? random.pick([0, 0, 1, 2, 3]) : 0,
    },
    deck: inventPart(random, 'floating', random.pick([material, 'brick'])),
    aid: random.pick(
      (['ladder', 'spring', 'shelf'] as const).filter((aid) => aid === 'shelf' || allows(aid)),
    ),
    roof: {
      rows: random.between(1, 2),
      span: random.pick([24, 40, 80]),
      tier: random.between(2, 5),
      run: material === 'rock' ? random.pick([0, 1, 2]) : 0,
    },
    coins: {
      width: 3 + Math.round(5 * wealth ** 2),
      rows: spacing > 1 ? 1 : random.pick(wealth > 0.4 ? [2, 2, 3] : [1, 1, 2]),
      spacing,
      lift: Math.min(profile.height - 1, random.pick([0, 0, 1, 2])),
      hints: random.pick([0, 0, 0.2, 0.6]),
      marksJumps: random.chance(0.33),
    },
    pack: {
      size: random.pick([2, 2, 2, 3, 3, 4]),
      spacing: profile.distance > 3 ? random.pick([1, 2, 2, 3, 4]) : 3,
    },
  };
}

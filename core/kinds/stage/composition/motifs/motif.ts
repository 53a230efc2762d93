import type { Random } from '../../../../base/random.ts';
import type { MovementProfile } from '../../../../model/movement-profile.ts';
import type { Manner, Part } from '../piece/manner.ts';

/** What is built round a foothold: a deck above it, a mass that hangs over it, or a place to find under it. */
export type Accent = 'loft' | 'lintel' | 'cellar';

/** One stretch of a challenge: something to stand on or, without a part, a gap. */
export interface Bay {
  readonly part?: Part;
  readonly width: number;
  /** The heights of the floor that it belongs to, and of its top. */
  readonly base: number;
  readonly top: number;
  /** Whether it has a ramp before it, and one behind it. */
  readonly ramps: readonly [boolean, boolean];
  readonly accent?: Accent;
  /** Whether it ends in a spring. */
  readonly hasSpring?: boolean;
  /** For a gap: how much less of the jump it takes than its neighbours. */
  readonly easing?: number;
}

/** A small challenge, from left to right. */
export type Motif = readonly Bay[];

/** In columns. */
const LONGEST = 26;

export const GAP: Bay = { width: 3, base: 0, top: 0, ramps: [false, false] };

export const stand = (part: Part, width: number, top: number): Bay => ({
  ...GAP,
  part,
  width: part.stance === 'pipe' ? 2 : Math.max(width, part.stance === 'stemmed' ? 3 : 1),
  top,
});

export const isRooted = ({ part }: Bay): boolean => part?.stance === 'rooted' || part?.stance === 'pipe';
export const isYard = (bay: Bay): boolean => bay.part?.stance === 'rooted' && bay.top === bay.base;

export function widthOf(motif: Motif): number {
  return motif.reduce(
    (sum, { part, width, base, top, ramps }) =>
      sum + width + ramps.filter(Boolean).length * (part?.run ?? 0) * Math.max(0, top - base - 1),
    0,
  );
}

export const topOf = (motif: Motif): number => Math.max(...motif.map(({ top }) => top));

interface Means {
  readonly random: Random;
  readonly manner: Manner;
  readonly profile: MovementProfile;
}

/** Each rule rewrites one foothold, or gives nothing if it does not apply to it. */
type Rule = (bay: Bay, means: Means, other: Bay) => Motif | false;

const RULES: readonly Rule[] = [
  // A second one, a jump away.
  (bay, _, other) => [bay, GAP, other],
  // A floor between two.
  (bay, { manner }, other) => [bay, stand(manner.ground, manner.yard - 1, 0), other],
  // A shoulder.
  (bay, { manner }, other) =>
    bay.part?.stance === 'rooted' &&
    !bay.ramps[0] && [
      { ...bay, ramps: [false, false] },
      { ...other, top: bay.top + manner.step, ramps: [false, bay.ramps[1]] },
    ],
  // A plank that juts from it.
  (bay, { manner, profile }) =>
    bay.part?.stance === 'rooted' &&
    manner.broad > 3 &&
    !bay.ramps[1] && [
      { ...bay, top: Math.max(bay.top, profile.bodyHeight + 2) },
      stand(
        { ...bay.part, stance: 'floating', rows: 1 },
        manner.broad - 1,
        Math.max(bay.top, profile.bodyHeight + 2),
      ),
    ],
  // A stepping stone before it, or a higher deck after it.
  (bay, { manner }) => [
    { ...stand(manner.deck, manner.narrow, Math.max(bay.top, manner.storey)) },
    GAP,
    { ...bay, ramps: [false, bay.ramps[1]], top: Math.max(bay.top, manner.storey) + manner.step },
  ],
  // A cliff that is higher than the jump.
  (bay, { manner, profile }) =>
    bay.part?.stance === 'rooted' &&
    !bay.ramps[0] && [
      stand(manner.ground, 3, 0),
      { ...bay, width: Math.max(3, bay.width), top: profile.height + manner.step },
    ],
  // A hurdle on it.
  (bay, { manner }) =>
    bay.width > 4 &&
    bay.part?.stance === 'rooted' && [
      { ...bay, width: 3, ramps: [bay.ramps[0], false] },
      { ...bay, width: Math.min(2, manner.narrow), top: bay.top + manner.step, ramps: [false, false] },
      { ...bay, width: 3, ramps: [false, bay.ramps[1]] },
    ],
];

/** The accents that a foothold has room for. */
export function accentsFor(bay: Bay, isIndoors: boolean): Accent[] {
  if (!bay.part || bay.width < 3) return [];
  const hasCellar =
    bay.top - bay.base > 2 &&
    (isRooted(bay) ? bay.width > 3 && !bay.ramps[1] : bay.part.stance === 'floating');
  return ['loft', ...(isIndoors ? ['lintel' as const] : []), ...(hasCellar ? ['cellar' as const] : [])];
}

/** The motif with one of the footholds of this part rewritten, if that leaves it small enough. */
function rewritten(motif: Motif, part: Part, means: Means): Motif {
  const { random, manner, profile } = means;
  const k = random.pick([...motif.keys()].filter((at) => motif[at].part === part && !isYard(motif[at])));
  const bay = motif[k];
  const other = {
    ...stand(part, random.pick([manner.narrow, manner.broad]), bay.top + random.pick([0, manner.step])),
    ramps: [bay.ramps[1], bay.ramps[0]] as const,
  };
  const grown = random.pick(RULES.map((rule) => rule(bay, means, other)).filter((one) => one !== false));
  const next = motif.toSpliced(k, 1, ...grown);
  return widthOf(next) <= LONGEST && topOf(next) <= 2 * profile.height - 1 ? next : motif;
}

/** Makes up a challenge from one part, in three generations: a foothold of the act's measures, rewritten once, and twice. */
export function inventMotifs(part: Part, means: Means): Motif[] {
  const { random, manner, profile } = means;

  const top =
    part.run === 1
      ? profile.height
      : Math.min(profile.height, random.pick([Math.max(2, manner.step), manner.storey]));
  const ramps = part.run > 0 ? ([true, part.material === 'rock' && random.chance(0.2)] as const) : GAP.ramps;
  const first = [{ ...stand(part, random.pick([manner.narrow, manner.broad]), top), ramps }];
  const second = rewritten(first, part, means);
  return [first, second, rewritten(second, part, means)];
}

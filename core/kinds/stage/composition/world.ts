import type { Random } from '../../../base/random.ts';
import type { MovementProfile } from '../../../model/movement-profile.ts';
import { COUNTRIES, hills, SMALL_COUNTRY, type Country, type Way } from './countries.ts';
import type { Idea } from './ideas/idea.ts';
import { leapsOn } from './ideas/trail.ts';
import type { Underside } from './piece/islands.ts';
import { inventManner, type Manner } from './piece/manner.ts';
import { flight } from './twists/threats.ts';
import { inventRepertoire, type Repertoire } from './twists/twist.ts';

/** In columns. A small act has room for one challenge, and a long one for three ideas. */
const SMALL = 60;
const LONG = 100;

/** The large choices of an act, in which two stages differ most. */
export interface World {
  readonly manner: Manner;
  /** The idea that it is about, the one that it joins to that, and one that comes only once. */
  readonly first: Idea;
  readonly second: Idea;
  readonly interlude?: Idea;
  /** What a demanding act turns to: nothing but leaps. */
  readonly leaps: Idea;
  readonly repertoire: Repertoire;
  readonly underside?: Underside;
  readonly isIndoors: boolean;
  /** From 0 to 1, at a share of the act's length. */
  heightAt(share: number): number;
}

/** The land passes through a few heights, evenly spaced. */
function inventRelief(random: Random, [least, range]: Country['relief']): (share: number) => number {
  const turn = random.below(2);
  const base = least * (0.5 + random.next());
  const heights = Array.from({ length: random.between(2, 3) }, (_, k) =>
    Math.min(1, base + range * ((k + turn) % 2)),
  );
  return (share) => {
    const place = share * (heights.length - 1);
    const before = Math.min(heights.length - 2, Math.floor(place));
    return heights[before] + (heights[before + 1] - heights[before]) * (place - before);
  };
}

interface Situation {
  /** In columns. */
  readonly length: number;
  /** For a stretch, which must match what lies beside it. */
  readonly isIndoors?: boolean;
  /** With it, the countries come round in order. */
  readonly turn?: number;
}

function countryFor(random: Random, { length, isIndoors, turn }: Situation, hasWalls: boolean): Country {
  if (length < SMALL) return { ...SMALL_COUNTRY, isIndoors: hasWalls && (isIndoors ?? random.chance(0.2)) };
  const suits = (country: Country): boolean =>
    (length >= LONG || !country.isAloft) &&
    (country.isIndoors ? hasWalls && isIndoors !== false : !hasWalls || !isIndoors);
  const countries = Object.values(COUNTRIES).filter(suits);
  return turn === undefined ? random.pick(countries) : countries[turn % countries.length];
}

export function inventWorld(
  random: Random,
  profile: MovementProfile,
  isAllowed: (type: string) => boolean,
  situation: Situation,
): World {
  const country = countryFor(random, situation, isAllowed('wall'));
  const { isIndoors = false } = country;
  const isLong = situation.length >= LONG;
  const hasFliers = random.chance(0.35);
  const allows = (type: string): boolean =>
    isAllowed(type) && !(country.isAloft && ['ladder', 'spikes', 'water'].includes(type));
  const manner = inventManner(random, profile, allows, country);
  const means = { random, profile, manner, allows, isIndoors };
  // Some caves keep to one way of building, and make up its measures twice.
  const isSingleMinded = country.isIndoors === true && random.chance(0.3);
  const chosen: Way[] = [];
  const choose = (ways: readonly Way[]): Idea | undefined => {
    const usable = ways.filter(({ needs }) => allows(needs));
    const fresh = usable.filter((way) => !chosen.includes(way) || isSingleMinded);
    if (fresh.length === 0) return undefined;
    chosen.push(random.pick(fresh));
    return chosen[chosen.length - 1].invent(means);
  };
  const first = choose(country.firsts) ?? hills.invent(means);
  return {
    manner,
    first,
    second: choose(isSingleMinded ? country.firsts : country.others) ?? first,
    interlude: isLong && random.chance(0.55) ? choose(country.others) : undefined,
    leaps: leapsOn(random.pick([manner.deck, { ...manner.ground, run: 0 }])),
    repertoire: inventRepertoire(
      random,
      {
        ...country,
        threats: country.threats.filter((twist) => hasFliers || twist !== flight),
      },
      isLong && !manner.isLevel,
    ),
    underside: country.isAloft
      ? { rows: random.pick([1, 1, 2, 3]), taper: random.between(0, 2), hasPiers: random.chance(0.6) }
      : undefined,
    isIndoors,
    heightAt: inventRelief(random, country.relief),
  };
}

import type { Random } from '../../../base/random.ts';
import type { MovementProfile } from '../../../model/movement-profile.ts';
import { inventBridge } from './ideas/bridge.ts';
import type { Idea, Means } from './ideas/idea.ts';
import { inventLand } from './ideas/land.ts';
import { inventCanopy } from './ideas/lanes.ts';
import { inventMonument } from './ideas/monument.ts';
import { inventRows, rowsOf } from './ideas/rows.ts';
import { inventWarren } from './ideas/warren.ts';
import { stand } from './motifs/motif.ts';
import type { Underside } from './piece/islands.ts';
import { inventManner, inventPart, type Manner, type Stance } from './piece/manner.ts';
import { inventRepertoire, type Repertoire } from './twists/twist.ts';

/** The large choices of an act, in which two stages differ most. */
export interface World {
  readonly manner: Manner;
  /** The idea that it is about, the one that it joins to that, and one that comes only once. */
  readonly first: Idea;
  readonly second: Idea;
  readonly landmark?: Idea;
  /** What a demanding act turns to: nothing but leaps. */
  readonly leaps: Idea;
  readonly repertoire: Repertoire;
  readonly underside?: Underside;
  /** How many stretches of easy ground it has, and the chances that a challenge has an upper route and a cave. */
  readonly strolls: number;
  readonly highRoads: number;
  readonly caves: number;
  /** These take a share of the act's length. The height of the land is from 0 to 1. */
  isIndoorsAt(share: number): boolean;
  heightAt(share: number): number;
}

/** The land passes through a few heights, evenly spaced. */
function inventRelief(random: Random, least: number): (share: number) => number {
  const range = (1 - least) * random.pick([0, 0, 0.4, 0.7, 1]);
  const turn = random.below(2);
  const heights = Array.from(
    { length: random.between(2, 5) },
    (_, k) => least + range * ((k + turn) % 2 ? 1 - random.next() / 3 : random.next() / 3),
  );
  return (share) => {
    const place = share * (heights.length - 1);
    const before = Math.min(heights.length - 2, Math.floor(place));
    return heights[before] + (heights[before + 1] - heights[before]) * (place - before);
  };
}

/** The shares of an act between which it has a roof. A short act has no room to go in under one, or out from it. */
function inventCover(random: Random, isLong: boolean): readonly number[] {
  if (random.chance(0.7)) return [];
  return [isLong && random.chance(0.3) ? 0.3 : 0, 1];
}

/** The ways of building that suit an act. `places` says whether one may be its first idea, its second, or its landmark. */
function waysOf(means: Means, isAloft: boolean): { weight: number; invent: () => Idea; places?: number[] }[] {
  const { random, manner, allows, isIndoors } = means;
  const rows = (stance: Stance) => (): Idea => inventRows(inventPart(random, stance, manner.material), means);
  const stone = { ...manner.deck, rows: random.between(1, 2), taper: 0 };
  const built = Number(allows('wall'));
  const rooted = Number(!isAloft);
  return [
    { weight: 3 * rooted, invent: rows('rooted') },
    { weight: rooted * Number(allows('pipe')), invent: rows('pipe') },
    { weight: built, invent: rows('stemmed') },
    { weight: 1.5, invent: () => inventRows(manner.deck, means) },
    { weight: 1.5, invent: () => rowsOf([stand(stone, stone.rows, manner.storey)], means) },
    { weight: isAloft ? 5 : 1.5, invent: () => inventCanopy(means) },
    { weight: isIndoors ? 0.5 : 2.5, invent: () => inventLand(means, false) },
    {
      weight: built * rooted * (isIndoors ? 6 : 0.4),
      invent: () => inventLand(means, true),
      places: isIndoors ? [0, 1, 2] : [1, 2],
    },
    {
      weight: built * rooted * (isIndoors ? 5 : 0.4),
      invent: () => inventWarren(means),
      places: isIndoors ? [0, 1, 2] : [1, 2],
    },
    {
      weight: built * rooted * Number(allows('hole')) * 1.5,
      invent: () => inventBridge(means),
      places: [1, 2],
    },
    { weight: built * 2, invent: () => inventMonument(means), places: [1, 2] },
  ];
}

export function inventWorld(
  random: Random,
  profile: MovementProfile,
  allows: (type: string) => boolean,
  { isLong, isIndoors }: { isLong: boolean; isIndoors?: boolean },
): World {
  const cover =
    (isIndoors === undefined ? allows('wall') && inventCover(random, isLong) : isIndoors && [0, 1]) || [];
  const isAloft = isLong && cover.length === 0 && random.chance(0.35);
  const usual = inventManner(
    random,
    profile,
    (type) => allows(type) && !(isAloft && ['ladder', 'spikes'].includes(type)),
  );
  const manner: Manner = isAloft ? { ...usual, peril: 'hole' } : usual;
  const means = { random, profile, manner, allows, isIndoors: cover[0] === 0 };
  const ways = waysOf(means, isAloft);
  const [first, second, landmark] = [0, 1, 2].map((k) => {
    const [{ invent }] = ways.splice(
      random.weighted(ways.map(({ weight, places = [0, 1] }) => (places.includes(k) ? weight : 0))),
      1,
    );
    return invent();
  });
  return {
    manner,
    repertoire: inventRepertoire(random),
    leaps: rowsOf(
      [stand(random.pick([manner.deck, manner.ground]), Math.max(3, manner.narrow), manner.storey)],
      means,
    ),
    first,
    second,
    landmark: isLong && random.chance(0.4) ? landmark : undefined,
    underside: isAloft ? { rows: random.pick([1, 1, 2, 3]), taper: random.between(0, 2) } : undefined,
    strolls: isAloft ? 0 : random.pick([0, 0, 1, 1, 2]),
    caves: allows('wall') ? random.pick([0, 0.5, 1]) : 0,
    highRoads: random.pick([0, 0, 0.3, 0.6]),
    isIndoorsAt: (share) => share >= cover[0] && share <= cover[1],
    heightAt: inventRelief(random, isAloft ? 0.45 : random.pick([0, 0, 0, 0, 0.2])),
  };
}

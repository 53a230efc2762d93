import type { Material } from '../platformer/more-elements.ts';
import { inventBridge } from './ideas/bridge.ts';
import type { Idea, Means } from './ideas/idea.ts';
import { inventLand } from './ideas/land.ts';
import { inventMonument } from './ideas/monument.ts';
import { inventRows } from './ideas/rows.ts';
import { inventTrail } from './ideas/trail.ts';
import { inventWarren } from './ideas/warren.ts';
import { inventPart, type Part, type Stance } from './piece/manner.ts';
import { blocks, climb, gateway, guide, shelter, sill } from './twists/lures.ts';
import { skyway } from './twists/skyway.ts';
import { baffle, breach, flight, lintel, pen, post, type Twist } from './twists/threats.ts';

/** A way of building, and the element without which it is nothing. */
export interface Way {
  readonly needs: string;
  invent(means: Means): Idea;
}

const partOf = ({ random, manner }: Means, stance: Stance): Part =>
  inventPart(random, stance, manner.material);
const way = (needs: string, invent: Way['invent']): Way => ({ needs, invent });

const pipes = way('pipe', (means) => inventRows(means, partOf(means, 'pipe')));
const stairs = way('staircase', (means) =>
  inventRows(
    {
      ...means,
      manner: { ...means.manner, broad: means.manner.narrow, step: Math.max(1, means.manner.storey - 1) },
    },
    { ...partOf(means, 'rooted'), material: 'brick', run: 1 },
  ),
);
const stacks = way('ground', (means) => inventRows(means, partOf(means, 'rooted')));
const trail = way('platform', (means) => inventTrail(means, means.manner.deck, false));
const stones = way('platform', (means) => inventTrail(means, means.manner.deck, true));
const trees = way('wall', (means) => inventTrail(means, partOf(means, 'stemmed'), false));
const tunnel = way('wall', (means) => inventLand(means, true));
const warren = way('wall', inventWarren);
const monument = way('wall', inventMonument);
const bridge = way('hole', inventBridge);
export const hills = way('ground', (means) => inventLand(means, false));

/** What goes together in one act. It names only kinds of thing: each is made up anew. */
export interface Country {
  readonly material?: Material;
  readonly isIndoors?: boolean;
  readonly isAloft?: boolean;
  readonly isLevel?: boolean;
  /** The least height of its land, and how far that varies, as shares of the rows that can be spared. */
  readonly relief: readonly [least: number, range: number];
  /** Its widths, as a multiple of the usual. */
  readonly grain: number;
  readonly firsts: readonly Way[];
  readonly others: readonly Way[];
  readonly threats: readonly Twist[];
  readonly lures: readonly Twist[];
  readonly curios: Twist[];
}

/** For a screen or two, where only small ideas have room, and every jump must count. */
export const SMALL_COUNTRY: Country = {
  relief: [1, 0],
  grain: 0.7,
  firsts: [trail, trail, trees, stacks, stairs],
  others: [trail, stones, stacks, pipes],
  threats: [post],
  lures: [climb, sill, shelter, blocks],
  curios: [],
};

/** Neighbours in this list are unlike each other. What catches the eye belongs to few of them, so that it seldom recurs. */
export const COUNTRIES: Readonly<Record<string, Country>> = {
  meadow: {
    material: 'brick',
    isLevel: true,
    relief: [0, 0],
    grain: 1,
    firsts: [pipes, stairs],
    others: [trail, pipes, stairs],
    threats: [breach],
    lures: [blocks],
    curios: [skyway],
  },
  cave: {
    isIndoors: true,
    relief: [0.2, 0.6],
    grain: 1.2,
    firsts: [tunnel],
    others: [stones, stacks, trail, pipes],
    threats: [lintel, baffle],
    lures: [guide],
    curios: [gateway, sill, shelter],
  },
  sky: {
    isAloft: true,
    relief: [0.4, 0.3],
    grain: 1.4,
    firsts: [trail],
    others: [stones, hills],
    threats: [flight, post],
    lures: [guide],
    curios: [sill, climb],
  },
  fort: {
    material: 'brick',
    relief: [0, 0.2],
    grain: 1,
    firsts: [monument],
    others: [stones, trail, stacks],
    threats: [flight, pen],
    lures: [guide],
    curios: [skyway, climb],
  },
  hills: {
    material: 'rock',
    relief: [0, 0.6],
    grain: 1.4,
    firsts: [hills],
    others: [trail, stones],
    threats: [flight, pen],
    lures: [blocks],
    curios: [shelter, climb, skyway],
  },
  treetops: {
    relief: [0, 0.2],
    grain: 1.2,
    firsts: [trees],
    others: [trail, stones],
    threats: [flight],
    lures: [guide],
    curios: [sill, climb],
  },
  mesas: {
    material: 'rock',
    relief: [0, 0.7],
    grain: 1.7,
    firsts: [stacks],
    others: [trail, stones, hills],
    threats: [post, flight],
    lures: [guide],
    curios: [skyway, skyway, sill, shelter],
  },
  warren: {
    material: 'rock',
    isIndoors: true,
    relief: [0.3, 0],
    grain: 1,
    firsts: [warren],
    others: [tunnel, stacks, trail],
    threats: [baffle, post],
    lures: [guide],
    curios: [sill, shelter],
  },
  bridges: {
    relief: [0.7, 0],
    grain: 1.2,
    firsts: [bridge],
    others: [stones, stacks, trees],
    threats: [flight, post, pen],
    lures: [blocks],
    curios: [skyway, sill, climb],
  },
};

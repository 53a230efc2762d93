import type { Material } from '../platformer/more-elements.ts';
import { inventBridge } from './ideas/bridge.ts';
import { inventFrames } from './ideas/frames.ts';
import type { Idea, Means } from './ideas/idea.ts';
import { inventLand } from './ideas/land.ts';
import { inventMonument } from './ideas/monument.ts';
import { inventRows } from './ideas/rows.ts';
import { inventTrail } from './ideas/trail.ts';
import { inventWarren } from './ideas/warren.ts';
import { inventPart, type Part, type Stance } from './piece/manner.ts';
import { badge, blocks, casket, climb, dare, gateway, guide, shelter, sill } from './twists/lures.ts';
import { skyway } from './twists/skyway.ts';
import { baffle, breach, flight, lintel, pen, post, slot, type Twist } from './twists/threats.ts';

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
const decks = way('block', (means) => inventRows(means, means.manner.deck));
const trail = way('platform', (means) => inventTrail(means, means.manner.deck, false));
const stones = way('platform', (means) => inventTrail(means, means.manner.deck, true));
const trees = way('wall', (means) => inventTrail(means, partOf(means, 'stemmed'), false));
const tunnel = way('wall', (means) => inventLand(means, true));
const warren = way('wall', inventWarren);
const frames = way('wall', inventFrames);
const monument = way('wall', inventMonument);
const bridge = way('hole', inventBridge);
export const hills = way('ground', (means) => inventLand(means, false));

/** What goes together in one act. It names only kinds of thing: each is made up anew. */
export interface Country {
  readonly material?: Material;
  /** Where its roof begins, as a share of the act, if it has one. */
  readonly roofs?: readonly number[];
  readonly isAloft?: boolean;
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

const BUILT = [casket, gateway, badge, climb, skyway, skyway];
const WILD = [sill, shelter, climb, dare, badge, skyway, skyway];

/** Neighbours in this list are unlike each other. */
export const COUNTRIES: Readonly<Record<string, Country>> = {
  meadow: {
    material: 'brick',
    relief: [0, 0],
    grain: 1,
    firsts: [pipes, stairs],
    others: [decks, pipes, stairs, stacks],
    threats: [breach],
    lures: [blocks],
    curios: [skyway, skyway, casket],
  },
  cave: {
    material: 'rock',
    roofs: [0],
    relief: [0.2, 0.6],
    grain: 1.2,
    firsts: [tunnel],
    others: [stones, warren, trail, stacks, bridge],
    threats: [lintel, baffle, breach],
    lures: [guide, blocks],
    curios: [...WILD, gateway],
  },
  sky: {
    isAloft: true,
    relief: [0.5, 0.4],
    grain: 1.3,
    firsts: [trail, stones],
    others: [trail, stones, hills, monument, frames, decks],
    threats: [flight, post],
    lures: [guide, climb],
    curios: [...BUILT, dare, sill],
  },
  fort: {
    material: 'brick',
    relief: [0, 0.2],
    grain: 1,
    firsts: [monument],
    others: [bridge, stones, trail, stairs, warren],
    threats: [flight, breach],
    lures: [guide, blocks],
    curios: BUILT,
  },
  hills: {
    material: 'rock',
    relief: [0, 0.6],
    grain: 1.4,
    firsts: [hills],
    others: [trail, stones, bridge, tunnel, trees],
    threats: [breach, flight],
    lures: [blocks, guide],
    curios: WILD,
  },
  cellar: {
    material: 'brick',
    roofs: [0, 0.2],
    relief: [0, 0],
    grain: 1,
    firsts: [frames],
    others: [pipes, stacks, tunnel, trail, stairs],
    threats: [baffle, lintel, breach],
    lures: [blocks],
    curios: BUILT,
  },
  treetops: {
    relief: [0, 0.2],
    grain: 1,
    firsts: [trees, trail],
    others: [trail, trees, stones, decks],
    threats: [flight],
    lures: [guide, climb],
    curios: [dare, sill, skyway],
  },
  mesas: {
    material: 'rock',
    relief: [0, 1],
    grain: 1.7,
    firsts: [stacks],
    others: [trail, bridge, stones, hills, tunnel],
    threats: [slot, post, flight],
    lures: [guide],
    curios: WILD,
  },
  warren: {
    material: 'rock',
    roofs: [0],
    relief: [0.3, 0],
    grain: 1,
    firsts: [warren],
    others: [tunnel, stones, stacks, trail],
    threats: [baffle, post],
    lures: [guide],
    curios: [sill, shelter, gateway],
  },
  bridges: {
    relief: [0.6, 0],
    grain: 1.2,
    firsts: [bridge],
    others: [stones, stacks, monument, trail, trees],
    threats: [flight, post, pen],
    lures: [blocks, guide],
    curios: [...BUILT, sill],
  },
  plain: {
    relief: [0.2, 0],
    grain: 1.5,
    firsts: [stacks, decks],
    others: [stones, decks, stacks, frames, monument, hills],
    threats: [breach, flight],
    lures: [blocks, guide],
    curios: BUILT,
  },
};

import { bridges, ropeBridge } from './bridges.ts';
import { chambers } from './chambers.ts';
import {
  hurdle,
  island,
  lamp,
  mast,
  pipe,
  post,
  ramp,
  sill,
  slab,
  spire,
  stack,
  stone,
  tray,
  tree,
} from './footholds.ts';
import { hopsOn, springs } from './hops.ts';
import { dunes, pens, terraces } from './land.ts';
import { decks, scaffolds } from './lanes.ts';
import type { Foothold, Idea } from './turn.ts';
import { warren } from './warren.ts';

/** `forms` are the ways in which an idea appears, the plainest first. `foothold` is what it brings into another idea. */
const idea = (foothold: Foothold, ...forms: Idea[]) => ({ foothold, forms });

export const IDEAS = {
  stacks: idea(stack, hopsOn(stack), terraces),
  terraces: idea(stack, terraces),
  trees: idea(tree, hopsOn(tree)),
  slabs: idea(slab, hopsOn(slab), decks),
  trays: idea(tray, hopsOn(tray)),
  sills: idea(sill, hopsOn(sill)),
  lamps: idea(lamp, hopsOn(lamp)),
  hurdles: idea(hurdle, hopsOn(hurdle)),
  spires: idea(spire, hopsOn(spire)),
  dunes: idea(stack, dunes),
  islands: idea(island, hopsOn(island)),
  stones: idea(stone, hopsOn(stone)),
  posts: idea(post, pens('walls'), hopsOn(post)),
  pipes: idea(pipe, pens('pipes'), hopsOn(pipe)),
  ramps: idea(ramp, pens('steps'), hopsOn(ramp)),
  decks: idea(slab, decks),
  bridges: idea(post, bridges),
  planks: idea(slab, ropeBridge),
  ladders: idea(mast, scaffolds, scaffolds, hopsOn(mast)),
  springs: idea(island, springs),
  chambers: idea(stone, chambers),
  warrens: idea(stone, warren),
};

export type IdeaName = keyof typeof IDEAS;

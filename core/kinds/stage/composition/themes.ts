import type { IdeaName } from './challenge-parts.ts';
import {
  blocks,
  cup,
  ditch,
  knoll,
  lonePipe,
  mound,
  overhang,
  pack,
  pillars,
  pond,
  springboard,
  type Interlude,
} from './interludes.ts';

/** What goes together in one stage. */
export interface Theme {
  readonly weight: number;
  /** The stage brings in one of `leads`, and then one of `partners`. The rest of them add variety. */
  readonly leads: readonly IdeaName[];
  readonly partners: readonly IdeaName[];
  readonly interludes: readonly Interlude[];
  /** What comes before the first idea. It must not kill. */
  readonly opening?: Interlude;
  /** The chance that two challenges have an interlude between them. */
  readonly leisure: number;
  readonly hasRoof?: boolean;
}

export const THEMES: readonly Theme[] = [
  {
    weight: 4,
    leads: ['pipes', 'stairs', 'bricks'],
    partners: ['gaps', 'bricks', 'stairs', 'pipes'],
    interludes: [blocks, blocks, blocks, ditch, ditch, pack, lonePipe],
    opening: (piece) => blocks(piece, 1),
    leisure: 0.8,
  },
  {
    weight: 3,
    leads: ['terraces', 'terraces', 'ladders', 'springs', 'spikes'],
    partners: ['terraces', 'hops', 'gaps', 'spikes', 'pipes'],
    interludes: [knoll, knoll, blocks, blocks, ditch, pack, pond, springboard],
    opening: knoll,
    leisure: 0.8,
  },
  {
    weight: 2,
    leads: ['hops'],
    partners: ['stairs', 'terraces', 'gaps', 'pipes'],
    interludes: [knoll, blocks],
    leisure: 0.15,
  },
  {
    weight: 2,
    leads: ['pipes', 'gaps', 'stairs'],
    partners: ['gaps', 'pipes', 'hops', 'spikes'],
    interludes: [overhang, overhang, overhang, cup, mound, pillars, ditch],
    opening: mound,
    leisure: 0.95,
    hasRoof: true,
  },
];

/** For an element that the rules ask for: an idea or an interlude that has it. */
export const SOURCES: Readonly<Record<string, IdeaName | Interlude>> = {
  block: blocks,
  pipe: 'pipes',
  hole: 'gaps',
  staircase: 'stairs',
  platform: 'hops',
  enemy: pack,
  ground: 'terraces',
  ledge: springboard,
  ladder: 'ladders',
  spikes: 'spikes',
  water: pond,
  spring: 'springs',
};

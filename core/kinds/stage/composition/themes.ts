import type { Material } from '../platformer/more-elements.ts';
import type { IdeaName } from './ideas/ideas.ts';
import type { Scene } from './piece/piece.ts';
import type { Peril } from './piece/terrain.ts';
import { crater, geode, hangings, jaws, mine } from './scenes/hollows.ts';
import { arch, barrow, emblem, eyrie, greatTree, keep, lake, ruin, ship, tower } from './scenes/landmarks.ts';

/** What goes together in one act. */
export interface Theme {
  readonly material: Material;
  readonly perils: readonly Peril[];
  /** The act brings in one of `leads`, and then one of `partners`. */
  readonly leads: readonly IdeaName[];
  readonly partners: readonly IdeaName[];
  readonly landmarks: readonly Scene[];
  /** The chance that a part of the act lies under a roof. */
  readonly indoors: number;
  /** How much of the height that the stage can spare its ground uses. */
  readonly relief: number;
}

export const THEMES: Readonly<Record<string, Theme>> = {
  meadow: {
    material: 'brick',
    perils: ['hole'],
    leads: ['pipes', 'decks', 'ramps', 'stones', 'hurdles'],
    partners: ['pipes', 'decks', 'slabs', 'ramps', 'trees', 'warrens', 'dunes'],
    landmarks: [emblem, keep, barrow, crater, eyrie, ruin],
    indoors: 0.15,
    relief: 0.3,
  },
  hills: {
    material: 'rock',
    perils: ['hole', 'hole', 'spikes'],
    leads: ['terraces', 'stacks', 'ladders', 'springs', 'dunes'],
    partners: ['trees', 'slabs', 'decks', 'planks', 'pipes', 'islands'],
    landmarks: [arch, mine, crater, greatTree, lake, barrow],
    indoors: 0.3,
    relief: 1,
  },
  sky: {
    material: 'rock',
    perils: ['hole'],
    leads: ['slabs', 'islands', 'trees', 'trays'],
    partners: ['slabs', 'stones', 'trees', 'springs', 'islands', 'stacks', 'spires', 'hurdles'],
    landmarks: [eyrie, ship, arch, tower, emblem],
    indoors: 0,
    relief: 0.7,
  },
  cave: {
    material: 'rock',
    perils: ['hole', 'hole', 'spikes'],
    leads: ['chambers', 'warrens', 'stacks', 'terraces', 'stones', 'spires'],
    partners: ['chambers', 'warrens', 'pipes', 'planks', 'ladders', 'decks', 'stacks'],
    landmarks: [crater, mine, lake],
    indoors: 1,
    relief: 0.8,
  },
  fort: {
    material: 'brick',
    perils: ['hole', 'spikes'],
    leads: ['chambers', 'warrens', 'posts', 'bridges', 'sills', 'lamps'],
    partners: ['stones', 'ramps', 'ladders', 'decks', 'warrens', 'posts'],
    landmarks: [tower, keep, ruin, barrow, emblem],
    indoors: 0.5,
    relief: 0.6,
  },
  coast: {
    material: 'rock',
    perils: ['hole', 'water'],
    leads: ['bridges', 'planks', 'stacks', 'trees', 'spires', 'dunes'],
    partners: ['posts', 'ladders', 'slabs', 'terraces', 'decks'],
    landmarks: [ship, arch, tower, keep, ruin, lake],
    indoors: 0.1,
    relief: 0.7,
  },
};

export const INDOOR_LANDMARKS: readonly Scene[] = [hangings, jaws, geode, keep, mine, crater];

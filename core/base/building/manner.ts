export type Corner = 'square' | 'slant' | 'round' | 'notch';

/** The habits of the builders of one map. They make its rooms belong together, and set it apart from other maps. */
export interface Manner {
  /** One that is listed twice is twice as likely. */
  readonly corners: readonly Corner[];
  readonly bend: Corner;
  /** In tiles. */
  readonly corridorWidth: number;
  /** In tiles: the narrowest way and the thinnest wall that the design rules allow. */
  readonly leastWidth: number;
  readonly leastThickness: number;
}

export const HABITS: readonly Pick<Manner, 'corners' | 'bend'>[] = [
  { corners: ['slant', 'slant', 'slant', 'square'], bend: 'slant' },
  { corners: ['round', 'round', 'square'], bend: 'round' },
  { corners: ['square', 'square', 'notch', 'slant'], bend: 'square' },
  { corners: ['round', 'slant', 'square'], bend: 'slant' },
  { corners: ['slant', 'square', 'notch', 'round'], bend: 'slant' },
];

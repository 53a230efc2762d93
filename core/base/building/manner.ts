import type { Random } from '../random.ts';
import { inventMotifs, type Corner, type Motifs } from './motifs.ts';

export type { Corner };

/** The habits of the builders of one map. They make its rooms belong together, and set it apart from other maps. */
export interface Manner {
  readonly motifs: Motifs;
  readonly bend: Corner;
  /** In tiles. */
  readonly corridorWidth: number;
  /** In tiles: the narrowest way and the thinnest wall that the design rules allow. */
  readonly leastWidth: number;
  readonly leastThickness: number;
  /** Whether it is cave or open country. */
  readonly isNatural?: boolean;
  /** In tiles: the radius of the largest room that may be left bare. */
  readonly barest?: number;
}

export function inventHabits(random: Random): Pick<Manner, 'motifs' | 'bend'> {
  const motifs = inventMotifs(random);
  return { motifs, bend: motifs.corner === 'notch' ? 'square' : motifs.corner };
}

import type { Composer } from '../search/composer.ts';
import { topDownComposer } from '../top-down/composer.ts';
import { arenaComposer } from './arena/composer.ts';
import { sideViewComposer } from './side-view.ts';
import { terrainComposer } from './terrain/composer.ts';

/** The first that suits a genre draws its new maps. A genre that none suits gets the plain layouts. */
export const COMPOSERS: readonly Composer[] = [
  topDownComposer,
  sideViewComposer,
  terrainComposer,
  arenaComposer,
];

import type { Composer } from '../search/composer.ts';
import { arenaComposer } from './arena/composer.ts';
import { terrainComposer } from './terrain/composer.ts';

/** The first that suits a genre draws its new maps. A genre that none suits gets the plain layouts. */
export const COMPOSERS: readonly Composer[] = [terrainComposer, arenaComposer];

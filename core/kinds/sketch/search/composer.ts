import type { Symmetry } from '../../../base/grid/symmetry.ts';
import type { Random } from '../../../base/random.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import type { Genre } from '../../../model/genre.ts';
import type { Limits } from './limits.ts';

export interface CompositionRequest extends Limits {
  readonly genre: Genre;
  /** It supplies the frozen tiles. */
  readonly start: Uint8Array;
  readonly rules: DesignRules;
  /** The designer's. */
  readonly symmetry: Symmetry;
  /** A wish, by which the atlas asks for open and for closed maps. */
  readonly wallShare?: number;
  /** For a side view: how much its jumps ask, from 0 to 1. */
  readonly demand?: number;
  /** It throws once the search is cancelled. */
  readonly checkpoint: () => void;
}

/**
 * Draws whole maps the way that a designer of one genre would: walls and special tiles together. The caller then puts
 * back the frozen tiles, mends whatever breaks the symmetry, the counts or a rule, and keeps the best of several.
 */
export interface Composer {
  suits(genre: Genre): boolean;
  /** The cells of a finished map, or null if the request is beyond it. */
  draw(request: CompositionRequest, random: Random): Uint8Array | null;
  /** For one that already chooses among layouts of its own: the most maps that are worth asking it for. */
  readonly mostMaps?: number;
}

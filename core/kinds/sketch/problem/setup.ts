import { type Grid, type Rect } from '../../../base/grid/grid.ts';
import { type Symmetry } from '../../../base/grid/symmetry.ts';
import { rulesInForce, type DesignRules, type RuleName } from '../../../model/design-rules.ts';
import type { Goal } from '../../../model/goal-schema.ts';
import { type Evaluation } from '../../../scoring/evaluate.ts';
import { type Manner } from '../../../scoring/likeness.ts';
import { type MapScale } from '../search/map-scale.ts';
import type { RuledLimits } from '../search/repair-steps.ts';
import { rulesOf, type Sketch } from '../sketch.ts';
import { type AskedCounts } from './count-ranges.ts';

/** All that the searches need to know about the designer's sketch. */
export interface SketchSetup extends RuledLimits {
  /** One for each score, with the leaning in their weights. */
  readonly goals: readonly Goal[];
  /** Whether the designer has set any goal. */
  readonly hasOwnGoals: boolean;
  /** The difficulty that is wanted, which a side view's composer starts from. */
  readonly demand?: number;
  readonly closeness: number;
  readonly tidiness: number;
  readonly symmetry: Symmetry;
  /** Whether maps are to look drawn, as in the window. */
  readonly isDrawn: boolean;
  /** Set where edits must be as large as the map's own shapes. Other maps are edited tile by tile. */
  readonly scale: MapScale | null;
  /** The maps whose manner to follow, if there are any and likeness has a goal. */
  readonly model: {
    readonly examples: readonly Grid[];
    readonly manner: Manner;
    readonly goal: Goal;
    /** Of the original. */
    readonly likeness: number;
  } | null;
  /** The arrangements of wall that the game's art cannot draw. */
  readonly undrawable?: readonly number[];
  readonly original: Uint8Array;
  /** Of the original. Scores without a goal may be left at 0. */
  readonly evaluation: Evaluation;
  /** The rules that the original breaks. */
  readonly broken: readonly RuleName[];
  /** The sketch, made symmetric, dug through and repaired where it had to be. */
  readonly start: Uint8Array;
  /** The floor that the designer sealed off. Only these tiles may be out of reach. */
  readonly sealed: Int32Array;
  readonly roughness: number;
  readonly crowding: number;
  readonly walls: number;
  /** Roughly how many tiles one evaluation visits. */
  readonly cost: number;
  /** The share of a full search's evaluations that a map this large can afford. */
  readonly effort: number;
}

export interface DesignOptions {
  readonly drawn?: boolean;
  readonly rules?: DesignRules;
  readonly examples?: readonly (readonly string[])[];
}

export interface SetupOptions extends DesignOptions {
  /** Tiles outside it stay as they are, except for the twins of those inside. */
  readonly within?: Rect;
  /** For a map from nothing. Without them, counts stay near the sketch's own. */
  readonly counts?: AskedCounts;
}

/** On a map of more tiles than this, a search is given a fixed amount of work, and no longer edits single tiles. */
const LARGE_AREA = 48 * 48;

export function isLarge({ width, height }: { width: number; height: number }): boolean {
  return width * height > LARGE_AREA;
}

/** `wanted` evaluations, or on a large map as many as visit `work` tiles in all. */
export function affordable(setup: SketchSetup, wanted: number, work: number, least: number): number {
  return Math.ceil(isLarge(setup) ? Math.max(least, Math.min(wanted, work / setup.cost)) : wanted);
}

export function rulesFor(sketch: Sketch, { drawn, rules }: DesignOptions): DesignRules {
  return { ...(drawn && rulesOf(sketch)), ...rules };
}

/** Whether new maps come from the genre's composer. The plain layouts serve the plain sum of the scores. */
export function isComposed(setup: SketchSetup): boolean {
  return setup.isDrawn || setup.model !== null || rulesInForce(setup.rules).length > 0;
}

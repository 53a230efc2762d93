import type { Place } from '../simulation.ts';
import type { Persona } from './personas.ts';
import type { PersonaResult } from './summary.ts';
import type { Traces } from './traces.ts';

export type TracedResult = PersonaResult & { readonly traces: Traces };

/** A sentence about some places of the level. */
export interface Finding {
  readonly sentence: string;
  /** Whether it is about runs that are lost. */
  readonly isGrave: boolean;
  readonly places: readonly Place[];
  /** A run that shows it, by its number from 0. */
  readonly example?: { readonly persona: Persona; readonly run: number };
}

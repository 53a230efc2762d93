import type { Random } from '../../base/random.ts';
import type { Action, Place, PlayEvent } from '../simulation.ts';

/** A stretch that a player takes without thinking again. Many runs share it, and only its last step can kill. */
export interface Leg {
  readonly actions: readonly Action[];
  /** The middle of each tile that it enters. */
  readonly places: readonly Place[];
  readonly events: readonly PlayEvent[];
  /** What the player does from its end. Nothing means that they give up. */
  next(health: number, random: Random): Leg | undefined;
}

/** A persona on one level. It works each decision out once, however many runs come to it. */
export type Player = Leg['next'];

export function once<Value>(find: () => Value): () => Value {
  let found: { value: Value } | undefined;
  return () => (found ??= { value: find() }).value;
}

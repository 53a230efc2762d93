import type { Role } from '../../model/entity.ts';

export const PERSONAS = ['runner', 'collector', 'fighter', 'survivor'] as const;
export type Persona = (typeof PERSONAS)[number];

export interface Habits {
  readonly name: string;
  readonly plural: string;
  readonly meaning: string;
  /** What it goes for before the goal. */
  readonly seeks?: Role;
  /** How many steps it will walk to spare itself one point of damage. */
  readonly caution: number;
  readonly drinks: boolean;
  /** In a side view: whether it goes round risky jumps. */
  readonly isWary?: boolean;
  /** An entity that it never touches. */
  readonly shuns?: number;
  /** In a side view: how much more than usual it mistimes its jumps. */
  readonly haste: number;
}

/** So little that it only chooses among the shortest ways. */
const TIE_BREAK = 1e-7;

/** After Holmgård, Liapis, Togelius and Yannakakis, "Generative Agents for Player Decision Modeling in Games". */
export const HABITS: Readonly<Record<Persona, Habits>> = {
  runner: {
    name: 'Runner',
    plural: 'runners',
    meaning: 'Takes a shortest way to the goal.',
    caution: TIE_BREAK,
    drinks: false,
    haste: 1.2,
  },
  collector: {
    name: 'Collector',
    plural: 'collectors',
    meaning: 'Goes for every treasure before the goal.',
    seeks: 'treasure',
    caution: 2,
    drinks: true,
    haste: 1,
  },
  fighter: {
    name: 'Fighter',
    plural: 'fighters',
    meaning: 'Goes for every enemy before the goal.',
    seeks: 'enemy',
    caution: TIE_BREAK,
    drinks: true,
    haste: 1,
  },
  survivor: {
    name: 'Survivor',
    plural: 'survivors',
    meaning: 'Does what best keeps it alive.',
    caution: 10_000,
    drinks: true,
    isWary: true,
    haste: 0.8,
  },
};

/** A jump then comes about a fifteenth of a second early or late. */
export const USUAL_SKILL = 0.8;

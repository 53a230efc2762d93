import { z } from 'zod';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { MAX_SEED } from '../../base/random.ts';
import { sourceSchema } from '../../model/recipe.ts';
import { edgeSchema, MAX_SYMBOLS, nodeSchema, refuseRepeats } from '../mission/mission.ts';
import {
  MAX_DESCRIPTION_LENGTH,
  nameSchema,
  symbolNamed,
  symbolSchema,
  type MissionSymbol,
} from '../mission/symbols.ts';

export const ANY = '?';
export const BUILT_IN = ['entrance', 'goal', ANY];

export const MAX_RULES = 500;
export const MAX_RULE_NODES = 100;
export const MAX_RULE_EDGES = 1000;
export const MAX_WEIGHT = 1_000_000;
export const DEFAULT_WEIGHT = 10;
/** A derivation that passes either of these is taken to grow for ever. */
export const MAX_DERIVED_TASKS = 2000;
export const MAX_REWRITES = 10_000;
export const MAX_ROUNDS = 20;

const countSchema = z.int().min(0).max(MAX_REWRITES);

const sideSchema = z
  .object({
    nodes: z.array(nodeSchema).max(MAX_RULE_NODES, `a side has at most ${MAX_RULE_NODES} nodes`),
    edges: z.array(edgeSchema).max(MAX_RULE_EDGES).default([]),
  })
  .superRefine(({ nodes }, context) =>
    refuseRepeats(
      nodes.map(({ id }) => id),
      'nodes',
      'id',
      context,
    ),
  );

const ruleSchema = z.object({
  name: nameSchema,
  description: z.string().max(MAX_DESCRIPTION_LENGTH).optional(),
  group: z.string().max(MAX_NAME_LENGTH).default('Main'),
  weight: z.number().min(0).max(MAX_WEIGHT).default(DEFAULT_WEIGHT),
  /** Uses in one derivation. */
  min: countSchema.default(0),
  max: countSchema.nullable().default(null),
  left: sideSchema,
  right: sideSchema,
});

const requirementsSchema = z.object({
  sound: z.boolean().default(true),
  nothingBehindGoal: z.boolean().default(true),
  counts: z
    .array(
      z.object({
        symbol: nameSchema,
        min: countSchema.default(0),
        max: countSchema.nullable().default(null),
      }),
    )
    .max(MAX_SYMBOLS)
    .default([]),
});

const derivationSchema = z.object({
  seed: z.int().min(0).max(MAX_SEED).default(1),
  rounds: z.int().min(0).max(MAX_ROUNDS).default(0),
  /** The mission to begin with, in place of the start symbol. */
  from: sourceSchema.optional(),
});

/** Illegal rules and unknown symbols pass, so that they can be mended: `problemsOf` finds them. */
export const grammarSchema = z
  .object({
    kind: z.literal('grammar'),
    /** Empty for a grammar that only rewrites missions that it is given. */
    start: z.string('a grammar must name its start symbol').max(MAX_NAME_LENGTH),
    /** Listing a built-in symbol gives it another look or items. */
    symbols: z.array(symbolSchema).max(MAX_SYMBOLS),
    rules: z.array(ruleSchema).max(MAX_RULES, `a grammar has at most ${MAX_RULES} rules`),
    /** The groups that are switched off. */
    groupsOff: z.array(z.string().max(MAX_NAME_LENGTH)).max(MAX_RULES).default([]),
    requirements: requirementsSchema.prefault({}),
    /** Which of its missions the editor shows. Commands and scripts go by their own settings. */
    shown: derivationSchema.optional(),
  })
  .superRefine(({ symbols }, context) =>
    refuseRepeats(
      symbols.map(({ name }) => name),
      'symbols',
      'name',
      context,
    ),
  );

export type Grammar = z.output<typeof grammarSchema>;
export type GrammarRule = Grammar['rules'][number];
export type Requirements = Grammar['requirements'];

export type ShownDerivation = z.output<typeof derivationSchema>;

export function shownOf({ shown }: Grammar): ShownDerivation {
  return shown ?? { seed: 1, rounds: 0 };
}

export const SIDES = ['left', 'right'] as const;
export type SideName = (typeof SIDES)[number];

export function isOn(grammar: Grammar, rule: GrammarRule): boolean {
  return !grammar.groupsOff.includes(rule.group);
}

export function mayFire(grammar: Grammar, rule: GrammarRule): boolean {
  return isOn(grammar, rule) && rule.max !== 0 && rule.weight + rule.min > 0;
}

/** Every symbol that rules may use, the built-in ones first. */
export function alphabetOf({ symbols }: Grammar): MissionSymbol[] {
  const names = new Set([...BUILT_IN, ...symbols.map(({ name }) => name)]);
  return [...names].map((name) => symbolNamed(symbols, name));
}

/** How many more tasks with this symbol there are after the rule than before, not counting what `?` matched. */
export function gainOf(rule: GrammarRule, symbol: string): number {
  const [before, after] = SIDES.map(
    (side) => rule[side].nodes.filter((node) => node.symbol === symbol).length,
  );
  return after - before;
}

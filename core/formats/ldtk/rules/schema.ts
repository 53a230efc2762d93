import { z } from 'zod';

export const MAX_RULES = 2_000;
/** As in LDtk. */
export const MAX_PATTERN_SIZE = 9;
export const MAX_STAMP_TILES = 1_024;

const whole = z.int().default(0);
const modulo = z.int().min(1).catch(1);
const stamp = z
  .array(z.int().min(0))
  .max(MAX_STAMP_TILES, `a rule draws at most ${MAX_STAMP_TILES} tiles at once`);

export const ruleSchema = z
  .object({
    uid: z.int(),
    active: z.boolean().default(true),
    size: z.int().min(1).max(MAX_PATTERN_SIZE, `a rule's pattern is at most ${MAX_PATTERN_SIZE} cells wide`),
    pattern: z.array(z.int()),
    /** Each is one tile or one stamp. */
    tileRectsIds: z.array(stamp).nullish(),
    /** Before LDtk 1.5: tiles to choose from, or the tiles of the only stamp. */
    tileIds: stamp.nullish(),
    tileMode: z.string().default('Single'),
    alpha: z.number().default(1),
    chance: z.number().default(1),
    breakOnMatch: z.boolean().default(false),
    flipX: z.boolean().default(false),
    flipY: z.boolean().default(false),
    xModulo: modulo,
    yModulo: modulo,
    xOffset: whole,
    yOffset: whole,
    checker: z.string().default('None'),
    tileXOffset: whole,
    tileYOffset: whole,
    tileRandomXMin: whole,
    tileRandomXMax: whole,
    tileRandomYMin: whole,
    tileRandomYMax: whole,
    pivotX: z.number().default(0),
    pivotY: z.number().default(0),
    outOfBoundsValue: z.int().nullish(),
    perlinActive: z.boolean().default(false),
    perlinSeed: z.number().default(0),
    perlinScale: z.number().default(0.2),
  })
  .refine(
    ({ size, pattern }) => pattern.length === size * size,
    "the rule's pattern does not match its size",
  );

const groupSchema = z.object({
  uid: z.int(),
  active: z.boolean().default(true),
  isOptional: z.boolean().default(false),
  requiredBiomeValues: z.array(z.string()).default([]),
  /** 0 asks for any of the biomes, and 1 for all. */
  biomeRequirementMode: whole,
  rules: z.array(ruleSchema),
});

export const ruleGroupsSchema = z
  .array(groupSchema)
  .refine(
    (groups) => groups.reduce((sum, { rules }) => sum + rules.length, 0) <= MAX_RULES,
    `a layer has at most ${MAX_RULES.toLocaleString('en')} rules`,
  );

export type AutoRule = z.output<typeof ruleSchema>;
export type AutoRuleGroup = z.output<typeof groupSchema>;

/** The rules that count in a level, in the order in which they are tried. `biomes` is unset if the layer has no biome field. */
export function activeRules(
  groups: readonly AutoRuleGroup[],
  optionalRules: readonly number[],
  biomes?: readonly unknown[],
): AutoRule[] {
  const counts = (group: AutoRuleGroup): boolean => {
    const { uid, active, isOptional, requiredBiomeValues: wanted } = group;
    if (!active || !biomes || wanted.length === 0)
      return (active && !isOptional) || optionalRules.includes(uid);
    const isMet = (biome: string): boolean => biomes.includes(biome);
    return group.biomeRequirementMode === 1 ? wanted.every(isMet) : wanted.some(isMet);
  };
  return groups.filter(counts).flatMap(({ rules }) => rules.filter(({ active }) => active));
}

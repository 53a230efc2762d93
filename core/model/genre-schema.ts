import { z } from 'zod';
import { DIRECTIONS } from '../base/grid/directions.ts';
import { MAX_SIDE } from '../base/grid/grid.ts';
import { MAX_NAME_LENGTH } from '../base/limits.ts';
import { designRulesSchema } from './design-rules.ts';
import { entityTypeSchema } from './entity.ts';
import { goalSchema, scoreIdSchema } from './goal-schema.ts';
import { ABILITIES, movementProfileSchema, TERRAINS } from './movement-profile.ts';

export const MAX_TILE_TYPES = 72;
export const MAX_MEASURES = 32;
export const MAX_PRESETS = 64;
export const MAX_KEY_TYPES = 4;
export const MAX_JUMP = 8;
export const MAX_COUNT = MAX_SIDE ** 2;
export const MAX_TEMPLATE_SIDE = 64;

const nameSchema = z.string().max(MAX_NAME_LENGTH);
const sentenceSchema = z.string().max(1_000);
const symbolSchema = z.string().regex(/^[!-~]$/, 'a symbol is one letter, digit or sign of ASCII');
const symbolOrNoneSchema = z.string().max(1).default('');
const symbolsSchema = z.string().max(MAX_TILE_TYPES);
export const countSchema = z
  .tuple([z.int().min(0).max(MAX_COUNT), z.int().min(0).max(MAX_COUNT)])
  .refine(([least, most]) => least <= most, 'the least count is above the most');

export const STYLES = ['terrain', 'rooms', 'arena'] as const;
export const MEASURE_KINDS = ['safety', 'area', 'exploration', 'sight'] as const;

export const tileSchema = z.object({
  symbol: symbolSchema,
  name: nameSchema,
  plural: nameSchema,
  icon: nameSchema,
  colour: z.string().regex(/^#[0-9a-f]{6}$/i, 'a colour is written as #rrggbb'),
  /** The usual number on a map. Outside it a sketch gets a warning. */
  count: countSchema,
  /** Suggestions move these tiles, but never add or remove one. */
  keepCount: z.boolean().default(false),
  /** A direction makes a one-way tile, which cannot be entered or left against it. */
  passage: z.enum(['open', 'solid', 'door', ...DIRECTIONS]).default('open'),
  /** For a door: the symbol of the tile that opens it. */
  key: symbolOrNoneSchema,
  /** Whether a map is unplayable while such a tile is out of reach. */
  mustConnect: z.boolean().default(true),
  /** In a side view: whether suggestions put it on the ground. */
  stands: z.boolean().default(false),
  /** In a side view: what it is beyond solid or open, and the ability that touching it gives. */
  terrain: z.enum(TERRAINS).optional(),
  ability: z.enum(ABILITIES).optional(),
  // The rest of the tile's entity type. `entityTypeOf` supplies whatever is left out.
  ...entityTypeSchema.pick({ id: true, role: true, size: true, sprite: true, combat: true }).partial().shape,
  fields: entityTypeSchema.shape.fields.unwrap().optional(),
});

const scoreSchema = z.object({ id: scoreIdSchema, name: nameSchema, meaning: sentenceSchema });

/** One formula over sets of tiles. It gives two scores: its value, and how evenly the references share it. */
export const measureSchema = z.object({
  kind: z.enum(MEASURE_KINDS),
  references: symbolsSchema,
  targets: symbolsSchema.default(''),
  score: scoreSchema,
  balance: scoreSchema,
  /** Searches ignore an optional measure until it is given a goal. */
  optional: z.boolean().default(false),
});

/** A named set of goals. Scores that it does not list are ignored. */
const presetSchema = z.object({
  name: nameSchema,
  meaning: sentenceSchema,
  goals: z.array(goalSchema).max(2 * MAX_MEASURES),
});

export const genreFields = z.object({
  id: nameSchema,
  name: nameSchema,
  /** The special tiles. Every genre also has floor and wall. */
  tiles: z.array(tileSchema).max(MAX_TILE_TYPES),
  /** Other symbols that files use for our tiles. */
  aliases: z.record(symbolSchema, symbolSchema).default({}),
  measures: z.array(measureSchema).max(MAX_MEASURES),
  /** The symbols of the tiles at which play begins and ends, if it has one direction. */
  start: symbolOrNoneSchema,
  goal: symbolOrNoneSchema,
  /** Above 0 the map is seen from the side, and the player jumps this many tiles up and across. */
  jump: z.int().min(0).max(MAX_JUMP).default(0),
  /** For a side view: the whole of its movement, which then decides what can be reached in place of `jump`. */
  movement: movementProfileSchema.optional(),
  /** What new layouts and added detail look like. */
  style: z.enum(STYLES).default('terrain'),
  presets: z.array(presetSchema).max(MAX_PRESETS).default([]),
  /** Those of every sketch that has none of its own. */
  rules: designRulesSchema.optional(),
  /** For a genre made from a game's files: the ids of all types that it has taken from them, deleted ones too. */
  fileTypes: z.array(entityTypeSchema.shape.id).optional(),
  /** The map that a new sketch starts from. */
  template: z.array(z.string().min(1).max(MAX_TEMPLATE_SIDE)).min(1).max(MAX_TEMPLATE_SIDE),
});

export type Genre = z.output<typeof genreFields>;
export type SpecialTile = z.output<typeof tileSchema>;
export type Measure = z.output<typeof measureSchema>;
export type ScoreInfo = z.output<typeof scoreSchema>;
export type Preset = z.output<typeof presetSchema>;
export type Style = (typeof STYLES)[number];

/** The symbols of the tiles that open a door, each once. */
export function keySymbolsOf({ tiles }: Pick<Genre, 'tiles'>): string[] {
  return tiles
    .map(({ symbol }) => symbol)
    .filter((symbol) => tiles.some((door) => door.passage === 'door' && door.key === symbol));
}

/** The first row that is of another width or holds another symbol. */
export function firstRowFault(
  rows: readonly string[],
  width: number,
  symbols: readonly string[],
): { row: number; message: string } | null {
  const escaped = symbols.map((symbol) => `\\u{${(symbol.codePointAt(0) ?? 0).toString(16)}}`);
  const foreign = new RegExp(`[^${escaped.join('')}]`, 'u');
  for (const [row, text] of rows.entries()) {
    const match = foreign.exec(text);
    if (match)
      return {
        row,
        message: `column ${match.index + 1} holds "${match[0]}", which is none of ${symbols.join(' ')}`,
      };
    if (text.length !== width)
      return { row, message: `this row has ${text.length} tiles, but the map is ${width} wide` };
  }
  return null;
}

/** Refuses only what would make maps ambiguous. The editor cannot produce any of it. */
export function refineGenre(genre: Omit<Genre, 'id'>, context: z.RefinementCtx): void {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: 'custom', path, message });
  const symbols = ['.', '#', ...genre.tiles.map(({ symbol }) => symbol)];
  const twice = symbols.findIndex((symbol, i) => symbols.indexOf(symbol) < i);
  if (twice >= 0) refuse(['tiles', twice - 2, 'symbol'], `"${symbols[twice]}" already stands for a tile`);
  const ids = genre.measures.flatMap(({ score, balance }) => [score.id, balance.id]);
  const repeated = ids.findIndex((id, i) => ids.indexOf(id) < i);
  if (repeated >= 0) refuse(['measures', repeated >> 1], `two scores have the id "${ids[repeated]}"`);
  if (keySymbolsOf(genre).length > MAX_KEY_TYPES)
    refuse(['tiles'], `a genre can have at most ${MAX_KEY_TYPES} kinds of key`);
  const stray = Object.values(genre.aliases).find((symbol) => !symbols.includes(symbol));
  if (stray) refuse(['aliases'], `"${stray}" is no tile of this genre`);
  const fault = firstRowFault(genre.template, genre.template.at(0)?.length ?? 0, symbols);
  if (fault) refuse(['template', fault.row], fault.message);
}

export const genreSchema = genreFields.superRefine(refineGenre);

import { z } from 'zod';
import known from '../../../assets/grammars/symbols.json' with { type: 'json' };
import { MAX_NAME_LENGTH } from '../../base/limits.ts';

export const CATEGORIES = ['neutral', 'fight', 'puzzle', 'reward'] as const;
export type Category = (typeof CATEGORIES)[number];

export const MAX_FORMER_NAMES = 32;
export const MAX_ITEMS = 100;
export const MAX_DESCRIPTION_LENGTH = 2000;
export const nameSchema = z.string().min(1, 'a name cannot be empty').max(MAX_NAME_LENGTH);
const itemsSchema = z.array(nameSchema).max(MAX_ITEMS).optional();
const colourSchema = z.string().regex(/^#[0-9a-f]{6}$/i, 'a colour is written as #rrggbb');

/** An item that is listed twice counts twice. */
export const itemFields = { gives: itemsSchema, needs: itemsSchema, spends: itemsSchema };
export const ITEM_FIELDS = ['gives', 'needs', 'spends'] as const;
export type ItemField = (typeof ITEM_FIELDS)[number];
export type Items = { [Field in ItemField]?: string[] };

export const symbolSchema = z.object({
  name: nameSchema,
  /** Oldest first. Kits that know it by one of these still serve it. */
  formerNames: z.array(nameSchema).max(MAX_FORMER_NAMES).optional(),
  terminal: z.boolean().default(true),
  abbreviation: z.string().max(8).optional(),
  description: z.string().max(MAX_DESCRIPTION_LENGTH).optional(),
  fill: colourSchema.optional(),
  outline: colourSchema.optional(),
  text: colourSchema.optional(),
  category: z.enum(CATEGORIES).optional(),
  ...itemFields,
});

export type MissionSymbol = z.output<typeof symbolSchema>;

/** How a symbol is drawn, with nothing left open. */
export interface SymbolStyle {
  readonly abbreviation: string;
  readonly fill: string;
  readonly outline: string;
  readonly text: string;
  readonly terminal: boolean;
}

/** Symbols that have a look and a category even where no alphabet describes them. */
export const KNOWN_SYMBOLS: ReadonlyMap<string, MissionSymbol> = new Map(
  (known as MissionSymbol[]).map((symbol) => [symbol.name, symbol]),
);

export const SYMBOL_FILLS = ['#0f766e', '#9333ea', '#b45309', '#be185d', '#4d7c0f', '#0369a1', '#4f46e5'];

/** A symbol as an alphabet describes it, with the known symbol of that name filling the gaps. */
export function symbolNamed(alphabet: readonly MissionSymbol[], name: string): MissionSymbol {
  return { name, terminal: true, ...KNOWN_SYMBOLS.get(name), ...alphabet.find((one) => one.name === name) };
}

export function categoryOf(alphabet: readonly MissionSymbol[], name: string): Category {
  return symbolNamed(alphabet, name).category ?? 'neutral';
}

function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

export function styleOf(symbol: MissionSymbol): SymbolStyle {
  const letters = [...symbol.name];
  const hash = letters.reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1009, 0);
  const fill = symbol.fill ?? SYMBOL_FILLS[hash % SYMBOL_FILLS.length];
  const [red, green, blue] = channels(fill);
  const darker = [red, green, blue].map((value) => (value >> 1).toString(16).padStart(2, '0'));
  return {
    abbreviation: symbol.abbreviation || letters.slice(0, 2).join(''),
    fill,
    outline: symbol.outline ?? `#${darker.join('')}`,
    text: symbol.text ?? (0.3 * red + 0.59 * green + 0.11 * blue > 140 ? '#16181d' : '#ffffff'),
    terminal: symbol.terminal,
  };
}

export function hasItems(source: Items): boolean {
  return ITEM_FIELDS.some((field) => source[field]?.length);
}

/** The tasks, with those that carry just their symbol's items following a change of the alphabet. */
export function followingItems<Task extends Items & { symbol: string }>(
  tasks: readonly Task[],
  before: readonly MissionSymbol[],
  after: readonly MissionSymbol[],
): Task[] {
  const listsOf = (source: Items): string => JSON.stringify(itemsOf(source));
  return tasks.map((task) => {
    if (listsOf(task) !== listsOf(symbolNamed(before, task.symbol))) return task;
    const bare = { ...task };
    for (const field of ITEM_FIELDS) delete bare[field];
    return { ...bare, ...itemsOf(symbolNamed(after, task.symbol)) };
  });
}

/** Copies of the item lists that are not empty. */
export function itemsOf(source: Items): Items {
  const items: Items = {};
  for (const field of ITEM_FIELDS) if (source[field]?.length) items[field] = [...source[field]];
  return items;
}

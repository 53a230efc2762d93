import { z } from 'zod';
import { InputError } from '../../base/errors.ts';
import { isRecord } from '../../base/is-record.ts';
import { validated } from '../../base/validate.ts';
import type { SourceFile } from '../shared/format.ts';
import { parseJson } from '../syntax/parse-json.ts';
import { groundByWords, isKnownWord } from './guess.ts';

/** From a file's symbols to ours. A value is one of our symbols, or words such as "enemy" or "solid ground". */
export type Legend = ReadonlyMap<string, string>;

/** The key that stands for every tile that the legend does not name. */
export const ALL_OTHERS = '*';

/** What a legend calls one of a file's symbols. A star itself is written twice. */
export function legendKey(symbol: string): string {
  return symbol === ALL_OTHERS ? '**' : symbol;
}

/** The value that leaves an object out. */
export const LEFT_OUT = 'skip';

/** The value for floor that carries the player over a wall in a lower layer. */
export const BRIDGE = 'bridge';

/** Whether a legend's value makes a wall in every genre. */
export function blocksTheWay(value: string): boolean {
  return value === '#' || (value.length > 1 && groundByWords(value) === '#');
}

export interface LegendPreset {
  readonly id: string;
  readonly name: string;
  readonly genre: string;
  readonly pairs: string;
  /** The other symbols of its maps, which are ours already. */
  readonly keeps: string;
}

export const LEGEND_PRESETS: readonly LegendPreset[] = [
  { id: 'minidungeons', name: 'MiniDungeons', genre: 'dungeon', pairs: 'E=X,m=E,r=T,p=T', keeps: '.#X' },
  {
    id: 'doom',
    name: 'Doom (VGLC)',
    genre: 'shooter',
    pairs:
      '-=wall,X=wall,,=.,E=enemy,W=weapon,A=ammo,H=health,B=.,K=key,<=start,T=.,:=.,L=lock,t=.,+=.,>=exit',
    keeps: '.',
  },
  {
    id: 'mario',
    name: 'Mario (VGLC)',
    genre: 'platformer',
    pairs: '-=.,X=#,S=#,?=#,Q=#,E=enemy,<=#,>=#,[=#,]=#,o=coin,B=#,b=#',
    keeps: '',
  },
];

/** Reads a preset's name, or pairs such as `E=X,m=E,*=.`. */
export function parseLegend(text: string): Legend {
  const pairs = LEGEND_PRESETS.find(({ id }) => id === text.trim().toLowerCase())?.pairs ?? text;
  const legend = new Map<string, string>();
  // A key may itself be a comma, an equals sign or a space, so the text cannot simply be split.
  const pair = /(?:\s*([^\s,=][^,=]*?|[,=])\s*|( ))=\s*(\p{L}[\p{L} ]*?|\S)\s*(?:,\s*$|,|$)/uy;
  do {
    const at = pair.lastIndex;
    const match = pair.exec(pairs);
    if (!match) {
      const presets = LEGEND_PRESETS.map(({ id }) => id).join(', ');
      throw new InputError(
        `The legend "${text}" cannot be read from character ${at + 1}. Give pairs such as E=X,*=. or a JSON file, or one of: ${presets}.`,
      );
    }
    legend.set(match[1] ?? match[2], match[3]);
  } while (pair.lastIndex < pairs.length);
  return legend;
}

const meaningSchema = z.union([z.string().min(1), z.array(z.string()).min(1)], {
  error: 'each value must be one of our symbols, such as "#", or words for a tile',
});

/** Takes `{ "E": "X" }`, and the Video Game Level Corpus's `{ "tiles": { "X": ["solid", "wall"] } }`. */
function legendFromJson(json: unknown, source: string): Legend {
  const table = isRecord(json) && isRecord(json.tiles) ? json.tiles : json;
  if (!isRecord(table))
    throw new InputError(`${source}: a legend is an object such as { "E": "X", "*": "." }.`);
  return new Map(
    Object.entries(table).map(([key, meaning]) => {
      const words = [validated(meaningSchema, meaning, `${source}: at "${key}"`)].flat().join(' ');
      if (table === json) return [key, words];
      // The corpus has words of its own, such as "element". They are no slips, and can be walked on.
      return [legendKey(key), words.length > 1 && !isKnownWord(words) ? `${words}, walkable` : words];
    }),
  );
}

export function readLegend(file: SourceFile): Legend {
  return legendFromJson(parseJson(file), file.name);
}

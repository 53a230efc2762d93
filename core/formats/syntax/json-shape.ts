import type { InputError } from '../../base/errors.ts';
import { faultAt } from '../shared/decode.ts';
import {
  MAX_JSON_PARTS,
  MAX_LISTED_NUMBERS,
  MAX_LISTED_PARTS,
  MAX_NESTING,
  overLimit,
} from '../shared/limits.ts';

/** A part of a text. `to` is just past its end. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

const [QUOTE, BACKSLASH, COMMA, OPEN, CLOSE] = [...'"\\,{}'].map((sign) => sign.charCodeAt(0));
/** Setting this bit turns square brackets into curly ones. */
const CURLY = 0x20;

/**
 * One quick pass that refuses what would cost the parser too much, and files that stop short. It gives the places of
 * the lists that `wanted` finds: a global pattern that ends with a list's opening bracket.
 */
export function checkShape(name: string, text: string, wanted?: RegExp): Span[] {
  const starts = wanted
    ? Array.from(text.matchAll(wanted), (match) => match.index + match[0].length - 1)
    : [];
  const spans: Span[] = [];
  let depth = 0;
  let parts = 0;
  let next = 0;
  let from = 0;
  let spanDepth = -1;
  // By depth: the commas, and the texts, objects and lists, in the list that is open there.
  const commas = new Int32Array(MAX_NESTING + 1);
  const members = new Int32Array(MAX_NESTING + 1);
  const tooLong = (at: number, limit: number, what: string): InputError =>
    faultAt(
      name,
      text,
      at,
      `this list has more than ${limit.toLocaleString('en')} ${what}, which is the limit`,
    );
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === COMMA) {
      if (++commas[depth] > MAX_LISTED_NUMBERS) throw tooLong(i, MAX_LISTED_NUMBERS, 'tiles');
    } else if (code === QUOTE) {
      if (++members[depth] > MAX_LISTED_PARTS) throw tooLong(i, MAX_LISTED_PARTS, 'entries');
      for (i++; i < text.length && text.charCodeAt(i) !== QUOTE; i++)
        if (text.charCodeAt(i) === BACKSLASH) i++;
    } else if ((code | CURLY) === CLOSE) {
      if (--depth !== spanDepth) continue;
      if (spanDepth >= 0) spans.push({ from, to: i + 1 });
      spanDepth = -1;
    } else if ((code | CURLY) === OPEN) {
      while (next < starts.length && starts[next] < i) next++;
      if (next < starts.length && starts[next] === i && spanDepth < 0) [from, spanDepth] = [i, depth];
      if (++members[depth] > MAX_LISTED_PARTS) throw tooLong(i, MAX_LISTED_PARTS, 'entries');
      if (++depth > MAX_NESTING)
        throw faultAt(name, text, i, `it nests deeper than the limit of ${MAX_NESTING}`);
      if (++parts > MAX_JSON_PARTS) throw overLimit(name, MAX_JSON_PARTS, 'objects and lists');
      commas[depth] = members[depth] = 0;
    }
  }
  if (depth > 0 && /^\s*[[{]/.test(text))
    throw faultAt(name, text, text.length, 'the JSON is not closed, so the file may be cut off');
  return spans;
}

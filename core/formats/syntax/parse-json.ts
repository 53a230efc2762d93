import { InputError, messageOf } from '../../base/errors.ts';
import { decodeText, faultAt } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import { checkShape, type Span } from './json-shape.ts';

const LARGE = 2 ** 20;
/** A shorter list costs less than its stand-in. */
const LONG_LIST = 200;

/** Both count only in a large file. */
export interface JsonOptions {
  /** A file in which this does not occur gives nothing, and is spared the parsing. */
  readonly telltale?: RegExp;
  /** The lists under these keys are parsed each time that they are asked for, so most never take up memory. */
  readonly deferred?: readonly string[];
}

/** The engine gives no position for a stray sign, but quotes the text round it. */
function offsetOf(message: string, text: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position !== undefined) return Number(position);
  const [, sign, cut, excerpt] =
    /^Unexpected token '(.)', (\.{3})?"(.*)"(?:\.{3})? is not/s.exec(message) ?? [];
  if (excerpt === undefined) return text.length;
  return cut ? text.indexOf(excerpt) + 10 : excerpt.indexOf(sign);
}

/** `part` is cut from the file's `text`, and `place` turns an offset in the one into an offset in the other. */
function parsePart(name: string, text: string, part: string, place: (offset: number) => number): unknown {
  try {
    return JSON.parse(part);
  } catch (error) {
    const message = messageOf(error);
    const cause = message.replace(/( in JSON)? at position .*|, (\.{3})?".* is not valid JSON$/s, '');
    throw faultAt(name, text, place(offsetOf(message, part)), `this is not valid JSON. ${cause}`);
  }
}

/** Parses all but the lists at `spans`, whose fields become getters. */
function parseAround(name: string, text: string, spans: readonly Span[]): unknown {
  const standIns = spans.map((_, k) => JSON.stringify(`\0${k}`));
  const pieces = spans.map(({ from }, k) => text.slice(spans[k - 1]?.to ?? 0, from) + standIns[k]);
  const json = parsePart(name, text, pieces.join('') + text.slice(spans.at(-1)?.to ?? 0), (offset) =>
    spans.reduce((at, { from, to }, k) => (at > from ? at + to - from - standIns[k].length : at), offset),
  );
  const addGetters = (holder: unknown): void => {
    if (typeof holder !== 'object' || holder === null) return;
    if (Array.isArray(holder)) return holder.forEach(addGetters);
    for (const [key, value] of Object.entries(holder)) {
      const span = typeof value === 'string' && value[0] === '\0' ? spans[Number(value.slice(1))] : undefined;
      if (!span) addGetters(value);
      else
        Object.defineProperty(holder, key, {
          get: () => parsePart(name, text, text.slice(span.from, span.to), (offset) => span.from + offset),
        });
    }
  };
  if (spans.length > 0) addGetters(json);
  return json;
}

export function parseJson(file: SourceFile, { telltale, deferred }: JsonOptions = {}): unknown {
  const text = decodeText(file);
  if (!/\S/.test(text)) throw new InputError(`${file.name}: line 1, column 1: the file is empty.`);
  const isLarge = text.length > LARGE;
  const wanted =
    isLarge && deferred ? new RegExp(`"(?:${deferred.join('|')})"\\s*:\\s*\\[(?=[^\\]]{8})`, 'g') : undefined;
  const spans = checkShape(file.name, text, wanted).filter(({ from, to }) => to - from > LONG_LIST);
  return isLarge && telltale?.test(text) === false ? undefined : parseAround(file.name, text, spans);
}

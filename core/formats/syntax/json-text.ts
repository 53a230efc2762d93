import type { Span } from './json-shape.ts';
import { spaceBefore, type TextEdit } from './text-edits.ts';

const [QUOTE, BACKSLASH, COMMA, OPEN, CLOSE] = [...'"\\,{}'].map((sign) => sign.charCodeAt(0));
/** Setting this bit turns square brackets into curly ones. */
const CURLY = 0x20;

function skipSpace(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 0x20) at++;
  return at;
}

function endOfValue(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++)
        if (text.charCodeAt(at) === BACKSLASH) at++;
      if (depth === 0) return at + 1;
    } else if ((code | CURLY) === OPEN) depth++;
    else if ((code | CURLY) === CLOSE) {
      if (depth === 0) return at;
      if (--depth === 0) return at + 1;
    } else if (depth === 0 && (code === COMMA || code <= 0x20)) return at;
  }
  return text.length;
}

/** A value's place in valid JSON text. Its members are found when first asked for, so most of a file is only skipped. */
export class JsonText implements Span {
  readonly from: number;
  readonly to: number;
  /** For a member of an object. */
  readonly key: string | undefined;
  /** Where the member starts, with its key. */
  readonly start: number;
  readonly #text: string;
  #members: JsonText[] | undefined;

  /** With the text alone, it is the whole value. */
  constructor(text: string, from = skipSpace(text, 0), start = from, key?: string) {
    this.#text = text;
    this.from = from;
    this.to = endOfValue(text, from);
    this.start = start;
    this.key = key;
  }

  get source(): string {
    return this.#text.slice(this.from, this.to);
  }

  get isList(): boolean {
    return this.#text[this.from] === '[';
  }

  /** The items of a list or the values of an object. Anything else has none. */
  get members(): JsonText[] {
    return (this.#members ??= this.#findMembers());
  }

  get(key: string): JsonText | undefined {
    return this.members.findLast((member) => member.key === key);
  }

  /** No edit is needed if it already has that value. */
  replace(value: unknown): TextEdit[] {
    const text = JSON.stringify(value);
    const isSame = text === JSON.stringify(JSON.parse(this.source));
    return isSame ? [] : [{ from: this.from, to: this.to, text }];
  }

  /** Gives an object these values, and adds the keys that it lacks. Call it once for each object. */
  set(values: Readonly<Record<string, unknown>>): TextEdit[] {
    const entries = Object.entries(values);
    const added = entries
      .filter(([key]) => !this.get(key))
      .map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`);
    return [
      ...entries.flatMap(([key, value]) => this.get(key)?.replace(value) ?? []),
      ...this.splice([], added),
    ];
  }

  /** Takes members out, and appends others, given as JSON text and set apart as the present ones are. */
  splice(removed: Iterable<JsonText>, added: readonly string[] = []): TextEdit[] {
    const { members } = this;
    const gone = new Set(removed);
    const last = members.at(-1);
    if (gone.size === 0 && added.length === 0) return [];
    const separator = `,${last ? spaceBefore(this.#text, last.start) : ''}`;
    const firstKept = members.findIndex((member) => !gone.has(member));
    if (!last || (firstKept < 0 && added.length === 0))
      return [{ from: this.from + 1, to: this.to - 1, text: added.join(separator) }];
    if (firstKept < 0) return [{ from: members[0].start, to: last.to, text: added.join(separator) }];
    const edits = members.flatMap((member, i): TextEdit[] => {
      if (!gone.has(member)) return [];
      const span = i < firstKept ? [member.start, members[i + 1].start] : [members[i - 1].to, member.to];
      return [{ from: span[0], to: span[1], text: '' }];
    });
    if (added.length > 0) edits.push({ from: last.to, to: last.to, text: separator + added.join(separator) });
    return edits;
  }

  #findMembers(): JsonText[] {
    const text = this.#text;
    const members: JsonText[] = [];
    if ((text.charCodeAt(this.from) | CURLY) !== OPEN) return members;
    for (let start = skipSpace(text, this.from + 1); start < this.to - 1;) {
      const keyEnd = this.isList ? start : endOfValue(text, start);
      const member = this.isList
        ? new JsonText(text, start)
        : new JsonText(
            text,
            skipSpace(text, text.indexOf(':', keyEnd) + 1),
            start,
            String(JSON.parse(text.slice(start, keyEnd))),
          );
      members.push(member);
      start = skipSpace(text, skipSpace(text, member.to) + 1);
    }
    return members;
  }
}

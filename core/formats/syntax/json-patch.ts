import { isRecord } from '../../base/is-record.ts';
import type { JsonText } from './json-text.ts';
import { spaceBefore, type TextEdit } from './text-edits.ts';

/** As LDtk writes them. */
const NUMBERS_ON_A_LINE = 35;
const LONGEST_LINE = 160;

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'number');

/** Rewrites parts of a JSON text. What is the same keeps its text, and what is new is laid out like the rest. */
export class JsonPatcher {
  readonly #text: string;
  /** Empty in a file that is all on one line. */
  readonly #lineEnd: string;
  readonly #indent: string;

  constructor(text: string) {
    const [, lineEnd = '', indent = ''] = /^\s*[[{][ \t]*(\r?\n)([ \t]*)/.exec(text) ?? [];
    this.#text = text;
    this.#lineEnd = lineEnd;
    this.#indent = indent;
  }

  /**
   * `before` is what `node` parses to, and `after` shares with it every object that has not changed. Items of a list are
   * also known again by `idKey`.
   */
  edits(node: JsonText, before: unknown, after: unknown, idKey = 'iid'): TextEdit[] {
    const text = this.#patched(node, before, after, idKey);
    return text === node.source ? [] : [{ from: node.from, to: node.to, text }];
  }

  /** Adds items at the end of a list. */
  append(list: JsonText, items: readonly unknown[]): TextEdit[] {
    const last = list.members.at(-1);
    if (!last) return this.edits(list, [], items);
    return list.splice(
      [],
      items.map((item) => this.printed(item, this.#marginAt(last.start))),
    );
  }

  printed(value: unknown, margin = ''): string {
    if (this.#lineEnd === '' || typeof value !== 'object' || value === null) return JSON.stringify(value);
    const inner = margin + this.#indent;
    const block = (open: string, lines: string[], close: string): string =>
      `${open}${lines.map((line) => this.#lineEnd + inner + line).join(',')}${this.#lineEnd}${margin}${close}`;
    if (isNumbers(value)) {
      if (value.length <= NUMBERS_ON_A_LINE) return JSON.stringify(value);
      const rows = Array.from({ length: Math.ceil(value.length / NUMBERS_ON_A_LINE) }, (_, row) =>
        value.slice(row * NUMBERS_ON_A_LINE, (row + 1) * NUMBERS_ON_A_LINE).join(','),
      );
      return block('[', rows, ']');
    }
    const isList = Array.isArray(value);
    const parts = isList
      ? value.map((item) => this.printed(item, inner))
      : Object.entries(value).flatMap(([key, item]) =>
          item === undefined ? [] : `${JSON.stringify(key)}: ${this.printed(item, inner)}`,
        );
    const isShort =
      parts.reduce((sum, part) => sum + part.length, 0) <= LONGEST_LINE &&
      !parts.some((part) => part.includes('\n'));
    if (parts.length === 0) return '{}';
    if (isList)
      return isShort && (parts.length === 1 || !isRecord(value[0]))
        ? `[${parts.join(', ')}]`
        : block('[', parts, ']');
    return isShort ? `{ ${parts.join(', ')} }` : block('{', parts, '}');
  }

  #marginAt(offset: number): string {
    if (this.#lineEnd === '') return '';
    const start = this.#text.lastIndexOf('\n', offset) + 1;
    return /^[ \t]*/.exec(this.#text.slice(start, offset))?.[0] ?? '';
  }

  #patched(node: JsonText, before: unknown, after: unknown, idKey: string): string {
    if (before === after) return node.source;
    if (isNumbers(before) && isNumbers(after)) {
      if (before.length !== after.length) return this.printed(after, this.#marginAt(node.start));
      let position = -1;
      return node.source.replace(/[^\s,[\]]+/g, (old) =>
        before[++position] === after[position] ? old : String(after[position]),
      );
    }
    if (Array.isArray(before) && Array.isArray(after) && before.length > 0 && after.length > 0)
      return this.#list(node, before, after, idKey);
    if (!isRecord(before) || !isRecord(after) || Object.keys(before).length === 0)
      return this.printed(after, this.#marginAt(node.start));
    let text = '';
    let at = node.from;
    for (const member of node.members) {
      const key = member.key ?? '';
      text +=
        this.#text.slice(at, member.from) +
        (key in after ? this.#patched(member, before[key], after[key], idKey) : member.source);
      at = member.to;
    }
    const { start } = node.members[node.members.length - 1];
    for (const key of Object.keys(after).filter(
      (one) => !Object.hasOwn(before, one) && after[one] !== undefined,
    ))
      text += `,${spaceBefore(this.#text, start)}${JSON.stringify(key)}:${this.#lineEnd && ' '}${this.printed(after[key], this.#marginAt(start))}`;
    return text + this.#text.slice(at, node.to);
  }

  #list(node: JsonText, before: readonly unknown[], after: readonly unknown[], idKey: string): string {
    const { members } = node;
    const idOf = (item: unknown): unknown =>
      isRecord(item) && typeof item[idKey] === 'string' ? item[idKey] : item;
    const positions = new Map(before.map((item, position) => [idOf(item), position]));
    const last = members[members.length - 1];
    const usualSpace = spaceBefore(this.#text, last.start);
    const margin = this.#marginAt(last.start);
    const items = after.map((item, k) => {
      const isInPlace = before.length === after.length && (item === before[k] || !positions.has(idOf(item)));
      const position = isInPlace ? k : positions.get(idOf(item));
      if (position === undefined) return (k > 0 ? usualSpace : '') + this.printed(item, margin);
      const space = position > 0 ? spaceBefore(this.#text, members[position].start) : usualSpace;
      return (k > 0 ? space : '') + this.#patched(members[position], before[position], item, idKey);
    });
    return (
      this.#text.slice(node.from, members[0].start) + items.join(',') + this.#text.slice(last.to, node.to)
    );
  }
}

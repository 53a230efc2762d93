import type { InputError } from '../../base/errors.ts';
import { faultAt, quoted } from '../shared/decode.ts';

export interface Token {
  /** `id` for any kind of name or string. Otherwise the keyword or sign itself, or `end`. */
  readonly type: string;
  /** Of an id: without its quotes, and with its escapes still in it. */
  readonly text: string;
  readonly offset: number;
}

const KEYWORDS = new Set(['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge']);
const SIGN = /->|--|[{}[\];,=:+]/y;
/** A no-break space, as web pages give, ends a word too. */
const WORD = /[\w\xa1-\uffff.]+|-[\d.]+/y;
const GAP = /\s+|(?:\/\/|#)[^\r\n]*/y;
const MAX_TOKENS = 1_000_000;

/** Hands out the tokens of a DOT file one at a time. */
export class Tokens {
  next: Token;
  readonly #source: string;
  readonly #text: string;
  #at = 0;
  #count = 0;

  constructor(source: string, text: string) {
    this.#source = source;
    this.#text = text;
    this.next = this.#scan();
  }

  /** Takes the next token if it is of one of these types. */
  take(...types: string[]): Token | undefined {
    const token = this.next;
    if (!types.includes(token.type)) return undefined;
    if (++this.#count > MAX_TOKENS)
      throw this.fault(`it has more words and signs than the limit of ${MAX_TOKENS}`);
    this.next = this.#scan();
    return token;
  }

  expect(what: string, ...types: string[]): Token {
    const token = this.take(...types);
    if (token) return token;
    if (this.next.type === 'end') throw this.fault(`the file is cut off where ${what} should follow`);
    throw this.fault(`${what} should stand here, not ${quoted(this.next.text)}`);
  }

  fault(cause: string, offset = this.next.offset): InputError {
    return faultAt(this.#source, this.#text, offset, cause);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }

  #scan(): Token {
    const text = this.#text;
    while (this.#match(GAP) ?? this.#comment());
    const offset = this.#at;
    if (offset >= text.length) return { type: 'end', text: '', offset: text.length };
    if (text[offset] === '"') return { type: 'id', text: this.#string(), offset };
    if (text[offset] === '<') return { type: 'id', text: this.#html(), offset };
    const sign = this.#match(SIGN);
    if (sign) return { type: sign, text: sign, offset };
    const word = this.#match(WORD);
    if (!word) throw this.fault(`${quoted(text[offset])} has no meaning in DOT`, offset);
    return { type: KEYWORDS.has(word.toLowerCase()) ? word.toLowerCase() : 'id', text: word, offset };
  }

  #comment(): boolean {
    if (!this.#text.startsWith('/*', this.#at)) return false;
    const end = this.#text.indexOf('*/', this.#at + 2);
    if (end < 0) throw this.fault('the file is cut off in the comment that starts here', this.#at);
    this.#at = end + 2;
    return true;
  }

  #string(): string {
    const text = this.#text;
    const start = this.#at;
    for (let at = start + 1; at < text.length; at += text[at] === '\\' ? 2 : 1)
      if (text[at] === '"') {
        this.#at = at + 1;
        return text.slice(start + 1, at);
      }
    throw this.fault('the file is cut off in the string that starts here', start);
  }

  /** Only the words of an HTML label are kept. */
  #html(): string {
    const text = this.#text;
    const start = this.#at;
    for (let at = start, depth = 0; at < text.length; at++) {
      depth += Number(text[at] === '<') - Number(text[at] === '>');
      if (depth > 0) continue;
      this.#at = at + 1;
      return text
        .slice(start + 1, at)
        .replace(/<[^<>]*>/g, ' ')
        .trim();
    }
    throw this.fault('the file is cut off in the HTML label that starts here', start);
  }
}

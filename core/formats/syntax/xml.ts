import type { InputError } from '../../base/errors.ts';
import { decodeText, faultAt, quoted } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import { MAX_ESCAPED_TEXT, MAX_NESTING, MAX_XML_ELEMENTS } from '../shared/limits.ts';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  text: string;
  /** Offsets in the file's text: of the opening bracket, past the start tag, of the end tag, and past that. */
  readonly from: number;
  readonly contentFrom: number;
  contentTo: number;
  to: number;
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const SKIPPED = [
  ['<!--', '-->'],
  ['<?', '?>'],
] as const;

/** Only XML's own five entities and character numbers are known. Any other stays as it is written. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|(\w{2,4}));/gi, (whole, number?: string, name = '') => {
    if (number === undefined) return ENTITIES.get(name) ?? whole;
    return Number(`0${number}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${number}`)) : whole;
  });
}

/**
 * Reads XML into a tree, and skips any DTD. An element for which `keepsRaw` holds gets its content as `text`,
 * unparsed: a layer can hold millions of tiles, which must not each become an object.
 */
export function parseXml(file: SourceFile, keepsRaw: (tag: string, content: string) => boolean): XmlElement {
  const text = decodeText(file);
  const top: XmlElement = {
    tag: '',
    attributes: {},
    children: [],
    text: '',
    from: 0,
    contentFrom: 0,
    contentTo: 0,
    to: 0,
  };
  const open = [top];
  const tagName = /<(\/?)([^\s<>/="']+)/y;
  const attribute = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const tagEnd = /\s*(\/?)>/y;
  let at = 0;
  let elements = 0;
  let escaped = 0;

  const fault = (cause: string): InputError => faultAt(file.name, text, at, cause);
  const cutOff = (tag = open[open.length - 1].tag): InputError =>
    faultAt(
      file.name,
      text,
      text.length,
      `the file is cut off inside ${tag ? `<${tag.slice(0, 40)}>` : 'a tag'}`,
    );
  const find = (end: string): number => {
    const found = text.indexOf(end, at);
    if (found < 0) throw cutOff();
    return found;
  };
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };

  const plain = (piece: string): string => {
    if (piece.includes('&') && (escaped += piece.length) > MAX_ESCAPED_TEXT)
      throw fault(`it has more text with escapes than the limit of ${MAX_ESCAPED_TEXT} characters`);
    return unescapeXml(piece);
  };

  const readTag = (parent: XmlElement): void => {
    const from = at;
    const opening = take(tagName);
    const closing = opening?.[1];
    const tag = opening?.[2];
    const attributes: Record<string, string> = {};
    for (let match, count = 0; count++ < MAX_NESTING && (match = take(attribute));)
      attributes[match[1]] = plain(match[2] ?? match[3]);
    const end = tag === undefined ? null : take(tagEnd);
    if (tag === undefined || !end)
      throw text.includes('>', at) ? fault('this is not a well-formed XML tag') : cutOff(tag);
    if (closing) {
      if (tag !== parent.tag) throw fault(`${quoted(tag)} is closed, but ${quoted(parent.tag)} is open`);
      parent.contentTo = from;
      parent.to = at;
      return void open.pop();
    }
    if (++elements > MAX_XML_ELEMENTS)
      throw fault(`it has more elements than the limit of ${MAX_XML_ELEMENTS}`);
    const element: XmlElement = {
      tag,
      attributes,
      children: [],
      text: '',
      from,
      contentFrom: at,
      contentTo: at,
      to: at,
    };
    parent.children.push(element);
    if (end[1]) return;
    if (open.push(element) > MAX_NESTING) throw fault(`it nests deeper than the limit of ${MAX_NESTING}`);
    if (keepsRaw(tag, text.slice(at, at + 200))) element.text = text.slice(at, (at = find(`</${tag}`)));
  };

  if (!/\S/.test(text)) throw fault('the file is empty');
  if (!/^\s*</.test(text)) throw fault('this is not XML');
  for (let next; (next = text.indexOf('<', at)) >= 0;) {
    const parent = open[open.length - 1];
    if (parent.children.length === 0) parent.text += plain(text.slice(at, next));
    at = next;
    if (text[at + 1] !== '!' && text[at + 1] !== '?') {
      readTag(parent);
      continue;
    }
    const skipped = SKIPPED.find(([start]) => text.startsWith(start, at));
    if (skipped) at = find(skipped[1]) + skipped[1].length;
    else if (text.startsWith('<![CDATA[', at)) parent.text += text.slice(at + 9, (at = find(']]>') + 3) - 3);
    else skipDeclaration();
  }
  if (open.length > 1 || top.children.length === 0) throw cutOff();
  return top.children[0];

  /** Skips to the end of `<!DOCTYPE …>` or `<!ENTITY …>`, or to the `[` after which more of them follow. */
  function skipDeclaration(): void {
    for (at += 2; text[at] !== '>' && text[at] !== '['; at++) {
      if (at >= text.length) throw cutOff();
      if (text[at] === '"' || text[at] === "'") at = find(text[at++]);
    }
  }
}

import { escapeXml } from '../../base/escape-xml.ts';
import { spaceBefore, type TextEdit } from './text-edits.ts';
import type { XmlElement } from './xml.ts';

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

function attributeText(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(String(value))}"`))
    .join('');
}

/** An element as lines, each indented by `step` from its parent's. */
export function elementLines(
  tag: string,
  attributes: Attributes,
  children: readonly string[] = [],
  step = ' ',
): string[] {
  if (children.length === 0) return [`<${tag}${attributeText(attributes)}/>`];
  return [`<${tag}${attributeText(attributes)}>`, ...children.map((line) => step + line), `</${tag}>`];
}

/** Collects changes to the elements of a text that `parseXml` read, and leaves all the rest as it is. */
export class XmlEditor {
  readonly edits: TextEdit[] = [];
  /** By how much the file indents a child. */
  readonly step: string;
  readonly text: string;

  constructor(text: string, root: XmlElement) {
    this.text = text;
    this.step = spaceBefore(text, root.children.at(0)?.from ?? 0).replace(/^[^]*[\r\n]/, '');
  }

  set(element: XmlElement, attributes: Attributes): void {
    const start = this.text.slice(element.from, element.contentFrom);
    const present = [...start.matchAll(/\s+([^\s<>/="']+)\s*=\s*("[^"]*"|'[^']*')/g)];
    const endOf = (match?: RegExpExecArray): number =>
      element.from + (match ? match.index + match[0].length : element.tag.length + 1);
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined || element.attributes[name] === String(value)) continue;
      const match = present.findLast(([, own]) => own === name);
      const to = endOf(match ?? present.at(-1));
      if (!match) this.edits.push({ from: to, to, text: attributeText({ [name]: value }) });
      else
        this.edits.push({
          from: to - match[2].length + 1,
          to: to - 1,
          text: escapeXml(String(value)).replaceAll("'", '&apos;'),
        });
    }
  }

  /** Takes an element out, with its line. */
  remove({ from, to }: XmlElement): void {
    this.edits.push({ from: from - spaceBefore(this.text, from).length, to, text: '' });
  }

  /** Replaces what an element holds, but keeps the white space round it. */
  fill({ contentFrom, contentTo }: XmlElement, text: string): void {
    const content = this.text.slice(contentFrom, contentTo);
    const from = contentTo - content.trimStart().length;
    this.edits.push({ from, to: from + content.trim().length, text });
  }

  /** Adds lines after the last child, or before the first. Call it once for each element. */
  add(parent: XmlElement, lines: readonly string[], place: 'last' | 'first' = 'last'): void {
    if (lines.length === 0) return;
    const outer = spaceBefore(this.text, parent.from).replace(/^[^]*?(?=\r?\n[^\n]*$)/, '');
    const sibling = parent.children.at(-1);
    const inner = sibling
      ? spaceBefore(this.text, sibling.from).replace(/^[^]*?(?=\r?\n[^\n]*$)/, '')
      : outer + this.step;
    const text = lines.map((line) => inner + line).join('');
    const at = sibling && place === 'last' ? sibling.to : parent.contentFrom;
    if (parent.to > parent.contentFrom) this.edits.push({ from: at, to: at, text });
    else this.edits.push({ from: parent.to - 2, to: parent.to, text: `>${text}${outer}</${parent.tag}>` });
  }
}

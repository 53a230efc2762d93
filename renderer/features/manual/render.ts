import MarkdownIt, { type Token } from 'markdown-it';

export const titleOf = (text: string): string | undefined => /^# (.+)$/m.exec(text)?.[1].replaceAll('`', '');

/** As GitHub names headings, so that the manual's links work in both places. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** Where an address on `page` leads, by its path in the manual. Nothing if it leads out of it. */
function targetOf(page: string, address: string): { path: string; anchor: string } | undefined {
  const root = 'manual://app/docs/';
  const url = URL.parse(address, root + page);
  if (!url?.href.startsWith(root)) return undefined;
  return { path: decodeURI(url.pathname.slice('/docs/'.length)), anchor: decodeURI(url.hash.slice(1)) };
}

/** Turns the manual's pages into HTML that loads nothing but the manual's own pictures. */
export class ManualRenderer {
  // Raw HTML in a page stays text.
  readonly #markdown = new MarkdownIt({ html: false });
  readonly #texts: ReadonlyMap<string, string>;
  readonly #pictures: ReadonlyMap<string, string>;

  /** Each page's Markdown and each picture's address, by path. */
  constructor(texts: ReadonlyMap<string, string>, pictures: ReadonlyMap<string, string>) {
    this.#texts = texts;
    this.#pictures = pictures;
  }

  /** A link within the manual has `data-page` and `data-anchor`. Any other is left as plain text. */
  html(page: string): string {
    const tokens = this.#tokens(page);
    for (const [position, token] of tokens.entries()) {
      if (token.type === 'heading_open')
        token.attrSet('data-heading', anchorOf(tokens[position + 1].content));
      // Long lines scroll, which the keyboard must be able to do.
      if (token.type === 'table_open') token.attrSet('tabindex', '0');
      for (const child of token.children ?? []) this.#redirect(page, child);
    }
    return this.#markdown.renderer.render(tokens, this.#markdown.options, {});
  }

  pagesLinkedFrom(page: string): string[] {
    return this.#tokens(page)
      .flatMap(({ children }) => children ?? [])
      .flatMap((token) =>
        token.type === 'link_open' ? (targetOf(page, String(token.attrGet('href')))?.path ?? []) : [],
      )
      .filter((path) => this.#texts.has(path));
  }

  #tokens(page: string): Token[] {
    return this.#markdown.parse(this.#texts.get(page) ?? '', {});
  }

  #redirect(page: string, token: Token): void {
    if (token.type === 'image') {
      const path = targetOf(page, String(token.attrGet('src')))?.path;
      token.attrSet('src', this.#pictures.get(path ?? '') ?? '');
    } else if (token.type === 'link_open') {
      const address = String(token.attrGet('href'));
      const target = targetOf(page, address);
      token.attrs =
        target && this.#texts.has(target.path)
          ? [
              ['href', '#'],
              ['data-page', target.path],
              ['data-anchor', target.anchor],
            ]
          : [['title', address]];
    }
  }
}

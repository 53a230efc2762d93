import { ManualRenderer, titleOf } from './render.ts';

const FOLDER = '../../../docs/';
export const FIRST_PAGE = 'workbench.md';

function byPath(files: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(files).map(([path, content]) => [path.slice(FOLDER.length), content]));
}

/** The manual is built into the window, so it needs no network. */
const texts = byPath(
  import.meta.glob<string>('../../../docs/**/*.md', { eager: true, query: '?raw', import: 'default' }),
);
const pictures = byPath(
  import.meta.glob<string>('../../../docs/**/*.{jpg,png,svg,webp}', {
    eager: true,
    query: '?url',
    import: 'default',
  }),
);

export const manual = new ManualRenderer(texts, pictures);

export interface ManualPage {
  readonly path: string;
  readonly title: string;
  /** In lower case, for searching. */
  readonly words: string;
}

/** In the order in which the first page links to them. The rest follow by path. */
export const pages: readonly ManualPage[] = [
  ...new Set([FIRST_PAGE, ...manual.pagesLinkedFrom(FIRST_PAGE), ...texts.keys()]),
].map((path) => {
  const text = texts.get(path) ?? '';
  return { path, title: titleOf(text) ?? path, words: text.toLowerCase() };
});

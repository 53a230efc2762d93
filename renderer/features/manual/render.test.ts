import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ManualRenderer } from './render.ts';

test('links and pictures are found from their own page, and nothing leads out of the manual', () => {
  const text =
    '# Why, *oh* why?\n[a](../b.md#keys) [c](https://example.test) ![d](../pictures/d.jpg) <script>';
  const texts = new Map([
    ['methods/a.md', text],
    ['b.md', ''],
  ]);
  const html = new ManualRenderer(texts, new Map([['pictures/d.jpg', 'assets/d-1.jpg']])).html(
    'methods/a.md',
  );
  expect(html).toBe(
    '<h1 data-heading="why-oh-why">Why, <em>oh</em> why?</h1>\n' +
      '<p><a href="#" data-page="b.md" data-anchor="keys">a</a> <a title="https://example.test">c</a> ' +
      '<img src="assets/d-1.jpg" alt="d"> &lt;script&gt;</p>\n',
  );
});

test('every link and picture within the manual leads somewhere, and its first page links to all others', () => {
  const cwd = join(import.meta.dirname, '../../../docs');
  const paths = (pattern: string) => globSync(pattern, { cwd }).map((path) => path.replaceAll('\\', '/'));
  const texts = new Map(paths('**/*.md').map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
  const manual = new ManualRenderer(
    texts,
    new Map(paths('**/*.{jpg,png,svg,webp}').map((path) => [path, path])),
  );
  const pages = new Map([...texts.keys()].map((path) => [path, manual.html(path)]));
  const broken = [...pages].flatMap(([path, html]) =>
    [
      ...html.matchAll(/<img src=""[^>]*>|<a title="(?!https?:|[./]*README)[^"]*\.md(#[^"]*)?">/g),
      ...[...html.matchAll(/data-page="(.*?)" data-anchor="([^"]+)"/g)].filter(
        ([, page, anchor]) => !pages.get(page)?.includes(`data-heading="${anchor}"`),
      ),
    ].map(([found]) => `${path}: ${found}`),
  );
  expect(pages.size).toBeGreaterThan(10);
  expect(broken).toEqual([]);
  expect(new Set(['workbench.md', ...manual.pagesLinkedFrom('workbench.md')])).toEqual(new Set(texts.keys()));
});

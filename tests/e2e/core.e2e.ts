import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { ROOT } from '../support/cli.ts';
import { SCRIPTING_EXAMPLE } from '../support/manual.ts';

test("the manual's example runs in a browser, off the page's thread", async ({ page }) => {
  const body = `<script type="importmap">{ "imports": { "levelwright/core": "/index.js" } }</script>
    <script type="module">${SCRIPTING_EXAMPLE}</script>`;
  await page.route('http://game.test/**', (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/' ? { body, contentType: 'text/html' } : { path: join(ROOT, 'out/core', pathname) },
    );
  });
  const printed: string[] = [];
  page.on('console', (message) => printed.push(message.text()));
  page.on('pageerror', (error) => printed.push(error.message));
  const worker = page.waitForEvent('worker');
  await page.goto('http://game.test/');
  await worker;
  await expect.poll(() => printed.join('\n')).toMatch(/^Playable: true\n([.#BR]{8}\n?){4}/);
});

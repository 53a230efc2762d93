import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';

const LAUNCHER = join(import.meta.dirname, '../cli/levelwright.js');
const CANVAS_DRAWN = `(async () => {
  while (!document.querySelector('[role=application] canvas')) {
    if (performance.now() > 60_000) throw new Error('No canvas was drawn within a minute.');
    await new Promise(requestAnimationFrame);
  }
  await new Promise(requestAnimationFrame);
})()`;

/** Serves a library, and gives `work` the page once it has drawn a frame with a canvas in it, and the time that took. */
export async function inWindow<Result>(
  browser: Browser,
  library: string,
  work: (page: Page, startUpMs: number) => Result | Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const started = performance.now();
  const host = spawn(process.execPath, [LAUNCHER, 'serve', '--json', '--library', library], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const { url } = JSON.parse(String((await once(host.stdout, 'data'))[0])) as { url: string };
    await page.goto(url, { waitUntil: 'commit' });
    await page.evaluate(CANVAS_DRAWN);
    return await work(page, performance.now() - started);
  } finally {
    await page.close();
    host.kill();
    await once(host, 'exit');
  }
}

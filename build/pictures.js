// Takes the manual's screenshots from the built product, on a new starter project.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { systemChromium } from './browser.js';
import { ROOT } from './set-up.js';

const PICTURES = {
  'own-map': 'Old keep',
  sketch: 'River duel',
  dungeon: 'The long descent',
  grammar: 'Locks and secrets',
  mission: 'Evolved quest',
  kit: 'Stone keep',
  level: 'Keep, seed 7',
  'flat-level': 'Flat keep',
  stage: 'Meadow 1',
};
/** Long enough for background work to start, and for a 3D view to draw. */
const SETTLE_MS = 1_500;

/** With names as arguments, only those pictures are taken. */
const isWanted = (/** @type {string} */ picture) =>
  process.argv.length === 2 || process.argv.includes(picture);

const library = mkdtempSync(join(tmpdir(), 'levelwright-pictures-'));
const host = spawn(
  process.execPath,
  [join(ROOT, 'cli/levelwright.js'), 'serve', '--json', '--library', library],
  { stdio: ['ignore', 'pipe', 'inherit'] },
);
const address = once(host.stdout, 'data');
const browser = await chromium.launch({
  executablePath: systemChromium(),
  args: ['--enable-unsafe-swiftshader'],
});
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, colorScheme: 'dark' });
  await page.goto(JSON.parse(String((await address)[0])).url);
  await page.getByRole('button', { name: /^Look around/ }).click();
  await page.getByRole('button', { name: 'Skip' }).click();
  for (const [picture, name] of Object.entries(PICTURES).filter(([picture]) => isWanted(picture))) {
    await page.getByRole('navigation').getByRole('button', { name, exact: true }).click();
    await page.waitForTimeout(SETTLE_MS);
    await page.locator('[aria-label=Results][aria-busy=false]').waitFor();
    if (picture === 'sketch') {
      await page.getByRole('button', { name: 'Safe areas' }).click();
      await page.locator('button.card').first().hover();
    }
    await page.waitForTimeout(SETTLE_MS);
    await page.screenshot({ path: join(ROOT, `docs/pictures/${picture}.jpg`), quality: 85 });
  }
} finally {
  await browser.close();
  host.kill();
  await once(host, 'exit');
  rmSync(library, { recursive: true });
}

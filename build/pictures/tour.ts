import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Locator, Page } from '@playwright/test';
import { ROOT } from '../set-up.js';

/** Long enough for background work to start, and for a 3D view to draw. */
const SETTLE_MS = 1_500;
const PATIENCE_MS = 90_000;
const WINDOW = { width: 1280, height: 800 };
const JPEG_QUALITY = 72;

export async function boxOf(
  locator: Locator,
): Promise<{ x: number; y: number; width: number; height: number }> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator.toString()} is not shown.`);
  return box;
}

/** What a newcomer does in the window, by the names that the manual uses. */
export class Tour {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  button(name: string | RegExp, within: Page | Locator = this.page): Locator {
    return within.getByRole('button', { name, exact: true }).first();
  }

  async settle(): Promise<void> {
    await this.page.waitForTimeout(SETTLE_MS);
    await this.page.getByRole('region', { name: 'Inspector' }).waitFor();
    await this.page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  }

  async open(name: string): Promise<void> {
    await this.button(name, this.page.getByRole('navigation')).click();
    await this.settle();
  }

  /** Through the New dialog. A text is picked from a list, and a number is typed. */
  async create(name: string, kind: string, fields: Record<string, string | number> = {}): Promise<void> {
    await this.button('New').click();
    const dialog = this.page.getByRole('dialog');
    await this.button(kind, dialog.getByRole('group', { name: 'Kind of document' })).click();
    for (const [field, value] of Object.entries(fields))
      if (typeof value === 'number')
        await dialog.getByRole('spinbutton', { name: field }).fill(String(value));
      else await dialog.getByRole('combobox', { name: field }).selectOption({ label: value });
    await dialog.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.button('Create').click();
    await dialog.waitFor({ state: 'hidden' });
    await this.settle();
  }

  /** Across the tiles of a sketch. */
  async drag(...tiles: [x: number, y: number][]): Promise<void> {
    const canvas = this.page.getByRole('application', { name: 'Map', exact: true });
    const box = await boxOf(canvas);
    const [left, top, scale] = String(await canvas.getAttribute('data-view'))
      .split(' ')
      .map(Number);
    for (const [step, [x, y]] of tiles.entries()) {
      await this.page.mouse.move(box.x + left + (x + 0.5) * scale, box.y + top + (y + 0.5) * scale);
      if (step === 0) await this.page.mouse.down();
    }
    await this.page.mouse.up();
    await this.settle();
  }

  /** Agrees to what the open dialog would write. */
  async write(): Promise<void> {
    await this.button('Write').click();
    await this.page.getByRole('dialog').waitFor({ state: 'hidden' });
  }

  async download(format: RegExp): Promise<void> {
    await this.button('Export').click();
    const dialog = this.page.getByRole('dialog');
    await dialog.getByRole('radio', { name: format }).check();
    await Promise.all([this.page.waitForEvent('download'), this.button('Export', dialog).click()]);
  }

  async picture(name: string): Promise<void> {
    await this.page.waitForTimeout(SETTLE_MS);
    await this.page.screenshot({ path: join(ROOT, `docs/pictures/${name}.jpg`), quality: JPEG_QUALITY });
  }
}

/** Runs `walk` in the built product, on a new starter project. */
export async function takeTour(browser: Browser, walk: (tour: Tour) => Promise<void>): Promise<void> {
  const library = mkdtempSync(join(tmpdir(), 'levelwright-pictures-'));
  const host = spawn(
    process.execPath,
    [join(ROOT, 'cli/levelwright.js'), 'serve', '--json', '--library', library],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  );
  const address = once(host.stdout, 'data');
  const page = await browser.newPage({ viewport: WINDOW, colorScheme: 'dark' });
  page.setDefaultTimeout(PATIENCE_MS);
  try {
    const { url } = JSON.parse(String((await address)[0])) as { url: string };
    await page.goto(url);
    const tour = new Tour(page);
    await tour.button(/^Look around/).click();
    await tour.button('Skip').click();
    await walk(tour);
  } finally {
    await page.close();
    host.kill();
    await once(host, 'exit');
    rmSync(library, { recursive: true });
  }
}

import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import {
  _electron,
  test as base,
  expect,
  type ElectronApplication,
  type Locator,
  type Page,
} from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { electronBinary, hasDisplay } from '../../cli/window/electron.ts';
import { LAUNCHER, ROOT, scratchFolder } from './cli.ts';

const OWN_ADDRESS = /^(levelwright:|data:|blob:|http:\/\/127\.0\.0\.1:)/;

function usableElectron() {
  const binary = hasDisplay() ? electronBinary() : null;
  if (!binary && process.env.LEVELWRIGHT_REQUIRE_ELECTRON)
    throw new Error("Electron's binary or a display is missing.");
  return binary;
}

type Spot = [x: number, y: number];

/** A canvas, addressed in its own units. */
export class CanvasDriver {
  readonly element: Locator;
  readonly #offset: number;

  constructor(element: Locator, offset: number) {
    this.element = element;
    this.#offset = offset;
  }

  async pixel([x, y]: Spot): Promise<Spot> {
    const box = (await this.element.boundingBox())!;
    const [left, top, scale] = (await this.element.getAttribute('data-view'))!.split(' ').map(Number);
    return [box.x + left + (x + this.#offset) * scale, box.y + top + (y + this.#offset) * scale];
  }

  async hover(spot: Spot) {
    await this.element.page().mouse.move(...(await this.pixel(spot)));
  }

  /** Presses at the first spot, and jumps through the others with one pointer event each. */
  async drag(spots: Spot[], { button = 'left' as 'left' | 'right' | 'middle', release = true } = {}) {
    const { mouse } = this.element.page();
    const pixels = await Promise.all(spots.map((spot) => this.pixel(spot)));
    await mouse.move(...pixels[0]);
    await mouse.down({ button });
    for (const pixel of pixels.slice(1)) await mouse.move(...pixel);
    if (release) await mouse.up({ button });
  }

  click(spot: Spot) {
    return this.drag([spot]);
  }
}

/** The built product on a library of its own: in Electron where its binary exists, otherwise served to Chromium. */
export class Workbench {
  readonly folder = scratchFolder();
  readonly library = this.folder.file('library');
  /** Uncaught errors, and requests to anywhere but the host. */
  readonly faults: string[] = [];
  /** Named on the command line at the next start. */
  files: string[] = [];
  page: Page;
  readonly #binary: string | null;
  #host?: ChildProcess;
  #electron?: ElectronApplication;

  constructor(page: Page, { electron = usableElectron() } = {}) {
    this.#binary = electron;
    this.page = page;
    mkdirSync(this.library);
    // The tests start on River duel, a small plain sketch.
    const preferences = {
      tourSeen: true,
      [`document:${this.library}/Starter project.levelwright`]: 'starter-river-duel',
    };
    writeFileSync(`${this.library}/settings.json`, JSON.stringify({ preferences }));
    this.#watch();
  }

  async start(env: Record<string, string> = {}) {
    const environment = {
      ...process.env,
      LEVELWRIGHT_LIBRARY: this.library,
      LEVELWRIGHT_THREADS: '1',
      ...env,
    };
    if (this.#binary) {
      this.#electron = await _electron.launch({
        executablePath: this.#binary,
        args: [ROOT, ...this.files, `--user-data-dir=${this.folder.file('profile')}`],
        env: environment,
      });
      this.#host = this.#electron.process();
      this.page = await this.#electron.firstWindow();
      this.#watch();
    } else {
      await this.page.goto('about:blank');
      this.#host = spawn(process.execPath, [LAUNCHER, 'serve', '--json', ...this.files], {
        env: environment,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const [line] = await Promise.race([once(this.#host.stdout!, 'data'), once(this.#host.stdout!, 'end')]);
      expect(line, 'The host prints its address').toBeDefined();
      await this.page.goto(JSON.parse(String(line)).url);
    }
    await expect(this.page.locator('[aria-label=Inspector], [role=dialog], .empty').first()).toBeVisible();
  }

  /** Starts, does the work, and cleans up. It fails if the window had any fault. */
  async run(work: () => Promise<void>) {
    try {
      await this.start();
      await work();
    } finally {
      await this.kill();
      this.folder.remove();
    }
    expect(this.faults).toEqual([]);
  }

  /** Ends the host as a crash would. */
  async kill() {
    const host = this.#host;
    this.#host = undefined;
    if (host?.kill('SIGKILL')) await once(host, 'exit');
  }

  async restart(env?: Record<string, string>) {
    await this.kill();
    await this.start(env);
  }

  /** A tile canvas. Spots are the centres of tiles. */
  tiles(label = 'Map') {
    return new CanvasDriver(this.page.getByRole('application', { name: label, exact: true }), 0.5);
  }

  canvas(label: string) {
    return new CanvasDriver(this.page.getByRole('application', { name: label, exact: true }), 0);
  }

  /** A document's row in the list. Its name alone would also match the links to it in an inspector. */
  row(name: string) {
    return this.page
      .getByRole('navigation', { name: 'Documents' })
      .getByRole('button', { name, exact: true });
  }

  async expectOpen(name: string) {
    await expect(this.row(name)).toHaveAttribute('aria-current', 'true');
    await expect(this.page.getByRole('region', { name: 'Inspector' })).toBeVisible();
  }

  async open(name: string) {
    await this.row(name).click();
    await this.expectOpen(name);
  }

  /** Runs a command through the palette. */
  async command(title: string) {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.page.getByRole('textbox', { name: 'Command or document' }).fill(title);
    await this.page.getByRole('option').first().click();
  }

  async saved() {
    await expect(this.page.locator('[data-save-state]')).toHaveText('Saved');
  }

  /** Presses Save As, and answers Electron's dialog or the page's own. */
  async saveAs(name: string) {
    await this.#electron?.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, `${this.library}/${name}.levelwright`);
    await this.page.getByRole('button', { name: 'Save As…' }).click();
    if (this.#electron) return;
    await this.page.getByRole('textbox', { name: 'Save the project as' }).fill(name);
    await this.page.keyboard.press('Enter');
  }

  projectPath(name = readdirSync(this.library).find((file) => file.endsWith('.levelwright'))!) {
    return `${this.library}/${name}`;
  }

  /** A document as another program finds it in the project file, once the window says that it is saved. */
  async stored(name: string, project?: string) {
    await this.saved();
    const database = new Sqlite(this.projectPath(project), { readonly: true });
    try {
      const query =
        'SELECT json FROM documents JOIN bodies ON document = number WHERE name = ? AND deleted_at IS NULL';
      const json = database.prepare<[string], string>(query).pluck().get(name);
      expect(json, `"${name}" is in the project`).toBeDefined();
      return JSON.parse(json!);
    } finally {
      database.close();
    }
  }

  /** Results fade in as they arrive, and an audit taken meanwhile finds them faint. Only contrast may settle. */
  async expectAccessible() {
    const found = await this.#seriousViolations();
    expect(found.filter((fault) => !fault.startsWith('color-contrast:'))).toEqual([]);
    if (found.length > 0) await expect.poll(() => this.#seriousViolations(), { timeout: 60_000 }).toEqual([]);
  }

  async #seriousViolations() {
    // What lies behind a dialog is hidden from screen readers, and has an audit of its own.
    const isDialogOpen = (await this.page.getByRole('dialog').count()) > 0;
    const { violations } = await new AxeBuilder({ page: this.page })
      .include(isDialogOpen ? '[role=dialog]' : 'html')
      .options({ resultTypes: ['violations'] })
      .setLegacyMode()
      .analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`);
  }

  #watch() {
    // A page whose host was killed can neither load nor connect, which is no fault of its own.
    const fault = (text: string) => this.#host && this.faults.push(text);
    this.page.on('pageerror', (error) => fault(error.message));
    this.page.on('console', (message) => message.type() === 'error' && fault(message.text()));
    this.page.on('request', (request) => OWN_ADDRESS.test(request.url()) || fault(request.url()));
  }
}

export const test = base.extend<{ workbench: Workbench }>({
  async workbench({ page }, use) {
    const workbench = new Workbench(page);
    await workbench.run(() => use(workbench));
  },
});

export { expect };

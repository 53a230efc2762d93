import { chmodSync, copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { backupsOf } from '../../electron/services/store/backups.ts';
import { Project } from '../../electron/services/store/project.ts';
import { levelwright } from '../support/cli.ts';
import { expect, test, Workbench } from '../support/workbench.ts';

const paintRow = (workbench: Workbench, y: number) =>
  workbench.tiles().drag([
    [5, y],
    [9, y],
  ]);
const isPainted = ({ rows }, y: number) => rows[y].slice(5, 10) === '#####';

/** Another program walls in the top row of "River duel". */
function editOutside(path: string) {
  Project.open(path, { backups: false }).closeAfter((project) => {
    const stored = project.get(project.list().find(({ name }) => name === 'River duel')!.id);
    project.save({ ...stored, body: { ...stored.body, rows: stored.body.rows.with(0, '#'.repeat(16)) } });
  });
}

test('a save that fails keeps the work, says why, asks before closing, and offers Retry and Save As', async ({
  workbench,
}) => {
  const { page } = workbench;
  const path = workbench.projectPath();
  const lock = new Sqlite(path).exec('BEGIN IMMEDIATE');
  await paintRow(workbench, 1);
  await expect(page.locator('[data-save-state]')).toContainText("another program holds the project's lock");
  await expect(page.getByRole('button', { name: 'Retry' })).toBeVisible();
  expect(
    await page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))),
  ).toBe(true);
  lock.close();
  expect(isPainted(await workbench.stored('River duel'), 1)).toBe(true);

  chmodSync(path, 0o444);
  await paintRow(workbench, 14);
  await expect(page.getByRole('alert')).toContainText('read-only');
  await page.getByRole('button', { name: 'Retry' }).click();
  rmSync(path);
  await expect(page.getByRole('alert')).toContainText('moved or deleted');
  await workbench.saveAs('Rescued');
  expect(isPainted(await workbench.stored('River duel', 'Rescued.levelwright'), 14)).toBe(true);
  expect(existsSync(path)).toBe(false);
});

test('the window sees other programs, and keeps its edits when a sync tool overwrites the file', async ({
  workbench,
}) => {
  const { page, folder } = workbench;
  const path = workbench.projectPath();
  levelwright('project', 'add', path, folder.file('From a script.txt', 'B.R.B\n'));
  await workbench.command('Browse and search');
  await expect(page.getByRole('dialog').getByRole('button', { name: /From a script/ })).toBeVisible();
  await page.keyboard.press('Escape');

  const theirs = folder.file('theirs.levelwright');
  copyFileSync(path, theirs);
  editOutside(path);
  await expect(page.getByRole('button', { name: 'Undo: Change from outside' })).toBeVisible();
  await paintRow(workbench, 14);
  await workbench.saved();
  copyFileSync(theirs, path);
  await expect(page.getByText("Another version of this project took its file's place")).toBeVisible();
  await expect(page).toHaveTitle(/^River duel \(my version\)/);
  expect(isPainted(await workbench.stored('River duel (my version)'), 14)).toBe(true);
  expect(isPainted(await workbench.stored('River duel'), 14)).toBe(false);
});

test('a stroke is kept when another program saves in the middle of it', async ({ workbench }) => {
  await workbench.tiles().drag(
    [
      [5, 14],
      [9, 14],
    ],
    { release: false },
  );
  const path = workbench.projectPath();
  editOutside(path);
  levelwright('project', 'add', path, workbench.folder.file('Later.txt', 'B.R.B\n'));
  await expect(workbench.row('Later')).toBeVisible();
  await workbench.page.mouse.up();
  await workbench.expectOpen('River duel (my version)');
  expect(isPainted(await workbench.stored('River duel (my version)'), 14)).toBe(true);
  expect(isPainted(await workbench.stored('River duel'), 0)).toBe(true);
});

test('the window comes back to where it was after a reload, and offers to recover a damaged project', async ({
  workbench,
}) => {
  await workbench.open('Foundry arena');
  await paintRow(workbench, 1);
  const painted = await workbench.stored('Foundry arena');
  await workbench.page.reload();
  await expect(workbench.page).toHaveTitle(/^Foundry arena/);

  const path = workbench.projectPath();
  await expect.poll(() => backupsOf(path).length).toBe(1);
  await workbench.kill();
  const damaged = readFileSync(path).fill(7, 4096, 12_288);
  writeFileSync(path, damaged);
  await workbench.start();
  await workbench.page.getByRole('button', { name: 'Recover', exact: true }).dblclick();
  await expect(workbench.page).toHaveTitle(/\(recovered\)/);
  expect(await workbench.stored('Foundry arena', 'Starter project (recovered).levelwright')).toEqual(painted);
  expect(readFileSync(path).equals(damaged)).toBe(true);

  const { page } = workbench;
  await page.keyboard.press('ControlOrMeta+o');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  await page.getByTitle(path, { exact: true }).click();
  await page.getByRole('button', { name: 'Restore a backup…' }).click();
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(page).not.toHaveTitle(/recovered/);
  expect(await workbench.stored('Foundry arena', 'Starter project.levelwright')).toEqual(painted);
  expect(readFileSync(backupsOf(path)[0].path).equals(damaged)).toBe(true);
});

test('no edit is lost to a broken connection or a crashed page', async ({ page: browserPage }) => {
  // The connection is a browser's, so this test serves the window even where Electron is at hand.
  const workbench = new Workbench(browserPage, { electron: null });
  let online = true;
  let cut = () => Promise.resolve();
  await browserPage.routeWebSocket(/calls$/, (socket) => {
    if (!online) return socket.close();
    socket.connectToServer();
    cut = () => socket.close();
  });
  await workbench.run(async () => {
    await workbench.tiles().hover([0, 0]);
    online = false;
    await cut();
    await paintRow(workbench, 1);
    await expect(browserPage.getByRole('alert')).toContainText('The connection to Levelwright is lost');
    online = true;
    expect(isPainted(await workbench.stored('River duel'), 1)).toBe(true);

    await workbench.open('Foundry arena');
    await paintRow(workbench, 1);
    await workbench.saved();
    const address = browserPage.url();
    const inspector = await browserPage.context().newCDPSession(browserPage);
    inspector.send('Page.crash').catch(() => undefined);
    await browserPage.waitForEvent('crash');
    workbench.page = await browserPage.context().newPage();
    await workbench.page.goto(address);
    await expect(workbench.page).toHaveTitle(/^Foundry arena/);
    expect(isPainted(await workbench.stored('Foundry arena'), 1)).toBe(true);
  });
});

test('a page finds a restarted host, and saves the edits made meanwhile', async ({ page }) => {
  const workbench = new Workbench(page, { electron: null });
  await workbench.run(async () => {
    await workbench.tiles().hover([0, 0]);
    await workbench.kill();
    await paintRow(workbench, 1);
    await expect(page.getByRole('alert')).toContainText('start Levelwright again');

    workbench.page = await page.context().newPage();
    await workbench.start();
    await expect(page).toHaveURL(workbench.page.url());
    await expect(page).toHaveTitle(/^River duel –/);
    expect(isPainted(await workbench.stored('River duel'), 1)).toBe(true);
    // Until it heard of the new address, the page was refused at the old one.
    workbench.faults.splice(0, Infinity, ...workbench.faults.filter((fault) => !/WebSocket|403/.test(fault)));
  });
});

test('text that is being typed is not called saved, and outlives a reload', async ({ workbench }) => {
  const { page } = workbench;
  const asked: Promise<void>[] = [];
  page.on('dialog', (dialog) => asked.push(dialog.accept()));
  await workbench.row('River duel').dblclick();
  await page.keyboard.type('Ford');
  await expect(page.locator('[data-save-state]')).toHaveText('Typing…');
  await page.reload();
  await Promise.all(asked);
  await expect(workbench.row('Ford')).toBeVisible();
});

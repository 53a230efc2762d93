import { existsSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../support/workbench.ts';

test('documents are renamed, duplicated, deleted and brought back, and names stay text', async ({
  workbench,
}) => {
  const { page } = workbench;
  const list = page.getByRole('navigation', { name: 'Documents' });
  const name = '<b>&"; DROP TABLE documents';
  await workbench.open('Crypt, floor 1');
  await page.keyboard.press('F2');
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await expect(workbench.row(name)).toBeVisible();

  await workbench.command('Duplicate this document');
  const copy = workbench.row(`${name} copy`);
  await expect(copy.locator('img')).toBeVisible();
  await copy.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(copy).toBeHidden();
  await page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Undo' }).click();
  await workbench.expectOpen(`${name} copy`);
  expect(await workbench.stored(`${name} copy`)).toEqual(await workbench.stored(name));

  await copy.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await list.getByRole('textbox', { name: 'Name' }).fill('River duel');
  await page.keyboard.press('Enter');
  await expect(workbench.row('River duel 2')).toBeVisible();
});

test('a double click makes one project, the next launch returns to it, and it can be renamed and removed', async ({
  workbench,
}) => {
  await workbench.page.keyboard.press('ControlOrMeta+o');
  await workbench.page.getByLabel('Name of the new project').fill('Skirmish pack');
  await workbench.page.getByRole('button', { name: 'Create', exact: true }).dblclick();
  await expect(workbench.page.getByText('This project is empty')).toBeVisible();

  await workbench.restart();
  const { page } = workbench;
  await page.getByRole('button', { name: 'Skirmish pack' }).click();
  const projects = page.getByRole('dialog').getByRole('listitem');
  await expect(projects).toHaveText([/Skirmish pack/, /Starter project/]);
  await page.getByRole('button', { name: 'Rename Skirmish pack…' }).click();
  await page.getByRole('textbox', { name: 'Name of the project' }).fill('Duels');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/^Duels/);
  await projects.getByRole('button', { name: /^Starter project/ }).click();
  await expect(workbench.row('River duel')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+o');
  await page.getByRole('button', { name: 'Remove Duels from the list' }).click();
  await expect(projects).toHaveText([/Starter project/]);
  expect(existsSync(workbench.projectPath('Removed/Duels.levelwright'))).toBe(true);
});

test('a worker that dies is replaced, and the window says so', async ({ workbench }) => {
  const saboteur = workbench.folder.file(
    'saboteur.mjs',
    `import { threadId } from 'node:worker_threads';
     const load = Atomics.load;
     let checkpoints = 0;
     if (threadId === 1) Atomics.load = (...parts) => (++checkpoints > 500 ? process.exit(7) : load(...parts));`,
  );
  await workbench.restart({ NODE_OPTIONS: `--import=${pathToFileURL(saboteur)}` });
  await expect(workbench.page.getByText('A background worker stopped')).toBeVisible();
  await expect(workbench.page.locator('button.card:enabled')).toHaveCount(12);
});

test('the frame and its dialogs are accessible in the light theme, and panels collapse', async ({
  workbench,
}) => {
  const { page } = workbench;
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(page.locator('button.card:enabled')).toHaveCount(12);
  await page.getByRole('button', { name: /Use the \w+ theme/ }).click();
  await workbench.expectAccessible();

  for (const keys of ['?', 'ControlOrMeta+k', 'Alt+n', 'ControlOrMeta+o']) {
    await page.keyboard.press(keys);
    await expect(page.getByRole('dialog')).toBeVisible();
    await workbench.expectAccessible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  const width = async () => (await workbench.tiles().element.boundingBox())!.width;
  const before = await width();
  await page.keyboard.press('ControlOrMeta+Backslash');
  await page.keyboard.press('ControlOrMeta+i');
  await expect.poll(width).toBeGreaterThan(1270);
  await page.keyboard.press('ControlOrMeta+Backslash');
  await page.keyboard.press('ControlOrMeta+i');
  await expect.poll(async () => Math.abs((await width()) - before)).toBeLessThan(3);
});

test('the main job is done with the keyboard alone', async ({ workbench }) => {
  const { page } = workbench;
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const rows = async () => (await workbench.stored('Crypt, floor 1')).rows;
  await press('F6', 'F6');
  await expect(workbench.row('River duel')).toBeFocused();
  await press('Tab', 'Tab', 'Enter');
  await workbench.expectOpen('Crypt, floor 1');
  const before = await rows();

  await press('F6', '5', 'Enter');
  const painted = await rows();
  expect(painted.join('').match(/T/g)).toHaveLength(before.join('').match(/T/g).length + 1);
  await expect(page.locator('button.card:enabled')).toHaveCount(12);
  await press('F6');
  await expect(page.getByText('previewing a suggestion')).toBeVisible();
  await press('Enter');
  expect(await rows()).not.toEqual(painted);
  await press('ControlOrMeta+z');
  expect(await rows()).toEqual(painted);
  await press('Shift+F6');
  await expect(workbench.tiles().element).toBeFocused();
});

test('a newcomer is offered four things to do, and the manual with its pictures', async ({ workbench }) => {
  writeFileSync(`${workbench.library}/settings.json`, '{}');
  const { page } = workbench;
  await page.reload();
  await expect(page.locator('.task')).toHaveCount(4);
  await expect(page.getByRole('navigation', { name: 'Documents' })).toBeHidden();

  await page.getByRole('button', { name: 'Read the manual' }).click();
  const article = page.getByRole('article');
  await article.getByRole('link', { name: 'Sketches' }).first().click();
  await expect(article.getByRole('heading', { level: 1 })).toContainText('Sketch');
  await expect(article.getByRole('img').first()).not.toHaveJSProperty('naturalWidth', 0);
  await workbench.expectAccessible();
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: /^Sketch a map/ }).click();
  await page.getByRole('button', { name: 'Create', exact: true }).click();
  await workbench.expectOpen('New sketch');
  await expect(page.getByRole('region', { name: 'Tour' })).toBeVisible();
});

test('a double click does not cancel Build level, and leaving a search is said', async ({ workbench }) => {
  const { page } = workbench;
  await workbench.open('Boss run');
  await page.getByRole('button', { name: 'Build level' }).dblclick();
  await expect(page).toHaveTitle(/^Boss run level –/);

  await workbench.open('River duel');
  await page.getByRole('button', { name: 'Atlas', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Results' })).toHaveAttribute('aria-busy', 'true');
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('has been stopped');
});

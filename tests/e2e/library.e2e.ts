import { Project } from '../../electron/services/store/project.ts';
import { levelwright } from '../support/cli.ts';
import { expect, test } from '../support/workbench.ts';

test('the browser searches, files, tags, copies and bins documents', async ({ workbench }) => {
  const { page } = workbench;
  const button = (name: string | RegExp) => page.getByRole('dialog').last().getByRole('button', { name });
  const found = page.getByRole('group', { name: 'Documents found' }).getByRole('button');
  const answer = async (action: string, field: string, text: string) => {
    await button(action).click();
    await page.getByLabel(field, { exact: true }).and(page.locator('input')).fill(text);
    await page.keyboard.press('Enter');
    await expect(page.locator('[role=dialog]')).toHaveCount(1);
  };

  await page.getByRole('button', { name: 'Browse and search' }).click();
  await expect(found.first().locator('img')).toBeVisible();
  await workbench.expectAccessible();
  await page.getByRole('searchbox').fill('foundry ARENA');
  await found.click();
  await answer('Move to folder…', 'Folder', 'Act 1 / Arenas');
  await answer('Tags…', 'Tags', 'final, <b>');
  await answer('Copy to project…', 'Its name', 'Shipping');
  expect(
    levelwright('project', 'list', workbench.projectPath('Shipping.levelwright'), '--json').json(),
  ).toMatchObject([{ name: 'Foundry arena' }]);

  await page.getByRole('searchbox').fill('');
  await button(/^Act 1/).click();
  await expect(found).toHaveText([/Foundry arena.*final, <b>/]);
  await found.click();
  await button(/^Delete$/).click();
  await button(/^Bin/).click();
  await found.click();
  await button('Restore').click();
  await button(/^final/).click();
  await found.dblclick();
  await expect(page).toHaveTitle(/^Foundry arena/);
});

test('history outlives a restart, and restoring keeps the present', async ({ workbench }) => {
  const original = await workbench.stored('River duel');
  await workbench.tiles().drag([
    [0, 6],
    [4, 6],
  ]);
  const painted = await workbench.stored('River duel');
  await workbench.restart();

  const { page } = workbench;
  await page.getByRole('button', { name: 'History…' }).click();
  await expect(page.getByText('They differ in their tiles.')).toBeVisible();
  await workbench.expectAccessible();
  await page.getByRole('button', { name: 'Rename this earlier version…' }).click();
  await page.getByRole('textbox', { name: 'Name of the version' }).fill('As shipped');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'As shipped' })).toBeVisible();
  await page.getByRole('button', { name: 'Name the current version…' }).click();
  await page.getByRole('textbox', { name: 'Name of the version' }).fill('Painted');
  await page.keyboard.press('Enter');
  await expect(page.getByText('These two are the same.')).toBeVisible();
  await page.getByRole('button', { name: 'As shipped' }).click();
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await workbench.stored('River duel')).toEqual(original);

  await page.getByRole('button', { name: 'History…' }).click();
  await expect(page.getByRole('button', { name: 'Before restoring' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await workbench.stored('River duel')).toEqual(painted);

  await page.getByRole('button', { name: 'History…' }).click();
  await expect(page.getByRole('button', { name: 'Painted' })).toBeVisible();
  Project.open(workbench.projectPath()).closeAfter((project) => {
    project.refile(project.list().find(({ name }) => name === 'River duel')!.id, { deleted: true });
  });
  await expect(page.getByRole('dialog')).toBeHidden();

  await workbench.command('Take the tour');
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByRole('button', { name: 'Skip' }).click();
  await expect(page.getByRole('region', { name: 'Tour' })).toBeHidden();
});

test('deletions are undone in order, from the browser, and from a recipe', async ({ workbench }) => {
  const { page } = workbench;
  await workbench.open('Crypt, floor 1');
  await workbench.tiles().click([3, 3]);
  const painted = await workbench.stored('Crypt, floor 1');
  for (const name of ['Foundry arena', 'River duel']) {
    await workbench.open(name);
    await workbench.row(name).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect(workbench.row(name)).toBeHidden();
  }
  await workbench.open('Crypt, floor 1');
  await page.getByRole('button', { name: 'Undo: Delete' }).dblclick();
  await expect(workbench.row('River duel')).toBeVisible();
  await workbench.expectOpen('Foundry arena');
  expect(await workbench.stored('Crypt, floor 1')).toEqual(painted);

  await page.getByRole('button', { name: 'Browse and search' }).click();
  const dialog = page.getByRole('dialog');
  const grammar = dialog.getByRole('button', { name: /^Locks and secrets/ });
  const remove = async () => {
    if ((await grammar.getAttribute('aria-pressed')) !== 'true') await grammar.click();
    await dialog.getByRole('button', { name: 'Delete', exact: true }).click();
    await expect(grammar).toBeHidden();
  };
  await remove();
  await page
    .locator('.notice', { hasText: 'Locks and secrets' })
    .getByRole('button', { name: 'Undo' })
    .click();
  await expect(grammar).toBeVisible();
  await remove();
  await page.keyboard.press('Escape');
  await workbench.open('Boss run');
  await page.getByRole('button', { name: 'In the bin: restore Locks and secrets' }).click();
  await expect(workbench.row('Locks and secrets')).toBeVisible();
});

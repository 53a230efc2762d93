import type { Page } from '@playwright/test';
import { genreNamed } from '../../core/model/genre.ts';
import { levelwright } from '../support/cli.ts';
import { expect, test } from '../support/workbench.ts';

const cards = (page: Page) => page.getByRole('region', { name: 'Results' }).locator('button.card:enabled');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test("an entity's fields and a lock outlast what replaces the map, or are asked about", async ({
  workbench,
}) => {
  const { page } = workbench;
  const strategy = genreNamed('strategy');
  const fields = [{ id: 'gold', name: 'Gold', type: 'number' }];
  const customGenre = {
    ...strategy,
    id: 'custom',
    tiles: strategy.tiles.map((tile) => ({ ...tile, fields })),
  };
  const rows = Array.from({ length: 10 }, (_, y) => (y === 4 ? '...R....R...' : '............'));
  const file = workbench.folder.file(
    'Mine.json',
    JSON.stringify({ kind: 'sketch', genre: 'custom', customGenre, rows }),
  );
  levelwright('project', 'add', workbench.projectPath(), file);
  await workbench.open('Mine');
  const map = workbench.tiles();
  const golden = async () =>
    (await workbench.stored('Mine')).entities.filter((one: { fields?: object }) => one.fields);

  await expect(page.getByText('Not ready to play. The map lacks 2 bases.')).toBeVisible();
  await button(page, 'Place them').click();
  await expect(page.getByText('Playable: every base and resource is connected')).toBeVisible();

  await map.hover([3, 4]);
  await page.keyboard.press('m');
  await map.click([3, 4]);
  await page.getByLabel('Gold').fill('50');
  await page.keyboard.press('Tab');
  const [{ id }] = await golden();
  await map.drag([
    [3, 4],
    [9, 4],
  ]);
  expect(await golden()).toMatchObject([{ id, x: 9, y: 4, fields: { gold: 50 } }]);

  await workbench.command('Show the Generate tab');
  await page.getByRole('form').getByRole('button', { name: 'Generate' }).click();
  await expect(cards(page).filter({ hasText: 'Map 1' })).toBeVisible();
  await map.hover([0, 0]);
  await page.keyboard.press('k');
  await map.drag([
    [0, 0],
    [11, 5],
  ]);
  await cards(page).filter({ hasText: 'Ignores your locks' }).first().click();
  await expect(page.getByText('The locked area of 72 tiles at 0, 0')).toBeVisible();
  await button(page, 'Cancel').click();

  await button(page, 'Resize…').click();
  await page.getByRole('dialog').getByLabel('Width').fill('14');
  await button(page, 'Resize').click();
  await expect(page.getByRole('form').getByLabel('Width')).toHaveValue('14');
  await page.getByRole('form').getByRole('button', { name: 'Generate' }).click();
  await cards(page).filter({ hasText: 'Map 1' }).click();
  const generated = await workbench.stored('Mine');
  expect([generated.rows[0].length, generated.locks[0]]).toEqual([14, 'xxxxxxxxxxxx..']);
  expect(await golden()).toMatchObject([{ id, x: 9, y: 4, fields: { gold: 50 } }]);
});

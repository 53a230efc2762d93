import type { Page } from '@playwright/test';
import { expect, test } from '../support/workbench.ts';

const results = (page: Page) => page.getByRole('region', { name: 'Results' });
const cards = (page: Page) => results(page).locator('button.card:enabled');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const isHalfTurned = (rows: string[]) => rows.join('') === [...rows.join('')].reverse().join('');

test('make a genre without typing JSON, paint in it, apply a suggestion, and lose no tile when it changes', async ({
  workbench,
}) => {
  const { page } = workbench;
  const type = async (label: string, text: string) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Tab');
  };
  await button(page, 'New').click();
  await page.getByRole('group', { name: 'Kind of document' }).getByRole('button', { name: 'Genre' }).click();
  await page.getByRole('group', { name: 'Start from' }).getByRole('button', { name: 'Strategy' }).click();
  await type('Name', 'Siege');
  await button(page, 'Create').click();

  await button(page, 'Add a tile').click();
  await type('Name', 'Tower');
  await type('Symbol', 'T');
  await button(page, 'shield').click();
  await button(page, 'Scores').click();
  await button(page, 'Add a score of cover').click();
  await type('Name', 'Hidden towers');
  for (const tile of ['Base', 'Tower'])
    await page.getByRole('group', { name: 'Seen from' }).getByLabel(tile).click();

  await button(page, 'Sketch in it').click();
  const cover = page.locator('[data-score^="sight"]').first();
  await expect(workbench.tiles().element).toBeVisible();
  await expect(cover).toHaveText(/Hidden towers\s*0.00/);
  await page.getByRole('group', { name: 'Tiles' }).getByTitle('Tower').click();
  await workbench.tiles().click([8, 4]);
  await expect(cover).not.toContainText('0.00');
  const painted = await workbench.stored('Siege sketch');
  expect(painted.rows[4][8]).toBe('T');

  await cards(page).filter({ hasText: 'Hidden towers' }).first().click();
  await expect(page.getByRole('group', { name: 'Leaning' })).toContainText('Hidden towers');
  const improved = await workbench.stored('Siege sketch');
  expect(improved.rows).not.toEqual(painted.rows);

  await workbench.open('Siege');
  await page.getByRole('region', { name: 'Genre' }).getByRole('button', { name: 'Tower' }).click();
  await button(page, 'Remove Tower').click();
  await workbench.open('Siege sketch');
  await button(page, 'Update this sketch').click();
  await expect(button(page, 'Change')).toBeDisabled();
  expect(await workbench.stored('Siege sketch')).toEqual(improved);
  await page.getByRole('dialog').getByLabel(/tower/).selectOption({ label: 'Resource' });
  await button(page, 'Change').click();
  expect((await workbench.stored('Siege sketch')).rows).toEqual(
    improved.rows.map((row: string) => row.replaceAll('T', 'R')),
  );
});

test('steer, generate, pick from the atlas and add detail, all under one symmetry', async ({ workbench }) => {
  const { page } = workbench;
  const rows = async (name = 'River duel') => (await workbench.stored(name)).rows;
  await workbench.open('River duel');
  await results(page).getByRole('button', { name: 'Generate' }).click();
  await page.getByLabel('Aim for').selectOption({ label: 'Rush' });
  await page.getByLabel('Symmetry').selectOption({ label: 'Half turn' });

  const form = page.getByRole('form', { name: 'Generate from nothing' });
  await form.getByLabel('Width').fill('10');
  await form.getByLabel('Height').fill('8');
  await form.getByRole('group', { name: 'Bases' }).getByLabel('At least').fill('3');
  await form.getByRole('button', { name: 'Generate' }).click();
  await expect(page.getByRole('alert')).toContainText('cannot give 3 bases');
  await form.getByRole('group', { name: 'Bases' }).getByLabel('At least').fill('2');
  await form.getByRole('button', { name: 'Generate' }).click();
  await expect(cards(page).filter({ hasText: 'Map 6' })).toBeVisible();
  await workbench.open('Heist');
  await workbench.open('River duel');
  await expect(form.getByLabel('Width')).toHaveValue('10');
  await cards(page).filter({ hasText: 'Map 6' }).click();
  await expect(form.getByRole('figure', { name: 'Goals met' })).toBeVisible();
  await expect(page.locator('[data-score="safety"]')).toHaveText(/lower\s*0\.[0-3]/);

  await workbench.tiles().click([4, 3]);
  const generated = await rows();
  expect([generated.length, generated[4][5], isHalfTurned(generated)]).toEqual([8, '#', true]);

  await results(page).getByRole('button', { name: 'Atlas' }).click();
  const cells = page.getByRole('region', { name: 'Atlas' }).getByRole('button');
  await expect(cells.nth(9)).toBeVisible();
  await page.keyboard.press('Escape');
  await cells.first().click();
  const picked = await rows();
  expect(picked).not.toEqual(generated);
  await workbench.expectAccessible();

  await button(page, 'Add detail').click();
  await button(page, 'Create the map').click();
  await expect(page.getByRole('application', { name: 'Compared map' })).toBeVisible();
  await expect(results(page).getByRole('row', { name: /^Area control \d\.\d\d \d\.\d\d/ })).toBeVisible();
  const detailed = await rows('River duel, detailed');
  expect([detailed.length, isHalfTurned(detailed)]).toEqual([40, true]);
});

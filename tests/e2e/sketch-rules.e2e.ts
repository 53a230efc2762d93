import { expect, test } from '../support/workbench.ts';

test('a broken rule is said and repaired, rules change on the sketch, and examples give a likeness', async ({
  workbench,
}) => {
  const { page } = workbench;
  const rules = page.getByRole('list', { name: 'Design rules' });
  const cards = page.getByRole('region', { name: 'Results' }).locator('button.card:enabled');
  await expect(rules.getByRole('img', { name: 'Holds' })).toHaveCount(2);

  await workbench.tiles().drag([
    [5, 8],
    [8, 8],
  ]);
  await expect(page.getByText(/Playable, but it breaks \d design rule/)).toBeVisible();
  await expect(rules).toContainText(/2 tiles thick\.\s+\d+ tiles? breaks? this/);
  await expect(cards.filter({ hasText: 'Repair' }).first()).toBeVisible();
  await cards.filter({ hasText: 'Repair' }).first().click();
  await expect(page.getByText('Playable: every base and resource is connected')).toBeVisible();

  await page.getByRole('button', { name: 'Change the rules' }).click();
  await rules.getByLabel('Tiles wide', { exact: true }).fill('3');
  await page.keyboard.press('Tab');
  await rules.getByRole('checkbox', { name: /stay where they are/ }).check();
  expect((await workbench.stored('River duel')).rules).toEqual({ width: 3, thickness: 2, keep: 'B' });
  await page
    .getByLabel('In the manner of', { exact: false })
    .getByRole('combobox')
    .selectOption({ label: 'Foundry arena' });
  await expect(page.locator('[data-score="likeness"]')).toContainText(/0\.\d\d/);
  await workbench.expectAccessible();
  await page.getByRole('region', { name: 'Results' }).getByRole('button', { name: 'Atlas' }).click();
  await page.getByRole('region', { name: 'Atlas' }).getByLabel('Across').selectOption({ label: 'Likeness' });
  await expect(
    page
      .getByRole('region', { name: 'Atlas' })
      .getByRole('button', { name: /^Likeness 0\.\d\d/ })
      .first(),
  ).toBeVisible();
  await page.getByRole('button', { name: "Use the genre's" }).click();
  expect((await workbench.stored('River duel')).rules).toBeUndefined();
});

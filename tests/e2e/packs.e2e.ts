import { readFileSync } from 'node:fs';
import { openFile, readDocument } from '../../core/formats/formats.ts';
import type { Dungeon } from '../../core/kinds/dungeon/dungeon.ts';
import type { Pack } from '../../core/kinds/pack/pack.ts';
import type { Sketch } from '../../core/kinds/sketch/sketch.ts';
import { expect, test, type Workbench } from '../support/workbench.ts';

/** Watches a run die at the worst enemy of the open sketch, and erases such enemies until fewer runs are lost. */
async function easeFromFinding(workbench: Workbench) {
  const { page } = workbench;
  const tab = page.getByRole('group', { name: 'Playtest' });
  const difficulty = async () => {
    await expect(tab).toHaveAttribute('aria-busy', 'false');
    return Number(/Difficulty ([\d.]+)/.exec(await tab.innerText())![1]);
  };
  const finding = tab.getByRole('listitem').filter({ hasText: 'at this enemy' }).first();
  const pointedTile = async () => {
    await finding.getByRole('button').first().click();
    const [, x, y] = /At (\d+), (\d+)/.exec(await finding.innerText())!;
    return [Number(x), Number(y)] as [number, number];
  };
  await page.getByRole('button', { name: 'Playtest', exact: true }).click();
  const before = await difficulty();
  const tile = await pointedTile();
  await workbench.expectAccessible();

  await finding.getByRole('button', { name: /^Watch/ }).click();
  await expect(page.getByRole('dialog')).toContainText('Watching the');
  await page.keyboard.down('Shift');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('died', { timeout: 30_000 });
  await page.keyboard.up('Shift');
  await expect(page.locator('[data-player-tile]')).toHaveText(tile.join(', '));
  await page.getByRole('button', { name: 'Back to the editor' }).click();

  await page.keyboard.press('e');
  do await workbench.tiles().click(await pointedTile());
  while ((await difficulty()) >= before);
}

test('a pack is filled to a drawn curve, eased from a finding, played, exported and read back', async ({
  workbench,
}) => {
  test.slow();
  const { page } = workbench;
  const dialog = page.getByRole('dialog');
  const card = (number: number) => page.getByRole('listitem', { name: `Level ${number}`, exact: true });
  const stored = async (): Promise<Pack> => workbench.stored('Descent');
  const fill = async () => {
    await page.getByRole('button', { name: /^Fill/ }).click();
    await expect(page.getByText('Every level follows the curve.')).toBeVisible({ timeout: 30_000 });
  };
  await page.getByRole('button', { name: 'New', exact: true }).first().click();
  await dialog.getByRole('group', { name: 'Kind of document' }).getByRole('button', { name: 'Pack' }).click();
  await dialog.getByLabel('Name', { exact: true }).fill('Descent');
  await dialog.getByLabel('How many').fill('3');
  await dialog.getByRole('button', { name: 'Create' }).click();
  await workbench.expectOpen('Descent');

  const chart = (await page.getByRole('group', { name: 'Difficulty curve' }).boundingBox())!;
  await page.mouse.move(chart.x + 50, chart.y + 0.4 * chart.height);
  await page.mouse.down();
  await page.mouse.move(chart.x + chart.width - 20, chart.y + 0.7 * chart.height);
  await page.mouse.up();
  await fill();
  const first = await stored();
  expect(first.places.map(({ wanted }) => Math.round(10 * wanted))).toEqual([6, 4, 2]);
  for (const { wanted, measured } of first.places)
    expect(Math.abs(measured!.difficulty - wanted)).toBeLessThan(0.07);

  await card(1).getByRole('button', { name: 'Pin' }).click();
  await card(2).getByRole('button', { name: 'Edit' }).click();
  await workbench.expectOpen('Descent, level 2');
  await easeFromFinding(workbench);
  const edited: Sketch = await workbench.stored('Descent, level 2');
  await workbench.open('Descent');
  await expect.poll(async () => (await stored()).places[1].level).toMatchObject({ rows: edited.rows });
  await page.getByRole('button', { name: 'Roll all that are not pinned' }).click();
  await expect(card(3)).toContainText('Difficulty', { timeout: 30_000 });
  const { places } = await stored();
  expect(places[0].level).toEqual(first.places[0].level);
  expect(places[1]).toMatchObject({ level: { rows: edited.rows }, measured: {} });
  expect(places[1].measured!.difficulty).toBeLessThan(first.places[1].measured!.difficulty);
  expect(places[2].level).not.toEqual(first.places[2].level);
  await card(3).getByRole('button', { name: 'Move earlier' }).click();
  expect((await stored()).places[1].id).toBe(places[2].id);
  await page.keyboard.press('ControlOrMeta+z');

  await card(2).getByRole('button', { name: 'Play from here' }).click();
  await expect(dialog).toContainText('Descent, level 2 of 3');
  await dialog.getByRole('button', { name: 'Next level' }).click();
  await expect(dialog).toContainText('Descent, level 3 of 3');
  await page.keyboard.press('p');

  await page
    .getByRole('button', { name: /^Export/ })
    .first()
    .click();
  await dialog.getByText('LDtk project').click();
  await dialog.getByLabel('The exports folder').check();
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog).toBeHidden();
  const file = {
    name: 'Descent.ldtk',
    bytes: readFileSync(`${workbench.library}/Exports/Starter project/Descent.ldtk`),
  };
  const read = openFile(file).map(({ name }) => (readDocument(file, { level: name }).body as Sketch).rows);
  expect(read).toEqual(places.map(({ level }) => (level as Sketch).rows));
});

test("a pack is written as a world in a linked map's art", async ({ workbench }) => {
  const dialog = workbench.page.getByRole('dialog');
  await workbench.open('Eight crawls');
  await workbench.command('Make it like');
  await expect(dialog).toContainText('the new world Eight crawls.world');
  await dialog.getByRole('button', { name: 'Write' }).click();
  await expect(dialog).toBeHidden();
  const read = (name: string) => readFileSync(`${workbench.library}/Starter game/${name}`, 'utf8');
  const { maps } = JSON.parse(read('Eight crawls.world'));
  expect(maps).toHaveLength(8);
  expect(read(maps[6].fileName)).toContain(`name="nextLevel" value="${maps[7].fileName}"`);
});

test("a pack's dungeon is brought to a difficulty in its editor, and exported as it is now", async ({
  workbench,
}) => {
  test.slow();
  const { page } = workbench;
  const section = page.getByRole('group', { name: 'Difficulty', exact: true });
  await workbench.open('Eight crawls');
  await page.getByLabel('A level of the project').selectOption({ label: 'The long descent' });
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByRole('listitem', { name: 'Level 9' })).toContainText('Difficulty 0.00');

  await workbench.open('The long descent');
  await section.getByLabel('Hold difficulty near').check();
  await section.getByRole('button', { name: "Use the dungeon crawl's numbers" }).click();
  await expect(section.getByRole('status').locator('.good')).toHaveText(/^Now 0\.(3[5-9]|4[0-5])$/, {
    timeout: 20_000,
  });
  const dungeon: Dungeon = await workbench.stored('The long descent');
  expect(dungeon.playGoals).toEqual({ difficulty: 0.4 });

  await workbench.command('Export the whole project');
  await page.getByRole('dialog').getByLabel('The exports folder').check();
  await page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByText(/Wrote \d+ files to/)).toBeVisible({ timeout: 20_000 });
  const { places }: Pack = JSON.parse(
    readFileSync(`${workbench.library}/Exports/Starter project/Eight crawls.json`, 'utf8'),
  );
  expect(places[8].level).toMatchObject({ rows: dungeon.rows });
  expect(places[8].measured!.difficulty).toBeGreaterThan(0.34);
});

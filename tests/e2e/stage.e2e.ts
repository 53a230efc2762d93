import type { Page } from '@playwright/test';
import type { Element } from '../../core/kinds/stage/element.ts';
import { review } from '../../core/kinds/stage/review.ts';
import { expect, test, type Workbench } from '../support/workbench.ts';

const inspector = (page: Page) => page.getByRole('region', { name: 'Inspector' });

/** An empty 40 × 12 platformer, open in the window. */
async function blankStage(workbench: Workbench) {
  const { page } = workbench;
  const dialog = page.getByRole('dialog');
  await page
    .getByRole('navigation', { name: 'Documents' })
    .getByRole('button', { name: 'New', exact: true })
    .click();
  await dialog
    .getByRole('group', { name: 'Kind of document' })
    .getByRole('button', { name: 'Stage' })
    .click();
  await dialog.getByLabel('Fill it in to start with').uncheck();
  await dialog.getByLabel('Name', { exact: true }).fill('Blank');
  await dialog.getByLabel('Width').fill('40');
  await dialog.getByLabel('Height').fill('12');
  await dialog.getByRole('button', { name: 'Create' }).click();
  await workbench.expectOpen('Blank');
  await expect(dialog).toBeHidden();
  return { stage: workbench.tiles('Stage'), stored: () => workbench.stored('Blank') };
}

test('change the jump, paint an element, fill in, and play with real keys', async ({ workbench }) => {
  const { page } = workbench;
  const { stage, stored } = await blankStage(workbench);
  await inspector(page).getByLabel('Jump distance').fill('6');
  await page.keyboard.press('Enter');
  await expect(
    inspector(page).getByRole('img', { name: 'clears a gap of 6 and climbs a cliff of 4' }),
  ).toBeVisible();
  await inspector(page).getByRole('button', { name: "My game's speeds" }).click();
  await expect(inspector(page)).toContainText('The jump stays as it is');
  await inspector(page).getByRole('button', { name: 'use these' }).click();
  await expect(inspector(page)).toContainText('They give 4 up and 6 across');
  await inspector(page).getByRole('button', { name: 'In tiles' }).click();
  await inspector(page).getByText('Try it', { exact: true }).click();
  const strip = inspector(page).getByRole('application', { name: 'Try the movement' });
  await strip.click();
  await page.keyboard.down('ArrowLeft');
  await expect(strip).toHaveAttribute('data-column', '0');
  await page.keyboard.up('ArrowLeft');

  await inspector(page).getByRole('button', { name: 'Make an element…' }).click();
  const dialog = page.getByRole('dialog');
  const sheet = workbench.tiles('Element');
  await dialog.getByLabel('Name').fill('Bench');
  await sheet.drag([
    [5, 7],
    [7, 7],
  ]);
  await dialog.getByRole('button', { name: 'Stretch columns' }).click();
  await sheet.click([6, 4]);
  await dialog.getByRole('button', { name: 'Add the element' }).click();
  await expect(dialog).toBeHidden();

  await page
    .getByRole('group', { name: 'Elements' })
    .getByRole('button', { name: 'Platform', exact: true })
    .hover();
  await page.mouse.down();
  await stage.hover([30, 6]);
  await page.mouse.up();
  await stage.drag([
    [31.5, 6],
    [32.5, 6],
  ]);
  const pin = { type: 'platform', x: 29, width: 4, height: 4, pinned: true };

  await page.getByRole('banner').getByRole('button', { name: 'Fill in', exact: true }).click();
  await expect(inspector(page)).toContainText('Playable');
  const filled = await stored();
  const [bench] = filled.ownElements;
  expect(bench).toMatchObject({ name: 'Bench', rows: ['BBB'], stretchColumns: [1] });
  expect(filled.elements.filter(({ type }: Element) => type === bench.id)).toHaveLength(1);
  expect(filled.elements.filter(({ pinned }: Element) => pinned)).toMatchObject([pin]);

  await page.keyboard.press('p');
  const tile = page.locator('[data-player-tile]');
  const { y } = review(filled).layout.start;
  await expect(tile).toHaveText(`2, ${y}`);
  await page.keyboard.down('ArrowLeft');
  await expect(tile).toHaveText(`0, ${y}`);
  await page.keyboard.up('ArrowLeft');
  await page.keyboard.down('Space');
  await page.waitForFunction(
    (row) => Number(document.querySelector('[data-player-tile]')?.textContent?.split(',')[1]) < row - 1,
    y,
  );
  await page.keyboard.up('Space');
  for (const keys of ['Delete', 'ControlOrMeta+z', 'k']) await page.keyboard.press(keys);

  await page.keyboard.press('g');
  await page.keyboard.down('Shift');
  await expect(page.getByRole('region', { name: 'Result', exact: true })).toContainText('You made it');
  await page.keyboard.up('Shift');
  await page.keyboard.press('p');
  await expect(tile).toBeHidden();
  expect(await stored()).toEqual(filled);
});

test('faults and contradictions are named, and a curve and a stretch can be drawn', async ({ workbench }) => {
  const { page } = workbench;
  const { stage, stored } = await blankStage(workbench);
  await inspector(page).getByRole('button', { name: 'Add a rule' }).click();
  await page.getByRole('menuitem', { name: 'At most so many' }).click();
  await expect(inspector(page)).toContainText(
    '"At least 1 enemy" and "At most 0 enemies" contradict each other',
  );
  await inspector(page).getByRole('button', { name: 'Remove: At most 0 enemies' }).click();

  await stage.hover([10, 10]);
  await page.keyboard.press('3');
  await stage.click([10, 10]);
  await expect(inspector(page).getByRole('heading', { name: 'Hole' })).toBeVisible();
  await inspector(page).getByLabel('Width').first().fill('8');
  await page.keyboard.press('Enter');
  await expect(inspector(page)).toContainText(
    'A player cannot jump far enough at 8, 9: see the pinned hole at 9',
  );

  await stage.drag([
    [5, 14],
    [30, 13],
  ]);
  await expect(inspector(page)).toContainText('Follows your curve');
  const { curve } = await stored();
  await inspector(page).getByRole('button', { name: 'Peaks and rests' }).click();
  await inspector(page).getByRole('button', { name: 'My own curve' }).click();
  expect((await stored()).curve).toEqual(curve);
  await stage.drag([
    [22, 2],
    [36, 2],
  ]);
  await page.getByRole('banner').getByRole('button', { name: 'Fill in the stretch' }).click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText(
    'This is the nearest that was found',
  );
  const [pinned, ...added] = (await stored()).elements as Element[];
  expect(pinned).toMatchObject({ type: 'hole', x: 9 });
  expect(added.length > 0 && added.every(({ x }) => x >= 22 && x <= 36)).toBe(true);

  await stage.drag([
    [7, 2],
    [18, 2],
  ]);
  await page.keyboard.press('ControlOrMeta+c');
  await stage.hover([39, 2]);
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('banner').getByRole('button', { name: 'Fill in', exact: true })).toBeVisible();
  expect((await stored()).elements.at(-1)).toEqual({
    ...pinned,
    x: 32,
    id: expect.not.stringMatching(pinned.id!),
  });

  await inspector(page).getByLabel('Width').last().fill('20');
  await page.keyboard.press('Enter');
  const question = page.getByRole('dialog').or(page.getByRole('alertdialog'));
  await expect(question).toContainText('The pinned hole at 32');
  await question.getByRole('button', { name: 'Cancel' }).click();
  await expect(inspector(page).getByLabel('Width').last()).toHaveValue('40');
});

import type { Page } from '@playwright/test';
import { expect, test, type Workbench } from '../support/workbench.ts';

const score = (page: Page, id: string) => page.locator(`[data-score="${id}"] strong`);
const cards = (page: Page) => page.getByRole('region', { name: 'Results' }).locator('button.card:enabled');

/** An empty 8 × 6 strategy map, open in the window. */
async function blankMap(workbench: Workbench) {
  const { page } = workbench;
  await page.getByRole('button', { name: 'New', exact: true }).click();
  await page.getByLabel('Name', { exact: true }).fill('Blank');
  await page.getByLabel('Width').fill('8');
  await page.getByLabel('Height').fill('6');
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(page.getByText('Strategy · 8 × 6')).toBeVisible();
  await workbench.tiles().hover([0, 0]);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await page.keyboard.press('b');
  return { map: workbench.tiles(), rows: async () => (await workbench.stored('Blank')).rows };
}

test('paint, see a score move, apply a suggestion, undo, restart, and find the work', async ({
  workbench,
}) => {
  const { page } = workbench;
  const before = await workbench.stored('River duel');
  const balance = await score(page, 'safetyBalance').textContent();

  await workbench.tiles().drag(
    [
      [0, 6],
      [4, 6],
    ],
    { release: false },
  );
  await expect(score(page, 'safetyBalance')).not.toHaveText(balance!);
  await page.mouse.up();
  const painted = await workbench.stored('River duel');
  expect(painted.rows[6].slice(0, 5)).toBe('#####');
  expect(painted.rows.toSpliced(6, 1)).toEqual(before.rows.toSpliced(6, 1));

  await expect(cards(page)).toHaveCount(12);
  await cards(page).first().hover();
  await expect(page.getByText('previewing a suggestion')).toBeVisible();
  const promised = await score(page, 'safety').textContent();
  expect(await workbench.stored('River duel')).toEqual(painted);
  await cards(page).first().click();
  await expect(page.getByText('previewing a suggestion')).toBeHidden();
  await expect(score(page, 'safety')).toHaveText(promised!);
  expect((await workbench.stored('River duel')).rows).not.toEqual(painted.rows);

  await page.keyboard.press('ControlOrMeta+z');
  expect(await workbench.stored('River duel')).toEqual(painted);
  const kept = await score(page, 'area').textContent();

  await workbench.restart();
  await expect(score(workbench.page, 'area')).toHaveText(kept!);
  expect(await workbench.stored('River duel')).toEqual(painted);
});

test('tools and selections answer to their keys, and Escape rolls a gesture back', async ({ workbench }) => {
  const { page } = workbench;
  const { map, rows } = await blankMap(workbench);

  // One jump from inside the map to far outside the canvas.
  await map.drag([
    [5, 0],
    [30, 0],
  ]);
  await map.hover([3, 3]);
  await page.keyboard.press('r');
  await map.drag(
    [
      [2, 2],
      [6, 2],
    ],
    { release: false },
  );
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await map.drag([[6, 0]], { button: 'right' });
  for (const keys of ['ControlOrMeta+a', 'y', 'ControlOrMeta+z', 'ControlOrMeta+y'])
    await page.keyboard.press(keys);
  expect(await rows()).toEqual([...Array(5).fill('........'), '.....#.#']);

  await page.getByRole('button', { name: 'Resize…' }).click();
  await page.getByLabel('Width').fill('5');
  await page.getByLabel('Height').fill('3');
  await page.getByLabel('Bottom right').check();
  await page.getByRole('button', { name: 'Resize', exact: true }).click();
  expect(await rows()).toEqual(['.....', '.....', '..#.#']);
});

test('an unplayable map is marked, and its repairs leave locked tiles alone', async ({ workbench }) => {
  const { page } = workbench;
  const { map, rows } = await blankMap(workbench);
  await map.drag([
    [4, 0],
    [4, 5],
  ]);
  await page.keyboard.press('3');
  await map.click([0, 0]);
  await map.click([7, 5]);
  await expect(page.getByText('Not playable: 1 tile is cut off')).toBeVisible();

  await page.keyboard.press('k');
  await map.drag([
    [0, 0],
    [7, 5],
  ]);
  await expect(page.getByRole('alert')).toContainText('Locked walls cut the base at');
  await map.drag(
    [
      [0, 4],
      [7, 5],
    ],
    { button: 'right' },
  );
  const locked = (await rows()).slice(0, 4);
  await cards(page).first().click();
  await expect(page.getByText(/^Playable/)).toBeVisible();
  expect((await rows()).slice(0, 4)).toEqual(locked);
});

test('the wheel zooms at the pointer, Space pans, and the keyboard paints', async ({ workbench }) => {
  const { page } = workbench;
  const { map, rows } = await blankMap(workbench);
  const corner = await map.pixel([1, 1]);
  const other = await map.pixel([5, 4]);
  await map.hover([1, 1]);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await map.pixel([5, 4]))[0]).toBeGreaterThan(other[0] + 20);
  expect(Math.abs((await map.pixel([1, 1]))[0] - corner[0])).toBeLessThan(1);

  await page.keyboard.down('Space');
  await map.drag([
    [1, 1],
    [2, 1],
  ]);
  await page.keyboard.up('Space');
  expect((await map.pixel([1, 1]))[0]).toBeGreaterThan(corner[0] + 20);
  await page.keyboard.press('ControlOrMeta+0');
  expect(await map.pixel([5, 4])).toEqual(other);

  await map.hover([2, 2]);
  await map.element.focus();
  await page.keyboard.down('Enter');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.up('Enter');
  expect(await rows()).toEqual(['........', '........', '..##....', '........', '........', '........']);

  for (let times = 0; times < 6; times++) await page.keyboard.press('ControlOrMeta+=');
  const { x, width } = (await map.element.boundingBox())!;
  expect((await map.pixel([7, 2]))[0]).toBeGreaterThan(x + width);
  for (let times = 0; times < 4; times++) await page.keyboard.press('ArrowRight');
  expect((await map.pixel([7, 2]))[0]).toBeLessThan(x + width);
});

test('a double click opens a dialog once, and a size past the limit is refused', async ({ workbench }) => {
  const { page } = workbench;
  const before = await workbench.stored('River duel');
  const dialog = page.getByRole('dialog');
  const { x, y } = (await page.getByRole('button', { name: 'Resize…' }).boundingBox())!;
  const input = await page.context().newCDPSession(page);
  // The clicks carry their own times, so that a slow machine cannot part them.
  const start = Date.now() / 1000;
  for (const clickCount of [1, 2]) {
    const click = {
      x: x + 9,
      y: y + 9,
      button: 'left',
      clickCount,
      timestamp: start + clickCount / 10,
    } as const;
    for (const type of ['mousePressed', 'mouseReleased'] as const)
      await input.send('Input.dispatchMouseEvent', { ...click, type });
    await expect(dialog.getByLabel('Width')).toBeFocused();
  }
  await dialog.getByLabel('Height').fill('3000');
  await page.keyboard.press('Enter');
  await expect(dialog.locator('input:out-of-range')).toBeFocused();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toBeHidden();
  expect(await workbench.stored('River duel')).toEqual(before);
});

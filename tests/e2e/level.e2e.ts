import type { Page } from '@playwright/test';
import type { Cell } from '../../core/kinds/kit/space.ts';
import { obstruction } from '../../core/kinds/level/edits.ts';
import type { Level } from '../../core/kinds/level/level.ts';
import { cellsOf, siteOf } from '../../core/kinds/level/site.ts';
import { CHIPS } from '../../core/kinds/mission/drawing/chips.ts';
import { expect, test } from '../support/workbench.ts';

const LEVEL = 'Keep, seed 7';
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const inspector = (page: Page) => page.getByRole('region', { name: 'Inspector' });

function spotOf(level: Level, [x, , z]: Cell): [number, number] {
  const { at } = siteOf(level).box;
  return [x - at[0], z - at[2]];
}

test('draw a volume, give it to a symbol, and find it in a level', async ({ workbench }) => {
  const { page } = workbench;
  const plan = workbench.tiles('Plan');
  await workbench.open('Stone keep');
  await button(page, 'New volume').click();
  await page.getByLabel('Volume name').fill('Bazaar');
  await plan.drag([
    [2, 2],
    [6, 4],
  ]);
  await plan.drag([
    [2, 4],
    [3, 6],
  ]);
  await expect(inspector(page)).toContainText('It has no connection');

  await page.keyboard.press('6');
  await plan.click([4, 3.4]);
  await expect(inspector(page)).toContainText('The entrance at 4, 3 on storey 1 faces inward');
  await page.keyboard.press('ControlOrMeta+z');
  await plan.click([4, 1.6]);
  await page.keyboard.press('4');
  await plan.drag([
    [6, 3],
    [7, 3],
  ]);
  await expect(inspector(page)).toContainText('The stair at 6, 3 on storey 1 leads nowhere');
  await page.keyboard.press(']');
  await page.keyboard.press('r');
  await plan.drag([
    [7, 2],
    [8, 4],
  ]);
  await page.keyboard.press('z');
  await expect(inspector(page)).toContainText('Ready: 25 walkable tiles and 1 connection');
  await expect(page.locator('canvas[data-triangles]')).toHaveAttribute('data-triangles', /^\d{4}/);

  await button(page, 'Instructions').click();
  const shop = page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: 'shop', exact: true }) });
  await shop.getByRole('button', { name: 'Take out Shop' }).click();
  await expect(page.getByText('Symbols without a volume: shop')).toBeVisible();
  await shop.getByLabel('Add a volume to shop').selectOption('Bazaar');

  await workbench.open(LEVEL);
  await expect(inspector(page)).toContainText('"Stone keep" has changed since');
  await button(page, 'Build again').click();
  await expect(button(page, 'Build again')).toBeHidden();
  const level: Level = await workbench.stored(LEVEL);
  const shopTask = level.mission.nodes.find(({ symbol }) => symbol === 'shop')!;
  expect(level.rooms.find(({ node }) => node === shopTask.id)?.volume).toBe('Bazaar');
  await expect(inspector(page)).toContainText('Proven');
});

test('place and move an object, pin a room, lay out again and swap a volume', async ({ workbench }) => {
  const { page } = workbench;
  const plan = workbench.tiles('Plan');
  await workbench.open(LEVEL);
  const first: Level = await workbench.stored(LEVEL);
  const start = first.rooms.findIndex(({ node }) => node === first.mission.start);
  const [one, two, three] = cellsOf(siteOf(first).rooms[start]).filter((cell) => !obstruction(first, cell));

  await page.keyboard.press('3');
  await plan.click(spotOf(first, one));
  await page.keyboard.press('m');
  await plan.drag([spotOf(first, one), spotOf(first, two)]);
  await plan.click(spotOf(first, three));
  await page.keyboard.press('k');
  await button(page, 'Lay out again').click();
  await expect(page.getByLabel('Seed', { exact: true })).toHaveValue('8');
  const second: Level = await workbench.stored(LEVEL);
  expect(second.rooms[start]).toMatchObject({ ...first.rooms[start], pinned: true });
  expect(second.rooms.map(({ at }) => at)).not.toEqual(first.rooms.map(({ at }) => at));
  expect(second.objects).toContainEqual({
    id: expect.any(String),
    type: 'trap',
    room: first.rooms[start].id,
    cell: two,
    pinned: true,
  });

  const boss = CHIPS.placed(second.mission).nodes.find(({ symbol }) => symbol === 'boss')!;
  await workbench.canvas('Mission').click([boss.x!, boss.y!]);
  await expect(page.getByRole('heading', { name: 'Room · boss' })).toBeVisible();
  const volume = inspector(page).getByRole('combobox', { name: 'Volume' });
  await volume.selectOption('Treasure');
  await expect(inspector(page)).toContainText('boss has 2 ways; its only volume, "Treasure", has 1 door');
  await inspector(page).getByText('Furnishing: as the volume says').click();
  const least = inspector(page).getByRole('group', { name: 'Enemies' }).getByLabel('At least');
  const before = await least.inputValue();
  await least.fill('99');
  await least.press('Enter');
  await expect(inspector(page)).toContainText(/asks for at least \d+ objects/);
  await expect(least).toHaveValue(before);
  await volume.selectOption('Arena');
  await expect(volume).toHaveValue('Arena');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await workbench.stored(LEVEL)).toEqual(second);
});

test('one click builds a level from a grammar, and its plan works without WebGL', async ({ workbench }) => {
  const { page } = workbench;
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: '2d', options: object) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
      },
    });
  });
  await workbench.open('Locks and secrets');
  await button(page, 'Build level').click();
  await workbench.expectOpen('Locks and secrets level');
  await expect(page.getByText('The 3D view needs WebGL 2')).toBeVisible();
  const level: Level = await workbench.stored('Locks and secrets level');
  expect(level.recipe?.sources.map(({ kind }) => kind)).toEqual(['grammar', 'kit']);
  await workbench
    .tiles('Plan')
    .click(spotOf(level, level.objects.find(({ type }) => type === 'start')!.cell));
  await expect(page.getByRole('heading', { name: 'Room · entrance' })).toBeVisible();
});

test('a grammar builds the mission that it shows, and builds it again from the same start', async ({
  workbench,
}) => {
  const { page } = workbench;
  const tasksOf = async () => ((await workbench.stored('Guards level')) as Level).mission.nodes;
  await button(page, 'New').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Grammar', exact: true }).click();
  await dialog.getByLabel('Name', { exact: true }).fill('Guards');
  await dialog.getByText('Guards and side rooms').click();
  await dialog.getByRole('button', { name: 'Create' }).click();
  await workbench.expectOpen('Guards');
  await inspector(page).getByRole('button', { name: 'Missions' }).click();
  await inspector(page).getByLabel('Start from').selectOption({ label: 'Evolved quest' });
  await expect(page.locator('button.card:enabled').first()).toContainText('24 tasks');
  await button(page, 'Build level').click();
  await workbench.expectOpen('Guards level');
  const first = await tasksOf();
  expect(first).toHaveLength(24);

  await workbench.open('Evolved quest');
  await page.keyboard.press('t');
  await inspector(page).getByLabel('Label').fill('Porch');
  await page.keyboard.press('Enter');
  await workbench.open('Guards level');
  await button(page, 'Build again').click();
  await expect(button(page, 'Build again')).toBeHidden();
  expect(await tasksOf()).toEqual(first.with(0, { ...first[0], label: 'Porch' }));
});

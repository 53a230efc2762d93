import type { Page } from '@playwright/test';
import type { Mission } from '../../core/kinds/mission/mission.ts';
import { expect, test } from '../support/workbench.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const cards = (page: Page) => page.getByRole('region', { name: 'Results' }).locator('button.card:enabled');

test('draw a mission that strands the player, step through why, and edit it with keys', async ({
  workbench,
}) => {
  const { page } = workbench;
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const canvas = workbench.canvas('Mission');
  const stored = (): Promise<Mission> => workbench.stored('Vault');
  await button(page, 'New').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Mission', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Vault');
  await button(page, 'Create').click();
  await workbench.expectOpen('Vault');
  await expect(inspector).toContainText('Sound');

  await button(page, 'lock').click();
  await canvas.click([160, 0]);
  await expect(inspector).toContainText('No task gives the key that lock needs.');
  await page.keyboard.press('l');
  await canvas.drag([
    [0, 0],
    [100, 130],
  ]);
  await inspector.getByLabel('Label').fill('Shop');
  await button(page, 'key').click();
  await canvas.drag([
    [0, 0],
    [100, -110],
  ]);
  await expect(inspector).toContainText('The only key is spent on Shop, which leaves none for lock.');

  await page.getByRole('button', { name: 'Step through the shortest way to be stranded' }).click();
  const steps = page.getByRole('group', { name: 'Order of tasks' });
  await page.keyboard.press('.');
  await expect(steps).toContainText('2 of 3: key. The player holds key.');
  await page.keyboard.press('.');
  await expect(steps).toContainText('3 of 3: Shop. Stranded.');
  await button(page, 'Stop stepping').click();

  await page.keyboard.press('m');
  await canvas.drag([
    [-60, -130],
    [110, 10],
  ]);
  await page.keyboard.press('ControlOrMeta+c');
  await canvas.hover([300, 140]);
  await page.keyboard.press('ControlOrMeta+v');
  const pasted = await stored();
  expect(pasted.nodes.map(({ symbol }) => symbol).slice(5)).toEqual(['entrance', 'key']);
  expect(pasted.edges).toHaveLength(5);
  await page.keyboard.press('ControlOrMeta+z');
  await canvas.drag([[100, 130]], { button: 'right' });
  await page.keyboard.press('g');
  await expect(inspector).toContainText('Sound');
  const { nodes } = await stored();
  expect(nodes.map(({ symbol }) => symbol)).toEqual(['entrance', 'lock', 'goal', 'key']);
  expect(nodes[3].x).toBe(nodes[1].x);

  for (const key of ['Escape', 't', 'a', 'e']) await page.keyboard.press(key);
  await inspector.getByRole('checkbox', { name: 'Both ways' }).check();
  const grown = await stored();
  expect(grown.edges.at(-1)).toEqual({
    from: nodes[0].id,
    to: grown.nodes[4].id,
    kind: 'weak',
    twoWay: true,
  });
});

test('pin a task, apply a suggestion, pick from the front, and build the level', async ({ workbench }) => {
  const { page } = workbench;
  const stored = (): Promise<Mission> => workbench.stored('Evolved quest');
  await workbench.open('Evolved quest');
  const before = await stored();
  const favourite = before.nodes.find(({ symbol }) => symbol.endsWith('Puzzle'))!;
  await workbench.canvas('Mission').click([favourite.x!, favourite.y!]);
  await page.keyboard.press('k');
  await page.locator('[data-score="variation"]').hover();
  await expect(page.getByText('Green doors join different kinds of task')).toBeVisible();

  await cards(page).first().hover();
  await expect(page.getByText('previewing a suggestion')).toBeVisible();
  const promised = await page.locator('[data-score="dispersal"] strong').textContent();
  await cards(page).first().click();
  await expect(page.getByText('previewing a suggestion')).toBeHidden();
  await expect(page.locator('[data-score="dispersal"] strong')).toHaveText(promised!);
  const suggested = await stored();
  expect(suggested.edges).not.toEqual(before.edges);
  expect(suggested.nodes).toContainEqual({ ...favourite, pinned: true });

  await button(page, 'Wishes').click();
  await button(page, 'Trade-offs').click();
  const dot = page
    .getByRole('group', { name: /against/ })
    .locator('button:enabled')
    .last();
  const label = await dot.getAttribute('aria-label');
  await workbench.expectAccessible();
  await dot.click();
  await button(page, 'Scores').click();
  expect(label).toContain(
    `Reward spread ${await page.locator('[data-score="dispersal"] strong').textContent()}`,
  );
  const picked = await stored();
  expect(picked.nodes).toContainEqual({ ...favourite, pinned: true });

  await button(page, 'Tidy…').click();
  await button(page, 'Apply').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');

  await button(page, 'Build level').click();
  await workbench.expectOpen('Evolved quest level');
  const { rooms }: { rooms: { node: string | null }[] } = await workbench.stored('Evolved quest level');
  expect(new Set(rooms.flatMap(({ node }) => node ?? []))).toEqual(new Set(picked.nodes.map(({ id }) => id)));
});

import type { Grammar } from '../../core/kinds/grammar/grammar.ts';
import type { Mission } from '../../core/kinds/mission/mission.ts';
import { expect, test, type CanvasDriver } from '../support/workbench.ts';

const STARTER = 'Locks and secrets';
const ODD_NAME = '<b>&"';

/** How much of a graph canvas has the colour that marks faults. */
function redPixels({ element }: CanvasDriver): Promise<number> {
  return element
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => {
      const red = parseInt(getComputedStyle(canvas).getPropertyValue('--bad').slice(1), 16);
      const { buffer } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data;
      const pixels = new DataView(buffer);
      let count = 0;
      for (let at = 0; at < pixels.byteLength; at += 4) count += Number(pixels.getUint32(at) >>> 8 === red);
      return count;
    });
}

test('add a symbol, draw a rule, make it illegal, mend it, and find the symbol in a mission', async ({
  workbench,
}) => {
  const { page } = workbench;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await workbench.open(STARTER);

  await button('Alphabet').click();
  await button('Add a symbol').click();
  await inspector.getByLabel('Name', { exact: true }).fill(ODD_NAME);
  await page.keyboard.press('Enter');
  await button('Rules').click();
  await button('Add a rule').click();
  const problems = page.getByRole('group', { name: 'Problems of this rule' });
  await expect(problems).toContainText('Both sides are the same');

  const right = workbench.canvas('Right side');
  await page
    .getByRole('group', { name: 'Symbols to draw with' })
    .getByRole('button', { name: ODD_NAME })
    .hover();
  await page.mouse.down();
  await right.hover([120, 10]);
  await right.hover([130, 0]);
  await page.mouse.up();
  await expect(problems).toContainText(`no edge touches 1:NM and 2:${ODD_NAME}`);
  await right.drag([
    [30, 0],
    [70, 20],
    [110, 15],
  ]);
  await expect(problems).toBeHidden();

  await expect.poll(() => redPixels(right)).toBe(0);
  await page.keyboard.press('s');
  await right.drag([
    [130, 0],
    [0, 0],
  ]);
  await expect(problems).toContainText('edges run in a circle');
  await expect(inspector).toContainText('The grammar cannot run');
  await expect.poll(() => redPixels(right)).toBeGreaterThan(100);
  await page.keyboard.press('Delete');
  await expect(problems).toBeHidden();
  await expect.poll(() => redPixels(right)).toBe(0);

  await page.getByLabel('Least uses').fill('1');
  await page.getByLabel('Most uses').fill('1');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/1,000 seeds: .* had to be retried/)).toBeVisible();
  await page.locator('button.card:enabled').first().click();
  await button('Open').click();
  await workbench.expectOpen(`${STARTER}, seed 1`);
  await expect(inspector).toContainText('Sound');
  const { nodes }: Mission = await workbench.stored(`${STARTER}, seed 1`);
  expect(nodes.filter(({ symbol }) => symbol === ODD_NAME)).toHaveLength(1);
});

test('rename and delete a symbol, switch a group, step through a derivation and read the gallery', async ({
  workbench,
}) => {
  const { page } = workbench;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await workbench.open(STARTER);

  await button('Derivation').click();
  const steps = page.getByRole('group', { name: 'Steps of the derivation' });
  await expect(steps).toContainText('Finished after');
  await steps.getByRole('slider').fill('1');
  await button('Step back').click();
  await expect(steps).toContainText(/Step 1 of \d+: “Main Path”/);

  // The rows and the cells move until the last seed is in.
  await expect(page.getByText(/1,000 seeds: .* had to be retried/)).toBeVisible();
  await button('Retries').click();
  await page.getByRole('button', { name: /nothing behind the goal/ }).click();
  await expect(button('Set Secret')).toHaveAttribute('aria-pressed', 'true');
  await button('Spread').click();
  await page.getByRole('button', { name: /Tasks from 12/ }).click();
  await expect(page.locator('button.card:enabled').first()).toContainText('12 tasks');
  await workbench.expectAccessible();

  await inspector.getByRole('checkbox', { name: 'Branches' }).uncheck();
  await expect(page.getByRole('button', { name: /^1,000 missions\. Tasks from 11/ })).toBeVisible();

  await button('Alphabet').click();
  await inspector.getByRole('button', { name: 'lock' }).first().click();
  await inspector.getByLabel('Name', { exact: true }).fill('gate');
  await page.keyboard.press('Enter');
  await button('Delete the symbol').click();
  await expect(page.getByRole('dialog')).toContainText('1 node on the left of "Forward Lock"');
  await button('Cancel').click();
  const { rules }: Grammar = await workbench.stored(STARTER);
  const symbols = rules
    .flatMap(({ left, right }) => [...left.nodes, ...right.nodes])
    .map(({ symbol }) => symbol);
  expect(symbols.filter((symbol) => ['lock', 'gate'].includes(symbol))).toEqual([
    'gate',
    'gate',
    'gate',
    'gate',
  ]);
});

test('a grammar remembers its seed, its rounds and what it starts from', async ({ workbench }) => {
  const inspector = workbench.page.getByRole('region', { name: 'Inspector' });
  const showSettings = async (): Promise<void> => {
    await workbench.open('Loops and short cuts');
    await inspector.getByRole('button', { name: 'Missions', exact: true }).click();
  };
  await showSettings();
  await inspector.getByLabel('Start from').selectOption({ label: 'Boss run' });
  await inspector.getByLabel('Further rounds').fill('2');
  await inspector.getByRole('spinbutton', { name: 'Seed' }).fill('41');
  await workbench.page.keyboard.press('Enter');
  await workbench.open('River duel');
  await showSettings();
  await expect(inspector.getByLabel('Start from')).toHaveValue('starter-mission');
  await expect(inspector.getByLabel('Further rounds')).toHaveValue('2');
  await expect(inspector.getByRole('spinbutton', { name: 'Seed' })).toHaveValue('41');
});

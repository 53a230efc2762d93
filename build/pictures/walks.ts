import type { Page } from '@playwright/test';
import { boxOf, type Tour } from './tour.ts';

/** The starter document that each editor's picture shows. */
const EDITORS = {
  'own-map': 'Old keep',
  sketch: 'River duel',
  dungeon: 'The long descent',
  grammar: 'Locks and secrets',
  mission: 'Evolved quest',
  kit: 'Stone keep',
  level: 'Keep, seed 7',
  'flat-level': 'Flat keep',
  stage: 'Meadow 1',
  pack: 'Eight crawls',
};
const GRAMMAR = { 'Mission or grammar': 'Loops and short cuts' };

async function editors(tour: Tour): Promise<void> {
  for (const [picture, name] of Object.entries(EDITORS)) {
    await tour.open(name);
    if (picture === 'sketch') {
      await tour.page
        .getByRole('combobox')
        .filter({ hasText: 'Safe areas' })
        .selectOption({ label: 'Safe areas' });
      await tour.page.locator('button.card').first().hover();
    }
    await tour.picture(picture);
  }
}

async function ownMap(tour: Tour): Promise<void> {
  const { page } = tour;
  await tour.open('Old keep');
  await page.keyboard.press('e');
  await tour.drag([19, 14], [20, 14]);
  await tour.button(/^Guarded finds ▲/).hover();
  await tour.picture('walk-suggestion');
  await tour.button(/^Guarded finds ▲/).click();
  await tour.button('Playtest').click();
  await tour.settle();
  await tour.picture('walk-playtest');
  await page.keyboard.press('w');
  await tour.write();
}

/** Drags a straight line across a pack's chart, whose first and last points give its scale. */
async function drawCurve(page: Page, from: number, to: number): Promise<void> {
  const points = page.getByRole('slider', { name: /^Wanted difficulty/ });
  const [first, last] = await Promise.all(
    [points.first(), points.last()].map(async (point) => {
      const { x, y, width, height } = await boxOf(point);
      return {
        x: x + width / 2,
        y: y + height / 2,
        value: Number(await point.getAttribute('aria-valuenow')),
      };
    }),
  );
  const yOf = (value: number) =>
    first.y + ((last.y - first.y) * (value - first.value)) / (last.value - first.value);
  await page.mouse.move(first.x, yOf(from));
  await page.mouse.down();
  await page.mouse.move(last.x, yOf(to), { steps: (await points.count()) - 1 });
  await page.mouse.up();
}

async function pack(tour: Tour): Promise<void> {
  await tour.open('Keep rooms');
  await tour.picture('walk-rooms');
  await tour.create('First floor', 'Level', { ...GRAMMAR, Kit: 'Keep rooms' });
  await tour.button('Route').click();
  await tour.picture('walk-flat-level');
  await tour.create('The keep', 'Pack', { 'Levels like': 'First floor', 'How many': 4 });
  await drawCurve(tour.page, 0.1, 0.25);
  await tour.button(/^Fill/).click();
  await tour.settle();
  await tour.picture('walk-pack');
}

async function blockout(tour: Tour): Promise<void> {
  const { page } = tour;
  await tour.create('Greybox', 'Kit');
  await tour.button('Look and size').click();
  await tour.button('Size').click();
  await tour.picture('walk-size');
  await tour.create('Blockout', 'Level', { ...GRAMMAR, Kit: 'Greybox' });
  await tour.picture('walk-blockout');
  await page.keyboard.press('p');
  await tour.button(/^First person/).click();
  await tour.picture('walk-first-person');
  await page.keyboard.press('p');
  await tour.download(/^glTF/);
}

/** All but the first take the steps of the page of that name in docs/walkthroughs. */
export const WALKS = { editors, 'own-map': ownMap, pack, blockout };

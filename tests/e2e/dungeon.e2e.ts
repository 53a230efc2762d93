import type { Locator, Page } from '@playwright/test';
import { segmentAt, type Dungeon } from '../../core/kinds/dungeon/dungeon.ts';
import { genreDocumentOf } from '../../core/kinds/genre/kind.ts';
import { genreNamed } from '../../core/model/genre.ts';
import { levelwright } from '../support/cli.ts';
import { SPAWNS } from '../support/dungeons.ts';
import { expect, test, type Workbench } from '../support/workbench.ts';

const buttonIn = (place: Locator, name: string) => place.getByRole('button', { name, exact: true });
const dialog = (page: Page) => page.getByRole('dialog');
const question = (page: Page) => page.getByRole('alertdialog').or(dialog(page));
const banner = (page: Page) => page.getByRole('banner');
const inspector = (page: Page) => page.getByRole('region', { name: 'Inspector' });
const pressNew = (page: Page) => buttonIn(page.getByRole('navigation', { name: 'Documents' }), 'New').click();
const cards = (page: Page) => page.getByRole('region', { name: 'Results' }).locator('button.card:enabled');

function changedSegments(a: Dungeon, b: Dungeon): number[] {
  const tiles = ({ rows }: Dungeon, index: number) =>
    rows
      .slice(9 * Math.floor(index / 3))
      .slice(0, 9)
      .map((row) => row.slice(9 * (index % 3)).slice(0, 9))
      .join();
  return [...a.segments.keys()].filter((index) => tiles(a, index) !== tiles(b, index));
}

/** A typed 3 × 2 dungeon. `after` waits for the named undo step, and reads what was stored. */
async function smallDungeon(workbench: Workbench) {
  const { page } = workbench;
  await pressNew(page);
  await page
    .getByRole('group', { name: 'Kind of document' })
    .getByRole('button', { name: 'Dungeon' })
    .click();
  await dialog(page).getByLabel('Name', { exact: true }).fill('Crypt');
  await dialog(page).getByLabel('Layout').selectOption('segments');
  await buttonIn(dialog(page), 'Type it').click();
  await dialog(page).getByLabel('Overview as text').fill('x S X');
  await expect(dialog(page).getByText('did you mean "X"?')).toBeVisible();
  await dialog(page).getByLabel('Overview as text').fill('X S X\n#,#,C');
  await buttonIn(dialog(page), 'Create').click();
  await workbench.expectOpen('Crypt');
  await expect(dialog(page)).toBeHidden();
  const stored = (): Promise<Dungeon> => workbench.stored('Crypt');
  const after = async (step: string) => {
    await expect(
      banner(page).getByRole('button', { name: new RegExp(`^Undo.* ${step}$`, 'i') }),
    ).toBeEnabled();
    return stored();
  };
  return { page, stored, after, overview: workbench.tiles('Overview'), map: workbench.tiles('Dungeon') };
}

test('an overview edit regrows one segment, in one undo step', async ({ workbench }) => {
  const { page, stored, after, overview, map } = await smallDungeon(workbench);
  const before = await stored();
  await overview.hover([1, 0]);
  await page.keyboard.press('8');
  await overview.click([1, 0]);
  const painted = await after('paint');
  expect([painted.overview[0], changedSegments(before, painted)]).toEqual(['XrX', [1]]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(stored).toEqual(before);

  await page.keyboard.press('2');
  await overview.drag([[1, 0]], { release: false });
  await expect(inspector(page).getByText('In pieces: 1 segment is cut off')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();

  await map.click([22, 13]);
  await buttonIn(inspector(page), 'Roll again').click();
  const rolled = await after('roll segment again');
  expect(changedSegments(before, rolled)).toEqual([5]);
  await cards(page).nth(4).click();
  expect(changedSegments(rolled, await after('pick alternative'))).toEqual([5]);
});

test('a painted segment is checked live, outlasts regrowth, and asks before it changes', async ({
  workbench,
}) => {
  const { page, stored, after, overview, map } = await smallDungeon(workbench);
  await map.click([13, 4]);
  await buttonIn(inspector(page), 'Paint').click();
  const segment = workbench.tiles('Segment');
  await segment.drag(
    [
      [4, 0],
      [4, 8],
    ],
    { release: false },
  );
  await expect(inspector(page).getByText(/Segment 1, 0: .* cut off from the rest/)).toBeVisible();
  await page.mouse.up();
  const painted = await after('paint segment');
  expect(
    painted.rows
      .slice(0, 9)
      .map((row) => row[13])
      .join(''),
  ).toBe('#########');

  await page.keyboard.press('Escape');
  await map.hover([13, 4]);
  for (const replace of [() => page.keyboard.press('k'), () => cards(page).first().click()]) {
    await replace();
    await expect(question(page)).toContainText('The painted segment at 1, 0');
    await buttonIn(question(page), 'Cancel').click();
  }
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Style' }).selectOption('maze');
  const restyled = await after('change style');
  expect(changedSegments(painted, restyled)).toEqual([0, 2, 5]);

  await overview.drag([[1, 1]], { button: 'right' });
  await expect(
    dialog(page).getByText('The connections of the painted segment at 1, 0 must change'),
  ).toBeVisible();
  await buttonIn(dialog(page), 'Cancel the change').click();
  await expect(dialog(page)).toBeHidden();
  expect(await stored()).toEqual(restyled);
  await overview.drag([[1, 1]], { button: 'right' });
  await buttonIn(dialog(page), 'Keep and reconnect').click();
  const kept = await after('erase');
  expect([kept.segments[1].hold, kept.rows[8][13], kept.areas.length]).toEqual(['painted', '.', 1]);

  await inspector(page).getByLabel('Width').fill('7');
  await page.keyboard.press('Enter');
  await buttonIn(dialog(page), 'Change anyway').click();
  expect((await after('change segment size')).rows[0]).toHaveLength(21);
});

test('only overview sketches are offered to grow from', async ({ workbench }) => {
  const { page } = workbench;
  const kind = (name: string) =>
    page.getByRole('group', { name: 'Kind of document' }).getByRole('button', { name });
  await pressNew(page);
  await kind('Dungeon').click();
  await buttonIn(dialog(page), 'From a sketch').click();
  await expect(dialog(page)).toContainText('no overview sketch yet');
  await kind('Sketch').click();
  await dialog(page).getByText('Overview', { exact: true }).click();
  await dialog(page).getByLabel('Name', { exact: true }).fill('Plan');
  await buttonIn(dialog(page), 'Create').click();
  await expect(dialog(page)).toBeHidden();

  await pressNew(page);
  await kind('Dungeon').click();
  await buttonIn(dialog(page), 'From a sketch').click();
  await expect(dialog(page).getByRole('combobox', { name: 'Sketch' }).getByRole('option')).toHaveText([
    'Plan',
  ]);
  await buttonIn(dialog(page), 'Create').click();
  await expect(banner(page)).toContainText('6 × 6 segments');
});

test('a new type is painted with, and the dungeon opens as a sketch', async ({ workbench }) => {
  const { page, after, overview } = await smallDungeon(workbench);
  await buttonIn(page.getByRole('main'), 'Segment types…').click();
  await page.getByRole('group', { name: 'Treasures' }).getByLabel('At least').fill('50');
  await buttonIn(dialog(page), 'Apply').click();
  await expect(dialog(page).getByText(/too small for the type "Simple".* would do/)).toBeVisible();
  await buttonIn(dialog(page), 'Reset this type').click();
  await buttonIn(dialog(page), 'Add a type').click();
  await page.getByRole('group', { name: 'Monsters' }).getByLabel('At least').fill('7');
  await workbench.expectAccessible();
  await buttonIn(dialog(page), 'Apply').click();
  await after('edit segment types');
  await overview.hover([1, 0]);
  await page.keyboard.press('9');
  await overview.click([1, 0]);
  const { rows } = await after('paint');
  expect(
    rows
      .map((row) => row.slice(9, 18))
      .join('')
      .match(/E/g),
  ).toHaveLength(7);

  await buttonIn(banner(page), 'Open as sketch').click();
  await expect(banner(page)).toContainText('Dungeon · 27 × 18');
  expect((await workbench.stored('Crypt sketch')).rows).toEqual(rows);
});

test("the designer's types are placed, and an entity keeps its fields when its room changes", async ({
  workbench,
}) => {
  const { page } = workbench;
  const genre = genreDocumentOf(genreNamed('dungeon'));
  const tiles = SPAWNS.types.map((type) => ({ ...genre.tiles[1], ...type, symbol: type.name[0] }));
  const file = workbench.folder.file(
    'Bestiary.json',
    JSON.stringify({
      ...genre,
      tiles: [...genre.tiles.slice(0, 1), { ...genre.tiles[1], role: 'scenery' }, genre.tiles[2], ...tiles],
    }),
  );
  levelwright('project', 'add', workbench.projectPath(), file);
  await workbench.open('The long descent');
  await inspector(page).getByLabel('Types from').selectOption({ label: 'Bestiary' });
  await expect(inspector(page).getByLabel('Weight of Ogre in tier 3')).toBeVisible();
  const stored = (): Promise<Dungeon> => workbench.stored('The long descent');
  const before = await stored();
  const boss = before.entities!.find(
    (one) => one.role === 'enemy' && before.segments[segmentAt(before, one)].room?.isClimax,
  )!;
  await workbench.tiles('Dungeon').click([boss.x, boss.y]);
  await inspector(page).getByRole('combobox', { name: 'Type' }).selectOption('ogre');
  await inspector(page).getByLabel('Health').fill('90');
  await inspector(page).getByLabel('Health').blur();
  await workbench.expectAccessible();
  await cards(page).nth(1).click();
  await expect.poll(async () => (await stored()).rows).not.toEqual(before.rows);
  expect((await stored()).entities!.find(({ id }) => id === boss.id)).toMatchObject({
    entityType: 'ogre',
    fields: { health: 90 },
  });
  await expect(inspector(page).getByLabel('Health')).toHaveValue('90');
  await expect(inspector(page).getByText('each key comes before its door')).toBeVisible();
});

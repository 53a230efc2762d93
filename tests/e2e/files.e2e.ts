import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from '../support/workbench.ts';

const notices = (page: Page) => page.getByRole('region', { name: 'Notices' });

async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, content] of Object.entries(all)) transfer.items.add(new File([content], name));
    return transfer;
  }, files);
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
}

const layer = (name: string, ids: string) =>
  `<layer name="${name}"><data encoding="csv">${ids}</data></layer>`;
const CAVE =
  '<map width="3" height="2" tilewidth="8" tileheight="8"><tileset firstgid="1" source="art/set.tsx"/>' +
  `${layer('Rock', '5,0,9,5,0,0')}${layer('Clouds', '7,7,0,0,0,0')}</map>`;

test('many dropped files are imported with a guessed legend, and a bad one is refused with its place', async ({
  workbench,
}) => {
  const { page } = workbench;
  await drop(page, {
    'cellar.txt': 'E.m.r\r\n#.#.X\r\n',
    'ragged.txt': '...\n..\n...\n',
    'rooms.dot': 'digraph { 0 [label="s"] 1 [label="t,z"] 0 -> 1 }',
  });
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('What "E" becomes')).toHaveValue('X');
  await workbench.expectAccessible();
  await dialog.getByRole('button', { name: /ragged/ }).click();
  await expect(dialog.getByText('ragged.txt: row 2, column 3')).toBeVisible();
  await dialog.getByRole('button', { name: /rooms/ }).click();
  await expect(dialog.getByRole('region', { name: 'Assumed or left out' })).toContainText('left out: "z"');
  await dialog.getByRole('button', { name: 'Import 2 documents' }).click();
  await expect(notices(page)).toContainText('Imported 2 documents. 1 could not be read.');
  expect((await workbench.stored('cellar')).rows).toEqual(['X.E.T', '#.#.X']);
});

test('a Tiled map takes its tileset, a choice of layer and a legend that is saved for pasted text', async ({
  workbench,
}) => {
  const { page } = workbench;
  const dialog = page.getByRole('dialog');
  await drop(page, { 'cave.tmx': CAVE });
  await expect(dialog.getByText('It needs set.tsx')).toBeVisible();
  await drop(page, { 'set.tsx': '<tileset><tile id="8" type="Treasure"/></tileset>' });
  await dialog.getByLabel('Keep the art').uncheck();
  await expect(dialog.getByLabel('What "9" becomes')).toHaveValue('T');
  await dialog.getByLabel('Clouds').click();
  await expect(dialog.getByText('These layers were not read: "Clouds".')).toBeVisible();
  await dialog.getByLabel('What "5" becomes').selectOption({ label: 'Enemy' });
  await dialog.getByRole('button', { name: 'Save this legend', exact: true }).click();
  await page.keyboard.type('Cave tiles\n');
  await dialog.getByRole('button', { name: 'Import 1 document' }).click();
  await expect(dialog).toBeHidden();
  expect((await workbench.stored('cave')).rows).toEqual(['E.T', 'E..']);

  await page.reload();
  await expect(page.getByRole('region', { name: 'Inspector' })).toBeVisible();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '9\t0\n0\t5\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await dialog.getByRole('combobox', { name: /^Legend/ }).selectOption({ label: 'Cave tiles' });
  await dialog.getByRole('button', { name: 'Import 1 document' }).click();
  await expect(dialog).toBeHidden();
  expect((await workbench.stored('Pasted')).rows).toEqual(['T.', '.E']);
});

test('each map of a dropped folder takes the tileset beside it, and Enter imports them', async ({
  workbench,
}) => {
  const { page, folder } = workbench;
  for (const [name, type] of [
    ['crypt', 'Enemy'],
    ['vault', 'Treasure'],
  ]) {
    const place = folder.file(`game/${name}`);
    mkdirSync(`${place}/art`, { recursive: true });
    writeFileSync(`${place}/${name}.tmx`, CAVE);
    writeFileSync(`${place}/art/set.tsx`, `<tileset><tile id="8" type="${type}"/></tileset>`);
    writeFileSync(`${place}/README.txt`, 'Levels, and their art');
  }
  // Only the browser's own drop can carry a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder.file('game')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  await expect(page.getByRole('dialog').getByRole('button', { name: 'Import 2 documents' })).toBeFocused();
  await page.keyboard.press('Enter');
  await workbench.expectOpen('crypt');
  expect((await workbench.stored('crypt')).rows[0][2]).toBe('E');
  expect((await workbench.stored('vault')).rows[0][2]).toBe('T');
});

test('the levels of one file share a guessed genre', async ({ workbench }) => {
  const level = (identifier: string, entities: string[]) => ({
    identifier,
    pxWid: 32,
    pxHei: 32,
    layerInstances: [
      {
        __identifier: 'Entities',
        __type: 'Entities',
        __cWid: 4,
        __cHei: 4,
        __gridSize: 8,
        entityInstances: entities.map((name, x) => ({
          __identifier: name,
          __grid: [x, 0],
          __pivot: [0, 0],
          px: [8 * x, 0],
          width: 8,
          height: 8,
        })),
      },
    ],
  });
  // Alone, the store would be taken for a dungeon.
  const levels = [level('Store', ['Item']), level('Gate', ['Player', 'Item'])];
  await drop(workbench.page, { 'world.ldtk': JSON.stringify({ jsonVersion: '1.5.3', levels }) });
  await expect(
    workbench.page.getByRole('region', { name: 'Files and levels' }).getByRole('listitem'),
  ).toHaveText([/Store.*Lock and key/, /Gate.*Lock and key/]);
});

test('one key repeats an export, and the whole project goes out at once', async ({ workbench }) => {
  const { page } = workbench;
  const dialog = page.getByRole('dialog');
  const folder = `${workbench.library}/Exports/Starter project`;
  const exported = () => readFileSync(`${folder}/River duel.txt`, 'utf8').trim().split('\n');
  await workbench.open('River duel');
  await page.keyboard.press('ControlOrMeta+e');
  await dialog.getByLabel('Plain text').check();
  await dialog.getByLabel('The exports folder').check();
  await workbench.expectAccessible();
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog).toBeHidden();
  const before = exported();
  expect(before).toEqual((await workbench.stored('River duel')).rows);

  await page.keyboard.press('2');
  await workbench.tiles().click([before[0].indexOf('.'), 0]);
  await page.keyboard.press('ControlOrMeta+e');
  await expect.poll(exported).toEqual(before.with(0, before[0].replace('.', '#')));

  await workbench.command('Export the whole project');
  await dialog.getByLabel('The exports folder').check();
  await workbench.expectAccessible();
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(notices(page)).toContainText(/Wrote \d+ files to/);
  expect(readdirSync(folder)).toEqual(
    expect.arrayContaining(['Foundry arena.tmx', 'scores.csv', expect.stringMatching(/\.glb$/)]),
  );
});

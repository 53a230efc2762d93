import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { starterMapFile } from '../../core/catalogue/starter-game/map-file.ts';
import { starterTileset } from '../../core/catalogue/starter-game/tileset.ts';
import { levelwright } from '../support/cli.ts';
import { expect, test } from '../support/workbench.ts';

const CELLAR = [
  '############',
  '#A...##...T#',
  '#....##.e..#',
  '#.e........#',
  '#....##....#',
  '#T...##...Z#',
  '############',
];
const withTile = (rows: string[], x: number, y: number, symbol: string) =>
  rows.with(y, rows[y].slice(0, x) + symbol + rows[y].slice(x + 1));
const wallsOf = (rows: string[]) => rows.map((row) => row.replace(/[^#]/g, '.'));

test('a map is linked, painted, improved, merged with a change from outside, written back and loaded by Tiled', async ({
  workbench,
}) => {
  const { folder } = workbench;
  const path = folder.file('cellar.tmx');
  const saveOutside = (rows: string[]) => writeFileSync(path, starterMapFile('cellar.tmx', rows).bytes);
  const stored = async () => (await workbench.stored('cellar')).rows;
  for (const { name, bytes } of starterTileset()) folder.file(name, bytes);
  saveOutside(CELLAR);
  workbench.files = [path];
  await workbench.restart();
  const { page } = workbench;
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Import 1 document' }).click();
  await workbench.expectOpen('cellar');
  expect((await workbench.stored('cellar')).genreSource.name).toBe('Keep types');

  await page.getByRole('button', { name: 'Wall', exact: true }).click();
  await workbench.tiles().click([3, 1]);
  saveOutside(withTile(CELLAR, 3, 1, 'H'));
  await page.getByRole('button', { name: 'Keep mine there' }).click();
  await expect(page.getByRole('button', { name: 'Keep mine there' })).toBeHidden();
  const painted = await stored();
  expect(painted[1][3]).toBe('#');

  await page.locator('[aria-label=Results][aria-busy=false] button.card').first().click();
  await expect.poll(stored).not.toEqual(painted);
  saveOutside(withTile(withTile(CELLAR, 3, 1, 'H'), 0, 3, '.'));
  await expect.poll(async () => (await stored())[3][0]).toBe('.');
  const merged = await stored();
  const before = readFileSync(path, 'utf8');

  await page.keyboard.press('w');
  await expect(dialog.getByRole('list', { name: 'Changes' })).toContainText('Walls');
  await workbench.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(dialog).toBeHidden();
  expect(await stored()).toEqual(merged);
  const env = {
    ...process.env,
    QT_QPA_PLATFORM: 'offscreen',
    HOME: folder.path,
    XDG_RUNTIME_DIR: folder.path,
  };
  execFileSync('tiled', ['--export-map', 'json', path, folder.file('loaded.tmj')], { env, stdio: 'pipe' });
  const [loaded] = levelwright('evaluate', folder.file('loaded.tmj'), '--json').stdout.split('\n');
  expect(wallsOf(JSON.parse(loaded).rows)).toEqual(wallsOf(merged));

  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(before);
  expect(await page.getByText(/^Wrote /).count()).toBe(0);
});

test('a dungeon is made like the starter map, and opens linked to its new file', async ({ workbench }) => {
  const { page } = workbench;
  await workbench.open('Crypt, floor 1');
  const { rows } = await workbench.stored('Crypt, floor 1');
  await workbench.command('Make it like');
  await page.getByRole('dialog').getByRole('button', { name: 'Write' }).click();
  await workbench.expectOpen('Crypt, floor 1 2');
  expect(wallsOf((await workbench.stored('Crypt, floor 1 2')).rows)).toEqual(wallsOf(rows));
  expect(readFileSync(`${workbench.library}/Starter game/Crypt, floor 1.tmx`, 'utf8')).toContain(
    'source="keep.tsx"',
  );
});

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { starterMapFile } from '../../core/catalogue/starter-game/map-file.ts';
import { starterTileset } from '../../core/catalogue/starter-game/tileset.ts';
import type { Level } from '../../core/kinds/level/level.ts';
import { prove } from '../../core/kinds/level/prove.ts';
import { LevelSimulation } from '../../core/kinds/level/simulation.ts';
import { replay } from '../../core/play/simulation.ts';
import { expect, test } from '../support/workbench.ts';

test('paint two rooms, build a level with a lock, play through it and load it in Tiled', async ({
  workbench,
}) => {
  const { page, folder } = workbench;
  const dialog = page.getByRole('dialog');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await button('New').click();
  await dialog.getByRole('button', { name: 'Kit', exact: true }).click();
  await dialog.getByLabel('Name', { exact: true }).fill('Painted rooms');
  await dialog.getByText('Tile rooms').click();
  await dialog.getByText('Top view').click();
  await button('Create').click();
  await workbench.expectOpen('Painted rooms');
  for (const add of ['Paint a room', 'New room']) {
    await button(add).click();
    await page.keyboard.press('2');
    await workbench.tiles('Room').click(add === 'New room' ? [2, 2] : [3, 3]);
    await expect(page.getByRole('region', { name: 'Inspector' })).toContainText('Ready');
  }

  await workbench.open('Loops and short cuts');
  await button('Build level').click();
  await workbench.expectOpen('Loops and short cuts level');
  const level: Level = await workbench.stored('Loops and short cuts level');
  expect(level.tiles?.rooms.map(({ rows }) => rows[2][2] + rows[3][3]).sort()).toEqual(['#.', '.#']);

  // "Show me" presses the keys of this proof.
  const { events } = replay(new LevelSimulation(level), prove(level).actions);
  expect(events).toContainEqual({ type: 'opened', gate: 'lock' });
  await button('Play').click();
  await button('Show me').click();
  await page.keyboard.down('Shift');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('You made it', {
    timeout: 60_000,
  });
  await page.keyboard.up('Shift');
  await button('Back to the editor').click();

  await button('Export').click();
  await dialog.locator('input[name=format][value=tmx]').check();
  await dialog.getByLabel('The exports folder').check();
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog).toBeHidden();
  const map = `${workbench.library}/Exports/Starter project/Loops and short cuts level.tmx`;
  const env = {
    ...process.env,
    QT_QPA_PLATFORM: 'offscreen',
    HOME: folder.path,
    XDG_RUNTIME_DIR: folder.path,
  };
  execFileSync('tiled', ['--export-map', 'json', map, folder.file('loaded.json')], { env, stdio: 'pipe' });
  const { layers }: { layers: { objects?: { type: string }[] }[] } = JSON.parse(
    readFileSync(folder.file('loaded.json'), 'utf8'),
  );
  const types = layers.flatMap(({ objects = [] }) => objects.map(({ type }) => type)).join(' ');
  expect(types).toMatch(/key/i);
  expect(types).toMatch(/door/i);
});

test('a linked room follows its file, and a change that was undone is offered again', async ({
  workbench,
}) => {
  const { folder } = workbench;
  const save = (middle: string) =>
    folder.file('hall.tmx', starterMapFile('hall.tmx', ['##.##', '#...#', middle, '#...#', '##.##']).bytes);
  const files = [save('#...#'), ...starterTileset().map(({ name, bytes }) => folder.file(name, bytes))];
  workbench.files = [files[0]];
  await workbench.restart();
  const { page } = workbench;
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const middle = async () => (await workbench.stored('Keep rooms')).tiles.rooms.at(-1).rows[2];
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await workbench.open('Keep rooms');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Link or update room files…' }).click();
  await (await chooser).setFiles(files);
  await inspector.getByRole('button', { name: /^Follow .*hall.tmx/ }).click();
  save('#.#.#');
  await expect.poll(middle).toBe('#.#.#');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(inspector).toContainText('The file differs from this room.');
  expect(await middle()).toBe('#...#');
});

import { boxGlb } from '../support/pieces.ts';
import { expect, test } from '../support/workbench.ts';

test('a piece of one’s own is fitted, reaches the level, and is walked past in first person', async ({
  workbench,
}) => {
  const { page } = workbench;
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await workbench.open('Stone keep');
  await page.getByRole('button', { name: 'Look and size' }).click();
  const bytes = Buffer.from(await boxGlb([0.1, 1, 1]));
  const chooser = page.waitForEvent('filechooser');
  await inspector.getByRole('button', { name: 'Add…' }).click();
  await (
    await chooser
  ).setFiles([
    { name: 'cut.glb', mimeType: 'model/gltf-binary', buffer: bytes.subarray(0, 400) },
    { name: 'red wall.glb', mimeType: 'model/gltf-binary', buffer: bytes },
  ]);
  await expect(inspector).toContainText('cut.glb: the file is cut short');
  await expect(inspector).toContainText('It measures 4 m × 3.5 m × 0.35 m');

  await inspector.getByRole('button', { name: 'Size', exact: true }).click();
  await inspector.getByLabel('Door height').fill('1.9');
  await page.keyboard.press('Enter');
  await expect(inspector).toContainText('Doorways are 1.9 m high, and the character is 2 m tall.');
  await page.getByRole('button', { name: /^Undo/ }).click();

  await workbench.open('Keep, seed 7');
  await inspector.getByRole('button', { name: 'Take the kit’s look and size' }).click();
  expect((await workbench.stored('Keep, seed 7')).look.pieces).toMatchObject([{ name: 'red wall' }]);
  await page.keyboard.press('p');
  const tile = page.locator('[data-player-tile]');
  const first = await tile.innerText();
  await page.keyboard.press('v');
  await expect(page.getByRole('img', { name: 'Map' })).toBeVisible();
  await page.keyboard.down('w');
  await expect(tile).not.toHaveText(first);
});

import { starterDocuments } from '../../core/catalogue/starter.ts';
import { expect, test } from '../support/workbench.ts';

/** What is cut off or covered, of the buttons that must always be at hand. Runs in the page. */
function buttonsOutOfView(): string[] {
  const buttons = document.querySelectorAll(
    'header button, [aria-label=Results] .head button, .floating button',
  );
  return [...buttons].flatMap((button) => {
    // A long palette stays one line high, and scrolls.
    const palette = button.closest('.floating');
    if (palette)
      palette.scrollLeft += button.getBoundingClientRect().left - palette.getBoundingClientRect().left;
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const isSeen = (x: number) => button.contains(document.elementFromPoint(x, (top + bottom) / 2));
    return right === left || (isSeen(left + 3) && isSeen(right - 3))
      ? []
      : (button.ariaLabel ?? button.textContent);
  });
}

test('every editor is accessible, has its page in the manual, and its buttons are in view at 1024 × 680', async ({
  workbench,
}) => {
  test.slow();
  const { page } = workbench;
  await page.setViewportSize({ width: 1024, height: 680 });
  const oneOfEachKind = new Map(
    starterDocuments()
      .toReversed()
      .map(({ name, body }) => [body.kind, name]),
  );
  for (const [kind, name] of oneOfEachKind)
    await test.step(name, async () => {
      await workbench.command(name);
      await expect(page).toHaveTitle(new RegExp(`^${name} –`));
      await expect(page.getByRole('region', { name: 'Inspector' })).toBeVisible();
      // One result is enough to audit, and some searches are long.
      await expect(page.locator('[aria-busy=true]:not(:has(button.card))')).toHaveCount(0);
      await page.keyboard.press('Escape');
      expect.soft(await page.evaluate(buttonsOutOfView)).toEqual([]);
      await workbench.expectAccessible();

      await page.keyboard.press('F1');
      const title = page.getByRole('article').getByRole('heading', { level: 1 });
      await expect(title).toContainText(new RegExp(kind, 'i'));
      await page.keyboard.press('Escape');
    });
});

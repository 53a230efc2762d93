// Takes the manual's screenshots from the built product. With names of walks as arguments, it takes only theirs.
import { chromium } from '@playwright/test';
import { systemChromium } from './browser.js';
import { takeTour } from './pictures/tour.ts';
import { WALKS } from './pictures/walks.ts';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WALKS);
const unknown = wanted.find((name) => !Object.hasOwn(WALKS, name));
if (unknown) throw new Error(`There is no walk "${unknown}". Choose from ${Object.keys(WALKS).join(', ')}.`);

const browser = await chromium.launch({
  executablePath: systemChromium(),
  args: ['--enable-unsafe-swiftshader'],
});
try {
  for (const [name, walk] of Object.entries(WALKS)) if (wanted.includes(name)) await takeTour(browser, walk);
} finally {
  await browser.close();
}

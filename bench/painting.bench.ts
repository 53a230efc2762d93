import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from '@playwright/test';
import map from '../assets/starter/game-map.json' with { type: 'json' };
import { systemChromium } from '../build/browser.js';
import { starterGame } from '../core/catalogue/starter-game/documents.ts';
import { fromTemplate } from '../core/kinds/sketch/template.ts';
import { genreNamed } from '../core/model/genre.ts';
import { Project, type NewDocument } from '../electron/services/store/project.ts';
import { duration, mean, median, printTable } from './measure.ts';
import { inWindow } from './window.ts';

/** Opening a map is not painting. */
const OPENING_MS = 3_000;
const STROKES = 4;
const MOVES = 60;
const RECORD_FRAMES = `window.frameTimes = [];
  requestAnimationFrame(function note(time) { frameTimes.push(time); requestAnimationFrame(note); })`;
const folder = mkdtempSync(join(tmpdir(), 'levelwright-bench-'));

/** The time between frames during wavy strokes. The browser takes one pointer move a frame. */
async function frameGaps(page: Page, hasArt: boolean): Promise<number[]> {
  const box = await page.getByRole('application').boundingBox();
  if (!box) throw new Error('The canvas is not in view.');
  if (hasArt) await page.getByRole('group', { name: 'Art or logic' }).waitFor();
  await page.waitForTimeout(OPENING_MS);
  await page.evaluate(RECORD_FRAMES);
  for (let stroke = 0; stroke < STROKES; stroke++) {
    const moveTo = (step: number): Promise<void> =>
      page.mouse.move(
        box.x + box.width / 2 + 6 * (step - MOVES / 2),
        box.y + box.height / 2 + 70 * (stroke - 1.5) + 30 * Math.sin(step / 5),
      );
    await moveTo(0);
    await page.mouse.down();
    for (let step = 1; step <= MOVES; step++) await moveTo(step);
    await page.mouse.up();
  }
  const times = await page.evaluate<number[]>('frameTimes');
  if (await page.getByRole('button', { name: /^Undo/ }).isDisabled()) throw new Error('Nothing was painted.');
  return times.slice(1).map((time, i) => time - times[i]);
}

function plain(side: number): NewDocument {
  return {
    name: `${side} × ${side}`,
    body: fromTemplate(genreNamed('strategy'), { width: side, height: side }),
  };
}

/** The starter's map over and over: three layers of tiles, and one of sprites from its first copy. */
function inArt(side: number): NewDocument {
  const symbolAt = (x: number, y: number): string => {
    const symbol = map.rows[y % map.rows.length][x % map.rows[0].length];
    return map.rows[y]?.[x] ?? ('#*'.includes(symbol) ? symbol : '.');
  };
  const rows = Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (_, x) => symbolAt(x, y)).join(''),
  );
  const game = starterGame(rows);
  return { name: `${side} × ${side} in its art`, body: game.map.body, assets: game.assets };
}

async function measure(browser: Browser, document: NewDocument): Promise<string[]> {
  const library = join(folder, document.name);
  mkdirSync(library);
  writeFileSync(join(library, 'settings.json'), JSON.stringify({ preferences: { tourSeen: true } }));
  Project.openOrCreate(join(library, 'bench.levelwright'), [document]).close();
  const gaps = await inWindow(browser, library, (page) => frameGaps(page, 'link' in document.body));
  return [document.name, (1000 / mean(gaps)).toFixed(0), duration(median(gaps)), duration(Math.max(...gaps))];
}

const browser = await chromium.launch({ executablePath: systemChromium() });
try {
  printTable(
    'Painting',
    `${STROKES} brush strokes of ${MOVES} pointer moves, begun ${OPENING_MS / 1000} s after the map has opened, with scoring and saving, in Chromium without a graphics card, at 1440 × 900. The small map is the baseline, and 60 frames a second the most.`,
    [
      ['Map', 'Frames a second', 'Median frame', 'Longest frame'],
      await measure(browser, plain(16)),
      await measure(browser, plain(512)),
      await measure(browser, inArt(256)),
    ],
  );
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

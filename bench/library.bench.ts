import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from '@playwright/test';
import { systemChromium } from '../build/browser.js';
import { starterDocuments } from '../core/catalogue/starter.ts';
import { writeFileSafely } from '../electron/services/files.ts';
import { Project } from '../electron/services/store/project.ts';
import { everything, search } from '../renderer/features/library/query.ts';
import { duration, median, megabytes, printTable, quickMs, timed } from './measure.ts';
import { inWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'levelwright-bench-'));
const sketches = starterDocuments().filter(({ body }) => body.kind === 'sketch');

function heapUsed(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

async function measure(browser: Browser, count: number): Promise<string[]> {
  const library = join(folder, String(count));
  const path = join(library, 'bench.levelwright');
  mkdirSync(library);
  // A first launch would open the start screen, and no map.
  writeFileSync(join(library, 'settings.json'), JSON.stringify({ preferences: { tourSeen: true } }));
  const documents = Array.from({ length: count }, (_, i) => ({
    name: `${sketches[i % sketches.length].name} ${i}`,
    body: sketches[i % sketches.length].body,
  }));
  Project.openOrCreate(path, documents).close();
  const size = statSync(path).size;

  const starts: number[] = [];
  for (let run = 0; run < 3; run++) starts.push(await inWindow(browser, library, (_, ms) => ms));
  const opening = quickMs(() => Project.open(path).closeAfter((project) => project.changes()));
  const before = heapUsed();
  const project = Project.open(path, { backups: false });
  const entries = project.list();
  const memory = heapUsed() - before;
  const searching = quickMs(() => search(entries, { ...everything(), words: 'crypt 1', order: 'Name' }));
  let entry = entries[0];
  let saves = 0;
  const saving = quickMs(() => (entry = project.save({ ...entry, body: sketches[++saves % 2].body })));
  project.close();

  const plain = join(library, 'plain.json');
  writeFileSync(plain, JSON.stringify(documents));
  const plainOpening = quickMs(() => JSON.parse(readFileSync(plain, 'utf8')));
  const plainSaving = (await timed(() => writeFileSafely(plain, JSON.stringify(documents)))).ms;
  const times = [median(starts), opening, plainOpening, searching, saving, plainSaving].map(duration);
  return [count.toLocaleString('en'), ...times, megabytes(memory), megabytes(size)];
}

const browser = await chromium.launch({ executablePath: systemChromium() });
try {
  printTable(
    'The library',
    'Projects of small sketches. Start-up runs from launching the built `levelwright serve` to the first frame with the map in a ' +
      'Chromium that is already open (median of 3). Opening checks the file and lists it; saving commits one edit. The baseline ' +
      'keeps the same documents in one JSON file. Memory is the heap that the open project and its list hold.',
    [
      [
        'Documents',
        'Start-up',
        'Open',
        'Open, baseline',
        'Search',
        'Save',
        'Save, baseline',
        'Memory',
        'File',
      ],
      await measure(browser, 500),
      await measure(browser, 5_000),
    ],
  );
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

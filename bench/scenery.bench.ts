import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Document, NodeIO } from '@gltf-transform/core';
import { chromium, type Browser, type Page } from '@playwright/test';
import { systemChromium } from '../build/browser.js';
import { Random } from '../core/base/random.ts';
import { writeFiles } from '../core/formats/formats.ts';
import { sceneryOf } from '../core/formats/gltf/scenery-of.ts';
import { BASE_LOOKS } from '../core/kinds/kit/building/look.ts';
import { starterKit } from '../core/kinds/kit/starter-kit.ts';
import { buildLevel } from '../core/kinds/level/build.ts';
import { levelSchema, type Level } from '../core/kinds/level/level.ts';
import { Project } from '../electron/services/store/project.ts';
import { loopedMission } from '../tests/support/level-missions.ts';
import { duration, median, megabytes, peakMemory, printTable } from './measure.ts';
import { inWindow } from './window.ts';

const FRAMES = 5;
const NEXT_FRAMES = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

/** The baseline: only the level's nodes, all with one triangle, through glTF Transform. */
function writeWithLibrary(level: Level): Promise<Uint8Array> {
  const document = new Document();
  const corners = document
    .createAccessor()
    .setType('VEC3')
    .setArray(new Float32Array(9))
    .setBuffer(document.createBuffer());
  const mesh = document
    .createMesh()
    .addPrimitive(document.createPrimitive().setAttribute('POSITION', corners));
  const scene = document.createScene();
  for (const own of sceneryOf(level).rooms) {
    const room = document.createNode(own.name);
    for (const { name: slot, position } of own.placements())
      room.addChild(
        document
          .createNode(slot)
          .setMesh(mesh)
          .setTranslation([...position]),
      );
    scene.addChild(room);
  }
  return new NodeIO().writeBinary(document);
}

const WORKS: Record<string, (level: Level) => number | Promise<number>> = {
  pieces: (level) => sceneryOf(level).rooms.reduce((sum, room) => sum + room.placements().length, 0),
  export: (level) => writeFiles(level, 'level.glb')[0].bytes.length,
  library: async (level) => (await writeWithLibrary(level)).length,
};

interface Cost {
  readonly result: number;
  readonly ms: number;
  readonly memory: number;
}

async function measureHere(work: string, path: string): Promise<Cost> {
  const level = levelSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  const before = { memory: process.memoryUsage().rss, cpu: process.cpuUsage() };
  const result = await WORKS[work](level);
  return { result, ms: process.cpuUsage(before.cpu).user / 1000, memory: peakMemory() - before.memory };
}

/** A process never gives its peak back, so each piece of work gets a new one. */
function measureApart(work: string, path: string): Cost {
  return JSON.parse(
    execFileSync(process.execPath, [import.meta.filename, work, path], { encoding: 'utf8' }),
  ) as Cost;
}

async function frameTime(page: Page): Promise<string[]> {
  const view = page.getByRole('application', { name: '3D view' });
  await view.locator('canvas[data-triangles]').waitFor({ timeout: 120_000 });
  await view.focus();
  const times = [];
  for (let frame = 0; frame < FRAMES; frame++) {
    const started = performance.now();
    await page.keyboard.press('ArrowLeft');
    await page.evaluate(NEXT_FRAMES);
    times.push(performance.now() - started);
  }
  return [
    Number(await view.locator('canvas').getAttribute('data-triangles')).toLocaleString('en'),
    duration(median(times)),
  ];
}

async function measureAll(folder: string, browser: Browser): Promise<void> {
  const exports = [['Rooms', 'Look', 'Pieces', 'Placing them', 'Exporting', 'File', 'Memory']];
  const frames = [['Rooms', 'Triangles', 'A frame']];
  for (const rooms of [20, 200]) {
    const mission = loopedMission(rooms, Math.ceil(rooms / 17), new Random(1));
    const { level } = buildLevel({ mission, kit: starterKit(), seed: 1 });
    const path = join(folder, 'level.json');
    for (const base of BASE_LOOKS) {
      writeFileSync(path, JSON.stringify({ ...level, look: { base } }));
      const [pieces, written] = ['pieces', 'export'].map((work) => measureApart(work, path));
      const sizes = [written.result, written.memory].map(megabytes);
      exports.push([
        `${rooms}`,
        base,
        pieces.result.toLocaleString('en'),
        duration(pieces.ms),
        duration(written.ms),
        ...sizes,
      ]);
    }
    const { ms, memory } = measureApart('library', path);
    exports.push([`${rooms}`, 'interior, by glTF Transform', '', '', duration(ms), '', megabytes(memory)]);

    const library = join(folder, `${rooms}`);
    mkdirSync(library);
    writeFileSync(join(library, 'settings.json'), JSON.stringify({ preferences: { tourSeen: true } }));
    Project.openOrCreate(join(library, 'bench.levelwright'), [{ name: 'Level', body: level }]).close();
    frames.push([`${rooms}`, ...(await inWindow(browser, library, frameTime))]);
  }
  printTable(
    'Levels in 3D',
    'Each figure is one cold run in a new process. Times are processor time, and exporting includes placing and the proof. Memory is how far exporting raises the peak of the process. The baseline writes only the nodes, through glTF Transform.',
    exports,
  );
  printTable(
    'Drawing levels in 3D',
    'The whole castle in view while it is orbited, in Chromium at 1440 × 900. Without a graphics card, as here, WebGL runs on the processor.',
    frames,
  );
}

const [work, path] = process.argv.slice(2);
if (work) console.log(JSON.stringify(await measureHere(work, path)));
else {
  const folder = mkdtempSync(join(tmpdir(), 'levelwright-bench-'));
  const browser = await chromium.launch({ executablePath: systemChromium() });
  try {
    await measureAll(folder, browser);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { starterDocuments } from '../core/catalogue/starter.ts';
import type { DocumentBody } from '../core/documents/documents.ts';
import { readDocument, writeDocument } from '../core/formats/formats.ts';
import type { Mission } from '../core/kinds/mission/mission.ts';
import { sketchOf } from '../core/kinds/sketch/sketch.ts';
import { genreNamed } from '../core/model/genre.ts';
import { duration, median, megabytes, peakMemory, printTable } from './measure.ts';

const MAP_FORMATS = ['txt', 'csv', 'tmx', 'tmj', 'ldtk', 'png', 'svg', 'json'];

/** Rooms of 8 × 8 with gaps in their walls, and a resource in one of eight. */
function mapOf(side: number): DocumentBody {
  const tileAt = (x: number, y: number): string =>
    (x % 8 === 0 || y % 8 === 0) && (x * 7 + y * 13) % 5 > 0 ? '#' : x % 32 === 4 && y % 16 === 4 ? 'R' : '.';
  const rows = Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (__, x) => tileAt(x, y)).join(''),
  );
  return sketchOf(genreNamed('strategy'), rows);
}

function missionOf(tasks: number): Mission {
  const nodes = Array.from({ length: tasks }, (_, at) => ({ id: `${at}`, symbol: 'normal', gives: ['key'] }));
  const edges = nodes.slice(1).map(({ id }, at) => ({ from: `${at >> 1}`, to: id, kind: 'weak' as const }));
  return { kind: 'mission', start: '0', goal: `${tasks - 1}`, nodes, edges };
}

const starter = (kind: string): DocumentBody =>
  starterDocuments().filter(({ body }) => body.kind === kind)[0].body;

const CASES: [label: string, make: () => DocumentBody, endings: string[]][] = [
  ['Map, 102 × 102', () => mapOf(102), MAP_FORMATS],
  ['Map, 1024 × 1024', () => mapOf(1024), MAP_FORMATS],
  ['Mission, 50 tasks', () => missionOf(50), ['dot']],
  ['Mission, 500 tasks', () => missionOf(500), ['dot']],
  ['The starter kit', () => starter('kit'), ['glb']],
];

function medianMs(work: () => unknown): number {
  const once = (): number => {
    const started = performance.now();
    work();
    return performance.now() - started;
  };
  return median([once(), once(), once()]);
}

/** Runs in a process of its own, so that the peak of memory is this row's. */
function measure(body: DocumentBody, ending: string): string[] {
  const name = `a.${ending}`;
  const bytes = writeDocument(body, name);
  const read = ['svg', 'glb'].includes(ending) ? '' : duration(medianMs(() => readDocument({ name, bytes })));
  const write = duration(medianMs(() => writeDocument(body, name)));
  return [`${Math.ceil(bytes.length / 1024)} KB`, read, write, megabytes(peakMemory())];
}

function refuse(path: string): string[] {
  const bytes = readFileSync(path);
  const started = performance.now();
  try {
    readDocument({ name: path, bytes });
  } catch {
    return [megabytes(bytes.length), duration(performance.now() - started), megabytes(peakMemory())];
  }
  throw new Error(`${path} was not refused.`);
}

const inChild = (...args: (string | number)[]): string[] =>
  JSON.parse(
    execFileSync(process.execPath, [import.meta.filename, '--row', ...args.map(String)], {
      encoding: 'utf8',
    }),
  );

const tmx = (inner: string): string =>
  `<map width="2048" height="2048" tilewidth="8" tileheight="8">${inner}</map>`;
const bomb = (): string => deflateSync(new Uint8Array(2 ** 28), { level: 1 }).toString('base64');

const REFUSALS: [label: string, name: string, make: () => string][] = [
  [
    'A layer that unpacks to 256 MB',
    'a.tmx',
    () => tmx(`<layer><data encoding="base64" compression="zlib">${bomb()}</data></layer>`),
  ],
  [
    'A layer of eight million tile elements',
    'a.tmx',
    () => tmx(`<layer><data>${'<tile/>'.repeat(8e6)}</data></layer>`),
  ],
  ['Five million XML elements', 'a.tmx', () => tmx('<a b="1"/>'.repeat(5e6))],
  [
    'An LDtk project that is cut off',
    'a.ldtk',
    () => `{"levels":[${'{"px":[16,16],"src":[32,32],"f":0,"t":12,"d":[14,200],"a":1},\n'.repeat(8e5)}`,
  ],
  ['One endless row of text', 'a.txt', () => '.'.repeat(6e7)],
];

function printRefusals(): void {
  const folder = mkdtempSync(join(tmpdir(), 'levelwright-bench-'));
  const rows = REFUSALS.map(([label, name], at) => {
    // A child's peak of memory starts at its parent's, so the parent must never hold the file.
    execFileSync(process.execPath, [import.meta.filename, '--write', String(at), join(folder, name)]);
    return [label, ...inChild(join(folder, name))];
  });
  rmSync(folder, { recursive: true });
  printTable('Refusing files', 'One run each, in a new process.', [
    ['File', 'Size', 'Refused in', 'Peak memory'],
    ...rows,
  ]);
}

const [flag, subject, detail] = process.argv.slice(2);
if (flag === '--write') writeFileSync(detail, REFUSALS[Number(subject)][2]());
else if (flag === '--row')
  console.log(JSON.stringify(detail ? measure(CASES[Number(subject)][1](), detail) : refuse(subject)));
else {
  const idle = megabytes(peakMemory());
  printTable(
    'Reading and writing files',
    `The median of three runs, from bytes to document and back, without the disk. Each row has a process to itself, which holds ${idle} before it starts. Our JSON is the baseline: it is little more than the engine's own parser.`,
    [
      ['Document', 'Format', 'Size', 'Read', 'Write', 'Peak memory'],
      ...CASES.flatMap(([label, , endings], at) =>
        endings.map((one) => [label, `.${one}`, ...inChild(at, one)]),
      ),
    ],
  );
  printRefusals();
}

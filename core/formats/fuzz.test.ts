import { deflateSync, gzipSync, zstdCompressSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { duel, fileOf, quest, textOf } from '../../tests/support/formats.ts';
import { InputError } from '../base/errors.ts';
import { parseDocument } from '../documents/documents.ts';
import { readDocument, writeDocument } from './formats.ts';
import { checksumOf } from './png/checksum.ts';
import { viewOf } from './shared/bytes.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);
const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
const IDS = new Uint8Array(Uint32Array.from({ length: 64 }, (_, i) => (i * i) % 7).buffer);
const PACKED = { zlib: deflateSync(IDS), gzip: gzipSync(IDS), zstd: zstdCompressSync(IDS) };

const infinite = (compression: string, packed: Uint8Array): string =>
  `<!DOCTYPE map [<!ENTITY a "b">]><map width="8" height="8" tilewidth="8" tileheight="8" infinite="1"><tileset firstgid="1" source="a.tsx"/>
  <group name="g" offsetx="8"><layer name="a"><data encoding="base64" compression="${compression}">
  <chunk x="-8" y="0" width="8" height="8">${Buffer.from(packed).toString('base64')}</chunk></data></layer></group>
  <objectgroup name="walls"><object template="a.tx" x="1" y="1" width="9" height="30" rotation="45"/></objectgroup></map>`;

const SAMPLES: [string, Uint8Array][] = [
  ...['txt', 'csv', 'tmx', 'tmj', 'ldtk', 'json'].map((ending): [string, Uint8Array] => [
    `map.${ending}`,
    writeDocument(duel, `a.${ending}`),
  ]),
  ['infinite.tmx', bytesOf(infinite('zlib', PACKED.zlib))],
  ['arena.map', bytesOf('type octile\nheight 2\nwidth 4\nmap\n.GS@\nOTW.\n')],
  ['quest.dot', writeDocument(quest, 'a.dot')],
  ['quest.json', writeDocument(quest, 'a.json')],
  [
    'rooms.dot',
    bytesOf('digraph { 0 [label="s"] 1 [label="e,k"] 2 [label="t"] 0 -> {1 2} [label="k"] 1 -> 0 }'),
  ],
];

const PIECES = [
  '-1',
  '0',
  '99999999999',
  '1e400',
  '""',
  '"',
  '<',
  '>',
  '{',
  '}',
  '[',
  ',',
  '\n',
  '\\',
  '__proto__',
  '&#x110000;',
];
const edits = fc.array(
  fc.tuple(
    fc.noBias(fc.nat()),
    fc.nat(6),
    fc.oneof(fc.constantFrom(...PIECES).map(bytesOf), fc.uint8Array({ maxLength: 3 })),
  ),
  { minLength: 1, maxLength: 3 },
);

function edited(sample: Uint8Array, changes: readonly [number, number, Uint8Array][]): Uint8Array {
  const bytes = [...sample];
  for (const [place, cut, piece] of changes) bytes.splice(place % (bytes.length + 1), cut, ...piece);
  return Uint8Array.from(bytes);
}

/** Gives whether the file was read. */
function expectRefusalOrDocument(name: string, content: Uint8Array | string | object): boolean {
  let body;
  try {
    body = readDocument(fileOf(name, content), { guess: true }).body;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message.slice(0, name.length + 2)).toBe(`${name}: `);
    return false;
  }
  expect(parseDocument(body, name)).toEqual(body);
  return true;
}

test.each(SAMPLES)('%s with bytes changed', async (name, sample) => {
  expect(expectRefusalOrDocument(name, sample)).toBe(true);
  await fc.assert(
    fc.property(edits, (changes) => void expectRefusalOrDocument(name, edited(sample, changes))),
    { numRuns: RUNS },
  );
});

test.each([...SAMPLES.slice(2), ['map.png', writeDocument(duel, 'a.png', { tileSize: 2 })] as const])(
  '%s is refused wherever it is cut off',
  async (name, sample) => {
    await fc.assert(
      fc.property(
        fc.noBias(fc.integer({ min: 11, max: sample.length - 2 })),
        (end) => !expectRefusalOrDocument(name, sample.subarray(0, end)),
      ),
      { numRuns: 40 },
    );
  },
);

test.each(SAMPLES.filter(([name]) => /\.(tmj|ldtk|json)$/.test(name)))(
  '%s with values of the wrong type',
  async (name, sample) => {
    const odd = fc.oneof(
      fc.constantFrom<unknown>(null, -1, 0, 0.5, 1e300, '', [], [null], { toString: 1 }),
      fc.jsonValue({ maxDepth: 1 }),
    );
    let count = 0;
    JSON.parse(textOf(sample), () => void count++);
    await fc.assert(
      fc.property(fc.noBias(fc.nat(count - 2)), odd, (target, value) => {
        let at = 0;
        expectRefusalOrDocument(
          name,
          JSON.stringify(JSON.parse(textOf(sample), (_, own) => (at++ === target ? value : own))),
        );
      }),
      { numRuns: RUNS },
    );
  },
);

test.each(Object.entries(PACKED))('damaged %s data', async (compression, packed) => {
  await fc.assert(
    fc.property(
      edits,
      (changes) => void expectRefusalOrDocument('a.tmx', infinite(compression, edited(packed, changes))),
    ),
    { numRuns: RUNS },
  );
});

test('a PNG with bytes changed and its checksums put right', async () => {
  const sample = writeDocument(duel, 'a.png', { tileSize: 2 });
  await fc.assert(
    fc.property(
      fc.oneof(fc.integer({ min: 16, max: 28 }), fc.noBias(fc.nat(sample.length - 1))),
      fc.nat(255),
      (place, value) => {
        const bytes = sample.with(place, value);
        for (let at = 8, end; at < sample.length; at = end + 4) {
          end = at + 8 + viewOf(sample).getUint32(at);
          viewOf(bytes).setInt32(end, checksumOf(bytes.subarray(at + 4, end)));
        }
        expectRefusalOrDocument('a.png', bytes);
      },
    ),
    { numRuns: RUNS },
  );
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { starterDocuments } from '../core/catalogue/starter.ts';
import { parseDocument, withFormatVersion } from '../core/documents/documents.ts';
import { kinds } from '../core/documents/kinds.ts';
import { migrated } from '../core/documents/versioning.ts';

const map = { kind: 'sketch', genre: 'strategy', rows: ['B.B'] };

function notesOn(value: unknown): string[] {
  const notes: string[] = [];
  parseDocument(value, 'map.json', (note) => notes.push(note));
  return notes;
}

// A step without its KIND-VERSION.json, which holds a document `before` and `after` it, fails here.
test('every kind reads what it writes, and every migration does what its example says', () => {
  for (const { body } of starterDocuments()) {
    expect(parseDocument(withFormatVersion(body), 'example')).toEqual(body);
    expect(notesOn(withFormatVersion(body))).toEqual([]);
  }
  for (const [name, { migrations = [] }] of Object.entries(kinds))
    for (const [position, step] of migrations.entries()) {
      const path = join(import.meta.dirname, `fixtures/migrations/${name}-${position + 1}.json`);
      const { before, after } = JSON.parse(readFileSync(path, 'utf8'));
      expect(after).not.toEqual(before);
      expect(step(before)).toEqual(after);
      expect(notesOn({ ...before, formatVersion: position + 1 })).toEqual([]);
    }
});

test('a document takes only the steps that it lacks, in order', () => {
  const migrations = ['a', 'b'].map((letter) => (older) => ({ steps: older.steps + letter }));
  const from = (formatVersion?: number) => migrated({ formatVersion, steps: '' }, { migrations }, 'test');
  expect([undefined, 1, 2, 3].map(from)).toEqual(['ab', 'ab', 'b', ''].map((steps) => ({ steps })));
});

test('a newer document is refused by name', () => {
  expect(() => notesOn({ ...map, formatVersion: 9 })).toThrow(
    'map.json: a newer Levelwright saved this sketch (version 9',
  );
  for (const formatVersion of [0, 1.5, '1', null])
    expect(() => notesOn({ ...map, formatVersion })).toThrow('map.json: at formatVersion');
});

test('unknown fields are named, however deep they lie', () => {
  const sources = [1, 2].map((mood) => ({ id: 'a', kind: 'sketch', name: 'A', fingerprint: '', mood }));
  expect(
    notesOn({ ...map, $schema: 'x', weather: 'rain', recipe: { generator: 'x', seed: 1, sources } }),
  ).toEqual([
    'These fields are unknown to this Levelwright, and are left out: "weather", "recipe.sources[].mood".',
  ]);
});

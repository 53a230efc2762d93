import { expect, test } from 'vitest';
import { z } from 'zod';
import { assetHashOf, assetHashSchema } from './asset.ts';
import { sourceSchema } from './recipe.ts';
import { referencesIn, withDocumentIds } from './references.ts';

const hash = (digit: string) => digit.repeat(64);
const source = (id: string) => ({ id, kind: 'sketch', name: id, fingerprint: '' });
const schema = z.object({
  plain: z.string(),
  settings: z.json(),
  described: assetHashSchema.describe('A picture').nullable().default(null),
  list: z.array(z.object({ asset: assetHashSchema }).partial()).readonly(),
  byName: z.record(z.string(), z.tuple([z.string(), assetHashSchema])),
  either: z.array(
    z.union([z.object({ is: z.literal(1), at: assetHashSchema }), z.object({ at: z.string() })]),
  ),
  from: sourceSchema.extend({ note: z.string().optional() }).refine(() => true),
});
const value = {
  plain: hash('0'),
  settings: { lookalike: source('no') },
  described: hash('1'),
  list: [{}, { asset: hash('2') }, { asset: hash('1') }],
  byName: { a: [hash('0'), hash('3')] },
  either: [{ is: 1, at: hash('4') }, { at: hash('0') }],
  from: source('old'),
};

test('references are found wherever a schema holds them, and lookalikes are not', () => {
  expect(referencesIn(schema, value, 'asset')).toEqual([...'1234'].map(hash));
  expect(referencesIn(schema, value, 'document')).toEqual(['old']);
});

test('renaming changes the references to documents, and nothing else', () => {
  const newIds = new Map(['old', 'no', hash('1')].map((id) => [id, 'new']));
  expect(withDocumentIds(schema, value, newIds)).toEqual({ ...value, from: { ...source('old'), id: 'new' } });
  expect(value.from.id).toBe('old');
});

test('an asset is named by its SHA-256', () => {
  expect(assetHashOf(Uint8Array.of(97, 98, 99))).toBe(
    'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
  );
});

import { expect, test } from 'vitest';
import { fileOf } from '../../../../tests/support/formats.ts';
import { jsonOf } from '../../../../tests/support/ldtk.ts';
import { genreOf, sketchOf, type Sketch } from '../../../kinds/sketch/sketch.ts';
import type { Field } from '../../../model/entity.ts';
import { CUSTOM, genreNamed } from '../../../model/genre.ts';
import { readDocument, writeDocument } from '../../formats.ts';
import { openGameMap } from '../../game-maps.ts';

const strategy = genreNamed('strategy');
const fields: Field[] = [
  { id: 'a', name: 'hit points', type: 'number', default: 3 },
  { id: 'b', name: '台詞', type: 'text' },
  { id: 'c', name: 'asleep', type: 'flag' },
  { id: 'd', name: '色', type: 'choice', choices: ['赤', '青', 'dark green'] },
  { id: 'e', name: 'guards', type: 'link' },
];
const tiles = ['敵', '宝箱', 'Ключ 2', '__odd__'].map((name, k) => ({
  ...strategy.tiles[0],
  ...{
    id: `type ${k}`,
    symbol: 'ETKO'[k],
    name,
    role: (['enemy', 'treasure', 'healing', 'scenery'] as const)[k],
    fields: k === 0 ? fields : [],
  },
}));
const genre = { ...strategy, id: CUSTOM, tiles, measures: [], presets: [], template: ['.'] };
const sketch: Sketch = {
  ...sketchOf(genre, ['E.T.', '..KO', '#E..']),
  entities: [
    {
      id: '0123456789abcdef',
      entityType: 'type 0',
      x: 0,
      y: 0,
      size: { width: 2, height: 1.5 },
      fields: { a: 2.5, b: 'やあ\n"', c: true, d: '青', e: 'chest 7' },
    },
    { id: 'chest 7', entityType: 'type 1', x: 2, y: 0 },
    {
      id: '6f9619ff-8b86-d011-b42d-00c04fc964ff',
      entityType: 'type 0',
      x: 1,
      y: 2,
      fields: { e: '0123456789abcdef' },
    },
  ],
};
const file = fileOf('a.ldtk', writeDocument(sketch, 'a.ldtk'));

test('ids, types, sizes, fields and links come back', () => {
  expect(readDocument(file, { genre })).toEqual({ body: sketch, notes: [] });
});

test('without the genre, the file itself gives the names, roles and fields', () => {
  const own = genreOf(openGameMap(file).sketch).tiles;
  expect(own.map(({ name, role }) => [name, role])).toEqual(tiles.map(({ name, role }) => [name, role]));
  expect(own[0].fields?.map(({ name, type }) => [name, type])).toEqual(
    fields.map(({ name, type }) => [name, type]),
  );
});

test('every identifier is one that LDtk keeps as it is, and a link is a reference to an iid', () => {
  const { defs, levels } = jsonOf(file.bytes);
  const [enemy, chest] = levels[0].layerInstances[0].entityInstances;
  const named = [defs.entities, defs.entities[0].fieldDefs, defs.enums[0].values];
  for (const list of named) {
    const identifiers = list.map(({ identifier, id }: Record<string, string>) => identifier ?? id);
    expect(new Set(identifiers).size).toBe(list.length);
    for (const identifier of identifiers) expect(identifier).toMatch(/^[a-z]+(_?[a-z\d]+)*$/i);
  }
  expect(enemy.fieldInstances[4]).toMatchObject({
    __value: { entityIid: chest.iid, levelIid: levels[0].iid },
    realEditorValues: [{ params: [chest.iid] }],
  });
});

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { AWKWARD, fileOf, missions, sketches } from '../../tests/support/formats.ts';
import { starterDocuments } from '../catalogue/starter.ts';
import { kindOf } from '../documents/documents.ts';
import { genreOf, sketchOf } from '../kinds/sketch/sketch.ts';
import { CUSTOM, genreNamed } from '../model/genre.ts';
import { formatsFor, readDocument, writeDocument } from './formats.ts';

const NAMING_THE_GENRE = ['tmx', 'tmj', 'ldtk', 'png', 'json'];

test.each(NAMING_THE_GENRE)('a sketch comes back whole from .%s, genre and all', async (ending) => {
  await fc.assert(
    fc.property(sketches, fc.constantFrom(1, 5, 8, 11), (sketch, tileSize) => {
      const bytes = writeDocument(sketch, `a.${ending}`, { tileSize });
      expect(readDocument(fileOf(`a.${ending}`, bytes))).toEqual({ body: sketch, notes: [] });
    }),
    { numRuns: 40 },
  );
});

test.each(['txt', 'csv', 'tsv'])('a sketch comes back whole from .%s', async (ending) => {
  await fc.assert(
    fc.property(sketches, (sketch) => {
      const file = fileOf(`a.${ending}`, writeDocument(sketch, `a.${ending}`));
      expect(readDocument(file, { genre: genreOf(sketch) })).toEqual({ body: sketch, notes: [] });
    }),
    { numRuns: 300 },
  );
});

test.each([...NAMING_THE_GENRE, 'txt', 'csv'])(
  'awkward symbols and names of a genre survive .%s',
  (ending) => {
    const strategy = genreNamed('strategy');
    const tiles = [...'",=<'].map((symbol, i) => ({
      ...strategy.tiles[0],
      symbol,
      name: i ? `${AWKWARD}${i}` : '__proto__',
      icon: i === 2 ? '' : 'gem',
    }));
    const genre = { ...strategy, id: CUSTOM, tiles, measures: [], presets: [], template: ['.'] };
    const sketch = sketchOf(genre, ['.",=#', '#<..,', '=."#<']);
    expect(readDocument(fileOf(`a.${ending}`, writeDocument(sketch, `a.${ending}`)), { genre }).body).toEqual(
      sketch,
    );
  },
);

test.each(['dot', 'json'])('a mission comes back whole from .%s', async (ending) => {
  await fc.assert(
    fc.property(missions, (mission) => {
      expect(readDocument(fileOf(`a.${ending}`, writeDocument(mission, `a.${ending}`)))).toEqual({
        body: mission,
        notes: [],
      });
    }),
  );
});

const examples = [...new Map(starterDocuments().map(({ body }) => [body.kind, body])).values()];

test.each(examples)(
  'a $kind gives the same bytes under any name and with its fields in any order',
  (body) => {
    const shuffled = Object.fromEntries(Object.entries(structuredClone(body)).reverse()) as typeof body;
    for (const {
      extensions: [ending],
    } of formatsFor(body)) {
      const first = writeDocument(body, `a.${ending}`, { tileSize: 8 });
      // A world lists the files of its maps, which are named after it.
      const other = ending === 'world' ? 'a' : 'b';
      const second = writeDocument(shuffled, `${other}.${ending}`, { tileSize: 8 });
      expect(Buffer.compare(first, second), ending).toBe(0);
    }
    expect(readDocument(fileOf('a.json', writeDocument(body, 'a.json'))).body).toEqual(body);
  },
);

test.each(examples.filter((body) => kindOf(body).tileMaps))(
  'the walls of a $kind come back from the editors',
  (body) => {
    const [{ rows, tiles }] = kindOf(body).tileMaps!(body);
    const isSolid = (symbol: string): boolean => !tiles.find((tile) => tile.symbol === symbol)!.passable;
    for (const ending of ['tmx', 'tmj', 'ldtk']) {
      const back = readDocument(fileOf(`a.${ending}`, writeDocument(body, `a.${ending}`))).body;
      const walls = 'rows' in back ? back.rows.map((row) => row.replace(/[^#]/g, '.')) : [];
      expect(walls, ending).toEqual(
        rows.map((row) => row.replace(/./g, (symbol) => (isSolid(symbol) ? '#' : '.'))),
      );
    }
  },
);

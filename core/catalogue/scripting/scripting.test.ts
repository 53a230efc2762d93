import { expect, test } from 'vitest';
import {
  emptyStage,
  evaluate,
  fromRows,
  gameNamed,
  generate,
  genreNamed,
  InputError,
  parseDocument,
  sketchOf,
} from '../../index.ts';

const genre = genreNamed('dungeon');
const sketch = sketchOf(genre, genre.template);

test('a map that is no rectangle of tiles is refused by place', () => {
  expect(() => fromRows([])).toThrow(InputError);
  expect(() => fromRows([''])).toThrow(InputError);
  expect(() => fromRows(['X..', '.X'])).toThrow('Row 2 has 2 tiles, but the first row has 3.');
  expect(() => fromRows(['X.é'])).toThrow('Row 1, column 3');
  expect(() => evaluate(genre, { width: 3, height: 2, cells: new Uint8Array(5) })).toThrow(InputError);
});

test('a misspelt setting is a warning, and the request still runs', async () => {
  const warnings: string[] = [];
  const input = { sketch, size: { width: 8, height: 8, depth: 1 }, sede: 4 };
  const results = await generate('sketch.generate', input, {
    onWarning: (sentence) => warnings.push(sentence),
  });
  expect(results).toHaveLength(1);
  expect(warnings).toEqual([
    'sketch.generate has no setting "size.depth", so it was ignored.',
    'sketch.generate has no setting "sede", so it was ignored.',
  ]);
});

test("a result's document holds its rows, and the entities' fields", async () => {
  const y = sketch.rows.findIndex((row) => row.includes('X'));
  const entities = [
    { id: 'a', entityType: 'tile-X', x: sketch.rows[y].indexOf('X'), y, fields: { to: 'Cellar' } },
  ];
  const [{ rows, document }] = await generate('sketch.detail', {
    sketch: { ...sketch, entities },
    style: 'rooms',
  });
  expect(parseDocument(document, 'a.json').rows).toEqual(rows);
  const exit = document.entities.find(({ id }) => id === 'a');
  expect([rows[exit.y][exit.x], exit.fields]).toEqual(['X', { to: 'Cellar' }]);
});

test('a dungeon has its document, and is still saved as one', async () => {
  const [dungeon] = await generate('dungeon.create', { size: { width: 3, height: 2 } });
  expect(JSON.stringify(dungeon)).toBe(JSON.stringify(dungeon.document));
});

test('progress ends complete, and aborting rejects with the reason', async () => {
  const reports: number[] = [];
  await generate('grammar.run', {}, { onProgress: (done, total) => reports.push(done / total) });
  expect(reports).toEqual([1]);

  const stopper = new AbortController();
  const onProgress = () => stopper.abort(new Error('Enough.'));
  const input = { sketch, size: { width: 8, height: 8 }, maps: 16 };
  await expect(generate('sketch.generate', input, { signal: stopper.signal, onProgress })).rejects.toThrow(
    'Enough.',
  );
});

test('a game keeps the members that programs have been offered', () => {
  const game = gameNamed('platformer');
  const layout = game.build(emptyStage(game, { width: 40, height: 15 }));
  const { legs, snags } = game.cross(layout);
  expect([game.reach, snags]).toEqual([{ width: 5, height: 4 }, []]);
  expect(game.trace(layout, legs[0]).at(-1).x).toBe(layout.goal.x + 0.5);
});

test('a difficulty is a setting of generate, whose figures are not saved with the document', async () => {
  const request = { size: { width: 3, height: 3 }, difficulty: 0.5 };
  const [dungeon] = await generate('dungeon.create', request, { onWarning: expect.unreachable });
  expect([dungeon.played?.difficulty, dungeon.advice]).toEqual([
    0,
    expect.stringContaining('No enemy here does damage'),
  ]);
  expect(JSON.parse(JSON.stringify(dungeon))).toEqual(dungeon.document);
  expect(dungeon.document.playGoals).toEqual({ difficulty: 0.5 });
});

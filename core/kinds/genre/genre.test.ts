import { produce } from 'immer';
import { expect, test } from 'vitest';
import { heist, templateOf } from '../../../tests/support/sketches.ts';
import { parseDocument } from '../../documents/documents.ts';
import { roleOf } from '../../model/entity-types.ts';
import { ROLES } from '../../model/entity.ts';
import { genreSchema } from '../../model/genre-schema.ts';
import { genreNamed, genres, scoresOf } from '../../model/genre.ts';
import { goalsFor } from '../../scoring/goals.ts';
import { inGenre, matchTiles } from '../sketch/editing/genre-change.ts';
import { genreOf, sketchOf, sketchSchema } from '../sketch/sketch.ts';
import {
  addMeasure,
  addTile,
  changeRole,
  changeSymbol,
  changeTile,
  genreWarnings,
  removeMeasure,
  removeTile,
  symbolRefusal,
} from './edits.ts';
import { genreDocumentOf } from './kind.ts';

test('a sketch carries its own genre through JSON', () => {
  const sketch = sketchOf(heist, heist.template);
  expect(genreOf(sketchSchema.parse(JSON.parse(JSON.stringify(sketch))))).toEqual(heist);
  expect(() => parseDocument({ ...sketch, customGenre: undefined }, 'a.json')).toThrow(
    'a.json: at customGenre',
  );
  expect(() => parseDocument({ ...sketch, rows: ['B'] }, 'a.json')).toThrow('at rows[0]: column 1 holds "B"');
});

test('a genre whose symbols or scores are ambiguous is refused by place', () => {
  const body = genreDocumentOf(heist);
  expect(() => parseDocument({ ...body, tiles: [...body.tiles, body.tiles[0]] }, 'g.json')).toThrow(
    'at tiles[7].symbol: "A" already',
  );
  expect(() => parseDocument({ ...body, measures: [body.measures[0], body.measures[0]] }, 'g.json')).toThrow(
    'two scores have the id',
  );
  expect(symbolRefusal(heist, 'G')).toBe('"G" already stands for Guard.');
});

test('edits keep every mention in step, and the genre valid', () => {
  const edited = produce(heist, (genre) => {
    changeSymbol(genre, 4, '$');
    removeTile(genre, 2);
    removeMeasure(genre, 1);
    addTile(genre);
    addMeasure(genre, 'safety');
  });
  expect(genreSchema.parse(edited)).toEqual(edited);
  expect(edited.tiles.find(({ passage }) => passage === 'door')?.key).toBe('$');
  expect(edited.template[2]).toBe('#.A.#....L.#...$.#');
  expect(edited.presets[0].goals.map(({ score }) => score)).toEqual(['safety', 'exploration']);
  expect(genreWarnings(edited)).toEqual([
    'Watched loot is always 0: it needs two tiles to measure from.',
    'Safety is always 0: it needs two tiles to measure from.',
  ]);
});

test('the genres that ship raise no warning, and their presets name their scores', () => {
  for (const genre of [...genres, heist]) {
    expect(genreWarnings(genre)).toEqual([]);
    const ids = scoresOf(genre).map(({ id }) => id);
    expect(genre.presets.flatMap(({ goals }) => goals.filter(({ score }) => !ids.includes(score)))).toEqual(
      [],
    );
  }
});

test('tiles follow a change of symbol or of name, and one that is gone has no match', () => {
  const sketch = templateOf('shooter', { rows: ['PWH'] });
  const next = produce({ ...genreNamed('shooter'), id: 'custom' }, (genre) => {
    removeTile(genre, 2);
    changeSymbol(genre, 0, 'H');
    genre.tiles[1].name = 'Gun';
  });
  expect(matchTiles(sketch, next).map(({ match }) => match)).toEqual(['H', 'W', null]);
  const moved = inGenre(
    sketch,
    next,
    new Map([
      ['P', 'H'],
      ['H', '#'],
    ]),
  );
  expect(sketchSchema.parse(moved)).toMatchObject({ genre: 'custom', rows: ['HW#'] });
  expect(inGenre(moved, genreNamed('shooter'), new Map())).not.toHaveProperty('customGenre');
});

test("a new tile that takes a removed tile's symbol, or even its name, is not that tile", () => {
  const sketch = sketchOf(heist, heist.template);
  const { symbol, name } = heist.tiles[2];
  const next = produce(heist, (genre) => {
    removeTile(genre, 2);
    addTile(genre);
    changeSymbol(genre, genre.tiles.length - 1, symbol);
    changeTile(genre, genre.tiles.length - 1, { name });
  });
  const unmatched = matchTiles(sketch, next, true).filter(({ match }) => match === null);
  expect(unmatched.map(({ tile }) => tile.name)).toEqual([name]);
});

test('tiles that swap names stay themselves', () => {
  const shooter = genreNamed('shooter');
  const next = produce(shooter, (genre) => {
    changeTile(genre, 1, { name: shooter.tiles[2].name });
    changeTile(genre, 2, { name: shooter.tiles[1].name });
  });
  const matches = matchTiles(templateOf('shooter', { rows: ['PWH'] }), next, true);
  expect(matches.map(({ match }) => match)).toEqual(['P', 'W', 'H']);
});

test("a new score does not inherit a deleted score's goal", () => {
  const first = produce(heist, (genre) => addMeasure(genre, 'area'));
  const goal = { score: scoresOf(first).at(-2)!.id, aim: 'lower', value: 0.5, weight: 3 } as const;
  const second = produce(first, (genre) => {
    removeMeasure(genre, genre.measures.length - 1);
    addMeasure(genre, 'area');
  });
  expect(goalsFor(first, [goal]).at(-2)).toEqual(goal);
  expect(goalsFor(second, [goal]).at(-2)).toMatchObject({ aim: 'raise', weight: 1 });
});

test('any tile can take any role, and keeps it under another icon', () => {
  for (const at of heist.tiles.keys()) {
    const restyled = produce(heist, (genre) => changeTile(genre, at, { icon: 'heart' }));
    expect(roleOf(restyled, restyled.tiles[at])).toBe(roleOf(heist, heist.tiles[at]));
    for (const role of ROLES) {
      const edited = genreSchema.parse(produce(heist, (genre) => changeRole(genre, at, role)));
      expect(roleOf(edited, edited.tiles[at])).toBe(role);
    }
  }
});

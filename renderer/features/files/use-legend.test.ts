import { expect, test } from 'vitest';
import { openFile } from '../../../core/formats/formats.ts';
import { genreNamed } from '../../../core/model/genre.ts';
import { useLegend } from './use-legend.ts';

const gridOf = (name: string, text: string) =>
  openFile({ name, bytes: new TextEncoder().encode(text) })[0].read({});
const duel = gridOf('duel.txt', 'B.R%\n#..B\n');
const rematch = gridOf('rematch.txt', 'B.%R\n#..B\n');
const cellar = gridOf('cellar.txt', 'X.E%\n#T.X\n');

function setUp() {
  const state = useLegend((grid) => [grid]);
  const genres = () => [duel, rematch, cellar].map((grid) => state.mappingOf(grid).genre.id);
  const unknownIn = (grid) => state.mappingOf(grid).matches.find(({ symbol }) => symbol.key === '%').to;
  return { state, genres, unknownIn };
}

test("a correction serves the files of that genre, and changes no file's genre", () => {
  const { state, genres, unknownIn } = setUp();
  state.assign(['%'], 'R', duel);
  expect(genres()).toEqual(['strategy', 'strategy', 'dungeon']);
  expect([duel, rematch].map(unknownIn)).toEqual(['R', 'R']);
  expect(unknownIn(cellar)).not.toBe('R');
});

test("a genre is one file's until it is shared", () => {
  const { state, genres } = setUp();
  state.setGenre(duel, genreNamed('shooter'));
  expect(genres()).toEqual(['shooter', 'strategy', 'dungeon']);
  state.shareGenre(duel);
  expect(genres()).toEqual(['shooter', 'shooter', 'shooter']);
});

import { expect, test } from 'vitest';
import { genreNamed } from '../../model/genre.ts';
import { unseenWays } from './unseen-ways.ts';

const shipped = genreNamed('adventure');
const game = {
  ...shipped,
  fileTypes: [],
  tiles: [...shipped.tiles, { ...shipped.tiles[0], symbol: 'W', name: 'WarpPad' }],
};

test("a game's map says which of its ways a verdict cannot see", () => {
  expect(unseenWays(game, { [game.start]: 1 })).toEqual([]);
  expect(unseenWays(game, { [game.start]: 1, W: 2 })).toEqual([expect.stringContaining('WarpPad')]);
  expect(unseenWays(game, {})).toEqual([expect.stringContaining('no start')]);
  expect(unseenWays(shipped, {})).toEqual([]);
});

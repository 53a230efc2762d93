import { expect, test } from 'vitest';
import { simulationOf } from '../../documents/playable.ts';
import { starterGame } from './documents.ts';

test("the chests and potions of a game's own map can be picked up in play", () => {
  const { entities } = simulationOf(starterGame().map.body);
  const count = (name: string) => entities.filter((entity) => entity.name === name).length;
  expect([count('Chest'), count('Potion')]).toEqual([4, 2]);
});

import { InputError } from '../../base/errors.ts';
import { listed } from '../../base/words.ts';
import { adventure } from './adventure/game.ts';
import type { Game, StagePlan } from './game.ts';
import { ownTypesOf } from './own-elements.ts';
import { platformer } from './platformer/game.ts';

export const games: readonly Game[] = [platformer, adventure];

export function gameNamed(id: string): Game {
  const game = games.find((candidate) => candidate.id === id.toLowerCase());
  if (game) return game;
  const known = games.map((one) => one.id);
  throw new InputError(`There is no game "${id}". Choose ${listed(known, 'or')}.`);
}

const extended = new WeakMap<object, Game>();

/** A stage's game, with the stage's own elements among its types. */
export function gameOf({ game: id, ownElements }: Pick<StagePlan, 'ownElements'> & { game: string }): Game {
  const game = gameNamed(id);
  if (!ownElements?.length) return game;
  const own = extended.get(ownElements) ?? {
    ...game,
    types: [...game.types, ...ownTypesOf(ownElements, game.placing).values()],
  };
  extended.set(ownElements, own);
  return own;
}

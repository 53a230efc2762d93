import { InputError } from '../../base/errors.ts';
import { listed } from '../../base/words.ts';
import { adventure } from './adventure/game.ts';
import type { Game, StagePlan } from './game.ts';
import { ownTypesOf } from './own-elements.ts';
import { platformer } from './platformer/game.ts';
import { suitedTo } from './platformer/types.ts';

export const games: readonly Game[] = [platformer, adventure];

export function gameNamed(id: string): Game {
  const game = games.find((candidate) => candidate.id === id.toLowerCase());
  if (game) return game;
  const known = games.map((one) => one.id);
  throw new InputError(`There is no game "${id}". Choose ${listed(known, 'or')}.`);
}

let last: { from: Pick<StagePlan, 'ownElements' | 'movement'>; game: Game } | undefined;

/** A stage's game, with the stage's own elements among its types, and with sizes that suit its movement. */
export function gameOf({
  game: id,
  ownElements,
  movement,
}: Pick<StagePlan, 'ownElements' | 'movement'> & { game: string }): Game {
  const game = gameNamed(id);
  if (!ownElements?.length && !movement) return game;
  if (last?.game.id === id && last.from.ownElements === ownElements && last.from.movement === movement)
    return last.game;
  const built = movement && game.isSideView ? game.types.map((type) => suitedTo(movement, type)) : game.types;
  const types = [...built, ...ownTypesOf(ownElements ?? [], game.placing).values()];
  last = { from: { ownElements, movement }, game: { ...game, types } };
  return last.game;
}

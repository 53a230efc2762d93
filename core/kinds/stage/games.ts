import { InputError } from '../../base/errors.ts';
import { listed } from '../../base/words.ts';
import { adventure } from './adventure/game.ts';
import type { Game } from './game.ts';
import { platformer } from './platformer/game.ts';

export const games: readonly Game[] = [platformer, adventure];

export function gameNamed(id: string): Game {
  const game = games.find((candidate) => candidate.id === id.toLowerCase());
  if (game) return game;
  const known = games.map((one) => one.id);
  throw new InputError(`There is no game "${id}". Choose ${listed(known, 'or')}.`);
}

import type { Genre } from '../../model/genre.ts';
import { plainWords } from '../import/guess.ts';

const TELEPORTS = /\b(teleport|teleporter|warp|portal|lift|elevator)\b/;

/** Why a game's own map that is found unplayable may work in the game all the same, as sentences. */
export function unseenWays(genre: Genre, counts: Readonly<Record<string, number>>): string[] {
  if (!genre.fileTypes) return [];
  const teleporter = genre.tiles.find(
    ({ symbol, name }) => counts[symbol] && TELEPORTS.test(plainWords(name)),
  );
  return [
    ...(teleporter ? [`Where “${teleporter.name}” takes the player is not followed.`] : []),
    ...(counts[genre.start]
      ? []
      : [
          'The map has no start, so each thing must be within reach of every other. Ways in from other levels are not known.',
        ]),
  ];
}

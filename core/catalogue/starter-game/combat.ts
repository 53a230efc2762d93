import type { Combat } from '../../model/combat.ts';
import type { Genre } from '../../model/genre.ts';

const COMBAT: Readonly<Record<string, Combat | undefined>> = {
  Slime: { damage: [1, 3] },
  Skeleton: { damage: [3, 6] },
  Potion: { healing: 10 },
};

/** The starter game's genre with the numbers that a designer would add, since no Tiled file holds them. */
export function withCombat(genre: Genre): Genre {
  return {
    ...genre,
    tiles: genre.tiles.map((tile) => (COMBAT[tile.name] ? { ...tile, combat: COMBAT[tile.name] } : tile)),
  };
}

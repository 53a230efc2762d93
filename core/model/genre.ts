import adventure from '../../assets/genres/adventure.json' with { type: 'json' };
import crawl from '../../assets/genres/crawl.json' with { type: 'json' };
import dungeon from '../../assets/genres/dungeon.json' with { type: 'json' };
import overview from '../../assets/genres/overview.json' with { type: 'json' };
import platformer from '../../assets/genres/platformer.json' with { type: 'json' };
import segment from '../../assets/genres/segment.json' with { type: 'json' };
import shooter from '../../assets/genres/shooter.json' with { type: 'json' };
import strategy from '../../assets/genres/strategy.json' with { type: 'json' };
import palette from '../../assets/tiles/palette.json' with { type: 'json' };
import { InputError } from '../base/errors.ts';
import { counted, listed } from '../base/words.ts';
import { genreSchema, type Genre, type ScoreInfo, type SpecialTile } from './genre-schema.ts';
import type { TileType } from './tile-map.ts';

export type { Genre, Measure, ScoreInfo, SpecialTile } from './genre-schema.ts';

/** The id of every genre that a designer made. */
export const CUSTOM = 'custom';

export const genres: readonly Genre[] = [
  strategy,
  dungeon,
  shooter,
  overview,
  segment,
  platformer,
  adventure,
  crawl,
].map((data) => genreSchema.parse(data, { jitless: true }));

/** One of the genres that ship. For a sketch's genre, which may be the designer's own, use `genreOf`. */
export function genreNamed(id: string): Genre {
  const genre = genres.find((candidate) => candidate.id === id.toLowerCase());
  if (genre) return genre;
  throw new InputError(
    `There is no genre "${id}". Choose ${listed(
      genres.map((known) => known.id),
      'or',
    )}.`,
  );
}

export function tilesOf(genre: Genre): TileType[] {
  return [
    genre.jump > 0
      ? { symbol: '.', name: 'Air', colour: palette.sky, passable: true }
      : { symbol: '.', name: 'Floor', colour: palette.floor, passable: true },
    { symbol: '#', name: genre.jump > 0 ? 'Ground' : 'Wall', colour: palette.wall, passable: false },
    ...genre.tiles.map(({ symbol, name, colour, icon, passage, sprite }) => ({
      symbol,
      name,
      colour,
      icon: icon || undefined,
      ...(sprite && { sprite }),
      passable: passage !== 'solid',
    })),
  ];
}

export function symbolsOf(genre: Genre): string[] {
  return tilesOf(genre).map((tile) => tile.symbol);
}

/** In the order in which the scorer writes them. */
export function scoresOf(genre: Genre): ScoreInfo[] {
  return genre.measures.flatMap((measure) => [measure.score, measure.balance]);
}

/** "1 enemy", "3 enemies". */
export function countedTiles(count: number, tile: SpecialTile): string {
  return counted(count, tile.name.toLowerCase(), tile.plural.toLowerCase());
}

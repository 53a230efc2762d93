import { assetHashOf } from '../../model/asset.ts';
import { keySymbolsOf, MAX_KEY_TYPES } from '../../model/genre-schema.ts';
import type { Genre } from '../../model/genre.ts';
import { groundByWords } from '../import/guess.ts';
import { LEFT_OUT } from '../import/legend.ts';
import type { MappingOptions, Match } from '../import/mapping.ts';
import { readSketch, type SketchReading } from '../import/to-sketch.ts';
import { leftOut } from '../shared/layer-choice.ts';
import type { SymbolGrid } from '../shared/symbol-grid.ts';
import { extendedGenre, gameGenre } from './game-genre.ts';
import type { SpriteFinder } from './game-tiles.ts';
import { withEntityTypes } from './types.ts';

export interface GameReading extends SketchReading {
  /** With the types of its entities. */
  readonly grid: SymbolGrid;
  readonly legend: MappingOptions['legend'];
}

/** Gives the bytes of an image by its path, or nothing if it cannot be drawn. */
export type ImageFinder = (path: string) => Uint8Array | undefined;

/** All the levels of a project share their images. */
const hashes = new WeakMap<Uint8Array, string>();

function spriteFinder(findImage: ImageFinder): SpriteFinder {
  return ({ image, ...rect }) => {
    const bytes = findImage(image);
    if (bytes && !hashes.has(bytes)) hashes.set(bytes, assetHashOf(bytes));
    const asset = bytes && hashes.get(bytes);
    return asset && Object.values(rect).every((pixels) => Number.isInteger(pixels) && pixels >= 0)
      ? { asset, ...rect }
      : undefined;
  };
}

/** The doors that the game locks, and those of them that the genre cannot. */
function lockedDoorsOf({ matches, genre }: SketchReading): { locked: Match[]; open: Match[] } {
  const locked = matches.filter(({ symbol, to }) => symbol.type?.opener !== undefined && to !== LEFT_OUT);
  const isDoor = (symbol: string): boolean =>
    genre.tiles.some((tile) => tile.symbol === symbol && tile.passage === 'door');
  return { locked, open: locked.filter(({ to }) => !isDoor(to)) };
}

function doorNotes(grid: SymbolGrid, genre: Genre, reading: SketchReading): string[] {
  const { matches } = reading;
  const { locked, open } = lockedDoorsOf(reading);
  const tileOf = (symbol: string) => genre.tiles.find((tile) => tile.symbol === symbol);
  const keyless = locked.filter(
    (door) => !open.includes(door) && matches.every(({ to }) => to !== tileOf(door.to)?.key),
  );
  const why =
    keySymbolsOf(genre).length >= MAX_KEY_TYPES
      ? `A genre has at most ${MAX_KEY_TYPES} kinds of key`
      : `${genre.name} has no door for them`;
  return grid.isOurs
    ? []
    : [
        ...leftOut(
          `These doors are locked in the game, but count as open. ${why}`,
          open.map(({ symbol }) => symbol.key),
        ),
        ...leftOut(
          'Nothing on this map opens these doors, so they count as shut',
          keyless.map(({ symbol }) => symbol.key),
        ),
      ];
}

/** Reads a map with the genre that is given or guessed. A game's genre first gains the types that this map brings. */
export function readMap(file: SymbolGrid, options: MappingOptions, findImage?: ImageFinder): GameReading {
  const grid = withEntityTypes(file);
  const genre = options.genre?.fileTypes
    ? extendedGenre(options.genre, grid, findImage && spriteFinder(findImage))
    : options.genre;
  const reading = readSketch(grid, { ...options, genre });
  const { sketch } = reading;
  const hasOpenDoors = !grid.isOurs && lockedDoorsOf(reading).open.length > 0;
  return {
    ...reading,
    sketch: hasOpenDoors ? { ...sketch, doubts: [...(sketch.doubts ?? []), 'openDoors'] } : sketch,
    grid,
    legend: options.legend,
    notes: [...reading.notes, ...doorNotes(grid, reading.genre, reading)],
  };
}

/** As `readMap`, but where no genre is given, and no legend names special tiles, the file's own types make one. */
export function readGameSketch(
  file: SymbolGrid,
  options: MappingOptions,
  findImage?: ImageFinder,
): GameReading {
  const grid = withEntityTypes(file);
  const isGround = (value: string): boolean =>
    ['.', '#', 'bridge', LEFT_OUT].includes(value) || groundByWords(value) !== undefined;
  const isFree =
    [...(options.legend?.values() ?? [])].every(isGround) && !(grid.isOurs && grid.genre !== 'custom');
  const genre = options.genre ?? (isFree ? gameGenre(grid, findImage && spriteFinder(findImage)) : undefined);
  return readMap(grid, { ...options, genre }, findImage);
}

/** A link loses nothing of its file, and its picture shows a guess better than a list of tile numbers does. */
export function notesForLink({ notes, guesses = [], grid: { losses = [] } }: GameReading): string[] {
  return notes.filter((note) => !guesses.includes(note) && !losses.includes(note));
}

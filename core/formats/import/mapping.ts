import { fillsItsBox, roleOf } from '../../model/entity-types.ts';
import { genres, symbolsOf, tilesOf, type Genre } from '../../model/genre.ts';
import type { TileLook } from '../../model/tile-map.ts';
import { countSymbols, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import {
  groundByWords,
  groundKindOf,
  groundTileId,
  isDoorway,
  isKnownWord,
  plainWords,
  tileByColour,
  tileByWords,
  tileForPassage,
  usualMeaning,
} from './guess.ts';
import {
  ALL_OTHERS,
  LEFT_OUT,
  LEGEND_PRESETS,
  legendKey,
  parseLegend,
  type Legend,
  type LegendPreset,
} from './legend.ts';
import { asExported, isSideViewPreset, looksSideOn } from './side-view.ts';
import { tiedTiles } from './ties.ts';

export interface MappingOptions {
  /** Guessed from the symbols if it is not given. */
  readonly genre?: Genre;
  readonly legend?: Legend;
  /** Whether to guess at what the legend lacks. By default only tiles and colours are guessed, and only with no legend. */
  readonly guess?: boolean;
}

/** How an object goes on the map, if not simply over its tile: over all of its box, on or beside floor, or only on floor. */
export type Placing = 'fill' | 'beside' | 'onFloor';

/** What one of a file's symbols becomes. */
export interface Match {
  readonly symbol: FileSymbol;
  /** Its place among the grid's symbols. */
  readonly index: number;
  readonly count: number;
  /** One of our symbols, or `LEFT_OUT`. */
  readonly to: string;
  readonly isGuess: boolean;
  /** What the legend or the file called it, if the genre has no such tile and it became floor. */
  readonly lost?: string;
  readonly placing?: Placing;
}

export interface Mapping {
  readonly genre: Genre;
  /** The commonest first, and objects after tiles. */
  readonly matches: readonly Match[];
}

type Used = Omit<Match, 'to' | 'isGuess' | 'lost'>;

/** Beyond these, further symbols say nothing new about the genre. */
const SYMBOLS_THAT_TELL = 64;
/** What a genre gains for a symbol that it knows, a locked door that it keeps, a start apart from the goal, and the right view. */
const FIT = { known: 1_000, door: 1_500, ends: 3_000, view: 10_000 };

/** Whether a symbol becomes a tile other than floor or wall. */
export function becomesSpecial({ to }: Match): boolean {
  return !['.', '#', LEFT_OUT].includes(to);
}

function ownSymbol(text: string, genre: Genre): string | undefined {
  const ours = symbolsOf(genre);
  if (ours.includes(text)) return text;
  if (Object.hasOwn(genre.aliases, text)) return genre.aliases[text];
  const alike = ours.filter((known) => known.toLowerCase() === text.toLowerCase());
  const caseMatters = new Set(ours.map((known) => known.toLowerCase())).size < ours.length;
  return caseMatters ? undefined : alike[0];
}

export function legendValue(
  { key, names = [], aliases = [], isObject }: FileSymbol,
  legend?: Legend,
): string | undefined {
  const spellings = /^#[\da-f]{6}$/.test(key)
    ? [key, key.slice(1)].flatMap((k) => [k, k.toUpperCase()])
    : [legendKey(key)];
  const named = [...spellings, ...names, ...aliases].find((name) => legend?.has(name));
  if (named !== undefined) return legend?.get(named);
  return isObject && legend?.has(ALL_OTHERS) ? LEFT_OUT : legend?.get(ALL_OTHERS);
}

function namedTile(text: string, tiles: readonly TileLook[]): string | undefined {
  const exact = tiles.find(({ name }) => name === text);
  return (exact ?? tiles.find(({ name }) => plainWords(text) && plainWords(name) === plainWords(text)))
    ?.symbol;
}

/** A game's own genre knows each type and kind of ground by its id, whatever the designer has renamed. */
function gameTile(symbol: FileSymbol, { tiles }: Genre): string | undefined {
  const withId = (id?: string): string | undefined =>
    tiles.find((tile) => id !== undefined && tile.id === id)?.symbol;
  if (symbol.type) return withId(symbol.type.id) ?? withId(symbol.type.key) ?? LEFT_OUT;
  const kind = groundKindOf(symbol);
  return kind && withId(groundTileId(kind));
}

/** What the legend, the format or the file itself says that a symbol is. */
function known(grid: SymbolGrid, symbol: FileSymbol, genre: Genre, legend?: Legend): string | undefined {
  const tiles = tilesOf(genre);
  const value = legendValue(symbol, legend);
  if (value === LEFT_OUT) return symbol.isObject ? LEFT_OUT : '.';
  if (value?.length === 1) return ownSymbol(value, genre);
  if (value !== undefined) {
    const ground = groundByWords(value);
    const tile = namedTile(value, tiles) ?? (ground === '#' ? ground : tileByWords(value, tiles));
    return tile ?? (isKnownWord(value) ? '.' : undefined);
  }
  const { key, names = [], declared, colour } = symbol;
  const own = genre.fileTypes && gameTile(symbol, genre);
  if (own) return own;
  if (grid.lines && key.length < 2) return declared ?? ownSymbol(key, genre);
  const named = [key, ...(grid.isOurs && symbol.isObject ? [] : names)]
    .map((name) => namedTile(name, tiles))
    .find(Boolean);
  if (named && !(symbol.isCertain && [named, symbol.likely].includes('#'))) return named;
  if (declared !== undefined && ('.#'.includes(declared) || grid.genre === genre.id || grid.movement))
    return ownSymbol(declared, genre);
  return tiles.find((tile) => key === colour && tile.colour.toLowerCase() === colour)?.symbol;
}

function wordsFor({ lines }: SymbolGrid, { key, names = [], colour, type, likely }: FileSymbol): string {
  // The name of a locked door holds that of its key.
  if (type?.opener !== undefined) return type.key;
  return lines && key.length === 1 && !likely
    ? usualMeaning(key)
    : (key === colour ? names : [key, ...names]).join(' ');
}

function guessed(grid: SymbolGrid, { symbol, count }: Used, genre: Genre, isCommonest: boolean): string {
  const { key, isObject, colour, likely } = symbol;
  const words = wordsFor(grid, symbol);
  const hazard =
    groundKindOf(symbol) === 'hazard' && !grid.lines && genre.tiles.find(({ role }) => role === 'hazard');
  if (hazard) return hazard.symbol;
  if (symbol.passage)
    return tileForPassage(symbol.passage, tilesOf(genre)) ?? (symbol.isCertain ? likely : undefined) ?? '.';
  if (symbol.isCertain && likely === '#') return likely;
  const ground = (grid.isOurs || symbol.isCertain ? likely : undefined) ?? groundByWords(words);
  // Nothing special fills a tenth of a map.
  const isRare = isObject || count <= Math.max(3, grid.cells.length / 10);
  const special = isRare ? tileByWords(words, tilesOf(genre)) : undefined;
  if (special) return special;
  if (isObject && isDoorway(words)) return '.';
  if (isObject) return (ground ?? likely) === '#' ? '#' : LEFT_OUT;
  if (key === colour && !likely) return tileByColour(colour, isRare ? tilesOf(genre) : []);
  return ground ?? likely ?? (isCommonest || (isRare && grid.lines && words !== '') ? '.' : '#');
}

function placingOf(
  grid: SymbolGrid,
  { type }: FileSymbol,
  to: string,
  genre: Genre,
  isTied: boolean,
): Placing | undefined {
  const tile = genre.tiles.find(({ symbol }) => symbol === to);
  if (!type || !tile || grid.isOurs) return undefined;
  if (fillsItsBox(tile)) return 'fill';
  if (!genre.fileTypes) return isTied ? 'beside' : undefined;
  return roleOf(genre, tile) === 'scenery' ? 'onFloor' : 'beside';
}

function matchAll(grid: SymbolGrid, used: readonly Used[], genre: Genre, legend?: Legend): Match[] {
  const tied = tiedTiles(grid.entityTypes ? used.map(({ symbol }) => symbol) : [], genre);
  // No other object may pass for a key, and so open a door that it does not.
  const rest =
    tied.size > 0
      ? { ...genre, tiles: genre.tiles.filter((tile) => !['key', 'door'].includes(roleOf(genre, tile))) }
      : genre;
  return used.map((entry, rank) => {
    const to = known(grid, entry.symbol, genre, legend);
    const isArea = grid.isOurs && entry.symbol.isObject && entry.symbol.declared === undefined;
    const value = legendValue(entry.symbol, legend) ?? '';
    const isLost =
      to === '.' && value.length > 1 && value !== LEFT_OUT && !/\b(floor|empty|air|bridge)\b/i.test(value);
    const result =
      to ?? (isArea ? LEFT_OUT : (tied.get(entry.symbol) ?? guessed(grid, entry, rest, rank === 0)));
    const isSettled =
      entry.symbol.isCertain && value === '' && (result === entry.symbol.likely || entry.symbol.passage);
    const placing = placingOf(grid, entry.symbol, result, genre, result === tied.get(entry.symbol));
    return {
      ...entry,
      ...(placing && { placing }),
      to: result,
      isGuess: !to && !isSettled,
      ...(isLost && { lost: value }),
      ...(result === '.' && value === '' && entry.symbol.passage && { lost: entry.symbol.passage }),
    };
  });
}

/** The share of the objects that have a wall right below them, as in a side view. */
function shareStanding({ objects, cells, width }: SymbolGrid, matches: readonly Match[]): number {
  const walls = new Set(matches.filter(({ to }) => to === '#').map(({ index }) => index));
  return (
    objects.filter(({ x, y, height }) => walls.has(cells[(y + height) * width + x])).length / objects.length
  );
}

/**
 * The genre that knows the most symbols, then the one that keeps them as they are written, or keeps them special. A side
 * view wins a tie only if most objects stand on something.
 */
function guessGenre(grid: SymbolGrid, used: readonly Used[], legend?: Legend): Genre {
  const named = genres.find(({ id }) => id === grid.genre);
  if (named) return named;
  const telling = [
    ...used.slice(0, SYMBOLS_THAT_TELL),
    ...used.slice(SYMBOLS_THAT_TELL).slice(-SYMBOLS_THAT_TELL),
  ];
  const isSideView = legend ? isSideViewPreset(legend) : !grid.lines && looksSideOn(grid);
  const fitOf = (genre: Genre): number => {
    // Water and lava are seen from above too, though only the platformer has tiles for them.
    const matches = matchAll(grid, telling, genre, legend).filter(
      ({ symbol }) => legend ?? grid.lines ?? !groundKindOf(symbol),
    );
    const view = genre.jump > 0 && grid.objects.length > 0 ? shareStanding(grid, matches) - 0.5 : 0;
    const [starts, goals] = ['start', 'goal'].map((role) =>
      matches.filter(({ symbol }) => symbol.type?.role === role).map(({ to }) => to),
    );
    const gains = [
      isSideView && genre.jump > 0 ? FIT.view : 0,
      !legend && starts.includes(genre.start) && goals.includes(genre.goal) ? FIT.ends : 0,
      legend
        ? 0
        : FIT.door *
          matches.filter(({ symbol, placing }) => symbol.type?.opener && placing === 'fill').length,
    ];
    return (
      gains.reduce((sum, gain) => sum + gain) +
      matches.reduce((sum, match) => {
        const { symbol, to, isGuess } = match;
        const asWritten = to === (legendValue(symbol, legend) ?? symbol.key);
        const isClose =
          isGuess &&
          becomesSpecial(match) &&
          tileByWords(wordsFor(grid, symbol), tilesOf(genre), false) === to;
        return (
          sum +
          (isGuess ? 0 : match.lost ? -FIT.known : FIT.known) +
          Number(asWritten) +
          Number(becomesSpecial(match)) +
          Number(isClose)
        );
      }, view)
    );
  };
  const fits = genres.map(fitOf);
  return genres[fits.indexOf(Math.max(...fits))];
}

export function mapSymbols(grid: SymbolGrid, { genre: chosen, legend }: MappingOptions): Mapping {
  const counts = countSymbols(grid);
  const used = grid.symbols
    .map((symbol, index) => ({ symbol, index, count: counts[index] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => Number(a.symbol.isObject ?? 0) - Number(b.symbol.isObject ?? 0) || b.count - a.count);
  const plain = chosen ?? guessGenre(grid, used, legend);
  const genre = asExported(grid, plain);
  return { genre, matches: matchAll(grid, used, genre, legend) };
}

/** What a symbol would become, also one that the map does not hold. */
export function meaningOf(grid: SymbolGrid, symbol: FileSymbol, genre: Genre, legend?: Legend): string {
  return known(grid, symbol, genre, legend) ?? guessed(grid, { symbol, index: 0, count: 0 }, genre, false);
}

/** The preset that explains every symbol of a text map that no genre reads as it stands. */
export function presetFor(grid: SymbolGrid): LegendPreset | undefined {
  if (!grid.lines) return undefined;
  const { matches } = mapSymbols(grid, {});
  if (!matches.some(({ isGuess }) => isGuess)) return undefined;
  return LEGEND_PRESETS.find(({ pairs, keeps }) => {
    const legend = parseLegend(pairs);
    return matches.every(({ symbol: { key } }) => legend.has(key) || [...keeps].includes(key));
  });
}

import { InputError } from '../../base/errors.ts';
import { toRows, type Grid } from '../../base/grid/grid.ts';
import { sketchOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import type { Doubt } from '../../model/doubts.ts';
import { genreNamed, symbolsOf, tilesOf, type Genre } from '../../model/genre.ts';
import { quoted, someOf } from '../shared/decode.ts';
import type { FileSymbol, SymbolGrid } from '../shared/symbol-grid.ts';
import { lostFieldNotes, recordsOf, shownEntities, type ShownEntity } from './entities.ts';
import { LEFT_OUT, parseLegend } from './legend.ts';
import { legendValue, mapSymbols, presetFor, type MappingOptions, type Match } from './mapping.ts';
import { painting } from './paint.ts';

export interface SketchReading {
  readonly sketch: Sketch;
  readonly genre: Genre;
  readonly matches: readonly Match[];
  /** The map without its entities. */
  readonly ground: Grid;
  readonly entities: readonly ShownEntity[];
  readonly notes: string[];
  /** Those of the notes that list guesses. */
  readonly guesses?: readonly string[];
}

function doubtsOn({ walls, isStaggered }: SymbolGrid, matches: readonly Match[]): Doubt[] {
  // A legend that names some tiles leaves the others to a guess.
  const isPartial =
    walls?.kind === 'legend' &&
    matches.some(({ isGuess, symbol }) => isGuess && !symbol.isObject && symbol.key !== '0');
  const isGuessed = isPartial || walls?.kind === 'terrains' || walls?.kind === 'art';
  return [...(isGuessed ? ['guessedWalls' as const] : []), ...(isStaggered ? ['notSquare' as const] : [])];
}

export function describeSymbol({ key }: FileSymbol): string {
  return key === '' ? 'an empty cell' : key === ' ' ? 'a space' : quoted(key);
}

/** Says what a mapping leaves out, and which objects hide each other. */
export function lossNotes(
  grid: SymbolGrid,
  matches: readonly Match[],
  { hidden } = painting(grid, matches),
): string[] {
  const skipped = matches
    .filter(({ to }) => to === LEFT_OUT)
    .map((m) => `${quoted(m.symbol.key)} (${m.count})`);
  const lost = matches.flatMap((match) =>
    match.lost ? `${describeSymbol(match.symbol)} (${match.lost})` : [],
  );
  return [
    ...(lost.length > 0 ? [`The genre has no tile for these, so they became floor: ${someOf(lost)}.`] : []),
    ...(skipped.length > 0 ? [`These objects were left out: ${someOf(skipped)}.`] : []),
    ...(hidden > 0 ? [`Objects hidden under a wall or another object on their tile: ${hidden}.`] : []),
  ];
}

function unknownSymbol(
  grid: SymbolGrid,
  { symbol, index }: Match,
  genre: Genre,
  { legend, genre: chosen }: MappingOptions,
): InputError {
  const object = grid.objects.find((placed) => placed.symbol === index);
  const at = object ? object.y * grid.width + object.x : grid.cells.indexOf(index);
  const row = Math.floor(at / grid.width);
  const place = `${grid.source}: row ${grid.lines?.[row] ?? row + 1}, column ${(at % grid.width) + 1}`;
  const value = legendValue(symbol, legend);
  const preset = legend ? undefined : presetFor(grid);
  const subject = value
    ? `the legend turns ${describeSymbol(symbol)} into "${value}", which`
    : describeSymbol(symbol);
  const which = chosen ? `the ${genre.name} genre` : `${genre.name}, the genre that comes nearest`;
  const advice = preset
    ? `The legend "${preset.id}" fits this file.`
    : 'Choose another genre, or map it with a legend, where * stands for all others.';
  return new InputError(
    `${place}: ${subject} is no tile of ${which} (${symbolsOf(genre).join(' ')}). ${advice}`,
  );
}

/** The sketch for matches that are settled, and what it lacks of the file. */
export function sketchFrom(grid: SymbolGrid, genre: Genre, matches: readonly Match[]): SketchReading {
  const painted = painting(grid, matches);
  const shown = shownEntities(painted.shown, genre);
  const entities = recordsOf(shown);
  const doubts = doubtsOn(grid, matches);
  return {
    sketch: {
      ...sketchOf(genre, toRows(painted.painted)),
      ...(entities.length > 0 && { entities }),
      ...(doubts.length > 0 && { doubts }),
    },
    genre,
    matches,
    ground: painted.ground,
    entities: shown,
    notes: [...lossNotes(grid, matches, painted), ...lostFieldNotes(grid, shown, genre)],
  };
}

export function readSketch(grid: SymbolGrid, options: MappingOptions): SketchReading {
  const { guess = !options.legend && !grid.lines } = options;
  const preset = guess && !options.legend ? presetFor(grid) : undefined;
  const legend = preset ? parseLegend(preset.pairs) : options.legend;
  const { genre, matches: proposed } = mapSymbols(grid, {
    legend,
    genre: options.genre ?? (preset && genreNamed(preset.genre)),
  });
  const isRefused = ({ symbol, isGuess }: Match): boolean =>
    isGuess && (legendValue(symbol, legend) !== undefined || !(guess || symbol.isObject));
  const [refused] = proposed.filter(isRefused).sort((a, b) => a.index - b.index);
  if (refused) throw unknownSymbol(grid, refused, genre, { ...options, legend });

  const matches = proposed.map((match) => (match.isGuess && !guess ? { ...match, to: LEFT_OUT } : match));
  const guesses = tilesOf(genre).flatMap(({ symbol, name }) => {
    const from = matches
      .filter(({ to, isGuess }) => isGuess && to === symbol)
      .map((m) => describeSymbol(m.symbol));
    return from.length > 0 ? [`${someOf([...new Set(from)])} as ${name.toLowerCase()}`] : [];
  });
  const notes =
    guesses.length > 0 ? [`By a guess, read ${guesses.join('; ')}. A legend decides otherwise.`] : [];
  if (preset) notes.push(`By a guess, read it with the legend "${preset.id}".`);
  const reading = sketchFrom(grid, genre, matches);
  return { ...reading, guesses: notes, notes: [...grid.notes, ...notes, ...reading.notes] };
}

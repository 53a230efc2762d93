import { InputError } from '../../base/errors.ts';
import { codeOf, indexOf, toRows, withCells, type Grid } from '../../base/grid/grid.ts';
import { fillRect } from '../../base/grid/shapes.ts';
import { sketchOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import { genreNamed, symbolsOf, tilesOf, type Genre } from '../../model/genre.ts';
import { quoted, someOf } from '../shared/decode.ts';
import type { Imported } from '../shared/format.ts';
import { MAX_UNPACKED_CELLS, overLimit } from '../shared/limits.ts';
import type { FileSymbol, PlacedObject, SymbolGrid } from '../shared/symbol-grid.ts';
import { entitiesOf } from './entities.ts';
import { LEFT_OUT, parseLegend } from './legend.ts';
import {
  becomesSpecial,
  legendValue,
  mapSymbols,
  presetFor,
  type MappingOptions,
  type Match,
} from './mapping.ts';

export interface SketchReading {
  readonly sketch: Sketch;
  readonly genre: Genre;
  readonly matches: readonly Match[];
  /** The map without its entities. */
  readonly ground: Grid;
  readonly notes: string[];
}

function middleCell(grid: SymbolGrid, { x, y, width, height, entity }: PlacedObject): number {
  return entity ? indexOf(grid, entity.cell) : (y + (height >> 1)) * grid.width + x + (width >> 1);
}

/** An object that becomes floor or wall fills its box. Any other takes the middle of it. */
export function paint(grid: SymbolGrid, matches: readonly Match[]): Grid {
  const codes = new Uint8Array(grid.symbols.length);
  for (const { index, to } of matches) codes[index] = to === LEFT_OUT ? 0 : codeOf(to);
  const painted = withCells(grid, new Uint8Array(grid.cells.length));
  for (let i = 0; i < grid.cells.length; i++) painted.cells[i] = codes[grid.cells[i]];
  const isGround = (code: number): boolean => code === codeOf('.') || code === codeOf('#');
  let filled = 0;
  for (const object of grid.objects.filter(({ symbol }) => isGround(codes[symbol]))) {
    filled += object.width * object.height;
    if (filled > MAX_UNPACKED_CELLS) throw overLimit(grid.source, MAX_UNPACKED_CELLS, 'tiles under objects');
    fillRect(painted, object, codes[object.symbol]);
  }
  for (const object of grid.objects)
    if (codes[object.symbol] !== 0 && !isGround(codes[object.symbol]))
      painted.cells[middleCell(grid, object)] = codes[object.symbol];
  return painted;
}

export function describeSymbol({ key }: FileSymbol): string {
  return key === '' ? 'an empty cell' : key === ' ' ? 'a space' : quoted(key);
}

/** Says what a mapping leaves out, and which objects hide each other. */
export function lossNotes(grid: SymbolGrid, matches: readonly Match[]): string[] {
  const skipped = matches
    .filter(({ to }) => to === LEFT_OUT)
    .map((m) => `${quoted(m.symbol.key)} (${m.count})`);
  const special = new Set(matches.filter(becomesSpecial).map(({ index }) => index));
  const placed = grid.objects.filter(({ symbol }) => special.has(symbol));
  const places = new Set(placed.map((object) => middleCell(grid, object)));
  const lost = matches.flatMap((match) =>
    match.lost ? `${describeSymbol(match.symbol)} (${match.lost})` : [],
  );
  return [
    ...(lost.length > 0 ? [`The genre has no tile for these, so they became floor: ${someOf(lost)}.`] : []),
    ...(skipped.length > 0 ? [`These objects were left out: ${someOf(skipped)}.`] : []),
    ...(placed.length > places.size
      ? [`Objects hidden under another on their tile: ${placed.length - places.size}.`]
      : []),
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
export function sketchFrom(
  grid: SymbolGrid,
  genre: Genre,
  matches: readonly Match[],
): { sketch: Sketch; notes: string[] } {
  const painted = paint(grid, matches);
  const { entities, notes } = entitiesOf(grid, matches, genre, painted);
  return {
    sketch: { ...sketchOf(genre, toRows(painted)), ...(entities.length > 0 && { entities }) },
    notes: [...lossNotes(grid, matches), ...notes],
  };
}

export function toSketch(grid: SymbolGrid, options: MappingOptions): Imported {
  const { sketch, notes } = readSketch(grid, options);
  return { body: sketch, notes };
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
  const { sketch, notes: losses } = sketchFrom(grid, genre, matches);
  return {
    sketch,
    genre,
    matches,
    get ground() {
      return paint(
        grid,
        matches.map((match) =>
          match.symbol.isObject && becomesSpecial(match) ? { ...match, to: LEFT_OUT } : match,
        ),
      );
    },
    notes: [...grid.notes, ...notes, ...losses],
  };
}

import { connect, isSpecial } from '../../base/grid/connect.ts';
import {
  codeOf,
  copyGrid,
  filledGrid,
  FLOOR,
  fromRows,
  toRows,
  WALL,
  withCells,
  type Grid,
  type Size,
} from '../../base/grid/grid.ts';
import { fillRect } from '../../base/grid/shapes.ts';
import { Random } from '../../base/random.ts';
import type { Genre } from '../../model/genre.ts';
import { evaluate } from '../../scoring/evaluate.ts';
import { missingTiles } from '../../scoring/missing-tiles.ts';
import { withMissingPlaced } from './editing/place-missing.ts';
import { outerWallOf } from './problem/held-tiles.ts';
import { repairRules } from './search/repair-rules.ts';
import { sketchOf, type Sketch } from './sketch.ts';

/** Larger maps are stretched so far that they keep the rules by themselves. */
const LARGEST_REPAIRED = 128 * 128;

/** For each column or row of the new map: the template's that it shows. Edges map to edges, so an outer wall survives. */
function evenly(from: number, to: number): number[] {
  return Array.from({ length: to }, (_, at) => Math.round((at * (from - 1)) / Math.max(1, to - 1)));
}

/** A side view grows by sky above, and by longer stretches of bare ground, so that every jump stays as it was. */
function sideViewLines(genre: Genre, template: Grid, size: Size): { columns: number[]; rows: number[] } {
  const column = (x: number): string => genre.template.map((row) => row[x]).join('');
  const bare = [...genre.template[0]].flatMap((_, x) =>
    x > 0 && /^\.+#+$/.test(column(x)) && column(x) === column(x - 1) ? [x] : [],
  );
  const extra = size.width - template.width;
  const repeats = Array.from({ length: extra }, (_, i) => bare[i % bare.length]);
  const sky = size.height - template.height;
  return {
    columns:
      extra > 0 && bare.length > 0
        ? [...evenly(template.width, template.width), ...repeats].sort((a, b) => a - b)
        : evenly(template.width, size.width),
    rows:
      sky > 0
        ? Array.from({ length: size.height }, (_, y) => Math.max(0, y - sky))
        : evenly(template.height, size.height),
  };
}

/** The template's walls at another size, with the special tiles that fit. */
function stretched(genre: Genre, size: Size): Grid {
  const template = fromRows(genre.template);
  const { columns, rows } =
    genre.jump > 0
      ? sideViewLines(genre, template, size)
      : { columns: evenly(template.width, size.width), rows: evenly(template.height, size.height) };
  const grid = filledGrid(size, FLOOR);
  rows.forEach((row, y) =>
    columns.forEach((column, x) => {
      if (template.cells[row * template.width + column] === WALL) grid.cells[y * size.width + x] = WALL;
    }),
  );
  /** The middle one of the lines that show a line of the template, or else the next. */
  const placeIn = (lines: number[], at: number): number => {
    const first = lines.findIndex((line) => line >= at);
    return first < 0 ? lines.length - 1 : (first + Math.max(first, lines.lastIndexOf(at))) >> 1;
  };
  template.cells.forEach((code, index) => {
    if (!isSpecial(code)) return;
    const x = placeIn(columns, index % template.width);
    const y = placeIn(rows, Math.floor(index / template.width));
    grid.cells[y * size.width + x] = code;
    if (genre.tiles.some(({ symbol, passage }) => codeOf(symbol) === code && passage !== 'open'))
      frameGate(grid, template, index, { x, y, columns, rows });
  });
  connect(grid, new Uint8Array(grid.cells.length), (index) => grid.cells[index] !== WALL);
  return grid;
}

/** A door or one-way tile stays one tile, so walls close the rest of its stretched passage. */
function frameGate(
  grid: Grid,
  { cells, width }: Grid,
  index: number,
  { x, y, columns, rows }: { x: number; y: number; columns: number[]; rows: number[] },
): void {
  const close = (at: number): void => {
    if (grid.cells[at] === FLOOR) grid.cells[at] = WALL;
  };
  if (cells[index - 1] === WALL && cells[index + 1] === WALL)
    columns.forEach((column, at) => column === index % width && close(y * grid.width + at));
  else if (cells[index - width] === WALL && cells[index + width] === WALL)
    rows.forEach((row, at) => row === Math.floor(index / width) && close(at * grid.width + x));
}

function isReady(genre: Genre, grid: Grid): boolean {
  const { playable, counts } = evaluate(genre, grid);
  return playable && missingTiles(genre, counts).length === 0;
}

/** Ever plainer maps. The last is open ground with only what play needs. */
function* attempts(genre: Genre, size: Size): Generator<Grid> {
  const own = fromRows(genre.template);
  const full = size.width === own.width && size.height === own.height ? own : stretched(genre, size);
  yield full;

  const gates = genre.tiles.filter(({ passage }) => passage !== 'open').map(({ symbol }) => codeOf(symbol));
  const opened = withCells(
    full,
    full.cells.map((code) => (gates.includes(code) ? FLOOR : code)),
  );
  for (const grid of [full, opened]) {
    const cells = grid.cells.slice();
    for (const index of evaluate(genre, grid).cutOff) cells[index] = FLOOR;
    yield withCells(grid, cells);
  }

  const plain = filledGrid(size, FLOOR);
  if (genre.jump > 0) fillRect(plain, { x: 0, y: size.height - 1, width: size.width, height: 1 }, WALL);
  yield plain;
}

/** A playable first map: the genre's template at `size`, less whatever stands in the way of play at that size. */
export function fromTemplate(genre: Genre, size: Size): Sketch {
  let grid = filledGrid(size, FLOOR);
  for (const attempt of attempts(genre, size)) {
    grid = isReady(genre, attempt) ? attempt : withMissingPlaced(genre, attempt);
    if (grid === attempt || isReady(genre, grid)) break;
  }
  const repaired = copyGrid(grid);
  const frozen = new Uint8Array(grid.cells.length);
  for (const index of outerWallOf(grid)) frozen[index] = 1;
  // A template that breaks the rules at its own size is the designer's to mend.
  if (
    grid.cells.length <= LARGEST_REPAIRED &&
    (size.width !== genre.template[0].length || size.height !== genre.template.length)
  )
    repairRules({ ...size, genre, rules: genre.rules ?? {}, frozen, counts: [] }, repaired.cells, {
      random: new Random(0),
      checkpoint: () => undefined,
    });
  return sketchOf(genre, toRows(isReady(genre, repaired) ? repaired : grid));
}

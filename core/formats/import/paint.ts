import { STEPS } from '../../base/grid/directions.ts';
import {
  codeOf,
  contains,
  copyGrid,
  FLOOR,
  indexOf,
  withCells,
  type Grid,
  type Point,
  type Rect,
} from '../../base/grid/grid.ts';
import { fillRect } from '../../base/grid/shapes.ts';
import { MAX_UNPACKED_CELLS, overLimit } from '../shared/limits.ts';
import type { PlacedObject, SymbolGrid } from '../shared/symbol-grid.ts';
import { LEFT_OUT } from './legend.ts';
import { becomesSpecial, type Match, type Placing } from './mapping.ts';

/** An object that shows on the map, with its symbol there and the tiles that hold it. */
export interface ShownObject {
  readonly object: PlacedObject;
  readonly symbol: string;
  readonly box: Rect;
}

export interface Painting {
  /** The map without its entities. */
  readonly ground: Grid;
  readonly painted: Grid;
  readonly shown: readonly ShownObject[];
  /** How many objects found no tile of their own. */
  readonly hidden: number;
}

const ORDER: readonly (Placing | undefined)[] = ['fill', undefined, 'beside', 'onFloor'];
/** A thing on a wall is used from the front. */
const BESIDE = [STEPS.down, STEPS.left, STEPS.right, STEPS.up];

function cellOf({ x, y, width, height, entity }: PlacedObject): Point {
  return entity?.cell ?? { x: x + (width >> 1), y: y + (height >> 1) };
}

function boxFor(object: PlacedObject, placing: Placing | undefined, painted: Grid): Rect | undefined {
  const { x, y, width, height } = object;
  if (placing === 'fill') return { x, y, width, height };
  const cell = cellOf(object);
  const places = [
    cell,
    ...(placing === 'beside' ? BESIDE.map((step) => ({ x: cell.x + step.x, y: cell.y + step.y })) : []),
  ];
  const place = placing
    ? places.find((one) => contains(painted, one) && painted.cells[indexOf(painted, one)] === FLOOR)
    : cell;
  return place && { ...place, width: 1, height: 1 };
}

function translated(cells: Uint16Array, codes: Uint8Array): Uint8Array {
  const result = new Uint8Array(cells.length);
  for (let i = 0; i < cells.length; i++) result[i] = codes[cells[i]];
  return result;
}

/** An object that becomes floor or wall fills its box. Any other is placed as its match says. */
export function painting(grid: SymbolGrid, matches: readonly Match[]): Painting {
  const matchOf = new Map(matches.map((match) => [match.index, match]));
  const codes = new Uint8Array(grid.symbols.length);
  for (const { index, to } of matches) codes[index] = to === LEFT_OUT ? 0 : codeOf(to);
  const ground = withCells(grid, translated(grid.cells, codes));
  let filled = 0;
  const fill = (target: Grid, box: Rect, symbol: string): void => {
    filled += box.width * box.height;
    if (filled > MAX_UNPACKED_CELLS) throw overLimit(grid.source, MAX_UNPACKED_CELLS, 'tiles under objects');
    fillRect(target, box, codeOf(symbol));
  };
  const matched = grid.objects.flatMap((object) => {
    const match = matchOf.get(object.symbol);
    return match && match.to !== LEFT_OUT ? { object, match } : [];
  });
  for (const { object, match } of matched) if (!becomesSpecial(match)) fill(ground, object, match.to);

  const painted = copyGrid(ground);
  const special = matched.filter(({ match }) => becomesSpecial(match));
  const byCell = new Map<number, ShownObject>();
  for (const placing of ORDER)
    for (const { object, match } of special) {
      const box = match.placing === placing ? boxFor(object, placing, painted) : undefined;
      if (!box) continue;
      fill(painted, box, match.to);
      byCell.set(indexOf(grid, box), { object, symbol: match.to, box });
    }
  const shown = [...byCell]
    .filter(([cell, { symbol }]) => painted.cells[cell] === codeOf(symbol))
    .map(([, one]) => one);
  return { ground, painted, shown, hidden: special.length - shown.length };
}

export function paint(grid: SymbolGrid, matches: readonly Match[]): Grid {
  return painting(grid, matches).painted;
}

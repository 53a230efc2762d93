import { codeOf, contains, indexOf, type Grid, type Rect, type Size } from '../../base/grid/grid.ts';
import type { Element, ElementType, NumberParameter, Range, Side } from './element.ts';
import { UNPAINTED, type OwnElement } from './own-schema.ts';

const MOST_STRETCHED = 200;
/** A search repeats a stretching row or column up to this many times more. */
const USUAL_REPEATS = { columns: 3, rows: 1 };
/** For each point of weight, a stage usually has one in this many tiles: a screen is about 300. */
const TILES_PER_WEIGHT = 3000;

function sizeOf({ rows, entityType }: OwnElement): Size {
  if (!entityType) return { width: rows[0]?.length ?? 1, height: rows.length };
  return { width: Math.ceil(entityType.size.width), height: Math.ceil(entityType.size.height) };
}

/** For each line of the stretched element, the painted line that it repeats. Marked neighbours repeat as a group. */
export function stretchedLines(count: number, marked: readonly number[], length: number): number[] {
  const groups: number[][] = [];
  for (let line = 0; line < count; line++) {
    if (!marked.includes(line)) continue;
    if (marked.includes(line - 1)) groups[groups.length - 1].push(line);
    else groups.push([line]);
  }
  const extra = Math.max(0, length - count);
  return Array.from({ length: count }, (_, line) => {
    const k = groups.findIndex((group) => group.at(-1) === line);
    const share = k < 0 ? 0 : Math.floor((extra + groups.length - 1 - k) / groups.length);
    return [line, ...Array.from({ length: share }, (_, n) => groups[k][n % groups[k].length])];
  }).flat();
}

/** Paints an element's tiles into `box`. */
export function stamp(tiles: Grid, own: OwnElement, box: Rect): void {
  const { width, height } = sizeOf(own);
  const columns = stretchedLines(width, own.stretchColumns, box.width);
  for (const [dy, row] of stretchedLines(height, own.stretchRows, box.height).entries())
    for (const [dx, column] of columns.entries()) {
      const at = { x: box.x + dx, y: box.y + dy };
      const symbol = own.rows[row][column];
      if (symbol !== UNPAINTED && contains(tiles, at)) tiles.cells[indexOf(tiles, at)] = codeOf(symbol);
    }
}

/** How a game says where an element lies between top and bottom. */
export interface Placing {
  readonly parameter: (own: OwnElement) => NumberParameter;
  top(element: Element, own: OwnElement, height: number, size: Size): number;
  valueFor(box: Rect, own: OwnElement, size: Size): number;
}

export function ownType(own: OwnElement, placing: Placing): ElementType {
  const size = sizeOf(own);
  const place = placing.parameter(own);
  const stretching = (
    key: keyof Size,
    name: string,
    lines: readonly number[],
    repeats: number,
  ): NumberParameter[] => {
    const usual: Range = [size[key], size[key] + repeats * lines.length];
    return lines.length > 0 ? [{ key, name, range: [size[key], MOST_STRETCHED], usual }] : [];
  };
  const widths = stretching('width', 'Width', own.stretchColumns, USUAL_REPEATS.columns);
  const heights = stretching('height', 'Height', own.stretchRows, USUAL_REPEATS.rows);
  const sizesOf = ({ width, height }: Size): Partial<Size> => ({
    ...(widths.length > 0 && { width }),
    ...(heights.length > 0 && { height }),
  });
  const sides: Side[] = [
    ...(widths.length > 0 ? (['left', 'right'] as const) : []),
    ...heights.map(() => 'top' as const),
  ];
  return {
    id: own.id,
    name: own.name,
    plural: /[s\d]$/i.test(own.name)
      ? own.name
      : `${own.name.replace(/([^aeiou])y$/, '$1ie').replace(/(ch|sh|x)$/, '$1e')}s`,
    own,
    isExtra: true,
    role: own.entityType?.role,
    sample: { type: own.id, x: 0, [place.key]: place.usual?.[0] ?? 0, ...sizesOf(size) },
    parameters: [place, ...widths, ...heights],
    footprint: size.width,
    usualCount({ width, height }) {
      const count = own.weight && Math.max(1, Math.round((own.weight * width * height) / TILES_PER_WEIGHT));
      return [count, count];
    },
    box(element, stage) {
      const width = widths.length > 0 ? Number(element.width) : size.width;
      const height = heights.length > 0 ? Number(element.height) : size.height;
      return { x: element.x, y: placing.top(element, own, height, stage), width, height };
    },
    sides: () => sides,
    fit: (element, box, stage) => ({
      ...element,
      x: box.x,
      [place.key]: placing.valueFor(box, own, stage),
      ...sizesOf(box),
    }),
  };
}

const typeLists = new WeakMap<readonly OwnElement[], Map<string, ElementType>>();

/** The types of a stage's own elements, by id. */
export function ownTypesOf(owns: readonly OwnElement[], placing: Placing): ReadonlyMap<string, ElementType> {
  const types = typeLists.get(owns) ?? new Map(owns.map((own) => [own.id, ownType(own, placing)]));
  typeLists.set(owns, types);
  return types;
}

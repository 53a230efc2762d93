import { InputError } from '../../../base/errors.ts';
import { isRecord } from '../../../base/is-record.ts';
import { counted } from '../../../base/words.ts';
import type { LdtkLayer } from '../schema.ts';

const MOST_VALUE = 2 ** 31 - 1;

export const isWhole = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < MOST_VALUE;

/** A layer's value in each cell. A tile layer's values are its top tiles' ids plus 1, as in Tiled. */
export function valuesOf(place: string, layer: LdtkLayer): Uint32Array {
  const values = new Uint32Array(layer.__cWid * layer.__cHei);
  const invalid = (position: number): InputError =>
    new InputError(`${place}: entry ${position + 1} is not valid.`);
  const put = (value: unknown, cell: unknown, position: number, shift = 0): void => {
    if (!isWhole(value) || !isWhole(cell) || cell >= values.length) throw invalid(position);
    values[cell] = value + shift;
  };
  const cellAt = (px: unknown): unknown =>
    Array.isArray(px) &&
    px.every(isWhole) &&
    Math.floor(px[1] / layer.__gridSize) * layer.__cWid + Math.floor(px[0] / layer.__gridSize);
  const { intGridCsv, intGrid, gridTiles, __type } = layer;
  if (__type === 'IntGrid' && (intGridCsv?.length || !intGrid)) {
    if (intGridCsv?.length !== values.length)
      throw new InputError(
        `${place}: it has ${counted(intGridCsv?.length ?? 0, 'value')}, but its size calls for ${values.length}.`,
      );
    for (let cell = 0; cell < values.length; cell++) {
      const value = intGridCsv[cell];
      if (!isWhole(value)) throw invalid(cell);
      values[cell] = value;
    }
    return values;
  }
  ((__type === 'IntGrid' ? intGrid : gridTiles) ?? []).forEach((entry, position) => {
    const { v, t, tileId, coordId, px } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
    if (v !== -1) put(v ?? t ?? tileId, coordId ?? cellAt(px), position, 1);
  });
  return values;
}

/** Puts the symbol of each value but 0 into `cells`, except where `ranks` holds a higher rank. */
export function layValues(
  values: Uint32Array,
  cells: Uint16Array,
  ranks: Uint8Array,
  describe: (value: number) => { symbol: number; rank: number },
): void {
  const known: ReturnType<typeof describe>[] = [];
  for (let cell = 0; cell < values.length; cell++) {
    if (values[cell] === 0) continue;
    const { symbol, rank } = (known[values[cell]] ??= describe(values[cell]));
    if (rank < ranks[cell]) continue;
    cells[cell] = symbol;
    ranks[cell] = rank;
  }
}

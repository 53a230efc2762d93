import { InputError } from '../../base/errors.ts';
import type { Rect } from '../../base/grid/grid.ts';
import { isRecord } from '../../base/is-record.ts';
import { counted } from '../../base/words.ts';
import { groundByWords } from '../import/guess.ts';
import { quoted } from '../shared/decode.ts';
import type { Choice } from '../shared/format.ts';
import { chooseLayers, leftOut } from '../shared/layer-choice.ts';
import { checkMapSize, MAX_UNPACKED_CELLS, overLimit } from '../shared/limits.ts';
import { GridBuilder, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import {
  SOLID_FIELD,
  SYMBOLS_FIELD,
  type LdtkEntity,
  type LdtkLayer,
  type LdtkLevel,
  type LdtkProject,
} from './schema.ts';

type Layer = LdtkLayer & { readonly path: string; readonly name: string };

const isWhole = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;
const isGrid = (layer: Layer): boolean => layer.__type !== 'Entities';
const colourOf = (text?: string): string | undefined => text?.match(/^#[\da-f]{6}$/i)?.[0].toLowerCase();

/** Visits the filled cells. A tile layer's values are its tile ids plus 1, as in Tiled. */
function eachValue(place: string, layer: Layer, visit: (value: number, cell: number) => void): void {
  const count = layer.__cWid * layer.__cHei;
  const put = (value: unknown, cell: unknown, position: number, shift = 0): void => {
    if (!isWhole(value) || !isWhole(cell) || cell >= count)
      throw new InputError(`${place}: entry ${position + 1} is not valid.`);
    if (value + shift > 0) visit(value + shift, cell);
  };
  const cellAt = (px: unknown): unknown =>
    Array.isArray(px) &&
    px.every(isWhole) &&
    Math.floor(px[1] / layer.__gridSize) * layer.__cWid + Math.floor(px[0] / layer.__gridSize);
  const { intGridCsv, intGrid, gridTiles, __type } = layer;
  if (__type === 'IntGrid' && (intGridCsv?.length || !intGrid)) {
    if (intGridCsv?.length !== count)
      throw new InputError(
        `${place}: it has ${counted(intGridCsv?.length ?? 0, 'value')}, but its size calls for ${count}.`,
      );
    return intGridCsv.forEach((value, cell) => put(value, cell, cell));
  }
  ((__type === 'IntGrid' ? intGrid : gridTiles) ?? []).forEach((entry, position) => {
    const { v, t, tileId, coordId, px } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
    if (v !== -1) put(v ?? t ?? tileId, coordId ?? cellAt(px), position, 1);
  });
}

/** The IntGrid layers, or the tile layers where there are none, and all entities. */
function usualLayers(layers: readonly Layer[]): Layer[] {
  const kind = layers.some(({ __type }) => __type === 'IntGrid') ? 'IntGrid' : 'Tiles';
  return layers.filter(({ __type }) => __type === kind || __type === 'Entities');
}

/** The layer whose grid becomes the map's: the one that holds the walls, or else the finest. */
function mainLayer(layers: readonly Layer[]): Layer {
  const rank = (layer: Layer): number => (!isGrid(layer) ? 0 : groundByWords(layer.name) === '#' ? 2 : 1);
  return layers.toSorted((a, b) => rank(b) - rank(a) || a.__gridSize - b.__gridSize)[0];
}

function boxOf(entity: LdtkEntity, layer: Layer, main: Layer): Rect {
  const side = layer.__gridSize;
  const {
    width = side,
    height = side,
    __cx = 0,
    __cy = 0,
    __grid = [__cx, __cy],
    __pivot: pivot,
    px,
  } = entity;
  const [x, y] =
    px && pivot
      ? [px[0] - pivot[0] * width, px[1] - pivot[1] * height]
      : [__grid[0] * side, __grid[1] * side];
  return {
    x: (x + layer.__pxTotalOffsetX - main.__pxTotalOffsetX) / main.__gridSize,
    y: (y + layer.__pxTotalOffsetY - main.__pxTotalOffsetY) / main.__gridSize,
    width: width / main.__gridSize,
    height: height / main.__gridSize,
  };
}

function fieldOf(level: LdtkLevel, name: string): string | undefined {
  const value = level.fieldInstances.find(({ __identifier }) => __identifier === name)?.__value;
  return typeof value === 'string' ? value : undefined;
}

/** What an export of ours says of its tiles, by their identifiers. */
function ownTiles(level: LdtkLevel): Map<string, Pick<FileSymbol, 'declared' | 'likely'>> {
  const [pairs, solid] = [SYMBOLS_FIELD, SOLID_FIELD].map(
    (name) => fieldOf(level, name)?.split(' ', 256) ?? [],
  );
  return new Map(
    pairs.map((pair) => [
      pair.slice(0, -2),
      { declared: pair.slice(-1), likely: solid.includes(pair.slice(0, -2)) ? '#' : '.' },
    ]),
  );
}

export function readLevel(
  source: string,
  level: LdtkLevel,
  defs: LdtkProject['defs'],
  choice: Choice,
): SymbolGrid {
  const place = `${source}: level ${quoted(level.identifier)}`;
  // The file lists the top layer first.
  const everything = level.layerInstances
    .map((own) => ({ ...own, path: own.__identifier, name: own.__identifier }))
    .reverse();
  const layers = everything.filter(({ __type }) => __type !== 'AutoLayer');
  const wanted = choice.layers?.length ? chooseLayers(place, layers, choice.layers) : usualLayers(layers);
  if (wanted.length === 0)
    throw new InputError(`${place}: there is no IntGrid, tile or entity layer to read.`);
  const main = mainLayer(wanted);
  const size = { width: main.__cWid, height: main.__cHei };
  checkMapSize(place, size);
  const grids = wanted.filter(
    (layer) =>
      isGrid(layer) &&
      layer.__gridSize === main.__gridSize &&
      layer.__cWid === size.width &&
      layer.__cHei === size.height,
  );
  if (grids.length * size.width * size.height > MAX_UNPACKED_CELLS)
    throw overLimit(place, MAX_UNPACKED_CELLS, 'tiles in the layers to read');

  const ours = ownTiles(level);
  const builder = new GridBuilder(source, size);
  builder.symbol('empty', () => ({ key: '0', names: ['empty'], declared: '.' }));
  let covered = 0;
  for (const [position, layer] of grids.entries()) {
    const values = defs.layers.find(({ uid }) => uid === layer.layerDefUid)?.intGridValues ?? [];
    const describe = (value: number): FileSymbol => {
      const { identifier, color } = values.find((one, index) => (one.value ?? index + 1) === value) ?? {};
      const [key, ...names] = [
        grids.length > 1 ? `${layer.name}:${value}` : '',
        identifier ?? '',
        String(value),
      ].filter(Boolean);
      const likely = groundByWords(layer.name) ?? (layer === main && layer.__type === 'IntGrid' ? '#' : '.');
      const traits = { colour: colourOf(color), likely, ...ours.get(identifier ?? '') };
      return grids.length > 1
        ? { key, names, ...traits }
        : { key: String(value), names: identifier ? [identifier] : [], ...traits };
    };
    eachValue(`${place}, layer ${quoted(layer.name)}`, layer, (value, cell) => {
      if (builder.cells[cell] !== 0) covered++;
      builder.cells[cell] = builder.symbol(value * grids.length + position, () => describe(value));
    });
  }

  const fieldNames = level.fieldInstances
    .map(({ __identifier }) => __identifier)
    .filter((name) => !['genre', 'game', SYMBOLS_FIELD, SOLID_FIELD].includes(name));
  for (const layer of wanted)
    for (const entity of layer.entityInstances) {
      const { __identifier: key, __tags: names, __smartColor, fieldInstances } = entity;
      builder.addObject(
        { key, names, colour: colourOf(__smartColor), ...ours.get(key) },
        boxOf(entity, layer, main),
      );
      for (const { __identifier, __value } of fieldInstances)
        if (__value !== null) fieldNames.push(__identifier);
    }

  const isRead = new Set(wanted.filter((layer) => !isGrid(layer) || grids.includes(layer)));
  const namesOf = (some: readonly Layer[]): string[] =>
    some.filter((layer) => !isRead.has(layer)).map(({ name }) => name);
  const skipped = everything.filter((layer) => !wanted.includes(layer));
  if (covered > 0)
    builder.notes.push(`Where layers overlap the top one counts, which hides ${counted(covered, 'tile')}.`);
  builder.notes.push(
    ...leftOut(
      `These layers have another grid than ${quoted(main.name)}, and were not read`,
      namesOf(wanted),
    ),
    ...leftOut('These layers were not read', namesOf(skipped)),
    ...leftOut('Custom fields were left out', fieldNames),
  );
  return builder.finish({
    genre: fieldOf(level, 'genre') ?? fieldOf(level, 'game'),
    isOurs: ours.size > 0,
    layers: layers.map((layer) => ({ name: layer.name, isRead: isRead.has(layer) })),
    references: defs.tilesets.flatMap(({ relPath }) => relPath ?? []),
  });
}

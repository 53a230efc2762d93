import { InputError } from '../../base/errors.ts';
import type { Point, Rect, Size } from '../../base/grid/grid.ts';
import { counted } from '../../base/words.ts';
import { groundByWords } from '../import/guess.ts';
import { quoted } from '../shared/decode.ts';
import type { Choice, SourceFile } from '../shared/format.ts';
import { chooseLayers, leftOut } from '../shared/layer-choice.ts';
import { checkMapSize, MAX_UNPACKED_CELLS, overLimit } from '../shared/limits.ts';
import { GridBuilder, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import { Companions } from './companions.ts';
import { flatten, type Layer } from './layers.ts';
import { placeObjects } from './objects.ts';
import type { TiledMap } from './schema.ts';
import { ID_BITS, tileIds } from './tile-data.ts';
import { traitsOf, valueOf } from './traits.ts';

const LEAST_WALL_SHARE = 0.04;
/** A larger map is not unpacked a second time for the sake of a guess. */
const MOST_GUESSED_TILES = 512 * 512;

/** A whole layer or one chunk, placed in tiles. It is unpacked only when it is needed. */
interface Block extends Rect {
  readonly layer: Layer;
  ids(): Uint32Array;
}

function blocksOf(source: string, map: TiledMap, layer: Layer): Block[] {
  const place = `${source}: layer ${quoted(layer.path)}`;
  const { width = map.width, height = map.height, data } = layer;
  if (!layer.chunks && map.infinite && (data === undefined || (typeof data === 'string' && !data.trim())))
    return [];
  if (!layer.chunks && data === undefined) throw new InputError(`${place}: the layer has no data.`);
  return (layer.chunks ?? [{ x: 0, y: 0, width, height, data: data ?? '' }]).map((chunk) => {
    const here = layer.chunks ? `${place}, chunk ${chunk.x},${chunk.y}` : place;
    checkMapSize(here, chunk);
    return {
      ...chunk,
      x: chunk.x + Math.round(layer.offsetx / map.tilewidth),
      y: chunk.y + Math.round(layer.offsety / map.tileheight),
      layer,
      ids: () => tileIds(here, layer, chunk.data, chunk.width * chunk.height),
    };
  });
}

function eachTile(block: Block, visit: (id: number, x: number, y: number) => void): void {
  const ids = block.ids();
  for (let y = 0, at = 0; y < block.height; y++)
    for (let x = 0; x < block.width; x++, at++) if (ids[at] !== 0) visit(ids[at], block.x + x, block.y + y);
}

/** The smallest box round the tiles of an infinite map. */
function boundsOf(blocks: readonly Block[]): Rect | undefined {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const block of blocks)
    eachTile(block, (_id, x, y) => {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    });
  return left <= right ? { x: left, y: top, width: right - left + 1, height: bottom - top + 1 } : undefined;
}

/** A lowest layer that fills the map is the ground or the sky, if enough stands on it to be the walls. */
function backdropOf(blocks: readonly Block[], { width, height }: Size): Layer | undefined {
  const lowest = blocks.at(0)?.layer;
  if (blocks.at(-1)?.layer === lowest || width * height > MOST_GUESSED_TILES) return undefined;
  let below = 0;
  let above = 0;
  for (const block of blocks) eachTile(block, () => (block.layer === lowest ? below++ : above++));
  return below === width * height && above >= LEAST_WALL_SHARE * below ? lowest : undefined;
}

function paintTiles(
  builder: GridBuilder,
  origin: Point,
  blocks: readonly Block[],
  companions: Companions,
): void {
  const { cells, size } = builder;
  let flipped = 0;
  let covered = 0;
  let outside = 0;
  builder.symbol(0, () => ({ key: '0', names: ['empty'], declared: '.' }));
  const backdrop = backdropOf(blocks, size);
  for (const block of blocks) {
    const likely = groundByWords(block.layer.path) ?? (backdrop && (block.layer === backdrop ? '.' : '#'));
    const describe = (id: number): FileSymbol => {
      const traits = traitsOf(companions.tile(id));
      return { key: String(id), ...traits, likely: traits.likely ?? likely };
    };
    eachTile(block, (id, mapX, mapY) => {
      const x = mapX - origin.x;
      const y = mapY - origin.y;
      if (x < 0 || y < 0 || x >= size.width || y >= size.height) return void outside++;
      if (id > ID_BITS) flipped++;
      if (cells[y * size.width + x] !== 0) covered++;
      cells[y * size.width + x] = builder.symbol(id & ID_BITS, describe);
    });
  }
  if (flipped > 0) builder.notes.push(`The flips and turns of ${counted(flipped, 'tile')} were left out.`);
  if (covered > 0)
    builder.notes.push(`Where layers overlap the top one counts, which hides ${counted(covered, 'tile')}.`);
  if (outside > 0) builder.notes.push(`Tiles outside the map were left out: ${outside}.`);
}

export function readTiled(file: SourceFile, map: TiledMap, choice: Choice): SymbolGrid {
  if (!map.infinite) checkMapSize(file.name, map);
  const everything = flatten(map.layers);
  const layers = everything.filter(({ type }) => type === 'tilelayer' || type === 'objectgroup');
  const showing = layers.filter(({ visible }) => visible);
  const chosen = choice.layers?.length
    ? chooseLayers(file.name, layers, choice.layers)
    : showing.length > 0
      ? showing
      : layers;
  const blocks = chosen.flatMap((layer) =>
    layer.type === 'tilelayer' ? blocksOf(file.name, map, layer) : [],
  );
  if (blocks.reduce((sum, { width, height }) => sum + width * height, 0) > MAX_UNPACKED_CELLS)
    throw overLimit(file.name, MAX_UNPACKED_CELLS, 'tiles in the layers to read');

  const area = (map.infinite && boundsOf(blocks)) || { x: 0, y: 0, width: map.width, height: map.height };
  const builder = new GridBuilder(file.name, area);
  const companions = new Companions(file, map);
  paintTiles(builder, area, blocks, companions);
  placeObjects(builder, area, map, chosen, companions);

  const isRead = new Set(chosen);
  const others = everything.filter((layer) => !isRead.has(layer)).map(({ path }) => path);
  builder.notes.push(...companions.notes.slice(0, 20), ...leftOut('These layers were not read', others));
  if (blocks.length === 0) builder.notes.push('No tile layer was read, so all of the ground is empty.');
  if (area.x !== 0 || area.y !== 0)
    builder.notes.push(`The top left tile is at ${area.x},${area.y} in the infinite map.`);
  if (map.orientation && map.orientation !== 'orthogonal')
    builder.notes.push(`The map is ${quoted(map.orientation)}, and was laid on a square grid.`);
  return builder.finish({
    genre: valueOf(map.properties, /^(genre|game)$/),
    isOurs: traitsOf(companions.tile(1)).declared !== undefined,
    layers: layers.map((layer) => ({ name: layer.path, isRead: isRead.has(layer) })),
    references: [...companions.paths, ...everything.map(({ image }) => image).filter(Boolean)],
  });
}

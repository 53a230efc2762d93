import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { InputError } from '../../base/errors.ts';
import { fingerprint } from '../../base/fingerprint.ts';
import type { TileLook, TileMap } from '../../model/tile-map.ts';
import { channelsOf } from '../import/guess.ts';
import type { OutputFile } from '../shared/format.ts';
import { ICON, iconOf } from '../shared/icons.ts';
import { DEFAULT_TILE_SIZE } from '../shared/layout.ts';
import { MAX_PIXELS } from '../shared/limits.ts';
import { encodePng } from './encode.ts';
import { iconMask } from './icon-mask.ts';
import { KEY_CHUNK, type PictureKey } from './key.ts';

/** Below this many pixels an icon is only noise, and a tile is a block of its colour. */
const LEAST_ICON = 8;
/** Unless a size is asked for, tiles shrink so that the picture stays within this. */
const USUAL_SIDE = 2048;

/** The RGBA pixels of one tile. An icon lies on `ground`, or on nothing. */
function tilePixels(look: TileLook, side: number, ground?: string): Uint8Array {
  const icon = side >= LEAST_ICON ? iconOf(look) : undefined;
  const pixels = new Uint8Array(4 * side * side);
  const base = icon
    ? [...channelsOf(ground ?? look.colour), ground ? 255 : 0]
    : [...channelsOf(look.colour), 255];
  for (let at = 0; at < pixels.length; at += 4) pixels.set(base, at);
  if (!icon) return pixels;
  const [body, detail] = [icon.body, icon.detail].map((path) =>
    iconMask(path, side, (side * ICON.share) / ICON.units, (side * (1 - ICON.share)) / 2),
  );
  // Reading the picture back needs one pixel of the tile's exact colour, however thin its icon.
  const purest = body.reduce(
    (best, share, at) => (share - detail[at] > body[best] - detail[best] ? at : best),
    0,
  );
  [body[purest], detail[purest]] = [1, 0];
  for (const [mask, colour] of [
    [body, look.colour],
    [detail, palette.iconDetail],
  ] as const) {
    const ink = [...channelsOf(colour), 255];
    pixels.forEach((value, at) => (pixels[at] = Math.round(value + (ink[at % 4] - value) * mask[at >> 2])));
  }
  return pixels;
}

function pngOf(
  rows: readonly string[],
  tiles: ReadonlyMap<string, Uint8Array>,
  side: number,
  text?: Record<string, string>,
): Uint8Array {
  const line = new Uint32Array(rows[0].length * side);
  const byCode: Uint32Array[] = [];
  for (const [symbol, tile] of tiles) byCode[symbol.charCodeAt(0)] = new Uint32Array(tile.buffer);
  const rowAt = (y: number): Uint8Array => {
    const row = rows[Math.floor(y / side)];
    const start = (y % side) * side;
    for (let x = 0, at = 0; x < row.length; x++) {
      const tile = byCode[row.charCodeAt(x)];
      for (let i = 0; i < side; i++) line[at++] = tile[start + i];
    }
    return new Uint8Array(line.buffer);
  };
  return encodePng({ width: line.length, height: rows.length * side }, rowAt, text);
}

/** Named for its content, so that maps with the same tiles share it and no other file is ever replaced by it. */
export function tilesetName(tiles: readonly TileLook[], side: number): string {
  return `levelwright-tiles-${fingerprint([side, tiles.map((tile) => [tile.colour, iconOf(tile)])]).slice(0, 8)}.png`;
}

/** The tiles in one row, once for each different set. */
export function tilesetImages(maps: readonly Pick<TileMap, 'tiles'>[], side: number): OutputFile[] {
  return [...new Map(maps.map(({ tiles }) => [tilesetName(tiles, side), tiles]))].map(([name, tiles]) => {
    const pixels = new Map(tiles.map((tile) => [tile.symbol, tilePixels(tile, side)]));
    return { name, bytes: pngOf([tiles.map(({ symbol }) => symbol).join('')], pixels, side) };
  });
}

/** Tiles that share a colour get ones that no eye tells apart, so that the picture can be read back. */
function withOwnColours<Look extends TileLook>(tiles: readonly Look[]): Look[] {
  const taken = new Set([palette.iconDetail]);
  return tiles.map((tile) => {
    let colour = tile.colour.toLowerCase();
    for (let step = 1; taken.has(colour); step++)
      colour = `#${(Number.parseInt(tile.colour.slice(1), 16) ^ step).toString(16).padStart(6, '0')}`;
    taken.add(colour);
    return { ...tile, colour };
  });
}

export function usualTileSize(rows: readonly string[]): number {
  const longest = Math.max(rows.length, rows[0]?.length ?? 1);
  return Math.max(1, Math.min(DEFAULT_TILE_SIZE, Math.floor(USUAL_SIDE / longest)));
}

export function pictureBytes(
  { rows, tiles: looks, properties }: TileMap,
  name: string,
  tileSize?: number,
): Uint8Array {
  const width = rows[0].length;
  const height = rows.length;
  const side = tileSize ?? usualTileSize(rows);
  if (width * height * side ** 2 > MAX_PIXELS) {
    const most = Math.floor(Math.sqrt(MAX_PIXELS / width / height));
    throw new InputError(
      `${name}: a picture of this map can have tiles of at most ${most} pixels, not ${side}.`,
    );
  }
  const tiles = withOwnColours(looks);
  const key: PictureKey = {
    tileSize: side,
    genre: String(properties.genre ?? properties.game ?? ''),
    tiles: tiles.map(({ colour, symbol, name: title, passable }) => ({
      colour,
      symbol,
      name: title,
      passable,
    })),
  };
  const pixels = new Map(tiles.map((tile) => [tile.symbol, tilePixels(tile, side, tiles[0].colour)]));
  // A text chunk holds only Latin-1.
  const text = JSON.stringify(key).replace(
    /[^ -~]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return pngOf(rows, pixels, side, { [KEY_CHUNK]: text });
}

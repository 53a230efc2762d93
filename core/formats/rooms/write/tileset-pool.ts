import { escapeXml } from '../../../base/escape-xml.ts';
import type { Size } from '../../../base/grid/grid.ts';
import { isRecord } from '../../../base/is-record.ts';
import type { Assets } from '../../../model/asset.ts';
import type { Sprite } from '../../../model/entity.ts';
import { decodeText, encodeText } from '../../shared/decode.ts';
import { baseNameOf, pathFrom, stemOf } from '../../shared/file-names.ts';
import type { SourceFile } from '../../shared/format.ts';
import { parseJson } from '../../syntax/parse-json.ts';
import { unescapeXml } from '../../syntax/xml.ts';
import { artOf, type LoadedTileset } from '../../tiled/file/companions.ts';
import { all, parseTiledXml } from '../../tiled/file/from-xml.ts';
import type { OpenedRoom } from '../room-files.ts';
import type { SideFiles } from './side-files.ts';
import type { TileSheet } from './tile-sheets.ts';

/** Of a tileset that does not say how many tiles it has. */
const SPARE_TILES = 1 << 16;
const XML_IMAGE = /(<image\b[^>]*?\ssource=")([^"]*)"/g;
const JSON_IMAGE = /("image"\s*:\s*)("(?:[^"\\]|\\.)*")/g;

const isXml = (text: string): boolean => /^\s*</.test(text);

/** The text of a tileset that a map holds, as a file of its own. */
function embeddedText(file: SourceFile, firstgid: number): string {
  const text = decodeText(file);
  if (isXml(text)) {
    const own = all(parseTiledXml(file), 'tileset').find(
      ({ attributes }) => Number(attributes.firstgid) === firstgid,
    );
    return `<?xml version="1.0" encoding="UTF-8"?>\n${text.slice(own?.from, own?.to).replace(/\sfirstgid="\d+"/, '')}\n`;
  }
  const map = parseJson(file);
  const tilesets: unknown[] = isRecord(map) && Array.isArray(map.tilesets) ? map.tilesets : [];
  const own = tilesets.filter(isRecord).find((tileset) => tileset.firstgid === firstgid);
  return JSON.stringify({ type: 'tileset', ...own, firstgid: undefined }, null, 1);
}

/** The tilesets of all rooms, each once, with one range of tile ids for each. */
export class TilesetPool {
  readonly entries: { firstgid: number; source: string }[] = [];
  readonly #side: SideFiles;
  readonly #assets: Assets;
  readonly #firstgids = new Map<LoadedTileset, number>();
  /** By an image's asset and a place in it. */
  readonly #sprites = new Map<string, number>();
  #nextGid = 1;

  constructor(side: SideFiles, assets: Assets) {
    this.#side = side;
    this.#assets = assets;
  }

  /** The name beside the export of an image that a room names. */
  image(room: OpenedRoom, path: string): string {
    const asset = room.assetAt(path);
    const bytes = this.#assets.get(asset ?? '');
    return bytes ? this.#side.add(path, bytes, asset) : baseNameOf(path);
  }

  /** The first id here of one of the tilesets of `file`, which is a room's map. */
  firstgidOf(room: OpenedRoom, file: SourceFile, tileset: LoadedTileset): number {
    const known = this.#firstgids.get(tileset);
    if (known !== undefined) return known;
    const bytes = tileset.path ? this.#assets.get(room.assetAt(tileset.path) ?? '') : undefined;
    const own = tileset.path
      ? bytes && decodeText({ name: tileset.path, bytes })
      : embeddedText(file, tileset.firstgid);
    const moved = (path: string): string => this.image(room, pathFrom(tileset.path, path));
    const text =
      own && isXml(own)
        ? own.replace(
            XML_IMAGE,
            (_, start: string, path: string) => `${start}${escapeXml(moved(unescapeXml(path)))}"`,
          )
        : own?.replace(
            JSON_IMAGE,
            (_, start: string, path: string) => start + JSON.stringify(moved(String(JSON.parse(path)))),
          );
    // A copy that differs from the designer's own file must not take its name.
    const stem = `${stemOf(tileset.path || tileset.image || 'tiles')}-rooms`;
    const source = !text
      ? baseNameOf(tileset.path)
      : bytes && text === own
        ? this.#side.add(tileset.path, bytes)
        : this.#side.add(`${stem}.${isXml(text) ? 'tsx' : 'tsj'}`, encodeText(text));
    const stated = Number(/tilecount"?\s*[=:]\s*"?(\d+)/.exec(text ?? '')?.[1] ?? SPARE_TILES);
    const count = [...tileset.byId.keys()].reduce((most, id) => Math.max(most, id + 1), stated);
    const isNew = this.entries.every((entry) => entry.source !== source);
    const firstgid = this.#rangeFor(source, count);
    for (let id = 0; isNew && text && id < Math.min(count, SPARE_TILES); id++) {
      const art = artOf(tileset, id);
      if (art) this.#sprites.set([room.assetAt(art.image), art.x, art.y].join(), firstgid + id);
    }
    this.#firstgids.set(tileset, firstgid);
    return firstgid;
  }

  /** The first id of a tileset that is made for a bare image. `tiles` is its XML for single tiles. */
  firstgidOfSheet(
    { name, width, height, margin, spacing, columns, rows }: Omit<TileSheet, 'tileAt'>,
    tile: Size,
    tiles = '',
  ): number {
    const sizes = `tilewidth="${tile.width}" tileheight="${tile.height}" spacing="${spacing}" margin="${margin}"`;
    const text = `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="${escapeXml(stemOf(name))}" ${sizes} tilecount="${columns * rows}" columns="${columns}">
 <image source="${escapeXml(name)}" width="${width}" height="${height}"/>
${tiles}</tileset>
`;
    return this.#rangeFor(this.#side.add(`${stemOf(name)}-rooms.tsx`, encodeText(text)), columns * rows);
  }

  gidOfSprite(sprite: Sprite | undefined): number | undefined {
    return sprite && this.#sprites.get([sprite.asset, sprite.x, sprite.y].join());
  }

  #rangeFor(source: string, count: number): number {
    const known = this.entries.find((entry) => entry.source === source);
    if (known) return known.firstgid;
    this.entries.push({ firstgid: this.#nextGid, source });
    this.#nextGid += Math.max(1, count);
    return this.#nextGid - Math.max(1, count);
  }
}

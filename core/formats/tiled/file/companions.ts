import type { z } from 'zod';
import { InputError, messageOf } from '../../../base/errors.ts';
import type { Size } from '../../../base/grid/grid.ts';
import { validated } from '../../../base/validate.ts';
import { sizeOfPng } from '../../png/decode.ts';
import { quoted, startOf } from '../../shared/decode.ts';
import { pathFrom } from '../../shared/file-names.ts';
import type { SourceFile } from '../../shared/format.ts';
import { MissingFileError, References } from '../../shared/references.ts';
import type { FileSymbol } from '../../shared/symbol-grid.ts';
import { parseJson } from '../../syntax/parse-json.ts';
import { fromXml } from './from-xml.ts';
import {
  templateSchema,
  tileSchema,
  tilesetSchema,
  type TiledMap,
  type TiledObject,
  type TiledTile,
  type Tileset,
} from './schema.ts';
import { ID_BITS } from './tile-data.ts';

const ENDINGS = { tileset: ['tsx', 'tsj', 'json', 'xml'], template: ['tx', 'tj', 'json', 'xml'] };

export interface LoadedTileset extends Tileset {
  readonly byId: ReadonlyMap<number, TiledTile>;
  /** The path of its file from the map's folder, or nothing if the map holds it. */
  readonly path: string;
}

/** What a tileset says of one tile. */
export interface TileInfo {
  readonly tileset?: LoadedTileset;
  readonly tile?: TiledTile;
  /** The image's path is from the map's folder. */
  readonly art?: FileSymbol['art'];
}

export function columnsOf({ columns, imagewidth, tilewidth, margin, spacing }: Tileset): number {
  return Math.max(0, Math.floor((imagewidth - margin + spacing) / (tilewidth + spacing))) || columns;
}

export function artOf(tileset: LoadedTileset, id: number): FileSymbol['art'] {
  const own = tileset.byId.get(id);
  if (own?.image) {
    const size = { width: own.width || own.imagewidth, height: own.height || own.imageheight };
    return { image: pathFrom(tileset.path, own.image), x: own.x, y: own.y, ...size };
  }
  const { image, tilewidth: width, tileheight: height, margin, spacing } = tileset;
  const columns = columnsOf(tileset);
  if (!image || !(columns > 0) || width * height === 0) return undefined;
  const x = margin + (id % columns) * (width + spacing);
  const y = margin + Math.floor(id / columns) * (height + spacing);
  return { image: pathFrom(tileset.path, image), x, y, width, height };
}

/** The tilesets and templates of a map. Its tiles keep their places without them, so a missing one is only noted. */
export class Companions {
  readonly notes: string[] = [];
  /** Every file that the map names. */
  readonly paths = new Set<string>();
  /** The last first. */
  readonly tilesets: readonly LoadedTileset[];
  readonly #file: SourceFile;
  readonly #tiles = new Map<number, TileInfo>();
  readonly #references = new References();
  readonly #templates = new Map<string, { object: TiledObject; info: TileInfo } | undefined>();

  constructor(file: SourceFile, { tilesets }: TiledMap) {
    this.#file = file;
    this.tilesets = tilesets.map((one) => this.#tileset(file, one)).sort((a, b) => b.firstgid - a.firstgid);
  }

  tile(gid: number): TileInfo {
    const info = this.#tiles.get(gid & ID_BITS) ?? this.#tileIn(gid, this.tilesets);
    this.#tiles.set(gid & ID_BITS, info);
    return info;
  }

  #tileIn(gid: number, tilesets: readonly LoadedTileset[]): TileInfo {
    const tileset = tilesets.find(({ firstgid }) => firstgid <= (gid & ID_BITS));
    if (!tileset) return {};
    const id = (gid & ID_BITS) - tileset.firstgid;
    return { tileset, tile: tileset.byId.get(id), art: artOf(tileset, id) };
  }

  /** An object with what it takes from its template, and its tile if it has one. */
  resolve(object: TiledObject): [TiledObject, TileInfo] {
    const template = object.template ? this.#template(object.template) : undefined;
    const info = object.gid ? this.tile(object.gid) : (template?.info ?? {});
    if (!template) return [object, info];
    const own = Object.entries(object).filter(([, value]) => value !== undefined && value !== '');
    const properties = [...template.object.properties, ...object.properties];
    return [{ ...template.object, ...Object.fromEntries(own), properties }, info];
  }

  #template(path: string): { object: TiledObject; info: TileInfo } | undefined {
    if (!this.#templates.has(path)) {
      const [file, { object, tileset } = {}] = this.#load(this.#file, path, 'template', templateSchema);
      const info =
        file && tileset && object?.gid ? this.#tileIn(object.gid, [this.#tileset(file, tileset, path)]) : {};
      this.#templates.set(path, object && { object, info });
    }
    return this.#templates.get(path);
  }

  #tileset(from: SourceFile, entry: Tileset, fromPath = ''): LoadedTileset {
    const [, tileset = entry] = entry.source ? this.#load(from, entry.source, 'tileset', tilesetSchema) : [];
    if (tileset.image) this.paths.add(tileset.image);
    const path = pathFrom(fromPath, entry.source) || fromPath;
    const measured = (image: string): Size => this.#sizeOfImage(pathFrom(path, image));
    // Tiled finds an image's size by itself, so files that are old or written by hand leave it out.
    const imagewidth =
      tileset.image && columnsOf(tileset) === 0 ? measured(tileset.image).width : tileset.imagewidth;
    const byId = new Map(
      tileset.tiles.map((tile): [number, TiledTile] => {
        if (!tile.image || tile.width || tile.imagewidth) return [tile.id, tile];
        const { width, height } = measured(tile.image);
        return [tile.id, { ...tile, imagewidth: width, imageheight: height }];
      }),
    );
    for (const [key, properties] of Object.entries(tileset.tileproperties)) {
      const id = Number(key);
      if (!Number.isSafeInteger(id) || id < 0) continue;
      byId.set(id, { ...(byId.get(id) ?? tileSchema.parse({ id })), properties });
    }
    return { ...tileset, imagewidth, firstgid: entry.firstgid, byId, path };
  }

  #sizeOfImage(path: string): Size {
    const unknown = { width: 0, height: 0 };
    try {
      return sizeOfPng(this.#references.open(this.#file, path, ['png']).bytes) ?? unknown;
    } catch (error) {
      if (error instanceof MissingFileError) return unknown;
      throw error;
    }
  }

  #load<Schema extends z.ZodType>(
    from: SourceFile,
    path: string,
    kind: keyof typeof ENDINGS,
    schema: Schema,
  ): [SourceFile?, z.output<Schema>?] {
    this.paths.add(path);
    try {
      const file = this.#references.open(from, path, ENDINGS[kind]);
      const content = /^\s*\{/.test(startOf(file.bytes)) ? parseJson(file) : fromXml(file, kind);
      return [file, validated(schema, content, file.name)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cause =
        error instanceof MissingFileError
          ? error.message
          : `${quoted(path)} cannot be read (${messageOf(error)})`;
      this.notes.push(
        `The ${kind} ${cause}. ${kind === 'tileset' ? 'Its tiles go by their ids' : 'Its objects lack their type and size'}.`,
      );
      return [];
    }
  }
}

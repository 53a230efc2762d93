import { InputError } from '../../../base/errors.ts';
import type { Size } from '../../../base/grid/grid.ts';
import { partsOf } from '../../../kinds/level/flat/parts.ts';
import { isFlat } from '../../../kinds/level/level.ts';
import { kindOfLevel } from '../../../kinds/pack/level-kinds.ts';
import { isFilled, type Pack } from '../../../kinds/pack/pack.ts';
import { idInPack } from '../../../kinds/pack/tile-maps.ts';
import type { Assets } from '../../../model/asset.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import { ldtkProject } from '../../ldtk/export/project.ts';
import { tilesetImages } from '../../png/write.ts';
import { extensionOf } from '../../shared/file-names.ts';
import { fileNamesOf, mapsToWrite } from '../../shared/flat.ts';
import type { OutputFile, WriteOptions } from '../../shared/format.ts';
import { DEFAULT_TILE_SIZE } from '../../shared/layout.ts';
import { linkedByField, linkedByFile, nextStartOf } from '../../shared/world.ts';
import { jsonBytes } from '../../syntax/write-json.ts';
import { ID_PROPERTY, propertiesOf } from '../../tiled/file/properties.ts';
import type { TiledObject } from '../../tiled/file/schema.ts';
import { mapNamesInWorld, worldFile } from '../../tiled/file/world.ts';
import { tmjBytes, tmxBytes } from '../../tiled/write.ts';
import { partArt } from '../part-art.ts';
import { roomFilesOf, type RoomFiles } from '../room-files.ts';
import { withArt, type MapArt } from './ldtk-world.ts';
import { SideFiles } from './side-files.ts';
import { TiledLevel } from './tiled-level.ts';
import { composedTmj, composedTmx, type ComposedMap } from './tiled-text.ts';

interface DrawnLevel {
  readonly placeId: string;
  readonly files: RoomFiles;
}

/** For each of a pack's maps: the files of its rooms, if it is a flat level of rooms that have art. */
function drawnLevelsOf({ places }: Pack, assets?: Assets): (DrawnLevel | undefined)[] {
  return places.filter(isFilled).flatMap(({ id: placeId, level }) => {
    const files = level.kind === 'level' && isFlat(level) ? roomFilesOf(level, assets) : undefined;
    return files ? { placeId, files } : (kindOfLevel(level).tileMaps?.(level) ?? []).map(() => undefined);
  });
}

/** The composed map with the pack's ids, figures and links, which `map` has. */
function inPack(composed: ComposedMap, map: TileMap, placeId: string): ComposedMap {
  const exits = new Map(map.objects.filter(nextStartOf).map(({ id, properties }) => [id, properties]));
  const linked = (object: TiledObject): TiledObject => {
    const own = object.properties.find(({ name }) => name === ID_PROPERTY);
    if (!own) return object;
    const id = idInPack(placeId, String(own.value));
    const { nextLevel, nextStart } = exits.get(id) ?? {};
    const link = nextLevel === undefined ? [] : (propertiesOf({ nextLevel, nextStart }) ?? []);
    return {
      ...object,
      properties: [...object.properties.map((one) => (one === own ? { ...own, value: id } : one)), ...link],
    };
  };
  return {
    ...composed,
    properties: propertiesOf(map.properties) ?? [],
    layers: composed.layers.map((layer) =>
      layer.objects ? { ...layer, objects: layer.objects.map(linked) } : layer,
    ),
  };
}

/** A Tiled map for each level, in its rooms' own art where they have any, with the files that go beside them. */
function tiledMaps(
  maps: readonly TileMap[],
  drawn: readonly (DrawnLevel | undefined)[],
  names: readonly string[],
  { assets = new Map(), tileSize = DEFAULT_TILE_SIZE }: WriteOptions,
): { files: OutputFile[]; grid: Size } {
  const sizes = drawn.flatMap((level): Size[] => (level ? [level.files.tileSize] : []));
  const plain = sizes.at(0)?.width ?? tileSize;
  const [plainBytes, composedBytes] =
    extensionOf(names[0]) === 'tmj' ? [tmjBytes, composedTmj] : [tmxBytes, composedTmx];
  const side = new SideFiles();
  const files = linkedByFile(maps, names).map((map, at) => {
    const level = drawn[at];
    if (!level) return { name: names[at], bytes: plainBytes(map, plain) };
    const tiled = new TiledLevel(level.files, assets, side);
    return { name: names[at], bytes: composedBytes(inPack(tiled.compose(tiled.parts), map, level.placeId)) };
  });
  const bare = maps.filter((_, at) => !drawn[at]);
  // The world's grid is that of the largest tiles, so that no two maps overlap.
  const largest = (side: keyof Size): number => Math.max(plain, ...sizes.map((size) => size[side]));
  return {
    files: [...files, ...side.files, ...(bare.length > 0 ? tilesetImages(bare, plain) : [])],
    grid: { width: largest('width'), height: largest('height') },
  };
}

export function packWorld(pack: Pack, name: string, options: WriteOptions): OutputFile[] {
  const maps = mapsToWrite(pack, name);
  const names = mapNamesInWorld(maps, name, 'tmx');
  const { files, grid } = tiledMaps(maps, drawnLevelsOf(pack, options.assets), names, options);
  return [worldFile(name, maps, names, grid), ...files];
}

/** The art of all a level's rooms and corridors, on one map. */
function wholeArt(files: RoomFiles): MapArt['layers'] {
  const { width, height } = files.tileSize;
  return partsOf(files.level).flatMap((part) =>
    partArt(files, part, false).map(({ name, tiles }) => ({
      name,
      tiles: tiles.map(({ target, ...tile }) => ({
        ...tile,
        target: { ...target, x: target.x + part.rect.x * width, y: target.y + part.rect.y * height },
      })),
    })),
  );
}

/** One LDtk project, with the rooms' art as tile layers. */
function projectInArt(
  maps: readonly TileMap[],
  drawn: readonly (DrawnLevel | undefined)[],
  name: string,
  assets: Assets = new Map(),
): OutputFile[] {
  const sizes = drawn.flatMap((level) =>
    level ? [level.files.tileSize.width, level.files.tileSize.height] : [],
  );
  const [size] = sizes;
  if (sizes.some((other) => other !== size))
    throw new InputError(
      `${name}: one LDtk project has square tiles of one size, and the rooms of this pack do not.`,
    );
  const { project, tiles } = ldtkProject(linkedByField(maps), size);
  const arts = maps.map(({ rows }, at) => ({
    width: rows[0].length,
    layers: drawn[at] ? wholeArt(drawn[at].files) : [],
  }));
  const side = new SideFiles();
  const bytes = jsonBytes(withArt({ ...project }, arts, { width: size, height: size }, assets, side));
  return [{ name, bytes }, ...tilesetImages([{ tiles }], size), ...side.files];
}

/** The Tiled maps or the LDtk project of a pack that has rooms with art. Nothing where a format's usual writer serves. */
export function packFilesInArt(pack: Pack, name: string, options: WriteOptions): OutputFile[] | undefined {
  const drawn = ['tmx', 'tmj', 'ldtk'].includes(extensionOf(name)) ? drawnLevelsOf(pack, options.assets) : [];
  if (!drawn.some(Boolean)) return undefined;
  const maps = mapsToWrite(pack, name);
  return extensionOf(name) === 'ldtk'
    ? projectInArt(maps, drawn, name, options.assets)
    : tiledMaps(maps, drawn, fileNamesOf(maps, name), options).files;
}

import { InputError } from '../../../base/errors.ts';
import type { Size } from '../../../base/grid/grid.ts';
import { partMapsOf, partsOf, type LevelPart } from '../../../kinds/level/flat/parts.ts';
import type { FlatLevel } from '../../../kinds/level/level.ts';
import type { Assets } from '../../../model/asset.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import * as DEFAULTS from '../../ldtk/export/defaults.ts';
import { ldtkProject } from '../../ldtk/export/project.ts';
import { Identifiers, iidOf } from '../../ldtk/naming.ts';
import { listIn, numberIn, textIn, type Json } from '../../ldtk/open/json.ts';
import { withNeighbours } from '../../ldtk/write/world.ts';
import { tilesetImages } from '../../png/write.ts';
import { stemOf } from '../../shared/file-names.ts';
import type { OutputFile } from '../../shared/format.ts';
import { jsonBytes } from '../../syntax/write-json.ts';
import { partArt, type PartLayer } from '../part-art.ts';
import type { RoomFiles } from '../room-files.ts';
import { SideFiles } from './side-files.ts';
import { fillsOneTile, tileSheetsOf } from './tile-sheets.ts';

/** Our own export of some maps, with each level at its part's place and its neighbours set. */
export function placedProject(
  maps: readonly TileMap[],
  parts: readonly LevelPart[],
  side: number,
): { project: Json; images: OutputFile[] } {
  // Names must differ, or the levels would share an identifier.
  const named = maps.map((map, at) => ({
    ...map,
    name: maps.findIndex(({ name }) => name === map.name) === at ? map.name : `${map.name} ${at}`,
  }));
  const { project, tiles } = ldtkProject(named, side);
  const levels = listIn({ ...project }, 'levels').map((level, at) => ({
    ...level,
    worldDepth: 0,
    worldX: parts[at].rect.x * side,
    worldY: parts[at].rect.y * side,
  }));
  return {
    project: { ...project, levels: levels.map((level) => withNeighbours(level, levels)) },
    images: tilesetImages([{ tiles }], side),
  };
}

export function defsOf(project: Json): Json {
  return { ...(project.defs as Json) };
}

/** The art of one level of a project, which is `width` tiles wide. */
export interface MapArt {
  readonly width: number;
  readonly layers: readonly PartLayer[];
}

/** The project with the rooms' art as tile layers between its walls and its entities. */
export function withArt(
  project: Json,
  maps: readonly MapArt[],
  tileSize: Size,
  assets: Assets,
  side: SideFiles,
): Json {
  const size = tileSize.width;
  const arts = maps.map(({ layers }) =>
    layers.map(({ name, tiles }) => ({ name, tiles: tiles.filter((tile) => fillsOneTile(tile, tileSize)) })),
  );
  const defs = defsOf(project);
  const names = new Identifiers(
    [...listIn(defs, 'layers'), ...listIn(defs, 'tilesets')].map((one) => textIn(one, 'identifier')),
  );
  let nextUid = numberIn(project, 'nextUid');
  const sheets = [
    ...tileSheetsOf(
      arts.flat().flatMap(({ tiles }) => tiles),
      tileSize,
      assets,
      side,
    ),
  ].map(([image, sheet]) => ({ ...sheet, image, uid: nextUid++ }));
  // A layer of LDtk has one tileset, and the topmost comes first.
  const layers = [...new Set(arts.flat().map(({ name }) => name))].toReversed().flatMap((name) =>
    sheets
      .filter(({ image }) =>
        arts.flat().some((layer) => layer.name === name && layer.tiles.some((tile) => tile.image === image)),
      )
      .map((sheet, at) => ({
        name,
        sheet,
        uid: nextUid++,
        identifier: names.of(at > 0 ? `${name} ${at + 1}` : name, 'Layer'),
      })),
  );

  const levels = listIn(project, 'levels').map((level, at) => {
    const [objects, walls] = listIn(level, 'layerInstances');
    const art = layers.map(({ name, sheet, uid, identifier }) => {
      const tiles = arts[at]
        .filter((layer) => layer.name === name)
        .flatMap((layer) => layer.tiles.filter(({ image }) => image === sheet.image));
      const gridTiles = tiles.map(({ source, target, flipX, flipY, opacity = 1 }) => ({
        px: [target.x, target.y].map((pixels) => Math.round(pixels / size) * size),
        src: [source.x, source.y],
        f: Number(Boolean(flipX)) + 2 * Number(Boolean(flipY)),
        t: sheet.tileAt(source),
        d: [Math.round(target.y / size) * maps[at].width + Math.round(target.x / size)],
        a: opacity,
      }));
      const own = {
        __identifier: identifier,
        __type: 'Tiles',
        __tilesetDefUid: sheet.uid,
        __tilesetRelPath: sheet.name,
      };
      return {
        ...objects,
        ...own,
        iid: iidOf(at, identifier),
        layerDefUid: uid,
        entityInstances: [],
        gridTiles,
      };
    });
    return { ...level, layerInstances: [objects, ...art, { ...walls, visible: arts[at].length === 0 }] };
  });
  const [objectLayer, wallLayer] = listIn(defs, 'layers');
  const layerDefs = layers.map(({ identifier, uid, sheet }) => ({
    ...objectLayer,
    identifier,
    uid,
    __type: 'Tiles',
    type: 'Tiles',
    tilesetDefUid: sheet.uid,
  }));
  const tilesets = sheets.map(({ name, uid, columns, rows, width, height, spacing, margin }) => ({
    ...DEFAULTS.TILESET,
    identifier: names.of(`${stemOf(name)} tiles`, 'Tileset'),
    uid,
    relPath: name,
    __cWid: columns,
    __cHei: rows,
    pxWid: width,
    pxHei: height,
    tileGridSize: size,
    spacing,
    padding: margin,
  }));
  return {
    ...project,
    nextUid,
    levels,
    defs: {
      ...defs,
      layers: [objectLayer, ...layerDefs, wallLayer],
      tilesets: [...listIn(defs, 'tilesets'), ...tilesets],
    },
  };
}

/** A new LDtk project with a level for each room, for rooms that are painted, text or Tiled maps. */
export function ldtkWorld(
  level: FlatLevel,
  files: RoomFiles | undefined,
  name: string,
  usualSide: number,
  assets: Assets,
): OutputFile[] {
  const { width = usualSide, height = usualSide } = files?.tileSize ?? {};
  if (width !== height)
    throw new InputError(
      `${name}: LDtk's tiles are square, and those of the rooms are ${width} × ${height}.`,
    );
  const parts = partsOf(level);
  const side = new SideFiles();
  const { project, images } = placedProject(partMapsOf(level, parts), parts, width);
  const arts =
    files && parts.map((part) => ({ width: part.rect.width, layers: partArt(files, part, false) }));
  const bytes = jsonBytes(arts ? withArt(project, arts, { width, height }, assets, side) : project);
  return [{ name, bytes }, ...images, ...side.files];
}

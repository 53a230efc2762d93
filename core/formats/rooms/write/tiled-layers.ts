import { codeOf, indexOf, pointOf, type Point, type Size } from '../../../base/grid/grid.ts';
import { validated } from '../../../base/validate.ts';
import { orientedPoint, type Orientation } from '../../../kinds/kit/tiles/orientation.ts';
import { OUTSIDE } from '../../../kinds/kit/tiles/tile-room.ts';
import type { LevelPart } from '../../../kinds/level/flat/parts.ts';
import type { ArtTile } from '../../../model/map-art.ts';
import { withFiles } from '../../links/linked-sketch.ts';
import { startOf } from '../../shared/decode.ts';
import { fileAmong } from '../../shared/file-among.ts';
import { parseJson } from '../../syntax/parse-json.ts';
import { fromXml } from '../../tiled/file/from-xml.ts';
import type { Layer } from '../../tiled/file/layers.ts';
import { planesOf } from '../../tiled/file/planes.ts';
import { mapSchema, type TiledObject } from '../../tiled/file/schema.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, ID_BITS } from '../../tiled/file/tile-data.ts';
import { levelOf, objectsOf } from '../../tiled/read/level.ts';
import { DOOR_LAYER } from '../markers.ts';
import { orientedBox, orientedFlips } from '../part-art.ts';
import { doorGrounds, editedRoom, hasArt, type RoomFiles } from '../room-files.ts';
import type { TilesetPool } from './tileset-pool.ts';

/** One layer of a part, in its own tiles and pixels, with tile ids from the pool. */
export interface PartTiledLayer extends Partial<
  Pick<
    Layer,
    'opacity' | 'parallaxx' | 'parallaxy' | 'offsetx' | 'offsety' | 'class' | 'draworder' | 'properties'
  >
> {
  readonly type: string;
  readonly name: string;
  readonly visible: boolean;
  readonly gids?: Uint32Array;
  /** `drawnId` is the id that the room knows its entity by. */
  readonly objects?: readonly (TiledObject & { readonly drawnId?: string })[];
  readonly image?: string;
}

export function withFlips(
  id: number,
  { flipX, flipY, flipDiagonal }: Pick<ArtTile, 'flipX' | 'flipY' | 'flipDiagonal'>,
): number {
  return (id | (flipX ? FLIP_X : 0) | (flipY ? FLIP_Y : 0) | (flipDiagonal ? FLIP_DIAGONAL : 0)) >>> 0;
}

function flipsOf(gid: number): Pick<ArtTile, 'flipX' | 'flipY' | 'flipDiagonal'> {
  return {
    flipX: Boolean(gid & FLIP_X),
    flipY: Boolean(gid & FLIP_Y),
    flipDiagonal: Boolean(gid & FLIP_DIAGONAL),
  };
}

/** A picture stays upright and keeps its middle. A shape turns with the room. */
function orientedObject(object: TiledObject, size: Size, orientation: Orientation): TiledObject {
  const { x, y, width = 0, height = 0, rotation = 0, gid, polygon, polyline } = object;
  const moved = (point: Point, within: Size): Point =>
    orientedBox({ ...point, width: 0, height: 0 }, within, orientation);
  if (gid) {
    const middle = moved({ x: x + width / 2, y: y - height / 2 }, size);
    return { ...object, x: middle.x - width / 2, y: middle.y + height / 2 };
  }
  if (!rotation && !polygon && !polyline)
    return { ...object, ...orientedBox({ x, y, width, height }, size, orientation) };
  const mirror = (points?: Point[]): Point[] | undefined =>
    points?.map((point) => ({ ...point, x: orientation.mirrored ? -point.x : point.x }));
  const reach = orientation.mirrored && !polygon && !polyline ? width : 0;
  const angle = (rotation * Math.PI) / 180;
  const { x: left, y: top } = moved({ x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) }, size);
  const turned = (orientation.mirrored ? -rotation : rotation) + 90 * orientation.turns;
  return {
    ...object,
    x: left,
    y: top,
    rotation: turned,
    polygon: mirror(polygon),
    polyline: mirror(polyline),
  };
}

/** Every layer of a part whose art is in a Tiled map: the room's own file with its doors done, or the model's redrawn. */
export function tiledLayersOf(files: RoomFiles, part: LevelPart, pool: TilesetPool): PartTiledLayer[] {
  const placed = part.placed && hasArt(part.placed.shape.room) ? part.placed : undefined;
  const room = placed ? files.open(placed.shape.room) : files.model;
  const changed = placed ? files.written(room, editedRoom(placed, room.map), part) : files.redrawn(part);
  const file = fileAmong(withFiles(room.files, changed));
  const map = validated(
    mapSchema,
    /^\s*</.test(startOf(file.bytes)) ? fromXml(file, 'map') : parseJson(file),
    file.name,
  );
  const { layers, companions, area } = levelOf(file, map, {});
  const orientation = placed?.room ?? { turns: 0 };
  const pixels = { width: area.width * map.tilewidth, height: area.height * map.tileheight };
  for (const tileset of companions.tilesets.toReversed()) pool.firstgidOf(room, file, tileset);
  const idOf = (gid: number, { tileset } = companions.tile(gid)): number =>
    tileset ? (gid & ID_BITS) - tileset.firstgid + pool.firstgidOf(room, file, tileset) : 0;

  const { planes } = planesOf(
    file.name,
    map,
    layers.filter(({ type }) => type === 'tilelayer'),
    area,
  );
  for (const [door, inside] of placed ? doorGrounds(placed) : []) {
    const ground = planes.find(({ gids }) => gids[inside] !== 0);
    if (ground?.gids[door] === 0) ground.gids[door] = ground.gids[inside];
  }
  const gidsOf = (layer: Layer): Uint32Array => {
    const gids = new Uint32Array(part.grid.cells.length);
    planes
      .find((plane) => plane.layer === layer)
      ?.gids.forEach((gid, tile) => {
        const index = indexOf(part.grid, orientedPoint(pointOf(area, tile), area, orientation));
        if (gid && part.grid.cells[index] !== codeOf(OUTSIDE))
          gids[index] = withFlips(idOf(gid), orientedFlips(flipsOf(gid), orientation));
      });
    return gids;
  };
  const objects = objectsOf(layers, companions).filter(
    ({ id }) => !placed?.shape.room.file?.markers.includes(id),
  );
  const partLayers = layers
    .filter(({ path, type }) => type === 'objectgroup' || !DOOR_LAYER.test(path))
    .map((layer): PartTiledLayer => {
      const {
        type,
        path: name,
        visible,
        opacity,
        parallaxx,
        parallaxy,
        draworder,
        properties,
        offsetx,
        offsety,
      } = layer;
      const common = {
        type,
        name,
        visible,
        opacity,
        parallaxx,
        parallaxy,
        draworder,
        properties,
        class: layer.class,
      };
      // Whole tiles of an offset are in the tiles already.
      const rest = (offset: number, side: number): number => offset - Math.round(offset / side) * side;
      if (type === 'tilelayer')
        return {
          ...common,
          offsetx: rest(offsetx, map.tilewidth),
          offsety: rest(offsety, map.tileheight),
          gids: gidsOf(layer),
        };
      const shift = { x: offsetx - area.x * map.tilewidth, y: offsety - area.y * map.tileheight };
      if (type !== 'objectgroup')
        return {
          ...common,
          offsetx: shift.x,
          offsety: shift.y,
          image: layer.image && pool.image(room, layer.image),
        };
      const own = objects
        .filter((one) => one.layer === layer)
        .map(({ object, info, id }) => {
          const gid = object.gid && withFlips(idOf(object.gid, info), flipsOf(object.gid));
          const moved = { ...object, x: object.x + shift.x, y: object.y + shift.y, gid, template: '' };
          return { ...orientedObject(moved, pixels, orientation), drawnId: id };
        });
      return { ...common, objects: own };
    });
  return partLayers.filter(({ type, image }) => type !== 'imagelayer' || (placed && image));
}

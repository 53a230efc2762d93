import type { Rect } from '../../../base/grid/grid.ts';
import type { ArtTile } from '../../../model/map-art.ts';
import { pathFrom } from '../../shared/file-names.ts';
import { artOf, type TileInfo } from '../file/companions.ts';
import type { Layer } from '../file/layers.ts';
import { objectSchema, type TiledObject } from '../file/schema.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y } from '../file/tile-data.ts';
import type { NewObject } from '../patch/patch.ts';
import { localBoxOf, placedBy } from '../read/geometry.ts';
import type { TiledLevel } from '../read/level.ts';
import type { Placement } from './placement.ts';

/** All of an `ArtTile` but its place. An animated tile shows its first frame. */
export function pictureOf(
  { tileset, tile, art }: TileInfo,
  gid: number,
  { opacity }: Layer,
): Omit<ArtTile, 'target'> | undefined {
  const frame = tile?.animation.at(0);
  const { image, ...source } = (frame && tileset && artOf(tileset, frame.tileid)) ??
    art ?? { image: '', x: 0, y: 0, width: 0, height: 0 };
  if (!image || !tileset) return undefined;
  return {
    image,
    source,
    flipDiagonal: Boolean(gid & FLIP_DIAGONAL),
    flipX: Boolean(gid & FLIP_X),
    flipY: Boolean(gid & FLIP_Y),
    opacity,
    ...(tileset.transparentcolor && { colourKey: `#${tileset.transparentcolor.slice(-6)}` }),
  };
}

function spriteOf(level: TiledLevel, placement: Placement, layer: Layer, own: TiledObject): ArtTile[] {
  const { map, companions } = level;
  const [object, info] = companions.resolve(own);
  const picture = object.gid && object.visible ? pictureOf(info, object.gid, layer) : undefined;
  if (!picture) return [];
  const { x, y, width, height } = localBoxOf(map, object, info);
  const offset = info.tileset?.tileoffset ?? { x: 0, y: 0 };
  const middle = placedBy(object, {
    x: x + width / 2 + (offset.x * width) / (picture.source.width || width),
    y: y + height / 2 + (offset.y * height) / (picture.source.height || height),
  });
  const target = {
    x: middle.x - width / 2 + layer.offsetx - placement.area.x * map.tilewidth,
    y: middle.y - height / 2 + layer.offsety - placement.area.y * map.tileheight,
    width,
    height,
  };
  return [{ ...picture, target, ...(object.rotation && { rotation: object.rotation }) }];
}

/** What a layer of objects or an image layer shows once the placement's changes are made, in the pixels of the edited map. */
export function spritesOf(level: TiledLevel, placement: Placement, layer: Layer): ArtTile[] {
  const { patch, area } = placement;
  const changes = patch.layers.get(layer);
  if (layer.type === 'imagelayer') {
    const stated = { width: layer.imagewidth, height: layer.imageheight };
    const { width, height } =
      (stated.width > 0 ? stated : level.knowledge.imageAt(pathFrom('', layer.image))) ?? stated;
    const size = { width, height };
    if (!layer.image || width === 0) return [];
    const x =
      layer.offsetx +
      (changes?.offset ? changes.offset.x - layer.own.offsetx : 0) -
      area.x * level.map.tilewidth;
    const y =
      layer.offsety +
      (changes?.offset ? changes.offset.y - layer.own.offsety : 0) -
      area.y * level.map.tileheight;
    return [
      {
        image: pathFrom('', layer.image),
        source: { x: 0, y: 0, ...size },
        target: { x, y, ...size },
        opacity: layer.opacity,
      },
    ];
  }
  const kept = layer.objects.flatMap((object, position) => {
    const change = changes?.objects.get(position);
    return change === null ? [] : { ...object, ...change?.values };
  });
  const objects = [...kept, ...(changes?.added ?? []).map((object: NewObject) => objectSchema.parse(object))];
  if (layer.draworder !== 'index') objects.sort((a, b) => a.y - b.y);
  return objects.flatMap((object) => spriteOf(level, placement, layer, object));
}

/** The pixels that a sprite may cover, however it is turned. */
export function reachOfSprite({ target, rotation }: ArtTile): Rect {
  if (!rotation) return target;
  const side = Math.hypot(target.width, target.height);
  return {
    x: target.x + (target.width - side) / 2,
    y: target.y + (target.height - side) / 2,
    width: side,
    height: side,
  };
}

import { z } from 'zod';
import type { Rect } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import type { ArtTile } from '../../../model/map-art.ts';
import { tileRectSchema } from '../definitions.ts';
import { pairIn } from '../edit/entity-json.ts';
import { numberIn, textIn, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import { namedValues } from '../read/walls.ts';
import type { ValueGrid } from '../rules/pattern.ts';
import type { LdtkLayer } from '../schema.ts';
import { imagePartOf, tilesetWith } from '../tilesets.ts';
import { spritePieces } from './sprites.ts';

const backdropSchema = z.object({
  topLeftPx: z.tuple([z.number(), z.number()]),
  scale: z.tuple([z.number(), z.number()]),
  cropRect: z.tuple([z.number(), z.number(), z.number(), z.number()]),
});

/** An entity that has not changed is the same object, and so has the same sprites. */
const knownSprites = new WeakMap<Json, ArtTile[]>();

export function spritesOf({ defs, images, main }: OpenedLevel, layer: LdtkLayer, entity: Json): ArtTile[] {
  const known = knownSprites.get(entity);
  if (known) return known;
  const definition = defs.entities.find(({ uid }) => uid === entity.defUid);
  const picture = imagePartOf(defs, tileRectSchema.parse(entity.__tile) ?? definition?.tileRect);
  const pivot = pairIn(entity, '__pivot');
  const { x, y } = pairIn(entity, 'px');
  const size = { width: numberIn(entity, 'width'), height: numberIn(entity, 'height') };
  const box = {
    x: x - pivot.x * size.width + layer.__pxTotalOffsetX - main.__pxTotalOffsetX,
    y: y - pivot.y * size.height + layer.__pxTotalOffsetY - main.__pxTotalOffsetY,
    ...size,
  };
  const look = picture && {
    image: images.get(picture.image).path,
    opacity: (definition?.tileOpacity ?? 1) * layer.__opacity,
  };
  const sprites =
    picture && look
      ? spritePieces(picture, box, pivot, definition).map((piece) => ({ ...look, ...piece }))
      : [];
  knownSprites.set(entity, sprites);
  return sprites;
}

/** For an IntGrid layer without a tileset: the pictures that its values have. */
export function valuePicturesOf(
  { defs, images, main }: OpenedLevel,
  layer: LdtkLayer,
  grid: ValueGrid,
  cells: Rect,
): ArtTile[] {
  const looks = namedValues(layer, defs);
  const side = layer.__gridSize;
  const tiles: ArtTile[] = [];
  forEachInRect(grid, cells, (cell, x, y) => {
    const art = looks.get(grid.values[cell])?.art;
    if (!art) return;
    const { image, ...source } = art;
    const at = {
      x: x * side + layer.__pxTotalOffsetX - main.__pxTotalOffsetX,
      y: y * side + layer.__pxTotalOffsetY - main.__pxTotalOffsetY,
    };
    tiles.push({
      image: images.get(image).path,
      source,
      target: { ...at, width: side, height: side },
      opacity: layer.__opacity,
    });
  });
  return tiles;
}

/** The level's background image. */
export function backdropOf({ json, images }: OpenedLevel): ArtTile | undefined {
  const { data } = backdropSchema.safeParse(json.__bgPos);
  if (!data || !textIn(json, 'bgRelPath')) return undefined;
  const [x, y, width, height] = data.cropRect;
  return {
    image: images.get(textIn(json, 'bgRelPath')).path,
    source: { x, y, width, height },
    target: {
      x: data.topLeftPx[0],
      y: data.topLeftPx[1],
      width: width * data.scale[0],
      height: height * data.scale[1],
    },
  };
}

/** The images that a level's layers and any entity may be drawn from, as the project names them. */
export function imagePathsOf({ defs, level, json, reading }: OpenedLevel): string[] {
  const ofLayers = level.layerInstances.flatMap((layer) => [
    tilesetWith(defs, layer.__tilesetDefUid)?.relPath,
    ...[...namedValues(layer, defs).values()].map(({ art }) => art?.image),
    ...layer.entityInstances.map(({ __tile }) => imagePartOf(defs, __tile)?.image),
  ]);
  const ofTypes = (reading.grid.entityTypes ?? []).flatMap(({ sprite, choiceSprites }) => [
    sprite?.image,
    ...[...(choiceSprites?.values() ?? [])].flatMap((parts) => [...parts.values()].map(({ image }) => image)),
  ]);
  return [...new Set([...ofLayers, ...ofTypes, textIn(json, 'bgRelPath')].flatMap((path) => path || []))];
}

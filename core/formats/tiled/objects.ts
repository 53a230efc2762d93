import type { Point, Rect } from '../../base/grid/grid.ts';
import { groundByWords } from '../import/guess.ts';
import { stemOf } from '../shared/file-names.ts';
import { leftOut } from '../shared/layer-choice.ts';
import type { GridBuilder } from '../shared/symbol-grid.ts';
import type { Companions, TileInfo } from './companions.ts';
import type { Layer } from './layers.ts';
import type { TiledMap, TiledObject } from './schema.ts';
import { ID_BITS } from './tile-data.ts';
import { traitsOf } from './traits.ts';

/** The tile that a pixel lies in, on a staggered or hexagonal map: the one whose middle is nearest. */
function staggeredTileAt(map: TiledMap, pixel: Point): Point {
  const side = map.orientation === 'hexagonal' ? map.hexsidelength : 0;
  const byColumn = map.staggeraxis === 'x';
  const shifted = map.staggerindex === 'even' ? 0 : 1;
  // Lines of tiles overlap, and every other one is shifted along by half a tile.
  const [across, along] = byColumn ? [pixel.x, pixel.y] : [pixel.y, pixel.x];
  const [depth, length] = byColumn ? [map.tilewidth, map.tileheight] : [map.tileheight, map.tilewidth];
  const pitch = (depth + side) / 2;
  const first = Math.floor((across - depth / 2) / pitch);
  const [{ line, place }] = [first, first + 1]
    .map((one) => {
      const from = along / length - ((one & 1) === shifted ? 0.5 : 0);
      const away = Math.hypot((across - one * pitch) / depth - 0.5, from - Math.floor(from) - 0.5);
      return { line: one, place: Math.floor(from), away };
    })
    .sort((a, b) => a.away - b.away);
  return byColumn ? { x: line, y: place } : { x: place, y: line };
}

/** The box round an object, in tiles. A tile object hangs from its bottom left unless its tileset says otherwise. */
function boxOf(map: TiledMap, layer: Layer, object: TiledObject, { alignment }: TileInfo): Rect {
  const isIsometric = map.orientation === 'isometric';
  const unitX = isIsometric ? map.tileheight : map.tilewidth;
  const unitY = map.tileheight;
  const { gid, rotation = 0, width = gid ? unitX : 0, height = gid ? unitY : 0 } = object;
  const x = (object.x + layer.offsetx) / unitX;
  const y = (object.y + layer.offsety) / unitY;
  // On an isometric map a tile object stands upright on the lower corner of its tile.
  if (gid && isIsometric) return { x: x - 1, y: y - 1, width: 1, height: 1 };
  const anchor = !gid ? 'topleft' : !alignment || alignment === 'unspecified' ? 'bottomleft' : alignment;
  const middleX = width * (anchor.includes('left') ? 0.5 : anchor.includes('right') ? -0.5 : 0);
  const middleY = height * (anchor.includes('top') ? 0.5 : anchor.includes('bottom') ? -0.5 : 0);
  const cos = Math.cos((rotation * Math.PI) / 180);
  const sin = Math.sin((rotation * Math.PI) / 180);
  const across = (Math.abs(width * cos) + Math.abs(height * sin)) / unitX;
  const down = (Math.abs(width * sin) + Math.abs(height * cos)) / unitY;
  const middle = {
    x: x + (middleX * cos - middleY * sin) / unitX,
    y: y + (middleX * sin + middleY * cos) / unitY,
  };
  if (map.orientation === 'staggered' || map.orientation === 'hexagonal')
    return { ...staggeredTileAt(map, { x: middle.x * unitX, y: middle.y * unitY }), width: 1, height: 1 };
  return { x: middle.x - across / 2, y: middle.y - down / 2, width: across, height: down };
}

export function placeObjects(
  builder: GridBuilder,
  origin: Point,
  map: TiledMap,
  layers: readonly Layer[],
  companions: Companions,
): void {
  const properties = [map, ...layers].flatMap((owner) => owner.properties.map(({ name }) => name));
  let shapes = 0;
  for (const layer of layers)
    for (const [object, info] of layer.objects.map((own) => companions.resolve(own))) {
      for (const { name } of object.properties) properties.push(name);
      if (object.polygon || object.polyline || object.text) {
        shapes++;
        continue;
      }
      const { names: tileNames = [], ...traits } = traitsOf(info);
      const id = object.gid && !object.template ? String(object.gid & ID_BITS) : '';
      const [key, ...names] = new Set(
        [
          object.type || object.class,
          ...tileNames,
          id,
          object.type || object.class ? '' : object.name,
          stemOf(object.template),
        ].filter(Boolean),
      );
      const box = boxOf(map, layer, object, info);
      builder.addObject(
        {
          key: key ?? (layer.name || 'object'),
          names,
          ...traits,
          likely: traits.likely ?? groundByWords(layer.path),
        },
        { ...box, x: box.x - origin.x, y: box.y - origin.y },
      );
    }
  if (shapes > 0) builder.notes.push(`Polygons, lines and texts were left out: ${shapes}.`);
  builder.notes.push(
    ...leftOut(
      'Custom properties were left out',
      properties.filter((name) => name !== 'genre' && name !== 'game'),
    ),
  );
}

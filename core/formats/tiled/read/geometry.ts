import { coveredCells, type Outline } from '../../../base/grid/cover.ts';
import { contains, indexOf, type Point, type Rect, type Size } from '../../../base/grid/grid.ts';
import type { TileInfo } from '../file/companions.ts';
import { isOrthogonal, isStaggered, type Layer } from '../file/layers.ts';
import type { TiledMap, TiledObject } from '../file/schema.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y } from '../file/tile-data.ts';
import { solidShapesOf } from './collision.ts';

const ELLIPSE_POINTS = 64;
/** A staggered map's tiles are found under a shape by sampling it this many times across each. */
const SAMPLES = 2;

/** The pixels that objects count for a tile. On an isometric map both axes go by the height. */
export function unitOf(map: TiledMap): Size {
  return { width: map.orientation === 'isometric' ? map.tileheight : map.tilewidth, height: map.tileheight };
}

function staggerOf(map: TiledMap) {
  const side = map.orientation === 'hexagonal' ? map.hexsidelength : 0;
  const byColumn = map.staggeraxis === 'x';
  const [depth, length] = byColumn ? [map.tilewidth, map.tileheight] : [map.tileheight, map.tilewidth];
  // Lines of tiles overlap, and every other one is shifted along by half a tile.
  const shiftOf = (line: number): number => ((line & 1) === (map.staggerindex === 'even' ? 0 : 1) ? 0.5 : 0);
  return { byColumn, depth, length, pitch: (depth + side) / 2, shiftOf };
}

/** The tile that a pixel lies in, on a staggered or hexagonal map: the one whose middle is nearest. */
function staggeredTileAt(map: TiledMap, pixel: Point): Point {
  const { byColumn, depth, length, pitch, shiftOf } = staggerOf(map);
  const [across, along] = byColumn ? [pixel.x, pixel.y] : [pixel.y, pixel.x];
  const first = Math.floor((across - depth / 2) / pitch);
  const [{ line, place }] = [first, first + 1]
    .map((one) => {
      const from = along / length - shiftOf(one);
      const away = Math.hypot((across - one * pitch) / depth - 0.5, from - Math.floor(from) - 0.5);
      return { line: one, place: Math.floor(from), away };
    })
    .sort((a, b) => a.away - b.away);
  return byColumn ? { x: line, y: place } : { x: place, y: line };
}

/** A tile's middle, in the pixels that objects are placed by. */
export function middleOf(map: TiledMap, { x, y }: Point): Point {
  if (!isStaggered(map)) return { x: (x + 0.5) * unitOf(map).width, y: (y + 0.5) * map.tileheight };
  const { byColumn, depth, length, pitch, shiftOf } = staggerOf(map);
  const [line, place] = byColumn ? [x, y] : [y, x];
  const across = line * pitch + depth / 2;
  const along = (place + 0.5 + shiftOf(line)) * length;
  return byColumn ? { x: across, y: along } : { x: along, y: across };
}

/** An object's box before it is turned, from its own position. A tile hangs from its bottom left unless its tileset says otherwise. */
export function localBoxOf(map: TiledMap, object: TiledObject, { tileset, art }: TileInfo): Rect {
  if (!object.gid) return { x: 0, y: 0, width: object.width ?? 0, height: object.height ?? 0 };
  const width = object.width || art?.width || map.tilewidth;
  const height = object.height || art?.height || map.tileheight;
  const alignment = tileset?.objectalignment;
  const anchor = !alignment || alignment === 'unspecified' ? 'bottomleft' : alignment;
  return {
    x: -width * (anchor.includes('left') ? 0 : anchor.includes('right') ? 1 : 0.5),
    y: -height * (anchor.includes('top') ? 0 : anchor.includes('bottom') ? 1 : 0.5),
    width,
    height,
  };
}

/** Turns a point about an object's position, and gives it in the coordinates that this position is in. */
export function placedBy(
  { x, y, rotation = 0 }: Pick<TiledObject, 'x' | 'y' | 'rotation'>,
  point: Point,
): Point {
  if (rotation === 0) return { x: x + point.x, y: y + point.y };
  // Rounding keeps a quarter turn exact.
  const [cos, sin] = [Math.cos, Math.sin].map(
    (part) => Math.round(part((rotation * Math.PI) / 180) * 1e12) / 1e12,
  );
  return { x: x + point.x * cos - point.y * sin, y: y + point.x * sin + point.y * cos };
}

function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** A capsule is a circle that is pulled apart. */
function roundPoints({ width, height }: Size, isCapsule: boolean): Point[] {
  const [radiusX, radiusY] = [width, height].map((side) => (isCapsule ? Math.min(width, height) : side) / 2);
  return Array.from({ length: ELLIPSE_POINTS }, (_, i) => {
    const cos = Math.cos((2 * Math.PI * (i + 0.5)) / ELLIPSE_POINTS);
    const sin = Math.sin((2 * Math.PI * (i + 0.5)) / ELLIPSE_POINTS);
    return {
      x: width / 2 + Math.sign(cos) * (width / 2 - radiusX) + cos * radiusX,
      y: height / 2 + Math.sign(sin) * (height / 2 - radiusY) + sin * radiusY,
    };
  });
}

function outlineOf(
  object: TiledObject,
  box: Rect = { x: 0, y: 0, width: object.width ?? 0, height: object.height ?? 0 },
): Outline {
  const { polygon, polyline, ellipse, capsule } = object;
  const points = polygon ?? polyline ?? (ellipse || capsule ? roundPoints(box, !ellipse) : cornersOf(box));
  return { points: points.map((point) => placedBy(object, point)), isClosed: !polyline };
}

const moved = (outline: Outline, move: (point: Point) => Point): Outline => ({
  ...outline,
  points: outline.points.map(move),
});

/** A tile's collision shapes, or else all of it, where it is drawn into `box` with the flips of `gid`. */
export function tileOutlines({ tile, art }: TileInfo, gid: number, box: Rect): Outline[] {
  const shapes = solidShapesOf(tile);
  if (shapes.length === 0) return [{ points: cornersOf(box), isClosed: true }];
  const { width, height } = art ?? box;
  return shapes.map((shape) =>
    moved(outlineOf(shape), (point) => {
      const shares = [point.x / width, point.y / height];
      const [across, down] = gid & FLIP_DIAGONAL ? shares.reverse() : shares;
      return {
        x: box.x + box.width * (gid & FLIP_X ? 1 - across : across),
        y: box.y + box.height * (gid & FLIP_Y ? 1 - down : down),
      };
    }),
  );
}

export function offsetOf(map: TiledMap, layer: Layer): Point {
  return isOrthogonal(map) ? { x: layer.offsetx, y: layer.offsety } : { x: 0, y: 0 };
}

/** The box round an object, in the map's tiles. */
export function boxOf(map: TiledMap, layer: Layer, object: TiledObject, info: TileInfo): Rect {
  const unit = unitOf(map);
  const offset = offsetOf(map, layer);
  // On an isometric map a tile object stands upright on the lower corner of its tile.
  if (object.gid && map.orientation === 'isometric')
    return { x: object.x / unit.width - 1, y: object.y / unit.height - 1, width: 1, height: 1 };
  const corners = cornersOf(localBoxOf(map, object, info)).map((corner) => placedBy(object, corner));
  const xs = corners.map((corner) => corner.x + offset.x);
  const ys = corners.map((corner) => corner.y + offset.y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  const width = Math.max(...xs) - x;
  const height = Math.max(...ys) - y;
  if (isStaggered(map))
    return { ...staggeredTileAt(map, { x: x + width / 2, y: y + height / 2 }), width: 1, height: 1 };
  return { x: x / unit.width, y: y / unit.height, width: width / unit.width, height: height / unit.height };
}

/** The cells of `area` under outlines that are given in the map's pixels. */
export function cellsUnder(map: TiledMap, area: Rect, outlines: readonly Outline[]): number[] {
  const unit = unitOf(map);
  const inTiles = (scale: number) => (outline: Outline) =>
    moved(outline, ({ x, y }) => ({
      x: scale * (x / unit.width - area.x),
      y: scale * (y / unit.height - area.y),
    }));
  if (!isStaggered(map)) return outlines.map(inTiles(1)).flatMap((outline) => coveredCells(outline, area));
  const fine = { width: SAMPLES * (area.width + 1), height: SAMPLES * (area.height + 1) };
  const cells = outlines
    .map(inTiles(SAMPLES))
    .flatMap((outline) => coveredCells(outline, fine))
    .flatMap((sample) => {
      const x = (((sample % fine.width) + 0.5) / SAMPLES + area.x) * unit.width;
      const y = ((Math.floor(sample / fine.width) + 0.5) / SAMPLES + area.y) * unit.height;
      const tile = staggeredTileAt(map, { x, y });
      const cell = { x: tile.x - area.x, y: tile.y - area.y };
      return contains(area, cell) ? [indexOf(area, cell)] : [];
    });
  return [...new Set(cells)];
}

/** The cells of `area` that an object covers. */
export function cellsOfObject(
  map: TiledMap,
  area: Rect,
  layer: Layer,
  object: TiledObject,
  info: TileInfo,
): number[] {
  const box = localBoxOf(map, object, info);
  if (object.gid && !isOrthogonal(map)) {
    const { x, y } = boxOf(map, layer, object, info);
    const cell = { x: Math.round(x) - area.x, y: Math.round(y) - area.y };
    return contains(area, cell) ? [indexOf(area, cell)] : [];
  }
  const offset = offsetOf(map, layer);
  const outlines = object.gid
    ? tileOutlines(info, object.gid, box).map((outline) => moved(outline, (point) => placedBy(object, point)))
    : [outlineOf(object, box)];
  return cellsUnder(
    map,
    area,
    outlines.map((outline) => moved(outline, ({ x, y }) => ({ x: x + offset.x, y: y + offset.y }))),
  );
}

/** Where a layer's tile is drawn, in pixels from the top left of its cell. A large one grows up and to the right. */
export function drawnBoxOf(map: TiledMap, { tileset, art }: TileInfo, gid: number): Rect {
  const size =
    !art || tileset?.tilerendersize === 'grid' ? { width: map.tilewidth, height: map.tileheight } : art;
  const [width, height] = gid & FLIP_DIAGONAL ? [size.height, size.width] : [size.width, size.height];
  const { x = 0, y = 0 } = tileset?.tileoffset ?? {};
  return { x, y: y + map.tileheight - height, width, height };
}

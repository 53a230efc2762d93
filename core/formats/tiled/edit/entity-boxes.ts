import {
  contains,
  indexOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
  type Size,
} from '../../../base/grid/grid.ts';
import type { EntityChanges } from '../../entities/diff.ts';
import { tilesAlong } from '../../entities/new-entity.ts';
import type { TileInfo } from '../file/companions.ts';
import type { TiledMap, TiledObject } from '../file/schema.ts';
import { tidy } from '../patch/patch.ts';
import { boxOf, localBoxOf } from '../read/geometry.ts';
import type { TiledGame } from './game.ts';
import type { Placement } from './placement.ts';

/** The position and size of an object like `object` that fills `pixels`. */
export function filling(map: TiledMap, pixels: Rect, object: TiledObject, info: TileInfo): Rect {
  if (object.gid && map.orientation === 'isometric') {
    const { width, height } = localBoxOf(map, object, info);
    return { x: pixels.x + pixels.width, y: pixels.y + pixels.height, width, height };
  }
  const local = localBoxOf(map, { ...object, width: pixels.width, height: pixels.height }, info);
  return { ...pixels, x: tidy(pixels.x - local.x), y: tidy(pixels.y - local.y) };
}

/** The box in which an entity of this size is read as being on `cell`. */
export function boxOn(cell: Point, size: Size, anchor: 'middle' | 'feet' | 'corner'): Rect {
  const start = (at: number, length: number, before: number): number =>
    at - before + (tilesAlong(length) - length) / 2;
  const [across, down] = [size.width, size.height].map((length) =>
    anchor === 'corner' ? 0 : tilesAlong(length) >> 1,
  );
  const y = anchor === 'feet' ? cell.y + 1 - size.height : start(cell.y, size.height, down);
  return { ...size, x: start(cell.x, size.width, across), y };
}

/** A point on the line between two rows is read by the walls round it, so it is moved off that line if they no longer agree. */
export function keepPointsInPlace(
  { level, reading }: TiledGame,
  placement: Placement,
  { changed }: EntityChanges,
  ground: Grid,
  origin: Point,
): void {
  const byId = new Map(level.objects.map((entry) => [entry.id, entry]));
  const steps = new Map(changed.map(({ old, step }) => [old, step]));
  const isWall = (x: number, y: number): boolean =>
    contains(ground, { x, y }) && ground.cells[indexOf(ground, { x, y })] === WALL;
  for (const shown of reading.entities) {
    const entry = byId.get(shown.entity.id);
    const box = entry && boxOf(level.map, entry.layer, entry.object, entry.info);
    const change = entry && placement.patch.layers.get(entry.layer)?.objects.get(entry.position);
    if (!entry || !box || box.height > 0 || !Number.isInteger(box.y) || change === null) continue;
    const step = steps.get(shown) ?? { x: 0, y: 0 };
    const x = shown.entity.cell.x + step.x + origin.x;
    const line = box.y - level.area.y + step.y + origin.y;
    const stood = shown.entity.cell.y < box.y - level.area.y;
    if (stood === (isWall(x, line) && line > 0 && !isWall(x, line - 1))) continue;
    const y = (change?.values?.y ?? entry.object.y) + ((stood ? -1 : 1) * level.map.tileheight) / 2;
    placement.change(entry, { values: { y: tidy(y) } });
  }
}

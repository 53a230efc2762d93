import type { Point, Size } from '../../../base/grid/grid.ts';
import type { EditedMap } from '../../shared/game-map.ts';
import type { LdtkLayer } from '../schema.ts';
import { numberIn } from './json.ts';
import type { OpenedLevel } from './opened-level.ts';

/** A size, and where the file's top left corner lies within it. */
export interface Frame extends Size {
  readonly origin: Point;
}

export function frameOf({ rows, origin = { x: 0, y: 0 } }: EditedMap): Frame {
  return { width: rows[0].length, height: rows.length, origin };
}

export function ownFrameOf({ __cWid: width, __cHei: height }: LdtkLayer): Frame {
  return { width, height, origin: { x: 0, y: 0 } };
}

export function isSameFrame(a: Frame, b: Frame): boolean {
  return (
    a.width === b.width && a.height === b.height && a.origin.x === b.origin.x && a.origin.y === b.origin.y
  );
}

/** Whether none of the file's level lies in the frame, as for a new level. */
export function isElsewhere({ origin }: Frame, { main }: OpenedLevel): boolean {
  return origin.x + main.__cWid <= 0 && origin.y + main.__cHei <= 0;
}

/** The level's frame in pixels. A level may end within its last tiles, and a resize keeps that. */
export function pixelFrameOf(frame: Frame, opened: OpenedLevel): Frame {
  const { main, json } = opened;
  const side = main.__gridSize;
  const short = (key: string, tiles: number): number =>
    isElsewhere(frame, opened) ? 0 : tiles * side - (numberIn(json, key) || tiles * side);
  return {
    width: frame.width * side - short('pxWid', main.__cWid),
    height: frame.height * side - short('pxHei', main.__cHei),
    origin: { x: frame.origin.x * side, y: frame.origin.y * side },
  };
}

/** The frame in a layer's own cells. */
export function layerFrameOf(frame: Frame, layer: LdtkLayer, opened: OpenedLevel): Frame {
  const { main } = opened;
  if (isSameFrame(frame, ownFrameOf(main))) return ownFrameOf(layer);
  if (layer.__gridSize === main.__gridSize && isSameFrame(ownFrameOf(layer), ownFrameOf(main))) return frame;
  const { width, height, origin } = pixelFrameOf(frame, opened);
  const side = layer.__gridSize;
  return {
    width: Math.ceil(width / side),
    height: Math.ceil(height / side),
    origin: { x: Math.round(origin.x / side), y: Math.round(origin.y / side) },
  };
}

/** The cell of the file's layer that lies at a place of the frame, or -1. */
export function sourceCell({ origin }: Frame, layer: LdtkLayer, x: number, y: number): number {
  const column = x - origin.x;
  const row = y - origin.y;
  return column >= 0 && row >= 0 && column < layer.__cWid && row < layer.__cHei
    ? row * layer.__cWid + column
    : -1;
}

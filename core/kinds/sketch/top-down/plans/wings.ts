import type { Rect } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { odd, type RoomBrief, type Site } from './site.ts';
import { within, type Style } from './style.ts';

export interface Plot extends Rect, RoomBrief {}

/** The first `length` columns, and what lies beyond the wall after them. */
export function splitAcross(box: Rect, length: number, wall: number): [Rect, Rect] {
  return [
    { ...box, width: length },
    { ...box, x: box.x + length + wall, width: box.width - length - wall },
  ];
}

export function splitDown(box: Rect, length: number, wall: number): [Rect, Rect] {
  return [
    { ...box, height: length },
    { ...box, y: box.y + length + wall, height: box.height - length - wall },
  ];
}

/** Cells of one length. The last takes what is left over. */
function rowOf(box: Rect, isDown: boolean, cell: number, wall: number): Plot[] {
  const length = isDown ? box.height : box.width;
  if (length < 2 * cell + wall) return [{ ...box, kind: 'room' }];
  const [first, rest] = (isDown ? splitDown : splitAcross)(box, cell, wall);
  return [{ ...first, kind: 'room' }, ...rowOf(rest, isDown, cell, wall)];
}

/** Parts a wing into rooms: in two, or into a passage with rooms or a row of cells along it. */
export function divideWing(box: Rect, site: Site, style: Style, random: Random, mayPass = true): Plot[] {
  const { grain, passage } = style;
  const { wall } = site;
  const isDown = box.height >= box.width;
  const [length, breadth] = isDown ? [box.height, box.width] : [box.width, box.height];
  const least = Math.max(2, style.narrowest, Math.round(0.55 * grain));
  if (breadth < 1) return [];
  if (breadth < least && length > 2 * breadth + 1) return [{ ...box, kind: 'passage' }];
  const isRoomSized = length * breadth < grain * grain * within(1.1, 2.6, random) && length <= 2.4 * breadth;
  if (isRoomSized || length < 2 * least + wall) return [{ ...box, kind: 'room' }];

  const [splitLength, splitBreadth] = isDown ? [splitDown, splitAcross] : [splitAcross, splitDown];
  const depth = breadth - passage - wall;
  if (mayPass && depth >= least && length >= 2 * grain && random.chance(0.55)) {
    const cell = odd(within(0.5, 0.8, random) * grain + 0.5);
    const hasCells = random.chance(0.5);
    const along = (strip: Rect): Plot[] =>
      hasCells && Math.min(strip.width, strip.height) <= 1.2 * grain
        ? rowOf(strip, isDown, Math.max(least, cell), wall)
        : divideWing(strip, site, style, random, false);
    const half = Math.floor((depth - wall) / 2);
    const before = half >= least && depth > 1.3 * grain ? half : random.pick([-wall, depth]);
    const [near, rest] = splitBreadth(box, before, wall);
    const [way, far] = splitBreadth(rest, passage, wall);
    return [{ ...way, kind: 'passage' }, ...along(near), ...along(far)];
  }
  const wanted = odd(within(0.28, 0.72, random) * length);
  const parts = splitLength(box, Math.max(least, Math.min(length - least - wall, wanted)), wall);
  return parts.flatMap((part) => divideWing(part, site, style, random, mayPass));
}

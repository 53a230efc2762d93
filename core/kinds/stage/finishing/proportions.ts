import { bestBy } from '../../../base/best.ts';
import type { Rect } from '../../../base/grid/grid.ts';
import { grown, overlaps } from '../../../base/grid/shapes.ts';
import { hallway, type Hallway, type Room } from '../adventure/elements.ts';
import { encloses } from '../element.ts';

/** The loose rooms and hallways, which change in place, among the boxes of all that must stay. */
export interface Floor {
  readonly rooms: Room[];
  hallways: Hallway[];
  readonly fixed: readonly Rect[];
  readonly bounds: Rect;
}

/** What a room that is too long for its breadth costs, beside one tile by which its doors miss its axis. */
const OBLONG_COST = 2;
const LONGEST_RATIO = 1.6;
/** No room grows past this ratio. */
const SLIMMEST = 2.2;

export const hallwayBox = (one: Hallway): Rect => hallway.box(one, { width: 0, height: 0 });

/** The box, made longer along the hallway and broader across it. */
export function extended(one: Hallway, along: readonly number[], aside: readonly number[] = [0, 0]): Rect {
  const { x, y, width, height } = hallwayBox(one);
  const [[left, right], [top, bottom]] = one.direction === 'horizontal' ? [along, aside] : [aside, along];
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
}

export const leadsTo = (one: Hallway, box: Rect): boolean => overlaps(extended(one, [1, 1]), box);

/** The hallway without whichever of its ends lies in the room. */
function cutBack(one: Hallway, room: Rect): Hallway {
  if (!overlaps(hallwayBox(one), room)) return one;
  const [key, side] =
    one.direction === 'horizontal' ? (['x', room.width] as const) : (['y', room.height] as const);
  const from = one[key] >= room[key] ? room[key] + side : one[key];
  const end = one[key] + one.length;
  return { ...one, [key]: from, length: (end <= room[key] + side ? room[key] : end) - from };
}

const ratioOf = ({ width, height }: Rect): number => Math.max(width / height, height / width);

function awkwardness(room: Rect, doors: readonly Hallway[]): number {
  const offAxis = doors.map(({ x, y, direction }) =>
    Math.abs(
      direction === 'horizontal' ? y - room.y - (room.height - 1) / 2 : x - room.x - (room.width - 1) / 2,
    ),
  );
  return (
    offAxis.reduce((sum, off) => sum + off, 0) + OBLONG_COST * Math.max(0, ratioOf(room) - LONGEST_RATIO)
  );
}

/**
 * Moves one wall of a room out into the rock: the one that best brings its doors onto its axes. Past `area` it does so
 * only to centre them. It leaves `gap` tiles to other rooms, and returns whether it moved any.
 */
export function growRoom(floor: Floor, position: number, area: number, gap: number): boolean {
  const { rooms, hallways, fixed, bounds } = floor;
  const room = rooms[position];
  const { x, y, width, height } = room;
  const doors = hallways.filter((one) => leadsTo(one, room));
  const options = [
    { strip: { x: x - 1, y, width: 1, height }, box: { ...room, x: x - 1, width: width + 1 } },
    { strip: { x: x + width, y, width: 1, height }, box: { ...room, width: width + 1 } },
    { strip: { x, y: y - 1, width, height: 1 }, box: { ...room, y: y - 1, height: height + 1 } },
    { strip: { x, y: y + height, width, height: 1 }, box: { ...room, height: height + 1 } },
  ].filter(
    ({ strip, box }) =>
      encloses(bounds, strip) &&
      ratioOf(box) <= Math.max(SLIMMEST, ratioOf(room)) &&
      (width * height < area || awkwardness(box, doors) < awkwardness(room, doors)) &&
      !rooms.some((other) => other !== room && overlaps(grown(strip, gap), other)) &&
      !fixed.some((other) => overlaps(grown(strip, 1), other)) &&
      hallways.every((one) =>
        doors.includes(one) ? cutBack(one, box).length > 0 : !overlaps(grown(strip, 1), hallwayBox(one)),
      ),
  );
  const best = bestBy(options, ({ box }) => -awkwardness(box, doors));
  if (!best) return false;
  rooms[position] = best.box;
  for (const door of doors) hallways[hallways.indexOf(door)] = cutBack(door, best.box);
  return true;
}

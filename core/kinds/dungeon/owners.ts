import { contains, indexOf, pointOf, type Point } from '../../base/grid/grid.ts';
import { tilesInRect } from '../../base/grid/shapes.ts';
import { overviewSize, segmentAt, segmentRect, type Dungeon } from './dungeon.ts';

/** A stored owner is one of the nine segments round and including the tile's own, numbered in reading order. */
const AROUND = { width: 3, height: 3 };
const OWN = 4;

/** A segment of the room that a tile belongs to. A whole room may reach a little way into the segments beside it. */
export function ownerAt(dungeon: Dungeon, tile: Point): number {
  const segment = segmentAt(dungeon, tile);
  const { width, height } = dungeon.segmentSize;
  const digit = dungeon.segments[segment]?.owners?.[(tile.y % height) * width + (tile.x % width)];
  if (digit === undefined) return segment;
  const size = overviewSize(dungeon);
  const here = pointOf(size, segment);
  const step = pointOf(AROUND, Number(digit));
  const owner = { x: here.x + step.x - 1, y: here.y + step.y - 1 };
  return contains(size, owner) && dungeon.segments[indexOf(size, owner)].room
    ? indexOf(size, owner)
    : segment;
}

/** What a segment stores of its tiles' owners, which are given as places in the overview. Nothing if they are all its own. */
export function storedOwners(
  dungeon: Dungeon,
  segment: number,
  ownerOf: (tile: number) => Point | undefined,
): string | undefined {
  const here = pointOf(overviewSize(dungeon), segment);
  const map = { width: dungeon.rows[0].length, height: dungeon.rows.length };
  const digits = tilesInRect(map, segmentRect(dungeon, segment)).map((tile) => {
    const owner = ownerOf(tile);
    const step = owner && { x: owner.x - here.x + 1, y: owner.y - here.y + 1 };
    return step && contains(AROUND, step) ? indexOf(AROUND, step) : OWN;
  });
  return digits.every((digit) => digit === OWN) ? undefined : digits.join('');
}

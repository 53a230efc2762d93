import { fromRows, indexOf, pointOf, WALL, type Grid } from '../../base/grid/grid.ts';
import { crop } from '../../base/grid/transform.ts';
import { deriveSeed } from '../../base/random.ts';
import { seamOpenings } from './carved/seams.ts';
import { styleAt } from './carved/styles.ts';
import { overviewSize, segmentRect, type Dungeon } from './dungeon.ts';
import type { SegmentRequest } from './grow-segment.ts';
import { slotsOf } from './overview/overview.ts';
import { SIDES, sideTiles, stepOf, type SegmentSide, type SegmentSlot } from './segment/frame.ts';

const SEGMENT_SEED = 3;
const OPPOSITE: Readonly<Record<SegmentSide, SegmentSide>> = { N: 'S', E: 'W', S: 'N', W: 'E' };

/** The tiles of one side that face open tiles of the neighbour there. */
function facing(neighbour: Grid, side: SegmentSide): number[] {
  const theirs = sideTiles(neighbour, OPPOSITE[side]);
  return sideTiles(neighbour, side).filter((_, along) => neighbour.cells[theirs[along]] !== WALL);
}

/** What to grow for those of these segments that are passable. Each meets the neighbours that stay as they are. */
export function segmentRequests(dungeon: Dungeon, indices: readonly number[]): Map<number, SegmentRequest> {
  const { seed, style, method, segments } = dungeon;
  const size = overviewSize(dungeon);
  const map = fromRows(dungeon.rows);
  const slots = slotsOf(dungeon);
  const growing = new Set(indices);
  const requestFor = (index: number, slot: SegmentSlot): SegmentRequest => {
    const at = pointOf(size, index);
    const openings = SIDES.filter((side) => slot.connections.includes(side)).flatMap((side) => {
      const beyond = index + indexOf(size, stepOf(side));
      const stays =
        !growing.has(beyond) && (segments[beyond].style !== 'pure' || segments[beyond].hold === 'painted');
      return stays
        ? facing(crop(map, segmentRect(dungeon, beyond), WALL), side)
        : seamOpenings(slot, side, at, style, seed);
    });
    return {
      ...slot,
      method,
      openings,
      style: slot.type.style ?? styleAt(style, seed, { x: at.x + 0.5, y: at.y + 0.5 }),
      seed: deriveSeed(seed, SEGMENT_SEED, at.x, at.y, segments[index].roll),
    };
  };
  return new Map(
    indices.flatMap((index) => {
      const slot = slots[index];
      return slot ? [[index, requestFor(index, slot)] as const] : [];
    }),
  );
}

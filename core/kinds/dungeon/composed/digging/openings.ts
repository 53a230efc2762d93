import { indexOf, type Point, type Rect } from '../../../../base/grid/grid.ts';
import { clipRect } from '../../../../base/grid/shapes.ts';
import { OTHER, SPAN, tileOn, type Coordinate } from '../plan/axis.ts';
import type { Excavation, Space, SpaceTest } from './excavation.ts';

/** What a way between two sets of spaces should be like. */
export interface WayRequest {
  readonly ends: readonly [SpaceTest, SpaceTest];
  /** Where to look. */
  readonly window: Rect;
  readonly width: number;
  readonly leastWidth: number;
  /** Where it should lie, and what each tile from there costs. */
  readonly near: Point;
  readonly pull: number;
  /** Whether a door is to hang in it, which needs rock right across it. */
  readonly hasDoor?: boolean;
  /** The most rock that it may cross. */
  readonly longest?: number;
  /** How far from `near` it must lie at least. */
  readonly apart?: number;
}

/** The rock on one line of the map between two spaces. */
interface Lane {
  readonly first: number;
  readonly last: number;
  readonly before: Space;
  readonly after: Space;
}

/** A straight cut through a wall. */
export interface Opening {
  readonly spaces: readonly [Space, Space];
  /** Its tiles, lane by lane. */
  readonly lanes: number[][];
}

/** What an opening pays for each tile of these, and what it gains by lying on the axis of a formal space. */
const COST = { length: 0.7, ragged: 0.35, narrowed: 1.6, widened: 1, inCorner: 1, onAxis: -3, onSlant: 2.5 };

function laneOn(
  map: Excavation,
  { ends, longest = Infinity }: WayRequest,
  window: Rect,
  crossing: Coordinate,
  line: number,
): Lane | undefined {
  const step = crossing === 'x' ? 1 : map.width;
  const origin = indexOf(map, tileOn(crossing, 0, line));
  let best: Lane | undefined;
  let before: Space | undefined;
  let first = 0;
  for (let at = window[crossing]; at < window[crossing] + window[SPAN[crossing]]; at++) {
    const after = map.spaceAt(origin + at * step);
    if (!after) continue;
    const from = before;
    const isBetween =
      from && from !== after && ((ends[0](from) && ends[1](after)) || (ends[1](from) && ends[0](after)));
    if (isBetween && at > first && at - first <= longest && (!best || at - first <= best.last - best.first)) {
      let isClear = true;
      for (let rock = first; rock < at && isClear; rock++)
        isClear = map.mayDig(origin + rock * step, (space) => space === from || space === after);
      if (isClear) best = { first, last: at - 1, before: from, after };
    }
    before = after;
    first = at + 1;
  }
  return best;
}

/** The best straight cut: through thin rock, square to both walls, clear of corners and on an axis if there is one. */
export function findOpening(map: Excavation, request: WayRequest): Opening | undefined {
  const { width, leastWidth, near, pull, hasDoor, apart = 0 } = request;
  const window = clipRect(request.window, map);
  if (!window) return undefined;
  let best: { cost: number; crossing: Coordinate; line: number; lanes: Lane[] } | undefined;
  for (const crossing of ['x', 'y'] as const) {
    const along = OTHER[crossing];
    const lanes = Array.from({ length: window[SPAN[along]] }, (_, k) =>
      laneOn(map, request, window, crossing, window[along] + k),
    );
    lanes.forEach((lane, start) => {
      if (!lane) return;
      const { before, after } = lane;
      const run: Lane[] = [];
      const common = { first: lane.first, last: lane.last };
      let length = 0;
      let ragged = 0;
      for (
        let next: Lane | undefined = lane;
        next?.before === before && next.after === after && run.length <= width;
        next = lanes[start + run.length]
      ) {
        const previous = run.at(-1) ?? next;
        if (next.first > previous.last + 1 || next.last < previous.first - 1) break;
        ragged += Math.abs(next.first - previous.first) + Math.abs(next.last - previous.last);
        length += next.last - next.first + 1;
        common.first = Math.max(common.first, next.first);
        common.last = Math.min(common.last, next.last);
        run.push(next);
        if (hasDoor && common.first > common.last) break;
        if (run.length < leastWidth) continue;
        const middle = tileOn(
          crossing,
          (common.first + common.last) / 2,
          window[along] + start + (run.length - 1) / 2,
        );
        const off = Math.hypot(middle.x - near.x, middle.y - near.y);
        if (off < apart) continue;
        const axes = [before, after].filter(
          ({ order, centre }) => order === 'formal' && centre[along] === middle[along],
        );
        const corners =
          before.use === 'passage' || after.use === 'passage'
            ? 0
            : Number(!lanes[start - 1]) + Number(!lanes[start + run.length]);
        const cost =
          (COST.length * length) / run.length +
          (COST.ragged * ragged * 3) / Math.max(3, run.length) +
          (run.length > width
            ? COST.widened
            : (COST.narrowed * 4 * (width - run.length)) / Math.max(3, width)) +
          COST.onSlant * Number(common.first > common.last) +
          COST.inCorner * corners +
          COST.onAxis * axes.length +
          pull * off;
        if (!best || cost < best.cost)
          best = { cost, crossing, line: window[along] + start, lanes: [...run] };
      }
    });
  }
  if (!best) return undefined;
  const { crossing, line, lanes } = best;
  return {
    spaces: [lanes[0].before, lanes[0].after],
    lanes: lanes.map(({ first, last }, k) =>
      Array.from({ length: last - first + 1 }, (_, at) =>
        indexOf(map, tileOn(crossing, first + at, line + k)),
      ),
    ),
  };
}

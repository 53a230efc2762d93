import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { indexOf, pointOf, type Point, type Rect } from '../../../base/grid/grid.ts';
import { rectContains } from '../../../base/grid/shapes.ts';
import { brushAt, doorwaysOf, moved, type Doorway } from './doorways.ts';
import { canDig, keepsClear, type DugRoom, type Excavation } from './excavation.ts';

export interface WayRequest {
  readonly from: DugRoom;
  readonly to: DugRoom;
  readonly width: number;
  /** The way stays within these. */
  readonly bounds: readonly Rect[];
}

export interface FoundWay {
  readonly cost: number;
  /** Its straight stretches out of the two rooms, each as slices across its width. */
  readonly slices: readonly Point[][];
  /** The middle line between those. */
  readonly line: readonly Point[];
}

const COST = { step: 2, diagonalStep: 3, halfTurn: 2, turn: 8 };
/** How far a way may run straight out of a room before it must be clear of its wall. */
const LONGEST_APPROACH = 5;
/** The straight steps, each followed by the diagonal one that comes next clockwise. */
const HEADINGS = CLOCKWISE_STEPS.flatMap((step, side) => [
  step,
  moved(step, CLOCKWISE_STEPS[(side + 1) % 4]),
]);

/** The slices of a straight way out of a doorway, or null if it would break into other floor or leave its bounds. */
function slicesFrom(
  map: Excavation,
  request: WayRequest,
  { at, side }: Doorway,
  length: number,
): Point[][] | null {
  const { from, to, width, bounds } = request;
  const step = CLOCKWISE_STEPS[side];
  const slices: Point[][] = [];
  for (let k = 1; k <= length; k++) {
    const middle = moved(at, step, k);
    const brush = brushAt(middle, width);
    const slice = Array.from({ length: width }, (_, line) =>
      step.x === 0 ? { x: brush.x + line, y: middle.y } : { x: middle.x, y: brush.y + line },
    );
    const fits = (tile: Point): boolean =>
      canDig(map, tile) &&
      bounds.some((rect) => rectContains(rect, tile)) &&
      keepsClear(map, { ...tile, width: 1, height: 1 }, from.number, to.number);
    if (!slice.every(fits)) return null;
    slices.push(slice);
  }
  return slices;
}

/** The rock between a curved wall and the first slice of the way. */
function threshold({ at, side, sill }: Doorway): Point[][] {
  const step = CLOCKWISE_STEPS[side];
  const gapOf = (tile: Point): number => (at.x - tile.x) * step.x + (at.y - tile.y) * step.y;
  return [
    sill.flatMap((tile) =>
      Array.from({ length: Math.max(0, gapOf(tile)) }, (_, k) => moved(tile, step, k + 1)),
    ),
  ];
}

function straightWay(
  map: Excavation,
  request: WayRequest,
  exits: readonly Doorway[],
  entries: readonly Doorway[],
): FoundWay | null {
  let best: FoundWay | null = null;
  for (const exit of exits)
    for (const entry of entries) {
      const step = CLOCKWISE_STEPS[exit.side];
      const gap = (entry.at.x - exit.at.x) * step.x + (entry.at.y - exit.at.y) * step.y;
      const isInLine = step.x === 0 ? entry.at.x === exit.at.x : entry.at.y === exit.at.y;
      const cost = exit.cost + entry.cost + COST.step * gap;
      if (entry.side !== (exit.side + 2) % 4 || !isInLine || gap < 1 || cost >= (best?.cost ?? Infinity))
        continue;
      const slices = slicesFrom(map, request, exit, gap - 1);
      if (slices) best = { cost, slices: [...threshold(exit), ...slices, ...threshold(entry)], line: [] };
    }
  return best;
}

/** Dijkstra's search over tiles and headings, through rock that keeps a wall between the way and all floor. */
function bentWay(
  map: Excavation,
  request: WayRequest,
  exits: readonly Doorway[],
  entries: readonly Doorway[],
  limit: number,
): FoundWay | null {
  const { width, bounds } = request;
  const known = new Map<number, boolean>();
  const isClear = (at: Point): boolean => {
    const isAllowed = (tile: Point): boolean =>
      canDig(map, tile) && bounds.some((rect) => rectContains(rect, tile));
    if (!isAllowed(at)) return false;
    let clear = known.get(indexOf(map, at));
    if (clear === undefined) {
      const brush = brushAt(at, width);
      const corners = [0, width - 1].flatMap((x) => [0, width - 1].map((y) => moved(brush, { x, y })));
      known.set(indexOf(map, at), (clear = corners.every(isAllowed) && keepsClear(map, brush)));
    }
    return clear;
  };
  const approaches = (doorways: readonly Doorway[]): Map<number, FoundWay & { heading: number }> =>
    new Map(
      doorways
        .toSorted((a, b) => b.cost - a.cost)
        .flatMap((doorway) => {
          const step = CLOCKWISE_STEPS[doorway.side];
          let length = 1;
          while (length <= LONGEST_APPROACH + map.leastThickness && !isClear(moved(doorway.at, step, length)))
            length++;
          const end = moved(doorway.at, step, length);
          const slices =
            isClear(end) &&
            slicesFrom(map, { ...request, from: roomOf(doorway), to: roomOf(doorway) }, doorway, length);
          if (!slices) return [];
          const approach = {
            cost: doorway.cost + COST.step * length,
            slices: [...threshold(doorway), ...slices],
            line: [],
            heading: 2 * doorway.side,
          };
          return [[indexOf(map, end), approach] as const];
        }),
    );
  const roomOf = (doorway: Doorway): DugRoom => (exits.includes(doorway) ? request.from : request.to);
  const turnCost = (from: number, to: number): number => {
    const eighths = Math.min((to - from + 8) % 8, (from - to + 8) % 8);
    return eighths === 0
      ? 0
      : eighths === 1
        ? COST.halfTurn
        : eighths === 2 && from % 2 === 0
          ? COST.turn
          : Infinity;
  };

  const starts = approaches(exits);
  const ends = approaches(entries);
  const cameFrom = new Map<number, number>();
  const byCost: [state: number, before: number][][] = [];
  for (const [tile, { cost, heading }] of starts) (byCost[cost] ??= []).push([8 * tile + heading, -1]);
  let best: { cost: number; state: number } | null = null;
  for (let cost = 0; cost < Math.min(byCost.length, best?.cost ?? limit) && ends.size > 0; cost++)
    for (const [state, before] of byCost[cost] ?? []) {
      if (cameFrom.has(state)) continue;
      cameFrom.set(state, before);
      const end = ends.get(state >> 3);
      const total: number = end ? cost + end.cost + turnCost(state % 8, (end.heading + 4) % 8) : Infinity;
      if (total < (best?.cost ?? limit)) best = { cost: total, state };
      const at = pointOf(map, state >> 3);
      // A way one tile wide cannot be walked on the slant.
      for (let heading = 0; heading < 8; heading += width > 1 ? 1 : 2) {
        const price = cost + turnCost(state % 8, heading) + (heading % 2 ? COST.diagonalStep : COST.step);
        const next = moved(at, HEADINGS[heading]);
        if (price < limit && isClear(next))
          (byCost[price] ??= []).push([8 * indexOf(map, next) + heading, state]);
      }
    }
  if (!best) return null;
  const tiles: number[] = [];
  for (let state = best.state; state >= 0; state = cameFrom.get(state) ?? -1) tiles.unshift(state >> 3);
  const slices = [...(starts.get(tiles[0])?.slices ?? []), ...(ends.get(best.state >> 3)?.slices ?? [])];
  return { cost: best.cost, slices, line: tiles.map((tile) => pointOf(map, tile)) };
}

/** The cheapest way of this width between two rooms. It touches no other floor, so it joins nothing else. */
export function findWay(map: Excavation, request: WayRequest): FoundWay | null {
  const exits = doorwaysOf(map, request.from, request.width);
  const entries = doorwaysOf(map, request.to, request.width);
  const straight = straightWay(map, request, exits, entries);
  return bentWay(map, request, exits, entries, straight?.cost ?? Infinity) ?? straight;
}

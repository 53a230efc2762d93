import { WALL, type Rect, type Size } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { drawPlan, isDelved, pickPlan } from './plans/plans.ts';
import { Site } from './plans/site.ts';
import { inventStyle, within } from './plans/style.ts';
import { findRoute, HEART_USES } from './puzzle/puzzle.ts';
import { LOCK_ORDERS, planQuest } from './puzzle/quest.ts';
import { stockRooms } from './rooms/stocking.ts';
import { QUIET_STEPS, stockOf, type TileStock, type TopDownRequest } from './stock.ts';

/** Sites are drawn until one has no flaw. A large map gets fewer attempts, and after half of them any plan will do. */
const ATTEMPTS = { most: 10, least: 3, tiles: 60_000 };

/** A map as its plan sees it, which may be turned so that any side is the front. */
interface Frame extends Size {
  /** By tile: its index on the map. */
  readonly onMap: Int32Array;
}

function frameOf({ width, height }: Size, random: Random): Frame {
  // A plan is mirrored across its width, which wastes a column if that is even.
  const isTurned = random.chance(width % 2 === height % 2 ? 0.5 : width % 2 ? 0.3 : 0.7);
  const isFlipped = random.chance(0.4);
  const size = isTurned ? { width: height, height: width } : { width, height };
  const onMap = new Int32Array(width * height).map((_, index) => {
    const x = index % size.width;
    const row = Math.floor(index / size.width);
    const y = isFlipped !== isTurned ? size.height - 1 - row : row;
    return isTurned ? x * width + y : y * width + x;
  });
  return { ...size, onMap };
}

/** The rectangle round the tiles that may be dug. */
function boundsOf({ width, height }: Size, locked: Uint8Array): Rect {
  let left = width;
  let top = height;
  let right = -1;
  let bottom = -1;
  locked.forEach((code, index) => {
    if (code === WALL) return;
    const x = index % width;
    const y = Math.floor(index / width);
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  });
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** In steps: what counts as a long walk on a map of this size. */
export function longWalkOn({ width, height }: Size): number {
  return 0.45 * (width + height);
}

/** The side of a usual room. It grows slowly with the map, and faster where there is too little to put in many rooms. */
function grainFor(side: number, stock: TileStock, random: Random): number {
  const things = stock.enemies.length + stock.prizes.length + stock.keys.length + stock.ends.length;
  const usual = Math.max(Math.sqrt(Math.min(side, 64)), (0.7 * side) / Math.sqrt(things + 4));
  return usual * (side < 18 ? within(0.9, 1.12, random) : within(0.9, 1.35, random));
}

/**
 * A dungeon of rooms: the order of its locks first, then a plan, the best route through it, and last its interiors,
 * treasure and enemies. Null if these counts and locked tiles leave no room for one.
 */
export function drawPlace(request: TopDownRequest, present: Uint8Array, random: Random): Uint8Array | null {
  const { genre, counts, frozen, start, rules, checkpoint = () => undefined } = request;
  const context = { random, checkpoint };
  const frame = frameOf(request, random);
  const { onMap } = frame;
  const locked = Uint8Array.from(onMap, (index) => (frozen[index] ? start[index] : 0));
  const bounds = boundsOf(frame, locked);
  if (Math.min(bounds.width, bounds.height) < 1) return null;
  const side = Math.sqrt(bounds.width * bounds.height);
  const narrowest = rules.width ?? 1;
  // The large choices come first, or choosing the best would always favour the same.
  const order = random.pick(LOCK_ORDERS);
  const plan = pickPlan(side, random);
  const heartUse = random.pick(HEART_USES);
  const attempts = Math.max(ATTEMPTS.least, Math.min(ATTEMPTS.most, ATTEMPTS.tiles / start.length));
  let best: { site: Site; flaws: number } | undefined;
  for (let attempt = 0; attempt < attempts && best?.flaws !== 0; attempt++) {
    const isLate = attempt >= attempts / 2;
    const stock = stockOf(genre, counts, present, random);
    const quest = stock && planQuest(stock, order, random);
    if (!stock || !quest) continue;
    const name = isLate ? pickPlan(side, random) : plan;
    const grain = Math.max(
      narrowest + 1,
      grainFor(side, stock, random) * (isLate && !best ? 0.75 : 1) * (isDelved(name) && side < 45 ? 0.8 : 1),
    );
    const style = inventStyle(grain, side, narrowest, random);

    const wall = isDelved(name) ? 1 : style.wall;
    const site = new Site(frame, locked, Math.max(rules.thickness ?? 1, wall));
    drawPlan(site, bounds, name, style, random);
    const oneWayFor = (stride: number): number | undefined => {
      const move = Math.sign(stride) * (onMap[Math.abs(stride)] - onMap[0]);
      return stock.oneWays.find(({ step }) => step.x + step.y * request.width === move)?.code;
    };
    const allowsSlits = narrowest * (rules.thickness ?? 1) === 1;
    const brief = {
      ...{ style, stock, quest, far: longWalkOn(request) },
      heartUse: isLate ? random.pick(HEART_USES) : heartUse,
      oneWayFor: allowsSlits ? oneWayFor : () => undefined,
    };
    const found = findRoute(site, brief, context);
    if (!found || (best && found.flaws >= best.flaws)) continue;
    const quiet = rules.safeStart ?? QUIET_STEPS;
    if (stockRooms(site, { ...brief, ...found, quiet, allowsSlits }, context))
      best = { site, flaws: found.flaws };
  }
  if (!best) return null;
  const cells = new Uint8Array(start.length);
  best.site.cells.forEach((code, index) => (cells[onMap[index]] = code));
  return cells;
}

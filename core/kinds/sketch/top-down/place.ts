import type { Size } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { frameOf, type Frame } from './frame.ts';
import { drawPlan, isDelved, pickPlan, type PlanName } from './plans/plans.ts';
import { Site } from './plans/site.ts';
import { inventStyle, within } from './plans/style.ts';
import { HEART_USES, type PuzzleBrief } from './puzzle/brief.ts';
import { findRoute } from './puzzle/puzzle.ts';
import { LOCK_ORDERS, planQuest, type LockOrder } from './puzzle/quest.ts';
import type { Stocking } from './rooms/shares.ts';
import { stockRooms } from './rooms/stocking.ts';
import { QUIET_STEPS, stockOf, WIDE_DOOR, type TopDownRequest } from './stock.ts';

/** Plans are drawn until one has a route without a flaw. A large map gets fewer attempts, and for the last few any kind will do. */
const ATTEMPTS = { most: 10, onSmallMaps: 24, tiles: 70_000, asIntended: 0.7 };
/** Flaws up to this are no reason to give up the kind of plan. */
const BEARABLE_FLAWS = { small: 0.29, large: 0.41 };
const LEAST_BROAD_SIDE = 38;
const SHORT_CUT_CHANCE = 0.9;
/** With this share of floor a map gets all that its counts allow. */
const FULL_FLOOR = 0.72;

/** In steps: what counts as a long walk on a map of this size. */
export function longWalkOn({ width, height }: Size): number {
  return Math.min(0.45 * (width + height), 14 + 0.22 * (width + height));
}

/** The side of a usual room. It grows slowly with the map, and faster where there is too little to put in many rooms. */
function grainFor(side: number, { counts }: TopDownRequest, plan: PlanName, random: Random): number {
  const things = counts.reduce((sum, { least, most }) => sum + (least + most) / 2, 0);
  const usual = Math.max(Math.sqrt(Math.min(side, 64)), (0.7 * side) / Math.sqrt(things + 4));
  const fit = isDelved(plan) ? (side < 45 ? 0.8 : 1) : side > 40 ? 1.15 : 1;
  return usual * fit * within(0.9, side < 18 ? 1.12 : 1.3, random);
}

/** What one map's author settles before drawing anything. */
interface Intent {
  readonly plan: PlanName;
  readonly order: LockOrder;
  readonly heartUse: PuzzleBrief['heartUse'];
  readonly wantsShortCut: boolean;
  readonly hasVaults: boolean;
  /** What the usual size of a room is multiplied by. */
  readonly scale: number;
}

interface Draft {
  readonly site: Site;
  readonly stocking: Stocking;
  readonly flaws: number;
}

/** A plan, and the best route through it. */
function draft(request: TopDownRequest, frame: Frame, intent: Intent, context: SearchContext): Draft | null {
  const { genre, counts, rules, wallShare } = request;
  const { random } = context;
  const { onMap, bounds, side } = frame;
  const narrowest = rules.width ?? 1;
  const grain = Math.max(narrowest + 1, intent.scale * grainFor(side, request, intent.plan, random));
  const style = inventStyle({ grain, side, narrowest, wallShare }, random);
  const site = new Site(
    frame,
    frame.locked,
    Math.max(rules.thickness ?? 1, isDelved(intent.plan) ? 1 : style.wall),
  );
  drawPlan(site, bounds, intent.plan, style, context);

  const floor = site.rooms.reduce((sum, { tiles }) => sum + tiles.length, 0) / side ** 2;
  const fullness = Math.min(1, floor / FULL_FLOOR) * within(0.7, 1, random);
  const stock = stockOf(genre, counts, frame.locked, random, fullness);
  const quest = stock && planQuest(stock, intent.order, random);
  if (!stock || !quest) return null;
  // On a map with broad ways, spare door tiles first make the doors of the quest as wide as those.
  const wideDoors = quest.zones.flatMap(({ door }) => {
    const spare = stock.spareDoors.filter(({ code }) => code === door?.code).slice(0, WIDE_DOOR - 1);
    if (side < LEAST_BROAD_SIDE || spare.length < WIDE_DOOR - 1) return [];
    for (const one of spare) stock.spareDoors.splice(stock.spareDoors.indexOf(one), 1);
    return spare[0].code;
  });
  if (!intent.hasVaults) stock.spareDoors.length = 0;
  const allowsSlits = narrowest * (rules.thickness ?? 1) === 1;
  const oneWayFor = (stride: number): number | undefined => {
    const move = Math.sign(stride) * (onMap[Math.abs(stride)] - onMap[0]);
    return stock.oneWays.find(({ step }) => allowsSlits && step.x + step.y * request.width === move)?.code;
  };
  const far = longWalkOn(request);
  const wantsShortCut = intent.wantsShortCut && allowsSlits && stock.oneWays.length * stock.doors.length > 0;
  // Galleries are drawn as a way up to their heart.
  const heartUse = intent.plan === 'galleries' && intent.heartUse !== 'hub' ? 'goal' : intent.heartUse;
  const brief = { bounds, style, stock, quest, far, heartUse, wantsShortCut, oneWayFor };
  const found = findRoute(site, brief, context);
  const quiet = rules.safeStart ?? QUIET_STEPS;
  return (
    found && { site, stocking: { ...brief, ...found, quiet, allowsSlits, wideDoors }, flaws: found.flaws }
  );
}

/**
 * A dungeon of rooms: a plan, the order of its locks, the best route for them through the plan, and last its interiors,
 * treasure and enemies. Null if these counts and locked tiles leave no room for one.
 */
export function drawPlace(request: TopDownRequest, random: Random): Uint8Array | null {
  const { start, wallShare, checkpoint = () => undefined } = request;
  const context = { random, checkpoint };
  const frame = frameOf(request, random);
  if (frame.side === 0) return null;
  const intend = (): Intent => ({
    plan: pickPlan(frame.side, random, wallShare),
    order: random.pick(LOCK_ORDERS),
    heartUse: random.pick(HEART_USES),
    wantsShortCut: wallShare === undefined && random.chance(SHORT_CUT_CHANCE),
    hasVaults: random.chance(Math.min(1, frame.side / 36)),
    scale: 1,
  });
  // The large choices come first, or choosing the best would always favour the same.
  const first = intend();
  const attempts =
    Math.min(frame.side < 33 ? ATTEMPTS.onSmallMaps : ATTEMPTS.most, ATTEMPTS.tiles / start.length) /
    (wallShare === undefined ? 1 : 3);
  const drafts: Draft[] = [];
  for (let attempt = 0; attempt < Math.max(attempts, drafts.length > 0 ? 0 : ATTEMPTS.most); attempt++) {
    const isLate = attempt >= ATTEMPTS.asIntended * attempts;
    // Only a small plan can count on a place for a short cut.
    const bearable = frame.side < LEAST_BROAD_SIDE ? BEARABLE_FLAWS.small : BEARABLE_FLAWS.large;
    if (isLate && drafts.some(({ flaws }) => flaws <= bearable)) break;
    const late = {
      ...intend(),
      plan: attempt % 2 === 0 ? first.plan : intend().plan,
      wantsShortCut: first.wantsShortCut,
      scale: drafts.length > 0 ? 0.9 : 0.75,
    };
    const made = draft(
      request,
      frame,
      isLate
        ? late
        : {
            ...first,
            order: attempt < attempts / 4 ? first.order : late.order,
            scale: 1 - (0.2 * attempt) / attempts,
          },
      context,
    );
    if (made) drafts.push(made);
    if (made?.flaws === 0) break;
  }
  const best = drafts
    .sort((a, b) => a.flaws - b.flaws)
    .find(({ site, stocking }) => stockRooms(site, stocking, context));
  if (!best) return null;
  const cells = new Uint8Array(start.length);
  best.site.cells.forEach((code, index) => (cells[frame.onMap[index]] = code));
  return cells;
}

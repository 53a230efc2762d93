import type { Rect } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { DEFAULT_PROFILE } from '../../../model/movement-profile.ts';
import { restingRow } from '../../../play/side/terrain.ts';
import { clamp, type Element } from '../element.ts';
import type { BuiltStage, StageCandidate, StagePlan } from '../game.ts';
import { stageMapOf } from './tiles.ts';

/** In columns. */
const CLEAR_OF_ENDS = 5;
const LONGEST_LULL = 9;
/** These lie over or under other elements without getting in their way. */
const UNOBTRUSIVE = new Set(['coin', 'ground', 'ladder']);
const LONE_LADDER = 1;

/** From the tile of take-off to that of landing. */
const jumpWidthOf = ({ movement = DEFAULT_PROFILE }: StagePlan): number => movement.distance + 1;
const endOf = ({ x, width }: Rect): number => x + width;
const gapBetween = (a: Rect, b: Rect): number => Math.max(b.x - endOf(a), a.x - endOf(b));

/** How badly two elements sit together. `a` begins no further right than `b`. */
function clash(a: Element, b: Element, boxA: Rect, boxB: Rect): number {
  const gap = gapBetween(boxA, boxB);
  const has = (type: string): boolean => a.type === type || b.type === type;
  if (UNOBTRUSIVE.has(a.type) || UNOBTRUSIVE.has(b.type)) return a.type === b.type && gap < 0 ? 0.5 : 0;
  if (has('enemy')) return has('block') ? 0 : gap < 1 ? 1 : gap < 2 && a.type !== b.type ? 0.2 : 0;
  if (has('platform') && has('hole')) return 0;
  if (a.type === 'block' && b.type === 'block') return gap < 3 && Math.abs(boxA.y - boxB.y) < 4 ? 1 : 0;
  // Stairs may lead up to a hole, and down from one or from other stairs.
  const climbs = a.direction === 'up';
  const descends = b.direction === 'down';
  if (gap === 0 && (climbs || descends) && has('hole')) return -0.2;
  if (climbs && descends && a.height === b.height && gap >= 0 && gap <= 3) return -0.3;
  return gap < 2 ? 1 : gap < 3 && !has('hole') && !has('platform') ? 0.3 : 0;
}

export function untidiness(plan: StagePlan, { tiles, boxes, start, goal }: BuiltStage): number {
  const { elements, movement = DEFAULT_PROFILE } = plan;
  const lowBlocks = movement.height;
  const isFloor = (x: number, y: number): boolean => restingRow(stageMapOf({ tiles }), x, y - 1) === y - 1;
  const order = elements.map((_, k) => k).sort((a, b) => boxes[a].x - boxes[b].x);
  const has = (type: string, matches: (box: Rect, other: Element) => boolean): boolean =>
    elements.some((other, k) => other.type === type && matches(boxes[k], other));
  let sum = 0;
  let covered = Math.min(start.x, goal.x);
  for (const [position, k] of order.entries()) {
    const element = elements[k];
    const box = boxes[k];
    sum += 0.06 * Math.max(0, box.x - covered - LONGEST_LULL);
    covered = Math.max(covered, endOf(box));
    for (let j = position + 1; j < order.length && boxes[order[j]].x < endOf(box) + 4; j++)
      sum += clash(element, elements[order[j]], box, boxes[order[j]]);
    if (Math.max(box.x - start.x, start.x - endOf(box)) < CLEAR_OF_ENDS) sum += 1.5;
    if (Math.max(box.x - goal.x, goal.x - endOf(box)) < CLEAR_OF_ENDS - 2) sum += 1.5;

    if (element.type === 'platform') {
      if (
        !has('hole', (hole) => hole.x < box.x && endOf(hole) > endOf(box) && hole.width > jumpWidthOf(plan))
      )
        sum += 3;
    } else if (element.type === 'ladder') {
      if (!isFloor(box.x - 1, box.y) && !isFloor(box.x + 1, box.y)) sum += LONE_LADDER;
    } else if (element.type === 'block' && element.height !== lowBlocks) {
      const isStep = (low: Rect, other: Element): boolean =>
        other.height === lowBlocks && gapBetween(low, box) < 2 && low.width > 2;
      if (element.height !== 2 * lowBlocks || !has('block', isStep)) sum += 0.6;
    } else if (element.direction === 'down') {
      if (
        !has(
          'staircase',
          (up, other) =>
            other.direction === 'up' &&
            other.height === element.height &&
            up.x < box.x &&
            gapBetween(up, box) <= 4,
        )
      )
        sum += 0.4;
    }
  }
  return sum + 0.06 * Math.max(0, Math.max(start.x, goal.x) - covered - LONGEST_LULL);
}

function pickLoose({ loose }: StageCandidate, type: string, random: Random): number | undefined {
  return random.pick(loose.flatMap((element, k) => (element.type === type ? [k] : [])));
}

/** Opens a hole round a platform and those near it, a jump wide at each end, and clears it of the rest. */
function wrap(candidate: StageCandidate, random: Random): boolean {
  const platforms = [...candidate.plan.elements, ...candidate.loose].filter(
    ({ type }) => type === 'platform',
  );
  const hole = pickLoose(candidate, 'hole', random);
  if (hole === undefined || platforms.length === 0) return false;
  const chosen = random.pick(platforms);
  let from = chosen.x;
  let to = chosen.x + Number(chosen.width);
  for (const { x } of platforms.sort((a, b) => b.x - a.x))
    if (x < from && from - x <= 2 * jumpWidthOf(candidate.plan)) from = x;
  for (const { x, width } of platforms.reverse())
    if (x - to < jumpWidthOf(candidate.plan)) to = Math.max(to, x + Number(width));
  const x = Math.max(0, from - random.between(2, 4));
  const width = clamp(to + random.between(2, 4) - x, [1, 200]);
  const inTheWay = candidate.loose.flatMap((element, k) =>
    element.type !== 'platform' &&
    element.x < x + width &&
    element.x + Number(element.width ?? element.height) >= x
      ? [k]
      : [],
  );
  const { area } = candidate;
  const under = inTheWay.find((k) => candidate.loose[k].type === 'hole') ?? hole;
  for (const k of inTheWay)
    candidate.loose[k] = { ...candidate.loose[k], x: area.x + random.below(area.width) };
  candidate.loose[under] = { type: 'hole', x, width };
  return true;
}

/** Puts one flight of stairs opposite another. */
function pairStairs(candidate: StageCandidate, random: Random): boolean {
  const first = pickLoose(candidate, 'staircase', random);
  const second = pickLoose(candidate, 'staircase', random);
  if (first === undefined || second === undefined || first === second) return false;
  const up = (candidate.loose[first] = { ...candidate.loose[first], direction: 'up' }) as Element;
  candidate.loose[second] = {
    ...up,
    direction: 'down',
    x: up.x + Number(up.height) + random.pick([0, 2, 3]),
  };
  return true;
}

export function vary(candidate: StageCandidate, random: Random): boolean {
  const roll = random.next();
  return roll < 0.08 ? wrap(candidate, random) : roll < 0.1 && pairStairs(candidate, random);
}

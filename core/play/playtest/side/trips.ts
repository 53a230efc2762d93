import type { Point } from '../../../base/grid/grid.ts';
import { insertByCost } from '../../../base/search/dearest-first.ts';
import { exitsOf } from '../../side/graph.ts';
import { pathOf } from '../../side/leaps.ts';
import type { Ledge, Link } from '../../side/ledges.ts';
import { fallsOn } from '../../side/links.ts';
import { HALF_WIDTH, UNIT } from '../../side/physics.ts';
import { approachFrom, type Approach, type Route } from '../../side/reach.ts';

/** Where a player stands. */
export interface Stand {
  readonly ledge: Ledge;
  readonly x: number;
}

/** The last part of a trip, and the ledge on which it leaves the player. */
export interface Finish extends Approach {
  readonly rest?: Ledge;
}

export interface TripQuest<End extends Finish> {
  finishesFrom(ledge: Ledge): readonly End[];
  /** In tiles of walking. */
  costOf(leap: Link | End): number;
}

interface Step<End> extends Stand {
  readonly cost: number;
  readonly before?: Step<End>;
  readonly link?: Link;
  readonly end?: End;
}

/** The cheapest route from a stand to any finish. The ledges must have been explored. */
export function cheapestTrip<End extends Finish>(
  from: Stand,
  quest: TripQuest<End>,
): (Route & { end: End }) | undefined {
  // Dearest first.
  const open: Step<End>[] = [{ ...from, cost: 0 }];
  const offer = (step: Step<End>): void => insertByCost(open, step);
  const settled = new Map<Ledge, Step<End>[]>();
  const isBeaten = (ledge: Ledge, x: number, cost: number): boolean =>
    settled.get(ledge)?.some((other) => other.cost + Math.abs(other.x - x) <= cost) ?? false;

  for (let step = open.pop(); step; step = open.pop()) {
    const { ledge, x, cost, end } = step;
    if (end) {
      const links: Link[] = [];
      for (let at = step.before; at?.link; at = at.before) links.push(at.link);
      return { start: { x: from.x, y: from.ledge.y }, links: links.reverse(), end };
    }
    if (isBeaten(ledge, x, cost)) continue;
    settled.set(ledge, [...(settled.get(ledge) ?? []), step]);
    const costBy = (leap: Link | End): number => cost + Math.abs(leap.from - x) + quest.costOf(leap);
    for (const finish of quest.finishesFrom(ledge))
      offer({ ledge, x, cost: costBy(finish), before: step, end: finish });
    for (const link of exitsOf(ledge)) {
      const onward = { ledge: link.target, x: link.to, cost: costBy(link), before: step, link };
      if (!isBeaten(onward.ledge, onward.x, onward.cost)) offer(onward);
    }
  }
  return undefined;
}

/** Those of the ledges from which one of `ends` can be reached. */
export function leadingTo(ledges: readonly Ledge[], ends: readonly Ledge[]): Set<Ledge> {
  const sources = new Map(ledges.map((ledge) => [ledge, [] as Ledge[]]));
  for (const ledge of ledges) for (const { target } of exitsOf(ledge)) sources.get(target)?.push(ledge);
  const found = new Set(ends);
  for (const ledge of found) for (const source of sources.get(ledge) ?? []) found.add(source);
  return found;
}

/** The ledge below the end of a leap into the air, if it is safe to fall there. */
function restAfter({ ledge, from, to, leap }: Approach): Ledge | undefined {
  if (!leap) return ledge;
  const { width } = ledge.owner.map.tiles;
  const last = pathOf(leap, { x: from, y: ledge.y }, to - from).at(-1);
  let at = Math.floor(last?.y ?? ledge.y) * width + to;
  while (fallsOn(ledge, at)) at += width;
  const rest = ledge.owner.at({ x: to, y: Math.floor(at / width) });
  return rest?.footing === 'ground' || rest?.footing === 'water' ? rest : undefined;
}

/** In tiles: how much earlier or farther than it must a leap is made, to pass through something. */
const LEEWAY = 3;

/** A leap to another ledge that passes through a tile, as for a coin above a gap. */
function leapThrough(ledge: Ledge, { x, y }: Point): Finish | undefined {
  const { owner } = ledge;
  const touches = (point: Point): boolean =>
    Math.abs(point.x - x - 0.5) < 0.5 + HALF_WIDTH / UNIT &&
    point.y + 0.5 > y &&
    point.y + 0.6 - owner.map.profile.bodyHeight < y + 1;
  for (const link of exitsOf(ledge)) {
    const { target } = link;
    const side = Math.sign(link.to - link.from);
    if (target.guard !== undefined || target.owner !== owner || (x - link.from) * (x - link.to) >= 0)
      continue;
    for (let back = 0; back <= LEEWAY; back++)
      for (let on = 0; on <= LEEWAY; on++) {
        const from = link.from - side * back;
        const to = link.to + side * on;
        if (from < ledge.from || from > ledge.to || to < target.from || to > target.to) continue;
        const leap = owner.leap(ledge, from, owner.landingAt(target, to), to - from, target.y - ledge.y);
        if (leap && pathOf(leap, { x: from, y: ledge.y }, to - from).some(touches))
          return { ledge, from, to, leap, rest: target };
      }
  }
  return undefined;
}

/** A way from a ledge to touch a tile, and come to rest on a ledge that `isSafe`. */
export function fetchFrom(ledge: Ledge, tile: Point, isSafe: (ledge: Ledge) => boolean): Finish | undefined {
  const reach = ledge.owner.reachFrom(ledge).width;
  if (ledge.footing === 'spring' && tile.y === ledge.y) return undefined;
  if (tile.x < ledge.from - reach || tile.x > ledge.to + reach) return undefined;
  const approach = approachFrom(ledge, tile);
  const rest = approach && restAfter(approach);
  const finish = approach && rest && isSafe(rest) ? { ...approach, rest } : leapThrough(ledge, tile);
  return finish?.rest && isSafe(finish.rest) ? finish : undefined;
}

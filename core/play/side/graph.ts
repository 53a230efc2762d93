import { pointOf, type Point } from '../../base/grid/grid.ts';
import { Ledges, type Ledge, type Link } from './ledges.ts';
import { fallsOn, leapInto, linkBetween } from './links.ts';
import { heldAtStart, type Held } from './physics.ts';
import { giftOf, restingRow, type SideMap } from './terrain.ts';

/** In tiles of walking. A player takes the low road unless a leap saves more than this. */
const LEAP_EFFORT = 3;

export interface Arrival {
  readonly effort: number;
  readonly x: number;
  readonly by: Link | null;
}

export type Arrivals = ReadonlyMap<Ledge, Arrival>;

/** Every ledge of a map, once for each set of keys and abilities that a player can come to hold, and the ways between them. */
export class LedgeGraph {
  readonly map: SideMap;
  /** The ledges of a player who has found nothing yet. */
  readonly first: Ledges;
  readonly #ignored: Held;
  readonly #byHeld = new Map<Held, Ledges>();

  /** Pickups that give `ignored` are left lying. */
  constructor(map: SideMap, { held = heldAtStart(map.profile), ignored = 0 } = {}) {
    this.map = map;
    this.#ignored = ignored;
    this.first = this.#ledgesFor(held);
  }

  /** Where a player who is put at this tile comes to rest, if that is safe. */
  footingAt(point: Point): { ledge: Ledge; x: number } | undefined {
    const ledge =
      this.first.at(point) ?? this.first.at({ ...point, y: restingRow(this.map, point.x, point.y) ?? -1 });
    return ledge && ledge.guard === undefined ? { ledge, x: point.x } : undefined;
  }

  exitsOf(source: Ledge): readonly Link[] {
    if (source.exits) return source.exits;
    const { all, pickups } = source.owner;
    const reach = source.owner.reachFrom(source);
    const exits: Link[] = [];
    for (let k = 0; k < all.length && all[k].from <= source.to + reach.width; k++) {
      const target = all[k];
      const link =
        target !== source && target.to + reach.width >= source.from && linkBetween(source, target, reach);
      if (link) exits.push(link);
    }
    for (const at of pickups) {
      const link = this.#fetch(source, at);
      if (link) exits.push(link);
    }
    return (source.exits = exits);
  }

  /** The easiest way to every ledge that can be reached. */
  explore(first: Ledge, x: number): Arrivals {
    const arrivals = new Map<Ledge, Arrival>();
    const open = new Map<Ledge, Arrival>([[first, { effort: 0, x, by: null }]]);
    while (open.size > 0) {
      let [[ledge, arrival]] = open;
      for (const [other, way] of open) {
        if (way.effort >= arrival.effort) continue;
        ledge = other;
        arrival = way;
      }
      open.delete(ledge);
      arrivals.set(ledge, arrival);
      for (const link of this.exitsOf(ledge)) {
        if (arrivals.has(link.target)) continue;
        const across = Math.abs(link.from - arrival.x) + Math.abs(link.to - link.from);
        const effort = arrival.effort + across + LEAP_EFFORT + Math.abs(ledge.y - link.target.y);
        if (effort < (open.get(link.target)?.effort ?? Infinity))
          open.set(link.target, { effort, x: link.to, by: link });
      }
    }
    return arrivals;
  }

  #ledgesFor(held: Held): Ledges {
    const ledges = this.#byHeld.get(held) ?? new Ledges(this.map, held);
    this.#byHeld.set(held, ledges);
    return ledges;
  }

  /** The way to a pickup: along the ledge, or by a leap into it and a straight fall. */
  #fetch(source: Ledge, at: number): Link | undefined {
    const { tiles } = this.map;
    const { owner } = source;
    const gains = giftOf(this.map, tiles.cells[at]) & ~this.#ignored & ~owner.held;
    if (gains === 0) return undefined;
    const point = pointOf(tiles, at);
    const isUnderfoot = point.y === source.y && point.x >= source.from && point.x <= source.to;
    const way = isUnderfoot ? { from: point.x } : owner.isPlainAbove(at) && leapInto(source, point);
    if (!way) return undefined;
    let rest = at;
    while (!isUnderfoot && fallsOn(source, rest)) rest += tiles.width;
    const target = this.#ledgesFor(owner.held | gains).at(pointOf(tiles, rest));
    const isCaught = target && (isUnderfoot || (target.footing !== 'wall' && target.footing !== 'ladder'));
    return isCaught ? { source, target, to: point.x, ...way } : undefined;
  }
}

export function linksTo(arrivals: Arrivals, last: Ledge): Link[] {
  const links: Link[] = [];
  for (let link = arrivals.get(last)?.by; link; link = arrivals.get(link.source)?.by) links.push(link);
  return links.reverse();
}

/** The ledges that a player can get to, but from which none of `ends` can be reached. Each is the first of its kind on the way. */
export function trapsOf(arrivals: Arrivals, ends: readonly Ledge[]): Ledge[] {
  const entries = new Map<Ledge, Ledge[]>();
  for (const source of arrivals.keys())
    for (const { target } of source.exits ?? []) {
      const sources = entries.get(target);
      if (sources) sources.push(source);
      else entries.set(target, [source]);
    }
  const safe = new Set(ends);
  for (const ledge of safe) for (const source of entries.get(ledge) ?? []) safe.add(source);
  const traps: Ledge[] = [];
  for (const [ledge, { by }] of arrivals)
    if (!safe.has(ledge) && by && safe.has(by.source)) traps.push(ledge);
  return traps;
}

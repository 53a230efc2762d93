import { pointOf, type Point } from '../../base/grid/grid.ts';
import { Ledges, type Ledge, type Link, type Neighbour } from './ledges.ts';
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

function linkTo(source: Ledge, neighbour: Neighbour): Link | null {
  if (neighbour.link === undefined)
    neighbour.link = linkBetween(source, neighbour.target, source.owner.reachFrom(source)) ?? null;
  return neighbour.link;
}

/** Every way out of a ledge that a search has come to. */
export function exitsOf(ledge: Ledge): Link[] {
  return (ledge.neighbours ?? []).flatMap((neighbour) => linkTo(ledge, neighbour) ?? []);
}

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

  #neighboursOf(source: Ledge): readonly Neighbour[] {
    if (source.neighbours) return source.neighbours;
    const { all, pickups } = source.owner;
    const { width, height } = source.owner.reachFrom(source);
    const neighbours: Neighbour[] = [];
    for (let k = 0; k < all.length && all[k].from <= source.to + width; k++) {
      const target = all[k];
      const isNear = target.to + width >= source.from && target.y + height >= source.y;
      if (isNear && target !== source) neighbours.push({ target, link: undefined });
    }
    for (const at of pickups) {
      const link = this.#fetch(source, at);
      if (link) neighbours.push({ target: link.target, link });
    }
    return (source.neighbours = neighbours);
  }

  /** The easiest way to every ledge that can be reached. `tollOf` adds to the effort of a link. */
  explore(first: Ledge, x: number, tollOf?: (link: Link) => number): Arrivals {
    const arrivals = new Map<Ledge, Arrival>();
    const open: (Arrival & { ledge: Ledge })[] = [{ ledge: first, effort: 0, x, by: null }];
    while (open.length > 0) {
      let easiest = 0;
      for (let k = 1; k < open.length; k++) if (open[k].effort < open[easiest].effort) easiest = k;
      const [arrival] = open.splice(easiest, 1);
      const { ledge } = arrival;
      arrivals.set(ledge, arrival);
      for (const neighbour of this.#neighboursOf(ledge)) {
        const { target } = neighbour;
        if (arrivals.has(target)) continue;
        let known = 0;
        while (known < open.length && open[known].ledge !== target) known++;
        const toBeat = known < open.length ? open[known].effort : Infinity;
        const least = arrival.effort + LEAP_EFFORT + Math.abs(ledge.y - target.y);
        if (least + Math.max(0, target.from - arrival.x, arrival.x - target.to) >= toBeat) continue;
        const by = linkTo(ledge, neighbour);
        const effort = by
          ? least + Math.abs(by.from - arrival.x) + Math.abs(by.to - by.from) + (tollOf?.(by) ?? 0)
          : Infinity;
        if (by && effort < toBeat) open[known] = { ledge: target, effort, x: by.to, by };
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
  const safe = new Set(ends);
  const leadsToSafety = (ledge: Ledge): boolean =>
    ledge.neighbours?.some((neighbour) => safe.has(neighbour.target) && linkTo(ledge, neighbour)) ?? false;
  for (const end of ends) for (const { source } of linksTo(arrivals, end)) safe.add(source);
  let doubtful = [...arrivals.keys()].filter((ledge) => !safe.has(ledge));
  // Safety spreads towards the start along the way, and away from it into side branches, so the passes take turns.
  for (let count = 0; count !== doubtful.length;) {
    count = doubtful.length;
    for (const ledge of doubtful.reverse()) if (leadsToSafety(ledge)) safe.add(ledge);
    doubtful = doubtful.filter((ledge) => !safe.has(ledge));
  }
  if (doubtful.length === 0) return [];
  const traps: Ledge[] = [];
  // Nobody is trapped on a wall, since they can let go. What counts is where they can get to from there.
  const isOnlyHeld = (ledge: Ledge): boolean => ledge.footing === 'wall' && !safe.has(ledge);
  for (const [ledge, arrival] of arrivals) {
    let { by } = arrival;
    while (by && isOnlyHeld(by.source)) by = arrivals.get(by.source)?.by ?? null;
    if (!safe.has(ledge) && !isOnlyHeld(ledge) && by && safe.has(by.source)) traps.push(ledge);
  }
  return traps;
}

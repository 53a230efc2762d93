import { indexOf, type Point } from '../../base/grid/grid.ts';
import { LedgeGraph, linksTo, type Arrivals } from './graph.ts';
import type { Leap } from './leaps.ts';
import type { Ledge, Link } from './ledges.ts';
import { AIR_DROP, fallsOn, leapInto } from './links.ts';
import type { SideMap } from './terrain.ts';

/** The last part of a way to a tile: along a ledge to `from`, and then perhaps a leap and a fall. */
export interface Approach {
  readonly ledge: Ledge;
  readonly from: number;
  readonly to: number;
  readonly leap?: Leap;
}

export interface Route {
  readonly start: Point;
  readonly links: readonly Link[];
  readonly end: Approach;
}

export function approachFrom(ledge: Ledge, { x, y }: Point): Approach | undefined {
  const { map } = ledge.owner;
  const { width, height } = map.tiles;
  const lowest = Math.min(height - 1, y + map.profile.bodyHeight - 1);
  if (x >= ledge.from && x <= ledge.to && ledge.y >= y && ledge.y <= lowest) return { ledge, from: x, to: x };
  const reach = ledge.owner.reachFrom(ledge);
  if (x < ledge.from - reach.width || x > ledge.to + reach.width) return undefined;
  for (let row = lowest; row >= Math.max(0, ledge.y - reach.height); row--) {
    const at = row * width + x;
    if (row < y && !fallsOn(ledge, at)) break;
    if (row < y && (row < ledge.y + AIR_DROP || !ledge.owner.isPlainAbove(at))) continue;
    const way = ledge.owner.isRoomy(at) && leapInto(ledge, { x, y: row });
    if (way) return { ledge, to: x, ...way };
  }
  return undefined;
}

/** The easiest of the ways to touch a tile. */
export function approachOf(arrivals: Arrivals, point: Point): Approach | undefined {
  let airborne: Approach | undefined;
  for (const ledge of arrivals.keys()) {
    const isOn = ledge.y === point.y && point.x >= ledge.from && point.x <= ledge.to;
    if (isOn) return { ledge, from: point.x, to: point.x };
  }
  for (const ledge of arrivals.keys()) if ((airborne = approachFrom(ledge, point))) break;
  return airborne;
}

export function routeTo(arrivals: Arrivals, end: Approach): Route {
  const [[first, { x }]] = arrivals;
  return { start: { x, y: first.y }, links: linksTo(arrivals, end.ledge), end };
}

export function arrivalsFrom(graph: LedgeGraph, from: Point): Arrivals {
  const footing = graph.footingAt(from);
  return footing ? graph.explore(footing.ledge, footing.x) : new Map();
}

export const AIRBORNE = 1;
export const RESTING = 2;

/** By tile: `RESTING` where the player can stay, `AIRBORNE` where they can only pass, and 0 elsewhere. */
export function tilesReached({ tiles }: SideMap, arrivals: Arrivals): Uint8Array {
  const reached = new Uint8Array(tiles.cells.length);
  for (const { y, from, to } of arrivals.keys())
    reached.fill(RESTING, y * tiles.width + from, y * tiles.width + to + 1);
  for (const ledge of arrivals.keys()) {
    const reach = ledge.owner.reachFrom(ledge);
    const top = Math.max(0, ledge.y - reach.height - ledge.owner.map.profile.bodyHeight + 1);
    const bottom = Math.min(tiles.height - 1, ledge.y + AIR_DROP);
    for (
      let x = Math.max(0, ledge.from - reach.width);
      x <= Math.min(tiles.width - 1, ledge.to + reach.width);
      x++
    )
      for (let y = top; y <= bottom; y++) {
        let at = indexOf(tiles, { x, y });
        if (reached[at] || (!ledge.owner.isRoomy(at) && y > ledge.y) || !approachFrom(ledge, { x, y }))
          continue;
        reached[at] = AIRBORNE;
        while (y === bottom && fallsOn(ledge, at)) reached[(at += tiles.width)] ||= AIRBORNE;
      }
  }
  return reached;
}

/** All that a player who is put at one tile can get to, as `tilesReached` gives it. */
export function reachFrom(map: SideMap, from: Point): Uint8Array {
  return tilesReached(map, arrivalsFrom(new LedgeGraph(map), from));
}

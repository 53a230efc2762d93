import type { RoomSite } from './sites.ts';

export type Neighbours = (site: RoomSite) => Iterable<RoomSite>;

/** A walk outwards from one site: for each that it reaches, nearest first, the site before it and its distance. */
export type SiteWalk = ReadonlyMap<RoomSite, { readonly before: RoomSite | null; readonly steps: number }>;

export function walkFrom(start: RoomSite, neighbours: Neighbours, limit = Infinity): SiteWalk {
  const walk = new Map([[start, { before: null as RoomSite | null, steps: 0 }]]);
  for (const [site, { steps }] of walk)
    if (steps < limit)
      for (const next of neighbours(site))
        if (!walk.has(next)) walk.set(next, { before: site, steps: steps + 1 });
  return walk;
}

/** From the walk's start to `end`, or none if it did not get there. */
export function pathTo(walk: SiteWalk, end: RoomSite): RoomSite[] {
  const path: RoomSite[] = [];
  for (let site = walk.has(end) ? end : null; site; site = walk.get(site)?.before ?? null) path.push(site);
  return path.reverse();
}

export function stepsTo(walk: SiteWalk, site: RoomSite): number {
  return walk.get(site)?.steps ?? Infinity;
}

import { bestBy } from '../../../base/best.ts';
import { connect, cutOffTiles } from '../../../base/grid/connect.ts';
import { neighboursOf, pointOf, toRows, type Point } from '../../../base/grid/grid.ts';
import { middleOf } from '../../../base/grid/shapes.ts';
import { genreNamed } from '../../../model/genre.ts';
import { shapeWalls } from '../../../scoring/rules/shape-walls.ts';
import { overviewSize, segmentAt, type Dungeon, type SegmentState } from '../dungeon.ts';
import type { EntityPlace } from '../entities/entities.ts';
import { storedOwners } from '../owners.ts';
import { digSites } from './digging/dig.ts';
import { Excavation } from './digging/excavation.ts';
import { Patch } from './digging/patch.ts';
import { briefOf, type Gate, type SiteBrief } from './plan/briefs.ts';
import { characterOf } from './plan/character.ts';
import { gateOf } from './plan/gates.ts';
import { NOTHING_KEPT, type KeptRooms } from './plan/kept.ts';
import { sitesOf } from './plan/partition.ts';
import { planRoutes, type PlannedWay, type RoutePlan } from './plan/route-plan.ts';
import { stepsTo, walkFrom } from './plan/site-graph.ts';
import type { RoomSite } from './plan/sites.ts';
import { placeEncounters, placeExits, placeLocks, startOf } from './stocking/stock.ts';

export interface Composition {
  /** Its entities, tiers and names are not yet up to date. */
  readonly dungeon: Dungeon;
  readonly locks: EntityPlace[];
}

type Briefs = ReadonlyMap<RoomSite, SiteBrief>;

function briefsOf(
  dungeon: Dungeon,
  sites: readonly RoomSite[],
  plan: RoutePlan,
): { briefs: Briefs; gates: Gate[]; wall: number } {
  const character = characterOf(dungeon);
  const waysOf = new Map(sites.map((site): [RoomSite, PlannedWay[]] => [site, []]));
  for (const way of plan.ways) for (const site of way.sites) waysOf.get(site)?.push(way);
  const briefs = new Map(
    sites.map((site) => [site, briefOf(dungeon, character, plan, site, waysOf.get(site) ?? [])]),
  );
  const walk =
    sites.length > 0
      ? walkFrom(plan.entrance ?? sites[0], (site) => waysOf.get(site)?.flatMap((way) => way.sites) ?? [])
      : new Map();
  const depthOf = ({ way }: Gate): number =>
    Math.min(sites.length, ...way.sites.map((site) => stepsTo(walk, site)));
  const gates = plan.ways
    .map((way) =>
      gateOf(
        dungeon,
        way,
        way.sites.flatMap((site) => briefs.get(site) ?? []),
      ),
    )
    .sort((a, b) => depthOf(a) - depthOf(b));
  for (const gate of gates) for (const site of gate.way.sites) briefs.get(site)?.gates.push(gate);
  return { briefs, gates, wall: character.wall };
}

/** Puts back the floor that stays, with what stands on it. */
function restore(map: Excavation, briefs: Briefs, { before, floor }: KeptRooms): void {
  const tilesOf = new Map<number, number[]>();
  for (const [tile, segment] of floor)
    (tilesOf.get(segment) ?? tilesOf.set(segment, []).get(segment))?.push(tile);
  for (const [site, { look }] of briefs) {
    const own = new Set(site.segments.flatMap((segment) => tilesOf.get(segment) ?? []));
    if (own.size === 0) continue;
    for (const tiles of new Patch(map, map.boundsOf([...own]), (index) => own.has(index)).pieces()) {
      const centre = middleOf(map.boundsOf(tiles));
      map.add(
        { site, look, use: 'kept', name: 'Chamber', order: 'loose', centre, axis: { x: 1, y: 0 } },
        tiles,
      );
    }
  }
  for (const tile of floor.keys()) map.cells[tile] = before.cells[tile];
}

/** By tile: 1 where a change could alter a room that stays, or open a way between two sites. */
function beyondMending(map: Excavation): Uint8Array {
  return map.frozen.map((isFrozen, index) => {
    const space = map.spaceAt(index);
    if (isFrozen || space) return Number(isFrozen === 1 || space?.use === 'kept');
    let site: RoomSite | undefined;
    return Number(!map.mayDig(index, (near) => near.use !== 'kept' && (site ??= near.site) === near.site));
  });
}

function segmentStates(
  dungeon: Dungeon,
  map: Excavation,
  briefs: Briefs,
  { climax }: RoutePlan,
): SegmentState[] {
  const ownerOf = (tile: number): Point | undefined => {
    // A tile that was dug in mending goes with the floor beside it.
    const space = map.isFloor(tile)
      ? [tile, ...neighboursOf(map, tile)].map((one) => map.spaceAt(one)).find(Boolean)
      : undefined;
    if (!space) return undefined;
    const { x, y } = pointOf(overviewSize(dungeon), segmentAt(dungeon, pointOf(map, tile)));
    const { rect } = space.site;
    return {
      x: Math.max(rect.x, Math.min(x, rect.x + rect.width - 1)),
      y: Math.max(rect.y, Math.min(y, rect.y + rect.height - 1)),
    };
  };
  const states = dungeon.segments.map(({ roll }): SegmentState => ({ style: null, roll, hold: 'free' }));
  for (const [site, { style }] of briefs)
    for (const index of site.segments) {
      const { x, y } = pointOf(overviewSize(dungeon), index);
      const { roll, hold, ...before } = dungeon.segments[index];
      const chief = bestBy(map.spacesOf(site), ({ tiles }) => tiles.length);
      const name = (site.isHeld ? before.room : chief)?.name ?? 'Chamber';
      const room = {
        ...site.rect,
        x: site.rect.x - x,
        y: site.rect.y - y,
        name,
        ...(site === climax && { isClimax: true }),
      };
      const owners = storedOwners(dungeon, index, ownerOf);
      states[index] = {
        style: site.isHeld ? before.style : style,
        roll,
        hold,
        room,
        ...(owners && { owners }),
      };
    }
  return states;
}

/** Lays a dungeon out as a whole, round the rooms that stay: first how it is played, then rooms and ways, then objects. */
export function compose(
  dungeon: Dungeon,
  checkpoint: () => void,
  kept = NOTHING_KEPT,
): Composition & { plannedLocks: number } {
  const { rules = {} } = dungeon;
  const sites = sitesOf(dungeon, kept, checkpoint);
  const plan = planRoutes(dungeon, sites);
  checkpoint();
  const { briefs, gates, wall } = briefsOf(dungeon, sites, plan);
  const map = new Excavation(dungeon, sites, wall);
  restore(map, briefs, kept);
  const doorways = digSites(map, briefs, gates, checkpoint);
  const hasShapeRules = (rules.width ?? 1) * (rules.thickness ?? 1) > 1;
  const frozen = hasShapeRules ? beyondMending(map) : map.frozen;
  // Pillars and niches that the rules forbid go, where widening them would break through walls.
  if (hasShapeRules)
    shapeWalls(genreNamed('dungeon'), map, rules, { frozen, approach: 'remove', checkpoint });
  placeExits(dungeon, map, sites);
  // Held rooms may leave no planned way to some floor.
  if (cutOffTiles(map).includes(1) && !connect(map, beyondMending(map), () => true))
    connect(map, map.frozen, () => true);

  if (hasShapeRules) shapeWalls(genreNamed('dungeon'), map, rules, { frozen, checkpoint });
  const start = startOf(map, plan);
  const locks = start === undefined ? [] : placeLocks(dungeon, map, plan, doorways, start);
  placeEncounters(dungeon, map, { plan, sites, locks }, checkpoint);
  checkpoint();
  const plannedLocks = plan.locks.length;
  const entrance = start === undefined ? dungeon.entrance : pointOf(map, start);
  return {
    dungeon: { ...dungeon, rows: toRows(map), entrance, segments: segmentStates(dungeon, map, briefs, plan) },
    locks,
    plannedLocks,
  };
}

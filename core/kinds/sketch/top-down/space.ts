import { bestBy } from '../../../base/best.ts';
import { findCells, indexOf, pointOf, type Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { attachRoom, snugness, stepped, type RoomPlacement } from './attach.ts';
import {
  builtFootprint,
  randomFootprint,
  type Footprint,
  type RoomRank,
  type RoomScale,
} from './footprints.ts';
import { isVault, type QuestZone } from './quest.ts';
import { lineageOf, roomsBetween, type PlanRoom, type RoomPlan } from './room-plan.ts';

const TRIES = 90;
/** Rooms take these in turn, so that no size prevails. */
const RANKS: readonly RoomRank[] = ['large', 'long', 'wide', 'small', 'small', 'large'];
const KEY_RANKS: readonly RoomRank[] = ['small', 'small', 'wide'];
/** A room that is only there to fill the rock is not worth having at the size of a closet. */
const FILLING_SHRINK = 0.55;
const DEAR_SIDE = 16;
const ROOMS_BEFORE_CLIMAX = 3;
/** The rock is filled from this many of the latest rooms at a time. */
const GROWING_TIPS = 3;
/** The share of the map that the zones are given between them, before what is left is filled. */
const ZONED_SHARE = 0.22;
/** What speaks for a room's place, beside up to 1 by chance. */
const MERIT = {
  snug: 2.2,
  apart: 0.35,
  size: 1.3,
  extendsDeadEnd: 0.5,
  crowdedParent: -0.5,
  towardsSpace: 2,
};

function gap(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

/** A small room near the edge of the map. */
function digFirstRoom(plan: RoomPlan, scale: RoomScale, random: Random): PlanRoom | null {
  const footprint = randomFootprint(scale, scale.least + 1, random);
  const middle = { x: (plan.width - footprint.width) / 2, y: (plan.height - footprint.height) / 2 };
  const corners = Array.from({ length: TRIES }, () => pointOf(plan, random.below(plan.cells.length))).filter(
    (corner) => footprint.tiles.every((tile) => plan.canDig(stepped(corner, tile))),
  );
  const corner = bestBy(corners, ({ x, y }) =>
    Math.max(Math.abs(x - middle.x) / plan.width, Math.abs(y - middle.y) / plan.height),
  );
  return corner
    ? plan.add(
        0,
        null,
        [],
        footprint.tiles.map((tile) => indexOf(plan, stepped(corner, tile))),
      )
    : null;
}

function isStraightThrough(plan: RoomPlan, room: PlanRoom, next: PlanRoom): boolean {
  const [into, out] = [room.passage[room.passage.length - 1], next.passage[0]].map((index) =>
    pointOf(plan, index),
  );
  return into.x === out.x || into.y === out.y;
}

/** Digs each zone of a quest behind its door, and then fills the rock that is left. False if a zone found no place. */
export function digZones(
  plan: RoomPlan,
  zones: readonly QuestZone[],
  scale: RoomScale,
  { random, checkpoint }: SearchContext,
): boolean {
  const first = digFirstRoom(plan, scale, random);
  if (!first) return false;
  const start = pointOf(plan, first.tiles[0]);
  const largest = scale.most * scale.most;
  const ranks = random.shuffle([...RANKS]);
  // A warren spreads over the whole map, and leaves rock everywhere for nooks.
  const apartness = ({ tiles }: RoomPlacement): number =>
    Math.min(
      ...plan.rooms.map((room) =>
        gap(pointOf(plan, room.tiles[room.tiles.length >> 1]), tiles[tiles.length >> 1]),
      ),
    );
  const attach = (
    zone: number | null,
    parents: readonly PlanRoom[],
    pull: number,
    rank: RoomRank = ranks[plan.rooms.length % ranks.length],
  ): PlanRoom | null => {
    checkpoint();
    const merit = (placement: RoomPlacement): number =>
      (scale.isWarren ? MERIT.apart * apartness(placement) : MERIT.snug * snugness(plan, placement)) +
      (MERIT.size * placement.tiles.length * (rank === 'great' ? 3 : 1)) / largest +
      MERIT.extendsDeadEnd * Number(placement.parent.links.length === 1) +
      MERIT.crowdedParent * Math.max(0, placement.parent.links.length - 2) +
      (pull * gap(placement.tiles[0], start)) / scale.most +
      random.next();
    const built = new Map<string, Footprint>();
    const footprint = (share: number, step: Point): Footprint => {
      if (scale.isWarren)
        return randomFootprint(
          scale,
          Math.round(scale.most - share * share * (scale.most - scale.least)),
          random,
        );
      const shrink = share ** (rank === 'great' ? 3 : 2) * (zone === null ? FILLING_SHRINK : 1);
      // Large rooms are dear to design, so one design is tried in several places.
      const key = JSON.stringify([step, scale.most > DEAR_SIDE ? Math.round(3 * shrink) : share]);
      const one = built.get(key) ?? builtFootprint(scale, { rank, shrink, step }, random);
      built.set(key, one);
      return one;
    };
    return attachRoom(plan, zone, { parents, scale, tries: TRIES, footprint, merit }, random);
  };
  const inZone = (zone: number): PlanRoom[] =>
    plan.rooms.filter((room) => room.zone === zone && !room.isForKey && (room.isClimax || !room.isForGoal));
  const free = findCells(plan.cells, (_, index) => plan.canDig(pointOf(plan, index))).length;
  const share = (ZONED_SHARE * free) / (1 + zones.flatMap(({ keys }) => keys).length);

  for (const [zone, { parent }] of zones.entries()) {
    // Doors lead away from the start, and a zone keeps together, so that later zones still find rock.
    const isSmall = isVault(zones, zone);
    const { keys, hasGoal } = zones[zone];
    const hosts = inZone(parent).filter((room) => room !== first || inZone(0).length === 1);
    const rank = isSmall || (keys.length === 0 && !hasGoal) ? 'small' : hasGoal ? 'great' : undefined;
    const awayFromKeys = hosts.filter(({ links }) => !links.some(({ isForKey }) => isForKey));
    const behindDoor = (rooms: PlanRoom[]): PlanRoom | null =>
      attach(zone, rooms, MERIT.towardsSpace / 2, rank);
    // A door beside its key would be no lock. On a small map there may be no other place for it.
    const entry =
      zone === 0 ? first : (awayFromKeys.length > 2 && behindDoor(awayFromKeys)) || behindDoor(hosts);
    if (!entry) return false;
    entry.isDeadEnd = isSmall;
    if (hasGoal && !scale.isWarren) {
      // Without doors, a few rooms must come between the start and the great hall.
      for (let left = zone === 0 ? ROOMS_BEFORE_CLIMAX : 0; left > 0; left--)
        attach(0, plan.rooms.slice(-1), MERIT.towardsSpace / 2);
      const climax = zone > 0 ? entry : attach(0, plan.rooms.slice(-2), MERIT.towardsSpace / 2, 'great');
      const beyond = climax && attach(zone, [climax], MERIT.towardsSpace / 4, 'small');
      // A goal off to one side would leave the far end of the hall with nothing to show.
      const isInLine = climax && beyond && isStraightThrough(plan, climax, beyond);
      if (beyond && !isInLine) plan.remove(beyond);
      if (beyond && isInLine) Object.assign(beyond, { isForGoal: true, isDeadEnd: true });
      if (climax) Object.assign(climax, { isClimax: true, isForGoal: !isInLine, isDeadEnd: !isInLine });
    }
    for (let dug = entry.tiles.length; dug < share * keys.length && !entry.isClimax;) {
      const room = attach(zone, inZone(zone), -MERIT.towardsSpace / 4);
      if (!room) break;
      dug += room.tiles.length + room.passage.length;
    }
    // Each key lies far from the way in, and from the other keys.
    for (const found = [entry]; found.length <= keys.length;) {
      const remoteness = (room: PlanRoom): number =>
        Math.min(...found.map((other) => roomsBetween(room, other).length));
      const rooms = inZone(zone).sort((a, b) => remoteness(b) - remoteness(a));
      const size = random.pick(KEY_RANKS);
      const keyRoom =
        attach(zone, rooms.slice(0, (rooms.length + 2) / 3), 0, size) ?? attach(zone, rooms, 0, size);
      if (!keyRoom) break;
      found.push(Object.assign(keyRoom, { isForKey: true, isDeadEnd: true }));
    }
  }
  // A zone between two doors stays a mere gatehouse.
  const growing = plan.rooms.filter(
    ({ isDeadEnd, zone }) => !isDeadEnd && (zones[zone].hasGoal || zones[zone].keys.length > 0),
  );
  while (growing.length > 0 && plan.dug < scale.floor * free) {
    const parents = scale.isWarren ? growing : growing.slice(-GROWING_TIPS);
    const room = attach(null, parents, 0) ?? (scale.isWarren ? null : attach(null, parents, 0, 'wide'));
    if (room) growing.push(room);
    else growing.splice(-parents.length);
  }
  return true;
}

/** How far a room is from the first, in steps, roughly. */
export function depthOf(room: PlanRoom): number {
  return lineageOf(room).reduce(
    (sum, { passage, tiles }) => sum + passage.length + Math.sqrt(tiles.length),
    0,
  );
}

/** Fills in dead ends, the smallest first, until no more than `most` are left that hold nothing yet. */
export function pruneDeadEnds(plan: RoomPlan, most: number, kept: readonly PlanRoom[]): void {
  for (;;) {
    const empty = plan.rooms.filter(
      (room) =>
        room.parent &&
        room.links.length === 1 &&
        !room.isDeadEnd &&
        !kept.includes(room) &&
        room.parent.zone === room.zone,
    );
    const worst = bestBy(
      empty,
      ({ tiles, parent }) => 100 * Number((parent?.links.length ?? 0) > 2) - tiles.length,
    );
    if (!worst || empty.length <= most) return;
    plan.remove(worst);
  }
}

import { neighboursOf, type Rect } from '../../../../base/grid/grid.ts';
import { boundsOf } from '../../../../base/grid/polygons.ts';
import { grown, middleOf, rectBetween } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Gate, SiteBrief } from '../plan/briefs.ts';
import { hasRole, isLandmark, type RoomSite } from '../plan/sites.ts';
import { raiseIslands } from './caverns.ts';
import { furnish } from './cover.ts';
import type { Excavation, Space } from './excavation.ts';
import { fillPockets } from './fitting.ts';
import { digBackWay, digCloset } from './galleries.ts';
import { lineWalls, liningOf } from './lining.ts';
import { digPassage } from './passages.ts';
import { digPlain, digRooms } from './rooms.ts';
import { cutOpening, cutWay } from './ways.ts';

/** What is drawn later fits round what was drawn before. */
const TURN = { passage: 0, formal: 1, loose: 2, parted: 2 };
/** What each tile costs by which a way misses its gate. One out of a passage must run straight on. */
const PULL = { room: 0.12, passage: 1.5 };
const CHANCE = { secondDoor: 0.35, closet: 0.4, arcade: 0.5 };
/** Of a segment's side: the rim of a site that its neighbours may take. */
const RIM = { block: 0.45, run: 0.25 };
/** In tiles. */
const SECOND_DOOR_APART = 9;
/** A room of this many tiles is sure to get cover. */
const TILES_FOR_COVER = 1_000;

/** The pairs of spaces that one can walk between. */
function touching(map: Excavation, space: Space): Set<Space> {
  const others = new Set<Space>();
  for (const index of space.tiles)
    for (const next of neighboursOf(map, index)) others.add(map.spaceAt(next) ?? space);
  return others;
}

/** Doors between the spaces of one site, until all are joined. Now and then one more makes a loop. */
function joinSpaces(map: Excavation, { site, ground, look, form, style, random }: SiteBrief): void {
  const spaces = map.spacesOf(site);
  if (spaces.length < 2) return;
  const { corridorWidth, leastWidth } = look.manner;
  const window = grown(ground, map.segmentSize.width);
  // All doors of one site are alike.
  const isBroad = random.chance(look.open) && (form !== 'parted' || style === 'caves');
  const isArcade = isBroad && random.chance(CHANCE.arcade);
  const usual = isBroad
    ? random.between(corridorWidth + 1, 3 * corridorWidth)
    : Math.min(corridorWidth, random.between(2, 3));
  const hasSecondDoors = random.chance(CHANCE.secondDoor);
  const joined = new Set<Space>();
  const take = (first: Space): void => {
    joined.add(first);
    for (const other of touching(map, first)) if (other.site === site && !joined.has(other)) take(other);
  };
  take(spaces[0]);
  const gapToJoined = (space: Space): number =>
    Math.min(...[...joined].map(({ centre }) => distanceBetween(centre, space.centre)));
  while (joined.size < spaces.length) {
    const [next] = spaces
      .filter((space) => !joined.has(space))
      .sort((a, b) => gapToJoined(a) - gapToJoined(b));
    const width = Math.max(leastWidth, Math.min(usual, Math.round(0.6 * Math.sqrt(next.tiles.length))));
    const request = { window, width, leastWidth, near: next.centre, pull: PULL.room };
    cutWay(map, { ...request, ends: [(space) => space === next, (space) => joined.has(space)] }, isArcade);
    const beside = touching(map, next);
    if (hasSecondDoors && next.use === 'room')
      cutOpening(map, {
        ...request,
        leastWidth: Math.max(2, leastWidth),
        longest: map.wall + 1,
        ends: [(space) => space === next, (space) => joined.has(space) && !beside.has(space)],
      });
    take(next);
  }
}

/** Cuts the way of a gate unless it is open already, and gives the tiles where a door could hang in it. */
function openGate(map: Excavation, gate: Gate, [a, b]: readonly SiteBrief[]): number[] {
  const isPassage = [a, b].some(({ form, site }) => form === 'passage' || site.isHeld);
  const [small, large] = [a, b].sort((one, other) => one.site.segments.length - other.site.segments.length);
  const open = map
    .spacesOf(small.site)
    .flatMap(({ tiles }) => tiles)
    .filter((index) => neighboursOf(map, index).some((next) => map.spaceAt(next)?.site === large.site));
  if (open.length > 0 || (a.site.isHeld && b.site.isHeld)) return open;
  const { least, most } = boundsOf(
    [a, b].flatMap(({ ground }) => [
      ground,
      { x: ground.x + ground.width - 1, y: ground.y + ground.height - 1 },
    ]),
  );
  const isMain = (site: RoomSite) => (space: Space) => space.site === site && space.use !== 'cell';
  const request = {
    ends: [isMain(a.site), isMain(b.site)] as const,
    window: grown(rectBetween(least, most), 3),
    width: gate.width,
    leastWidth: a.look.manner.leastWidth,
    near: gate.at,
    pull: isPassage ? PULL.passage : PULL.room,
    hasDoor: gate.way.lock !== undefined,
  };
  const tiles = cutWay(map, request, gate.isArcade) ?? [];
  // A long wall between two rooms gets a second door, at its other end.
  if (!isPassage && !request.hasDoor && tiles.length > 0 && gate.width <= a.look.manner.corridorWidth + 1) {
    const first = middleOf(map.boundsOf(tiles));
    cutOpening(map, {
      ...request,
      leastWidth: Math.max(2, request.leastWidth),
      longest: map.wall + 1,
      near: first,
      pull: -PULL.room,
      apart: SECOND_DOOR_APART,
    });
  }
  return tiles;
}

/** Digs every site that is not held, joins them as planned, and then uses the rock that is left. It gives the tiles of each gate. */
export function digSites(
  map: Excavation,
  briefs: ReadonlyMap<RoomSite, SiteBrief>,
  gates: readonly Gate[],
  checkpoint: () => void,
): Map<Gate, number[]> {
  const free = [...briefs.values()]
    .filter(({ site }) => !site.isHeld)
    .sort(
      (a, b) =>
        TURN[a.form] - TURN[b.form] ||
        Number(b.isClimax) - Number(a.isClimax) ||
        b.site.segments.length - a.site.segments.length,
    );
  const side = Math.min(map.segmentSize.width, map.segmentSize.height);
  const heartOf = ({ ground, site }: SiteBrief): Rect =>
    grown(ground, Math.min(0, map.wall - Math.floor(side * (isLandmark(site) ? RIM.block : RIM.run))));
  const linings = new Map(free.map((brief) => [brief, liningOf(brief)]));
  for (const brief of free) map.reserve(brief.site, heartOf(brief));
  for (const [brief, lining] of linings) {
    checkpoint();
    const kept = map.spacesOf(brief.site).length;
    map.release(brief.site, heartOf(brief));
    if (brief.form === 'passage') digPassage(map, brief);
    else digRooms(map, brief, lining);
    if (map.spacesOf(brief.site).length === kept) digPlain(map, brief);
  }
  for (const { site, ground } of free.filter(({ form }) => form === 'loose'))
    for (const space of map.spacesOf(site))
      if (space.use === 'room' && space.order === 'loose') fillPockets(map, space, ground);
  checkpoint();
  for (const brief of free) joinSpaces(map, brief);
  // Ways with doors come first, while there is most rock for them.
  const opened = new Map(
    gates
      .toSorted((a, b) => Number(!a.way.lock) - Number(!b.way.lock))
      .map((gate) => {
        checkpoint();
        const ends = gate.way.sites.flatMap((site) => briefs.get(site) ?? []);
        return [gate, openGate(map, gate, ends)];
      }),
  );

  for (const [brief, lining] of linings)
    for (const space of map.spacesOf(brief.site)) {
      if (space.order !== 'natural' && space.use !== 'kept' && space === map.spacesOf(brief.site)[0])
        lineWalls(map, space, lining, brief.random);
    }
  for (const brief of free) {
    checkpoint();
    const { site, look, random, style } = brief;
    const rooms = map.spacesOf(site).filter(({ use }) => use === 'room');
    const linked = brief.gates.flatMap(({ way }) =>
      way.lock ? [] : way.sites.filter(({ isHeld }) => !isHeld),
    );
    if (rooms.length > 0 && style === 'rooms') {
      if (brief.form !== 'formal' && site.segments.length > 2 && random.chance(look.galleries / 2))
        digBackWay(map, brief, rooms[0], (space) => linked.includes(space.site));
      if (hasRole(site, 'Sr') && random.chance(CHANCE.closet)) digCloset(map, brief, rooms[0]);
      joinSpaces(map, brief);
    }
    const [chief] = rooms;
    if (
      chief &&
      (brief.isClimax ||
        chief.order === 'natural' ||
        random.chance(look.furnished + chief.tiles.length / TILES_FOR_COVER))
    )
      (chief.order === 'natural' ? raiseIslands : furnish)(map, chief, random);
  }
  return opened;
}

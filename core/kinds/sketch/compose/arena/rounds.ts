import type { Point } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { courseFrom } from './courses.ts';
import { exitFrom, someExit, type Exit } from './exits.ts';
import { addFlank } from './flanks.ts';
import { addDoor, addLink, exitsOf, type Targets } from './loops.ts';
import { addRoom, type Wish } from './rooms.ts';
import type { Site, Space } from './site.ts';
import { addInfill } from './surrounds.ts';
import { spread, type District } from './taste.ts';
import { addWay, looksClear } from './ways.ts';

const { max, min, sqrt } = Math;
const MOST_ROOMS = 3;
const TRIES = { exits: 5, rooms: 2 };
/** The chance that a small room which opens broadly into its neighbour is left at that. */
const BAY_CHANCE = 0.4;

function wishIn(district: District, random: Random): Wish {
  const side = district.unit * (random.chance(0.4) ? spread(0.45, 0.7, random) : spread(0.95, 1.7, random));
  const stretch = sqrt(spread(0.35, 2.2, random));
  const least = district.corridorWidth + 3;
  // A small lopsided room would be no more than a bulge in the way.
  const isFormal =
    random.chance(district.formality) || (!district.isNatural && side < 3 * district.corridorWidth);
  // A great lopsided box would need furniture to be worth crossing, so it grows long instead.
  const most = isFormal || district.isNatural ? Infinity : 2.2 * district.barest;
  const [width, height] = [stretch, 1 / stretch].map((share) =>
    max(least, min(side * share, share < 1 ? most : Infinity)),
  );
  return { width, height, district, isFormal };
}

/** A room behind an exit, with or without a corridor before it. */
function addStop(site: Site, exit: Exit, district: District, random: Random): Space | null {
  return site.attempt(() => {
    let from: Exit | null = exit;
    if (random.chance(district.sprawl)) {
      const course = courseFrom(exit, district.corridorWidth, district, random);
      from = looksClear(site, course) ? addWay(site, course, false, random) : null;
    }
    for (let tries = 0; from && tries < TRIES.rooms; tries++) {
      const room = addRoom(site, from, wishIn(district, random), random);
      if (room) return room;
    }
    return null;
  });
}

/** Adds a few rooms in a row, and keeps them only if the last can lead back to what stood before. */
export function addRound(site: Site, start: Exit, district: District, random: Random): Space | null {
  const count = site.spaces.length;
  const wanted = random.pick([1, 1, 2, 2, 3]);
  const leadsBack = (room: Space): boolean => {
    const isTarget: Targets = (space) => site.spaces.indexOf(space) < count || space.seed === room.seed;
    if (addDoor(site, room, isTarget, random)) return true;
    // Where corridors are rare, another room is tried as the way back.
    const ends: Targets[] = [(space) => site.spaces.indexOf(space) < count, (space) => space === room];
    const exits =
      district.isNatural || district.sprawl > 0.06
        ? []
        : exitsOf(site, [room], district.corridorWidth, TRIES.exits, random);
    if (exits.some((exit) => addInfill(site, exit, district, random, ends))) return true;

    return (
      (random.chance(district.hugging) && addFlank(site, room, isTarget, random)) ||
      addLink(site, room, isTarget, random)
    );
  };
  const next = (room: Space): Space | null => {
    for (let tries = 0; tries < TRIES.exits; tries++) {
      const exit = someExit(site, room, district.corridorWidth, random);
      const added = exit && addStop(site, exit, district, random);
      if (added) return added;
    }
    return null;
  };
  return site.attempt(() => {
    let last = addStop(site, start, district, random);
    const isBay =
      last && !last.isDeadEnd && start.space.sort !== 'way' && last.tiles.length < district.unit ** 2;
    if (isBay && !district.isNatural && random.chance(BAY_CHANCE)) return last;
    for (let rooms = 1; last; rooms++) {
      if (rooms >= wanted && leadsBack(last)) break;
      last = rooms < MOST_ROOMS ? next(last) : null;
    }
    for (const space of site.spaces.slice(count)) space.isDeadEnd = false;
    return last;
  });
}

/** Rooms behind one another on a room's axis, tight and wide by turns. The last needs a second way back. */
export function addProcession(site: Site, first: Space, out: Point, random: Random): Space | null {
  const { district } = first;
  const count = site.spaces.length;
  return site.attempt(() => {
    let last = first;
    let isWide = random.chance(0.3);
    for (let left = random.between(2, 4), tries = 0; left > 0 && tries < TRIES.exits; tries++) {
      const side =
        district.unit * (isWide ? spread(0.9, 1.5, random) : spread(0.45, 0.7, random)) * 0.9 ** tries;
      const stretch = sqrt(spread(0.5, 1.8, random));
      const wish = {
        width: side * stretch,
        height: max(district.corridorWidth + 4, side / stretch),
        district,
        isFormal: true,
      };
      const exit = exitFrom(site, last, last.centre, out);
      const room = exit && addRoom(site, exit, wish, random);
      if (!room) continue;
      room.isDeadEnd = false;
      last = room;
      isWide = !isWide;
      left--;
    }
    const isTarget: Targets = (space) => site.spaces.indexOf(space) < count;
    const leadsBack = (): boolean => (random.chance(0.6) ? addFlank : addLink)(site, last, isTarget, random);
    return last !== first && Array.from({ length: TRIES.exits }).some(leadsBack) ? last : null;
  });
}

import { bestBy } from '../../../../base/best.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { courseBetween, lengthOf, type Course } from './courses.ts';
import { exitFrom, sideways, someExit, type Exit } from './exits.ts';
import { middleOfWall, partyWallAt, pierce, type PartyWall } from './openings.ts';
import type { Site, Space } from './site.ts';
import { addWay, looksClear } from './ways.ts';

const TRIES = { doors: 24, exits: 12, targets: 40, courses: 70, digs: 4 };
/** In rooms' sides: the longest corridor of a district that does not sprawl, and the least walk that a new door must save. */
const LONGEST_WAY = 1.4;
const LEAST_SAVING = 1.3;

/** Which spaces a new link may lead to. */
export type Targets = (space: Space) => boolean;

export const anywhere: Targets = () => true;

const insideOf = (site: Site, { at, out }: Exit): number => site.tileAt(moved(at, out, -1.2));

/** The steps from an exit to every tile, or Infinity. */
export function walksFrom(site: Site, exit: Exit): (tile: number) => number {
  const steps = stepsFrom(site, [insideOf(site, exit)], (tile) => site.owners[tile] > 0);
  return (tile) => (steps[tile] >= 0 ? steps[tile] : Infinity);
}

export function exitsOf(
  site: Site,
  spaces: readonly Space[],
  width: number,
  tries: number,
  random: Random,
): Exit[] {
  const exits = Array.from({ length: tries }, () => someExit(site, random.pick(spaces), width, random));
  return exits.flatMap((exit) => (exit && insideOf(site, exit) >= 0 ? [exit] : []));
}

/** The tile of a space that lies farthest from its doors, and the steps to it. */
export function farEndOf(site: Site, space: Space): { tile: number; steps: number } {
  const owner = site.owners[space.tiles[0]];
  const steps = stepsFrom(site, site.doorsOf(space), (tile) => site.owners[tile] === owner);
  const tile = bestBy(space.tiles, (one) => steps[one]) ?? space.tiles[0];
  return { tile, steps: steps[tile] };
}

/** The exits within a few tiles of one. */
function exitsNear(site: Site, space: Space, tile: number): Exit[] {
  const { corridorWidth } = space.district;
  const middle = site.middleOf(tile);
  return CLOCKWISE_STEPS.flatMap((out) =>
    [-1, 1].flatMap((hand) => {
      const exit = exitFrom(site, space, moved(middle, sideways(out), hand * (corridorWidth >> 1)), out);
      if (!exit || distanceBetween(exit.at, middle) > 2 * corridorWidth) return [];
      return [
        {
          ...exit,
          before: Math.min(exit.before, corridorWidth + 0.5),
          after: Math.min(exit.after, corridorWidth + 0.5),
        },
      ];
    }),
  );
}

/** Gives the far end of a space a way on, if it is a long way from a door. False if it stays a dead end. */
export function openFarEnd(site: Site, space: Space, random: Random): boolean {
  const { tile, steps } = farEndOf(site, space);
  const { corridorWidth, unit } = space.district;
  if (steps <= (space.sort === 'way' ? 1.5 * corridorWidth + 2 : unit)) return true;
  const exits = exitsNear(site, space, tile);
  return addDoor(site, space, anywhere, random, exits) || addLink(site, space, anywhere, random, exits);
}

/** Opens the wall of a space where that saves the longest walk, if any is long enough. */
export function addDoor(
  site: Site,
  space: Space,
  isTarget: Targets,
  random: Random,
  exits = exitsOf(site, [space], space.district.corridorWidth, TRIES.doors, random),
): boolean {
  const { district } = space;
  const walls = exits
    .flatMap((exit) => partyWallAt(site, exit, district.wall + 4) ?? [])
    .filter((wall) => isTarget(wall.beyond) && wall.before + wall.after >= district.corridorWidth - 1);
  const saving = (wall: PartyWall): number =>
    walksFrom(site, wall)(site.tileAt(moved(wall.at, wall.out, wall.thickness + 0.75)));
  const best = bestBy(
    walls.slice(0, TRIES.digs).map((wall) => ({ wall, walk: saving(wall) })),
    ({ walk }) => walk,
  );
  if (!best || best.walk < LEAST_SAVING * district.unit + 4) return false;
  const { wall } = best;
  pierce(
    site,
    wall.beyond.isFormal ? middleOfWall(wall) : wall,
    random.chance(0.6 * district.openness),
    random,
  );
  return true;
}

/** Digs a corridor from a space to one nearby, the shorter and straighter the better, if it saves a walk. */
export function addLink(
  site: Site,
  space: Space,
  isTarget: Targets,
  random: Random,
  exits?: readonly Exit[],
): boolean {
  const { district } = space;
  const width = Math.max(district.leastWidth, district.corridorWidth + random.pick([-1, 0, 0, 0, 1, 2]));
  const longest = (LONGEST_WAY + 3 * district.sprawl) * district.unit;
  const others = site.spaces.filter(
    (other) =>
      other !== space &&
      other.sort !== 'gate' &&
      other.tiles.length > 0 &&
      isTarget(other) &&
      distanceBetween(other.centre, space.centre) < longest + Math.sqrt(other.tiles.length),
  );
  if (others.length === 0) return false;
  const starts =
    exits?.filter(({ before, after }) => Math.min(before, after) >= width / 2 - 0.5) ??
    exitsOf(site, [space], width, TRIES.exits, random);
  const ends = exitsOf(site, others, width, TRIES.targets, random);
  const options: { course: Course; from: Exit; to: number }[] = [];
  for (const from of starts) {
    const wall = partyWallAt(site, from, longest / 2);
    if (!wall || !isTarget(wall.beyond) || Math.min(wall.before, wall.after) < width / 2) continue;
    const facing = {
      ...from,
      at: moved(from.at, from.out, wall.thickness),
      out: { x: -from.out.x, y: -from.out.y },
    };
    const course = { line: [from.at, facing.at], width, district };
    if (looksClear(site, course)) options.push({ course, from, to: insideOf(site, facing) });
  }
  for (let left = TRIES.courses; left > 0 && starts.length * ends.length > 0; left--) {
    const from = random.pick(starts);
    const to = random.pick(ends);
    const course = courseBetween(from, to, width, district, random);
    if (course && lengthOf(course.line) < longest && looksClear(site, course))
      options.push({ course, from, to: insideOf(site, to) });
  }
  const cost = ({ line }: Course): number => lengthOf(line) + 0.4 * district.unit * line.length;
  return options
    .sort((a, b) => cost(a.course) - cost(b.course))
    .slice(0, TRIES.digs)
    .some(
      ({ course, from, to }) =>
        walksFrom(site, from)(to) > 0.8 * lengthOf(course.line) + district.unit &&
        addWay(site, course, true, random) !== null,
    );
}

import { FloorPlan, moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Random } from '../../../../base/random.ts';
import { addRoom } from './rooms.ts';
import { linesOf, sideways, type Doorway, type Site } from './site.ts';

const TRIES = 30;

/** A small room at the end of a narrow passage, where a pickup can lie off the way. */
function addCloset(site: Site, door: Doorway, width: number, random: Random): boolean {
  const plan = new FloorPlan({ width: random.pick([3, 5, 5]), height: random.pick([5, 5, 7]) }, 'Closet').dig(
    () => true,
  );
  const joint = {
    lines: linesOf(width),
    gap: site.wall + random.pick([0, 0, 3]),
    shift: random.pick([0, plan.breadth - 1]),
    yields: false,
    hand: 1,
  };
  return addRoom(site, door, plan, joint) !== null;
}

/** One recess in a straight wall, or a row of them, to step into out of the line of fire. */
function addRecesses(site: Site, door: Doorway, width: number, random: Random): boolean {
  const pitch = width + site.wall + 1;
  const middles = random.pick(door.reach > pitch + 1 ? [[0], [-pitch, 0, pitch]] : [[0]]);
  const lines = middles.flatMap((middle) =>
    linesOf(middles.length > 1 ? width : width + 1 + random.below(3), middle),
  );
  const at = (line: number, depth: number): number =>
    site.tileAt(moved(moved(door, sideways(door.out), line), door.out, depth));
  const isSound = lines.every(
    (line) =>
      site.floor[at(line, 0)] && [1, 2, 3, 4].every((depth) => site.clearances[at(line, depth)] === depth),
  );
  const tiles = lines.flatMap((line) => [at(line, 1), at(line, 2)]);
  if (!isSound || !site.suitsSymmetry(tiles)) return false;
  site.dig(tiles);
  return true;
}

/** The small things of a plan, which come last and take what rock is left. */
export function addNooks(site: Site, leastWidth: number, random: Random): void {
  const rooms = site.rooms.filter(({ isNatural }) => !isNatural);
  for (const add of [addCloset, addRecesses])
    for (
      let left = random.chance(0.55) ? 0 : Math.ceil(rooms.length / 6), tries = 0;
      left > 0 && tries < TRIES;
      tries++
    ) {
      const door = site.doorway(random.pick(rooms), random.pick(CLOCKWISE_STEPS), random.pick([0, 0, -4, 4]));
      if (door && add(site, door, Math.max(2, leastWidth), random)) left--;
    }
}

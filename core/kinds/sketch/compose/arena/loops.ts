import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { indexOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { bentWay, huggingWay, type CorridorManner } from './corridors.ts';
import { linesOf, type Doorway, type Room, type Site } from './site.ts';

const PARTNERS_TRIED = 56;
/** As shares of the unit: the farthest that a corridor's ends lie apart, and the least walk that it must save. */
const LONGEST_SPAN = 1.5;
const LEAST_SAVING = 1.2;

/** The middle of each wall of a room, and places towards its corners, where there is rock beyond. */
function doorwaysOf(site: Site, room: Room): Doorway[] {
  const aside = Math.round(0.3 * Math.sqrt(room.tiles.length));
  return CLOCKWISE_STEPS.flatMap((out) =>
    (aside >= 3 ? [0, -aside, aside] : [0]).flatMap((offset) => site.doorway(room, out, offset) ?? []),
  ).filter((door) =>
    linesOf(7).every(
      (line) => !site.isFloor(moved(moved(door, door.out, 2), { x: door.out.y, y: door.out.x }, line)),
    ),
  );
}

function mirrored({ centre, facing }: Room, { x, y }: Point): Point {
  return facing.x === 0 ? { x: 2 * centre.x - x, y } : { x, y: 2 * centre.y - y };
}

/** Joins a room to another by a door or a corridor, where that saves a long walk. False if it found no such way. */
export function addLoop(site: Site, room: Room, manner: CorridorManner, random: Random): boolean {
  const { unit, corridorWidth: width } = manner;
  const own = random.shuffle(doorwaysOf(site, room));
  const others = site.rooms.filter((other) => other !== room).flatMap((other) => doorwaysOf(site, other));
  const isFloor = (tile: number): boolean => site.floor[tile] === 1;
  const build = (tiles: number[] | null, ends: readonly Point[], joined: readonly Room[]): boolean => {
    const isAtEnd = (tile: number): boolean =>
      ends.some((end) => distanceBetween(end, pointOf(site, tile)) <= site.wall + 1.5 + width / 2);
    const isSound = (tile: number): boolean =>
      site.tileAt(pointOf(site, tile)) >= 0 && (site.isFree(tile) || isAtEnd(tile));
    if (!tiles?.every(isSound) || !site.suitsSymmetry(tiles)) return false;
    site.dig(tiles);
    for (const one of joined) one.doors++;
    return true;
  };

  const walks = own.map((door) => stepsFrom(site, [indexOf(site, door)], isFloor));
  const saves = (at: number, end: Point): number =>
    walks[at][indexOf(site, end)] - 1.6 * distanceBetween(own[at], end);
  const prefersDoors = random.chance(0.5);
  const mayHug = site.wall > 1 && random.chance(0.6);
  const straight = (): boolean =>
    own.some((door, at) => {
      const lines = linesOf(width);
      const tiles = site.straightWay(door, lines, 0.7 * unit, (tile) => isFloor(tile) && walks[at][tile] > 4);
      const end = tiles && moved(door, door.out, Math.round(tiles.length / lines.length));
      return end !== null && saves(at, end) > LEAST_SAVING * unit && build(tiles, [door, end], [room]);
    });
  if (prefersDoors && straight()) return true;
  const pairs = own
    .flatMap((a, at) => others.map((b) => ({ a, b, saving: saves(at, b), span: distanceBetween(a, b) })))
    .filter(({ saving, span }) => saving > 0.4 * LEAST_SAVING * unit && span < LONGEST_SPAN * unit)
    .sort((p, q) => p.span - p.saving / 8 - (q.span - q.saving / 8));
  for (const { a, b } of pairs.slice(0, PARTNERS_TRIED)) {
    const ends = [a.room, b.room];
    const bent = bentWay(site, a, b, width, manner, random);
    if (bent && build(bent, [a, b], ends)) {
      // Where its mirror image about a room's axis arrives somewhere too, the corridor comes as a pair.
      for (const end of ends) {
        const twins = [a, b].map((door) => mirrored(end, door));
        const tiles = bent.map((tile) => site.tileAt(mirrored(end, pointOf(site, tile))));
        if (twins.every((twin) => site.isFloor(twin)) && !tiles.includes(-1)) build(tiles, twins, []);
      }
      return true;
    }
    if (mayHug && build(huggingWay(site, a, b, width, 1.9 * unit), [a, b], ends)) return true;
  }
  return !prefersDoors && straight();
}

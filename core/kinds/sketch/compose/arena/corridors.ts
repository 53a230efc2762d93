import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells, indexOf, neighboursOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import { bandAlong, fillPolygon, subdivided } from '../../../../base/grid/polygons.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween, rounded } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { linesOf, type Doorway, type Room, type Site } from './site.ts';

/** How the corridors of one map are built. */
export interface CorridorManner {
  /** In tiles: the usual side of a room, and the least width of a way. */
  readonly unit: number;
  readonly leastWidth: number;
  /** How often corners are cut: 0 for square ones, 1 for bevels and 3 for curves. */
  readonly easing: number;
}

const PARTNERS_TRIED = 14;
/** As shares of the unit: the farthest that a corridor's ends lie apart, and the least walk that it must save. */
const LONGEST_SPAN = 2.1;
const LEAST_SAVING = 1.2;

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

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

/** The corners of a way that leaves and enters its rooms squarely: an L, a U or a Z. */
function cornersBetween(a: Doorway, b: Doorway, stem: number): Point[] | null {
  const span = { x: b.x - a.x, y: b.y - a.y };
  const ahead = dot(span, a.out);
  const behind = -dot(span, b.out);
  const turn = dot(a.out, b.out);
  if (turn === 0) return ahead >= stem && behind >= stem ? [a, moved(a, a.out, ahead), b] : null;
  const jog = distanceBetween(moved(a, a.out, ahead), b);
  if (turn < 0)
    return ahead >= 2 * stem && (jog === 0 || jog >= stem)
      ? [a, moved(a, a.out, ahead >> 1), moved(b, b.out, ahead - (ahead >> 1)), b]
      : null;
  const depth = Math.max(0, ahead) + stem + 1;
  return jog >= 2 * stem ? [a, moved(a, a.out, depth), moved(b, b.out, depth - ahead), b] : null;
}

function bentWay(
  site: Site,
  a: Doorway,
  b: Doorway,
  width: number,
  { easing, unit }: CorridorManner,
  random: Random,
): number[] | null {
  const corners = cornersBetween(a, b, site.wall + 2 + (width >> 1));
  if (!corners) return null;
  const line = [moved(a, a.out, -1), ...corners.slice(1, -1), moved(b, b.out, -1)]
    .filter((point, at, all) => at === 0 || distanceBetween(point, all[at - 1]) > 0)
    .map(({ x, y }) => ({ x: x + 0.51, y: y + 0.51 }));
  const shortest = Math.min(...line.slice(1).map((point, at) => distanceBetween(point, line[at])));
  const eased = rounded(
    line,
    width < 3 ? 0 : easing,
    Math.min(0.45 * shortest, unit * (0.2 + 0.3 * random.next())),
  );
  // A long curved way swells into a place to stand aside in.
  const swell = width >= 3 && easing > 1 && distanceBetween(a, b) > unit && random.chance(0.3) ? 3 : 0;
  const path = swell > 0 ? subdivided(eased, 1.5) : eased;
  const mask = new Uint8Array(site.floor.length);
  const widthAt = (share: number): number => width + 0.2 + swell * Math.max(0, 1 - (4 * (share - 0.5)) ** 2);
  fillPolygon(site, mask, bandAlong(path, widthAt));
  return path.some(({ x, y }) => site.tileAt({ x: Math.floor(x), y: Math.floor(y) }) < 0)
    ? null
    : findCells(mask, (is) => is === 1);
}

/** A way that runs along the outside of the rooms between two doorways, one wall's thickness from them. */
function huggingWay(site: Site, a: Doorway, b: Doorway, width: number, longest: number): number[] | null {
  const { gaps } = site;
  const inner = site.wall + 0.9;
  const isInBand = (tile: number): boolean => gaps[tile] > inner && gaps[tile] <= inner + width;
  const stems = [a, b].map((door) => site.straightWay(door, linesOf(width), site.wall + 3, isInBand));
  if (!stems[0] || !stems[1]) return null;
  const [from, to] = [a, b].map((door) => site.tileAt(moved(door, door.out, site.wall + 2)));
  const steps = stepsFrom(site, [from], isInBand, longest);
  if (!(steps[to] > 2 * width)) return null;
  const path = [to];
  for (let at = to; at !== from; path.push(at))
    at = neighboursOf(site, at).find((next) => steps[next] === steps[at] - 1) ?? from;
  const toPath = distancesTo(site, site.maskOf(path));
  const fromTo = stepsFrom(site, [to], isInBand, longest);
  const isBetween = (tile: number): boolean => Math.max(steps[tile], fromTo[tile]) <= steps[to] + width - 1;
  return [
    ...stems[0],
    ...stems[1],
    ...findCells(toPath, (gap, tile) => gap <= width && isInBand(tile) && isBetween(tile)),
  ];
}

/** Joins a room to another by a door or a corridor, where that saves a long walk. False if it found no such way. */
export function addLoop(site: Site, room: Room, manner: CorridorManner, random: Random): boolean {
  const { unit, leastWidth } = manner;
  const own = random.shuffle(doorwaysOf(site, room));
  const others = site.rooms.filter((other) => other !== room).flatMap((other) => doorwaysOf(site, other));
  const width = Math.max(leastWidth, site.wall < 2 ? 2 : random.pick([2, 3, 3, 3, 3, 5]));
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
      const lines = linesOf(Math.max(width, site.wall + 1));
      const tiles = site.straightWay(door, lines, 0.7 * unit, (tile) => isFloor(tile) && walks[at][tile] > 4);
      const end = tiles && moved(door, door.out, Math.round(tiles.length / lines.length));
      return end !== null && saves(at, end) > LEAST_SAVING * unit && build(tiles, [door, end], [room]);
    });
  if (prefersDoors && straight()) return true;
  const pairs = own
    .flatMap((a, at) => others.map((b) => ({ a, b, saving: saves(at, b), span: distanceBetween(a, b) })))
    .filter(({ saving, span }) => saving > 0.4 * LEAST_SAVING * unit && span < LONGEST_SPAN * unit)
    .sort((p, q) => p.span - p.saving / 8 - (q.span - q.saving / 8));
  for (const { a, b } of pairs.slice(0, 4 * PARTNERS_TRIED)) {
    const ends = [a.room, b.room];
    if (build(bentWay(site, a, b, width, manner, random), [a, b], ends)) return true;
    if (mayHug && build(huggingWay(site, a, b, Math.max(3, leastWidth), 2.4 * unit), [a, b], ends))
      return true;
  }
  return !prefersDoors && straight();
}

import { moved } from '../../../../base/building/floor-plan.ts';
import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells, neighboursOf, type Point } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { bandAlong, fillPolygon, subdivided } from '../../../../base/grid/polygons.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween, rounded } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { linesOf, type Doorway, type Site } from './site.ts';

/** How the corridors of one map are built. */
export interface CorridorManner {
  /** In tiles: the usual side of a room, and the width of its corridors. */
  readonly unit: number;
  readonly corridorWidth: number;
  /** How often corners are cut: 0 for square ones, 1 for bevels and 3 for curves. */
  readonly easing: number;
}

/** In points of a corridor's path. */
const LONG_WAY = 16;

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

/** The corners of a way that leaves and enters its rooms squarely: an L, a U or a Z. */
function cornersBetween(a: Doorway, b: Doorway, stem: number): Point[] | null {
  const span = { x: b.x - a.x, y: b.y - a.y };
  const ahead = dot(span, a.out);
  const behind = -dot(span, b.out);
  const turn = dot(a.out, b.out);
  if (turn === 0) return ahead >= stem && behind >= stem ? [a, moved(a, a.out, ahead), b] : null;
  const jog = distanceBetween(moved(a, a.out, ahead), b);
  if (turn < 0)
    return ahead >= 3 * stem && (jog === 0 || jog >= stem)
      ? [a, moved(a, a.out, ahead >> 1), moved(b, b.out, ahead - (ahead >> 1)), b]
      : null;
  const depth = Math.max(0, ahead) + stem + 1;
  return jog >= 3 * stem ? [a, moved(a, a.out, depth), moved(b, b.out, depth - ahead), b] : null;
}

/** A cave's way along a line, which strays from it most in the middle. */
function winding(line: readonly Point[], random: Random): Point[] {
  const seed = random.below(MAX_SEED);
  return subdivided(rounded(line, 3, 8), 1.5).map(({ x, y }, at, all) => {
    const slack = Math.max(0, Math.min(3, at - 2, all.length - 3 - at));
    return { x: x + slack * noiseAt(seed, x / 7, y / 7), y: y + slack * noiseAt(seed + 1, x / 7, y / 7) };
  });
}

type Profile = (share: number) => number;

function ragged(width: number, points: number, random: Random): Profile {
  const seed = random.below(MAX_SEED);
  return (share) => Math.max(3, width) + 0.6 + 1.4 * Math.max(-0.3, noiseAt(seed, (share * points) / 3, 0));
}

/** A short corridor is even. A long one may have a place in its middle to stand aside in. */
function profileFor(width: number, points: number, random: Random): Profile {
  const even = width + 0.2;
  if (points < LONG_WAY) return () => even;
  return random.pick<Profile>([
    () => even,
    () => even,
    (share) => even + (Math.abs(share - 0.5) * points < 2.5 ? 4 : 0),
    (share) => even + 4 * Math.max(0, 1 - (4 * (share - 0.5)) ** 2),
  ]);
}

/** A corridor between two doorways, as cell indices. Null if they do not face each other in a way that allows one. */
export function bentWay(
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
  const isNatural =
    (a.room.isNatural === true || b.room.isNatural === true) && distanceBetween(a, b) > 0.8 * unit;
  const path = isNatural ? winding(line, random) : subdivided(eased, 1.5);
  const widthAt = isNatural ? ragged(width, path.length, random) : profileFor(width, path.length, random);
  const mask = new Uint8Array(site.floor.length);
  fillPolygon(site, mask, bandAlong(path, widthAt));
  return path.some(({ x, y }) => site.tileAt({ x: Math.floor(x), y: Math.floor(y) }) < 0)
    ? null
    : findCells(mask, (is) => is === 1);
}

/** A way that runs along the outside of the rooms between two doorways, one wall's thickness from them. */
export function huggingWay(
  site: Site,
  a: Doorway,
  b: Doorway,
  width: number,
  longest: number,
): number[] | null {
  const { gaps } = site;
  const inner = site.wall + 0.9;
  const isInBand = (tile: number): boolean => gaps[tile] > inner && gaps[tile] <= inner + width;
  const stems = [a, b].map((door) => site.straightWay(door, linesOf(width), site.wall + 3, isInBand));
  if (!stems[0] || !stems[1]) return null;
  const [from, to] = [a, b].map((door) => site.tileAt(moved(door, door.out, site.wall + 2)));
  const steps = stepsFrom(site, [from], isInBand, longest);
  // A way that doubles back along the outline would only wriggle.
  const span = Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  if (!(steps[to] > 5 * width) || steps[to] > span + 2 * (site.wall + 2)) return null;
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

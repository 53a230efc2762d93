import type { Point } from '../grid/grid.ts';
import { moved } from './floor-plan.ts';
import type { Interior } from './hollow.ts';
import { rowAlong, wallRunsOf } from './trim.ts';

const { abs, floor, max, min, round } = Math;

/** Ribs that stand out from the two longest walls, and part a row of stalls from the nave. */
export const stalls: Interior = (room, { motifs: { niche, pier }, leastWidth, leastThickness }, random) => {
  const runs = wallRunsOf(room.plan).sort((a, b) => b.length - a.length);
  const thickness = max(leastThickness, min(2, pier.height));
  const stall = max(leastWidth + 1, niche.width + 2, round(runs[0].length / 7));
  const depth = max(2, round(room.radius * (0.25 + 0.25 * random.next())));
  // In some halls the ribs stand free, so that an aisle runs behind them.
  const aisle = room.radius - depth > leastWidth + 3 && random.chance(0.4) ? max(2, leastWidth) : 0;
  const sides = runs.filter(
    ({ length, out }) => length === runs[0].length && abs(out.x) === abs(runs[0].out.x),
  );
  const ribs = sides.flatMap(({ start, along, out, length }) =>
    rowAlong(length - 2 * leastWidth, thickness, stall).map((from) => {
      const rib = Array.from({ length: depth * thickness }, (_, k) =>
        moved(moved(start, along, leastWidth + from + (k % thickness)), out, -aisle - floor(k / thickness)),
      );
      return { from, rib };
    }),
  );
  // A rib is left out with the one that faces it.
  const blocked = ribs.filter(({ rib }) => rib.some((tile) => room.isByDoor(tile))).map(({ from }) => from);
  const standing = ribs.filter(({ from }) => !blocked.includes(from));
  return sides.length > 1 && standing.length > 3 ? standing.flatMap(({ rib }) => rib) : [];
};

/** Where a wall ends at an inner corner, its line runs on across the room as a screen with openings. */
export const screens: Interior = ({ plan }, { motifs: { pier }, leastWidth, leastThickness }, random) => {
  const isFloor = (at: Point): boolean => plan.isFloor(at.x, at.y);
  const lines = wallRunsOf(plan).flatMap(({ start, along, out, length }) =>
    [-1, 1].flatMap((way) => {
      const first = moved(moved(start, along, way < 0 ? -1 : length), out);
      const tiles: Point[] = [];
      for (let at = first; isFloor(at); at = moved(at, along, way)) tiles.push(at);
      const isDeep = tiles.every((at) => isFloor(moved(at, out, leastThickness + max(2, leastWidth) - 1)));
      return length >= 2 && tiles.length >= 5 && isDeep ? [{ tiles, out }] : [];
    }),
  );
  if (lines.length === 0) return [];
  const chosen = random.pick(lines);
  const { length } = chosen.tiles;
  const post = max(leastThickness, min(pier.width, floor(length / 4)));
  const opening = max(leastWidth, 2, min(pier.gap, floor(length / 3)));
  const starts = rowAlong(length + 2, opening, post, random.pick([1, 2, Infinity, Infinity]));
  if (starts.length === 0) return [];
  return lines
    .filter(({ tiles, out }) => tiles.length === length && abs(out.x) === abs(chosen.out.x))
    .flatMap(({ tiles, out }) =>
      tiles
        .filter((_, k) => starts.every((from) => k + 1 < from || k + 1 >= from + opening))
        .flatMap((at) => Array.from({ length: leastThickness }, (_, depth) => moved(at, out, depth))),
    );
};

/** A walk along the longest wall, behind a wall with openings or a row of piers. It may turn a corner, like a cloister. */
export const arcade: Interior = (
  room,
  { motifs: { pier }, leastWidth, leastThickness, corridorWidth },
  random,
) => {
  const runs = wallRunsOf(room.plan).sort((a, b) => b.length - a.length);
  const aisle = max(leastWidth, 2, min(corridorWidth, floor(room.radius / 2)));
  const thickness = max(leastThickness, min(2, pier.height));
  const post = max(thickness, random.pick([pier.width, pier.width, 2 * pier.width + 2]));
  const margin = aisle + thickness;
  return runs.slice(0, random.pick([1, 1, 2])).flatMap(({ start, along, out, length }) => {
    const posts = rowAlong(length - 2 * margin, post, max(leastWidth, pier.gap)).map((from) =>
      Array.from({ length: post * thickness }, (_, k) =>
        moved(moved(start, along, margin + from + (k % post)), out, -aisle - floor(k / post)),
      ),
    );
    const free = posts.filter((tiles) =>
      tiles.every((tile) => room.depthAt(tile) > aisle && !room.isByDoor(tile)),
    );
    return free.length > 1 ? free.flat() : [];
  });
};

/** A smaller room in a corner, behind two walls that meet in a post or a slant. It has a way in at each side. */
export const booth: Interior = (room, { motifs, leastWidth, leastThickness, corridorWidth }, random) => {
  const { plan } = room;
  const gap = max(leastWidth, 2, corridorWidth - 1);
  const runs = wallRunsOf(plan).filter(({ length }) => length >= 2 * gap + 6);
  if (runs.length === 0) return [];
  const { start, along, out, length } = random.pick(runs);
  const way = random.pick([-1, 1]);
  const corner = way > 0 ? start : moved(start, along, length - 1);
  const at = (x: number, y: number): Point => moved(moved(corner, along, way * x), out, -y);
  const long = random.between(gap + 3, max(gap + 3, min(length - gap - 2, round(1.6 * room.radius))));
  const deep = random.between(gap + 2, max(gap + 2, round(room.radius)));
  const cut = motifs.corner === 'slant' && leastThickness === 1 && deep > gap + 4 ? 2 : 0;
  const post = leastThickness + Number(motifs.pier.height > 1);
  const jambs = [random.pick([0, 1]), random.pick([0, 1])];
  const tiles: Point[] = [];
  for (let x = 0; x < long + post; x++)
    for (let y = 0; y < deep + post; y++) {
      const [inLong, inDeep] = [y - deep, x - long].map((depth) => depth >= 0 && depth < leastThickness);
      const isWall = (inLong && x <= long - cut) || (inDeep && y <= deep - cut);
      const isCorner =
        cut > 0
          ? x <= long && y <= deep && [0, 1].includes(x + y - long - deep + cut)
          : x >= long && y >= deep;
      const isGap = [x, y].some((place, k) => place >= jambs[k] && place < jambs[k] + gap);
      if ((isWall || isCorner) && !isGap) tiles.push(at(x, y));
    }
  const hasAisle = [at(long + post + gap, 0), at(0, deep + post + gap), at(long + post + 1, deep + post + 1)];
  return [...tiles, ...hasAisle].every(({ x, y }) => plan.isFloor(x, y)) ? tiles : [];
};

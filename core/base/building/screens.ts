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

/** A mass of wall that stands far into a room from one side, and bends the way through it. */
export const spur: Interior = (room, { motifs, leastWidth, leastThickness, corridorWidth }, random) => {
  const aisle = max(leastWidth, corridorWidth);
  const runs = wallRunsOf(room.plan).filter(({ length }) => length >= 2 * aisle + 4);
  if (runs.length === 0) return [];
  const { start, along, out, length } = runs[random.weighted(runs.map((run) => run.length ** 2))];
  const span = max(leastThickness, 3, round((length - 2 * aisle) * (0.25 + 0.5 * random.next())));
  const from = random.between(aisle, max(aisle, length - aisle - span));
  const foot = moved(start, along, from + (span >> 1));
  let across = 0;
  while (room.depthAt(moved(foot, out, -across)) > 0) across++;
  const depth = min(across - aisle - 1, round(across * (0.35 + 0.3 * random.next())));
  const most = motifs.corner === 'square' ? 0 : min(depth - 1, span - 2);
  const near = random.pick([0, most >> 1, most]);
  const cuts = [near, random.pick([0, most - near])];
  const isCut = (side: number, tip: number, cut: number): boolean => {
    if (side >= cut || tip >= cut) return false;
    if (motifs.corner === 'round') return Math.hypot(cut - side, cut - tip) > cut + 0.4;
    return motifs.corner === 'notch' || side + tip < cut;
  };
  const tiles: Point[] = [];
  for (let x = 0; x < span; x++)
    for (let y = 0; y < depth; y++)
      if (!isCut(x, depth - 1 - y, cuts[0]) && !isCut(span - 1 - x, depth - 1 - y, cuts[1]))
        tiles.push(moved(moved(start, along, from + x), out, -y));
  return tiles.every((tile) => room.depthAt(tile) > 0) ? tiles : [];
};

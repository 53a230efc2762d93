import type { Point } from '../grid/grid.ts';
import type { Polygon } from '../grid/polygons.ts';
import { distanceBetween, pointBetween } from '../grid/vectors.ts';
import type { Random } from '../random.ts';
import type { Corner, Motifs } from './motifs.ts';

const CURVE_PIECES = 5;
const CUT_CHANCE = { outer: 0.65, lopsided: 0.4, inner: 0.2, deep: 0.12 };
/** In tiles. A smaller cut would only blunt the corner. */
const LEAST_CUT = { square: 0, notch: 2, slant: 2, round: 4 };

/** Positive where a clockwise outline turns round an outer corner. */
function turnAt(before: Point, at: Point, after: Point): number {
  return (at.x - before.x) * (after.y - at.y) - (at.y - before.y) * (after.x - at.x);
}

/** The same outline without the corners at which it runs straight on, or straight back. */
export function withoutStraightCorners(outline: Polygon): Polygon {
  const corners = [...outline];
  for (let at = 0; at < corners.length && corners.length > 3;) {
    const turn = turnAt(corners.at(at - 1) ?? corners[0], corners[at], corners[(at + 1) % corners.length]);
    if (Math.abs(turn) > 1e-6) at++;
    else {
      corners.splice(at, 1);
      at = Math.max(0, at - 1);
    }
  }
  return corners;
}

/** What takes the place of a corner, from a point on one of its walls to a point on the other. */
export function cutOf(corner: Corner, from: Point, at: Point, to: Point): Point[] {
  if (corner === 'square') return [at];
  if (corner === 'slant') return [from, to];
  const hub = { x: from.x + to.x - at.x, y: from.y + to.y - at.y };
  if (corner === 'notch') return [from, hub, to];
  return Array.from({ length: CURVE_PIECES + 1 }, (_, piece) => {
    const angle = (piece * Math.PI) / (2 * CURVE_PIECES);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return {
      x: hub.x + (from.x - hub.x) * cos + (to.x - hub.x) * sin,
      y: hub.y + (from.y - hub.y) * cos + (to.y - hub.y) * sin,
    };
  });
}

interface Cutting {
  /** Corners that this takes to the same point are cut alike. */
  twinOf(corner: Point): Point;
  /** Whether a cut may be longer on one wall than on the other. */
  readonly isLopsided: boolean;
}

/** Cuts the right angles of a clockwise outline in the map's manner. No cut takes more than half of a wall. */
export function cutCorners(outline: Polygon, motifs: Motifs, cutting: Cutting, random: Random): Polygon {
  const lots = new Map<string, number>();
  const chance = cutting.isLopsided ? CUT_CHANCE.lopsided : CUT_CHANCE.outer;
  const isDeep = random.chance(CUT_CHANCE.deep);
  return withoutStraightCorners(
    outline.flatMap((at, k) => {
      const ends = [outline.at(k - 1) ?? at, outline[(k + 1) % outline.length]];
      const legs = ends.map((end) => distanceBetween(at, end));
      const turn = turnAt(ends[0], at, ends[1]) / (legs[0] * legs[1]);
      const { x, y } = cutting.twinOf(at);
      const key = `${x.toFixed(1)},${y.toFixed(1)}`;
      const lot = lots.get(key) ?? random.next();
      lots.set(key, lot);
      if (Math.abs(turn) < 0.99 || lot > (turn > 0 ? chance : CUT_CHANCE.inner)) return [at];
      const share = (isDeep ? 0.5 : motifs.cornerShare) * (motifs.corner === 'notch' ? 0.6 : 1);
      const least = Math.floor(
        Math.min(...legs) * (cutting.isLopsided ? Math.min(0.5, share + lot / 3) : share),
      );
      if (least < LEAST_CUT[motifs.corner]) return [at];
      const [from, to] = ends.map((end, side) => {
        const isLong = cutting.isLopsided && lot < 0.3 && legs[side] >= 4 * least;
        return pointBetween(at, end, (isLong ? 2 * least : least) / legs[side]);
      });
      return cutOf(motifs.corner, from, at, to);
    }),
  );
}

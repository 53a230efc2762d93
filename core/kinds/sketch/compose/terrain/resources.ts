import { isSpecial } from '../../../../base/grid/connect.ts';
import { FLOOR, neighboursOf, type Point } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { twinsOf } from '../../../../base/grid/symmetry.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import { put } from '../../search/limits.ts';
import { countIn, tilesToPlace } from '../../search/placed-tiles.ts';
import { campsOf } from './camps.ts';
import { squareRound } from './ground/frame.ts';
import type { Land } from './ground/land.ts';
import type { Home } from './homes.ts';

const SEARCH_REACH = 6;
/** In tiles: how far apart the resources of a cluster lie. */
const ARC_STEP = 1.5;

/** Puts a tile and its twins on the free floor nearest to a point, and not right beside a tile of another kind. */
function placeNear(
  limits: CompositionRequest,
  cells: Uint8Array,
  point: Point,
  code: number,
  twinned: number,
): void {
  const reach = Math.max(SEARCH_REACH, Math.round(Math.min(limits.width, limits.height) / 16));
  let best = { index: -1, gap: Infinity };
  forEachInRect(limits, squareRound(point, reach), (index, x, y) => {
    const gap = distanceBetween(point, { x: x + 0.5, y: y + 0.5 });
    if (gap >= best.gap || cells[index] !== FLOOR || limits.frozen[index]) return;
    if (neighboursOf(limits, index).some((next) => isSpecial(cells[next]) && cells[next] !== code)) return;
    if (!limits.twins || twinsOf(limits.twins, index).length === twinned) best = { index, gap };
  });
  if (best.index >= 0) put(limits, cells, best.index, code);
}

/** Places the bases, and the resources in arcs at the backs of the camps. */
export function settle(
  request: CompositionRequest,
  cells: Uint8Array,
  land: Land,
  homes: readonly Home[],
): void {
  const { twins, width } = request;
  const { homes: bases, others } = tilesToPlace(request);
  const { count: sides } = land.sides;
  const scale = width / land.width;
  const place = ({ x, y }: Point, code: number): void =>
    placeNear(request, cells, { x: x * scale, y: y * scale }, code, sides);
  for (const [at, code] of bases.entries())
    if (homes[at] && !(twins && at % sides > 0)) place(homes[at].base, code);

  for (const [kind, range] of others.entries()) {
    const total = countIn(range, sides);
    const share = Math.floor(total / sides);
    const clusters = Math.max(
      Math.min((2 * homes.length) / sides, Math.ceil(share / 2)),
      homes.length / sides,
      Math.round(share / (land.unit < 32 ? 3 : 4)),
    );
    for (const [at, camps] of campsOf(land, homes, clusters).entries()) {
      const count = Math.floor(share / clusters) + Number(at < share % clusters);
      const reach = Math.max(
        at < homes.length / sides ? 2.2 : 1.5,
        Math.min(0.45 * camps[0].radius, 0.08 * land.unit),
      );
      const step = Math.min(Math.max(ARC_STEP / scale, land.unit / 64) / reach, (2 * Math.PI) / count);
      for (const camp of camps.slice(0, twins ? 1 : sides)) {
        const back = angleTo(camp.front, camp) + 2 * kind;
        for (let i = 0; i < count; i++)
          place(pointToward(camp, back + step * (i - (count - 1) / 2), reach), range.code);
      }
    }
    const middle = { x: width / 2, y: request.height / 2 };
    for (let left = twins ? 0 : total % sides; left > 0; left--)
      placeNear(request, cells, middle, range.code, 1);
  }
}

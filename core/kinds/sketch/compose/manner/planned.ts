import { bestBy } from '../../../../base/best.ts';
import { isSpecial } from '../../../../base/grid/connect.ts';
import {
  codeOf,
  copyGrid,
  countCells,
  filledGrid,
  findCells,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  withCells,
  type Grid,
} from '../../../../base/grid/grid.ts';
import { fillRect, linePoints, tilesInRect } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import { likenessOf, SPOT_KINDS, spotOf, type Manner } from '../../../../scoring/likeness.ts';
import { enforce, scaledUp } from '../../detail/scaled-sketch.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { hasGates, tilesToPlace } from '../../search/placed-tiles.ts';
import { redrawWalls } from './redraw.ts';

/** How many plans are drawn, as long as they have no more tiles in all than this. */
const PLANS = 12;
const PLANNED_TILES = 200_000;
/** Every third plan is drawn at half the size and doubled, for examples with broad ways and thick walls. */
const DOUBLED_EVERY = 3;
const LEAST_HALVED_SIDE = 20;
/** Redrawing blurs a plan's own shapes, so it must gain this much likeness. A huge map is not redrawn. */
const WORTHWHILE_GAIN = 0.03;
const MOST_REDRAWN_TILES = 600 * 600;
/** How far an object may move to a kind of spot that the examples give it. */
const SETTLING_REACH = 3;

function doubledPlan(request: CompositionRequest, own: Composer, random: Random): Uint8Array | null {
  const half = filledGrid({ width: request.width >> 1, height: request.height >> 1 }, FLOOR);
  const frozen = new Uint8Array(half.cells.length);
  const cells = own.draw(
    { ...request, width: half.width, height: half.height, start: half.cells, frozen },
    random,
  );
  if (!cells) return null;
  const scaled = scaledUp(request.genre, withCells(half, cells), request);
  enforce(scaled);
  return scaled.grid.cells;
}

/** The frozen tiles, the map's rim, the objects, and the wall round each door. */
function fixedTiles({ genre, frozen }: CompositionRequest, grid: Grid): Uint8Array {
  const { width, height, cells } = grid;
  const gates = genre.tiles.filter(({ passage }) => passage !== 'open').map(({ symbol }) => codeOf(symbol));
  const fixed = filledGrid(grid, 1);
  fillRect(fixed, { x: 1, y: 1, width: width - 2, height: height - 2 }, 0);
  for (const index of findCells(cells, (code, at) => isSpecial(code) || frozen[at] === 1)) {
    const { x, y } = pointOf(grid, index);
    if (gates.includes(cells[index])) fillRect(fixed, { x: x - 1, y: y - 1, width: 3, height: 3 }, 1);
    fixed.cells[index] = 1;
  }
  return fixed.cells;
}

/** Moves each object that stands on a kind of spot that the map has too many of, in a straight line over floor. */
function settleObjects(request: CompositionRequest, grid: Grid, manner: Manner): void {
  const { cells } = grid;
  for (const { code } of tilesToPlace(request).others.filter((range) => range.code in manner.places)) {
    const tiles = findCells(cells, (one) => one === code);
    const shortage = Array.from(
      { length: SPOT_KINDS },
      (_, spot) => tiles.length * manner.places[code][spot],
    );
    for (const index of tiles) shortage[spotOf(grid, index)]--;
    for (const index of tiles.filter((at) => !request.frozen[at])) {
      const from = pointOf(grid, index);
      const best = { index, spot: spotOf(grid, index), worth: ++shortage[spotOf(grid, index)] + 1 };
      cells[index] = FLOOR;
      const side = 2 * SETTLING_REACH + 1;
      for (const next of tilesInRect(grid, {
        x: from.x - SETTLING_REACH,
        y: from.y - SETTLING_REACH,
        width: side,
        height: side,
      })) {
        const line = linePoints(from, pointOf(grid, next));
        if (request.frozen[next] || line.some((point) => cells[indexOf(grid, point)] !== FLOOR)) continue;
        cells[next] = code;
        const spot = spotOf(grid, next);
        cells[next] = FLOOR;
        const worth = shortage[spot] - line.length / side;
        if (worth > best.worth) Object.assign(best, { index: next, spot, worth });
      }
      cells[best.index] = code;
      shortage[best.spot]--;
    }
  }
}

/**
 * Draws large maps in the manner of examples. Patches alone make a texture with no design, so it takes the most alike of
 * several plans by the genre's own composer, and then gives that the examples' edges and places for objects.
 */
export function plannedComposer(own: Composer, examples: readonly Grid[], manner: Manner): Composer {
  const wallShare =
    examples.reduce((sum, { cells }) => sum + countCells(cells, WALL) / cells.length, 0) / examples.length;
  return {
    suits: (genre) => own.suits(genre),
    mostMaps: 1,
    draw(given, random) {
      const request = { ...given, wallShare: given.wallShare ?? wallShare };
      const { genre, width, height, twins, checkpoint } = request;
      const rated = (grid: Grid) => ({ grid, likeness: likenessOf(manner, grid) });
      const doubles =
        genre.jump === 0 && !twins && !hasGates(request) && Math.min(width, height) >= 2 * LEAST_HALVED_SIDE;
      // The atlas wishes for a share of wall, and wants many different maps more than the most alike.
      const most = given.wallShare === undefined ? PLANS : 1;
      const count = Math.max(1, Math.min(most, Math.floor(PLANNED_TILES / (width * height))));
      const plans = Array.from({ length: count }, (_, k) => {
        checkpoint();
        const cells =
          doubles && (k + 1) % DOUBLED_EVERY === 0
            ? doubledPlan(request, own, random)
            : own.draw(request, random);
        return cells ? [rated(withCells(request, cells))] : [];
      });
      const plan = bestBy(plans.flat(), ({ likeness }) => likeness);
      // In a side view, any change might spoil a jump.
      if (!plan || genre.jump > 0) return plan?.grid.cells ?? null;
      let { grid } = plan;
      if (width * height <= MOST_REDRAWN_TILES) {
        const redrawn = copyGrid(grid);
        redrawWalls(redrawn, examples, fixedTiles(request, grid), { random, checkpoint });
        if (likenessOf(manner, redrawn) >= plan.likeness + WORTHWHILE_GAIN) grid = redrawn;
      }
      settleObjects(request, grid, manner);
      return grid.cells;
    },
  };
}

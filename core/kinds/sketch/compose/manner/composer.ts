import { findCells, FLOOR, pointOf, WALL, withCells, type Grid } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { makeSymmetric, twinsOf } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';
import { SPOT_KINDS, spotOf, type Manner } from '../../../../scoring/likeness.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { joinUp } from '../../search/join-up.ts';
import { put } from '../../search/limits.ts';
import { mapScaleOf } from '../../search/map-scale.ts';
import { countIn, tilesToPlace } from '../../search/placed-tiles.ts';
import { quiltWalls } from './quilt.ts';

/** How many places are weighed for each special tile. */
const CHOICES = 40;

/** Joins the parts of the map by ways as wide as the examples' narrower ones. */
function joinWidely(request: CompositionRequest, cells: Uint8Array, breadth: number): void {
  const before = cells.slice();
  const limits = { ...request, frozen: new Uint8Array(cells.length) };
  joinUp(limits, cells);
  for (const index of findCells(cells, (code, at) => code === FLOOR && before[at] === WALL)) {
    const { x, y } = pointOf(request, index);
    const around = { x: x - (breadth >> 1), y: y - (breadth >> 1), width: breadth, height: breadth };
    forEachInRect(request, around, (tile, column, row) => {
      if (Math.hypot(column - x, row - y) <= (breadth + 1) / 2) put(limits, cells, tile, FLOOR);
    });
  }
}

/** Each tile goes to a kind of spot that the examples give it, and that the map has too few of so far. */
function placeTiles(request: CompositionRequest, cells: Uint8Array, manner: Manner, random: Random): void {
  const { twins, frozen, standing, width } = request;
  const grid = withCells(request, cells);
  const floor = findCells(cells, (code, index) => code === FLOOR && !frozen[index]);
  const { homes, others } = tilesToPlace(request);
  const wanted = [...homes, ...others.flatMap((range) => new Array<number>(countIn(range)).fill(range.code))];
  const placed: number[] = [];
  const used = new Map<number, number[]>();
  for (let done = 0; done < wanted.length && floor.length > 0; done++) {
    request.checkpoint();
    const code = wanted[done];
    const spots = used.get(code) ?? new Array<number>(SPOT_KINDS).fill(0);
    used.set(code, spots);
    const due = 1 + spots.reduce((sum, count) => sum + count, 0);
    const isHome = done < homes.length;
    const steps = isHome
      ? stepsFrom(request, placed.length > 0 ? placed : [random.pick(floor)], (at) => cells[at] !== WALL)
      : null;
    let best = { index: -1, spot: 0, worth: -Infinity };
    for (let choice = 0; choice < CHOICES; choice++) {
      // Half of the places lie beside a tile that is there already, or no cluster could form.
      const beside = !isHome && placed.length > 0 && choice % 2 === 1;
      const index = beside
        ? random.pick(placed) + random.between(-2, 2) * width + random.between(-2, 2)
        : random.pick(floor);
      if (cells[index] !== FLOOR || frozen[index] || (standing?.[code] && cells[index + width] !== WALL))
        continue;
      cells[index] = code;
      const spot = spotOf(grid, index);
      cells[index] = FLOOR;
      const shortage = due * (manner.places[code]?.[spot] ?? 0) - spots[spot];
      const worth = steps ? steps[index] * (1.5 + Math.max(-1, Math.min(1, shortage))) : shortage;
      if (worth > best.worth) best = { index, spot, worth };
    }
    if (best.index < 0) continue;
    const tiles = twins ? twinsOf(twins, best.index) : [best.index];
    put(request, cells, best.index, code);
    placed.push(...tiles);
    spots[best.spot] += tiles.length;
    done += tiles.length - 1;
  }
}

/** Draws maps in the manner of some of the designer's own. */
export function mannerComposer(examples: readonly Grid[], manner: Manner): Composer {
  return {
    suits: () => true,
    draw(request, random) {
      const cells = quiltWalls(examples, request, request.genre.jump === 0, {
        random,
        checkpoint: request.checkpoint,
      });
      if (request.twins) makeSymmetric(cells, request.twins);
      joinWidely(request, cells, mapScaleOf(random.pick(examples)).passage);
      placeTiles(request, cells, manner, random);
      return cells;
    },
  };
}

import { findCells, FLOOR, WALL, type Size } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { scoresOf } from '../../../model/genre.ts';
import { movementOf } from '../../../play/movement.ts';
import { PlacementCosts } from '../../../scoring/placement-costs.ts';
import { Scorer } from '../../../scoring/scorer.ts';
import type { SketchSetup } from '../problem/setup.ts';
import { tilesWith } from '../search/group-moves.ts';

/** The sides to try for the small copy. A map with narrow ways needs a larger one. */
const SIDES = [96, 160, 256];
/** How far from its own block a special tile may be put, if that is taken. */
const NUDGE_REACH = 3;

/** A small copy of a huge map, on which edits are judged. Its scores are near to the map's own. */
export interface Shrunk {
  readonly setup: SketchSetup;
  shrink(cells: Uint8Array): Uint8Array;
}

/** A block is wall if any tile of its middle row or column is, so that not even a thin wall gets a gap. */
function shrunkWalls(
  { width, height }: Size,
  cells: Uint8Array,
  solid: Uint8Array,
  step: number,
): Uint8Array {
  const columns = Math.ceil(width / step);
  const small = new Uint8Array(columns * Math.ceil(height / step));
  for (let top = 0, at = 0; top < height; top += step)
    for (let left = 0; left < width; left += step) {
      const right = Math.min(width, left + step);
      const bottom = Math.min(height, top + step);
      const row = ((top + bottom) >> 1) * width;
      const column = (left + right) >> 1;
      let isSolid = 0;
      for (let x = left; x < right && !isSolid; x++) isSolid = solid[cells[row + x]];
      for (let y = top; y < bottom && !isSolid; y++) isSolid = solid[cells[y * width + column]];
      small[at++] = isSolid ? WALL : FLOOR;
    }
  return small;
}

function shrunkBy(setup: SketchSetup, step: number): Shrunk | null {
  const { genre, width, rules } = setup;
  const { solid } = movementOf(genre);
  const size = { width: Math.ceil(width / step), height: Math.ceil(setup.height / step) };
  const counts = setup.counts.filter(({ code }) => !solid[code]);
  const shrink = (cells: Uint8Array): Uint8Array => {
    const small = shrunkWalls(setup, cells, solid, step);
    for (const { code } of counts)
      for (const index of tilesWith(cells, code)) {
        const x = Math.floor((index % width) / step);
        const y = Math.floor(index / width / step);
        let free = -1;
        for (let reach = 0; reach <= NUDGE_REACH && free < 0; reach++) {
          const around = { x: x - reach, y: y - reach, width: 2 * reach + 1, height: 2 * reach + 1 };
          forEachInRect(size, around, (at) => small[at] === FLOOR && (free = at));
        }
        if (free >= 0) small[free] = code;
      }
    return small;
  };

  const start = shrink(setup.start);
  const scorer = new Scorer(genre, size);
  scorer.load(start);
  const isCounted = counts.every(({ code, least }) => scorer.counts[code] >= least);
  if (!isCounted || scorer.anchor() < 0 || !scorer.connected()) return null;
  const values = scorer.score();
  const scores = Object.fromEntries(scoresOf(genre).map(({ id }, at) => [id, values[at]]));
  const { undirected, terrain } = scorer;
  undirected.run(scorer.anchor());
  const small: SketchSetup = {
    ...setup,
    ...size,
    counts,
    // The edits themselves keep widths and thicknesses, which a small copy cannot show.
    rules: { contested: rules.contested, safeStart: rules.safeStart && Math.ceil(rules.safeStart / step) },
    frozen: new Uint8Array(start.length),
    twins: undefined,
    model: null,
    undrawable: [],
    original: start,
    start,
    evaluation: { ...setup.evaluation, scores },
    sealed: Int32Array.from(findCells(start, (_, index) => undirected.distance[terrain.slotOf(index)] < 0)),
    crowding: new PlacementCosts(genre, scorer).crowding(),
    walls: scorer.counts[WALL],
    cost: setup.cost / step ** 2,
  };
  return { setup: small, shrink };
}

/** Null for a map that is small already, has doors or gravity, or has ways too narrow for any small copy to keep. */
export function shrunkOf(setup: SketchSetup): Shrunk | null {
  if (!setup.scale || movementOf(setup.genre).directed) return null;
  for (const side of SIDES) {
    const step = Math.floor(Math.sqrt(setup.start.length) / side);
    const shrunk = step >= 2 ? shrunkBy(setup, step) : null;
    if (shrunk) return shrunk;
  }
  return null;
}

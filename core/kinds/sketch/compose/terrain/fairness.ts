import { bestBy } from '../../../../base/best.ts';
import { findCells } from '../../../../base/grid/grid.ts';
import { tilesInRect } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import { SAFE_ABOVE } from '../../../../scoring/scorer.ts';
import { squareRound } from './ground/frame.ts';
import type { Land } from './ground/land.ts';
import type { Home } from './homes.ts';

const SAMPLES = 1500;
const ROUNDS = 16;
const EVEN = 0.985;

/** By tile: the steps from a point. */
export function stepsOver(land: Land, from: number): Int32Array {
  land.checkpoint();
  return stepsFrom(land, [from], (index) => land.rock[index] === 0);
}

/** How alike some amounts are, as the balance scores have it. */
function balanceOf(amounts: readonly number[]): number {
  const gaps = amounts.flatMap((a) => amounts.map((b) => Math.abs(a - b) / Math.max(a, b, 1)));
  return 1 - gaps.reduce((sum, gap) => sum + gap) / Math.max(1, amounts.length * (amounts.length - 1));
}

/** By base: how many of some tiles are safe for it, if it stood `depths` steps deeper in its pocket. */
function safeAreas(
  floods: readonly Int32Array[],
  tiles: readonly number[],
  depths: readonly number[],
): number[] {
  const areas = floods.map(() => 0);
  for (const tile of tiles) {
    let owner = 0;
    let nearest = Infinity;
    let rival = Infinity;
    for (let home = 0; home < floods.length; home++) {
      const steps = floods[home][tile] + depths[home];
      rival = Math.min(rival, Math.max(nearest, steps));
      if (steps < nearest) owner = home;
      nearest = Math.min(nearest, steps);
    }
    if (rival - nearest > SAFE_ABOVE * (rival + nearest)) areas[owner]++;
  }
  return areas;
}

/** How much deeper each base should stand. A pocket has one way in, so a deeper base is that much farther from all outside. */
function fairDepths(floods: readonly Int32Array[], tiles: readonly number[], most: number): number[] {
  let depths = floods.map(() => 0);
  let best = { depths, balance: 0 };
  for (let round = 0; round < ROUNDS && best.balance < EVEN; round++) {
    const areas = safeAreas(floods, tiles, depths);
    if (balanceOf(areas) > best.balance) best = { depths, balance: balanceOf(areas) };
    const mean = areas.reduce((sum, area) => sum + area, 1) / areas.length;
    depths = depths.map((depth, at) =>
      Math.max(-most, Math.min(most, depth + 1.5 * most * (areas[at] / mean - 1))),
    );
  }
  return best.depths;
}

/** A home with its base so many steps farther from the gate, as near as it can be while it has room to build. */
function movedBy(land: Land, { base, gate }: Home, depth: number, clearances: Float32Array): Home {
  const steps = stepsFrom(
    land,
    [land.tileAt(gate.to)],
    (at) => land.sealed[at] + land.ways[at] > 0 && land.rock[at] === 0,
  );
  const wanted = steps[land.tileAt(base)] + depth;
  const near = tilesInRect(land, squareRound(base, Math.ceil(base.radius))).filter(
    (tile) => steps[tile] > 0 && land.pockets[tile],
  );
  const spot = bestBy(near, (tile) => {
    const point = land.pointAt(tile);
    const cramping = Math.max(
      0,
      Math.max(2.5, 0.4 * base.radius) - Math.min(clearances[tile], land.insetOf(point)),
    );
    return -Math.abs(steps[tile] - wanted) - 0.15 * distanceBetween(point, base) - 3 * cramping;
  });
  return { gate, base: spot === undefined ? base : { ...base, ...land.pointAt(spot) } };
}

/** Moves the bases within their pockets, up to `passes` times, until all hold about as much safe ground. */
export function evenOut(
  land: Land,
  start: readonly Home[],
  passes: number,
): { homes: readonly Home[]; balance: number } {
  if (land.isCopied && start.length === land.sides.count) return { homes: start, balance: 1 };
  const ground = findCells(land.rock, (material) => material === 0);
  const tiles = Array.from(
    { length: SAMPLES },
    (_, at) => ground[Math.floor(((at * Math.SQRT2) % 1) * ground.length)],
  );
  const clearances = land.clearances();
  let best = { homes: start, balance: 0 };
  for (let pass = 0, homes = start; ; pass++) {
    const floods = homes.map(({ base }) => stepsOver(land, land.tileAt(base)));
    const balance = balanceOf(
      safeAreas(
        floods,
        ground,
        floods.map(() => 0),
      ),
    );
    if (balance > best.balance) best = { homes, balance };
    if (pass === passes || balance >= EVEN) return best;
    const depths = fairDepths(floods, tiles, 0.5 * start[0].base.radius);
    homes = homes.map((home, at) => movedBy(land, home, depths[at], clearances));
  }
}

import { bestBy } from '../../../../base/best.ts';
import { findCells, type Point } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './ground/land.ts';
import { within } from './ground/style.ts';
import type { Crossing, Surveyor } from './surveyor.ts';

const MOST_CANDIDATES = 500;
const SHORT_CUT_TRIES = 24;

/** Cuts the cheapest ways that join all ground worth reaching. */
function joinAll(land: Land, surveyor: Surveyor, candidates: readonly Crossing[]): void {
  const { labels, sizes } = labelRegions(land, (index) => land.rock[index] === 0);
  const parents = sizes.map((_, label) => label);
  const rootOf = (label: number): number => (parents[label] === label ? label : rootOf(parents[label]));
  const least = (1.3 * land.style.lane) ** 2;
  for (const crossing of candidates) {
    const [a, b] = crossing.ends.map((end) => labels[end]);
    if (!(Math.min(sizes[a], sizes[b]) > least) || rootOf(a) === rootOf(b)) continue;
    for (const { ends } of surveyor.cutAll(crossing))
      if (ends.every((end) => labels[end] >= 0)) parents[rootOf(labels[ends[0]])] = rootOf(labels[ends[1]]);
  }
}

/** Gives each large plateau that has only one ramp a second, far from the first, so that an army can cross it. */
function addSecondWays(land: Land, surveyor: Surveyor, candidates: readonly Crossing[]): void {
  const { labels, sizes } = labelRegions(land, (at) => land.rock[at] + land.ways[at] === 0);
  const regionsOf = ({ from, to, width }: Crossing): number[] =>
    [
      pointToward(from, angleTo(to, from), 0.5 * width + 1),
      pointToward(to, angleTo(from, to), 0.5 * width + 1),
    ].map((end) => labels[land.tileAt(end)]);
  for (const [region, size] of sizes.entries()) {
    const ways = surveyor.made.filter((way) => regionsOf(way).includes(region));
    if (ways.length !== 1 || size < (3.2 * land.style.lane) ** 2) continue;
    const options = candidates.filter(
      (way) =>
        regionsOf(way).filter((one) => one === region).length === 1 &&
        surveyor.isApart(way, 2.5 * land.style.lane),
    );
    const second = bestBy(
      options,
      ({ middle, cost }) => distanceBetween(middle, ways[0].middle) - 2.5 * cost,
    );
    if (second && second.cost < 3 * land.style.lane) surveyor.cutAll(second);
  }
}

/** Cuts the planned passes, what more is needed to reach all ground, and last what saves a long way round. */
export function addCrossings(land: Land, surveyor: Surveyor): void {
  const { rock, random, unit, style } = land;

  for (const pass of land.passes) {
    const crossing = surveyor.near(pass, 0.7 * style.lane);
    if (crossing && surveyor.isApart(crossing, 2.2 * style.lane)) surveyor.cutAll(crossing);
  }
  const shore = findCells(
    rock,
    (material, at) => material > 0 && [1, -1, land.width, -land.width].some((step) => rock[at + step] === 0),
  );
  const candidates = random
    .shuffle(shore)
    .slice(0, MOST_CANDIDATES)
    .flatMap((index, at) => {
      if (at % 50 === 0) land.checkpoint();
      return surveyor.at(index) ?? [];
    })
    .sort((a, b) => a.cost - b.cost);
  joinAll(land, surveyor, candidates);
  addSecondWays(land, surveyor, candidates);

  const detour = unit * within(random, 1.2, 2) + Math.min(8, 0.4 * unit);
  const reached = stepsFrom(land, [land.tileAt(surveyor.made[0].middle)], (index) => rock[index] === 0);
  const tried: Point[] = [];
  for (const crossing of candidates) {
    if (tried.length >= SHORT_CUT_TRIES * land.imagesOf(land.middle).length) break;
    const isNew = tried.every((other) => distanceBetween(other, crossing.middle) > 0.25 * unit);
    if (!isNew || !surveyor.isApart(crossing, 3 * style.lane)) continue;
    tried.push(...land.imagesOf(crossing.middle));
    land.checkpoint();
    const [a, b] = crossing.ends;
    const steps = stepsFrom(land, [a], (index) => rock[index] === 0, detour + 3 * crossing.cost);
    if (steps[b] < 0 && reached[a] >= 0 && reached[b] >= 0 && crossing.cost < 3 * style.lane)
      surveyor.cutAll(crossing);
  }
}

import { findCells } from '../../../../../base/grid/grid.ts';
import type { Land } from '../ground/land.ts';
import { maskWhere, type Mask } from '../ground/pen.ts';
import { within } from '../ground/style.ts';
import { pocketsIn, wallIn } from '../homes.ts';
import { fitted, type Idea } from './idea.ts';
import { drawLandmark } from './landmark.ts';

/** To either side of the middle. So many rows and columns can be numbered in a byte. */
const BANDS = 7;

/** By tile: the number of its block, which its twins share. Rows and columns run at the pen's angles, and differ in width. */
function blocksOf(land: Land, size: number): Uint8Array {
  const { middle, style, random } = land;
  const ends = [size * random.pick([0.5, 0.5, 0.9])];
  while (ends.length < BANDS) ends.push(ends[ends.length - 1] + size * within(random, 0.65, 1.35));
  const bandOf = (far: number): number =>
    BANDS + Math.sign(far) * ends.filter((end) => Math.abs(far) > end).length;
  const slope = Math.tan(style.pen.headings[0]);
  const numbers = land.rock.map((_, at) => {
    const point = land.pointAt(at);
    const x = point.x - middle.x;
    const y = point.y - middle.y;
    return bandOf(0.8 * (slope * x + y)) * (2 * BANDS + 1) + bandOf(0.8 * (slope * x - y));
  });
  const twins = land.twinTables();
  return numbers.map((_, at) => Math.min(...twins.map((twin) => numbers[twin[at]])));
}

/** The tiles on both sides of every border between blocks. */
function seamsOf({ width }: Land, blocks: Uint8Array): Mask {
  const seams = new Uint8Array(blocks.length);
  for (let at = 0; at < blocks.length; at++) {
    if (at % width > 0 && blocks[at - 1] !== blocks[at]) seams[at] = seams[at - 1] = 1;
    if (at >= width && blocks[at - width] !== blocks[at]) seams[at] = seams[at - width] = 1;
  }
  return seams;
}

/** Platforms, solid blocks and squares, with streets of one width between them. */
export const blocks: Idea = {
  weight: 0.8,
  leastUnit: 40,
  ruledShare: 1,
  draw(land, plots) {
    const { random, style, unit, width } = land;
    const { pen, lane, cliff } = style;
    let numbers = blocksOf(land, Math.max(unit / 4, Math.min(0.8 * unit, lane * within(random, 3.5, 5.5))));
    const homes = plots.map((plot) => numbers[land.tileAt(plot)]);
    // Some neighbours are joined, which gives long and bent blocks.
    const borders = findCells(numbers, (own, at) => at >= width && own !== numbers[at - width]);
    for (const at of random.shuffle(borders).slice(0, random.between(1, 3))) {
      const pair = [numbers[at], numbers[at - width]];
      if (!pair.some((one) => homes.includes(one)))
        numbers = numbers.map((one) => (one === pair[0] ? pair[1] : one));
    }
    const gaps = pen.distancesTo(land, seamsOf(land, numbers));
    const street = lane * within(random, 0.45, 0.65);
    const ground = maskWhere(land, (at) => gaps[at] >= street + cliff && homes.includes(numbers[at]));
    wallIn(land, pocketsIn(land, plots, ground, 1.8));
    if (random.chance(0.6)) drawLandmark(land, plots);
    const built = fitted(
      land,
      maskWhere(land, (at) => gaps[at] >= street),
      1.7 * street,
      1.5,
    );
    const roles = Array.from({ length: (2 * BANDS + 1) ** 2 }, () =>
      random.weighted([0.2, style.heaviness, 1.2]),
    );
    const [solid, high] = [1, 2].map((role) =>
      built.map((is, at) => is & Number(roles[numbers[at]] === role)),
    );
    const tops = pen.opened(land, pen.grown(land, high, -cliff), 0.7 * lane);
    const underTops = pen.grown(land, tops, lane);
    land.fill(solid.map((is, at) => is | (high[at] & ~underTops[at])));
    land.raise(tops);
  },
};

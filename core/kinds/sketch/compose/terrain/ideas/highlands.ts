import { drawCoast } from '../coast.ts';
import { maskWhere } from '../ground/pen.ts';
import { CLIFF, ROCK, WATER, within } from '../ground/style.ts';
import { discsOf, pocketsIn, wallIn } from '../homes.ts';
import { addYards } from '../yards.ts';
import { fitted, type Idea } from './idea.ts';
import { drawLandmark } from './landmark.ts';

/** Rolling country: lakes in its hollows, peaks on its heights, and cliffs along those of its contours that are steep. */
export const highlands: Idea = {
  weight: 2,
  leastUnit: 24,
  ruledShare: 0,
  draw(land, plots) {
    const { random, style } = land;
    const { pen, lane, cliff } = style;
    const length = lane * within(random, 3, 5);
    const broad = land.noise(length, true);
    const fine = land.noise(0.45 * length, true);
    drawCoast(land, plots);
    const toHomes = pen.distancesTo(land, discsOf(land, plots, 0.1));
    const knolls = maskWhere(land, (at) => toHomes[at] < plots[0].radius * (0.95 + 0.6 * fine[at]));
    wallIn(land, pocketsIn(land, plots, land.shaped(knolls, CLIFF), 1.6));
    addYards(land, plots);
    if (random.chance(0.75)) drawLandmark(land, plots);
    const room = land.room();
    // The land levels out toward the homes, so its contours go round them.
    const heights = broad.map((height, at) => (height + 0.4 * fine[at]) * Math.min(1, room[at] / (2 * lane)));
    const steepness = land.noise(2 * lane, true);
    const gentleness = random.pick([-1, -0.55, -0.35]);
    const only = maskWhere(land, (at) => steepness[at] > gentleness);
    const shift = within(random, -0.1, 0.1);
    for (const sign of [1, -1]) {
      const level = sign > 0 ? 0.12 + shift : 0.35 - shift;
      const beyond = maskWhere(land, (at) => sign * heights[at] > level && room[at] > 1.1 * lane + cliff);
      let area = fitted(land, pen.closed(land, beyond, 0.5 * lane + cliff), lane + cliff, 0.7 * lane);
      const isLake = sign < 0 && random.chance(0.75 * style.heaviness);
      for (let tier = isLake ? 0 : random.between(1, 2); tier > 0; tier--) {
        land.raise(land.shaped(area, CLIFF), { only });
        const inner = pen.grown(land, area, -(0.8 * lane + cliff));
        area = pen.opened(
          land,
          inner.map((is, at) => is & Number(sign * heights[at] > level + 0.3)),
          0.4 * lane,
        );
      }
      land.fill(area, sign > 0 ? ROCK : style.mass === ROCK ? WATER : style.mass);
    }
  },
};

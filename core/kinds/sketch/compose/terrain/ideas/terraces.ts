import { maskWhere } from '../ground/pen.ts';
import { CLIFF, ROCK, WATER, within } from '../ground/style.ts';
import { discsOf, drawPockets, pocketsIn, wallIn } from '../homes.ts';
import { strew } from './boulders.ts';
import { drawCoast } from './coast.ts';
import { inventFigure } from './figures.ts';
import { fitted, planRamps, type Idea } from './idea.ts';
import { drawLandmark } from './landmark.ts';
import { addYards } from './yards.ts';

/** The ground steps down from the homes to one large figure in the middle. The last step is the wall of their pockets. */
export const terraces: Idea = {
  weight: 3.5,
  leastUnit: 16,
  ruledShare: 0.28,
  draw(land, plots) {
    const { random, style } = land;
    const { pen, lane, cliff } = style;
    drawCoast(land, plots);
    const figure = inventFigure(land, plots, 0.8, random.pick([0.15, 0.35, 0.5, 0.75, 1.1]));
    const gaps = pen.distancesTo(land, figure);
    const outermost = Math.min(
      ...plots.flatMap((plot) =>
        land.imagesOf(plot).map((image) => gaps[land.tileAt(image)] - 0.8 * plot.radius),
      ),
    );
    const steps = Math.max(
      1,
      Math.min(3, Math.floor(outermost / ((lane + cliff) * within(random, 1.4, 2.2)))),
    );
    const isWhole = random.chance(0.6);
    const top = land.shaped(
      maskWhere(land, (at) => gaps[at] <= outermost - cliff),
      CLIFF,
    );
    const beyond = pen.grown(land, top, cliff).map((is) => 1 - is);
    wallIn(land, pocketsIn(land, plots, beyond, within(random, 1.15, 1.5)));
    const odd = random.chance(0.6) ? random.below(steps) : -1;
    const stagger = random.pick([0, 1, 1]);
    const crowding = within(random, 0.75, 1.25);
    for (let step = 0; step < steps + Number(isWhole); step++) {
      const reach = (outermost - cliff) * (step / steps) ** crowding;
      const area =
        step === steps
          ? top
          : land.shaped(
              maskWhere(land, (at) => gaps[at] <= reach),
              CLIFF,
            );
      if (step === 0 && odd === 0) land.fill(fitted(land, figure, lane, 1.5));
      else if (step === odd && !style.isRuled && random.chance(0.6))
        strew(
          land,
          maskWhere(land, (at) => Math.abs(gaps[at] - reach) < 1),
          0.6 * style.ridge,
        );
      else {
        const thickness = Math.max(cliff, Math.min(style.ridge, outermost / steps - lane));
        land.raise(area, step === odd ? { thickness, material: style.mass } : {});
        planRamps(land, plots, area, (stagger * (steps - step)) % 2 === 0);
      }
    }
  },
};

/** A lake, a river or a range parts the homes, and reaches round them. It may have islands, and banks that follow it. */
export const divide: Idea = {
  weight: 3,
  leastUnit: 10,
  ruledShare: 0,
  draw(land, plots) {
    const { random, style, unit } = land;
    const { pen, lane, cliff } = style;
    drawCoast(land, plots);
    const hasIslands = unit >= 30 && random.chance(0.6);
    const figure = inventFigure(
      land,
      plots,
      (hasIslands ? 1.9 : 1) * style.heaviness,
      random.pick([0.65, 0.8, 1.1, 1.1]),
    );
    const gaps = pen.distancesTo(land, figure);
    const banks = lane * within(random, 1.2, 2);
    const isBanked = unit >= 24 && random.chance(0.65);
    const inland = land.shaped(
      maskWhere(land, (at) => gaps[at] > (isBanked ? banks + cliff : lane + cliff)),
      CLIFF,
    );
    const pockets = isBanked ? pocketsIn(land, plots, inland, 1.3) : drawPockets(land, plots);
    wallIn(land, pockets, !isBanked);
    if (!isBanked) addYards(land, plots);
    const toHomes = pen.distancesTo(land, land.kept);
    const body = pen.opened(
      land,
      maskWhere(land, (at) => figure[at] === 1 && toHomes[at] > lane),
      1.5,
    );
    const material = hasIslands && style.mass === ROCK ? WATER : style.mass;
    land.fill(body, material);
    if (hasIslands) {
      const shoals = land.noise(within(random, 2, 4) * lane, true);
      const depths = pen.distancesTo(land, body, 0);
      const moat = lane * within(random, 0.7, 1.3);
      const isWhole = random.chance(0.3);
      const islands = maskWhere(land, (at) => depths[at] > moat && (isWhole || shoals[at] > -0.15));
      land.paint(land.shaped(pen.opened(land, islands, 0.8 * lane), material), 0);
    }
    if (hasIslands) planRamps(land, plots, body, false);
    if (!isBanked) return;
    land.raise(pen.opened(land, inland, 0.7 * lane));
    planRamps(land, plots, inland, true);
  },
};

/** Each home stands on a wide upland of its own, and the low ground between them is the front. */
export const uplands: Idea = {
  weight: 2,
  leastUnit: 30,
  ruledShare: 0,
  draw(land, plots) {
    const { random, style, unit, middle } = land;
    const { pen, lane, cliff } = style;
    drawCoast(land, plots);
    const homes = plots.flatMap((plot) => land.imagesOf(plot).slice(0, land.sides.count));
    const valley = lane * within(random, 0.8, 1.6) * (homes.length > 4 ? 0.6 : 1.5);
    const basin = unit * within(random, 0.25, 0.55);
    const bays = land.noise(unit * within(random, 0.15, 0.3), true);
    const planned = maskWhere(land, (at) => {
      const { x, y } = land.pointAt(at);
      let nearest = Infinity;
      let second = Infinity;
      for (const home of homes) {
        const gap = pen.lengthOf(home.x - x, home.y - y);
        second = Math.min(second, Math.max(nearest, gap));
        nearest = Math.min(nearest, gap);
      }
      const rise = Math.min(
        (second - nearest) / 2 - valley,
        pen.lengthOf(x - middle.x, y - middle.y) - basin,
      );
      return rise > 2.5 * lane * Math.max(0, bays[at]);
    });
    const high = land.edged(planned, style.bend);
    const cores = discsOf(land, plots, 1);
    const upland = land.shaped(
      pen.opened(
        land,
        high.map((is, at) => is | cores[at]),
        0.8 * lane,
      ),
      CLIFF,
    );
    wallIn(
      land,
      pocketsIn(land, plots, homes.length > 4 ? upland : pen.grown(land, upland, -lane - cliff), 1.35),
    );
    land.raise(upland);
    if (homes.length === 4 || random.chance(0.4)) drawLandmark(land, plots);
    const bed = fitted(
      land,
      upland.map((is) => 1 - is),
      lane * within(random, 0.9, 1.3),
      1.5,
    );
    // Between four uplands, a lake would be a cross.
    if (homes.length !== 4 && random.chance(0.6)) land.fill(bed);
    else land.raise(land.shaped(pen.opened(land, pen.grown(land, bed, -cliff), 0.7 * lane), CLIFF));
  },
};

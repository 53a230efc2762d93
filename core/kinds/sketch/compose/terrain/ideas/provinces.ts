import { pointToward } from '../../../../../base/grid/vectors.ts';
import { drawCoast } from '../coast.ts';
import type { Land } from '../ground/land.ts';
import { maskWhere, type Mask } from '../ground/pen.ts';
import { CLIFF, MASONRY, within } from '../ground/style.ts';
import { pocketsIn, wallIn, type Plot } from '../homes.ts';
import { partLand, seamsOf, type Districts } from './districts.ts';
import { fitted, type Idea } from './idea.ts';
import { drawLandmark } from './landmark.ts';

/** Deals out roles in the given proportions, the same to districts that are alike, and gives the tiles of each role. */
function dealRoles(
  land: Land,
  { labels, kinds }: Districts,
  odds: readonly number[],
  plots: readonly Plot[],
): Mask[] {
  const order = land.random.shuffle([...new Set(kinds)]);
  const dealt = odds.map(() => land.random.next());
  const roles = new Map<number, number>();
  for (const kind of order) {
    const debts = odds.map((odd, role) => dealt[role] / odd);
    const role = debts.indexOf(Math.min(...debts));
    roles.set(kind, role);
    dealt[role]++;
  }
  // The ground of a home, and that before its gate, stay open.
  for (const plot of plots)
    for (const far of [0, 1, 2])
      for (const image of land.imagesOf(pointToward(plot, plot.facing, far * plot.radius)))
        roles.set(kinds[labels[land.tileAt(image)]], 0);
  const byLabel = kinds.map((kind) => roles.get(kind));
  return odds.map((_, role) => maskWhere(land, (at) => byLabel[labels[at]] === role));
}

const sizeFor = ({ random, style, unit }: Land, least: number, most: number): number =>
  Math.max(unit / 4, Math.min(0.8 * unit, style.lane * within(random, least, most)));

/** Plateaus, lakes and peaks that fit each other, with lanes of one width between them. */
export const mesas: Idea = {
  weight: 3,
  leastUnit: 14,
  ruledShare: 0.2,
  draw(land, plots) {
    const { random, style } = land;
    const { pen, lane, cliff } = style;
    const districts = partLand(land, plots, sizeFor(land, 3.5, 5.5), within(random, 0.1, 0.5));
    const gaps = pen.distancesTo(land, seamsOf(land, districts.labels));
    const street = lane * within(random, 0.4, 0.6);
    drawCoast(land, plots);
    wallIn(
      land,
      pocketsIn(land, plots, land.shaped(pen.grown(land, districts.homes, -street - cliff), CLIFF), 1.6),
    );
    if (random.chance(0.7)) drawLandmark(land, plots);
    const blocks = fitted(
      land,
      maskWhere(land, (at) => gaps[at] >= street),
      1.7 * street,
      1.5,
    );
    const odds = [
      within(random, 0.01, 0.4),
      within(random, 0.2, 1) * style.heaviness,
      random.pick([0.01, 1, 1.5]),
    ];
    const [, solid, high] = dealRoles(land, districts, odds, []);
    const rounding = pen.isRound ? lane * within(random, 0.35, 0.7) : 1.5;
    const tops = pen.opened(
      land,
      pen.grown(
        land,
        blocks.map((is, at) => is & high[at]),
        -cliff,
      ),
      Math.max(rounding, 0.7 * lane),
    );
    land.fill(
      pen.opened(
        land,
        blocks.map((is, at) => is & solid[at]),
        rounding,
      ),
    );
    land.raise(land.shaped(tops, CLIFF));
    if (random.chance(0.6)) land.fill(pen.opened(land, pen.grown(land, tops, -0.85 * lane), 1.5));
  },
};

/** Chambers that are parted by walls, ridges or moats, and joined by gates and bridges. */
export const chambers: Idea = {
  weight: 1.5,
  leastUnit: 14,
  ruledShare: 0,
  draw(land, plots) {
    const { random, style } = land;
    const { pen, lane, cliff } = style;
    const size = sizeFor(land, 3, 5.5);
    const districts = partLand(land, plots, size, within(random, 0.2, 0.6));
    const gaps = pen.distancesTo(land, seamsOf(land, districts.labels));
    const half = Math.max(
      cliff - 2,
      random.pick(pen.isRound ? [0.25, 0.4, 0.55] : [0, 0.3, 0.5]) * style.ridge,
    );
    const [open] = dealRoles(land, districts, [1, within(random, 0.05, 0.35) * style.heaviness], plots);
    const swelling = style.isRuled ? undefined : land.noise(1.5 * lane, true);
    const inside = maskWhere(
      land,
      (at) => open[at] === 1 && gaps[at] > half + 0.5 * lane * Math.max(0, swelling?.[at] ?? 0),
    );
    const rounding = pen.isRound ? size * within(random, 0.1, 0.17) : 0.5 * lane;
    const floor = pen.opened(land, inside, rounding);
    const walls = land.edged(
      floor.map((is) => 1 - is),
      style.edges[style.isRuled ? CLIFF : style.mass],
    );
    wallIn(
      land,
      pocketsIn(
        land,
        plots,
        walls.map((is, at) => (1 - is) & districts.homes[at]),
        1.8,
      ),
    );
    land.paint(walls, style.isRuled ? MASONRY : half < 1 ? CLIFF : style.mass);
    const share = within(random, 0.45, 0.9);
    const isGate = new Map<string, boolean>();
    for (const { between, middle, length } of districts.borders) {
      const key = between
        .map((label) => districts.kinds[label])
        .sort()
        .join();
      if (
        isGate.has(key) ||
        length < 1.5 * lane ||
        !between.every((label) => open[districts.labels.indexOf(label)])
      )
        continue;
      isGate.set(key, true);
      if (random.chance(share)) land.passes.push(middle);
    }
  },
};

/** Low ground, high ground and water side by side, with a cliff wherever the height changes. */
export const provinces: Idea = {
  weight: 2,
  leastUnit: 14,
  ruledShare: 0.08,
  draw(land, plots) {
    const { random, style } = land;
    const { pen, lane, cliff } = style;
    const districts = partLand(land, plots, sizeFor(land, 2.2, 4), within(random, 0.1, 0.4));
    const odds = [1, within(random, 0.6, 1.2), within(random, 0.25, 0.7) * style.heaviness];
    const [, high, solid] = dealRoles(land, districts, odds, plots);
    const rounding = lane * (pen.isRound ? within(random, 0.5, 0.9) : 0.5);
    const smooth = (mask: Mask): Mask =>
      pen.opened(land, pen.closed(land, pen.opened(land, mask, rounding), rounding), rounding);
    drawCoast(land, plots);
    wallIn(
      land,
      pocketsIn(land, plots, land.shaped(smooth(pen.grown(land, districts.homes, -1)), CLIFF), 1.6),
    );
    const upland = smooth(high.map((is, at) => is | (solid[at] & Number(odds[1] > 0.9))));
    land.fill(smooth(solid));
    land.raise(land.shaped(pen.grown(land, upland, -1), CLIFF));
    const summit = pen.opened(land, fitted(land, upland, 1.1 * lane + cliff, 0.7 * lane), 0.7 * lane);
    if (random.chance(0.6)) land.raise(land.shaped(summit, CLIFF));
  },
};

import type { Land } from '../ground/land.ts';
import { maskWhere, type Mask } from '../ground/pen.ts';
import { inventOutline, patch } from '../ground/strokes.ts';
import { CLIFF, WATER, within } from '../ground/style.ts';
import type { Plot } from '../homes.ts';
import { fitted, planRamps } from './idea.ts';

/** Draws something within an area that has a lane round it. */
type Landmark = (land: Land, plots: readonly Plot[], area: Mask) => void;

/** An arena within a ring of rock. */
const crater: Landmark = (land, plots, area) => {
  const { pen, ridge } = land.style;
  const floor = land.shaped(pen.grown(land, area, -0.6 * ridge), CLIFF);
  land.raise(floor, { material: land.style.mass, thickness: Math.max(land.style.cliff, 0.8 * ridge) });
  planRamps(land, plots, floor, land.random.chance(0.5));
};

/** A hill of one or two terraces, with their ramps staggered. */
const hill: Landmark = (land, plots, area) => {
  const { pen, lane, cliff } = land.style;
  const isBetween = land.random.chance(0.5);
  for (let tier = 0; tier < 2; tier++) {
    const inner = pen.grown(land, area, -cliff - tier * (1.1 * lane + cliff));
    const top = land.shaped(pen.opened(land, inner, 0.9 * lane), CLIFF);
    land.raise(top);
    planRamps(land, plots, top, isBetween === (tier === 0));
  }
};

/** An island in a lake, with a causeway for each side. */
const island: Landmark = (land, plots, area) => {
  const { pen, lane } = land.style;
  const dry = land.shaped(
    pen.opened(land, pen.grown(land, area, -lane * within(land.random, 0.8, 1.3)), lane),
    WATER,
  );
  land.fill(area, WATER);
  land.paint(dry, 0);
  planRamps(land, plots, dry, land.random.chance(0.5));
};

/** Gives the middle a place of its own that is worth a fight, if there is room. The rest of the land goes round it. */
export function drawLandmark(land: Land, plots: readonly Plot[]): void {
  const { random, style, unit, middle } = land;
  const { pen, lane } = style;
  const radius = Math.max(2.2 * lane, unit * within(random, 0.26, 0.42));
  if (radius > 0.48 * unit) return;
  const outline = inventOutline(random, !pen.isRound);
  const angle = land.sides.firstAngle + random.pick([0, Math.PI / 2]);
  const planned = land.draw((hand) => patch(pen, outline, { ...middle, radius }, angle, hand), {
    anchor: middle,
  });
  const area = fitted(land, planned, lane, 1.5 * lane);
  if (!area.includes(1)) return;
  random.pick([crater, hill, island])(land, plots, area);
  const gaps = pen.distancesTo(land, area);
  land.keep(maskWhere(land, (at) => gaps[at] <= 1));
}

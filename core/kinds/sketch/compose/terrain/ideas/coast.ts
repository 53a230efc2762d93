import type { Land } from '../ground/land.ts';
import { maskWhere, PENS } from '../ground/pen.ts';
import { rimAt } from '../ground/sides.ts';
import { stroke } from '../ground/strokes.ts';
import { ROCK, WATER, within } from '../ground/style.ts';
import type { Plot } from '../homes.ts';

/** A range along the map's edge, which comes forward in places and leaves the edge bare in others. */
function drawRim(land: Land): void {
  const { random, style, unit } = land;
  const depth = unit * within(random, 0.02, 0.06);
  const bulge = unit * within(random, 0.04, 0.2) * style.heaviness;
  const noise = land.noise(unit * within(random, 0.15, 0.4), true);
  const isUnbroken = random.chance(0.6);
  const rim = maskWhere(land, (at) => {
    const rise = isUnbroken ? Math.max(0, noise[at]) : noise[at];
    return land.insetOf(land.pointAt(at)) < depth + bulge * rise;
  });
  land.fill(PENS.round.opened(land, rim, 1.5), style.mass === WATER ? ROCK : style.mass);
}

/** Sea or mountains all round a heartland, with a headland for each home and bays between them. */
function drawShore(land: Land, plots: readonly Plot[]): void {
  const { random, style, unit, middle, sides } = land;
  const { pen } = style;
  const breadth = unit * within(random, 0.3, 0.5);
  const beach = random.pick([0, 0, 1.2 * style.lane]);
  const headlands = land.draw(() =>
    plots.flatMap((plot) =>
      stroke([middle, plot], (share) => breadth * (1 - share) + share * (plot.radius + beach)),
    ),
  );
  const reach = within(random, 0.8, 0.98);
  const lobes = land.noise(unit * within(random, 0.16, 0.3), true);
  const depth = within(random, 0.12, 0.3);
  const heartland = maskWhere(land, (at) => {
    const point = land.pointAt(at);
    const x = point.x / middle.x - 1;
    const y = point.y / middle.y - 1;
    const far = Math.sqrt(x * x + y * y) / rimAt(sides.isRound ? sides.squaring : 0.3, Math.atan2(y, x));
    return headlands[at] === 1 || far < reach + depth * lobes[at];
  });
  land.fill(pen.opened(land, heartland, 0.6 * style.lane).map((is) => 1 - is));
}

export function drawCoast(land: Land, plots: readonly Plot[]): void {
  if (land.style.coast === 'rim') drawRim(land);
  if (land.style.coast === 'shore') drawShore(land, plots);
}

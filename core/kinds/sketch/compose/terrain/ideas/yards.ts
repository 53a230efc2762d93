import type { Point } from '../../../../../base/grid/grid.ts';
import { angleTo, pointToward } from '../../../../../base/grid/vectors.ts';
import type { Random } from '../../../../../base/random.ts';
import type { Land } from '../ground/land.ts';
import type { Dab } from '../ground/pen.ts';
import { inventOutline, patch, stroke, tapered } from '../ground/strokes.ts';
import { CLIFF, within } from '../ground/style.ts';
import { ORNATE_FROM, type Plot } from '../homes.ts';

/** Lets the wall of each pocket run on as a ridge, which curls round the ground before the gate like a snail's shell. */
function addTails(land: Land, plots: readonly Plot[]): void {
  const { random, style, middle } = land;
  const sweep = within(random, 1.7, 2.8);
  const lee = style.lane * within(random, 1.6, 2.4);
  const thickest = within(random, 0.25, 0.6) * style.ridge;
  const tailOf = (plot: Plot, hand: Random): Dab[] => {
    const turn = Math.sin(angleTo(plot, middle) - plot.facing) > 0 ? -1 : 1;
    const own = sweep * within(hand, 0.85, 1.15);
    const path = Array.from({ length: 20 }, (_, at) => {
      const share = at / 19;
      return pointToward(
        plot,
        plot.facing + turn * (own * share - 0.75 * sweep),
        0.75 * plot.radius + (0.5 * plot.radius + lee) * share ** 0.7,
      );
    });
    return stroke(path, tapered(1, thickest * within(hand, 0.7, 1.3), 0.6));
  };
  const tails = land.draw((hand) => plots.flatMap((plot) => tailOf(plot, hand)), {
    edge: style.edges[CLIFF],
  });
  land.paint(tails, CLIFF);
  land.keep(
    style.pen.closed(
      land,
      tails.map((is, at) => is | land.kept[at]),
      0.75 * lee,
    ),
  );
}

/** Keeps the ground before each pocket for its expansion. On some maps a ridge shelters it, or it is a lower terrace. */
export function addYards(land: Land, plots: readonly Plot[]): void {
  const { random, style, sides, unit, middle } = land;
  const { pen, lane } = style;
  if (unit < ORNATE_FROM) return;
  const isRoomy = unit >= 10 * sides.count * plots.length + 12;
  if (isRoomy && !land.isOwnMirror && random.chance(0.45)) return addTails(land, plots);
  const yards = plots.map((plot) => {
    const radius = Math.max(1.1 * lane, 0.75 * plot.radius);
    return { ...pointToward(plot, plot.facing, plot.radius + radius), radius };
  });
  const outline = inventOutline(random);
  const drawn = land.draw(
    (hand) => yards.flatMap((yard, at) => patch(pen, outline, yard, plots[at].facing + Math.PI / 2, hand)),
    { anchor: yards[0] },
  );
  if (!isRoomy || random.chance(0.6)) return land.keep(pen.grown(land, drawn, -0.6 * lane));
  const homes = pen.grown(land, land.kept, random.chance(0.4) ? 1.1 * lane : 0);
  const joined = pen.closed(
    land,
    land.shaped(drawn, CLIFF).map((is, at) => is | homes[at]),
    lane,
  );
  const ground = pen.opened(
    land,
    joined.map((is, at) => is - land.kept[at]),
    0.35 * lane,
  );
  const wall = land.raise(ground);
  land.paint(ground, 0);
  land.keep(ground);
  land.keep(wall);
  for (const yard of yards) {
    let pass: Point = yard;
    while (ground[land.tileAt(pass)]) pass = pointToward(pass, angleTo(yard, middle), 1);
    land.passes.push(pass);
  }
}

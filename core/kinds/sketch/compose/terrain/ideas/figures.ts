import { angleTo, pointToward } from '../../../../../base/grid/vectors.ts';
import type { Land } from '../ground/land.ts';
import { maskWhere, type Mask } from '../ground/pen.ts';
import { route, stroke } from '../ground/strokes.ts';
import { within } from '../ground/style.ts';
import type { Plot } from '../homes.ts';
import { bordersOf, wedgeOf } from './idea.ts';

/** A hub with arms, between the homes or toward them. With two sides, arms between them are a river or a range. */
export function inventFigure(land: Land, plots: readonly Plot[], scale: number, length: number): Mask {
  const { random, unit, middle, style } = land;
  const { pen, lane } = style;
  const wedge = wedgeOf(land, plots);
  const toHomes = length < 0.6 && random.chance(0.5);
  const root = Math.max(1.6, 0.6 * lane, unit * scale * within(random, 0.06, 0.24));
  const tip = Math.max(1.6, 0.35 * lane, unit * scale * within(random, 0.03, 0.15) * Math.min(1, wedge));
  const knob = random.chance(0.3) ? Math.min(tip + 1.5 * lane, 0.3 * wedge * unit * length) : 0;
  // Three or four bent arms would be a triskelion or a hooked cross.
  const canBend = ![3, 4].includes(land.sides.count * plots.length) && land.isTurned;
  const bow = random.pick([-1, 1]) * within(random, 0.1, 0.4) * Math.min(1, 0.7 * wedge);
  const snake = within(random, -0.15, 0.15);
  const hub = style.isRuled || random.chance(0.4) ? root * within(random, 1, 1.4) + lane : 0;
  const beads = within(random, 4, 12);
  const swelling = within(random, 0.15, 0.45);
  // Four straight arms would be a cross, so they become one range between two teams, or shrink to a hub.
  const homes = land.sides.count * plots.length;
  const isCross = homes === 4 || (homes > 4 && !pen.isRound);
  const skipped = homes === 4 && !land.isOwnMirror && !toHomes ? random.below(2) : -1;
  const reach = isCross && skipped < 0 ? Math.min(length, (0.8 * root) / unit) : length;
  const borders = bordersOf(land, plots).filter((_, at) => at % 2 !== skipped);
  const arms = borders.map((border) => {
    const end = land.at(border + (toHomes ? wedge / 2 : 0), reach);
    const straight = pointToward(middle, pen.snapped(angleTo(middle, end)), unit * reach * 1.2);
    return land.draw(
      (hand) => {
        const path = canBend
          ? route(pen, middle, end, bow * within(hand, 0.6, 1.4), snake)
          : [middle, style.isRuled ? straight : end];
        const phase = within(hand, 0, 2 * Math.PI);
        const radiusAt = (share: number): number =>
          pen.isRound
            ? (tip + (root - tip) * (1 - share) ** 1.5) *
              (1 + (style.isRuled ? 0 : swelling) * Math.sin(phase + beads * share))
            : (root + tip) / 2;
        return [
          ...stroke(path, radiusAt),
          { ...path[path.length - 1], radius: isCross && skipped < 0 ? 0 : knob },
          { ...middle, radius: hub },
        ];
      },
      { anchor: end },
    );
  });
  return land.edged(
    maskWhere(land, (at) => arms.some((arm) => arm[at] === 1)),
    style.bend,
  );
}

import { findCells } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import type { Land } from './ground/land.ts';
import { maskWhere, type Mask } from './ground/pen.ts';
import { CLIFF, within } from './ground/style.ts';

/** The parts of a mask that hold a tile which passes a test. */
function partsWith(land: Land, mask: Mask, holds: (index: number) => boolean): Mask {
  land.checkpoint();
  const { labels } = labelRegions(land, (at) => mask[at] === 1);
  const chosen = new Set(findCells(mask, (is, at) => is === 1 && holds(at)).map((at) => labels[at]));
  return maskWhere(land, (at) => chosen.has(labels[at]));
}

/**
 * Gives the widest fields a plateau or a mass that takes its outline from what lies round it, and so parts the ways
 * through them. The field in the middle may stay open, for a pitched battle.
 */
export function fillFields(land: Land): void {
  const { random, style, unit, middle } = land;
  const { pen, lane, cliff } = style;
  const room = land.room(pen);
  const widest =
    (lane * within(random, 2.5, 3.8) * Math.min(1, 0.3 + unit / 45)) / Math.sqrt(style.heaviness);
  const gap = lane * (unit < 20 ? 1 : within(random, 1.1, 1.6));
  const arena = random.chance(0.5) && unit > 20 ? unit * within(random, 0.25, 0.45) : 0;
  const dents = style.isRuled ? undefined : land.noise(2.2 * lane, true);
  const open = maskWhere(land, (at) => {
    const { x, y } = land.pointAt(at);
    const isClear = room[at] > gap + 2 * lane * Math.max(0, dents?.[at] ?? 0);
    return isClear && (dents?.[at] ?? 0) < 0.35 && pen.lengthOf(x - middle.x, y - middle.y) > arena;
  });
  const fields = partsWith(land, pen.opened(land, open, Math.max(1, 0.3 * lane)), (at) => room[at] > widest);
  const tops = pen.opened(land, pen.grown(land, fields, -cliff), Math.max(3.5, 0.95 * lane));
  const depths = pen.distancesTo(land, tops, 0);
  const least = random.pick([0, 0, 1.6]) * lane;
  const high = partsWith(land, tops, (at) => depths[at] > least);
  const underHigh = partsWith(land, fields, (at) => high[at] === 1);
  land.fill(fields.map((is, at) => is - underHigh[at]));
  land.raise(land.shaped(high, CLIFF));
}

import { isSpecial } from '../../../base/grid/connect.ts';
import { FLOOR, WALL, withCells } from '../../../base/grid/grid.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import { scorerFor } from '../../../scoring/evaluate.ts';
import { groundOf } from '../../../scoring/playability.ts';
import type { RuledLimits } from './repair-steps.ts';
import { digThrough } from './repair.ts';

/** A pocket larger than this share of the map is dug through to. A smaller one that holds nothing is filled. */
const LARGEST_FILLED_SHARE = 0.04;

/** Leaves no floor out of reach, except the frozen tiles among those that the designer `sealed`. */
export function joinUp(
  limits: RuledLimits,
  cells: Uint8Array,
  sealed: Iterable<number> = [],
  checkpoint?: () => void,
): void {
  const { genre, frozen } = limits;
  const map = scorerFor(genre, withCells(limits, cells));
  if (map.joined() === map.passable) return;
  checkpoint?.();
  const ground = groundOf(genre, withCells(limits, cells));
  checkpoint?.();
  const { labels, sizes } = labelRegions(ground, (index) => ground.cells[index] !== WALL, checkpoint);
  checkpoint?.();
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const isKept = sizes.map((size) => size === largest || size > LARGEST_FILLED_SHARE * cells.length);
  const staysSealed = new Uint8Array(cells.length);
  for (const index of sealed) staysSealed[index] = frozen[index];
  for (let index = 0; index < cells.length; index++)
    if (labels[index] >= 0 && (isSpecial(ground.cells[index]) || frozen[index] > staysSealed[index]))
      isKept[labels[index]] = true;
  checkpoint?.();
  const kept = new Set<number>();
  for (let index = 0; index < cells.length; index++) {
    if (labels[index] < 0 || staysSealed[index]) continue;
    if (isKept[labels[index]]) kept.add(labels[index]);
    else cells[index] = ground.cells[index] = WALL;
  }
  if (kept.size < 2) return;
  digThrough(ground, limits, (index) => !staysSealed[index]);
  for (let index = 0; index < cells.length; index++)
    if (cells[index] === WALL && ground.cells[index] === FLOOR) cells[index] = FLOOR;
}

import { codeOf, FLOOR, WALL, withCells } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import type { Genre } from '../../../model/genre.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { passableTable } from '../../../scoring/rules/checks.ts';
import { tilesWith } from './group-moves.ts';
import { put, type Limits } from './limits.ts';

export interface RuledLimits extends Limits {
  readonly genre: Genre;
  readonly rules: DesignRules;
}

export const placesOf = (cells: Uint8Array, symbols: Iterable<string>): number[] =>
  [...symbols].flatMap((symbol) => tilesWith(cells, codeOf(symbol)));

export function faultsOf(
  limits: RuledLimits,
  cells: Uint8Array,
  rules: DesignRules,
  checkpoint?: () => void,
): number[] {
  return brokenRules(limits.genre, withCells(limits, cells), rules, { checkpoint }).flatMap(
    ({ tiles }) => tiles,
  );
}

/** Moves a tile to the nearest free floor that suits it, if there is any. */
export function moveToNearest(
  limits: RuledLimits,
  cells: Uint8Array,
  from: number,
  suits: (index: number) => boolean,
): void {
  const { frozen, standing, width } = limits;
  const code = cells[from];
  if (frozen[from] || code === FLOOR) return;
  const passable = passableTable(limits.genre);
  const steps = stepsFrom(limits, [from], (index) => passable[cells[index]] === 1);
  let best = -1;
  for (let index = 0; index < cells.length; index++) {
    if (cells[index] !== FLOOR || steps[index] < 0 || frozen[index]) continue;
    if (best >= 0 && steps[index] >= steps[best]) continue;
    if (suits(index) && (!standing?.[code] || cells[index + width] === WALL)) best = index;
  }
  if (best < 0) return;
  put(limits, cells, from, FLOOR);
  put(limits, cells, best, code);
}

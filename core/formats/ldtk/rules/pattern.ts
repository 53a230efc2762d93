import type { Size } from '../../../base/grid/grid.ts';
import type { AutoRule } from './schema.ts';

/** An IntGrid layer's values, row by row. */
export interface ValueGrid extends Size {
  readonly values: Uint32Array;
}

/** The group of each IntGrid value that the project defines. */
export type ValueGroups = ReadonlyMap<number, number>;

const ANYTHING = 1_000_001;
const GROUP_STEP = 1_000;

/** Whether a value meets one cell of a pattern. A negative cell asks for the opposite. */
export function meets(cell: number, value: number, groups: ValueGroups): boolean {
  const wanted = Math.abs(cell);
  if (wanted < GROUP_STEP) return cell === 0 || (value === wanted) === cell > 0;
  if (wanted === ANYTHING) return (value !== 0) === cell > 0;
  return (groups.get(value) === Math.floor(wanted / GROUP_STEP) - 1) === cell > 0;
}

/** The cells round the middle of a rule's pattern that ask for something, as x, y and demand in turn. */
export function demandsOf({ size, pattern }: AutoRule): Int32Array {
  const radius = size >> 1;
  return Int32Array.from(
    pattern.flatMap((cell, k) =>
      cell === 0 || k === pattern.length >> 1
        ? []
        : [(k % size) - radius, Math.floor(k / size) - radius, cell],
    ),
  );
}

/** Bit 0 of `flips` mirrors the pattern in x, and bit 1 in y. With no `outside` value, nothing matches past the edge. */
export function patternMatches(
  demands: Int32Array,
  { width, height, values }: ValueGrid,
  atX: number,
  atY: number,
  flips: number,
  outside: number | null,
  groups: ValueGroups,
): boolean {
  const signX = flips & 1 ? -1 : 1;
  const signY = flips & 2 ? -1 : 1;
  for (let k = 0; k < demands.length; k += 3) {
    const x = atX + signX * demands[k];
    const y = atY + signY * demands[k + 1];
    const value = x >= 0 && y >= 0 && x < width && y < height ? values[y * width + x] : outside;
    if (value === null || !meets(demands[k + 2], value, groups)) return false;
  }
  return true;
}

/** Whether the rule's modulos, offsets and checker let it be tried at a cell. */
export function isOnStep(rule: AutoRule, x: number, y: number): boolean {
  const { checker, xModulo, yModulo } = rule;
  const row = checker === 'Vertical' ? y + (Math.floor(x / xModulo) % 2) : y - rule.yOffset;
  const column = checker === 'Horizontal' ? x + (Math.floor(y / yModulo) % 2) : x - rule.xOffset;
  return row % yModulo === 0 && column % xModulo === 0;
}

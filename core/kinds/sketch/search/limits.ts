import { countCells, findCells, FLOOR, type Size } from '../../../base/grid/grid.ts';
import { turned, twinsOf, type Turn } from '../../../base/grid/symmetry.ts';
import type { Random } from '../../../base/random.ts';

/** What a search may change. */
export interface Limits extends Size {
  /** By tile: 1 where it must stay as it is. */
  readonly frozen: Uint8Array;
  readonly counts: readonly CountRange[];
  /** The links of `twinLinks`, under a symmetry. The twins of a frozen tile must be frozen too. */
  readonly twins?: Int32Array;
  readonly turn?: Turn;
  /** In a side view, by character code: 1 for tiles that belong on the ground. */
  readonly standing?: Uint8Array;
}

export interface CountRange {
  readonly code: number;
  readonly least: number;
  readonly most: number;
  /** Under a symmetry: the tiles that this one turns into, itself first. They come in equal numbers. */
  readonly family?: readonly number[];
}

/** Sets a tile and its twins. */
export function put({ twins, turn }: Limits, cells: Uint8Array, index: number, code: number): void {
  cells[index] = code;
  if (twins)
    for (let twin = twins[index]; twin !== index; twin = twins[twin])
      cells[twin] = turned(turn, code, index, twin);
}

/** Removes special tiles at random where there are too many, and adds them on random floor where there are too few. */
export function repairCounts(limits: Limits, cells: Uint8Array, random: Random): void {
  const { frozen, twins, turn } = limits;
  const sizeAt = (index: number): number => (twins ? twinsOf(twins, index).length : 1);
  for (const { code, least, most } of limits.counts) {
    const gainAt = (index: number): number =>
      twins && turn
        ? twinsOf(twins, index).filter((twin) => turned(turn, code, index, twin) === code).length
        : sizeAt(index);
    let count = countCells(cells, code);
    for (const [from, to, sign] of [
      [code, FLOOR, -1],
      [FLOOR, code, 1],
    ]) {
      const isDone = (): boolean => (sign < 0 ? count <= most : count >= least);
      if (isDone()) continue;
      const candidates = random.shuffle(findCells(cells, (cell, index) => cell === from && !frozen[index]));
      // Whole sets of twins come first, which leaves the few tiles on an axis for odd counts.
      if (twins) candidates.sort((a, b) => sizeAt(b) - sizeAt(a));
      for (const index of candidates) {
        if (isDone()) break;
        if (cells[index] !== from || count + sign * gainAt(index) > Math.max(most, count)) continue;
        put(limits, cells, index, to);
        count += sign * gainAt(index);
      }
    }
  }
}

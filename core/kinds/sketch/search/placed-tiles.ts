import { codeOf } from '../../../base/grid/grid.ts';
import { homeSymbolsOf } from '../../../scoring/missing-tiles.ts';
import { connectedSymbolsOf } from '../../../scoring/rules/checks.ts';
import type { CompositionRequest } from './composer.ts';
import type { CountRange } from './limits.ts';

/** The tiles that a composer places: one code for each base, spawn, start or goal, and the ranges of the others. */
export function tilesToPlace({ genre, counts }: CompositionRequest): {
  homes: number[];
  others: CountRange[];
} {
  const homeCodes = [...homeSymbolsOf(genre), ...genre.goal].map(codeOf);
  const placed = connectedSymbolsOf(genre).map(codeOf);
  return {
    homes: counts
      .filter(({ code }) => homeCodes.includes(code))
      .flatMap((range) => new Array<number>(countIn(range)).fill(range.code)),
    others: counts.filter(({ code }) => placed.includes(code) && !homeCodes.includes(code)),
  };
}

/** The middle of a range, or the nearest count in it that `sides` can share evenly. */
export function countIn({ least, most }: CountRange, sides = 1): number {
  const middle = (least + most) / 2;
  const even = sides * Math.round(middle / sides);
  return even >= least && even <= most ? even : Math.round(middle);
}

/** Whether doors or one-way tiles are asked for, which only composers of rooms can place well. */
export function hasGates({ genre, counts }: CompositionRequest): boolean {
  const gates = genre.tiles.filter(({ passage }) => passage !== 'open' && passage !== 'solid');
  return gates.some(({ symbol }) => counts.some(({ code, least }) => code === codeOf(symbol) && least > 0));
}

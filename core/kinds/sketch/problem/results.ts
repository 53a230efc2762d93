import { toRows, withCells } from '../../../base/grid/grid.ts';
import type { Goal } from '../../../model/goal-schema.ts';
import { evaluate, type Scores } from '../../../scoring/evaluate.ts';
import { shareMet } from '../../../scoring/goals.ts';
import { likenessOf } from '../../../scoring/likeness.ts';
import { LIKENESS_SCORE } from '../steering.ts';
import type { SketchSetup } from './setup.ts';

/** What every search says of a map that it found. */
export interface FoundMap {
  readonly rows: string[];
  readonly scores: Scores;
  /** The design rules that it breaks, as sentences. Such a map is given only if none was found that keeps them all. */
  readonly breaks: string[];
  /** From 0 to 1, where there were examples to follow. */
  readonly likeness?: number;
}

export function foundMap(
  setup: SketchSetup,
  cells: Uint8Array,
  breaks: string[] = [],
  checkpoint?: () => void,
): FoundMap {
  const grid = withCells(setup, cells);
  return {
    rows: toRows(grid),
    scores: evaluate(setup.genre, grid, checkpoint).scores,
    breaks,
    ...(setup.model && { likeness: likenessOf(setup.model.manner, grid) }),
  };
}

/** The goal of each score in turn, and then that of likeness if there are examples to follow. */
export function allGoalsOf({ goals, model }: SketchSetup): readonly Goal[] {
  return model ? [...goals, model.goal] : goals;
}

/** By id, in the order of `allGoalsOf`. */
export function allScoresOf({ scores, likeness }: Pick<FoundMap, 'scores' | 'likeness'>): Scores {
  return likeness === undefined ? scores : { ...scores, [LIKENESS_SCORE.id]: likeness };
}

export function originalScoresOf({ evaluation, model }: SketchSetup): Scores {
  return allScoresOf({ scores: evaluation.scores, likeness: model?.likeness });
}

/** How well a map meets the goals, from 0 to 1. */
export function meritShareOf(setup: SketchSetup, found: FoundMap): number {
  return shareMet(allGoalsOf(setup), allScoresOf(found));
}

/** Passes on the maps that keep every rule as they come, and the nearest ones at the end if there was no such map. */
export class RuleFilter<Found extends FoundMap> {
  given = 0;
  readonly #emit: (found: Found) => void;
  readonly #nearest: Found[] = [];

  constructor(emit: (found: Found) => void) {
    this.#emit = emit;
  }

  add(found: Found): void {
    if (found.breaks.length > 0) return void this.#nearest.push(found);
    this.given++;
    this.#emit(found);
  }

  finish(): void {
    if (this.given > 0) return;
    const fewest = Math.min(...this.#nearest.map(({ breaks }) => breaks.length));
    for (const found of this.#nearest.filter(({ breaks }) => breaks.length === fewest)) {
      this.given++;
      this.#emit(found);
    }
  }
}

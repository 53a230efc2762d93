import { shallowReactive, shallowRef, type ShallowRef } from 'vue';
import type { Size } from '../../../../core/base/grid/grid.ts';
import type { Played } from '../../../../core/catalogue/difficulty/steer.ts';
import type { Generated } from '../../../../core/kinds/sketch/generate/job.ts';
import type { DesignRules } from '../../../../core/model/design-rules.ts';
import type { Genre } from '../../../../core/model/genre.ts';
import type { PlayGoals } from '../../../../core/model/play-goals.ts';
import { keptPerDocument } from '../../../documents/kept.ts';
import type { SketchView } from '../sketch-view.ts';

/** What the Generate tab was asked for and what it found. */
interface Generation {
  /** What the designer typed, for as long as the sketch has the size that it had then. */
  readonly typedSize: ShallowRef<{ readonly size: Size; readonly sketchSize: Size } | null>;
  /** Counts that the designer typed stay. The others follow the size. */
  readonly typed: Map<string, [number, number]>;
  readonly latest: ShallowRef<readonly ((Generated & Played) | undefined)[]>;
  /** Maps tried, and the best merit by then. */
  readonly points: ShallowRef<readonly [number, number][]>;
  /** `sizes` are the sketch's at the time, and that of the maps. */
  used: {
    readonly seed: number;
    readonly genre: Genre;
    readonly rules: DesignRules;
    readonly playGoals?: PlayGoals;
    readonly sizes: readonly Size[];
  } | null;
}

const kept = keptPerDocument<Generation>();

export function generationOf({ session }: SketchView): Generation {
  return kept(session, () => ({
    typedSize: shallowRef(null),
    typed: shallowReactive(new Map()),
    latest: shallowRef([]),
    points: shallowRef([]),
    used: null,
  }));
}

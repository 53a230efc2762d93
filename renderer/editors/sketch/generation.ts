import { ref, shallowReactive, shallowRef, type Ref, type ShallowRef } from 'vue';
import type { Size } from '../../../core/base/grid/grid.ts';
import type { Generated } from '../../../core/kinds/sketch/generate/job.ts';
import type { Genre } from '../../../core/model/genre.ts';
import { keptPerDocument } from '../../documents/kept.ts';
import type { SketchView } from './sketch-view.ts';

/** What the Generate tab was asked for and what it found. */
interface Generation {
  readonly size: Ref<Size>;
  /** Counts that the designer typed stay. The others follow the size. */
  readonly typed: Map<string, [number, number]>;
  readonly latest: ShallowRef<readonly (Generated | undefined)[]>;
  /** Maps tried, and the best merit by then. */
  readonly points: ShallowRef<readonly [number, number][]>;
  used: { readonly seed: number; readonly genre: Genre } | null;
}

const kept = keptPerDocument<Generation>();

export function generationOf({ session, tiles }: SketchView): Generation {
  return kept(session, () => ({
    size: ref({ width: tiles.width, height: tiles.height }),
    typed: shallowReactive(new Map()),
    latest: shallowRef([]),
    points: shallowRef([]),
    used: null,
  }));
}

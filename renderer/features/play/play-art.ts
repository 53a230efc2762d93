import { inject, provide, type InjectionKey } from 'vue';
import {
  codeOf,
  copyGrid,
  countDifferences,
  FLOOR,
  withCells,
  type Grid,
} from '../../../core/base/grid/grid.ts';
import type { Playable } from '../../../core/documents/playable.ts';
import { genreOf } from '../../../core/kinds/sketch/sketch.ts';
import { useArt } from '../../canvas/art/use-art.ts';
import type { ShownRun } from '../../canvas/play/drawings.ts';
import type { MapLook } from '../../canvas/tiles/map-look.ts';

/** How a run's map looks in its game's art, with what has been taken gone. Nothing if it has no art. */
export type PlayArt = (run: ShownRun) => MapLook | undefined;

const KEY: InjectionKey<PlayArt> = Symbol('play art');

export function providePlayArt(body: Playable): void {
  const sketch = body.kind === 'sketch' ? body : undefined;
  const { view } = useArt(() => sketch);
  const start = sketch ? codeOf(genreOf(sketch).start) : NaN;
  let seen: { tiles: Grid; shown: Grid } | undefined;
  provide(KEY, (run) => {
    if (!sketch?.link) return undefined;
    // A run changes its tiles in place, and the player has left the start.
    if (!seen || countDifferences(seen.tiles.cells, run.tiles.cells) > 0)
      seen = {
        tiles: copyGrid(run.tiles),
        shown: withCells(
          run.tiles,
          run.tiles.cells.map((code) => (code === start ? FLOOR : code)),
        ),
      };
    return view(seen.shown, run.looks, false);
  });
}

export const usePlayArt = (): PlayArt => inject(KEY, () => undefined);

import { cellAt } from '../../../core/kinds/level/simulation.ts';
import type { Highlight } from '../../canvas/scene/meshes.ts';
import { MARK } from '../../canvas/tiles/pen.ts';
import { deathsOf, resultsShown } from '../shared/playtest/overlay.ts';
import { PERSONA_COLOURS, type PlaytestView } from '../shared/playtest/state.ts';

/** A playtest on the floors of the 3D view. Each persona's squares are smaller than the last's, so that all show. */
export function playtestHighlights(view: PlaytestView): Highlight[] {
  const results = resultsShown(view);
  const unvisited = view.playtest.unvisited.flatMap(({ width, ...first }) =>
    Array.from({ length: width }, (_, along) => cellAt({ ...first, x: first.x + along })),
  );
  return [
    { cells: unvisited, colour: MARK.ink },
    ...results.map(({ persona, traces }, at) => ({
      cells: traces.walked.map(cellAt),
      colour: PERSONA_COLOURS[persona],
      size: 0.66 - 0.14 * at,
    })),
    { cells: deathsOf(results).map(cellAt), colour: MARK.fault },
    { cells: view.pointed.map(cellAt), colour: MARK.change },
  ];
}

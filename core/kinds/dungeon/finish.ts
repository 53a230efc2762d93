import { filledGrid, fromRows, WALL } from '../../base/grid/grid.ts';
import { annotated } from './annotation/annotate.ts';
import type { Composition } from './composed/compose.ts';
import { recompose } from './composed/recompose.ts';
import { isComposed, type Dungeon } from './dungeon.ts';
import { standingLocks } from './entities/entities.ts';
import type { GrownSegment } from './grow-segment.ts';
import type { DungeonRevision } from './revise.ts';
import { obeyingRules } from './rules.ts';
import { stitched } from './stitch.ts';

function regrown(
  { dungeon, regrow }: DungeonRevision,
  grown: ReadonlyMap<number, GrownSegment>,
  checkpoint: () => void,
): Composition {
  if (isComposed(dungeon))
    return regrow.length > 0
      ? recompose({ dungeon, regrow }, checkpoint)
      : { dungeon, locks: standingLocks(dungeon) };
  const patches = regrow.map((index) => {
    const segment = grown.get(index);
    const grid = segment ? fromRows(segment.rows) : filledGrid(dungeon.segmentSize, WALL);
    return { index, grid, style: segment?.style ?? null, hold: 'free' as const };
  });
  return { dungeon: stitched(dungeon, patches), locks: [] };
}

/** Makes a revised dungeon whole: its new tiles, then its design rules, and then all that follows from the map. */
export function finished(
  revision: DungeonRevision,
  grown: ReadonlyMap<number, GrownSegment>,
  checkpoint: () => void,
): Dungeon {
  const { seed, style, method, segmentSize, layout, lockCount, rules, recipe, rows } = revision.dungeon;
  const { dungeon, locks } = regrown(revision, grown, checkpoint);
  // A dungeon that is grown from rock has nothing to keep.
  const before = rows.some((row) => /[^#]/.test(row)) ? rows : undefined;
  const settings = {
    style,
    method,
    segmentSize,
    ...(layout && { layout }),
    ...(lockCount !== undefined && { lockCount }),
    ...(rules && { rules }),
  };
  return {
    ...annotated(obeyingRules(dungeon, { before, locks, checkpoint }), locks),
    recipe: { generator: 'Grow dungeon', seed, settings, sources: recipe?.sources ?? [] },
  };
}

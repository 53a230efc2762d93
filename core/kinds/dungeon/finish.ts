import { filledGrid, fromRows, WALL } from '../../base/grid/grid.ts';
import { annotated } from './annotation/annotate.ts';
import type { Composition } from './composed/compose.ts';
import { recompose } from './composed/recompose.ts';
import { isComposed, type Dungeon } from './dungeon.ts';
import { standingLocks } from './entities/entities.ts';
import type { GrownSegment } from './grow-segment.ts';
import type { DungeonRevision } from './revise.ts';
import { brokenDungeonRules, obeyingRules } from './rules.ts';
import { stitched } from './stitch.ts';

const MOST_ROLLS = 5;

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

function obeying(
  revision: DungeonRevision,
  grown: ReadonlyMap<number, GrownSegment>,
  checkpoint: () => void,
): Dungeon {
  const { rows } = revision.dungeon;
  const { dungeon, locks } = regrown(revision, grown, checkpoint);
  // A dungeon that is grown from rock has nothing to keep.
  const before = rows.some((row) => /[^#]/.test(row)) ? rows : undefined;
  return annotated(obeyingRules(dungeon, { before, locks, checkpoint }), locks);
}

/** Widening a way or removing a thin wall can open a way round a door. The new rooms are then rolled again. */
function withSoundLocks(
  revision: DungeonRevision,
  grown: ReadonlyMap<number, GrownSegment>,
  checkpoint: () => void,
): Dungeon {
  const { dungeon, regrow } = revision;
  const { width = 1, thickness = 1, locksMatter } = dungeon.rules ?? {};
  const first = obeying(revision, grown, checkpoint);
  if (!isComposed(dungeon) || regrow.length === 0 || width * thickness === 1) return first;
  const isSound = (built: Dungeon): boolean =>
    (!locksMatter && standingLocks(built).length === 0) ||
    brokenDungeonRules({ ...built, rules: { locksMatter: true } }).length === 0;
  if (isSound(first)) return first;
  const fresh = new Set(regrow);
  for (let rolls = 1; rolls <= MOST_ROLLS; rolls++) {
    const segments = dungeon.segments.map((state, index) =>
      fresh.has(index) && state.hold === 'free' ? { ...state, roll: state.roll + rolls } : state,
    );
    const built = obeying({ ...revision, dungeon: { ...dungeon, segments } }, grown, checkpoint);
    if (isSound(built)) return built;
  }
  return first;
}

/** Makes a revised dungeon whole: its new tiles, then its design rules, and then all that follows from the map. */
export function finished(
  revision: DungeonRevision,
  grown: ReadonlyMap<number, GrownSegment>,
  checkpoint: () => void,
): Dungeon {
  const { seed, style, method, segmentSize, layout, lockCount, rules, recipe } = revision.dungeon;
  const settings = {
    style,
    method,
    segmentSize,
    ...(layout && { layout }),
    ...(lockCount !== undefined && { lockCount }),
    ...(rules && { rules }),
  };
  return {
    ...withSoundLocks(revision, grown, checkpoint),
    recipe: { generator: 'Grow dungeon', seed, settings, sources: recipe?.sources ?? [] },
  };
}

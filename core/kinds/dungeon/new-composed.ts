import { bestBy } from '../../base/best.ts';
import type { Size } from '../../base/grid/grid.ts';
import { Random } from '../../base/random.ts';
import type { SearchContext } from '../../base/search/problem.ts';
import { flawsOf } from './composed/flaws.ts';
import { withPayoffs } from './composed/plan/payoffs.ts';
import { routeMerit } from './composed/plan/route-merit.ts';
import { MAX_LOCKS, type Dungeon } from './dungeon.ts';
import { finished } from './finish.ts';
import { composeOverviews } from './overview/compose.ts';
import { unbuilt, type DungeonSettings } from './revise.ts';

/** How many overviews are built at most: as many as fit in this many tiles, within bounds. */
const FINALISTS = { tiles: 30_000, most: 3 };
/** A dungeon with fewer flaws than this is taken at once. Each that is tried first is forgiven a little. */
const GOOD_ENOUGH = 2;
const FORGIVEN = 0.3;

/** The new overviews whose plans of routes play best. */
export function bestOverviews(
  {
    segmentSize,
    types,
    layout,
    method,
    seed,
  }: Pick<DungeonSettings, 'segmentSize' | 'types' | 'layout' | 'method' | 'seed'>,
  size: Size,
  count: number,
  context: SearchContext,
): string[][] {
  let rock: Dungeon | undefined;
  const dungeonOf = (overview: string[]): Dungeon => {
    rock ??= unbuilt({
      segmentSize,
      types,
      layout,
      method,
      seed,
      overview,
      style: 'mix',
      lockCount: MAX_LOCKS,
    }).dungeon;
    return { ...rock, overview };
  };
  return composeOverviews(size, (overview, idea) => routeMerit(dungeonOf(overview), idea), context)
    .slice(0, count)
    .map((overview) => {
      context.checkpoint();
      return withPayoffs(dungeonOf(overview));
    });
}

/** Builds the best few new overviews in turn until one turns out well. A huge one is taken untried. */
export function newComposedDungeon(
  settings: Omit<DungeonSettings, 'overview'>,
  size: Size,
  checkpoint: () => void,
): Dungeon {
  const tiles = size.width * size.height * settings.segmentSize.width * settings.segmentSize.height;
  const count = Math.max(1, Math.min(FINALISTS.most, Math.floor(FINALISTS.tiles / tiles)));
  const tried: { dungeon: Dungeon; flaws: number }[] = [];
  for (const overview of bestOverviews(settings, size, count, {
    random: new Random(settings.seed),
    checkpoint,
  })) {
    const dungeon = finished(unbuilt({ ...settings, overview }), new Map(), checkpoint);
    const flaws = count > 1 ? flawsOf(dungeon) : 0;
    tried.push({ dungeon, flaws: flaws + FORGIVEN * tried.length });
    if (flaws < GOOD_ENOUGH) break;
  }
  return (bestBy(tried, ({ flaws }) => -flaws) ?? tried[0]).dungeon;
}

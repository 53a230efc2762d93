import { codeOf } from '../../../base/grid/grid.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import type { SpecialTile } from '../../../model/genre.ts';
import { drawSideView } from '../../stage/composition/side-views.ts';
import { isScenery } from '../problem/count-ranges.ts';
import type { Composer } from '../search/composer.ts';

/** Side views are composed as platformer stages are. */
export const sideViewComposer: Composer = {
  suits: ({ jump, start, goal }) => jump > 0 && start !== '' && goal !== '',
  // The scores favour flat ground, so choosing among many would leave only that.
  mostMaps: 2,
  draw({ genre, width, height, counts, checkpoint, demand }, random) {
    const [enemy] = symbolsWithRole(genre, 'enemy');
    const enemies = counts.find(({ code }) => enemy !== undefined && code === codeOf(enemy));
    // What the counts forbid would be taken out afterwards, and leave a level that was composed round it.
    const isAllowed = ({ symbol }: SpecialTile): boolean =>
      counts.find(({ code }) => code === codeOf(symbol))?.most !== 0;
    const isNeeded = (tile: SpecialTile): boolean =>
      isScenery(tile) && counts.some(({ code, least }) => code === codeOf(tile.symbol) && least > 0);
    return drawSideView(
      { ...genre, tiles: genre.tiles.filter(isAllowed) },
      { width, height },
      random,
      checkpoint,
      enemies && [enemies.least, enemies.most],
      { demand, needed: genre.tiles.filter(isNeeded).map(({ symbol }) => symbol) },
    );
  },
};

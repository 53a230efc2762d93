import { codeOf } from '../../../base/grid/grid.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import { drawSideView } from '../../stage/composition/side-views.ts';
import type { Composer } from '../search/composer.ts';

/** Side views are composed as platformer stages are. */
export const sideViewComposer: Composer = {
  suits: ({ jump, start, goal }) => jump > 0 && start !== '' && goal !== '',
  draw({ genre, width, height, counts, checkpoint }, random) {
    const [enemy] = symbolsWithRole(genre, 'enemy');
    const enemies = counts.find(({ code }) => enemy !== undefined && code === codeOf(enemy));
    return drawSideView(
      genre,
      { width, height },
      random,
      checkpoint,
      enemies && [enemies.least, enemies.most],
    );
  },
};

import { entityTypesOf } from '../../core/model/entity-types.ts';
import { CUSTOM, genreNamed, type Genre } from '../../core/model/genre.ts';
import type { SpawnTable } from '../../core/model/spawn-table.ts';
import { missionFrom } from './level-missions.ts';

const crawl = genreNamed('crawl');
const enemy = crawl.tiles.find(({ symbol }) => symbol === 'E')!;

/** The crawl, with a stronger enemy `O` and a hazard `x` that its template lacks. */
export const OGRE_CRAWL: Genre = {
  ...crawl,
  id: CUSTOM,
  tiles: [
    ...crawl.tiles,
    { ...enemy, symbol: 'O', name: 'Ogre', count: [0, 64], combat: { damage: [12, 20] } },
    { ...enemy, symbol: 'x', name: 'Spikes', role: 'hazard', count: [0, 8], combat: { damage: [2, 5] } },
  ],
};

export const OGRE_SPAWNS: SpawnTable = { types: entityTypesOf(OGRE_CRAWL), weights: {} };

/** Six rooms in a row. */
export const SHORT_MISSION = missionFrom(
  ['entrance', 'normal', 'normal', 'normal', 'normal', 'goal'],
  [0, 1, 2, 3, 4].map((task) => [task, task + 1]),
);

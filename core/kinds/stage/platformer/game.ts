import { MAX_WIDTH } from '../../../base/grid/grid.ts';
import type { Game } from '../game.ts';
import { build } from './build.ts';
import { cross } from './crossing.ts';
import { groundOf, MAX_HEIGHT } from './ground.ts';
import { play, solve } from './play.ts';
import { untidiness, vary } from './style.ts';
import { TILES } from './tiles.ts';
import { PLACING, TYPES } from './types.ts';

export const platformer: Game = {
  id: 'platformer',
  name: 'Platformer',
  size: {
    least: { width: 16, height: 8 },
    usual: { width: 200, height: 15 },
    most: { width: MAX_WIDTH, height: MAX_HEIGHT },
  },
  types: TYPES,
  tiles: TILES,
  passage: 'traversable',
  rules: [
    { rule: 'noOverlap', types: ['pipe', 'hole', 'staircase', 'enemy'] },
    { rule: 'overlap', type: 'platform', types: ['hole'] },
    { rule: 'traversable' },
  ],
  pacing: { window: 14, upper: 3.5, lower: 1 },
  isSideView: true,
  placing: PLACING,
  ends: (size) => ({
    start: { x: 2, y: groundOf(size) - 1 },
    goal: { x: size.width - 3, y: groundOf(size) - 1 },
  }),
  capacity: ({ width }) => ({ amount: width - 2, unit: 'columns' }),
  build,
  cross,
  play,
  actions: solve,
  solve,
  untidiness,
  vary,
};

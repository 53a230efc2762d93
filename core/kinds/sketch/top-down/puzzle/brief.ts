import type { Size } from '../../../../base/grid/grid.ts';
import type { Doorway } from '../plans/doorways.ts';
import type { Room } from '../plans/site.ts';
import type { Style } from '../plans/style.ts';
import type { TileStock } from '../stock.ts';
import type { Quest } from './quest.ts';

/** What the largest room is for: the goal, a key, or to be crossed again and again. */
export const HEART_USES = ['goal', 'goal', 'goal', 'goal', 'goal', 'hub', 'hub', 'key'] as const;

export interface PuzzleBrief {
  readonly bounds: Size;
  readonly style: Style;
  readonly stock: TileStock;
  readonly quest: Quest;
  readonly heartUse: (typeof HEART_USES)[number];
  readonly wantsShortCut: boolean;
  /** In steps: what counts as a long walk on this map. */
  readonly far: number;
  /** The code of the one-way tile for a step on the site, given as a difference of indices. */
  oneWayFor(stride: number): number | undefined;
}

export interface Puzzle extends PuzzleBrief {
  readonly rooms: readonly Room[];
  readonly doorways: readonly Doorway[];
  /** By room. */
  readonly doorwaysOf: readonly Doorway[][];
  /** The largest room, and the tiles of all. */
  readonly heart: Room;
  readonly floor: number;
}

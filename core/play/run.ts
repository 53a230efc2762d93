import type { Grid, Point } from '../base/grid/grid.ts';
import type { TileLook } from '../model/tile-map.ts';
import type { Buttons } from './buttons.ts';

/** In tiles. `z` is the height above the plan, in storeys, and 0 on a flat map. */
export interface Place extends Point {
  readonly z: number;
}

/** Something that has just happened. */
export interface News {
  readonly text: string;
  readonly tone: 'good' | 'bad' | 'plain';
  readonly at: Place;
  readonly tick: number;
}

export type Fact = readonly [name: string, value: string | number];

/** One attempt at a level. It owns all that play changes, so the document never does. */
export interface Run {
  /** What the player must do, as a sentence. */
  readonly aim: string;
  readonly hasGravity: boolean;
  readonly ticks: number;
  readonly won: boolean;
  /** The middle of the player. */
  readonly place: Place;
  /** The path taken. Each setback starts a new line. */
  readonly trail: readonly (readonly Place[])[];
  readonly news: News | null;
  facts(): Fact[];
  tick(buttons: Buttons): void;
}

/** A run on a map of tiles. */
export interface TileRun extends Run {
  /** As the map now stands. */
  readonly tiles: Grid;
  readonly looks: readonly TileLook[];
}

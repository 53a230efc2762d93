import type { Grid, Point, Rect, Size } from '../../base/grid/grid.ts';
import type { Random } from '../../base/random.ts';
import type { TileType } from '../../model/tile-map.ts';
import type { Buttons } from '../../play/buttons.ts';
import type { TileRun } from '../../play/run.ts';
import type { Element, ElementType, Range } from './element.ts';
import type { Pacing } from './fun.ts';
import type { Rule } from './rule-schema.ts';

/** The part of a stage that becomes tiles. */
export interface Plan extends Size {
  readonly start: Point;
  readonly goal: Point;
  readonly elements: readonly Element[];
}

export interface Layout {
  readonly tiles: Grid;
  /** Where each element came to rest. */
  readonly boxes: readonly Rect[];
  readonly start: Point;
  readonly goal: Point;
  /** The elements that found no place among the tiles, or took that of the start or the goal. */
  readonly misplaced: readonly number[];
}

/** A place where a player gets no further. */
export interface Snag {
  readonly at: Point;
  /** Completes "A player…". */
  readonly problem: string;
  /** What stands in the way. The elements here are at fault. */
  readonly obstacle: Rect;
  /** How far it is from being passable. */
  readonly distance: number;
}

export interface Crossing {
  /** The route as tile indices. Each snag on it starts a new leg. */
  readonly legs: readonly (readonly number[])[];
  readonly snags: readonly Snag[];
  /** At each point along the way. */
  readonly challenge: Float64Array;
}

/** A stage that a search is changing. */
export interface Draft {
  readonly plan: Plan;
  /** Where loose elements may lie. */
  readonly area: Rect;
  /** The elements that must stay are those of the plan. These are the others. */
  loose: Element[];
  /** How many loose elements of each type there should be. */
  readonly wanted: ReadonlyMap<string, Range>;
}

/** All that the editor, the rules and the searches know of a game. */
export interface Game {
  readonly id: string;
  readonly name: string;
  readonly size: { readonly least: Size; readonly usual: Size; readonly most: Size };
  readonly types: readonly ElementType[];
  /** Every symbol that `build` writes, the empty ground first. They include `A` for the start and `Z` for the goal. */
  readonly tiles: readonly TileType[];
  /** The rule that asks for a way through. */
  readonly passage: 'traversable' | 'connected';
  /** The rules of a new stage, apart from counts. */
  readonly rules: readonly Rule[];
  readonly pacing: Pacing;
  /** How far one jump goes, in games that have one. */
  readonly reach?: Size;
  ends(size: Size): { start: Point; goal: Point };
  /** The room that elements which may not overlap have to share. */
  capacity(size: Size): { amount: number; unit: string };
  build(plan: Plan): Layout;
  cross(layout: Layout): Crossing;
  /** A new attempt, by the same movement rules as `cross`. */
  play(layout: Layout, from?: Point): TileRun;
  /** What to hold at each tick to follow the first leg of the route. */
  solve(layout: Layout): Buttons[];
  /** A leg as the line that the player follows, in tiles. By default it joins the tiles' centres. */
  trace?(layout: Layout, leg: readonly number[]): Point[];
  /** What a designer would tidy up, in units of fun. */
  untidiness?(plan: Plan, layout: Layout): number;
  /** Improves on elements that were scattered at random. */
  arrange?(draft: Draft, random: Random): void;
  /** A change that suits this game. If it returns false, the search makes one of its own. */
  vary?(draft: Draft, random: Random): boolean;
}

export function typeOf(game: Game, id: string): ElementType {
  const type = game.types.find((candidate) => candidate.id === id);
  if (!type) throw new RangeError(`${game.name} has no element "${id}".`);
  return type;
}

import type { Grid, Point, Rect, Size } from '../../base/grid/grid.ts';
import type { Random } from '../../base/random.ts';
import type { Role } from '../../model/entity.ts';
import type { MovementProfile } from '../../model/movement-profile.ts';
import type { TileType } from '../../model/tile-map.ts';
import type { Buttons } from '../../play/buttons.ts';
import type { TileRun } from '../../play/run.ts';
import type { Route } from '../../play/side/reach.ts';
import type { Action, PlayEntity } from '../../play/simulation.ts';
import type { Element, ElementType, Range } from './element.ts';
import type { Pacing } from './fun.ts';
import type { Placing } from './own-elements.ts';
import type { OwnElement } from './own-schema.ts';
import type { Rule } from './rules/schema.ts';

export interface StageTile extends TileType {
  /** Its symbol in exports. Without one it is plain wall or floor. */
  readonly plain?: string;
  /** For a tile that a player meets: what it is, and the heading under which it is counted. */
  readonly role?: Role;
  readonly tally?: string;
}

/** The part of a stage that becomes tiles. */
export interface StagePlan extends Size {
  readonly start: Point;
  readonly goal: Point;
  readonly elements: readonly Element[];
  readonly ownElements?: readonly OwnElement[];
  readonly movement?: MovementProfile;
}

export interface BuiltStage {
  readonly tiles: Grid;
  /** Where each element came to rest. */
  readonly boxes: readonly Rect[];
  readonly start: Point;
  readonly goal: Point;
  /** The elements that found no place among the tiles, or took that of the start or the goal. */
  readonly misplaced: readonly number[];
  readonly movement?: MovementProfile;
}

/** A place where a player gets no further. */
export interface Blockage {
  readonly at: Point;
  /** Completes "A player…". */
  readonly problem: string;
  /** What stands in the way. The elements here are at fault. */
  readonly obstacle: Rect;
  /** How far one jump goes from there. */
  readonly reach?: Size;
  /** How far it is from being passable. */
  readonly distance: number;
}

export interface Crossing {
  /** The route as tile indices. Each blockage on it starts a new leg. */
  readonly legs: readonly (readonly number[])[];
  /** In a side view: the same legs, with their leaps. */
  readonly routes?: readonly Route[];
  readonly blockages: readonly Blockage[];
  /** At each point along the way. */
  readonly challenge: Float64Array;
}

/** A stage that a search is changing. */
export interface StageCandidate {
  readonly plan: StagePlan;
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
  readonly tiles: readonly StageTile[];
  readonly placing: Placing;
  /** The rule that asks for a way through. */
  readonly passage: 'traversable' | 'connected';
  /** The rules of a new stage, apart from counts. */
  readonly rules: readonly Rule[];
  readonly pacing: Pacing;
  /** Whether it is seen from the side, and so has a movement profile. */
  readonly isSideView: boolean;
  ends(size: Size): { start: Point; goal: Point };
  /** The room that elements which may not overlap have to share. */
  capacity(size: Size): { amount: number; unit: string };
  build(plan: StagePlan): BuiltStage;
  cross(layout: BuiltStage): Crossing;
  /** A new attempt, by the same movement rules as `cross`. */
  play(layout: BuiltStage, from?: Point, own?: readonly PlayEntity[]): TileRun;
  /** What follows the first leg of the route in the run's simulation. */
  actions(layout: BuiltStage): Action[];
  /** What to hold at each tick to follow the first leg of the route. */
  solve(layout: BuiltStage): Buttons[];
  /** What keeps the way open where a section's goal lay, with the next one's start on its right. */
  joint?(layout: BuiltStage, at: Point): Element[];
  /** What a designer would tidy up, in units of fun. */
  untidiness?(plan: StagePlan, layout: BuiltStage): number;
  /** Improves on elements that were scattered at random. */
  arrange?(candidate: StageCandidate, random: Random): void;
  /** A change that suits this game. If it returns false, the search makes one of its own. */
  vary?(candidate: StageCandidate, random: Random): boolean;
}

export function typeOf(game: Game, id: string): ElementType {
  const type = game.types.find((candidate) => candidate.id === id);
  if (!type) throw new RangeError(`${game.name} has no element "${id}".`);
  return type;
}

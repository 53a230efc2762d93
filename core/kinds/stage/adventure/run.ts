import type { Point } from '../../../base/grid/grid.ts';
import { genreNamed } from '../../../model/genre.ts';
import { DOWN, LEFT, RIGHT, UP, type Buttons } from '../../../play/buttons.ts';
import { courseOf } from '../../../play/courses.ts';
import { MapRun } from '../../../play/map-run.ts';
import { MapSimulation } from '../../../play/map-simulation.ts';
import type { Action, PlayEntity } from '../../../play/simulation.ts';
import { pressesFor } from '../../../play/stepper.ts';
import type { BuiltStage } from '../game.ts';
import { cross } from './crossing.ts';

/** The lock-and-key genre has the same symbols for the start, the goal, enemies and treasure. */
export function play({ tiles }: BuiltStage, from?: Point, own?: readonly PlayEntity[]): MapRun {
  return new MapRun(new MapSimulation({ ...courseOf(genreNamed('adventure'), tiles, { from }), own }));
}

export function actions(layout: BuiltStage): Action[] {
  const [route] = cross(layout).legs;
  const buttonFor = (step: number): Buttons =>
    step === 1 ? RIGHT : step === -1 ? LEFT : step > 0 ? DOWN : UP;
  return route.slice(1).map((tile, k) => buttonFor(tile - route[k]));
}

export const solve = (layout: BuiltStage): Buttons[] => pressesFor(play(layout), actions(layout));

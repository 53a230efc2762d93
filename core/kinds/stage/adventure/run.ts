import type { Point } from '../../../base/grid/grid.ts';
import { genreNamed } from '../../../model/genre.ts';
import { DOWN, LEFT, RIGHT, UP, type Buttons } from '../../../play/buttons.ts';
import { courseOf } from '../../../play/courses.ts';
import { MapRun } from '../../../play/map-run.ts';
import { pressesFor } from '../../../play/stepper.ts';
import type { Layout } from '../game.ts';
import { cross } from './crossing.ts';

/** The lock-and-key genre has the same symbols for the start, the goal and enemies. */
export function play({ tiles }: Layout, from?: Point): MapRun {
  return new MapRun(courseOf(genreNamed('adventure'), tiles, { from }));
}

export function solve(layout: Layout): Buttons[] {
  const [route] = cross(layout).legs;
  const buttonFor = (step: number): Buttons =>
    step === 1 ? RIGHT : step === -1 ? LEFT : step > 0 ? DOWN : UP;
  return pressesFor(
    play(layout),
    route.slice(1).map((tile, k) => buttonFor(tile - route[k])),
  );
}

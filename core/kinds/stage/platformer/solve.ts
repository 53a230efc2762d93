import { LEFT, RIGHT, type Buttons } from '../../../play/buttons.ts';
import { cross, stepsOf, type Course } from './crossing.ts';
import { RUN_SPEED, UNIT } from './physics.ts';
import { PLANT_TIME, PlatformRun } from './run.ts';

/** The proof's walks and leaps as buttons, with a wait wherever a plant is in the way. */
export function solve(course: Course): Buttons[] {
  const run = new PlatformRun(course);
  const presses = [] as Buttons[];
  const take = (move: readonly Buttons[]): void => {
    let waited = 0;
    const afterWaiting = (): Buttons[] => [...Array<Buttons>(waited).fill(0), ...move];
    while (waited < PLANT_TIME.cycle && !run.survives(afterWaiting())) waited += 10;
    for (const buttons of afterWaiting()) {
      presses.push(buttons);
      run.tick(buttons);
    }
  };
  for (const { from, to, leap } of stepsOf(course.tiles, cross(course).legs[0] ?? []))
    if (leap) take(leap.buttons);
    else
      for (let left = Math.abs(to.x - from.x); left > 0; left--)
        take(Array<Buttons>(UNIT / RUN_SPEED).fill(to.x > from.x ? RIGHT : LEFT));
  return presses;
}

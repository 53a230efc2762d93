import { codeOf, findCells, pointOf, type Point } from '../../../base/grid/grid.ts';
import type { Buttons } from '../../../play/buttons.ts';
import { middleOf } from '../../../play/map-simulation.ts';
import { footingNear } from '../../../play/side/courses.ts';
import { SideRun } from '../../../play/side/run.ts';
import { SideSimulation } from '../../../play/side/simulation.ts';
import { follow } from '../../../play/side/solve.ts';
import type { PlayEntity } from '../../../play/simulation.ts';
import { cross, type StageCourse } from './crossing.ts';
import { stageMapOf, TILES } from './tiles.ts';

const POLE_HEIGHT = 3;

/** From any tile but the start, the player begins on the nearest safe footing. `own` are the designer's entities. */
export function simulate(course: StageCourse, from?: Point, own: readonly PlayEntity[] = []): SideSimulation {
  const { tiles, start, goal } = course;
  const map = stageMapOf(course);
  const entities = TILES.flatMap(({ symbol, name, role, tally }) =>
    role
      ? findCells(tiles.cells, (code) => code === codeOf(symbol)).map((at): PlayEntity => {
          const place = middleOf(pointOf(tiles, at));
          const ownOne = own.find((entity) => entity.place.x === place.x && entity.place.y === place.y);
          return { role, type: `stage-${name.toLowerCase()}`, name, tally, place, ...ownOne };
        })
      : [],
  );
  const first = (from && footingNear(map, from)) ?? start;
  return new SideSimulation({ map, start: first, goals: [goal], goalHeight: POLE_HEIGHT, entities });
}

export function play(course: StageCourse, from?: Point, own?: readonly PlayEntity[]): SideRun {
  return new SideRun(simulate(course, from, own), TILES, 'Reach the flag');
}

export function solve(course: StageCourse): Buttons[] {
  const route = cross(course).routes?.at(0);
  return route ? follow(simulate(course), route) : [];
}

import { pointOf, type Point } from '../../base/grid/grid.ts';
import { statedHealthOf } from '../../model/combat.ts';
import { entitiesOn, type Course } from '../map-simulation.ts';
import { Ledges } from './ledges.ts';
import { heldAtStart } from './physics.ts';
import type { SideCourse } from './simulation.ts';
import { sideMapOf, type SideMap } from './terrain.ts';

/** The safe ground that is nearest to a tile. What lies below it is nearer than what lies beside or above it. */
export function footingNear(map: SideMap, from: Point): Point | undefined {
  const places = new Ledges(map, heldAtStart(map.profile)).all
    .filter(({ footing, guard }) => footing === 'ground' && guard === undefined)
    .map((ledge) => ({ x: Math.max(ledge.from, Math.min(ledge.to, from.x)), y: ledge.y }));
  const away = ({ x, y }: Point): number =>
    4 * Math.abs(x - from.x) + (y >= from.y ? y - from.y : 2 * (from.y - y));
  return places.sort((a, b) => away(a) - away(b)).at(0);
}

/** A sketch's course, for play by its movement profile. From any tile but the start, play begins on safe ground. */
export function sideCourseOf(course: Course, from?: Point): SideCourse {
  const map = sideMapOf(course.genre, course.grid);
  return {
    map,
    start: (from && footingNear(map, from)) ?? course.start,
    goals: [...course.goals].map((at) => pointOf(course.grid, at)),
    goalHeight: 1,
    entities: entitiesOn(course),
    health: statedHealthOf(course.genre.tiles),
  };
}

import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import {
  contains,
  FLOOR,
  indexOf,
  neighboursOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
  type Size,
} from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { Idea } from './ideas.ts';
import { beyond } from './placing.ts';
import { Planner } from './planner.ts';

/** The open segments of an overview. A procession runs down from its top row. */
export interface GroundPlan {
  readonly grid: Grid;
  /** What was meant as rooms, the landmark first. All else that is open was meant as ways. */
  readonly rooms: Rect[];
  readonly entrance?: Point;
}

/** After this many rooms have found no place, the largest size is given up. */
const MISSES = 4;
const MOST_SPURS = 2;

/** Draws the landmark first, and then wings that grow out from it and from each other. */
export function drawGroundPlan(size: Size, idea: Idea, random: Random): GroundPlan {
  const planner = new Planner(size, idea, random);
  const { grid, rooms } = planner;
  const { landmark, offCentre, hasProcession } = idea;
  const placeIn = (spare: number, off: number): number =>
    Math.round(spare * (0.5 + off * (random.next() - 0.5)));
  const below = size.height - landmark.height;
  const x = placeIn(size.width - landmark.width, hasProcession ? 0.2 : offCentre);
  const y = hasProcession && offCentre === 1 ? below - random.below(2) : placeIn(below, offCentre);
  planner.add({ x, y, ...landmark });
  const entrance = hasProcession ? planner.addProcession(rooms[0]) : undefined;
  // Rooms get smaller only as the larger ones stop fitting.
  for (
    let misses = 0;
    planner.openCount < idea.open * grid.cells.length && misses < MISSES * idea.roomSide + rooms.length / 2;
  ) {
    const most = Math.max(2, idea.roomSide - Math.floor(misses / MISSES));
    const [width, height] = random.shuffle([random.between(idea.leastSide, most), random.between(2, most)]);
    if (!planner.addWing({ width, height })) misses++;
    else if (random.chance(idea.wayRound)) planner.addWayRound();
  }

  // Keys, hoards and the exit need dead ends. These lie on the axes of rooms.
  const isSpur = (spur: Rect): boolean =>
    contains(grid, spur) &&
    grid.cells[indexOf(grid, spur)] === WALL &&
    neighboursOf(grid, indexOf(grid, spur)).filter((next) => grid.cells[next] !== WALL).length === 1;
  const spurs = [rooms[0], ...random.shuffle(rooms.slice(1))].flatMap((room) =>
    random
      .shuffle([...CLOCKWISE_STEPS])
      .map((step) => beyond(room, step, { width: 1, height: 1 }, random.next())),
  );
  let left = random.between(1, MOST_SPURS);
  for (const spur of spurs) if (isSpur(spur) && left-- > 0) grid.cells[indexOf(grid, spur)] = FLOOR;
  return { grid, rooms, entrance };
}

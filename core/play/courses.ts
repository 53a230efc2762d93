import { UnmetError } from '../base/errors.ts';
import { codeOf, findCells, indexOf, pointOf, type Grid, type Point } from '../base/grid/grid.ts';
import type { Genre } from '../model/genre.ts';
import type { Course, MapSimulation, MapState } from './map-simulation.ts';
import { isStanding, movementOf, walkerAt } from './movement.ts';
import { shortestWay, type Action } from './simulation.ts';

/** With `grounded`, a tile in the air counts only if there is no other, since a pit may lie below it. */
function nearestOpen(genre: Genre, grid: Grid, { x, y }: Point, grounded: boolean): Point {
  const movement = movementOf(genre);
  let best = -1;
  let least = Infinity;
  for (let at = 0; at < grid.cells.length; at++) {
    if (movement.solid[grid.cells[at]] || movement.deadly[grid.cells[at]] || movement.needs[grid.cells[at]])
      continue;
    const across = (at % grid.width) - x;
    const down = Math.floor(at / grid.width) - y;
    // What lies below the pointer is nearer than what lies beside it.
    const distance = grounded
      ? 4 * Math.abs(across) + (down < 0 ? -2 * down : down)
      : across ** 2 + down ** 2;
    if (distance >= least) continue;
    if (grounded && !isStanding(movement, grid, walkerAt(movement, grid, pointOf(grid, at)))) continue;
    best = at;
    least = distance;
  }
  if (best >= 0) return pointOf(grid, best);
  if (grounded) return nearestOpen(genre, grid, { x, y }, false);
  throw new UnmetError('This map is all wall, so there is nowhere to stand.');
}

/**
 * A genre without a start and a goal is played from one of its bases, exits or spawns to any other.
 * `entrance` says which is the start, and `from` puts the player somewhere else.
 */
export function courseOf(
  genre: Genre,
  grid: Grid,
  { entrance, from }: { entrance?: Point | null; from?: Point | null } = {},
): Course {
  const placesOf = (symbols: string): number[] =>
    findCells(grid.cells, (code) => symbols.includes(String.fromCharCode(code)));
  const landmarks = genre.tiles
    .filter(
      ({ symbol, keepCount, passage }) =>
        keepCount && passage === 'open' && grid.cells.includes(codeOf(symbol)),
    )
    .map(({ symbol }) => symbol);
  const home = entrance ? indexOf(grid, entrance) : placesOf(genre.start || (landmarks[0] ?? '')).at(0);
  const start = nearestOpen(
    genre,
    grid,
    from ?? pointOf(grid, home ?? 0),
    genre.jump > 0 && (Boolean(from) || home === undefined),
  );
  const goals = placesOf(genre.goal || (genre.start ? '' : landmarks.join('')));
  // Whoever begins on one of two exits heads for the other.
  const others = goals.filter((at) => at !== indexOf(grid, start));
  return {
    genre,
    grid,
    start,
    goals: new Set(others.length < goals.length ? others : others.filter((at) => at !== home)),
  };
}

/** The fewest steps to a goal by the genre's own moves. If there is no way, they lead as near to one as they can. */
export function solveCourse(simulation: MapSimulation, checkpoint?: () => void): Action[] {
  const { grid, goals } = simulation.course;
  if (goals.size === 0) return [];
  const target = pointOf(grid, [...goals][0]);
  const away = (state: MapState): number =>
    simulation.isWon(state) ? 0 : Math.abs(state.walker.x - target.x) + Math.abs(state.walker.y - target.y);
  return shortestWay(simulation, { away, checkpoint }).actions;
}

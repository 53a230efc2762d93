import { UnmetError } from '../base/errors.ts';
import { codeOf, findCells, indexOf, pointOf, type Grid, type Point } from '../base/grid/grid.ts';
import type { Genre } from '../model/genre.ts';
import type { Buttons } from './buttons.ts';
import { BUTTON_OF, MapRun, type Course } from './map-run.ts';
import { isStanding, movementOf, movesFrom, walkerAt, type Walker } from './movement.ts';
import { pressesFor } from './stepper.ts';

/** With `grounded`, a tile in the air counts only if there is no other, since a pit may lie below it. */
function nearestOpen(genre: Genre, grid: Grid, { x, y }: Point, grounded: boolean): Point {
  const movement = movementOf(genre);
  let best = -1;
  let least = Infinity;
  for (let at = 0; at < grid.cells.length; at++) {
    if (movement.solid[grid.cells[at]] || movement.needs[grid.cells[at]]) continue;
    const across = (at % grid.width) - x;
    const down = Math.floor(at / grid.width) - y;
    // What lies below the pointer is nearer than what lies beside it.
    const distance = grounded
      ? 4 * Math.abs(across) + (down < 0 ? -2 * down : down)
      : across ** 2 + down ** 2;
    if (distance >= least) continue;
    if (!grounded || isStanding(movement, grid, walkerAt(movement, grid, pointOf(grid, at))))
      [best, least] = [at, distance];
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
export function solveCourse(course: Course, checkpoint: () => void): Buttons[] {
  const { genre, grid, start, goals } = course;
  if (goals.size === 0) return [];
  const movement = movementOf(genre);
  const target = pointOf(grid, [...goals][0]);
  const keyOf = (walker: Walker): number =>
    ((walker.keys * 16 + walker.rise) * 16 + walker.drift) * grid.cells.length + indexOf(grid, walker);
  const away = ({ x, y }: Point): number => Math.abs(x - target.x) + Math.abs(y - target.y);
  const nodes = [{ walker: walkerAt(movement, grid, start), button: 0, before: -1 }];
  const seen = new Set([keyOf(nodes[0].walker)]);
  let best = 0;
  for (const [position, { walker }] of nodes.entries()) {
    checkpoint();
    const hasWon = goals.has(indexOf(grid, walker));
    if (hasWon || away(walker) < away(nodes[best].walker)) best = position;
    if (hasWon) break;
    for (const { direction, to } of movesFrom(movement, grid, walker)) {
      if (seen.has(keyOf(to))) continue;
      seen.add(keyOf(to));
      nodes.push({ walker: to, button: BUTTON_OF[direction], before: position });
    }
  }
  const steps: Buttons[] = [];
  for (let at = best; at > 0; at = nodes[at].before) steps.push(nodes[at].button);
  return pressesFor(new MapRun(course), steps.reverse());
}

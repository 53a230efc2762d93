import { z } from 'zod';
import type { Grid } from '../../base/grid/grid.ts';
import type { Genre } from '../../model/genre.ts';
import { scorerFor } from '../evaluate.ts';
import { explain, explainSight, type Explanation } from '../explain.ts';
import { groundOf } from '../playability.ts';
import { toShades, type Shades } from './shades.ts';
import { chokePoints, deadEnds, landmarksOf, routesOf, unusedFloor, type Route } from './structure.ts';

export const viewRequestSchema = z.union([
  /** Where a score comes from. `from` picks the start of its flood. */
  z.object({ score: z.string(), from: z.int().min(0) }),
  /** For sight, `at` is the cell index to look from, in place of the landmarks. */
  z.object({
    structure: z.enum(['routes', 'chokes', 'deadEnds', 'unused', 'sight']),
    at: z.int().min(0).optional(),
  }),
]);
export type ViewRequest = z.output<typeof viewRequestSchema>;

export type View =
  | Explanation
  | { readonly kind: 'routes'; readonly routes: Route[] }
  | { readonly kind: 'chokes' | 'deadEnds' | 'unused'; readonly marked: Shades };

/** What to draw over a map. Null for a score that the genre lacks. */
export function viewOf(genre: Genre, grid: Grid, request: ViewRequest): View | null {
  if ('score' in request) {
    const measure = genre.measures.find(({ score, balance }) =>
      [score.id, balance.id].includes(request.score),
    );
    // The balance compares the floods, so it starts from the other end.
    return measure
      ? explain(genre, grid, measure, request.from + Number(measure.balance.id === request.score))
      : null;
  }
  const { structure: kind, at } = request;
  const map = scorerFor(genre, grid);
  if (kind === 'routes') return { kind, routes: routesOf(genre, map) };
  if (kind === 'sight') {
    const pointed = at !== undefined && at < grid.cells.length && !map.movement.solid[grid.cells[at]];
    return explainSight(
      genre,
      grid,
      pointed ? [at] : landmarksOf(genre, map).map((slot) => map.terrain.indexOf(slot)),
    );
  }
  const { tiles } =
    kind === 'unused'
      ? unusedFloor(genre, map)
      : (kind === 'chokes' ? chokePoints : deadEnds)(groundOf(genre, grid));
  return { kind, marked: toShades(tiles.length, (index) => tiles[index]) };
}

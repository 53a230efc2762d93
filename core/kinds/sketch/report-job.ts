import { z } from 'zod';
import { FLOOR, fromRows, WALL, type Grid } from '../../base/grid/grid.ts';
import type { Job, Task } from '../../base/job.ts';
import { designRulesSchema } from '../../model/design-rules.ts';
import type { Genre } from '../../model/genre.ts';
import { evaluate, scorerFor, type Evaluation } from '../../scoring/evaluate.ts';
import { likenessOf, mannerSchema } from '../../scoring/likeness.ts';
import { groundOf, unreachedTiles } from '../../scoring/playability.ts';
import { brokenRules, type BrokenRule } from '../../scoring/rules/broken-rules.ts';
import { toShades, type Shades } from '../../scoring/views/shades.ts';
import {
  chokePoints,
  deadEnds,
  mainRouteLength,
  routesOf,
  unusedFloor,
} from '../../scoring/views/structure.ts';
import { viewOf, viewRequestSchema, type View, type ViewRequest } from '../../scoring/views/view.ts';
import { genreOf, sketchSchema } from './sketch.ts';

/** All that the inspector says of a sketch, and the canvas draws over it. */
export interface Report extends Evaluation {
  readonly routeLength: number | null;
  /** Between landmarks, given as cell indices. */
  readonly distances: { readonly from: number; readonly to: number; readonly steps: number }[];
  readonly chokePoints: number;
  readonly deadEnds: number;
  /** As a share of the passable tiles. */
  readonly unusedFloor: number;
  /** On an unplayable map, 1 where the player cannot go. In a side view that leaves out the open air. */
  readonly unreached: Shades | null;
  readonly view: View | null;
  readonly broken: BrokenRule[];
  readonly likeness: number | null;
}

/** What a map is held against, besides its genre. */
const standardsSchema = z.object({ rules: designRulesSchema.default({}), manner: mannerSchema.optional() });
export type Standards = z.output<typeof standardsSchema>;

export function report(
  genre: Genre,
  grid: Grid,
  request?: ViewRequest,
  { rules, manner }: Standards = { rules: {} },
): Report {
  const evaluation = evaluate(genre, grid);
  const map = scorerFor(genre, grid);
  const ground = groundOf(genre, grid);
  const unreached = evaluation.playable ? null : unreachedTiles(genre, grid, map);
  const blind = deadEnds(ground);
  const isMidAir = (index: number): boolean =>
    genre.jump > 0 && ground.cells[index] === FLOOR && ground.cells[index + grid.width] !== WALL;
  return {
    ...evaluation,
    routeLength: mainRouteLength(genre, map),
    distances: routesOf(genre, map).map(({ tiles }) => ({
      from: tiles[0],
      to: tiles[tiles.length - 1],
      steps: tiles.length - 1,
    })),
    chokePoints: chokePoints(ground, blind).count,
    deadEnds: blind.count,
    unusedFloor: unusedFloor(genre, map).count / Math.max(1, map.passable),
    unreached: unreached && toShades(unreached.length, (index) => (isMidAir(index) ? 0 : unreached[index])),
    view: request ? viewOf(genre, grid, request) : null,
    broken: brokenRules(genre, grid, rules),
    likeness: manner ? likenessOf(manner, grid) : null,
  };
}

const inputSchema = z.object({
  sketch: sketchSchema,
  view: viewRequestSchema.optional(),
  standards: standardsSchema.optional(),
});

const reportTask: Task<z.output<typeof inputSchema>, Report> = {
  name: 'sketch.report',
  run: ({ sketch, view, standards }) => report(genreOf(sketch), fromRows(sketch.rows), view, standards),
};

/** For maps too large to score within a frame. */
export const reportJob: Job<typeof inputSchema, Report> = {
  input: inputSchema,
  tasks: [reportTask],
  run: async (input, context) => context.emit(await context.run(reportTask, input)),
};

import { z } from 'zod';
import { InputError, UnmetError } from '../../../base/errors.ts';
import {
  codeOf,
  countCells,
  filledGrid,
  FLOOR,
  fromRows,
  MAX_SIDE,
  toRows,
  WALL,
  withCells,
  type Size,
} from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import { inOrder, methodSchema, seedSchema, type Job, type Method, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { countSchema } from '../../../model/genre-schema.ts';
import type { Genre } from '../../../model/genre.ts';
import { evaluate, type Scores } from '../../../scoring/evaluate.ts';
import { shareMet } from '../../../scoring/goals.ts';
import { isScenery, outerWallOf, setupFor, type SketchSetup } from '../search/setup.ts';
import { genreOf, LOCKED, locksOf, sizeOf, sketchSchema, steeringOf, type Sketch } from '../sketch.ts';
import { budgetOf, searchFromNothing, type Watcher } from './search.ts';

/** How many times a watched search reports. */
const REPORTS = 25;
const side = z.int().min(1).max(MAX_SIDE);

const inputSchema = z.object({
  /** It gives the genre and the steering. If it is of the size asked for, its locked tiles are kept. */
  sketch: sketchSchema,
  size: z.object({ width: side, height: side }),
  /** Tiles that are not listed get their usual counts. */
  counts: z
    .array(z.object({ symbol: z.string(), count: countSchema }))
    .max(128)
    .default([]),
  /** How many maps to search for, side by side. */
  maps: z.int().min(1).max(16).default(1),
  /** Whether to report the best maps so far. */
  watched: z.boolean().default(false),
  seed: seedSchema,
  method: methodSchema,
});
type Request = z.output<typeof inputSchema>;

export interface Generated {
  /** Which of the searches found it. */
  readonly position: number;
  readonly rows: string[];
  readonly scores: Scores;
  /** How well it meets the goals, from 0 to 1. */
  readonly merit: number;
  readonly evaluations: number;
  /** False for the best so far, which may come in any order or not at all. */
  readonly final: boolean;
}

/** The counts of the genre's template, scaled gently to another size. */
export function usualCounts(genre: Genre, { width, height }: Size): Map<string, [number, number]> {
  const { cells } = fromRows(genre.template);
  const scale = Math.sqrt((width * height) / cells.length);
  return new Map(
    genre.tiles.map((tile) => {
      const [least, most] = tile.count;
      const drawn = isScenery(tile) ? 0 : countCells(cells, codeOf(tile.symbol));
      const within = (count: number): number => Math.max(least, Math.min(most, Math.round(count)));
      const count: [number, number] = tile.keepCount
        ? [within(drawn), within(drawn)]
        : [within(0.8 * drawn * scale), within(1.2 * drawn * scale)];
      return [tile.symbol, count];
    }),
  );
}

/** An empty sketch, but for the locked tiles, and for an outer wall where the genre has one and tidiness is wanted. */
function emptied({ sketch, size }: Request): Sketch {
  const grid = filledGrid(size, FLOOR);
  const walled =
    steeringOf(sketch).tidiness > 0 && outerWallOf(fromRows(genreOf(sketch).template)).length > 0;
  if (walled && Math.min(size.width, size.height) >= 7) {
    grid.cells.fill(WALL);
    fillRect(grid, { x: 1, y: 1, width: size.width - 2, height: size.height - 2 }, FLOOR);
  }
  const same = sizeOf(sketch).width === size.width && sizeOf(sketch).height === size.height;
  const drawn = fromRows(sketch.rows).cells;
  if (same)
    locksOf(sketch).cells.forEach((lock, index) => lock === LOCKED && (grid.cells[index] = drawn[index]));
  return { ...sketch, rows: toRows(grid), locks: same ? sketch.locks : [] };
}

function setupOf(request: Request): SketchSetup {
  const genre = genreOf(request.sketch);
  const counts = usualCounts(genre, request.size);
  for (const { symbol, count } of request.counts) {
    if (!counts.has(symbol))
      throw new InputError(
        `"${symbol}" is no special tile of the ${genre.name} genre (${[...counts.keys()].join(' ')}).`,
      );
    counts.set(symbol, count);
  }
  return setupFor(emptied(request), { counts });
}

function run(
  setup: SketchSetup,
  method: Method,
  position: number,
  context: Parameters<typeof searchFromNothing>[2],
  interim?: (best: Generated) => void,
): Generated | null {
  const budget = budgetOf(setup, method);
  const describe = (cells: Uint8Array, evaluations: number, final: boolean): Generated => {
    const grid = withCells(setup, cells);
    const { scores } = evaluate(setup.genre, grid);
    const merit = shareMet(setup.goals, scores);
    return { position, rows: toRows(grid), scores, merit, evaluations, final };
  };
  const best = { cells: setup.start.slice(), fitness: -Infinity, due: 0 };
  const watcher: Watcher = (cells, fitness, evaluations) => {
    if (fitness > best.fitness) {
      best.cells.set(cells);
      best.fitness = fitness;
    }
    if (evaluations < best.due) return;
    best.due = evaluations + Math.min(budget / REPORTS, evaluations + 20);
    interim?.(describe(best.cells, evaluations, false));
  };
  const found = searchFromNothing(setup, method, context, interim && watcher);
  return found.distance > 0 ? null : describe(found.genome, budget, true);
}

const generateTask: Task<{ request: Request; position: number }, Generated | null, Generated> = {
  name: 'sketch.generate',
  run({ request, position }, { checkpoint, interim }) {
    const context = { random: new Random(deriveSeed(request.seed, position)), checkpoint };
    return run(setupOf(request), request.method, position, context, request.watched ? interim : undefined);
  },
};

export const generateJob: Job<typeof inputSchema, Generated> = {
  input: inputSchema,
  tasks: [generateTask],
  async run(request, context) {
    let found = 0;
    const searches = Array.from({ length: request.maps }, (_, position) =>
      context.run(generateTask, { request, position }, request.watched ? context.emit : undefined),
    );
    await inOrder(searches, (generated, position) => {
      if (generated) context.emit(generated);
      found += Number(generated !== null);
      context.progress(position + 1, request.maps);
    });
    if (found === 0)
      throw new UnmetError(
        'No playable map was found. Give it more room, fewer special tiles or fewer locks, and a key for each door.',
      );
  },
};

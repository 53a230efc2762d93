import { z } from 'zod';
import { InputError, UnmetError } from '../../../base/errors.ts';
import { codeOf, filledGrid, FLOOR, fromRows, MAX_SIDE, toRows, WALL } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import { inOrder, methodSchema, seedSchema, type Job, type Method, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { countSchema } from '../../../model/genre-schema.ts';
import { tileCounts } from '../../../scoring/evaluate.ts';
import type { Watcher } from '../compose/compose.ts';
import { SketchConstraints } from '../problem/constraints.ts';
import { outerWallOf } from '../problem/held-tiles.ts';
import { setupFor } from '../problem/make-setup.ts';
import { foundMap, meritShareOf, RuleFilter, type FoundMap } from '../problem/results.ts';
import { designShape } from '../problem/setup-task.ts';
import { isComposed, isLarge, rulesFor, type SketchSetup } from '../problem/setup.ts';
import { tilesWith } from '../search/group-moves.ts';
import { genreOf, LOCKED, locksOf, sizeOf, sketchSchema, steeringOf, type Sketch } from '../sketch.ts';
import { isUnwalledWarren } from '../top-down/composer.ts';
import { budgetOf, searchFromNothing } from './search.ts';
import { usualCounts, withTemplateFrom } from './usual-counts.ts';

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
  ...designShape,
});
type Request = z.output<typeof inputSchema>;

export interface Generated extends FoundMap {
  /** Which of the searches found it. */
  readonly position: number;
  /** How well it meets the goals, from 0 to 1. */
  readonly merit: number;
  readonly evaluations: number;
  /** False for the best so far, which may come in any order or not at all. */
  readonly final: boolean;
}

/** An empty sketch, but for the locked and kept tiles, and for an outer wall where the examples or the genre have one, and tidiness is wanted. */
function emptied(request: Request): Sketch {
  const { sketch, size } = request;
  const grid = filledGrid(size, FLOOR);
  const models = request.examples?.length ? request.examples : [genreOf(sketch).template];
  const isWarren = request.drawn && !request.examples?.length && isUnwalledWarren(genreOf(sketch), size);
  const walled =
    !isWarren &&
    steeringOf(sketch).tidiness > 0 &&
    models.every((rows) => outerWallOf(fromRows(rows)).length > 0);
  if (walled && Math.min(size.width, size.height) >= 7) {
    grid.cells.fill(WALL);
    fillRect(grid, { x: 1, y: 1, width: size.width - 2, height: size.height - 2 }, FLOOR);
  }
  const same = sizeOf(sketch).width === size.width && sizeOf(sketch).height === size.height;
  const { link, entities, ...rest } = sketch;
  if (!same) return { ...rest, rows: toRows(grid), locks: [] };
  const original = fromRows(sketch.rows).cells;
  const kept = [...(rulesFor(sketch, request).keep ?? '')].flatMap((symbol) =>
    tilesWith(original, codeOf(symbol)),
  );
  for (const index of [...kept, ...tilesWith(locksOf(sketch).cells, LOCKED)])
    grid.cells[index] = original[index];
  return { ...rest, rows: toRows(grid) };
}

function setupOf(request: Request, checkpoint: () => void): SketchSetup {
  const genre = genreOf(request.sketch);
  const counts = usualCounts(
    request.drawn ? withTemplateFrom(genre, request.sketch.rows) : genre,
    request.size,
    request.examples,
    request.drawn,
    steeringOf(request.sketch).symmetry,
  );
  const blank = emptied(request);
  const { drawn, rules, examples } = request;
  for (const [symbol, count] of Object.entries(tileCounts(genre, fromRows(blank.rows))))
    if (count > 0 && rulesFor(blank, request).keep?.includes(symbol)) counts.set(symbol, [count, count]);
  for (const { symbol, count } of request.counts) {
    if (!counts.has(symbol))
      throw new InputError(
        `"${symbol}" is no special tile of the ${genre.name} genre (${[...counts.keys()].join(' ')}).`,
      );
    counts.set(symbol, count);
  }
  const setup = setupFor(blank, { counts, drawn, rules, examples }, checkpoint);
  return { ...setup, undrawable: request.sketch.link?.undrawable };
}

function run(
  setup: SketchSetup,
  method: Method,
  position: number,
  context: SearchContext,
  interim?: (best: Generated) => void,
): Generated | null {
  const budget = budgetOf(setup, method);
  const describe = (cells: Uint8Array, evaluations: number, final: boolean, breaks?: string[]): Generated => {
    const found = foundMap(setup, cells, breaks, context.checkpoint);
    return { position, ...found, merit: meritShareOf(setup, found), evaluations, final };
  };
  const constraints = new SketchConstraints(setup, context);
  let spent = 0;
  const best = { cells: setup.start.slice(), fitness: -Infinity, due: 0 };
  const watcher: Watcher = (cells, fitness, evaluations) => {
    spent = evaluations;
    if (fitness > best.fitness) {
      best.cells.set(cells);
      best.fitness = fitness;
    }
    if (!interim || evaluations < best.due || isLarge(setup)) return;
    best.due = evaluations + Math.min(budget / REPORTS, evaluations + 20);
    interim(describe(best.cells, evaluations, false));
  };
  const isPlain = method === 'paper' || !(isComposed(setup) || isLarge(setup));
  const { genome } = searchFromNothing(
    setup,
    constraints,
    method,
    context,
    interim || !isPlain ? watcher : undefined,
  );
  const breaks = constraints.breaks(genome, { allowsSealed: method === 'paper' });
  return breaks && describe(genome, isPlain ? budget : spent, true, breaks);
}

const generateTask: Task<{ request: Request; position: number }, Generated | null, Generated> = {
  name: 'sketch.generate',
  run({ request, position }, { checkpoint, interim }) {
    const context = { random: new Random(deriveSeed(request.seed, position)), checkpoint };
    return run(
      setupOf(request, checkpoint),
      request.method,
      position,
      context,
      request.watched ? interim : undefined,
    );
  },
};

export const generateJob: Job<typeof inputSchema, Generated> = {
  input: inputSchema,
  tasks: [generateTask],
  async run(request, context) {
    const results = new RuleFilter<Generated>(context.emit);
    const searches = Array.from({ length: request.maps }, (_, position) =>
      context.run(generateTask, { request, position }, request.watched ? context.emit : undefined),
    );
    await inOrder(searches, (generated, position) => {
      if (generated) results.add(generated);
      context.progress(position + 1, request.maps);
    });
    results.finish();
    if (results.given === 0)
      throw new UnmetError(
        'No playable map was found. Give it more room, fewer special tiles or fewer locks, and a key for each door.',
      );
  },
};

import { z } from 'zod';
import { UnmetError } from '../../../base/errors.ts';
import { fromRows, withCells } from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import { inOrder, methodSchema, seedSchema, type Job, type Method, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { composersFor } from '../compose/compose.ts';
import type { SketchCandidate } from '../problem/candidates.ts';
import { SketchConstraints } from '../problem/constraints.ts';
import { foundMap, RuleFilter } from '../problem/results.ts';
import { designShape, setupTask, withinSchema } from '../problem/setup-task.ts';
import { isComposed, isLarge, type SketchSetup } from '../problem/setup.ts';
import { joinUp } from '../search/join-up.ts';
import { repairRules } from '../search/repair-rules.ts';
import { sketchSchema } from '../sketch.ts';
import { searchImprovement } from './improve.ts';
import { intentsFor, type Intent } from './intents.ts';
import { composeLayout, inventLayouts, polishLayout } from './invent.ts';
import { describeSuggestion, type Suggestion } from './suggestion.ts';

export const MAX_SUGGESTIONS = 120;

const inputSchema = z.object({
  sketch: sketchSchema,
  count: z.int().min(1).max(MAX_SUGGESTIONS).default(12),
  within: withinSchema,
  seed: seedSchema,
  method: methodSchema,
  ...designShape,
});

/** Raising scores, mending the rules with the fewest changes, or a new layout: the one given, or else a composed one. */
type Aim =
  | { readonly intent: Intent }
  | { readonly repair: 'grow' | 'remove' }
  | { readonly layout: SketchCandidate | null };

/** One suggestion to find. */
interface SuggestionRequest {
  readonly setup: SketchSetup;
  readonly aim: Aim;
  readonly position: number;
  readonly method: Method;
  readonly seed: number;
  readonly taken: readonly Uint8Array[];
}

const inventTask: Task<{ setup: SketchSetup; count: number; seed: number }, SketchCandidate[]> = {
  name: 'sketch.invent',
  run: ({ setup, count, seed }, { checkpoint }) =>
    count > 0 ? inventLayouts(setup, count, { random: new Random(seed), checkpoint }) : [],
};

function search(
  { setup, aim, method, position }: SuggestionRequest,
  constraints: SketchConstraints,
  context: SearchContext,
): Uint8Array {
  if ('intent' in aim)
    return searchImprovement(setup, constraints, { ...aim, method, isFirst: position === 0 }, context);
  if ('layout' in aim)
    return aim.layout
      ? polishLayout(setup, aim.layout, constraints, context)
      : composeLayout(setup, constraints, context);
  const cells = (aim.repair === 'grow' ? setup.start : setup.original).slice();
  if (aim.repair === 'remove') repairRules(setup, cells, context, aim.repair);
  return cells;
}

const suggestTask: Task<SuggestionRequest, Suggestion | null> = {
  name: 'sketch.suggest',
  run(request, { checkpoint }) {
    const { setup, aim, seed, taken } = request;
    const constraints = new SketchConstraints(setup, { taken, checkpoint });
    const context = { random: new Random(seed), checkpoint };
    const cells = search(request, constraints, context);
    let breaks = constraints.breaks(cells);
    // Edits that were judged on a small copy may have left a sliver or a pocket.
    if (breaks?.length !== 0 && 'intent' in aim && isLarge(setup)) {
      repairRules(setup, cells, context);
      joinUp(setup, cells, setup.sealed, checkpoint);
      breaks = constraints.breaks(cells);
    }
    if (!breaks || !constraints.isNew(cells)) return null;
    const intent = 'intent' in aim ? aim.intent : 'repair' in aim ? 'Repair' : null;
    return describeSuggestion(setup, cells, foundMap(setup, cells, breaks, checkpoint), intent);
  },
};

/** A thin wall can be thickened or taken away, and a narrow passage widened or filled. */
function repairsFor({ broken, evaluation, twins }: SketchSetup): Aim[] {
  if (broken.length === 0) return [];
  const hasChoice =
    evaluation.playable && !twins && (broken.includes('width') || broken.includes('thickness'));
  return hasChoice ? [{ repair: 'grow' }, { repair: 'remove' }] : [{ repair: 'grow' }];
}

/** Half of the suggestions raise the scores in turn, and half are new layouts. Fewer come only if no more exist. */
export const suggestJob: Job<typeof inputSchema, Suggestion> = {
  input: inputSchema,
  tasks: [setupTask, inventTask, suggestTask],
  async run({ sketch, count, seed, method, ...options }, context) {
    const setup = await context.run(setupTask, { sketch, ...options });
    const intents = intentsFor(setup, count);
    const targets = intents.findIndex((intent) => typeof intent === 'string');
    // A genre with many scores gets a suggestion for each, as long as two places are left for new layouts.
    const improvements = Math.max(Math.ceil(count / 2), Math.min(count - 2, targets < 0 ? count : targets));
    const repairs = repairsFor(setup).slice(0, improvements);
    const close = [
      ...repairs,
      ...intentsFor(setup, improvements - repairs.length).map((intent) => ({ intent })),
    ];
    const standIns = intentsFor(setup, improvements);
    const standIn = (position: number): Aim => ({ intent: standIns[position % improvements] });
    const place = async (position: number, aim: Aim): Promise<[SuggestionRequest, Suggestion | null]> => {
      const request = { setup, aim, position, method, seed: deriveSeed(seed, position), taken: [] };
      return [request, await context.run(suggestTask, request)];
    };

    const near = close.map((aim, position) => place(position, aim));
    const composes = isLarge(setup) || (isComposed(setup) && composersFor(setup).length > 0);
    const layouts = composes ? null : context.run(inventTask, { setup, count: count - improvements, seed });
    const novel = Array.from({ length: count - improvements }, async (_, k) => {
      const layout = layouts && (await layouts).at(k);
      return place(improvements + k, layout === undefined ? standIn(improvements + k) : { layout });
    });

    const shown: (readonly string[])[] = [];
    const results = new RuleFilter<Suggestion>(context.emit);
    const isFit = (found: Suggestion | null): found is Suggestion =>
      found !== null && !shown.some((rows) => rows.every((row, y) => row === found.rows[y]));
    await inOrder(
      [...near, ...novel, Promise.resolve(layouts).then(() => null)],
      async (placed, position) => {
        if (!placed) return;
        const [request, first] = placed;
        const again = (aim: Aim): Promise<Suggestion | null> =>
          context.run(suggestTask, {
            ...request,
            aim,
            seed: request.seed + 1,
            taken: shown.map((rows) => fromRows(rows).cells),
          });
        const isGood = (found: Suggestion | null): boolean =>
          isFit(found) && (found.breaks.length === 0 || results.given === 0);
        let found = first;
        if (!isGood(found))
          found = await again('repair' in request.aim ? { intent: 'Light touch' } : request.aim);
        // Where no new layout can keep the rules and the locks, a close suggestion takes its place.
        if (!isGood(found) && composes && 'layout' in request.aim) found = await again(standIn(position));
        if (isFit(found)) {
          shown.push(found.rows);
          results.add(found);
        }
        context.progress(position + 1, count);
      },
    );
    results.finish();
    if (results.given === 0 && hasHookedCross(withCells(setup, setup.start)))
      throw new UnmetError(
        'There is nothing to suggest: the map draws a hooked cross round its middle. Redraw that part, or choose another symmetry.',
      );
    if (results.given === 0)
      throw new UnmetError(
        setup.evaluation.playable
          ? 'There is nothing to suggest: too little of the map is free to change. Unlock some tiles, or make it larger.'
          : 'No playable version was found. Check that each door has a key, and that locks leave a way to every tile.',
      );
  },
};

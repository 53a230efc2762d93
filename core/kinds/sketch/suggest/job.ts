import { z } from 'zod';
import { UnmetError } from '../../../base/errors.ts';
import { fromRows } from '../../../base/grid/grid.ts';
import { inOrder, methodSchema, seedSchema, type Job, type Method, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import type { SketchCandidate } from '../search/candidates.ts';
import { SketchConstraints } from '../search/constraints.ts';
import { setupTask, withinSchema } from '../search/setup-task.ts';
import type { SketchSetup } from '../search/setup.ts';
import { sketchSchema } from '../sketch.ts';
import { intentsFor, searchImprovement, type Intent } from './improve.ts';
import { inventLayouts, polishLayout } from './invent.ts';
import { describeSuggestion, type Suggestion } from './suggestion.ts';

export const MAX_SUGGESTIONS = 120;

const inputSchema = z.object({
  sketch: sketchSchema,
  count: z.int().min(1).max(MAX_SUGGESTIONS).default(12),
  within: withinSchema,
  seed: seedSchema,
  method: methodSchema,
});

/** One suggestion to find: a better score, or the best version of a new layout. */
interface SuggestionRequest {
  readonly setup: SketchSetup;
  readonly goal: { readonly intent: Intent } | { readonly layout: SketchCandidate };
  readonly method: Method;
  readonly seed: number;
  readonly taken: readonly Uint8Array[];
}

const inventTask: Task<{ setup: SketchSetup; count: number; seed: number }, SketchCandidate[]> = {
  name: 'sketch.invent',
  run: ({ setup, count, seed }, { checkpoint }) =>
    count > 0 ? inventLayouts(setup, count, { random: new Random(seed), checkpoint }) : [],
};

const suggestTask: Task<SuggestionRequest, Suggestion | null> = {
  name: 'sketch.suggest',
  run({ setup, goal, method, seed, taken }, { checkpoint }) {
    const context = { random: new Random(seed), checkpoint };
    const cells =
      'layout' in goal
        ? polishLayout(setup, goal.layout, taken, context)
        : searchImprovement(setup, { intent: goal.intent, method, taken }, context).genome;
    const constraints = new SketchConstraints(setup, taken);
    if (constraints.distance(cells) > 0 || !constraints.isNew(cells)) return null;
    return describeSuggestion(setup, cells, 'layout' in goal ? null : goal.intent);
  },
};

/** Half of the suggestions raise the scores in turn, and half are new layouts. Fewer come only if no more exist. */
export const suggestJob: Job<typeof inputSchema, Suggestion> = {
  input: inputSchema,
  tasks: [setupTask, inventTask, suggestTask],
  async run({ sketch, count, within, seed, method }, context) {
    const setup = await context.run(setupTask, { sketch, within });
    const intents = intentsFor(setup, count);
    const targets = intents.findIndex((intent) => typeof intent === 'string');
    // A genre with many scores gets a suggestion for each, as long as two places are left for new layouts.
    const improvements = Math.max(Math.ceil(count / 2), Math.min(count - 2, targets < 0 ? count : targets));
    const close = intentsFor(setup, improvements);
    const requestFor = (position: number, layout?: SketchCandidate): SuggestionRequest => ({
      setup,
      goal: layout ? { layout } : { intent: close[position % close.length] },
      method,
      seed: deriveSeed(seed, position),
      taken: [],
    });
    const place = async (request: SuggestionRequest): Promise<[SuggestionRequest, Suggestion | null]> => [
      request,
      await context.run(suggestTask, request),
    ];

    const near = close.map((_, position) => place(requestFor(position)));
    const layouts = context.run(inventTask, { setup, count: count - improvements, seed });
    const novel = Array.from({ length: count - improvements }, async (_, k) =>
      place(requestFor(improvements + k, (await layouts).at(k))),
    );

    const shown = new Map<string, Uint8Array>();
    await inOrder([...near, ...novel, layouts.then(() => null)], async (placed, position) => {
      if (!placed) return;
      const [request, first] = placed;
      const repeats = !first || shown.has(first.rows.join(''));
      const suggestion = repeats
        ? await context.run(suggestTask, { ...request, seed: request.seed + 1, taken: [...shown.values()] })
        : first;
      if (suggestion) {
        shown.set(suggestion.rows.join(''), fromRows(suggestion.rows).cells);
        context.emit(suggestion);
      }
      context.progress(position + 1, count);
    });
    if (shown.size === 0)
      throw new UnmetError(
        setup.evaluation.playable
          ? 'There is nothing to suggest: too little of the map is free to change. Unlock some tiles, or make it larger.'
          : 'No playable version was found. Check that each door has a key, and that locks leave a way to every tile.',
      );
  },
};

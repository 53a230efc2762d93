import { z } from 'zod';
import { UnmetError } from '../../../base/errors.ts';
import { fromRows } from '../../../base/grid/grid.ts';
import { inOrder, methodSchema, seedSchema, type Job, type Method, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { briefTask, withinSchema } from '../search/brief-task.ts';
import type { Brief } from '../search/brief.ts';
import type { Draft } from '../search/drafts.ts';
import { Referee } from '../search/referee.ts';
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
interface Order {
  readonly brief: Brief;
  readonly goal: { readonly intent: Intent } | { readonly layout: Draft };
  readonly method: Method;
  readonly seed: number;
  readonly taken: readonly Uint8Array[];
}

const inventTask: Task<{ brief: Brief; count: number; seed: number }, Draft[]> = {
  name: 'sketch.invent',
  run: ({ brief, count, seed }, { checkpoint }) =>
    count > 0 ? inventLayouts(brief, count, { random: new Random(seed), checkpoint }) : [],
};

const suggestTask: Task<Order, Suggestion | null> = {
  name: 'sketch.suggest',
  run({ brief, goal, method, seed, taken }, { checkpoint }) {
    const context = { random: new Random(seed), checkpoint };
    const cells =
      'layout' in goal
        ? polishLayout(brief, goal.layout, taken, context)
        : searchImprovement(brief, { intent: goal.intent, method, taken }, context).genome;
    const referee = new Referee(brief, taken);
    if (referee.distance(cells) > 0 || !referee.isNew(cells)) return null;
    return describeSuggestion(brief, cells, 'layout' in goal ? null : goal.intent);
  },
};

/** Half of the suggestions raise the scores in turn, and half are new layouts. Fewer come only if no more exist. */
export const suggestJob: Job<typeof inputSchema, Suggestion> = {
  input: inputSchema,
  tasks: [briefTask, inventTask, suggestTask],
  async run({ sketch, count, within, seed, method }, context) {
    const brief = await context.run(briefTask, { sketch, within });
    const intents = intentsFor(brief, count);
    const targets = intents.findIndex((intent) => typeof intent === 'string');
    // A genre with many scores gets a suggestion for each, as long as two places are left for new layouts.
    const improvements = Math.max(Math.ceil(count / 2), Math.min(count - 2, targets < 0 ? count : targets));
    const close = intentsFor(brief, improvements);
    const orderFor = (position: number, layout?: Draft): Order => ({
      brief,
      goal: layout ? { layout } : { intent: close[position % close.length] },
      method,
      seed: deriveSeed(seed, position),
      taken: [],
    });
    const place = async (order: Order): Promise<[Order, Suggestion | null]> => [
      order,
      await context.run(suggestTask, order),
    ];

    const near = close.map((_, position) => place(orderFor(position)));
    const layouts = context.run(inventTask, { brief, count: count - improvements, seed });
    const novel = Array.from({ length: count - improvements }, async (_, k) =>
      place(orderFor(improvements + k, (await layouts).at(k))),
    );

    const shown = new Map<string, Uint8Array>();
    await inOrder([...near, ...novel, layouts.then(() => null)], async (placed, position) => {
      if (!placed) return;
      const [order, first] = placed;
      const repeats = !first || shown.has(first.rows.join(''));
      const suggestion = repeats
        ? await context.run(suggestTask, { ...order, seed: order.seed + 1, taken: [...shown.values()] })
        : first;
      if (suggestion) {
        shown.set(suggestion.rows.join(''), fromRows(suggestion.rows).cells);
        context.emit(suggestion);
      }
      context.progress(position + 1, count);
    });
    if (shown.size === 0)
      throw new UnmetError(
        brief.evaluation.playable
          ? 'There is nothing to suggest: too little of the map is free to change. Unlock some tiles, or make it larger.'
          : 'No playable version was found. Check that each door has a key, and that locks leave a way to every tile.',
      );
  },
};

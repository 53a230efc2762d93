import { z } from 'zod';
import { UnmetError } from '../../base/errors.ts';
import { groupBy } from '../../base/group-by.ts';
import { inOrder, seedSchema, type Job, type Task } from '../../base/job.ts';
import { factsOf, type Facts } from '../mission/facts.ts';
import { missionSchema, type Mission } from '../mission/mission.ts';
import { Deriver } from './derive.ts';
import { grammarSchema, MAX_ROUNDS } from './grammar.ts';

export const GALLERY_SEEDS = 1000;
/** The first seeds run alone, so that pictures come at once and a hopeless grammar is told apart quickly. */
const FIRST_BATCH = 8;
const BATCH = 124;

const galleryInput = z.object({
  grammar: grammarSchema,
  from: missionSchema.optional(),
  rounds: z.int().min(0).max(MAX_ROUNDS).default(0),
  seeds: z
    .array(seedSchema)
    .min(1)
    .max(100 * GALLERY_SEEDS),
  /** How many of the first seeds come with their missions. */
  pictured: z.int().min(0).max(200).default(0),
});

export interface Sample extends Facts {
  readonly seed: number;
  readonly mission?: Mission;
}

/** One reason for retries, with the first attempt that showed it. */
export interface RetryCause {
  readonly title: string;
  /** How many seeds it held up. */
  readonly seeds: number;
  readonly rule?: number;
  readonly example: Mission;
  readonly nodes: readonly string[];
}

export interface Gallery {
  readonly seeds: number;
  /** One for each seed that gave a mission. */
  readonly samples: readonly Sample[];
  /** By rule: its uses in all, and the missions in which it was used. */
  readonly uses: readonly { readonly total: number; readonly missions: number }[];
  /** Seeds that took more than one attempt. */
  readonly retried: number;
  readonly causes: readonly RetryCause[];
}

const batchTask: Task<z.output<typeof galleryInput> & { mustSucceed: boolean }, Gallery> = {
  name: 'grammar.gallery',
  run({ grammar, seeds, pictured, mustSucceed, ...options }, { checkpoint }) {
    const deriver = new Deriver(grammar, options);
    const samples: Sample[] = [];
    const uses = grammar.rules.map(() => ({ total: 0, missions: 0 }));
    const causes = new Map<string, RetryCause>();
    let retried = 0;
    let excuse = '';
    seeds.forEach((seed, at) => {
      const { mission, steps, failures } = deriver.derive(seed, checkpoint);
      retried += Number(failures.length > 0);
      for (const [title, [failure]] of groupBy(failures, (one) => one.title)) {
        const known = causes.get(title) ?? {
          title,
          seeds: 0,
          example: failure.mission,
          ...deriver.blame(failure),
        };
        causes.set(title, { ...known, seeds: known.seeds + 1 });
      }
      if (!mission) return void (excuse ||= deriver.explain(failures));
      samples.push({ seed, ...factsOf(mission), ...(at < pictured && { mission }) });
      for (const [rule, { length }] of groupBy(steps, (step) => step.rule)) {
        uses[rule].total += length;
        uses[rule].missions++;
      }
    });
    if (mustSucceed && samples.length === 0) throw new UnmetError(excuse);
    return { seeds: seeds.length, samples, uses, retried, causes: [...causes.values()] };
  },
};

/** The batches of a gallery job as one. */
export function wholeGallery(batches: readonly Gallery[]): Gallery {
  const sum = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
    items.reduce((total, item) => total + of(item), 0);
  const alike = groupBy(
    batches.flatMap(({ causes }) => causes),
    ({ title }) => title,
  );
  return {
    seeds: sum(batches, ({ seeds }) => seeds),
    samples: batches.flatMap(({ samples }) => samples),
    uses: (batches.at(0)?.uses ?? []).map((_, rule) => ({
      total: sum(batches, ({ uses }) => uses[rule].total),
      missions: sum(batches, ({ uses }) => uses[rule].missions),
    })),
    retried: sum(batches, ({ retried }) => retried),
    causes: [...alike.values()]
      .map((group) => ({ ...group[0], seeds: sum(group, ({ seeds }) => seeds) }))
      .sort((a, b) => b.seeds - a.seeds),
  };
}

export const galleryJob: Job<typeof galleryInput, Gallery> = {
  input: galleryInput,
  tasks: [batchTask],
  async run(input, { run, emit, progress }) {
    const batch = (first: number, size: number): Promise<Gallery> =>
      run(batchTask, {
        ...input,
        seeds: input.seeds.slice(first, first + size),
        pictured: input.pictured - first,
        mustSucceed: first === 0,
      });
    emit(await batch(0, FIRST_BATCH));
    const count = Math.ceil((input.seeds.length - FIRST_BATCH) / BATCH);
    const rest = Array.from({ length: count }, (_, at) => batch(FIRST_BATCH + at * BATCH, BATCH));
    await inOrder(rest, (gallery, at) => {
      emit(gallery);
      progress(at + 1, count);
    });
  },
};

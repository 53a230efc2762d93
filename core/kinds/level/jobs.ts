import { z } from 'zod';
import { inOrder, methodSchema, seedSchema, type Job, type Task } from '../../base/job.ts';
import { seedAfter } from '../../base/random.ts';
import { kitSchema } from '../kit/kit.ts';
import { starterKit } from '../kit/starter-kit.ts';
import { missionSchema } from '../mission/mission.ts';
import { buildLevel, furnishLevel, type BuiltLevel } from './build.ts';
import { JUMPS, levelSchema } from './level.ts';
import { RefusalError, type Refusal } from './refusal.ts';

/** A refusal is a result, not a failure, since it says what to mark. */
export type LevelOutcome =
  (BuiltLevel & { readonly refusal?: undefined }) | { readonly level?: undefined; readonly refusal: Refusal };

function outcomeOf(work: () => BuiltLevel): LevelOutcome {
  try {
    return work();
  } catch (error) {
    if (error instanceof RefusalError) return { refusal: error.refusal };
    throw error;
  }
}

const buildInput = z.object({
  mission: missionSchema,
  /** The starter kit, if it is left out. */
  kit: kitSchema.optional(),
  seed: seedSchema,
  method: methodSchema,
  /** How many levels, with seeds counting up. */
  count: z.int().min(1).max(24).default(1),
  previous: levelSchema.optional(),
  swap: z.object({ room: z.string(), volume: z.string() }).optional(),
  /** The mission has just come from a grammar, so a task of `previous` is the same only if its symbol is too. */
  isDerived: z.boolean().optional(),
  /** For a kit of tile rooms: what stands in for the ways that cannot lie flat. */
  jumps: z.enum(JUMPS).optional(),
});

const buildTask: Task<z.output<typeof buildInput>, LevelOutcome> = {
  name: 'level.build',
  run: ({ kit = starterKit(), ...request }, { checkpoint }) =>
    outcomeOf(() => buildLevel({ kit, ...request }, checkpoint)),
};

export const buildJob: Job<typeof buildInput, LevelOutcome> = {
  input: buildInput,
  tasks: [buildTask],
  run(input, { run, emit, progress }) {
    const pending = Array.from({ length: input.count }, (_, i) =>
      run(buildTask, { ...input, seed: seedAfter(input.seed, i) }),
    );
    return inOrder(pending, (outcome, done) => {
      emit(outcome);
      progress(done + 1, input.count);
    });
  },
};

const furnishInput = z.object({
  level: levelSchema,
  seed: seedSchema,
  method: methodSchema,
  /** The ids of the rooms to furnish, or all. */
  rooms: z.array(z.string()).optional(),
});

const furnishTask: Task<z.output<typeof furnishInput>, LevelOutcome> = {
  name: 'level.furnish',
  run({ level, seed, method, rooms: ids }, { checkpoint }) {
    const rooms = [...level.rooms.keys()].filter((room) => ids?.includes(level.rooms[room].id) ?? true);
    return outcomeOf(() => ({ level: furnishLevel(level, { seed, method, rooms }, checkpoint), notes: [] }));
  },
};

export const furnishJob: Job<typeof furnishInput, LevelOutcome> = {
  input: furnishInput,
  tasks: [furnishTask],
  run: async (input, { run, emit }) => emit(await run(furnishTask, input)),
};

import { z } from 'zod';
import { inOrder, methodSchema, seedSchema, type Job, type Task } from '../../base/job.ts';
import { seedAfter } from '../../base/random.ts';
import { kitSchema } from '../kit/kit.ts';
import { starterKit } from '../kit/starter-kit.ts';
import { missionSchema } from '../mission/mission.ts';
import { buildLevel, type Built } from './build.ts';
import { withObjectIds } from './entities.ts';
import { furnish } from './furnish/furnish.ts';
import { levelSchema } from './level.ts';
import { RefusalError, type Refusal } from './refusal.ts';

/** A refusal is a result, not a failure, since it says what to mark. */
export type Outcome =
  (Built & { readonly refusal?: undefined }) | { readonly level?: undefined; readonly refusal: Refusal };

function outcomeOf(work: () => Built): Outcome {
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
});

const buildTask: Task<z.output<typeof buildInput>, Outcome> = {
  name: 'level.build',
  run: ({ kit = starterKit(), ...request }, { checkpoint }) =>
    outcomeOf(() => buildLevel({ kit, ...request }, checkpoint)),
};

export const buildJob: Job<typeof buildInput, Outcome> = {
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

const furnishTask: Task<z.output<typeof furnishInput>, Outcome> = {
  name: 'level.furnish',
  run({ level, seed, method, rooms: ids }, { checkpoint }) {
    const rooms = [...level.rooms.keys()].filter((room) => ids?.includes(level.rooms[room].id) ?? true);
    return outcomeOf(() => ({
      level: { ...level, objects: withObjectIds(furnish(level, { seed, method, rooms }, checkpoint), seed) },
      notes: [],
    }));
  },
};

export const furnishJob: Job<typeof furnishInput, Outcome> = {
  input: furnishInput,
  tasks: [furnishTask],
  run: async (input, { run, emit }) => emit(await run(furnishTask, input)),
};

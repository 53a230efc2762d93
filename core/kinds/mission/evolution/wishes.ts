import { z } from 'zod';
import { OBJECTIVE_IDS, type Objective } from './objectives.ts';

export const MAX_EVOLVED_TASKS = 200;
export const MAX_LOOPS = 200;
export const MAX_OBJECTIVE_WEIGHT = 100;

const tasksSchema = z.int().min(2).max(MAX_EVOLVED_TASKS);
const loopsSchema = z.int().min(0).max(MAX_LOOPS);

/** What a designer wants a mission to be like. The defaults are the paper's five objectives at equal weights. */
export const wishesSchema = z.object({
  weights: z
    .partialRecord(z.enum(OBJECTIVE_IDS), z.number().min(0).max(MAX_OBJECTIVE_WEIGHT))
    .default(() => ({ path: 1, exploration: 1, variation: 1, dispersal: 1, balance: 1 })),
  minTasks: tasksSchema.default(2),
  maxTasks: tasksSchema.default(40),
  minLoops: loopsSchema.default(0),
  maxLoops: loopsSchema.default(3),
  /** Rooms seen for each room on the shortest way. */
  explorationRatio: z.number().min(1).max(10).default(3),
  fightShare: z.number().min(0).max(1).default(0.4),
  /** Tension from 0 to 1, evenly spaced from the first task after the start to the last before the goal. */
  curve: z
    .array(z.number().min(0).max(1))
    .min(2)
    .max(32)
    .default(() => [0.5, 0.75, 0, 0.75, 0.5, 0, 1]),
});

export type Wishes = z.output<typeof wishesSchema>;

export interface WishesPreset {
  readonly id: string;
  readonly name: string;
  readonly purpose: string;
  readonly wishes: z.input<typeof wishesSchema>;
}

const PLAYABLE = {
  path: 1,
  exploration: 1,
  variation: 1,
  dispersal: 0.4,
  balance: 0.5,
  fights: 1,
  boss: 1,
  pacing: 1,
  deadEnds: 1,
};

export const PRESETS: readonly WishesPreset[] = [
  {
    id: 'adventure',
    name: 'Adventure',
    purpose: 'Fights, puzzles and rests on the way to a boss, with side paths that pay and a loop or two.',
    wishes: {
      weights: { ...PLAYABLE, corridors: 0.5 },
      minTasks: 14,
      maxTasks: 22,
      minLoops: 1,
      maxLoops: 2,
      explorationRatio: 2.5,
    },
  },
  {
    id: 'gauntlet',
    name: 'Gauntlet',
    purpose: 'Nearly a straight line, with many fights and rising tension.',
    wishes: {
      weights: { ...PLAYABLE, fights: 2, pacing: 2, variation: 0.5, corridors: 1 },
      minTasks: 10,
      maxTasks: 15,
      maxLoops: 0,
      explorationRatio: 1.3,
      fightShare: 0.55,
      curve: [0.5, 0.75, 0.75, 0, 0.75, 0.75, 0, 1],
    },
  },
  {
    id: 'labyrinth',
    name: 'Labyrinth',
    purpose: 'A large place to get lost in, with loops, puzzles and fewer fights.',
    wishes: {
      weights: { ...PLAYABLE, exploration: 2, dispersal: 0.1, deadEnds: 0.6 },
      minTasks: 26,
      maxTasks: 36,
      minLoops: 3,
      maxLoops: 4,
      explorationRatio: 4,
      fightShare: 0.3,
    },
  },
  {
    id: 'five',
    name: 'The five scores',
    purpose: 'Path length, exploration, variety and the two reward scores, and nothing else.',
    wishes: {},
  },
];

export function wishesOf({ wishes }: WishesPreset): Wishes {
  return wishesSchema.parse(wishes);
}

/** The objectives that have a weight. */
export function wantedOf({ weights }: Wishes): Objective[] {
  return OBJECTIVE_IDS.filter((id) => (weights[id] ?? 0) > 0);
}

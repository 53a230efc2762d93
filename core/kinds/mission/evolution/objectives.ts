import { InputError } from '../../../base/errors.ts';
import { listed } from '../../../base/words.ts';

/** The paper's five, then the optional ones. */
export const OBJECTIVES = {
  path: {
    name: 'Path length',
    meaning: 'The shortest way to the goal is neither a stroll nor a slog: about 6 to 10 doors.',
  },
  exploration: {
    name: 'Exploration',
    meaning:
      'A player who tries the nearest doors first sees several rooms for each one on the shortest way.',
  },
  variation: {
    name: 'Variety',
    meaning: 'Neighbouring tasks differ: a fight leads to a puzzle or a reward, not to another fight.',
  },
  dispersal: {
    name: 'Reward spread',
    meaning: 'Rewards lie apart, so that most tasks clearly belong to one of them.',
  },
  balance: {
    name: 'Reward balance',
    meaning: 'Each reward has about as many tasks around it as every other.',
  },
  fights: { name: 'Share of fights', meaning: 'Fights make up the share of the tasks that you ask for.' },
  boss: {
    name: 'Late boss',
    meaning: 'The boss stands just before the goal, with no way around it and nothing else behind it.',
  },
  pacing: {
    name: 'Pacing',
    meaning:
      'Tension on the way to the goal follows your curve: fights are high, puzzles middling, rewards a rest.',
  },
  corridors: {
    name: 'Few corridors',
    meaning:
      'Loops and crowded junctions need corridors in the built level. This estimates how few there will be.',
  },
  deadEnds: {
    name: 'Side paths pay',
    meaning: 'Side paths end in a reward, and lead no more than three doors from the shortest way.',
  },
} as const;

export type Objective = keyof typeof OBJECTIVES;
export type MissionScores = Record<Objective, number>;

export const OBJECTIVE_IDS = Object.keys(OBJECTIVES) as Objective[];
export const PAPER_OBJECTIVES = OBJECTIVE_IDS.slice(0, 5);

export function objectiveNamed(id: string): Objective {
  if (Object.hasOwn(OBJECTIVES, id)) return id as Objective;
  throw new InputError(`"${id}" is no objective. The objectives are ${listed(OBJECTIVE_IDS)}.`);
}

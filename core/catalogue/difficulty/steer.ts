import { UnmetError } from '../../base/errors.ts';
import type { Task } from '../../base/job.ts';
import { Random } from '../../base/random.ts';
import type { SearchContext } from '../../base/search/problem.ts';
import { playtest } from '../../documents/playtest.ts';
import { isFlat } from '../../kinds/level/level.ts';
import type { Playable } from '../../kinds/pack/pack.ts';
import type { Stretch } from '../../kinds/stage/search/request.ts';
import type { PlayMeasures } from '../../play/playtest/measure.ts';
import { adviceFor, isSideView, reachableTargetsOf } from './advice.ts';
import { dungeonArena } from './arenas/dungeon.ts';
import { levelArena } from './arenas/level.ts';
import { sketchArena, type SketchLimits } from './arenas/sketch.ts';
import { stageArena } from './arenas/stage.ts';
import { steerEncounters } from './encounters/steer.ts';
import { levelJumpEdits } from './jumps/level.ts';
import { sketchJumpEdits } from './jumps/sketch.ts';
import { stageJumpEdits } from './jumps/stage.ts';
import { steerJumps } from './jumps/steer.ts';
import { isNearEnough, type Targets, type Tested } from './miss.ts';

export interface SteeringRequest extends SketchLimits {
  /** It is brought to its own `playGoals`. */
  readonly level: Playable;
  readonly seed: number;
  /** For a level: the ids of the rooms that may change. */
  readonly rooms?: readonly string[];
  /** For a stage: the columns that may change. */
  readonly stretch?: Stretch;
  /** Only plays it. */
  readonly leavesAlone?: boolean;
}

/** What a result that was steered says of itself. */
export interface Played {
  /** As the Playtest tab gives them. They are missing if the level cannot be played. */
  readonly played?: PlayMeasures;
  /** Why a goal was not met, and what would help. */
  readonly advice?: string;
}

export interface Steered<Level = Playable> extends Played {
  readonly level: Level;
}

function searched(
  request: SteeringRequest,
  played: Tested<unknown>['played'],
  goals: Targets,
  context: SearchContext,
): Tested<Playable> {
  const { level, seed, rooms, stretch } = request;
  const jumps = isSideView(level);
  switch (level.kind) {
    case 'dungeon':
      return steerEncounters({ level, played }, dungeonArena(level), goals, context);
    case 'sketch':
      return jumps
        ? steerJumps({ level, played }, sketchJumpEdits(level, request), goals, context)
        : steerEncounters({ level, played }, sketchArena(level, request), goals, context);
    case 'stage':
      return jumps
        ? steerJumps({ level, played }, stageJumpEdits(level, seed, stretch), goals, context)
        : steerEncounters({ level, played }, stageArena(level, seed, stretch), goals, context);
    case 'level':
      return jumps && isFlat(level)
        ? steerJumps({ level, played }, levelJumpEdits(level, seed, rooms), goals, context)
        : steerEncounters({ level, played }, levelArena(level, seed, rooms), goals, context);
  }
}

/** The level as near to its play goals as few edits bring it. Hand work, counts and design rules hold. */
export function steer(request: SteeringRequest, checkpoint: () => void): Steered {
  const { level: first, seed, leavesAlone } = request;
  let best: Tested<Playable>;
  try {
    best = { level: first, played: playtest(first, {}, checkpoint) };
  } catch (error) {
    if (error instanceof UnmetError) return { level: first, advice: error.message };
    throw error;
  }
  const reachable = reachableTargetsOf(first);
  if (!leavesAlone && !isNearEnough(reachable, best.played))
    best = searched(request, best.played, reachable, { random: new Random(seed), checkpoint });
  const { difficulty, length, routeDifference } = best.played;
  const rounded = (share: number): number => Math.round(10_000 * share) / 10_000;
  const played = {
    difficulty: rounded(difficulty),
    length: Math.round(length),
    routeDifference: rounded(routeDifference),
  };
  const advice = adviceFor(best.level, played);
  return { level: best.level, played, ...(advice && { advice }) };
}

export const steerTask: Task<SteeringRequest, Steered> = {
  name: 'play.steer',
  run: (request, { checkpoint }) => steer(request, checkpoint),
};

import { UnmetError } from '../../base/errors.ts';
import { deriveSeed } from '../../base/random.ts';
import { missesItsDifficulty, type Playable } from '../../kinds/pack/pack.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import { gameOf } from '../../kinds/stage/games.ts';
import { candidateLike, type Runner, type Variation } from './candidates.ts';
import { measureTask, type MeasuredLevel } from './measure.ts';
import { canBeTuned, harmfulTiles, tuneTask } from './tune-sketch.ts';

const CANDIDATES = { tuned: 3, chosen: 8 };
/** The dangers of the second candidate are this many times more or fewer. The step shrinks once it has gone too far. */
const FIRST_STEP = 2;
const MOST_DANGER = 6;

export interface DifficultyRequest extends Omit<Variation, 'danger'> {
  readonly model: Playable;
  readonly wanted: number;
}

export interface Reached extends MeasuredLevel {
  /** Set if the level is only the nearest that was found. */
  readonly advice?: string;
}

/** Whether a run can be lost to enemies or to jumps. If not, no other candidate would be harder. */
function canBeLost(level: Playable): boolean {
  if (level.kind === 'sketch') return genreOf(level).jump > 0 || harmfulTiles(genreOf(level)).length > 0;
  if (level.kind === 'stage' && gameOf(level).isSideView) return true;
  if (level.kind === 'level' && (level.tiles?.genre.jump ?? 0) > 0) return true;
  const types =
    level.kind === 'stage' ? level.ownElements?.map(({ entityType }) => entityType) : level.spawns?.types;
  return types?.some((type) => (type?.combat?.damage?.[1] ?? 0) > 0) ?? false;
}

function adviceFor({ level, measured }: MeasuredLevel, wanted: number): string {
  const figures = `The nearest to a difficulty of ${wanted.toFixed(2)} is ${measured.difficulty.toFixed(2)}.`;
  if (!canBeLost(level))
    return `${figures} No enemy here does damage. Give an enemy type some damage in the genre editor, or start from the crawl genre.`;
  const hasJumps =
    (level.kind === 'stage' && gameOf(level).isSideView) ||
    (level.kind === 'sketch' && genreOf(level).jump > 0);
  const [harder, easier] = hasJumps
    ? ['A longer level, or more holes and enemies', 'A shorter level, or fewer holes and enemies']
    : [
        'More or stronger enemies, fewer potions or a larger level',
        'Fewer or weaker enemies, or more potions',
      ];
  return `${figures} ${measured.difficulty < wanted ? harder : easier} would help.`;
}

/**
 * A level like the model, as near to the wanted difficulty as it gets. With `staysClose` the model itself is the first
 * candidate, and a sketch that can be tuned is the only one.
 */
export async function reachDifficulty(request: DifficultyRequest, runner: Runner): Promise<Reached> {
  const { model, wanted, counts, staysClose } = request;
  const isTuned = model.kind === 'sketch' && canBeTuned(model);
  const missOf = ({ measured }: MeasuredLevel): number => Math.abs(measured.difficulty - wanted);
  let best: MeasuredLevel | undefined;
  let refusal: unknown;
  let danger = 1;
  let step = FIRST_STEP;
  let wasTooEasy: boolean | undefined;
  for (let attempt = 0; attempt < (isTuned ? CANDIDATES.tuned : CANDIDATES.chosen); attempt++) {
    const seed = deriveSeed(request.seed, attempt);
    try {
      const isModel = staysClose && (attempt === 0 || isTuned);
      const level = isModel ? model : await candidateLike(model, { ...request, seed, danger }, runner);
      const found = await (isTuned && level.kind === 'sketch'
        ? runner.run(tuneTask, { sketch: level, wanted, seed, counts })
        : runner.run(measureTask, level));
      if (!best || missOf(found) < missOf(best)) best = found;
      if (!missesItsDifficulty({ wanted, ...best })) return best;
      if (!canBeLost(model) && found.measured.difficulty === 0) break;
      const isTooEasy = found.measured.difficulty < wanted;
      if (isTooEasy && danger === MOST_DANGER) break;
      if (wasTooEasy === !isTooEasy) step = Math.sqrt(step);
      wasTooEasy = isTooEasy;
      danger = Math.min(MOST_DANGER, isTooEasy ? danger * step : danger / step);
    } catch (error) {
      if (!(error instanceof UnmetError)) throw error;
      refusal = error;
      danger = Math.sqrt(danger);
    }
  }
  if (!best) throw refusal;
  return { ...best, advice: adviceFor(best, wanted) };
}

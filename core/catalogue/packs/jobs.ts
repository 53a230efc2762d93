import { z } from 'zod';
import { UnmetError } from '../../base/errors.ts';
import { type Job } from '../../base/job.ts';
import { deriveSeed } from '../../base/random.ts';
import { kindOfLevel } from '../../kinds/pack/level-kinds.ts';
import {
  MAX_PLACES,
  packSchema,
  placeSchema,
  progressAt,
  type PackPlace,
  type Playable,
} from '../../kinds/pack/pack.ts';
import { withPlayGoals } from '../../model/play-goals.ts';
import { steered } from '../difficulty/jobs/steering.ts';
import type { Steered } from '../difficulty/steer.ts';
import { candidateTasks, nearestLike } from './candidates.ts';

/** So few places are made at once that the first ones are shown early. */
const PLACES_AHEAD = 4;
/** Two levels are alike if fewer than this share of their tiles differ between open and shut. */
const LEAST_DIFFERENCE = 0.08;
const ROLLS_FOR_A_DIFFERENCE = 2;

const fillSchema = packSchema.omit({ kind: true }).extend({
  places: z
    .array(placeSchema.partial({ id: true }))
    .min(1)
    .max(MAX_PLACES),
  /** The positions to fill. By default, all that are empty. Levels that lack their figures are measured either way. */
  only: z.array(z.int().min(0)).max(MAX_PLACES).optional(),
});

export interface PlaceResult {
  readonly position: number;
  readonly level: Playable;
  /** Missing for a level that was given and cannot be played. `advice` then says why. */
  readonly measured?: PackPlace['measured'];
  readonly advice?: string;
}

function shapeOf(level: Playable): string[] {
  const [map] = kindOfLevel(level).tileMaps?.(level) ?? [];
  const shut = new Set(map.tiles.filter(({ passable }) => !passable).map(({ symbol }) => symbol));
  return map.rows.map((row) => row.replace(/./g, (symbol) => (shut.has(symbol) ? '#' : '.')));
}

/** Sky and solid rock would make any two levels alike, so only the rarer of open and shut counts. */
function areAlike(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length || a[0].length !== b[0].length) return false;
  const one = a.join('');
  const other = b.join('');
  const shut = one.replaceAll('.', '').length;
  const differing = [...one].filter((symbol, at) => symbol !== other[at]).length;
  return differing <= 2 * LEAST_DIFFERENCE * Math.min(shut, one.length - shut);
}

/** One result for each place that is filled or measured, in their order. */
export const packJob: Job<typeof fillSchema, PlaceResult> = {
  input: fillSchema,
  tasks: candidateTasks,
  async run({ model, kit, seed, growth, routesDiffer, places, only }, context) {
    const make = (position: number, retry: number): Promise<Steered> => {
      const { wanted, roll } = places[position];
      const progress = progressAt(position, places.length);
      const variation = {
        kit,
        seed: deriveSeed(seed, position, roll, retry),
        scale: 1 + (growth.size - 1) * progress,
        enemies: growth.types ? progress : undefined,
        elements: growth.elements ? progress : undefined,
      };
      const goals = { difficulty: wanted, beyondCounts: true, ...(routesDiffer && { routesDiffer }) };
      return nearestLike(withPlayGoals(model, goals), variation, context).catch((error: unknown) => {
        throw error instanceof UnmetError
          ? new UnmetError(`Level ${position + 1} could not be made. ${error.message}`)
          : error;
      });
    };
    const measure = async (level: Playable): Promise<Steered> => {
      const { played, advice } = await steered({ level, seed, leavesAlone: true }, context);
      return played ? { level, played } : { level, advice };
    };
    const due = [...places.keys()].filter((position) =>
      places[position].level ? !places[position].measured : (only?.includes(position) ?? true),
    );
    const shapes = places.flatMap(({ level }) => (level ? [shapeOf(level)] : []));
    const pending: ReturnType<typeof measure>[] = [];
    for (const [done, position] of due.entries()) {
      for (const next of due.slice(pending.length, done + PLACES_AHEAD)) {
        const { level } = places[next];
        const started = level ? measure(level) : make(next, 0);
        // A later failure is thrown when its turn comes.
        started.catch(() => undefined);
        pending.push(started);
      }
      let result = await pending[done];
      for (let retry = 1; !places[position].level; retry++) {
        const shape = shapeOf(result.level);
        if (retry > ROLLS_FOR_A_DIFFERENCE || !shapes.some((other) => areAlike(shape, other))) {
          shapes.push(shape);
          break;
        }
        result = await make(position, retry);
      }
      const { played, ...rest } = result;
      const measured = played && { difficulty: played.difficulty, length: played.length };
      context.emit({ position, ...rest, ...(measured && { measured }) });
      context.progress(done + 1, due.length);
    }
  },
};

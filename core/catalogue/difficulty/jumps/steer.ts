import type { Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { playtest, type Playtest } from '../../../documents/playtest.ts';
import type { Playable } from '../../../kinds/pack/pack.ts';
import { directionOf, isNearEnough, missOf, type Targets, type Tested } from '../miss.ts';

const PLAYTESTS = 16;
/** What one edit is taken to do to the difficulty, until the level has shown otherwise. */
const USUAL_EFFECT = 0.05;
const MOST_EDITS = 8;
/** For each edit. One that gains less is only clutter. */
const LEAST_GAIN = 0.002;
/** How many places are tried for each edit. */
const TRIES = 10;

/** Changes a side view in one place. Each gives nothing if it cannot, or if that would break a rule or the way through. */
export interface JumpEdits<Level> {
  harder(level: Level, at: Point, random: Random): Level | undefined;
  easier(level: Level, at: Point, random: Random): Level | undefined;
  /** Puts something worth a detour away from the `walked` tiles. */
  lure?(level: Level, walked: readonly Point[], random: Random): Level | undefined;
}

/** It gets easier where most die, and harder along the way but for its safe opening. */
function placeFor({ personas }: Playtest, isHarder: boolean, random: Random): Point {
  const deaths = personas.flatMap(({ traces }) => traces.deaths);
  if (!isHarder && deaths.length > 0) return deaths[random.weighted(deaths.map(({ runs }) => runs))];
  const { walked } = random.pick(personas).traces;
  return walked[Math.floor(walked.length * (0.15 + 0.85 * random.next()))];
}

/** Widens and narrows gaps, and adds and removes enemies and hazards, in a level that is lost by mistimed jumps. */
export function steerJumps<Level extends Playable>(
  first: Tested<Level>,
  edits: JumpEdits<Level>,
  targets: Targets,
  { random, checkpoint }: SearchContext,
): Tested<Level> {
  let best = first;
  let effect = USUAL_EFFECT;
  for (let test = 0; test < PLAYTESTS && !isNearEnough(targets, best.played); test++) {
    const { played } = best;
    const direction = directionOf(targets, played);
    const off = Math.abs(played.difficulty - (targets.difficulty ?? played.difficulty));
    const wanted = direction === 0 ? 2 : Math.min(MOST_EDITS, Math.max(1, Math.round(off / effect)));
    const walked = played.personas.flatMap(({ traces }) => traces.walked);
    let { level } = best;
    let made = 0;
    for (let tries = 0; made < wanted && tries < TRIES * wanted; tries++) {
      checkpoint();
      const at = placeFor(played, direction > 0, random);
      const next =
        direction === 0
          ? edits.lure?.(level, walked, random)
          : edits[direction > 0 ? 'harder' : 'easier'](level, at, random);
      if (next) [level, made] = [next, made + 1];
    }
    if (made === 0) continue;
    const tried = { level, played: playtest(level, {}, checkpoint) };
    const moved = Math.abs(tried.played.difficulty - played.difficulty) / made;
    effect = (effect + moved) / 2;
    const gain = missOf(targets, played) - missOf(targets, tried.played);
    if (gain >= LEAST_GAIN * made || isNearEnough(targets, tried.played)) best = tried;
  }
  return best;
}

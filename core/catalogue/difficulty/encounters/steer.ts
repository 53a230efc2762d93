import type { SearchContext } from '../../../base/search/problem.ts';
import { playtest, testbedOf, type Playtest } from '../../../documents/playtest.ts';
import type { Playable } from '../../../kinds/pack/pack.ts';
import { isNearEnough, missOf, type Targets, type Tested } from '../miss.ts';
import type { Arena, Piece } from './arena.ts';
import { Forecaster } from './forecast.ts';
import { EncounterSearch, type Bias } from './search.ts';

/** How often a search's result is played for real, and the search put right by what that showed. */
const ROUNDS = { small: 12, large: 6 };
/** In spots that can be reached. Such a level is played in a few milliseconds. */
const SMALL_LEVEL = 300;

/** Moves, adds, removes and changes enemies, hazards and potions in a level that is walked. */
export function steerEncounters<Level extends Playable>(
  first: Tested<Level>,
  arena: Arena<Level>,
  targets: Targets,
  context: SearchContext,
): Tested<Level> {
  const { checkpoint } = context;
  if (arena.types.length === 0) return first;
  const forecaster = new Forecaster(testbedOf(arena.build([])), arena.ground, checkpoint);
  const search = new EncounterSearch(arena, forecaster, targets, context);
  const biasOf = (pieces: readonly Piece[], played: Playtest): Bias => {
    const { outlooks, routeDifference } = forecaster.forecast(pieces, targets.routeDifference !== undefined);
    return {
      lost: played.personas.map(({ wins, runs }, at) => 1 - wins / runs - outlooks[at].lost),
      routeDifference: played.routeDifference - routeDifference,
    };
  };
  const untouched = { ...first, pieces: arena.pieces };
  let best = untouched;
  let from = untouched;
  const rounds = forecaster.survey.spots.length <= SMALL_LEVEL ? ROUNDS.small : ROUNDS.large;
  for (let round = 0, fruitless = 0; round < rounds && fruitless < 2; round++) {
    const pieces = search.improve(from.pieces, biasOf(from.pieces, from.played));
    if (pieces === from.pieces) {
      fruitless += Number(from === untouched);
      from = untouched;
      continue;
    }
    const level = arena.build(pieces);
    const last = { level, pieces, played: playtest(level, {}, checkpoint) };
    if (missOf(targets, last.played) < missOf(targets, best.played)) best = last;
    // A miss is mended where it lies. Every third round begins afresh, in case that has led into a corner.
    from = round % 3 === 2 ? untouched : round % 3 === 1 ? best : last;
    if (isNearEnough(targets, best.played)) break;
  }
  return { level: best.level, played: best.played };
}

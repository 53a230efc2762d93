import { bestBy } from '../../../base/best.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import type { Element } from '../element.ts';
import { review, type Review } from '../review.ts';
import { stageWith, type FillRequest } from '../search/request.ts';
import { withArchitecture } from './architecture.ts';
import { withEncounters } from './encounters.ts';
import { withLoops } from './loops.ts';

const ATTEMPTS = 6;
/** A finished adventure keeps this much of the rhythm that the search found, or of its closeness to a drawn curve. */
const FUN_KEPT = 0.5;
const MATCH_KEPT = 0.9;

function isAsGood(after: Review, before: Review): boolean {
  if (after.distance > before.distance) return false;
  return after.match !== null && before.match !== null
    ? after.match >= MATCH_KEPT * before.match
    : after.rhythm.fun >= Math.min(before.rhythm.fun, FUN_KEPT * before.rhythm.fun);
}

/** A searched adventure with loops, halls and staged encounters. Where those would spoil it, it gets only loops and rewards. */
export function finishAdventure(
  request: FillRequest,
  searched: readonly Element[],
  { random, checkpoint }: SearchContext,
): Element[] {
  const reviewed = (loose: readonly Element[]): Review => review(stageWith(request, loose), request.game);
  const looped = withLoops(request, searched);
  const before = reviewed(looped);
  const attempts = Array.from({ length: ATTEMPTS }, () => {
    checkpoint();
    const loose = withEncounters(request, withArchitecture(request, looped, random), true, random);
    return { loose, found: reviewed(loose) };
  });
  const peaksOf = ({ found }: { found: Review }): number => Math.min(found.rhythm.peaks, before.rhythm.peaks);
  const best = bestBy(
    attempts.filter(({ found }) => isAsGood(found, before)),
    peaksOf,
  );
  if (best) return best.loose;
  const rewarded = withEncounters(request, looped, false, random);
  return reviewed(rewarded).distance > before.distance ? looped : rewarded;
}

import { bestBy } from '../../../base/best.ts';
import type { Random } from '../../../base/random.ts';
import { spotsBeside, type Ground } from './ground.ts';

/** The most guards that stand abreast. */
const WIDEST = 4;
/** How many steps of a route are looked at. */
const SAMPLES = 16;
/** In guards: what speaks against one who can simply be walked round, and against a post that touches other enemies. */
const DRAWBACK = { open: 3.5, crowded: 3, chance: 3 };

/** The shorter of the two straight lines through a spot from wall to wall. It is cut short once it is too wide. */
function spanThrough({ next }: Ground, spot: number): number[] {
  const [down, across] = [0, 1].map((axis) => {
    const line = [spot];
    for (const direction of [axis, axis + 2])
      for (
        let at = next[4 * spot + direction];
        at >= 0 && line.length <= WIDEST;
        at = next[4 * at + direction]
      )
        line.push(at);
    return line;
  });
  return down.length < across.length ? down : across;
}

/** Spots on which guards would shut a route: a line across a passage, or a ring round a door or a prize. It may be empty. */
export function postOn(
  ground: Ground,
  route: readonly number[],
  isUsable: (spot: number) => boolean,
  enemies: ReadonlySet<number>,
  random: Random,
): number[] {
  const posts = Array.from({ length: SAMPLES }, () => {
    const step = random.below(route.length);
    const spot = route[step];
    const span = spanThrough(ground, spot);
    if (isUsable(spot))
      return span.length <= WIDEST
        ? { spots: span, cost: span.length }
        : { spots: [spot], cost: DRAWBACK.open };
    const behind = span.length === 1 ? route[step + random.pick([-1, 1])] : -1;
    const ring = spotsBeside(ground, spot).filter(
      (one) => one !== behind || route[step - 1] === route[step + 1],
    );
    return { spots: ring, cost: ring.length };
  }).filter(({ spots }) => spots.every(isUsable) && !spots.every((spot) => enemies.has(spot)));
  const best = bestBy(posts, ({ spots, cost }) => {
    const isCrowded = spots
      .flatMap((spot) => spotsBeside(ground, spot))
      .some((one) => enemies.has(one) && !spots.includes(one));
    return DRAWBACK.chance * random.next() - cost - DRAWBACK.crowded * Number(isCrowded);
  });
  return best?.spots ?? [];
}

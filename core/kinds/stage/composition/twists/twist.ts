import type { Random } from '../../../../base/random.ts';
import { pressureOf, type Piece } from '../piece/piece.ts';
import { LURES } from './lures.ts';
import { spotsOf } from './spots.ts';
import { breach, GUARDS, THREATS, type Twist } from './threats.ts';

/** In columns. Floor that is bare for this long gets a twist, however sparing the act is. */
const BARE = 12;
const BARREN = 24;
const SPOTS_TRIED = 6;

/** The twists that an act uses, and the columns from one to the next. */
export interface Repertoire {
  readonly twists: readonly Twist[];
  readonly spacing: number;
}

export function inventRepertoire(random: Random): Repertoire {
  const some = (twists: readonly Twist[]): Twist[] =>
    random.shuffle([...twists]).slice(0, random.between(2, 4));
  return { twists: [...some(THREATS), ...some(LURES)], spacing: random.pick([7, 9, 12, 16]) };
}

/** A copy of the piece with one more twist, if any spot suits one. The longest spots come first. */
function twisted(
  piece: Piece,
  twists: readonly Twist[],
  least: number,
  used: Map<Twist, number>,
): Piece | undefined {
  const { random, setting } = piece;
  const spots = spotsOf(piece)
    .filter(({ width }) => width >= least)
    .map((spot) => ({ spot, rank: (spot.width + 4) * (1 + random.next()) }))
    .sort((a, b) => b.rank - a.rank);
  const size = Math.min(2, Math.floor(2.4 * setting.progress + 0.6 * random.next()));
  for (const { spot } of spots.slice(0, SPOTS_TRIED)) {
    const fresh = random.shuffle([...twists]).sort((a, b) => (used.get(a) ?? 0) - (used.get(b) ?? 0));
    for (const twist of twists !== LURES && random.chance(pressureOf(setting.demand))
      ? [breach, ...GUARDS, ...fresh]
      : fresh) {
      const copy = piece.copy();
      if (!twist(copy, spot, size)) continue;
      for (const column of copy.columns.slice(spot.x, spot.x + spot.width)) column.isTwisted = true;
      used.set(twist, (used.get(twist) ?? 0) + 1);
      return copy;
    }
  }
  return undefined;
}

/** Adds twists one by one, each fitted round what is there, and keeps those that `holds` accepts. */
export function withTwists(piece: Piece, repertoire: Repertoire, holds: (piece: Piece) => boolean): Piece {
  const used = new Map<Twist, number>();
  const { demand, progress } = piece.setting;
  let wanted =
    (piece.x / repertoire.spacing) * (0.6 + 0.6 * progress + pressureOf(demand)) - piece.random.next();
  let best = piece;
  for (let tries = 1 + piece.x / 4; tries > 0; tries--) {
    const usual = wanted > 0 ? twisted(best, [...repertoire.twists, ...GUARDS], 1, used) : undefined;
    const next = usual ?? twisted(best, [...THREATS, ...LURES], BARE, used);
    if (!next) break;
    if (!holds(next)) continue;
    best = next;
    wanted--;
  }
  // A long piece that has nothing to collect gets a lure of any kind.
  const isBarren = (): boolean => best.x > BARREN && best.things.every(({ type }) => type !== 'coin');
  for (let tries = 0; tries < SPOTS_TRIED && isBarren(); tries++) {
    const next = twisted(best, LURES, 1, used);
    if (next && holds(next)) best = next;
  }
  return best;
}

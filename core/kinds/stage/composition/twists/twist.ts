import type { Random } from '../../../../base/random.ts';
import { pressureOf, type Piece } from '../piece/piece.ts';
import { line } from './lures.ts';
import { spotsOf } from './spots.ts';
import { ambush, breach, flight, pen, sentry, type Twist } from './threats.ts';

/** In columns. However sparing the act is, floor that is bare for this long gets a twist, and a piece this long has coins. */
const BARE = 13;
const BARREN = 14;
const SPOTS_TRIED = 10;
const TRIES = 3;

/** It changes a piece, or gives false if it finds no room. */
type Trial = (piece: Piece) => boolean;

/** The few twists that an act uses, and the columns from one to the next. */
export interface Repertoire {
  readonly threats: readonly Twist[];
  readonly lures: readonly Twist[];
  /** These catch the eye, so each is taken off the list once it has been used. */
  readonly curios: Twist[];
  readonly spacing: number;
}

export function inventRepertoire(
  random: Random,
  from: Omit<Repertoire, 'spacing'>,
  isSparing: boolean,
): Repertoire {
  const some = (twists: readonly Twist[], count: number): Twist[] =>
    random.shuffle([...twists]).slice(0, count);
  return {
    threats: some(from.threats, random.between(1, 2)),
    lures: some(from.lures, 3),
    curios: some(from.curios, 2),
    spacing: isSparing ? random.pick([20, 28, 40]) : random.pick([14, 20]),
  };
}

/** The first of these twists that any spot suits, or any bare one. The longest spots come first. */
function anywhere(twists: readonly Twist[], isBare = false): Trial {
  return (piece) => {
    const { random, setting } = piece;
    const spots = spotsOf(piece)
      .filter(({ width, isPlain }) => !isBare || (isPlain && width >= BARE))
      .map((spot) => ({ spot, rank: (spot.width + 4) * (1 + random.next()) }))
      .sort((a, b) => b.rank - a.rank)
      .slice(0, SPOTS_TRIED);
    const size = Math.min(2, Math.floor(2.4 * setting.progress + 0.6 * random.next()));
    for (const twist of twists)
      for (const { spot } of spots) {
        if (!twist(piece, spot, size)) continue;
        for (const column of piece.columns.slice(spot.x, spot.x + spot.width)) column.isTwisted = true;
        return true;
      }
    return false;
  };
}

/** Adds to a piece, one thing after another and each fitted round what is there, as long as `holds` accepts the result. */
export function addTwists(draft: Piece, repertoire: Repertoire, holds: (piece: Piece) => boolean): void {
  const { random, setting } = draft;
  let piece = draft;
  const add = (trial: Trial): boolean => {
    for (let left = TRIES; left > 0; left--) {
      const copy = piece.copy();
      if (!trial(copy) || !holds(copy)) continue;
      piece = copy;
      return true;
    }
    return false;
  };
  const addEvery = (columns: number, twists: readonly Twist[]): void => {
    const trial = anywhere(twists);
    for (let left = piece.x / columns - random.next(); left > 0 && add(trial);) left--;
  };
  // A piece keeps to one threat and one lure while they find room, so that they read as its theme.
  const threats = random.shuffle([...repertoire.threats]);
  const lures = random.shuffle([...repertoire.lures]);
  addEvery(12 / pressureOf(setting.demand), [breach]);
  addEvery(14 / pressureOf(setting.demand) ** 2, [flight, sentry]);
  addEvery((1.3 * repertoire.spacing) / (0.5 + setting.progress), threats);
  const { curios } = repertoire;
  const curio =
    piece.x > 2 * BARE && setting.progress > 0.15 && random.chance(0.7)
      ? curios.findIndex((twist) => add(anywhere([twist])))
      : -1;
  if (curio >= 0) curios.splice(curio, 1);
  addEvery(1.3 * repertoire.spacing, lures);
  addEvery(16 / (0.4 + setting.progress), random.pick([[ambush], [sentry, ambush]]));
  while (add(anywhere([...random.shuffle([...lures, ambush, pen]), line], true)));
  // A guard that was at fault has left its floor bare again.
  for (const column of piece.columns) column.isTwisted = false;
  while (add(anywhere([line], true)));
  if (piece.x > BARREN && piece.things.every(({ type }) => type !== 'coin')) add(anywhere([...lures, line]));
}

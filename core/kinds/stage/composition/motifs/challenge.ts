import { clamp } from '../../element.ts';
import type { Piece } from '../piece/piece.ts';
import type { Peril } from '../piece/terrain.ts';
import { layAid, layDeck, layRamp, layStem } from './footholds.ts';
import { isRooted, isYard, stand, type Bay, type Motif } from './motif.ts';
import { addAccents, addGuards, addPay, type Laid } from './staging.ts';

/** How one appearance of a motif is played. */
interface Staging {
  /** From 0, for a first meeting, to 1, for a climax. */
  readonly stakes: number;
  /** What lies under its gaps. Without it they have a floor. */
  readonly peril?: Peril;
  /** About how many of its posts are guarded. */
  readonly guards: number;
}

/** The share of the widest jump that a gap takes. Past 1, even a gap that is eased takes all of it. */
export function shareFor({ setting }: Piece, { stakes }: Pick<Staging, 'stakes'>): number {
  return clamp(0.48 + 0.4 * stakes + 1.1 * (setting.demand - 0.5), [0.25, 1.4]);
}

const entryOf = (bay: Bay): number =>
  bay.ramps[0] && bay.part?.run ? Math.min(bay.top, bay.base + 1) : bay.top;
const exitOf = (bay: Bay): number =>
  bay.ramps[1] && bay.part?.run ? Math.min(bay.top, bay.base + 1) : bay.top;

/** The bays with their heights held to the room that there is, and each gap as wide as the jump over it allows. */
function fitted(piece: Piece, motif: Motif, turn: Staging): Bay[] {
  const { profile, level, room } = piece;
  const bays: Bay[] = [];
  let height = 0;
  for (const bay of motif) {
    const before = bays.at(-1);
    if (!bay.part) {
      bays.push(bay);
      continue;
    }
    const hasAid = before?.part && before.width > 2 && isRooted(before) && bay.part.stance === 'rooted';
    const isSprung = bays.at(-2)?.hasSpring;
    const excess = hasAid ? 0 : Math.max(0, entryOf(bay) - height - (isSprung ? 2 : 1) * profile.height);
    const top = clamp(bay.top - excess, [-level, room]);
    const next = { ...bay, top, base: clamp(bay.base - (bay.ramps[0] ? excess : 0), [-level, top]) };
    if (before && !before.part) {
      const rise = Math.abs(entryOf(next) - height);
      const share =
        shareFor(piece, turn) +
        (piece.chance(piece.manner.looseness) ? piece.random.pick([-0.25, 0.2]) : 0) -
        (before.easing ?? 0) -
        (turn.peril === 'spikes' && level + height === 0 ? 0.25 : 0);
      bays[bays.length - 1] = { ...before, width: piece.across(share, rise > profile.height ? 0 : rise) };
    }
    bays.push(next);
    height = exitOf(next);
  }
  return bays;
}

/** The height of the floor under a bay that is not rooted: low enough to walk under its decks, and high enough to leave. */
function floorUnder(piece: Piece, bays: readonly Bay[], k: number): number {
  const from = bays.findLastIndex((bay, at) => at < k && isRooted(bay)) + 1;
  const to = bays.findIndex((bay, at) => at > k && isRooted(bay));
  const run = bays.slice(from, to);
  const walls = [bays[to], ...run.filter(({ part }) => part?.stance === 'stemmed')];
  const floor = Math.max(
    Math.min(...run.map(({ base }) => base)),
    ...walls.map((bay) => entryOf(bay) - piece.profile.height + Number(!isRooted(bay))),
  );
  const decks = run.flatMap(({ part, top }) => (part ? [top - piece.passage - 1] : []));
  const rims = [bays[from - 1], bays[to]].flatMap((bay) => (bay && decks.length === 0 ? [bay.top - 1] : []));
  return Math.max(-piece.level, Math.min(floor, ...decks, ...rims));
}

function layRooted(piece: Piece, bay: Bay, foot: number): number {
  const { part, width, base, top } = bay;
  if (!part) return piece.x;
  if (part.stance === 'pipe' && top > foot) return piece.pipe(top, false, foot);
  if (bay.ramps[0]) layRamp(piece, part, base, top);
  const x = piece.walk(width, part.material === 'rock' ? top : Math.min(top, foot));
  piece.wall(x, width, foot, top, part.material);
  if (bay.ramps[1]) layRamp(piece, part, top, base);
  return x;
}

/** Lays a motif at the cursor, with ground to land on after it. The piece goes on at the height of that ground. */
export function layChallenge(piece: Piece, motif: Motif, turn: Staging, exit = 0): void {
  const { ground } = piece.manner;
  const ends = [stand(ground, 1, 0), { ...stand(ground, 2, exit), base: exit }];
  const bays = fitted(piece, [ends[0], ...motif, ends[1]], turn);
  const laid: Laid[] = [];
  for (const [k, bay] of bays.entries()) {
    const { part, width, top } = bay;
    const before = laid.at(-1);
    if (isRooted(bay)) {
      if (before?.bay.part && entryOf(bay) - exitOf(before.bay) > piece.profile.height)
        layAid(piece, exitOf(before.bay), entryOf(bay), before.width);
      const isSheer = turn.peril && bays.every(({ ramps }) => !ramps.includes(true));
      const isInPit = isSheer && !bays[k - 1]?.part && !bays[k + 1]?.part && !isYard(bay);
      const foot = isInPit ? -piece.level : isSheer && !isYard(bay) ? Math.min(0, bay.base) : bay.base;
      laid.push({ bay, x: layRooted(piece, bay, foot), width });
      continue;
    }
    const floor = turn.peril ? undefined : floorUnder(piece, bays, k);
    const rim = Math.min(...bays.map((one) => (one.part ? one.top - (isRooted(one) ? 0 : 2) : 0)));
    const x = turn.peril ? piece.pit(width, turn.peril, rim) : piece.walk(width, floor);
    if (part) layDeck(piece, part, x, width, top);
    if (part?.stance === 'stemmed') layStem(piece, part, x, width, top);
    laid.push({ bay, floor, x, width });
  }
  for (const { bay, x, width } of laid) if (bay.hasSpring) piece.put('spring', x + width - 1, bay.top);
  addAccents(piece, laid, turn.stakes);
  addGuards(piece, laid, turn.guards, turn.stakes);
  addPay(piece, laid, turn.stakes);
  piece.level += (bays.at(-1) as Bay).top;
}

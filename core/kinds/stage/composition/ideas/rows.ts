import { clamp } from '../../element.ts';
import { layChallenge } from '../motifs/challenge.ts';
import {
  GAP,
  inventMotifs,
  isRooted,
  isYard,
  stand,
  topOf,
  widthOf,
  type Accent,
  type Bay,
  type Motif,
} from '../motifs/motif.ts';
import {
  accented,
  chained,
  CONTOURS,
  lifted,
  mirrored,
  taller,
  wider,
  type Contour,
} from '../motifs/variations.ts';
import type { Part } from '../piece/manner.ts';
import type { Piece } from '../piece/piece.ts';
import type { Peril } from '../piece/terrain.ts';
import { poolOrPerilFor, type Idea, type Means, type Turn } from './idea.ts';

// A motif, repeated in a row.

const VARIANTS = 6;
const MOST_REPEATS = 5;

/** One way of making a row. */
interface Variation {
  readonly contour: Contour;
  /** The columns that each gains on the one before. */
  readonly growth: number;
  /** Whether the second half is the mirror image of the first. */
  readonly isMirrored: boolean;
  /** For the last of the row, or its middle if it is mirrored. */
  readonly accent?: Accent;
}

/** The heights of a row's repeats: along its contour, or the opposite one if there is more room for that. */
function lineOf(piece: Piece, motif: Motif, contour: Contour, count: number, isDeadly: boolean): number[] {
  const { step, storey } = piece.manner;
  const line = Array.from({ length: count }, (_, k) => CONTOURS[contour](k, count));
  const reach = Math.max(1, ...line.map(Math.abs));
  const above = piece.room - topOf(motif);
  const below =
    piece.level + (isDeadly ? Math.min(...motif.map(({ part, top }) => (part ? top : Infinity))) - 1 : 0);
  const [own, other] = line.some((height) => height < 0) ? [below, above] : [above, below];
  const side = own >= reach || own >= other ? 1 : -1;
  const space = Math.max(0, side > 0 ? own : other);
  const unit = clamp(Math.floor(space / reach), [1, Math.min(storey - 1, step + Number(reach < 3))]);
  return line.map((height) => side * clamp(unit * height, [-space, space]));
}

function rowOf(
  piece: Piece,
  motifs: readonly Motif[],
  variation: Variation,
  turn: Turn,
  isDeadly: boolean,
): Motif {
  const { ground, yard, isLevel } = piece.manner;
  const { growth, isMirrored, accent, contour } = variation;
  const [[seed]] = motifs;
  const isWalked = !isDeadly && !(isMirrored && seed.ramps[0]);
  const guest = turn.guest && [GAP, ...turn.guest.motif, GAP];
  const link = guest ?? (isWalked ? [stand(ground, yard, 0)] : [GAP]);
  const countOf = (one: Motif): number =>
    Math.round(
      (turn.columns + widthOf(link) - GAP.width) / (widthOf(one) + widthOf(link) + Number(isLevel) * 2),
    );
  // The higher the stakes, the later the generation, as long as there is room to repeat it.
  const motif =
    motifs
      .slice(0, isLevel || turn.stakes < 0.3 ? 1 : turn.stakes < 1 ? 2 : 3)
      .findLast((one) => countOf(one) > 1 + turn.stakes) ?? motifs[0];
  const count = clamp(countOf(motif), [guest ? 2 : 1, isDeadly ? MOST_REPEATS : 3]);
  const easing = Math.round(Math.max(0, 4 * (0.5 - piece.setting.demand)));
  const line = lineOf(piece, motif, contour, count, isDeadly);
  const isStanding = !isDeadly || isLevel;
  // Those that stand on one floor grow instead of climbing, and the tallest can still be got over.
  const tallest = seed.ramps[0]
    ? Math.min(piece.room, 2 * piece.storey)
    : Math.max(piece.profile.height, topOf(motif));
  const growthOf = (height: number): number =>
    Math.max(2 - topOf(motif), height - Math.max(0, topOf(motif) + Math.max(...line) - tallest));
  const repeats = line.map((height, k) => {
    const isTurned = isMirrored && k >= count / 2;
    // The last of a row, or its middle one, is of the next generation, and asks something new.
    const isLast = k === (isMirrored ? count >> 1 : count - 1);
    const isNovel =
      isLast && count > 2 && turn.stakes > (isLevel ? 0.5 : 0) && (!isMirrored || count % 2 === 1);
    const sized = wider(
      (isNovel && motifs.at(motifs.indexOf(motif) + 1)) || motif,
      growth * Math.min(2, isTurned ? count - 1 - k : k) + easing,
    );
    const raised = isStanding ? taller(sized, growthOf(height)) : lifted(sized, height);
    const dressed = accent && isLast ? accented(raised, accent, piece.setting.isIndoors) : raised;
    return isTurned ? mirrored(dressed) : dressed;
  });
  if (!isLevel || guest || !isDeadly) return chained(repeats, link);
  // On level ground they come in pairs with a pit between, and a floor from one pair to the next.
  const pairs = repeats.flatMap((one, k) =>
    k % 2 === 0
      ? [chained([one, ...repeats.slice(k + 1, k + 2).map(isMirrored ? (same) => same : mirrored)], link)]
      : [],
  );
  return chained(pairs, [stand(ground, yard - 2, 0)]);
}

/** Lays a row at the cursor, with a jump onto it and off it wherever it does not stand on the ground. */
export function layRow(piece: Piece, row: Motif, { stakes }: Pick<Turn, 'stakes'>, peril?: Peril): void {
  const [first] = row;
  const last = row[row.length - 1];
  const isOpen = (bay: Bay): boolean => (peril ? !isRooted(bay) : bay.part?.stance === 'stemmed');
  const lacksPit = peril !== undefined && row.every(({ part }) => part) && !isYard(last);
  const highest = peril ? Math.max(last.base, last.top - (isOpen(last) ? 0 : 2)) : last.base;
  const lowest = peril
    ? Math.min(highest, last.top - 2 * piece.storey - 1)
    : isRooted(last)
      ? last.base
      : Math.min(0, last.base);
  const exit = Math.max(-piece.level, clamp(piece.setting.aim - piece.level, [lowest, highest]));
  const after = isOpen(last) || lacksPit ? [{ ...GAP, base: Math.min(last.base, exit) }] : [];
  const guards = (0.4 + 0.6 * stakes) * Math.sqrt(row.length);
  layChallenge(piece, [...(isOpen(first) ? [GAP] : []), ...row, ...after], { stakes, guards, peril }, exit);
}

export function inventRows(means: Means, part: Part): Idea {
  const { random, isIndoors } = means;
  const motifs = inventMotifs(part, means);
  const accents = random
    .shuffle<Accent>(isIndoors ? ['loft', 'lintel', 'cellar'] : ['loft', 'cellar'])
    .slice(0, 2);
  const ornament = random.pick([0.2, 0.5, 0.9]);
  const variations = Array.from({ length: VARIANTS }, (): Variation => {
    const contour = random.pick<Contour>([
      'level',
      'rising',
      'rising',
      'falling',
      'arched',
      'sagging',
      'zigzag',
    ]);
    return {
      contour,
      isMirrored: ['arched', 'sagging'].includes(contour) || (contour === 'level' && random.chance(0.7)),
      growth: random.pick(contour === 'level' ? [-1, 2] : [-1, 0, 0, 1, 2]),
      accent: random.chance(ornament) ? random.pick(accents) : undefined,
    };
  });
  const climb = random.pick<Contour>(['rising', 'rising', 'arched']);
  return {
    motif: motifs[0],
    lay(piece, turn) {
      const peril = poolOrPerilFor(piece, turn);
      const chosen = variations[turn.variant % VARIANTS];
      // Only a short row may be level, such as a pair that face each other. A first meeting is otherwise a row that grows.
      const usual =
        (turn.stakes > 0 && (chosen.contour !== 'level' || turn.columns < 30)) ||
        (chosen.isMirrored && turn.columns < 30)
          ? chosen
          : { ...chosen, contour: 'rising' as const };
      const variation =
        turn.stakes < 1 ? usual : { ...usual, contour: climb, isMirrored: climb === 'arched' };
      layRow(piece, rowOf(piece, motifs, variation, turn, peril !== undefined), turn, peril);
    },
  };
}

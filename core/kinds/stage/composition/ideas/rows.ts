import { clamp } from '../../element.ts';
import { layChallenge } from '../motifs/challenge.ts';
import {
  GAP,
  inventMotif,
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
import { perilFor, type Idea, type Means, type Turn } from './idea.ts';

// A motif, repeated in a row.

const VARIANTS = 6;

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
  const heights = line.map((height) => side * clamp(unit * height, [-space, space]));
  // A loose hand breaks a long row once, with one that stands out of line.
  const odd = piece.between(1, count - 2);
  if (count > 4 && isDeadly && piece.chance(piece.manner.looseness))
    heights[odd] += heights[odd] < above ? 1 : -1;
  return heights;
}

function rowOf(piece: Piece, motif: Motif, variation: Variation, turn: Turn, isDeadly: boolean): Motif {
  const { ground, yard } = piece.manner;
  const { growth, isMirrored, accent, contour } = variation;
  const isGrounded = motif.every((bay) => !bay.part || isRooted(bay));
  const isRamped = motif.some(({ ramps }) => ramps[0] || ramps[1]);
  const isWalked = !isDeadly && isGrounded && !(isMirrored && isRamped);
  const guest = turn.guest && [GAP, ...turn.guest.motif, GAP];
  const link = guest ?? (isWalked ? [stand(ground, yard, 0)] : [GAP]);
  const each = widthOf(motif) + widthOf(link);
  const fits = Math.round((turn.columns + widthOf(link) - 2 * GAP.width) / each);
  const count = clamp(fits, [guest ? 2 : 1, isDeadly ? 14 : 4]);
  const narrowing = Math.round(
    Math.max(0, 4 * (0.5 - piece.setting.demand)) - turn.stakes * Number(isDeadly && widthOf(motif) > 3),
  );
  const repeats = lineOf(piece, motif, contour, count, isDeadly).map((height, k) => {
    const isTurned = isMirrored && k >= count / 2;
    const place = isTurned ? count - 1 - k : k;
    // A long row has one that is broad enough to rest on.
    const rest =
      count > 4 && k === count >> 1 && motif.length === 1 && piece.chance(1 - piece.setting.demand)
        ? Math.max(0, yard - widthOf(motif))
        : 0;
    const loose = rest || (isMirrored ? 0 : piece.about(widthOf(motif)) - widthOf(motif));
    const sized = wider(motif, (count < 5 ? growth * place : 0) + narrowing + loose);
    const grows =
      height > 0 && !isDeadly && topOf(motif) + height <= piece.profile.height + (isRamped ? 2 : 0);
    const raised = grows ? taller(sized, height) : lifted(sized, height);
    const isLast = k === (isMirrored ? count >> 1 : count - 1);
    const dressed = accent && isLast ? accented(raised, accent, piece.setting.isIndoors) : raised;
    return isTurned ? mirrored(dressed) : dressed;
  });
  return chained(repeats, link);
}

/** Lays a row at the cursor, with a jump onto it and off it wherever it does not stand on the ground. */
export function layRow(
  piece: Piece,
  row: Motif,
  { stakes }: Pick<Turn, 'stakes'>,
  peril?: Piece['manner']['peril'],
): void {
  const [first] = row;
  const last = row[row.length - 1];
  const isOpen = (bay: Bay): boolean => (peril ? !isRooted(bay) : bay.part?.stance === 'stemmed');
  const lacksPit = peril !== undefined && row.every(({ part }) => part) && !isYard(last);
  const highest = peril ? Math.max(last.base, last.top - (isOpen(last) ? 0 : 2)) : last.base;
  const lowest = peril
    ? Math.min(highest, last.top - piece.storey)
    : isRooted(last)
      ? last.base
      : Math.min(0, last.base);
  const exit = Math.max(-piece.level, clamp(piece.setting.aim - piece.level, [lowest, highest]));
  const after = isOpen(last) || lacksPit ? [{ ...GAP, base: Math.min(last.base, exit) }] : [];
  const guards = (0.4 + 0.6 * stakes) * Math.sqrt(row.length);
  layChallenge(piece, [...(isOpen(first) ? [GAP] : []), ...row, ...after], { stakes, guards, peril }, exit);
}

export function rowsOf(motif: Motif, { random, isIndoors }: Means): Idea {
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
      'waving',
    ]);
    return {
      contour,
      isMirrored: ['arched', 'sagging'].includes(contour) || (contour === 'level' && random.chance(0.7)),
      growth: random.pick(contour === 'level' ? [-1, 2] : [-1, 0, 0, 1, 2]),
      accent: random.chance(ornament) ? random.pick(accents) : undefined,
    };
  });
  const climb = random.pick<Contour>(['rising', 'arched', 'waving']);
  return {
    motif,
    lay(piece, turn) {
      const peril = perilFor(piece, turn, motif.every(isRooted) ? undefined : 'hole');
      const usual = variations[turn.variant % VARIANTS];
      const variation =
        turn.stakes < 1 ? usual : { ...usual, contour: climb, isMirrored: climb === 'arched' };
      // With no floor to walk on, decks need not leave room under them.
      const sunk = peril && motif.every((bay) => !isRooted(bay)) ? taller(motif, 1 - piece.storey) : motif;
      layRow(piece, rowOf(piece, sunk, variation, turn, peril !== undefined), turn, peril);
    },
  };
}

export const inventRows = (part: Part, means: Means): Idea => rowsOf(inventMotif(part, means), means);

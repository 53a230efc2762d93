import type { Random } from '../../../../base/random.ts';
import type { MovementProfile } from '../../../../model/movement-profile.ts';
import type { Motif } from '../motifs/motif.ts';
import type { Manner } from '../piece/manner.ts';
import type { Piece } from '../piece/piece.ts';
import type { Peril } from '../piece/terrain.ts';

/** Below this demand, ever more pits keep their floor. */
const ALL_DEADLY = 0.45;

/** One appearance of an idea. */
export interface Turn {
  /** About how wide it is to be. */
  readonly columns: number;
  /** From 0, for a first meeting, to 1, for a climax. */
  readonly stakes: number;
  /** Whether the floor is taken away from under its jumps. */
  readonly isDeadly: boolean;
  /** Two turns with the same number are varied in the same way. */
  readonly variant: number;
  /** Another idea, which is to be worked into it. */
  readonly guest?: Idea;
}

/** A way of building, with measures that were made up for one act. */
export interface Idea {
  lay(piece: Piece, turn: Turn): void;
  /** A little of it, to go inside another idea. */
  readonly motif: Motif;
}

/** What an idea is made up from. */
export interface Means {
  readonly random: Random;
  readonly manner: Manner;
  readonly profile: MovementProfile;
  readonly isIndoors: boolean;
  readonly allows: (type: string) => boolean;
}

/** What lies under the jumps of a turn, if anything. */
export function perilFor(
  piece: Piece,
  { isDeadly }: Pick<Turn, 'isDeadly'>,
  wanted = piece.manner.peril,
): Peril | undefined {
  const { demand, allows } = piece.setting;
  return isDeadly && piece.chance(demand / ALL_DEADLY) ? [wanted, 'hole' as const].find(allows) : undefined;
}

/** As `perilFor`, but where a fall is to cost nothing, an act that has pools lets the player fall into one. */
export function poolOrPerilFor(piece: Piece, turn: Turn, wanted?: Peril): Peril | undefined {
  const isWet = piece.manner.hasPools && piece.level > 0 && turn.stakes > 0 && piece.setting.allows('water');
  return perilFor(piece, turn, wanted) ?? (isWet ? 'water' : undefined);
}

import { clamp } from '../../element.ts';
import type { Piece } from '../piece/piece.ts';
import type { Peril } from '../piece/terrain.ts';

/** An idea is first met where failing costs nothing, then in earnest, then varied, and last at its hardest. */
export const SAFE = 0;
export const EARNEST = 1;
export const VARIED = 2;
export const HARDEST = 3;

/** By step: the share of the jump that it asks for, at the usual demand. */
const SHARES = [0.5, 0.62, 0.72, 0.85];
/** Below this demand, ever more pits are only trenches. */
const ALL_DEADLY = 0.5;

/** Something to land on in a pit. */
export interface Foothold {
  readonly widths: readonly [least: number, most: number];
  /** Whether a player can pass under it. */
  readonly floats?: boolean;
  /** Lays it at the cursor. `below` lays the pit's floor. */
  lay(piece: Piece, width: number, top: number, below: (width: number) => number): void;
}

/** One appearance of an idea. */
export interface Turn {
  readonly step: number;
  readonly peril?: Peril;
  /** What a second idea brings into it. */
  readonly partner?: Foothold;
}

export type Idea = (piece: Piece, turn: Turn) => void;

export function shareFor({ setting }: Piece, { step }: Turn): number {
  return clamp(SHARES[step] + (setting.demand - 0.5), [0.25, 1.15]);
}

/** A width to land on: the usual one, or more or less of it by the demand. */
export function landingFor({ setting }: Piece, usual: number): number {
  return Math.max(1, Math.round(usual * (1.6 - 1.2 * setting.demand)));
}

/** What lies under the jumps of a turn, if anything. */
export function perilFor(
  piece: Piece,
  { step, peril = piece.setting.manner.peril }: Turn,
): Peril | undefined {
  const { demand, allows } = piece.setting;
  if (step === SAFE || !piece.chance(demand / ALL_DEADLY)) return undefined;
  return [peril, 'hole' as const].find(allows);
}

/** Lays a pit, or else a trench that can be left again. `rim` is the height of its lower side. */
export function pitOf(piece: Piece, width: number, peril: Peril | undefined, rim = 0): number {
  return peril ? piece.pit(width, peril, rim) : piece.walk(width, rim - piece.up(0.6));
}

/** A gap to ground that lies `rise` higher, with the partner's foothold in it if there is one. */
export function crossing(piece: Piece, turn: Turn, rise = 0): void {
  const { partner } = turn;
  // Spikes read as a bed only where it is long.
  const peril = perilFor(piece, { ...turn, peril: turn.peril ?? (partner ? undefined : 'hole') });
  const share = shareFor(piece, turn) - (peril === 'spikes' && piece.level === 0 ? 0.25 : 0);
  let top = 0;
  if (partner) {
    top = clamp(piece.between(1, piece.up(0.6)), [partner.floats ? 2 : 1, piece.room]);
    pitOf(piece, piece.across(share, top), peril);
    const width = clamp(landingFor(piece, 2.5), partner.widths);
    partner.lay(piece, width, top, (columns) => pitOf(piece, columns, peril));
  }
  const width = piece.across(share, rise - top);
  const x = pitOf(piece, width, peril, Math.min(0, rise));
  if (peril && rise !== 0) piece.hint(x, width, top, rise);
  piece.rise(rise);
}

/** The change of height towards where the stage is heading, up to `most` either way. */
export function drift(piece: Piece, most: number): number {
  return clamp(piece.setting.aim - piece.level, [-most, most]);
}

import type { Combat } from '../../../model/combat.ts';
import type { Role } from '../../../model/entity.ts';
import type { Ground } from './ground.ts';

export interface PieceType {
  readonly id: string;
  readonly role: Role;
  readonly combat?: Combat;
}

/** An enemy, a hazard or a potion on a spot of the ground. */
export interface Piece {
  readonly spot: number;
  readonly type: PieceType;
}

export type CountRange = readonly [least: number, most: number];

/** What the search for a difficulty needs to know of a level, whatever its kind. */
export interface Arena<Level> {
  readonly ground: Ground;
  /** The types that may be placed. */
  readonly types: readonly PieceType[];
  /** Those that may be moved, changed or removed. Hand work is not among them. */
  readonly pieces: readonly Piece[];
  /** Whether the piece may stand there if no other does. */
  mayStand(piece: Piece): boolean;
  /** The names of the counts that a piece falls under, the narrowest first. */
  countsOf(piece: Piece): readonly string[];
  /** How many of `pieces` may fall under a count. */
  rangeOf(count: string): CountRange;
  /** Whether the ranges are only what the search would rather keep. */
  readonly hasSoftCounts?: boolean;
  /** Under a symmetry: the spots that change together with one, itself included. */
  twinsOf?(spot: number): number[];
  /** How far the level would be from its design rules. No edit may raise it. */
  faultsOf?(pieces: readonly Piece[]): number;
  /** The level with these in place of `pieces`. */
  build(pieces: readonly Piece[]): Level;
}

export function meanDamageOf({ combat }: Pick<PieceType, 'combat'>): number {
  return combat?.damage ? (combat.damage[0] + combat.damage[1]) / 2 : 0;
}

export function isPotion({ role, combat }: Omit<PieceType, 'id'>): boolean {
  return role === 'healing' && (combat?.healing ?? 0) > 0;
}

/** A harmless enemy still draws the fighter, and so bears on the routes. */
export function bearsOnPlay(type: Omit<PieceType, 'id'>): boolean {
  return type.role === 'enemy' || (type.role === 'hazard' && meanDamageOf(type) > 0) || isPotion(type);
}

/** What is left of a range once `fixed` others have been counted. */
export function rangeLeft([least, most]: CountRange, fixed: number): CountRange {
  return [Math.max(0, least - fixed), Math.max(0, most - fixed)];
}

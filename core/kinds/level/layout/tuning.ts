import type { GoesFirst } from './order.ts';
import type { CellStrides, Placement } from './template.ts';

/** A cell so far ahead of a port, and so far to its right. */
export type Probe = readonly [ahead: number, right: number];

export interface GuideSettings {
  /** How far apart joined rooms lie, in rooms. */
  readonly scale: number;
  /** Whether loops may be stretched with corridors, to make space inside them. */
  readonly isLoose: boolean;
  /** In place of the attempt's own. Where a drawing leads astray, a new one helps more than patience. */
  readonly patience: number;
}

/** Each attempt starts afresh. */
export interface AttemptSettings {
  /** The most ways that one room takes while another can be joined on. */
  readonly ways: number;
  /** 0 packs tightly. Each step up keeps farther from other rooms. */
  readonly spacing: number;
  /** The most corridor pieces for a link that closes a loop, before any failure earns more. */
  readonly pieces: number;
  /** It is given up once it has not placed more rooms than ever for this many steps. */
  readonly patience: number;
  readonly goesFirst?: GoesFirst;
  /** On one storey: the first room is drawn by chance, and is not the middle one. */
  readonly startsAnywhere?: boolean;
  /** On one storey: the first room, whatever else is said. */
  readonly first?: number;
  /** On one storey: rooms follow a drawing of the whole graph. */
  readonly guide?: GuideSettings;
}

/** A placed room or corridor piece, and one of its doors. */
export type DoorOf = readonly [placement: Placement, door: number];

export interface FlatTuning {
  /** The most cells that any room spans, across and down together. */
  readonly longestSpan: number;
  /** The free cells that a room which is still to come is reckoned to need. */
  readonly roomArea: number;
  /** Free space is looked at on a grid of this pitch. A point of it is free if so many cells round it are too. */
  readonly stride: { readonly x: number; readonly z: number };
  readonly clearance: number;
  /** Rooms lie on a grid of this size. */
  readonly screen?: { readonly width: number; readonly depth: number };
  /** Whether the player can get through two doors that meet, both ways. */
  readonly canPass?: (from: DoorOf, to: DoorOf) => boolean;
}

/** What differs between laying out volumes and laying out tile rooms. */
export interface LayoutTuning {
  readonly strides: CellStrides;
  readonly attempts: readonly AttemptSettings[];
  /** The budget of one attempt, and `total` that of all, in places and pieces tried. */
  readonly steps: { base: number; perRoom: number; perLoop: number; most: number; total: number };
  /** About how many cells a room of a loop can be trusted to span. */
  readonly roomSpan: number;
  /** The cells that must be free for a door to be of use, and those that show how much space lies before it. */
  readonly threshold: readonly Probe[];
  readonly beyond: readonly Probe[];
  /** Set for rooms that all lie on one storey, where no way can pass over another. */
  readonly flat?: FlatTuning;
}

import type { Size } from '../grid/grid.ts';
import type { Random } from '../random.ts';

export type Corner = 'square' | 'slant' | 'round' | 'notch';

export const INTERIORS = ['bare', 'core', 'shell', 'piers', 'screens', 'stalls', 'spur', 'islands'] as const;
export type InteriorName = (typeof INTERIORS)[number];

/** A free-standing pier, `width` tiles along its row. */
export interface Pier extends Size {
  /** What is taken out of the block: its four corners, or the middles of two faces. */
  readonly cut: 'nothing' | 'corners' | 'faces';
  /** The tiles between two piers. */
  readonly gap: number;
}

/** A recess that is repeated along walls, in tiles. */
interface Niche {
  readonly width: number;
  readonly depth: number;
  readonly gap: number;
  /** Whether it narrows towards its back. */
  readonly isTapered: boolean;
}

/** The shapes that the builders of one map made up, and use again and again. Chances run from 0 to 1. */
export interface Motifs {
  readonly corner: Corner;
  /** How much of the walls beside it a corner's cut takes. */
  readonly cornerShare: number;
  /** By how many tiles each side of a wing closes in, for each tile that it stands out. */
  readonly splay: number;
  /** The chances that a wing is a curve, that a wall has a wing, and that a room's walls have niches or buttresses. */
  readonly bowing: number;
  readonly winging: number;
  readonly ornament: number;
  readonly pier: Pier;
  readonly niche: Niche;
  /** How often each of `INTERIORS` is used. Most maps leave some out. */
  readonly interiors: readonly number[];
}

function inventPier(random: Random): Pier {
  const height = random.pick([1, 1, 2, 2, 2, 3, 3, 4]);
  const width = Math.max(1, height + random.pick([0, 0, 0, 0, 0, 1, 2, height]));
  const cuts: Pier['cut'][] = ['nothing'];
  if (Math.min(width, height) >= 3) cuts.push('nothing', 'corners', 'corners', 'corners', 'faces');

  return { width, height, cut: random.pick(cuts), gap: random.between(2, 5) };
}

function inventNiche(random: Random): Niche {
  const width = random.pick([2, 2, 3, 3, 3, 4, 5, 6]);
  const depth = random.pick([1, 1, 2, 2, 2, 3]);
  const isTapered = depth > 1 && width >= 2 * depth && random.chance(0.6);
  return { width, depth, isTapered, gap: random.pick([width > 2 ? 1 : 3, 2, 3, 4, 6]) };
}

export function inventMotifs(random: Random): Motifs {
  const corner = random.pick<Corner>([
    'square',
    'square',
    'slant',
    'slant',
    'slant',
    'round',
    'round',
    'notch',
  ]);
  return {
    corner,
    cornerShare: 0.15 + 0.35 * random.next(),
    splay: random.pick(corner === 'slant' ? [0, 1, 1, 1, 0.5, 2] : [0, 0, 0, 1]),
    bowing: corner === 'round' ? 0.3 + 0.5 * random.next() : random.pick([0, 0, 0.2]),
    winging: 0.35 + 0.5 * random.next(),
    ornament: 0.05 + 0.45 * random.next(),
    pier: inventPier(random),
    niche: inventNiche(random),
    interiors: INTERIORS.map(() => 0.03 + random.next() ** 2),
  };
}

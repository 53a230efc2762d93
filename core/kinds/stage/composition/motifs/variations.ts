import { accentsFor, isYard, type Accent, type Bay, type Motif } from './motif.ts';

// What can be done to a motif so that a player still knows it.

const withStands = (motif: Motif, change: (bay: Bay) => Partial<Bay>): Motif =>
  motif.map((bay) => (bay.part && !isYard(bay) ? { ...bay, ...change(bay) } : bay));

export const taller = (motif: Motif, by: number): Motif =>
  withStands(motif, ({ top, base }) => ({ top: Math.max(base + 1, top + by) }));

/** The same, with its floor. */
export const lifted = (motif: Motif, by: number): Motif =>
  motif.map((bay) => ({ ...bay, base: bay.base + by, top: bay.top + by }));

export const wider = (motif: Motif, by: number): Motif =>
  withStands(motif, ({ part, width }) =>
    part?.stance === 'pipe' ? {} : { width: Math.max(Math.min(2, width), width + by) },
  );

export const mirrored = (motif: Motif): Motif =>
  motif.toReversed().map((bay) => ({ ...bay, ramps: [bay.ramps[1], bay.ramps[0]] }));

/** With an accent on the broadest foothold that has room for it. */
export function accented(motif: Motif, accent: Accent, isIndoors: boolean): Motif {
  const [host] = motif
    .filter((bay) => accentsFor(bay, isIndoors).includes(accent))
    .sort((a, b) => b.width - a.width);
  return motif.map((bay) => (bay === host ? { ...bay, accent } : bay));
}

/** One after another, with `link` between them, on the lower floor of its two neighbours. */
export function chained(motifs: readonly Motif[], link: Motif): Motif {
  return motifs.flatMap((motif, k) => {
    if (k === 0) return motif;
    const before = motifs[k - 1].at(-1) as Bay;
    const isJoined = link.length === 1 && isYard(link[0]) && (isYard(before) || isYard(motif[0]));
    return [...(isJoined ? [] : lifted(link, Math.min(before.base, motif[0].base))), ...motif];
  });
}

/** By contour: the height of the `k`th of `count`, in steps. */
export const CONTOURS = {
  level: () => 0,
  rising: (k: number) => k,
  falling: (k: number) => -k,
  arched: (k: number, count: number) => Math.min(k, count - 1 - k),
  sagging: (k: number, count: number) => -Math.min(k, count - 1 - k),
  zigzag: (k: number) => k % 2,
} satisfies Record<string, (k: number, count: number) => number>;

export type Contour = keyof typeof CONTOURS;

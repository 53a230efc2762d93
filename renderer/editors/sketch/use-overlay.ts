import { computed, proxyRefs, ref, type ComputedRef, type Ref } from 'vue';
import { contains, indexOf, type Grid } from '../../../core/base/grid/grid.ts';
import type { Standards } from '../../../core/kinds/sketch/report-job.ts';
import type { RuleName } from '../../../core/model/design-rules.ts';
import { scoresOf, type Genre } from '../../../core/model/genre.ts';
import type { ViewRequest } from '../../../core/scoring/views/view.ts';
import { useStatus } from '../../stores/status.ts';
import { combined, faultLayers, ruleLayers, viewLayers, type Layers } from './overlays.ts';
import { useReport, type LiveReport } from './use-report.ts';

export const STRUCTURES = {
  routes: { label: 'Routes', hint: 'The shortest ways between the places that play is about.' },
  chokes: { label: 'Choke points', hint: 'Gaps of one or two tiles that players must file through.' },
  sight: {
    label: 'Sight',
    hint: 'What can be seen from the tile under the pointer, or else from the main tiles.',
  },
  deadEnds: { label: 'Dead ends', hint: 'Narrow passages that lead to nothing.' },
  unused: {
    label: 'Unused floor',
    hint: 'Floor more than two steps from every shortest way to a special tile.',
  },
} as const;
export type Structure = keyof typeof STRUCTURES;

/** What is drawn over a map. An id is `plain`, a structure's name after a colon, or a score's id. */
export interface Overlay {
  chosen: string;
  /** It is shown for as long as the pointer is on its score or fact. */
  pointed: string | null;
  /** The design rule that the pointer is on. Its faults are then the only ones marked. */
  rule: RuleName | null;
  /** Each click on a score starts its flood from the next reference. */
  floodFrom: number;
  readonly options: readonly { value: string; label: string; hint?: string }[];
  requestFor(grid: Grid): ViewRequest | undefined;
}

/** `preferred` holds the designer's choice, which stands even while another genre lacks it. */
export function useOverlay(genre: () => Genre, preferred: Ref<string> = ref('plain')): Overlay {
  const status = useStatus();
  const options = computed(() => {
    const scores = genre().measures.map(({ kind, score }) => ({
      kind,
      value: score.id,
      label: score.name,
      hint: score.meaning,
    }));
    const area = scores.find(({ kind }) => kind === 'area');
    return [
      { value: 'plain', label: 'Plain' },
      ...(area ? [{ ...area, label: 'Safe areas' }] : []),
      ...Object.entries(STRUCTURES).map(([name, words]) => ({ value: `:${name}`, ...words })),
      ...scores.filter((score) => score !== area),
    ];
  });
  const chosen = computed({
    get: () => (options.value.some(({ value }) => value === preferred.value) ? preferred.value : 'plain'),
    set: (value) => (preferred.value = value),
  });
  const pointed = ref<string | null>(null);
  const floodFrom = ref(0);
  const requestFor = (grid: Grid): ViewRequest | undefined => {
    const id = pointed.value ?? chosen.value;
    if (!id.startsWith(':'))
      return scoresOf(genre()).some((score) => score.id === id)
        ? { score: id, from: floodFrom.value }
        : undefined;
    const structure = id.slice(1) as Structure;
    const from = structure === 'sight' ? status.tile : null;
    return { structure, at: from && contains(grid, from) ? indexOf(grid, from) : undefined };
  };
  const parts = { chosen, pointed, rule: ref<RuleName | null>(null), floodFrom, options, requestFor };
  return proxyRefs<typeof parts>(parts);
}

/** A map's scores and facts, and the layers that show its overlay and its faults. */
export function useOverlaidReport(
  genre: () => Genre,
  grid: () => Grid,
  overlay: Overlay,
  standards?: () => Standards,
): { live: ComputedRef<LiveReport>; layers: ComputedRef<Layers> } {
  const live = useReport(genre, grid, () => overlay.requestFor(grid()), standards);
  const report = computed(() => live.value.report);
  const layers = computed(() => {
    const { view, cutOff = [], unreached, lockedKeys, broken = [] } = report.value ?? {};
    const pointed = broken.filter(({ rule }) => rule === overlay.rule);
    return combined([
      view ? viewLayers(view) : {},
      ruleLayers(pointed.length > 0 ? pointed : broken, grid()),
      unreached && cutOff.length > 0 ? faultLayers(cutOff, unreached, lockedKeys) : {},
    ]);
  });
  return { live, layers };
}

import { computed, reactive, shallowRef, watch } from 'vue';
import { contains, type Point } from '../../../../core/base/grid/grid.ts';
import { LedgeGraph } from '../../../../core/play/side/graph.ts';
import { arrivalsFrom, RESTING, tilesReached } from '../../../../core/play/side/reach.ts';
import { surveyMovement, type Finding } from '../../../../core/play/side/survey.ts';
import type { SideMap } from '../../../../core/play/side/terrain.ts';
import { MARK, type Drawing, type Pen } from '../../../canvas/tiles/pen.ts';
import { useStatus } from '../../../stores/status.ts';

export interface SideScene {
  readonly map: SideMap;
  readonly start?: Point;
  readonly goals: readonly Point[];
}

const TIGHT = '#e8590c';
const REACH = {
  resting: 'rgb(26 138 80 / 0.55)',
  airborne: 'rgb(26 138 80 / 0.16)',
  beyond: 'rgb(20 22 30 / 0.32)',
};
/** In tiles. The survey of a larger map would hold up the window, so it waits until reach is asked for. */
const INSTANT_AREA = 40_000;

export function drawTightJumps(pen: Pen, jumps: readonly (readonly Point[])[]): void {
  for (const line of jumps) {
    const path = new Path2D();
    for (const { x, y } of line) path.lineTo(x * pen.tile, y * pen.tile);
    pen.stroke(path, TIGHT, Math.max(2, Math.min(3.5, pen.tile / 6)));
  }
}

/** What a side view's movement allows: the findings, and while `showsReach` holds, all that can be reached from the pointer. */
export function useReach(scene: () => SideScene | null, showsReach: () => boolean) {
  const status = useStatus();
  const current = computed(scene);
  const graph = computed(() => current.value && new LedgeGraph(current.value.map));
  const survey = computed(() => {
    const { map, start, goals = [] } = current.value ?? {};
    const isAffordable = map && (map.tiles.cells.length <= INSTANT_AREA || showsReach());
    return isAffordable && start ? surveyMovement(map, start, goals) : { findings: [], tightJumps: [] };
  });
  const pointed = shallowRef<Finding | null>(null);
  watch(survey, () => (pointed.value = null));

  const from = computed(() => {
    const tile =
      status.tile && current.value && contains(current.value.map.tiles, status.tile)
        ? status.tile
        : current.value?.start;
    return showsReach() && tile ? { tile, footing: graph.value?.footingAt(tile) } : null;
  });
  // Every tile of one ledge reaches the same, so moving along it costs nothing.
  const ledge = computed(() => from.value?.footing?.ledge);
  const reached = computed(() => {
    const { value: on } = ledge;
    return (
      on && graph.value && tilesReached(graph.value.map, arrivalsFrom(graph.value, { x: on.from, y: on.y }))
    );
  });

  const drawing = computed((): Drawing => {
    const tiles = reached.value;
    const origin = from.value;
    const traps = survey.value.findings.filter(({ kind }) => kind === 'trap').flatMap((trap) => trap.tiles);
    const marked = new Set(pointed.value?.tiles ?? traps);
    const colour = pointed.value?.kind === 'opens' ? MARK.change : MARK.fault;
    return (pen) => {
      if (origin)
        pen.tint((at) =>
          tiles?.[at] === RESTING ? REACH.resting : tiles?.[at] ? REACH.airborne : REACH.beyond,
        );
      if (origin?.footing)
        pen.ring([origin.footing.ledge.y * pen.size.width + origin.footing.x], MARK.change);
      else if (origin) pen.label('No safe footing', { x: origin.tile.x + 0.5, y: origin.tile.y - 0.5 });
      if (marked.size === 0) return;
      pen.tint((at) => (marked.has(at) ? colour : null), 0.35);
      pen.outline((at) => marked.has(at), colour);
    };
  });
  return reactive({ survey, pointed, drawing });
}

export type Reach = ReturnType<typeof useReach>;

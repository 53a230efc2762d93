import { computed, reactive, ref } from 'vue';
import { codeOf, findCells, pointOf } from '../../../core/base/grid/grid.ts';
import { sideMapOf } from '../../../core/play/side/terrain.ts';
import { drawTightJumps, useReach, type SideScene } from '../shared/movement/use-reach.ts';
import type { Layers } from './overlays.ts';
import type { SketchView } from './sketch-view.ts';

/** For a sketch with a movement profile: its reach, traps and tight jumps, as layers over the map. */
export function useSideView(view: SketchView) {
  const showsReach = ref(false);
  function scene(): SideScene | null {
    const { genre, tiles } = view;
    if (genre.jump === 0 || !genre.movement) return null;
    const placesOf = (symbol: string) =>
      findCells(tiles.cells, (code) => code === codeOf(symbol)).map((at) => pointOf(tiles, at));
    return { map: sideMapOf(genre, tiles), start: placesOf(genre.start).at(0), goals: placesOf(genre.goal) };
  }
  const reach = useReach(scene, () => showsReach.value);
  const layers = computed((): Layers => {
    const { tightJumps } = reach.survey;
    return view.previewed || !view.genre.movement
      ? {}
      : { under: reach.drawing, over: (pen) => drawTightJumps(pen, tightJumps) };
  });
  return reactive({ showsReach, reach, layers });
}

import { computed, shallowRef, type ComputedRef } from 'vue';
import { sameCell, type Cell } from '../../../core/kinds/kit/space.ts';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import type { Level } from '../../../core/kinds/level/level.ts';

/** The one selection that the plan, the 3D view and the graph share. Indices are -1 while nothing is selected. */
export interface LevelSelection {
  readonly room: ComputedRef<number>;
  readonly object: ComputedRef<number>;
  selectRoom(room: number): void;
  /** Selects the room at a cell, and the object on it if there is one. */
  selectCell(cell: Cell | null): void;
}

/** It is kept by a room's id and an object's cell, so that it outlasts edits that renumber them. */
export function useSelection(level: () => Level): LevelSelection {
  const chosen = shallowRef<{ id: string; cell?: Cell } | null>(null);
  const choose = (room: number, cell?: Cell): void =>
    void (chosen.value = room < 0 ? null : { id: level().rooms[room].id, cell });
  return {
    room: computed(() => floorplanOf(level()).roomIndex.get(chosen.value?.id ?? '') ?? -1),
    object: computed(() =>
      level().objects.findIndex(
        ({ cell, room }) =>
          room === chosen.value?.id && chosen.value.cell && sameCell(cell, chosen.value.cell),
      ),
    ),
    selectRoom: choose,
    selectCell: (cell) => choose(cell ? floorplanOf(level()).roomAt(cell) : -1, cell ?? undefined),
  };
}

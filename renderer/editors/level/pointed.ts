import { shallowRef } from 'vue';
import type { Cell } from '../../../core/kinds/kit/space.ts';

/** The walkable cell under the pointer on the open level's plan. */
export const pointedCell = shallowRef<Cell | null>(null);
/** A path that was played, to show over the open level. It is cleared when another level is opened. */
export const walkedCells = shallowRef<readonly Cell[]>([]);

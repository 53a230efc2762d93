import { shallowRef } from 'vue';
import type { Point } from '../../../core/base/grid/grid.ts';

/** The tile of the stitched map that the pointer stands for, in whichever pane it is. Over the overview, a segment's centre. */
export const pointedTile = shallowRef<Point | null>(null);

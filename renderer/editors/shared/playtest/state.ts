import { shallowRef } from 'vue';
import type { Size } from '../../../../core/base/grid/grid.ts';
import type { WatchedRun } from '../../../../core/documents/playtest.ts';
import type { Drawing } from '../../../canvas/tiles/pen.ts';

/** The tab stays open from one document to the next. */
export const isPlaytestShown = shallowRef(false);
export const playtestOverlay = shallowRef<{ size: Size; draw: Drawing } | null>(null);
/** Set to have play show a run. */
export const runToWatch = shallowRef<WatchedRun | null>(null);

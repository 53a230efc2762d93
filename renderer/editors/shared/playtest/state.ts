import { shallowRef } from 'vue';
import type { Playtest, WatchedRun } from '../../../../core/documents/playtest.ts';
import type { Persona } from '../../../../core/play/playtest/personas.ts';
import type { Place } from '../../../../core/play/simulation.ts';

/** What the canvases show of a playtest. */
export interface PlaytestView {
  readonly playtest: Playtest;
  /** The one whose ways are shown alone. */
  readonly persona: Persona | null;
  /** The places of a finding. */
  readonly pointed: readonly Place[];
}

/** The tab stays open from one document to the next. */
export const isPlaytestShown = shallowRef(false);
export const playtestView = shallowRef<PlaytestView | null>(null);
/** Set to bring a place into view. It counts from the corner and the lowest storey of the plan. */
export const placeToShow = shallowRef<Place | null>(null);
/** Set to have play show a run. */
export const runToWatch = shallowRef<WatchedRun | null>(null);

export const PERSONA_COLOURS: Readonly<Record<Persona, string>> = {
  runner: '#2f7df6',
  collector: '#e8920c',
  fighter: '#c93fb8',
  survivor: '#12a463',
};

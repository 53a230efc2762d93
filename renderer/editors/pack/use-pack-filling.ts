import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import { newId } from '../../../core/base/ids.ts';
import {
  isHeld,
  missesItsDifficulty,
  withPlacesEmptied,
  type Pack,
  type PackPlace,
} from '../../../core/kinds/pack/pack.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useJob, type JobStatus } from '../../host/use-job.ts';

export interface PackFilling {
  readonly job: JobStatus & { stop(): void };
  /** The places that are empty, or whose level was made for another curve. */
  readonly due: ComputedRef<PackPlace[]>;
  isWaiting(place: PackPlace): boolean;
  /** Gives these places new levels, as one undo step. Held ones keep theirs. */
  roll(places: readonly PackPlace[], label: string): void;
  /** Plays the levels that have no figures, as part of the undo step with that key. */
  measure(mergeKey: string): void;
}

export function usePackFilling(session: DocumentSession<Pack>): PackFilling {
  const job = useJob('pack.fill');
  const waiting = shallowRef<ReadonlySet<string>>(new Set());
  const isWaiting = ({ id, level }: PackPlace): boolean =>
    job.state === 'running' && !level && waiting.value.has(id);

  function start(label: string, mergeKey: string, added: readonly string[] = []): void {
    const asked = session.body;
    waiting.value = new Set([...asked.places.filter(isWaiting).map(({ id }) => id), ...added]);
    const only = [...asked.places.keys()].filter((at) => waiting.value.has(asked.places[at].id));
    void job.start({ ...asked, only }, ({ position, ...result }) => {
      const { id, roll, level, source } = asked.places[position];
      // The designer may have moved, rolled or replaced it meanwhile.
      const isSame = (place: PackPlace): boolean =>
        place.id === id &&
        place.roll === roll &&
        !place.level === !level &&
        (!source || fingerprint(place.level) === fingerprint(level));
      const places = session.body.places.map((place) => (isSame(place) ? { ...place, ...result } : place));
      session.replace(label, { ...session.body, places }, mergeKey);
    });
  }

  function roll(chosen: readonly PackPlace[], label: string): void {
    const ids = chosen.filter((place) => !isHeld(place)).map(({ id }) => id);
    const mergeKey = newId();
    session.replace(label, withPlacesEmptied(session.body, ids), mergeKey);
    start(label, mergeKey, ids);
  }

  // A result that came after an undo would take away the redo.
  watch(
    () => session.history.redoLabel !== undefined,
    (canRedo) => canRedo && job.stop(),
  );

  return {
    job,
    due: computed(() =>
      session.body.places.filter(
        (place) => !place.level || (!isHeld(place) && missesItsDifficulty(place) && !place.advice),
      ),
    ),
    isWaiting,
    roll,
    measure: (mergeKey) => start('Playtest', mergeKey),
  };
}

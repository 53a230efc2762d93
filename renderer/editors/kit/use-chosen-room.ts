import { computed, type Ref } from 'vue';
import { z } from 'zod';
import { usePreference, writePreference } from '../../host/preferences.ts';
import { KIT_PREFERENCE, volumePreference } from '../shared/level-sources.ts';

/** Which volume or tile room of a kit is open. It is remembered, and the kit becomes the one that new levels use. */
export function useChosenRoom(
  kitId: string,
  rooms: Readonly<Ref<readonly { readonly name: string }[]>>,
): { chosenName: Ref<string>; index: Readonly<Ref<number>> } {
  writePreference(KIT_PREFERENCE, kitId);
  const chosenName = usePreference(volumePreference(kitId), z.string(), '');
  // If undo takes the name away, the room in its place is the one to show.
  const index = computed<number>((last = 0) => {
    const found = rooms.value.findIndex(({ name }) => name === chosenName.value);
    return found >= 0 ? found : Math.max(0, Math.min(last, rooms.value.length - 1));
  });
  return { chosenName, index };
}

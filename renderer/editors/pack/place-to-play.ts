import { shallowRef } from 'vue';

/** Set by a card, and taken by play, which starts the pack at that place. */
export const placeToPlay = shallowRef<string | null>(null);

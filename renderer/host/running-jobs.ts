import { defineStore } from 'pinia';
import { shallowReactive, shallowRef } from 'vue';

/** The jobs that Escape stops. */
export const useRunningJobs = defineStore('running-jobs', () => {
  const stoppers = shallowReactive(new Set<() => void>());
  const stopAll = (): void => [...stoppers].forEach((stop) => stop());
  /** How many searches have been cut short because their panel or document was left. The frame tells of each. */
  const abandoned = shallowRef(0);
  return { stoppers, stopAll, abandoned };
});

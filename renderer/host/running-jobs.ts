import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';

/** The jobs that Escape stops. */
export const useRunningJobs = defineStore('running-jobs', () => {
  const stoppers = shallowReactive(new Set<() => void>());
  const stopAll = (): void => [...stoppers].forEach((stop) => stop());
  return { stoppers, stopAll };
});

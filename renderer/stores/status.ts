import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Point } from '../../core/base/grid/grid.ts';

/** What the canvas in use tells the rest of the window. */
export const useStatus = defineStore('status', () => ({
  hint: shallowRef(''),
  /** The tile under the pointer. */
  tile: shallowRef<Point | null>(null),
  /** 1 is 100%. */
  zoom: shallowRef<number | null>(null),
}));

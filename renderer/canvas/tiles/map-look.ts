import { inject, provide, type InjectionKey, type Ref } from 'vue';
import type { Grid, Point, Size } from '../../../core/base/grid/grid.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import { drawGround } from './draw-tiles.ts';
import type { Drawing, Pen } from './pen.ts';

/** How a map is drawn: its ground, and the tiles that still need an icon on top of that. */
export interface MapLook {
  readonly ground: Drawing;
  readonly iconLooks: readonly TileLook[];
}

/** Gives nothing for a map that is not in the art's genre and size. Still pictures leave a canvas's cache alone. */
export type ArtView = (grid: Grid, looks: readonly TileLook[], isStill: boolean) => MapLook | undefined;

const KEY: InjectionKey<ArtView> = Symbol('art');

/** Every tile canvas and picture below this component then draws in the art. */
export const provideArt = (view: ArtView): void => provide(KEY, view);

export function useMapLook(isStill: boolean): (grid: Grid, looks: readonly TileLook[]) => MapLook {
  const view = inject(KEY, undefined);
  return (grid, looks) =>
    view?.(grid, looks, isStill) ?? { ground: (pen) => drawGround(pen, grid, looks), iconLooks: looks };
}

/** What is drawn on every map of this size in an editor, whichever canvas shows it: under the icons, and over all. */
export interface SharedOverlay {
  readonly size: Size;
  under(pen: Pen, storey: number): void;
  over(pen: Pen, storey: number): void;
}

export const SHARED_OVERLAY: InjectionKey<{
  readonly overlay: Readonly<Ref<SharedOverlay | null>>;
  /** Those canvases pan to each new point. */
  readonly focus: Readonly<Ref<Point | null>>;
}> = Symbol('overlay');

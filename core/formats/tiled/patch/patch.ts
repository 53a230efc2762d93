import type { Point, Rect, Size } from '../../../base/grid/grid.ts';
import type { Layer } from '../file/layers.ts';
import type { WrittenProperty } from '../file/properties.ts';

/** The tiles of a whole layer or of one chunk. */
export interface TileBlock extends Rect {
  readonly ids: Uint32Array;
}

export interface TileChanges {
  /** By the position of the chunk, which is 0 in a layer that has none. Null takes a chunk out. */
  readonly blocks: ReadonlyMap<number, { readonly old: TileBlock; readonly now: TileBlock | null }>;
  readonly addedChunks: readonly TileBlock[];
}

export interface ObjectChange {
  /** In pixels. */
  readonly values?: Partial<Rect>;
  readonly properties?: readonly WrittenProperty[];
}

export interface NewObject extends Point, Partial<Size> {
  readonly id: number;
  readonly template?: string;
  readonly name?: string;
  readonly type?: string;
  readonly class?: string;
  readonly gid?: number;
  readonly shape?: 'point' | 'ellipse';
  readonly properties: readonly WrittenProperty[];
}

export interface LayerPatch {
  tiles?: TileChanges;
  /** For an image, in pixels. */
  offset?: Point;
  /** By position. Null takes an object out. */
  readonly objects: Map<number, ObjectChange | null>;
  readonly added: NewObject[];
}

/** What is to differ in a map's file, whether that is XML or JSON. */
export class MapPatch {
  size?: Size;
  nextObjectId?: number;
  /** Gives the path by which a moved map finds a file that it names. */
  rebase?: (path: string) => string;
  readonly layers = new Map<Layer, LayerPatch>();
  /** For a map that has no object layer to put them in. */
  readonly unplaced: NewObject[] = [];

  of(layer: Layer): LayerPatch {
    const patch = this.layers.get(layer) ?? { objects: new Map(), added: [] };
    this.layers.set(layer, patch);
    return patch;
  }
}

export const NEW_LAYER_NAME = 'Objects';

/** Tiled writes six significant digits, and sums of pixels must not grow a tail. */
export const tidy = (value: number): number => Number(value.toFixed(6));

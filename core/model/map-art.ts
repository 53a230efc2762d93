import type { Point, Rect, Size } from '../base/grid/grid.ts';
import type { MapWithEntities } from './follow-entities.ts';

/** One piece of an image, drawn at one place. Both rectangles are in pixels. */
export interface ArtTile {
  /** The image's path from the folder of the map's file, with forward slashes. */
  readonly image: string;
  readonly source: Rect;
  readonly target: Rect;
  /** As in Tiled, the diagonal flip comes first, then the other two. */
  readonly flipDiagonal?: boolean;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  /** In degrees, clockwise about the middle of the target. */
  readonly rotation?: number;
  /** The colour, as #rrggbb, that stands for no colour in an image that has no transparency of its own. */
  readonly colourKey?: string;
  /** With its layer's. It is 1 if it is left out. */
  readonly opacity?: number;
}

export interface ArtLayer {
  readonly name: string;
  /** Every tile and sprite that shows in these cells, in drawing order. It may give some that lie outside. */
  tilesIn(cells: Rect): ArtTile[];
}

/** A map in a game's own art. What it shows depends on the game's file and the last map given, and on no earlier one. */
export interface MapArt {
  /** In pixels. */
  readonly tileSize: Size;
  /** As #rrggbb. */
  readonly background?: string;
  /** Those that show, the lowest first. */
  readonly layers: readonly ArtLayer[];
  /** Redraws for this map, and gives the cells that may look different. It must keep up with a brush. */
  update(map: MapWithEntities & { readonly origin?: Point }): Rect | null;
  /** The cells whose shape the art has no tile for. */
  undrawable(): Point[];
}

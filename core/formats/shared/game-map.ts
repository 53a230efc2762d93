import type { Point, Rect } from '../../base/grid/grid.ts';
import type { WallMark } from '../../base/tiling/group-tiles.ts';
import type { Sketch } from '../../kinds/sketch/sketch.ts';
import type { MapWithEntities } from '../../model/follow-entities.ts';
import type { MapArt } from '../../model/map-art.ts';
import type { TileMap } from '../../model/tile-map.ts';
import type { OutputFile } from './output-file.ts';
import type { WallSource } from './symbol-grid.ts';

/** A map in the symbols of the genre that the game's file was read with. */
export interface EditedMap extends MapWithEntities {
  /** Where the file's top left tile lies on it, if it was resized. */
  readonly origin?: Point;
}

export interface WriteBack {
  /** Only those that differ, each by its path from the folder of the file that was opened. */
  readonly files: readonly { readonly path: string; readonly bytes: Uint8Array }[];
  /** What will change, as sentences. */
  readonly changes: readonly string[];
  /** The edits that the file cannot hold. While there is one, nothing may be written. */
  readonly obstacles: readonly { readonly sentence: string; readonly cells: readonly Point[] }[];
}

/** One of the few terrains that a map without collision data is drawn with. */
export interface TerrainQuestion {
  /** Its key in a legend. */
  readonly name: string;
  /** A tile that shows it. */
  readonly picture?: Rect & { readonly image: string };
  /** By the legend, or else guessed from its name. */
  readonly isWall: boolean;
}

/** One level of a designer's own Tiled or LDtk file. It is immutable, and touches no disk. */
export interface GameMap {
  /** Its logic, entities and genre. */
  readonly sketch: Sketch;
  readonly notes: readonly string[];
  /** Whether the walls were guessed from terrains or art. */
  readonly isGuessed: boolean;
  /** What told walls from floor. */
  readonly walls?: WallSource;
  /** To answer, open the map again with a legend that gives `#` or `.` for each. */
  readonly terrains?: readonly TerrainQuestion[];
  /**
   * For a map without collision data: the legend that sorts all its tiles by the few places that the designer pointed
   * at, to open it again with. With no marks it is the present reading, which confirms a guess.
   */
  legendFor?(marks: readonly WallMark[]): Map<string, string>;
  /** For `Link.undrawable`. */
  undrawableShapes?(): number[];
  /** The paths of the images that its art draws from. */
  readonly images: readonly string[];
  /** Why some of its art cannot be drawn, whatever its images hold, as sentences. */
  readonly artFaults?: readonly string[];
  /** Whether none of it can. It is still redrawn in the file. */
  readonly showsOnlyLogic?: boolean;
  /** Starts as the file looks. */
  art(): MapArt;
  /** With no edit it gives no file. */
  writeBack(map: EditedMap): WriteBack;
  /**
   * Other maps in this one's art, with our roles as its entities, to be saved as `name`. `modelFolder` leads from
   * the new files' folder to this file's, so that they find its tilesets.
   */
  like(maps: readonly TileMap[], name: string, modelFolder: string): { files: OutputFile[]; notes: string[] };
}

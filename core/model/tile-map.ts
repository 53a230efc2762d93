import type { EntityType, FieldValues, Sprite } from './entity.ts';

/** What it takes to draw and name a tile. */
export interface TileLook {
  readonly symbol: string;
  readonly name: string;
  readonly colour: string;
  /** A key of `assets/tiles/icons.json`. A tile without one is ground, drawn as a plain square. */
  readonly icon?: string;
  /** How the game draws it. */
  readonly sprite?: Sprite;
}

export interface TileType extends TileLook {
  readonly passable: boolean;
}

export type Properties = Readonly<Record<string, string | number | boolean>>;

/** Something on a map that a game would spawn, with its data. In tiles. */
export interface MapObject {
  readonly type: string;
  readonly name?: string;
  readonly x: number;
  readonly y: number;
  /** Both are 1 if they are left out. */
  readonly width?: number;
  readonly height?: number;
  /** What the generator knows of it, such as its tier. */
  readonly properties?: Properties;
  /** These are set for entities, and not for rooms and areas. */
  readonly id?: string;
  readonly entityType?: EntityType;
  /** Only those that were set. `fieldValuesOf` adds the defaults. */
  readonly fields?: FieldValues;
}

/** The flat form that sketches, dungeons, stages and the storeys of a level share. Tile formats write this. */
export interface TileMap {
  /** Tells apart the maps of one document, as in "Storey 2". Empty if there is only one. */
  readonly name: string;
  readonly rows: readonly string[];
  /** Every symbol that the rows may hold. The first is the plain ground under tiles with icons. */
  readonly tiles: readonly TileType[];
  /** One for each tile with an icon, and any others, such as rooms or named areas. */
  readonly objects: readonly MapObject[];
  readonly properties: Properties;
}

/** One object for each tile with an icon, typed by the tile's name. */
export function iconObjects(rows: readonly string[], tiles: readonly TileLook[]): MapObject[] {
  const types = new Map(tiles.filter(({ icon }) => icon).map(({ symbol, name }) => [symbol, name]));
  const objects: MapObject[] = [];
  for (const [y, row] of rows.entries())
    for (let x = 0; x < row.length; x++) {
      const type = types.get(row[x]);
      if (type !== undefined) objects.push({ type, x, y });
    }
  return objects;
}

import {
  tileKitOf,
  withTileOptions,
  type TileKit,
  type TileKitOptions,
} from '../../kinds/kit/tiles/tile-kit.ts';
import type { Assets } from '../../model/asset.ts';
import type { Genre } from '../../model/genre.ts';
import type { SourceFile } from '../shared/format.ts';
import { readRooms } from './read-rooms.ts';

export interface ReadTileKitOptions extends TileKitOptions {
  /** A room whose name starts with one of these serves the tasks of that symbol. */
  readonly symbols?: readonly string[];
  readonly genre?: Genre;
}

/** A kit of the rooms in these files, with the assets that hold their art. */
export function readTileKit(
  files: readonly SourceFile[],
  options: ReadTileKitOptions = {},
): { kit: TileKit; assets: Assets; notes: string[] } {
  const { rooms, genre, notes, assets } = readRooms(files, options.genre);
  const kit = tileKitOf(genre, rooms, options.symbols ?? ['entrance', 'goal', 'boss']);
  return { kit: withTileOptions(kit, options), assets, notes };
}

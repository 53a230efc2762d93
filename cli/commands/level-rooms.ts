import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { listed } from '../../core/base/words.ts';
import { ROOM_ENDINGS } from '../../core/formats/links/endings.ts';
import { readTileKit } from '../../core/formats/rooms/read-tile-kit.ts';
import { extensionOf } from '../../core/formats/shared/file-names.ts';
import type { Kit } from '../../core/kinds/kit/kit.ts';
import { withTileOptions, type TileKitOptions } from '../../core/kinds/kit/tiles/tile-kit.ts';
import { MAX_CORRIDOR_WIDTH, MAX_DOOR_WIDTH } from '../../core/kinds/kit/tiles/tile-room.ts';
import { JUMPS } from '../../core/kinds/level/level.ts';
import { readSourceFile } from '../../electron/services/files.ts';
import { noteAssets } from '../assets.ts';
import { wholeNumber } from '../options.ts';
import { warn } from '../output.ts';
import { readFileOf } from '../reading.ts';
import { genreFrom } from '../steering.ts';

export interface KitOptions extends TileKitOptions {
  readonly kit?: string;
  readonly rooms?: string;
  readonly genre?: string;
}

export function withRooms(command: Command): Command {
  return command
    .option(
      '--rooms <path>',
      'build a flat level from a folder of Tiled maps or text rooms, or from an LDtk project',
    )
    .option('--genre <genre>', 'the genre of the rooms, such as platformer (default: made from the files)')
    .option('--no-corridors', 'join rooms only door to door')
    .option('--corridor-width <tiles>', 'dig corridors of this width', wholeNumber(1, MAX_CORRIDOR_WIDTH))
    .option(
      '--door-width <tiles>',
      'of doors in marked walls (default: that of the gaps, or 1)',
      wholeNumber(1, MAX_DOOR_WIDTH),
    )
    .option('--turn', 'let every room be turned and mirrored')
    .option('--join-rooms', 'give a task several rooms if none has enough doors')
    .addOption(
      new Option('--crossings <how>', 'what stands in for ways that cannot lie flat').choices(JUMPS),
    );
}

function roomPaths(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { withFileTypes: true })
    .filter(
      (entry) =>
        !entry.isDirectory() && !entry.name.startsWith('.') && ROOM_ENDINGS.includes(extensionOf(entry.name)),
    )
    .map(({ name }) => name);
  if (names.length > 0) return names.sort().map((name) => join(path, name));
  throw new InputError(
    `${path}: this folder holds no rooms. Their files end in ${listed(
      ROOM_ENDINGS.map((ending) => `.${ending}`),
      'or',
    )}.`,
  );
}

/** The kit that the options ask for, or nothing for the starter kit. Rooms serve those of `symbols` that their names start with. */
export function kitFrom(options: KitOptions, symbols: readonly string[]): Kit | undefined {
  if (options.rooms !== undefined && options.kit !== undefined)
    throw new InputError('Give --rooms or --kit, not both.');
  if (options.rooms !== undefined) {
    const given = options.genre === undefined ? undefined : genreFrom(options.genre);
    const { kit, notes, assets } = readTileKit(
      roomPaths(options.rooms).map((path) => readSourceFile(path)),
      { ...options, symbols, genre: given },
    );
    notes.forEach(warn);
    noteAssets(assets);
    return kit;
  }
  const kit = options.kit === undefined ? undefined : readFileOf('kit', options.kit);
  if (kit?.tiles) return withTileOptions({ ...kit, tiles: kit.tiles }, options);
  const { corridors, corridorWidth, doorWidth, turn, joinRooms, genre } = options;
  if (corridors === false || (corridorWidth ?? doorWidth ?? turn ?? joinRooms ?? genre) !== undefined)
    throw new InputError('The options for flat levels need --rooms, or a --kit of tile rooms.');
  return kit;
}

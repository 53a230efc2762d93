import { InputError } from '../../base/errors.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { freeName } from '../../base/words.ts';
import { roomGenreOf } from '../../kinds/kit/tiles/room-genre.ts';
import { MAX_TILE_ROOMS, tileRoomOf, type TileRoom } from '../../kinds/kit/tiles/tile-room.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import { assetHashOf } from '../../model/asset.ts';
import { genreNamed, genres, type Genre } from '../../model/genre.ts';
import { openFile } from '../formats.ts';
import { gameFilesOf, type GameFile } from '../links/game-files.ts';
import { baseNameOf, extensionOf } from '../shared/file-names.ts';
import type { SourceFile } from '../shared/format.ts';
import { overLimit } from '../shared/limits.ts';
import { gameRoomOf } from './game-room.ts';
import { SPAWN_WORD } from './markers.ts';
import { checkRoomSize, foreignSymbolIn, readTextRoom, type TextRoom } from './text-room.ts';

export interface ReadRooms {
  readonly rooms: TileRoom[];
  /** With every type that the rooms hold, in the symbols that rooms leave free. */
  readonly genre: Genre;
  readonly notes: string[];
  /** The rooms' files, with their tilesets and images. */
  readonly assets: Map<string, Uint8Array>;
}

const isText = ({ name }: SourceFile): boolean => extensionOf(name) === 'txt';
const stemOf = ({ name }: SourceFile): string => baseNameOf(name).replace(/\.[^.]*$/, '');

/** The first genre that ships and has all their symbols, the lock-and-key one before the others. */
function genreFor(texts: readonly TextRoom[]): Genre {
  const choices = [genreNamed('adventure'), ...genres].map(roomGenreOf);
  return choices.find((genre) => texts.every((text) => !foreignSymbolIn(text, genre))) ?? choices[0];
}

/** An object that only marks a spawn point is no enemy, whatever its name. */
function withoutSpawnRoles(genre: Genre): Genre {
  const isMarker = ({ name, symbol }: Genre['tiles'][number]): boolean =>
    SPAWN_WORD.test(name) && genre.start !== symbol;
  return {
    ...genre,
    tiles: genre.tiles.map((tile) => (isMarker(tile) ? { ...tile, role: 'scenery' } : tile)),
  };
}

/**
 * A room for each text file, Tiled map and LDtk level. Unless a genre is given, the files' own entity types make one.
 * A genre that was made so gains the types that these files add.
 */
export function readRooms(files: readonly SourceFile[], given?: Genre): ReadRooms {
  const notes: string[] = [];
  const assets = new Map<string, Uint8Array>();
  const hashes = new Map<Uint8Array, string>();
  const stored = ({ path, bytes }: GameFile): { path: string; asset: string } => {
    const asset = hashes.get(bytes) ?? assetHashOf(bytes);
    hashes.set(bytes, asset);
    assets.set(asset, bytes);
    return { path, asset };
  };
  const names = new Set<string>();
  const nameFor = (wanted: string): string => {
    const name = freeName(wanted || 'Room', (one) => names.has(one), MAX_NAME_LENGTH);
    if (names.add(name).size > MAX_TILE_ROOMS) throw overLimit(files[0].name, MAX_TILE_ROOMS, 'rooms');
    return name;
  };

  let genre = given;
  const opened = files
    .filter((file) => !isText(file))
    .flatMap((file) => {
      const linked = gameFilesOf(file).map(stored);
      return openFile(file).flatMap((level) => {
        const map = level.gameMap?.({ genre, guess: true });
        if (!map) return [];
        const source = [file.name, level.name].filter(Boolean).join(': ');
        checkRoomSize(source, map.sketch.rows[0].length, map.sketch.rows.length);
        if (map.sketch.customGenre?.fileTypes) genre = map.sketch.customGenre;
        if (map.isGuessed)
          notes.push(`${source}: it has no collision data, so its walls were guessed. Check them.`);
        return [
          {
            name: nameFor(level.name || stemOf(file)),
            level,
            map,
            link: { files: linked, ...(level.name && { level: level.name }) },
          },
        ];
      });
    });
  const texts = files.filter(isText).map((file) => ({ file, text: readTextRoom(file) }));
  const drawn = genre ?? (opened.length > 0 ? genreOf(opened[0].map.sketch) : undefined);
  const own = drawn ? withoutSpawnRoles(roomGenreOf(drawn)) : genreFor(texts.map(({ text }) => text));

  const textRooms = texts.map(({ file, text }): TileRoom => {
    const fault = foreignSymbolIn(text, own);
    if (fault) throw new InputError(fault);
    const linked = [stored({ path: baseNameOf(file.name), bytes: file.bytes })];
    return {
      ...tileRoomOf(nameFor(stemOf(file)), text.rows),
      file: { files: linked, rows: text.rows, markers: [] },
    };
  });
  const gameRooms = opened.map(({ name, level, map, link }) => gameRoomOf(name, level, map, own, link));
  return { rooms: [...gameRooms, ...textRooms], genre: own, notes, assets };
}

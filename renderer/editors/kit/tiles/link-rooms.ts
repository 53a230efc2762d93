import { InputError } from '../../../../core/base/errors.ts';
import { listed } from '../../../../core/base/words.ts';
import { ROOM_ENDINGS } from '../../../../core/formats/links/endings.ts';
import { readRooms, type ReadRooms } from '../../../../core/formats/rooms/read-rooms.ts';
import { baseNameOf, extensionOf, nearestTo, pathFrom } from '../../../../core/formats/shared/file-names.ts';
import type { SourceFile } from '../../../../core/formats/shared/format.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import type { Link } from '../../../../core/model/link.ts';
import { pickFiles } from '../../../host/files.ts';
import { useAssets } from '../../../stores/assets.ts';
import { bytesOf } from '../../../stores/dropped-game.ts';
import { useQuestions } from '../../../stores/questions.ts';

/** A file that was picked, or that the kit has a copy of. It is read only if a room needs it. */
interface OfferedFile {
  readonly name: string;
  read(): Promise<Uint8Array | null>;
}

const offered = (file: File): OfferedFile => ({
  name: file.webkitRelativePath || file.name,
  read: () => bytesOf(file),
});

function noRooms(): InputError {
  const endings = ROOM_ENDINGS.map((ending) => `.${ending}`);
  return new InputError(`There is no room among these files. Rooms end in ${listed(endings, 'or')}.`);
}

/** Reads the rooms again and again, each time with the files that it missed, until none of those is to be had. */
async function readWith(
  rooms: readonly OfferedFile[],
  others: readonly OfferedFile[],
  kit: TileKit,
): Promise<{ read: ReadRooms; missing: string[] }> {
  const loaded = new Map<OfferedFile, Uint8Array | null>();
  // An empty kit takes its types from the files.
  const genre =
    kit.tiles.rooms.length > 0 || rooms.every(({ name }) => extensionOf(name) === 'txt')
      ? kit.tiles.genre
      : undefined;
  for (let wanted = new Set(rooms); ;) {
    for (const file of wanted) loaded.set(file, await file.read());
    wanted = new Set();
    const missing = new Set<string>();
    const opened = (name: string, bytes: Uint8Array): SourceFile => ({
      name,
      bytes,
      beside(path) {
        const file = nearestTo(pathFrom(name, path), others);
        const found = file && loaded.get(file);
        if (file && found === undefined) wanted.add(file);
        else if (!found) missing.add(baseNameOf(path));
        return found ? opened(pathFrom(name, path), found) : undefined;
      },
    });
    try {
      const read = readRooms(
        rooms.map((file) => opened(file.name, loaded.get(file) ?? new Uint8Array())),
        genre,
      );
      if (wanted.size === 0) return { read, missing: [...missing] };
    } catch (error) {
      if (wanted.size === 0) throw error;
    }
  }
}

/** Reads rooms from the copies of their files that the host has given to the project. */
export async function storedRooms(links: readonly Link['files'][], kit: TileKit): Promise<ReadRooms> {
  const assets = useAssets();
  const files = new Map(
    links.flat().map(({ path, asset }) => [path, { name: path, read: () => assets.get(asset) }]),
  );
  const rooms = links.flatMap(([{ path }]) => files.get(path) ?? []);
  if (rooms.length === 0) throw noRooms();
  return (await readWith(rooms, [...files.values()], kit)).read;
}

/** Asks for rooms' files, and gives the rooms once the project has their copies. Null if nothing was picked. */
export async function pickRooms(kit: TileKit, isFolder: boolean): Promise<ReadRooms | null> {
  const assets = useAssets();
  const picked = (await pickFiles({ multiple: true, isFolder })).map(offered);
  if (picked.length === 0) return null;
  // Of a folder, only its own files are rooms. Those in its folders may be tilesets, levels or backups.
  const isRoom = ({ name }: OfferedFile): boolean =>
    ROOM_ENDINGS.includes(extensionOf(name)) && name.split('/').length <= 2;
  const rooms = picked.filter(isRoom).sort((a, b) => (a.name < b.name ? -1 : 1));
  if (rooms.length === 0) throw noRooms();
  const copies = kit.tiles.rooms.flatMap(({ file }) => file?.files.slice(1) ?? []);
  const stale = copies.filter(({ path }) => !nearestTo(path, picked));
  const others = [
    ...stale.map(({ path, asset }) => ({ name: path, read: () => assets.get(asset) })),
    ...picked,
  ];

  let { read, missing } = await readWith(rooms, others, kit);
  while (missing.length > 0) {
    const text = 'The rooms name these files, which were not among those that you chose:';
    if (
      !(await useQuestions().ask({
        title: 'Add their tilesets?',
        text,
        items: missing,
        action: 'Choose them…',
      }))
    )
      break;
    others.push(...(await pickFiles({ multiple: true })).map(offered));
    ({ read, missing } = await readWith(rooms, others, kit));
  }
  for (const bytes of read.assets.values()) await assets.put(bytes);
  return read;
}

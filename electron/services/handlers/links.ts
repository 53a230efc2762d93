import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../../core/base/errors.ts';
import { GAME_ENDINGS } from '../../../core/formats/links/endings.ts';
import type { Handlers } from '../../api.ts';
import type { LinkReplies, LiveLink, PickedFile } from '../../link-api.ts';
import type { Host } from '../host.ts';
import type { DiskFiles } from '../links/disk-files.ts';
import { LinkPlaces } from '../links/link-places.ts';
import type { RoomFolder } from '../links/room-folder.ts';

// It brings in every format, which a window without a link has no need to start with.
const loadDiskFiles = () => import('../links/disk-files.ts');

export function linkHandlers({ library, desktop, named }: Host): Pick<Handlers, keyof LinkReplies> {
  const places = new LinkPlaces(library.folder);
  const picked = new Map<string, string>();
  /** A window follows one link at a time. */
  let followed: { project: string; path: string; disk: DiskFiles } | undefined;

  let watched: { project: string; path: string; folder: RoomFolder } | undefined;

  function admitted(path: string): PickedFile {
    const token = randomUUID();
    picked.set(token, path);
    return { token, path };
  }

  function pathOf(token: string): string {
    const path = picked.get(token);
    if (path === undefined) throw new InputError('The file must be picked again.');
    return path;
  }

  async function poll(project: string, path: string): Promise<LiveLink> {
    const { readDiskFiles } = await loadDiskFiles();
    try {
      if (followed?.project !== project || followed.path !== path || followed.disk.isStale()) {
        const disk = readDiskFiles(path);
        for (const { bytes } of disk.files) library.project(project).putAsset(bytes);
        followed = { project, path, disk };
      }
      return { path, files: followed.disk.files.map(({ path, asset }) => ({ path, asset })) };
    } catch (error) {
      if (error instanceof InputError) return { path, failure: error.message };
      throw error;
    }
  }

  return {
    async pickGameFile() {
      if (!desktop)
        throw new InputError("A browser cannot pick a file's place. Name the file on the command line.");
      const path = await desktop.pickFileToOpen({
        name: 'Tiled map or LDtk project',
        extensions: GAME_ENDINGS,
      });
      return path === null ? null : admitted(path);
    },
    takeNamedGameFiles({ project }) {
      const records = places.all().filter((record) => record.project === project);
      return (named?.unopened.splice(0) ?? []).map((path) => ({
        ...admitted(path),
        documents: records.filter((record) => record.path === path).map(({ id }) => id),
      }));
    },
    knownGameFiles: ({ name }) =>
      [...new Set([...(named?.all ?? []), ...places.all().map(({ path }) => path)])]
        .filter((path) => basename(path) === name && existsSync(path))
        .map(admitted),
    readGameFiles: async ({ token }) =>
      (await loadDiskFiles()).readDiskFiles(pathOf(token)).files.map(({ path, bytes }) => ({
        path,
        base64: Buffer.from(bytes).toString('base64'),
      })),
    keepLink: ({ project, id, token }) =>
      places.put({ project: library.listed(project), id, path: pathOf(token) }),
    pollLink({ project, id }) {
      const path = places.find(project, id)?.path;
      return path === undefined ? null : poll(project, path);
    },
    async pickRoomFolder() {
      if (!desktop) throw new InputError("A browser cannot pick a folder's place.");
      const path = await desktop.pickFolder();
      return path === null ? null : admitted(path);
    },
    async pollRooms({ project, id, names }) {
      const path = places.find(project, id)?.path;
      if (path === undefined) return null;
      const { RoomFolder } = await import('../links/room-folder.ts');
      if (watched?.project !== project || watched.path !== path)
        watched = {
          project,
          path,
          folder: new RoomFolder(path, (bytes) => library.project(project).putAsset(bytes)),
        };
      return watched.folder.poll(names);
    },
    async writeLink({ project, id, files }) {
      const { writeDiskFiles } = await loadDiskFiles();
      const linked = places.find(project, id)?.path;
      if (linked === undefined) throw new InputError('Pick the file on this computer before writing to it.');
      const changes = files.map(({ path, from, asset }) => {
        const bytes = library.project(project).getAsset(asset);
        if (!bytes) throw new InputError(`${path}: the project no longer holds this version of the file.`);
        return { path, from, bytes };
      });
      return admitted(writeDiskFiles(linked, changes)[0]);
    },
  };
}

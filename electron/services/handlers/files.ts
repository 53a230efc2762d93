import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../../core/base/errors.ts';
import { freeName } from '../../../core/base/words.ts';
import { type DocumentBody } from '../../../core/documents/documents.ts';
import { followedIds } from '../../../core/documents/followed-levels.ts';
import type { WriteRequest } from '../../../core/formats/requests.ts';
import { extensionOf, safeFileName, stemOf } from '../../../core/formats/shared/file-names.ts';
import { BASE_LOOKS } from '../../../core/kinds/kit/building/look.ts';
import { styleOfKit } from '../../../core/kinds/kit/settings.ts';
import type { Handlers } from '../../api.ts';
import type { Exported, FileReplies } from '../../file-api.ts';
import { ExportPlaces } from '../export-places.ts';
import { leftoverNotes, makeFolder, writeFilesSafely } from '../files.ts';
import { foreignFiles, rememberWritten } from '../foreign-files.ts';
import type { Host } from '../host.ts';

type Request = Parameters<Handlers['exportFiles']>[0];

export function fileHandlers({ library, runner, desktop }: Host): Pick<Handlers, keyof FileReplies> {
  const places = new ExportPlaces(library.folder);
  /** The last question asked. It keeps the picked path, which the window may not name. */
  let asked: { token: string; path: string } | undefined;
  const folderFor = (project: string): string =>
    join(library.folder, 'Exports', safeFileName(stemOf(project)));

  /** Two documents whose names give one file name must not write over each other. */
  function libraryFile({ project, id, formats: [ending] }: Request, stem: string): string {
    const others = places.all().filter((record) => record.project !== project || record.id !== id);
    const taken = new Set(others.map(({ path }) => path?.toLowerCase()));
    const pathOf = (name: string): string => join(folderFor(project), `${name}.${ending}`);
    return pathOf(freeName(stem, (name) => taken.has(pathOf(name).toLowerCase())));
  }

  async function pickedFile(
    { project, id, formats: [ending] }: Request,
    stem: string,
  ): Promise<string | null> {
    const picked = places
      .all()
      .filter((record) => record.project === project && record.id && record.place === 'pick');
    const near = (picked.find((record) => record.id === id) ?? picked.at(0))?.path;
    const suggested = join(near ? dirname(near) : '', `${stem}.${ending}`);
    const path =
      (await desktop?.pickFileToSave(suggested, { name: ending.toUpperCase(), extensions: [ending] })) ??
      null;
    if (path === null || extensionOf(path) === ending) return path;
    // The dialog did not ask about replacing the name with the ending added.
    return `${freeName(path, (name) => existsSync(`${name}.${ending}`))}.${ending}`;
  }

  /** The document's file or the project's folder. Nothing for a download, and null if the user picked none. */
  async function pathFor(request: Request, stem: string): Promise<string | null | undefined> {
    const { project, id, place, formats } = request;
    if (place === 'download') return undefined;
    if (place === 'library') return id === undefined ? folderFor(project) : libraryFile(request, stem);
    if (place === 'pick' && !desktop)
      throw new InputError('A browser cannot pick a place. Download the files, or use the exports folder.');
    if (place === 'pick') return id === undefined ? desktop?.pickFolder() : pickedFile(request, stem);
    const last = places.find(project, id);
    if (last && (id === undefined || last.formats[0] === formats[0])) return last.path;
    throw new InputError(`"${stem}" has not been exported in this format yet. Choose a place for it.`);
  }

  async function exportFiles(request: Request): Promise<Exported | null> {
    const { id, formats, scores, tileSize, look, ownSettings = true } = request;
    const project = library.project(request.project);
    if (id !== undefined && formats.length !== 1)
      throw new InputError('A document is exported in one format at a time.');
    const stem = safeFileName(id === undefined ? stemOf(project.path) : project.get(id).name);
    const agreedPath = request.agreed === asked?.token ? asked?.path : undefined;
    asked = undefined;
    const path = agreedPath ?? (await pathFor(request, stem));
    if (path === null) return null;

    const kits: DocumentBody[] = [];
    const styleOf = (name: string | undefined): WriteRequest['style'] => {
      const base = BASE_LOOKS.find((one) => one === name);
      if (base) return { look: { base, pieces: [] } };
      const kit = name !== undefined && project.find(name) && project.get(name).body;
      if (!kit || kit.kind !== 'kit') return undefined;
      kits.push(kit);
      return styleOfKit(kit);
    };
    const style = styleOf(look);
    if (look !== undefined && !style)
      throw new InputError('The kit whose look was chosen is gone. Choose another look.');
    const own = new Map(
      places
        .all()
        .filter((record) => ownSettings && record.project === request.project)
        .map(({ id, formats: [ending], tileSize, look }) => [id, { ending, tileSize, style: styleOf(look) }]),
    );
    const content: WriteRequest['content'] =
      id === undefined
        ? {
            documents: project.list().map(({ id }) => ({ ...project.get(id), own: own.get(id) })),
            formats,
            scores,
          }
        : { document: { name: basename(path ?? `${stem}.${formats[0]}`), body: project.get(id).body } };
    const documents = 'document' in content ? [content.document] : content.documents;
    const bodies = documents.map(({ body }) => body);
    const followed = project.bodiesOf(followedIds(bodies));
    const [{ files, notes: assumed }] = await runner.collect('files.write', {
      content,
      followed: [...followed],
      tileSize,
      style,
      assets: project.assetsOf([...bodies, ...followed.values(), ...kits]),
      archive: path ? undefined : `${stem}.zip`,
    });
    const notes = [...assumed];
    if (files.length === 0) throw new InputError('There is nothing to export.');
    const place =
      request.place === 'same' ? (places.find(request.project, id)?.place ?? 'pick') : request.place;
    if (path !== undefined) {
      const folder = id === undefined ? path : dirname(path);
      if (place === 'library') makeFolder(folder);
      const output = files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
      const foreign = agreedPath === undefined ? foreignFiles(folder, output) : [];
      if (foreign.length > 0) {
        asked = { token: randomUUID(), path };
        return { path, names: [], notes: [], wouldReplace: { names: foreign, token: asked.token } };
      }
      writeFilesSafely(folder, output);
      rememberWritten(output);
      notes.push(...leftoverNotes(folder, files));
    }
    if (
      !places.keep({
        project: request.project,
        id,
        formats,
        scores,
        tileSize,
        look,
        ownSettings,
        place,
        path,
      })
    )
      notes.push('The place cannot be remembered, since the library folder cannot be written.');
    return {
      ...(path === undefined ? { download: files[0] } : { path }),
      names: files.map(({ name }) => name),
      notes,
    };
  }

  return { exportFiles, lastExport: ({ project, id }) => places.find(project, id) ?? null };
}

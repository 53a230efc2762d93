import { parseDocument } from '../../../core/documents/documents.ts';
import type { DocumentEntry, DocumentReplies, Handlers } from '../../api.ts';
import type { Host } from '../host.ts';
import { copyDocuments } from '../store/copy.ts';
import type { Project } from '../store/project.ts';

/** A sketch shows its genre's name in lists, which read no other document. */
function renameInSketches(project: Project, { id, name }: DocumentEntry): void {
  for (const entry of project
    .list()
    .filter(({ kind, sources }) => kind === 'sketch' && sources.includes(id))) {
    const { body } = project.get(entry.id);
    if (body.kind === 'sketch' && body.genreSource?.id === id && body.genreSource.name !== name)
      project.save({ ...entry, body: { ...body, genreSource: { ...body.genreSource, name } } });
  }
}

export function documentHandlers({ library }: Host): Pick<Handlers, keyof DocumentReplies> {
  return {
    readDocument: ({ project, id }) => library.project(project).get(id),
    readThumbnail: ({ project, id }) => library.project(project).thumbnail(id),
    addDocument: ({ project, name, body, assets }) =>
      library.project(project).add({
        name,
        body: parseDocument(body, name),
        assets: new Map(
          Object.entries(assets).map(([hash, base64]) => [hash, Buffer.from(base64, 'base64')]),
        ),
      }),
    saveDocument: ({ project, body, ...document }) =>
      library.project(project).save({ ...document, body: parseDocument(body, document.name) }),
    refileDocuments({ project: path, filings }) {
      const project = library.project(path);
      return project.file.write(() =>
        filings.map(({ id, ...filing }) => {
          const entry = project.refile(id, filing);
          if (entry.kind === 'genre' && filing.name !== undefined) renameInSketches(project, entry);
          return entry;
        }),
      );
    },
    purgeDocuments: ({ project, ids }) => library.project(project).purge(ids),
    copyDocuments: ({ project, ids, to }) =>
      copyDocuments(library.project(project), ids, library.project(to)),
    listVersions: ({ project, id }) => library.project(project).versions(id),
    readVersion: ({ project, id, version }) => library.project(project).version(id, version),
    keepVersion: ({ project, id, name }) => library.project(project).keepVersion(id, name),
    nameVersion: ({ project, id, version, name }) => library.project(project).nameVersion(id, version, name),
    putAsset: ({ project, base64 }) => library.project(project).putAsset(Buffer.from(base64, 'base64')),
    getAsset({ project, hash }) {
      const bytes = library.project(project).getAsset(hash);
      return bytes ? Buffer.from(bytes).toString('base64') : null;
    },
  };
}

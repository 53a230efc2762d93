import { tileMapsOf, type DocumentBody } from '../../../core/documents/documents.ts';
import { openFile } from '../../../core/formats/formats.ts';
import { fileAmong } from '../../../core/formats/game-maps.ts';
import type { GameFile } from '../../../core/formats/links/game-files.ts';
import { linkedSketch } from '../../../core/formats/links/linked-sketch.ts';
import { extensionOf, safeFileName } from '../../../core/formats/shared/file-names.ts';
import { genreOf, type Sketch } from '../../../core/kinds/sketch/sketch.ts';
import type { Link } from '../../../core/model/link.ts';
import type { StoredDocument } from '../../../electron/api.ts';
import { openLink } from '../../canvas/art/open-link.ts';
import { api } from '../../host/connection.ts';
import { useAssets } from '../../stores/assets.ts';
import { gatherGameFiles } from '../../stores/dropped-game.ts';
import { downloadGameFiles, storeGameFiles, writeGameFiles } from '../../stores/game-files.ts';
import { useWorkspace } from '../../stores/workspace.ts';

export type LinkedDocument = StoredDocument<Sketch & { readonly link: Link }>;

/** A document in a linked map's art, before anything is written. */
export interface Dressed {
  readonly model: LinkedDocument;
  /** The model's files as they stand now. */
  readonly known: Link['files'];
  /** Where the model lies, if it was picked on this computer. */
  readonly path?: string;
  readonly files: readonly GameFile[];
  /** The new map, linked to the new files. */
  readonly sketch: Sketch & { readonly link: Link };
  readonly notes: readonly string[];
}

export async function linkedDocuments(): Promise<LinkedDocument[]> {
  const workspace = useWorkspace();
  const sketches = workspace.documents.filter(({ kind }) => kind === 'sketch');
  const read = await Promise.allSettled(sketches.map(({ id }) => workspace.readAs('sketch', id)));
  return read.flatMap((one) =>
    one.status === 'fulfilled' && one.value.body.link ? [one.value as LinkedDocument] : [],
  );
}

export async function dress(body: DocumentBody, name: string, model: LinkedDocument): Promise<Dressed> {
  const { link, genreSource } = model.body;
  const genre = genreOf(model.body);
  const live = await api.pollLink({ ...useWorkspace().here(), id: model.id });
  const known = live?.files ?? link.files;
  const { map } = await openLink({ ...link, files: known }, genre);
  const isWorld = body.kind === 'pack' && link.level === undefined;
  // The files of a world have its name in front of theirs already.
  const prefix = isWorld ? '' : name;
  const maps = tileMapsOf(body).map((one) => ({
    ...one,
    name: [prefix, one.name].filter(Boolean).join(' '),
  }));
  // A Tiled map gets a new one beside it, and an LDtk project one more level.
  const [{ path: modelPath }] = known;
  const ending = isWorld ? 'world' : extensionOf(modelPath);
  const target = link.level === undefined ? `${safeFileName(name)}.${ending}` : modelPath;
  const { files: written, notes } = map.like(maps, target, '');
  const files = written.map(({ name: path, bytes }) => ({ path, bytes }));
  const all = await gatherGameFiles(
    files[0],
    async (path) => {
      const kept = known.find((file) => file.path === path);
      return files.find((file) => file.path === path)?.bytes ?? (kept && useAssets().get(kept.asset));
    },
    known.map(({ path }) => path),
  );
  const level = link.level === undefined ? undefined : openFile(fileAmong(all)).at(-maps.length);
  const next = {
    ...link,
    files: await storeGameFiles(all),
    level: level?.aliases?.at(-1) ?? level?.name,
    origin: undefined,
  };
  const sketch = linkedSketch((await openLink(next, genre)).map, next);
  return {
    model,
    known,
    path: live?.files && live.path,
    files,
    notes,
    sketch: { ...sketch, link: sketch.link ?? next, genreSource },
  };
}

/** Writes or downloads the new files, and opens the new map. Gives where it was written. */
export async function keepDressed(
  { model, known, path, files, sketch }: Dressed,
  name: string,
): Promise<string | undefined> {
  const workspace = useWorkspace();
  const isNewFile = sketch.link.level === undefined;
  const written =
    path === undefined
      ? undefined
      : await writeGameFiles(model.id, isNewFile ? [] : known, await storeGameFiles(files));
  if (!written) await downloadGameFiles(files, name);
  const { id } = await workspace.add(name, sketch);
  if (written) await api.keepLink({ ...workspace.here(), id, token: written.token });
  await workspace.open(id);
  return written?.path;
}

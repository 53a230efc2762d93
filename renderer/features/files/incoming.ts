import { InputError } from '../../../core/base/errors.ts';
import { extensionOf } from '../../../core/formats/shared/file-names.ts';
import { checkFileSize } from '../../../core/formats/shared/limits.ts';

const MOST_FILES = 2_000;
/** What is taken from a dropped folder. A file that is dropped itself may have any ending. */
const LEVEL_ENDINGS =
  /\.(txt|csv|tsv|map|tmx|tmj|tsx|tsj|tx|tj|ldtkl?|png|jpe?g|gif|webp|bmp|dot|gv|json|tiled-project)$|objecttypes\.xml$/i;

/** What lies beside the levels in a game's folder, with the same endings. */
const NO_LEVELS = /^\.|^node_modules$|^(readme|licen[cs]e|changelog|credits|package(-lock)?|tsconfig)\.\w+$/i;

export function pastedFile(text: string): File {
  return new File([text], 'Pasted');
}

/** A word or a link on the clipboard is no level. */
export function filesPasted({ files }: DataTransfer, text: string): File[] {
  if (/\S\s*[\r\n]\s*\S|^\s*(\{|<|(di)?graph\b)/.test(text.slice(0, 50_000))) return [pastedFile(text)];
  return [...files];
}

/** It is named by its path, since two folders may each hold a `Level_0.ldtkl` or a `tiles.tsx`. */
async function fileOf(entry: FileSystemFileEntry): Promise<File> {
  const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
  return new File([file], entry.fullPath.slice(1), { type: file.type });
}

async function collect(folder: FileSystemDirectoryEntry, files: File[]): Promise<void> {
  const reader = folder.createReader();
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let entries; (entries = await next()).length > 0;)
    for (const entry of entries.filter(({ name }) => !NO_LEVELS.test(name))) {
      if (entry.isDirectory) await collect(entry as FileSystemDirectoryEntry, files);
      else if (LEVEL_ENDINGS.test(entry.name)) files.push(await fileOf(entry as FileSystemFileEntry));
      if (files.length > MOST_FILES)
        throw new InputError(`${folder.name}: one import takes at most ${MOST_FILES} files.`);
    }
}

/** The dropped files, and those in dropped folders, by name. */
export async function filesDropped({ items }: DataTransfer): Promise<File[]> {
  // The items are gone once the event is over.
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: File[] = [];
  for (const { entry, file } of dropped)
    if (entry?.isDirectory) await collect(entry as FileSystemDirectoryEntry, files);
    else if (file) files.push(file);
  return files.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

/** The table of scores in a project's export is no map. */
const isLevelPath = (path: string): boolean =>
  LEVEL_ENDINGS.test(path) &&
  !/^(scores\.csv$|__MACOSX\/)/.test(path) &&
  !path.split('/').some((step) => NO_LEVELS.test(step));

/** The same files, with those inside each ZIP archive in its place. */
export async function withArchivesOpened(files: readonly File[]): Promise<File[]> {
  const opened = files.map(async (file) => {
    if (extensionOf(file.name) !== 'zip') return [file];
    checkFileSize(file.name, file.size);
    const { filesInArchive } = await import('../../../core/formats/archive.ts');
    const inside = filesInArchive(
      { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) },
      isLevelPath,
    );
    if (inside.length === 0) throw new InputError(`${file.name}: there are no level files in this archive.`);
    return inside.map(({ name, bytes }) => new File([bytes.slice()], name));
  });
  return (await Promise.all(opened)).flat();
}

import { InputError } from '../base/errors.ts';
import type { DocumentBody } from '../documents/documents.ts';
import { withFollowedLevels } from '../documents/followed-levels.ts';
import { bundleOf, zipOf } from './bundle.ts';
import { openFile, writeFiles } from './formats.ts';
import { readLegend } from './import/legend.ts';
import type { ReadRequest, WireFile, WriteRequest } from './requests.ts';
import { fromBase64, toBase64 } from './shared/base64.ts';
import { extensionOf, pathBeside } from './shared/file-names.ts';
import type { Imported, SourceFile } from './shared/format.ts';
import { MAX_UNPACKED_CELLS, overLimit } from './shared/limits.ts';
import type { SymbolGrid } from './shared/symbol-grid.ts';

/** The cells are the bytes of a `Uint16Array`, in base64. */
export type WireGrid = Omit<SymbolGrid, 'cells'> & { readonly cells: string };

export interface LevelReport {
  readonly name: string;
  readonly reading?: Imported | WireGrid;
  readonly failure?: string;
}

/** What a file holds: levels, each of which may be unreadable, or a legend for other files. */
export interface FileReport {
  readonly levels: readonly LevelReport[];
  readonly legend?: readonly [string, string][];
  /** The paths of the files that it asked for and did not get. */
  readonly missing: readonly string[];
}

export interface Written {
  readonly files: readonly WireFile[];
  readonly notes: readonly string[];
}

function sourceOf(
  { name, base64 }: WireFile,
  companions: readonly WireFile[],
  missing: string[],
): SourceFile {
  const beside = (path: string): SourceFile | undefined => {
    const wanted = pathBeside(name, path);
    const found = companions.find((other) => other.name === wanted);
    if (!found) missing.push(wanted);
    return found && sourceOf(found, companions, missing);
  };
  return { name, bytes: fromBase64(base64), beside };
}

function orFailure<Value>(work: () => Value): Value | { failure: string } {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return { failure: error.message };
    throw error;
  }
}

export function reportOn(
  { file: wireFile, companions, ...choice }: ReadRequest,
  checkpoint: () => void,
): FileReport {
  const missing: string[] = [];
  const file = sourceOf(wireFile, companions, missing);
  const levels = orFailure(() => openFile(file));
  if ('failure' in levels) return { levels: [{ name: '', ...levels }], missing };
  let cells = 0;
  const reports = levels.map(({ name, read }): LevelReport => ({
    name,
    ...orFailure(() => {
      checkpoint();
      if (cells > MAX_UNPACKED_CELLS / 2)
        throw overLimit(file.name, MAX_UNPACKED_CELLS / 2, 'tiles in the levels before this one');
      const reading = read({ ...choice, legend: choice.legend && new Map(choice.legend) });
      if ('body' in reading) return { reading };
      cells += reading.cells.length;
      return { reading: { ...reading, cells: toBase64(new Uint8Array(reading.cells.buffer)) } };
    }),
  }));
  const mayBeLegend = extensionOf(file.name) === 'json' && !reports.some(({ reading }) => reading);
  const legend = mayBeLegend ? orFailure(() => readLegend(file)) : undefined;
  if (!legend || 'failure' in legend || legend.size === 0 || legend.has('kind'))
    return { levels: reports, missing };
  return { levels: [], legend: [...legend], missing };
}

export function write(
  { content, archive, followed, ...options }: WriteRequest,
  checkpoint: () => void,
): Written {
  const bodies = new Map(followed);
  const current = (body: DocumentBody): DocumentBody => withFollowedLevels(body, bodies);
  const heard: string[] = [];
  const note = (sentence: string): number => heard.push(sentence);
  const { files, notes } =
    'document' in content
      ? {
          files: writeFiles(current(content.document.body), content.document.name, { ...options, note }),
          notes: heard,
        }
      : bundleOf(
          content.documents.map((one) => ({ ...one, body: current(one.body) })),
          { ...content, ...options },
          checkpoint,
        );
  const packed = archive !== undefined && files.length > 1 ? [{ name: archive, bytes: zipOf(files) }] : files;
  return { files: packed.map(({ name, bytes }) => ({ name, base64: toBase64(bytes) })), notes };
}

import { zipSync } from 'fflate/browser';
import { InputError } from '../base/errors.ts';
import type { DocumentBody } from '../documents/documents.ts';
import { formatsFor, writeFiles } from './formats.ts';
import { scoresCsv, type NamedDocument } from './scores.ts';
import { encodeText } from './shared/decode.ts';
import { safeFileName } from './shared/file-names.ts';
import type { OutputFile, WriteOptions } from './shared/format.ts';

const SCORES_FILE = 'scores.csv';

export interface BundleOptions extends WriteOptions {
  /**
   * Endings, the most wanted first. One such as `level=glb` holds for one kind, and `map=tmx` for the kinds that are
   * only a tile map. A document that takes none of them is written as JSON.
   */
  readonly formats: readonly string[];
  /** Whether to add a table of scores. */
  readonly scores?: boolean;
}

export interface BundledDocument extends NamedDocument {
  /** How it is exported by itself. This comes before the settings for all. */
  readonly own?: { readonly ending: string } & Pick<WriteOptions, 'tileSize' | 'style'>;
}

export interface Bundle {
  readonly files: OutputFile[];
  readonly notes: string[];
}

/** Windows and macOS tell neither letter case nor the forms of accents apart. */
const folded = (name: string): string => name.normalize().toLowerCase();
const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

function endingFor(body: DocumentBody, wanted: readonly string[]): string {
  const group = ['sketch', 'dungeon', 'stage'].includes(body.kind) ? 'map' : body.kind;
  for (const entry of wanted) {
    const ending = entry.replace(new RegExp(`^(${body.kind}|${group})=`), '');
    const format = formatsFor(body).find(({ extensions }) => extensions.includes(ending));
    if (format && (ending !== entry || !format.writer.isSecondChoice?.(body))) return ending;
  }
  return 'json';
}

/** The files for many documents in one folder. Names that would clash get a number, and tileset images are shared. */
export function bundleOf(
  documents: readonly BundledDocument[],
  options: BundleOptions,
  checkpoint = (): void => undefined,
): Bundle {
  const files = new Map<string, OutputFile>();
  const notes = new Set<string>();
  if (options.scores) files.set(SCORES_FILE, { name: SCORES_FILE, bytes: encodeText(scoresCsv(documents)) });
  const clashes = ({ name, bytes }: OutputFile, position: number): boolean => {
    const other = files.get(folded(name));
    return other !== undefined && (position === 0 || !sameBytes(other.bytes, bytes));
  };
  const add = ({ name, body, own: settings }: BundledDocument, ending: string): void => {
    const { tileSize, style } = settings ?? options;
    const filesAs = (suffix: string): OutputFile[] =>
      writeFiles(body, `${safeFileName(name)}${suffix}.${ending}`, {
        ...options,
        tileSize,
        style,
        note: (sentence) => notes.add(sentence),
      });
    let own = filesAs('');
    for (let n = 2; own.some(clashes) && n <= files.size + 2; n++) own = filesAs(` ${n}`);
    for (const file of own) files.set(folded(file.name), file);
  };
  for (const document of options.formats.length > 0 ? documents : []) {
    checkpoint();
    const { kind } = document.body;
    const ending = endingFor(document.body, [
      ...(document.own ? [`${kind}=${document.own.ending}`] : []),
      ...options.formats,
    ]);
    const asked = options.formats.find((entry) => entry.startsWith(`${kind}=`));
    if (asked && endingFor(document.body, [asked]) !== asked.slice(kind.length + 1))
      notes.add(`A ${kind} cannot be written as .${asked.slice(kind.length + 1)}, so .${ending} was used.`);
    try {
      add(document, ending);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.add(`${error.message} It was written as JSON.`);
      add(document, 'json');
    }
  }
  return { files: [...files.values()], notes: [...notes] };
}

/** The date inside is fixed, so that the same files give the same archive. */
export function zipOf(files: readonly OutputFile[]): Uint8Array {
  return zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), {
    mtime: new Date(2000, 0),
  });
}

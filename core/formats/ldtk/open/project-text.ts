import { InputError } from '../../../base/errors.ts';
import { isRecord } from '../../../base/is-record.ts';
import { decodeText, quoted } from '../../shared/decode.ts';
import { baseNameOf, pathFrom } from '../../shared/file-names.ts';
import type { SourceFile } from '../../shared/format.ts';
import { MissingFileError, References } from '../../shared/references.ts';
import { JsonPatcher } from '../../syntax/json-patch.ts';
import { JsonText } from '../../syntax/json-text.ts';
import { parseJson } from '../../syntax/parse-json.ts';
import { editedBytes, type TextEdit } from '../../syntax/text-edits.ts';
import { TILE_LISTS } from '../schema.ts';
import { textIn, type Json } from './json.ts';

/** A project or level file, to be changed in place. */
export class JsonFile {
  readonly file: SourceFile;
  /** From the project's folder. */
  readonly path: string;
  readonly text: string;
  readonly root: JsonText;
  readonly patcher: JsonPatcher;

  /** The file must hold valid JSON. */
  constructor(file: SourceFile, path: string) {
    this.file = file;
    this.path = path;
    this.text = decodeText(file);
    this.root = new JsonText(this.text);
    this.patcher = new JsonPatcher(this.text);
  }

  edited(edits: readonly TextEdit[]): Uint8Array {
    return editedBytes(this.file, this.text, edits);
  }
}

export interface LevelText {
  readonly file: JsonFile;
  readonly node: JsonText;
}

/** A level's entry in the project. Its `head` is all but its layers. */
export interface LevelEntry extends LevelText {
  readonly head: Json;
}

export interface WorldText {
  /** Its layout and grid, which a project of one world has at its top. */
  readonly head: Json;
  readonly iid: string;
  readonly list?: JsonText;
  readonly levels: readonly LevelEntry[];
}

const LARGE_KEYS = ['levels', 'worlds', 'defs', 'layerInstances', 'toc'];

export const parsed = ({ source }: JsonText): unknown => JSON.parse(source);

export function parsedObject(node: JsonText): Json {
  const json = parsed(node);
  return isRecord(json) ? json : {};
}

function headOf({ members }: JsonText): Json {
  return Object.fromEntries(
    members.flatMap((member) =>
      LARGE_KEYS.includes(member.key ?? '') ? [] : [[member.key, parsed(member)]],
    ),
  );
}

/** An LDtk project's text, with the places of its worlds and levels. A level's own file counts as a project of one. */
export class ProjectText {
  readonly main: JsonFile;
  readonly head: Json;
  /** Those that have levels. */
  readonly worlds: readonly WorldText[];
  /** The levels' own files, as far as they were found. */
  readonly #others = new Map<LevelEntry, SourceFile | MissingFileError>();
  readonly #contents = new Map<LevelEntry, LevelText>();
  #iids: Set<string> | undefined;

  constructor(file: SourceFile) {
    const main = new JsonFile(file, baseNameOf(file.name));
    const entryOf = (node: JsonText): LevelEntry => ({ file: main, node, head: headOf(node) });
    const worldOf = (node: JsonText, iidKey: string): WorldText => {
      const head = headOf(node);
      const list = node.get('levels');
      return { head, iid: textIn(head, iidKey), list, levels: list?.members.map(entryOf) ?? [] };
    };
    const top = worldOf(main.root, 'dummyWorldIid');
    const worlds = main.root.get('worlds')?.members.map((node) => worldOf(node, 'iid')) ?? [];
    this.main = main;
    this.head = top.head;
    this.worlds = main.root.get('layerInstances')
      ? [{ head: {}, iid: '', levels: [entryOf(main.root)] }]
      : [top, ...worlds].filter(({ levels }) => levels.length > 0);
    // All are opened now, so that a link keeps a copy of each.
    const references = new References();
    for (const entry of this.levels.filter(
      ({ node, head }) => !node.get('layerInstances')?.isList && textIn(head, 'externalRelPath'),
    ))
      try {
        this.#others.set(entry, references.open(file, textIn(entry.head, 'externalRelPath'), ['ldtkl']));
      } catch (error) {
        if (!(error instanceof MissingFileError)) throw error;
        this.#others.set(entry, error);
      }
  }

  get levels(): LevelEntry[] {
    return this.worlds.flatMap(({ levels }) => levels);
  }

  isMissing(entry: LevelEntry): boolean {
    return this.#others.get(entry) instanceof MissingFileError;
  }

  /** Where a level's layers are: in its entry, or in a file of its own. */
  contentOf(entry: LevelEntry): LevelText {
    const other = this.#others.get(entry);
    if (other instanceof MissingFileError)
      throw new InputError(
        `${this.main.file.name}: level ${quoted(textIn(entry.head, 'identifier'))}: its file ${other.message}.`,
      );
    if (other && !this.#contents.has(entry)) {
      parseJson(other, { deferred: TILE_LISTS });
      const file = new JsonFile(other, pathFrom('', textIn(entry.head, 'externalRelPath')));
      this.#contents.set(entry, { file, node: file.root });
    }
    return this.#contents.get(entry) ?? entry;
  }

  /** The text of a level, for searching. */
  textOf(entry: LevelEntry): string {
    const other = this.#others.get(entry);
    return other && !(other instanceof MissingFileError) ? decodeText(other) : entry.node.source;
  }

  /** Every iid in the project. */
  get iids(): ReadonlySet<string> {
    const found = (text: string): string[] =>
      Array.from(text.matchAll(/"iid"\s*:\s*"([^"]*)"/g), (match) => match[1]);
    return (this.#iids ??= new Set(
      [this.main.text, ...[...this.#others.keys()].map((entry) => this.textOf(entry))].flatMap(found),
    ));
  }
}

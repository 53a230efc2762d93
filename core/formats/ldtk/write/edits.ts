import type { FieldValue } from '../../../model/entity.ts';
import type { NewEntity } from '../../entities/new-entity.ts';
import type { TextEdit } from '../../syntax/text-edits.ts';
import { layerForType } from '../edit/edited-entities.ts';
import type { EntityRef } from '../field-values.ts';
import { iidOf, iidOfId } from '../naming.ts';
import type { Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { JsonFile, LevelEntry, LevelText, ProjectText } from '../open/project-text.ts';
import type { LdtkLayer } from '../schema.ts';

/** Collects the edits of a project's files. */
export class ProjectEdits {
  readonly #project: ProjectText;
  readonly #edits = new Map<JsonFile, TextEdit[]>();

  constructor(project: ProjectText) {
    this.#project = project;
  }

  add(file: JsonFile, edits: readonly TextEdit[]): void {
    if (edits.length > 0) this.#edits.set(file, [...(this.#edits.get(file) ?? []), ...edits]);
  }

  patch({ file, node }: LevelText, before: Json, after: Json): void {
    this.add(file, file.patcher.edits(node, before, after));
  }

  /** Changes a level's head, which a level with a file of its own has in both places. */
  patchHead(entry: LevelEntry, head: Json): void {
    if (head === entry.head) return;
    this.patch(entry, entry.head, head);
    const content = this.#project.isMissing(entry) ? entry : this.#project.contentOf(entry);
    if (content.file === entry.file) return;
    for (const [key, value] of Object.entries(head)) {
      const node = value === entry.head[key] ? undefined : content.node.get(key);
      if (node) this.add(content.file, content.file.patcher.edits(node, JSON.parse(node.source), value));
    }
  }

  editsOf(file: JsonFile): TextEdit[] {
    return this.#edits.get(file) ?? [];
  }

  get files(): { path: string; bytes: Uint8Array }[] {
    return [...this.#edits].map(([file, edits]) => ({ path: file.path, bytes: file.edited(edits) }));
  }
}

/** Hands out iids that nothing in the project has. They depend only on the project and on what is asked for. */
export class FreshIids {
  readonly #project: ProjectText;
  readonly #given = new Set<string>();

  constructor(project: ProjectText) {
    this.#project = project;
  }

  /** `wanted` itself, if that is free. */
  take(wanted: string): string {
    let iid = wanted;
    for (let n = 1; this.#given.has(iid) || this.#project.iids.has(iid); n++) iid = iidOf(wanted, n);
    this.#given.add(iid);
    return iid;
  }
}

/** What links to new entities hold, by their ids. */
export function refsToNew(
  opened: OpenedLevel,
  entities: readonly NewEntity[],
  fresh: FreshIids,
  levelIid: string,
  layerIidOf: (layer: LdtkLayer) => string,
): [FieldValue, EntityRef][] {
  return entities.map(({ id, type }) => {
    const layer = layerForType(opened, type.key);
    return [
      id,
      {
        entityIid: fresh.take(iidOfId(id)),
        layerIid: layer ? layerIidOf(layer) : '',
        levelIid,
        worldIid: opened.world.iid,
      },
    ];
  });
}

import type { KindName } from '../../core/documents/documents.ts';
import type { Editor } from './shared/editor-entry.ts';

export const editors: readonly Editor[] = Object.values(
  import.meta.glob<Editor>('./*/editor.ts', { eager: true, import: 'editor' }),
).sort((a, b) => a.order - b.order);

export function editorFor(kind: KindName): Editor | undefined {
  return editors.find((editor) => editor.kind === kind);
}

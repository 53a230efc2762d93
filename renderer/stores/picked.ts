import { shallowRef, watch, type Ref } from 'vue';
import type { BodyOf, KindName } from '../../core/documents/documents.ts';
import type { StoredDocument } from '../../electron/api.ts';
import { useNotices } from './notices.ts';
import { useWorkspace } from './workspace.ts';

/** The document with the given id, read again when it changes. Null while it is missing or unreadable. */
export function usePickedDocument<Name extends KindName>(
  kind: Name,
  id: Ref<string>,
): Readonly<Ref<StoredDocument<BodyOf<Name>> | null>> {
  const workspace = useWorkspace();
  const notices = useNotices();
  const picked = shallowRef<StoredDocument<BodyOf<Name>> | null>(null);
  watch(
    () => workspace.documents.find((entry) => entry.id === id.value),
    async (entry, _, onCleanup) => {
      let wanted = true;
      onCleanup(() => (wanted = false));
      const stored = entry && (await workspace.readAs(kind, entry.id).catch(notices.fail));
      if (wanted) picked.value = stored ?? null;
    },
    { immediate: true },
  );
  return picked;
}

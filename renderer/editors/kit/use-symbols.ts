import { shallowRef, watch, type Ref } from 'vue';
import { alphabetOf, ANY } from '../../../core/kinds/grammar/grammar.ts';
import { symbolNamed } from '../../../core/kinds/mission/symbols.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** A project may hold thousands of missions, and a few dozen show all of its symbols. */
const MOST_READ = 40;

/** The terminal symbols that the project's grammars and missions use, each with the name of a document that has it. */
export function useProjectSymbols(): Readonly<Ref<ReadonlyMap<string, string>>> {
  const workspace = useWorkspace();
  const symbols = shallowRef<ReadonlyMap<string, string>>(new Map());
  const ids = (): string[] =>
    ['grammar', 'mission'].flatMap((wanted) =>
      workspace.documents
        .filter(({ kind }) => kind === wanted)
        .slice(-MOST_READ)
        .map(({ id }) => id),
    );
  watch(
    () => ids().join(),
    async () => {
      const found = new Map<string, string>();
      for (const result of await Promise.allSettled(ids().map((id) => workspace.read(id)))) {
        if (result.status === 'rejected') continue;
        const { name, body } = result.value;
        const used =
          body.kind === 'mission'
            ? body.nodes.map(({ symbol }) => symbolNamed(body.symbols ?? [], symbol))
            : body.kind === 'grammar'
              ? alphabetOf(body)
              : [];
        for (const symbol of used)
          if (symbol.terminal && symbol.name !== ANY && !found.has(symbol.name)) found.set(symbol.name, name);
      }
      symbols.value = found;
    },
    { immediate: true },
  );
  return symbols;
}

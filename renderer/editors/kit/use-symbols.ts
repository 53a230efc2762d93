import { computed, shallowRef, watch, type Ref } from 'vue';
import { alphabetOf, ANY } from '../../../core/kinds/grammar/grammar.ts';
import { rowOf, type Kit } from '../../../core/kinds/kit/kit.ts';
import { symbolNamed, type MissionSymbol } from '../../../core/kinds/mission/symbols.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** A project may hold thousands of missions, and a few dozen show all of its symbols. */
const MOST_READ = 40;

/** The terminal symbols that the project's grammars and missions use, each with the name of a document that has it. A renamed symbol goes by the name that the kit knows. */
export function useProjectSymbols(kit: () => Kit): Readonly<Ref<ReadonlyMap<string, string>>> {
  const workspace = useWorkspace();
  const symbols = shallowRef<[symbol: MissionSymbol, document: string][]>([]);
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
      const found = new Map<string, [MissionSymbol, string]>();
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
          if (symbol.terminal && symbol.name !== ANY)
            found.set(JSON.stringify([symbol.name, symbol.formerNames]), [symbol, name]);
      }
      symbols.value = [...found.values()];
    },
    { immediate: true },
  );
  return computed(
    () =>
      new Map(
        symbols.value.map(([symbol, document]) => [
          rowOf(kit(), [symbol], symbol.name)?.symbol ?? symbol.name,
          document,
        ]),
      ),
  );
}

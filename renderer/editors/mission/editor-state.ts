import { computed, reactive, shallowReactive, watch } from 'vue';
import { newId } from '../../../core/base/ids.ts';
import { positioned } from '../../../core/kinds/mission/drawing/layout.ts';
import { withFreshIds } from '../../../core/kinds/mission/edits.ts';
import { alphabetFor } from '../../../core/kinds/mission/evolution/genome.ts';
import { wishesFor } from '../../../core/kinds/mission/evolution/result.ts';
import type { Wishes } from '../../../core/kinds/mission/evolution/wishes.ts';
import {
  MAX_EDGES,
  MAX_TASKS,
  missingEnds,
  type Graph,
  type Mission,
} from '../../../core/kinds/mission/mission.ts';
import { itemsOf, symbolNamed, type MissionSymbol } from '../../../core/kinds/mission/symbols.ts';
import { changed } from '../../canvas/graph/edits.ts';
import type { GraphEditing } from '../../canvas/graph/graph-controller.ts';
import { isEmpty, NOTHING, type GraphSelection } from '../../canvas/graph/selection.ts';
import type { GraphPen } from '../../canvas/graph/tools.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';

const END_SYMBOLS = { start: ['entrance', 'Start'], goal: ['goal', 'End'] };

/** The mission being edited, which the canvas, the inspector and the results share. */
export class MissionEditorState {
  readonly session: DocumentSession<Mission>;
  readonly pen: GraphPen;
  readonly editing: GraphEditing;
  /** `offer` is a result that is being previewed. */
  readonly view = shallowReactive<{ selection: GraphSelection; offer: Mission | null }>({
    selection: NOTHING,
    offer: null,
  });
  readonly #mission = computed(() => positioned(this.session.body));
  readonly #wishes = computed(() => wishesFor(this.mission));
  readonly #alphabet = computed(() => {
    const all = alphabetFor(this.mission);
    const lacking = missingEnds(this.mission)
      .map((end) => END_SYMBOLS[end])
      .filter((names) => !all.some(({ name }) => names.includes(name)));
    return [...lacking.map(([name]) => symbolNamed([], name)), ...all];
  });

  constructor(session: DocumentSession<Mission>) {
    this.session = session;
    const usual = (): string =>
      (this.alphabet.find(({ category }) => category === 'fight') ?? this.alphabet[this.alphabet.length - 1])
        .name;
    this.pen = reactive({ tool: 'select', symbol: usual() });
    this.editing = {
      pen: this.pen,
      commit: (label, graph, mergeKey) => this.#commit(label, graph, mergeKey),
      newIds: () => newId,
      itemsFor: (symbol) => itemsOf(symbolNamed(this.mission.symbols ?? [], symbol)),
    };
    watch(this.#mission, () => {
      this.view.offer = null;
      if (!this.alphabet.some(({ name }) => name === this.pen.symbol)) this.pen.symbol = usual();
    });
  }

  /** Every task has a position. */
  get mission(): Mission {
    return this.#mission.value;
  }

  get wishes(): Wishes {
    return this.#wishes.value;
  }

  get alphabet(): MissionSymbol[] {
    return this.#alphabet.value;
  }

  get isPinned(): boolean {
    const { nodes, edges } = this.view.selection;
    const selected = [
      ...this.mission.nodes.filter(({ id }) => nodes.includes(id)),
      ...edges.map((at) => this.mission.edges[at]),
    ];
    return !isEmpty(this.view.selection) && selected.every((one) => one?.pinned);
  }

  change(label: string, fields: Partial<Mission>, mergeKey?: string): void {
    this.session.replace(label, { ...this.mission, ...fields }, mergeKey);
  }

  togglePin(): void {
    const { isPinned } = this;
    const pin = (): { pinned?: true } => ({ pinned: isPinned ? undefined : true });
    this.change(
      isPinned ? 'Unpin' : 'Pin',
      changed(this.mission, this.view.selection, { node: pin, edge: pin }),
    );
  }

  preview(mission: Mission | null): void {
    this.view.offer = mission && positioned(mission);
  }

  /** Takes a result in place of the mission, as one undo step. It asks first if hand work would go. */
  apply(label: string, mission: Mission): void {
    this.view.selection = NOTHING;
    void replaceOrAsk(this.session, label, withFreshIds(this.mission, positioned(mission)));
  }

  #commit(label: string, { nodes, edges }: Graph, mergeKey?: string): void {
    if (nodes.length > MAX_TASKS || edges.length > MAX_EDGES)
      return useNotices().warn(`A mission has at most ${MAX_TASKS} tasks and ${MAX_EDGES} edges.`);
    // A mission that has lost its start or its goal takes any task that is drawn as one.
    const endOf = (end: 'start' | 'goal'): string =>
      (
        nodes.find(({ id }) => id === this.mission[end]) ??
        nodes.find(({ symbol }) => END_SYMBOLS[end].includes(symbol))
      )?.id ?? '';
    this.change(label, { nodes, edges, start: endOf('start'), goal: endOf('goal') }, mergeKey);
  }
}

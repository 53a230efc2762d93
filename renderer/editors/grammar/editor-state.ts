import { computed, reactive, ref, shallowReactive, watch } from 'vue';
import { withSide } from '../../../core/kinds/grammar/edits.ts';
import {
  alphabetOf,
  BUILT_IN,
  MAX_RULE_EDGES,
  MAX_RULE_NODES,
  SIDES,
  type Grammar,
  type GrammarRule,
  type SideName,
} from '../../../core/kinds/grammar/grammar.ts';
import { problemsOf, type GrammarProblem } from '../../../core/kinds/grammar/problems.ts';
import type { GraphDrawing } from '../../../core/kinds/mission/drawing/figure.ts';
import { positioned } from '../../../core/kinds/mission/drawing/layout.ts';
import { idMaker, type Graph } from '../../../core/kinds/mission/mission.ts';
import type { MissionSymbol } from '../../../core/kinds/mission/symbols.ts';
import type { GraphEditing } from '../../canvas/graph/graph-controller.ts';
import { NOTHING, type GraphSelection } from '../../canvas/graph/selection.ts';
import type { GraphPen } from '../../canvas/graph/tools.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';

/** The rule being edited, which the canvases and the inspector share. */
export class GrammarEditorState {
  readonly session: DocumentSession<Grammar>;
  readonly pen: GraphPen;
  readonly selected = shallowReactive<{ side: SideName; selection: GraphSelection }>({
    side: 'right',
    selection: NOTHING,
  });
  readonly #chosen = ref(0);
  readonly #problems = computed(() => problemsOf(this.grammar));
  readonly #alphabet = computed(() => alphabetOf(this.grammar));
  readonly #sides = { left: this.#drawingOf('left'), right: this.#drawingOf('right') };

  constructor(session: DocumentSession<Grammar>) {
    this.session = session;
    const usual = (): string =>
      this.alphabet.find(({ name, terminal }) => terminal && !BUILT_IN.includes(name))?.name ?? 'entrance';
    this.pen = reactive({ tool: 'select', symbol: usual() });
    watch(this.#alphabet, (alphabet) => {
      if (!alphabet.some(({ name }) => name === this.pen.symbol)) this.pen.symbol = usual();
    });
  }

  get grammar(): Grammar {
    return this.session.body;
  }

  get alphabet(): MissionSymbol[] {
    return this.#alphabet.value;
  }

  get problems(): GrammarProblem[] {
    return this.#problems.value;
  }

  get position(): number {
    return Math.min(this.#chosen.value, this.grammar.rules.length - 1);
  }

  set position(position: number) {
    this.#chosen.value = position;
    this.selected.selection = NOTHING;
  }

  get rule(): GrammarRule | undefined {
    return this.grammar.rules[this.position];
  }

  drawing(side: SideName): GraphDrawing {
    return this.#sides[side].value;
  }

  changeRule(label: string, fields: Partial<GrammarRule>, mergeKey?: string): void {
    if (!this.rule) return;
    const rules = this.grammar.rules.with(this.position, { ...this.rule, ...fields });
    this.session.replace(label, { ...this.grammar, rules }, mergeKey);
  }

  editing(side: SideName): GraphEditing {
    const idsOf = ({ nodes }: Graph): string[] => nodes.map(({ id }) => id);
    return {
      pen: this.pen,
      commit: (label, graph, mergeKey) => {
        const rule = this.rule && withSide(this.rule, side, graph);
        if (
          rule &&
          SIDES.some(
            (one) => rule[one].nodes.length > MAX_RULE_NODES || rule[one].edges.length > MAX_RULE_EDGES,
          )
        )
          useNotices().warn(`A side has at most ${MAX_RULE_NODES} nodes and ${MAX_RULE_EDGES} edges.`);
        else if (rule) this.changeRule(label, rule, mergeKey);
      },
      newIds: (graph) => {
        const left = idsOf(this.drawing('left'));
        const right = idsOf(this.drawing('right'));
        const fresh = idMaker([...left, ...right]);
        // A node on the right first stands in for one that the left would otherwise lose.
        const owed = side === 'right' ? left.filter((id) => !idsOf(graph).includes(id)) : [];
        return () => owed.shift() ?? fresh();
      },
    };
  }

  #drawingOf(side: SideName): { readonly value: GraphDrawing } {
    const graph = computed(() => this.rule?.[side]);
    const placed = computed(() => positioned(graph.value ?? { nodes: [], edges: [] }));
    return computed(() => ({ ...placed.value, symbols: this.grammar.symbols }));
  }
}

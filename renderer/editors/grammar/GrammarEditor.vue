<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { sourceOf } from '../../../core/documents/documents.ts';
import { usesOf, withGrammarAlphabet } from '../../../core/kinds/grammar/edits.ts';
import { shownOf, type Grammar, type ShownDerivation } from '../../../core/kinds/grammar/grammar.ts';
import { positioned } from '../../../core/kinds/mission/drawing/layout.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import AlphabetPanel, { type AlphabetEdit } from '../../canvas/graph/fields/AlphabetPanel.vue';
import GraphCanvas from '../../canvas/graph/GraphCanvas.vue';
import { marking } from '../../canvas/graph/marks.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';
import { usePickedDocument } from '../../stores/picked.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import EditorLayout from '../shared/EditorLayout.vue';
import DerivationView from './DerivationView.vue';
import { GrammarEditorState } from './editor-state.ts';
import GalleryPanel, { type MissionPreview } from './GalleryPanel.vue';
import MissionsPanel from './MissionsPanel.vue';
import RuleCanvases from './RuleCanvases.vue';
import RuleFields from './RuleFields.vue';
import RuleList from './RuleList.vue';

const MOST_PROBLEMS_SHOWN = 3;
const optionsOf = (...names: string[]): { value: string; label: string }[] =>
  names.map((value) => ({ value, label: value }));
const VIEWS = optionsOf('Rule', 'Derivation');
const PANELS = optionsOf('Rules', 'Alphabet', 'Missions');

const { session } = defineProps<{ session: DocumentSession<Grammar> }>();
const workspace = useWorkspace();
const notices = useNotices();
const editor = new GrammarEditorState(session);
const { pen, selected } = editor;
const view = ref('Rule');
const panel = ref('Rules');
const preview = shallowRef<MissionPreview | null>(null);
const shown = computed(() => shownOf(session.body));
function show(label: string, fields: Partial<ShownDerivation>): void {
  session.replace(label, { ...session.body, shown: { ...shown.value, ...fields } }, label);
}
const seed = computed({ get: () => shown.value.seed, set: (seed) => show('Change the seed', { seed }) });
const rounds = computed({
  get: () => shown.value.rounds,
  set: (rounds) => show('Change the rounds', { rounds }),
});
const fromId = computed({
  get: () => workspace.documents.find(({ id }) => id === shown.value.from?.id)?.id ?? '',
  set(id) {
    const entry = workspace.documents.find((one) => one.id === id);
    // A grammar without a start symbol exists to go over finished missions.
    const least = entry && session.body.start === '' ? 1 : 0;
    show('Change what it starts from', {
      from: entry && { id, kind: entry.kind, name: entry.name, fingerprint: entry.fingerprint },
      rounds: Math.max(least, rounds.value),
    });
  },
});
const from = usePickedDocument('mission', fromId);
watch(
  () => selected.selection,
  ({ nodes, edges }) => nodes.length + edges.length > 0 && (panel.value = 'Rules'),
);

const isIllegal = computed(() => editor.problems.some(({ fatal }) => fatal));
/** One problem of each rule that has any. The rest show under the rule. */
const named = computed(() =>
  [
    ...Map.groupBy(
      editor.problems.filter(({ fatal }) => fatal === isIllegal.value),
      ({ position, message }) => position ?? message,
    ).values(),
  ]
    .slice(0, MOST_PROBLEMS_SHOWN)
    .map(([first]) => first),
);
const blocked = computed(() => {
  if (isIllegal.value) return 'Missions appear here once the problems listed in the inspector are mended.';
  return session.body.start === '' && !from.value
    ? 'This grammar has no start symbol. Under Missions, choose one, or a mission to start from.'
    : null;
});

function showRule(position: number): void {
  editor.position = position;
  view.value = 'Rule';
  panel.value = 'Rules';
  preview.value = null;
}

function editAlphabet(edit: AlphabetEdit): void {
  session.replace(edit.label, withGrammarAlphabet(session.body, edit), edit.mergeKey);
}

async function keep(mission: Mission, itsSeed: number): Promise<void> {
  const sources = [sourceOf(session), ...(from.value ? [sourceOf(from.value)] : [])];
  const recipe = { generator: 'Grammar', seed: itsSeed, settings: { rounds: rounds.value }, sources };
  const { id, name } = await workspace.add(`${session.name}, seed ${itsSeed}`, {
    ...positioned(mission),
    recipe,
  });
  notices.say(`Kept as "${name}".`, { title: 'Open', run: () => workspace.open(id) });
}
</script>

<template>
  <EditorLayout>
    <RuleCanvases v-if="view === 'Rule'" :editor="editor">
      <template #views
        ><ChoiceBar v-model="view" class="floating views" label="View" :options="VIEWS"
      /></template>
    </RuleCanvases>
    <DerivationView
      v-else
      v-model:seed="seed"
      v-model:rounds="rounds"
      :grammar="session.body"
      :from="from?.body"
      @keep="keep"
    >
      <template #views
        ><ChoiceBar v-model="view" class="floating views" label="View" :options="VIEWS"
      /></template>
    </DerivationView>
    <div v-if="preview" class="preview">
      <GraphCanvas
        label="Preview"
        :drawing="preview.mission"
        :marks="{ nodes: new Map(marking(preview.faults ?? [], { tone: 'bad' })) }"
        :insets="{ top: 56, right: 20, bottom: 20, left: 20 }"
      />
      <p class="floating">{{ preview.caption }}</p>
    </div>

    <template #inspector>
      <VerdictBox v-if="editor.problems.length === 0" tone="good"
        >Every rule is legal and can fire</VerdictBox
      >
      <VerdictBox v-else :tone="isIllegal ? 'bad' : 'warn'">
        {{ isIllegal ? 'The grammar cannot run' : counted(editor.problems.length, 'problem') }}
        <ul>
          <li v-for="{ rule, position, message } in named" :key="position ?? message">
            <button
              v-if="position !== null"
              type="button"
              class="problem"
              :title="message"
              @click="showRule(position)"
            >
              Mend “{{ rule }}”
            </button>
            <template v-else>{{ message }}</template>
          </li>
        </ul>
      </VerdictBox>
      <VerdictBox v-if="shown.from && !fromId" tone="warn">
        The mission "{{ shown.from.name }}", which this grammar started from, is gone.
        <button type="button" class="link" @click="fromId = ''">Use the start symbol</button>
      </VerdictBox>
      <ChoiceBar v-model="panel" label="Panel" :options="PANELS" />
      <template v-if="panel === 'Rules'">
        <RuleList :editor="editor" @show="showRule" />
        <RuleFields v-if="editor.rule" :editor="editor" :rule="editor.rule" />
      </template>
      <AlphabetPanel
        v-else-if="panel === 'Alphabet'"
        v-model="pen.symbol"
        :alphabet="editor.alphabet"
        :listed="session.body.symbols"
        :faulty="editor.problems.flatMap(({ symbol }) => symbol ?? [])"
        :uses-of="(name) => usesOf(session.body, name)"
        @edit="editAlphabet"
      />
      <MissionsPanel
        v-else
        v-model:seed="seed"
        v-model:rounds="rounds"
        v-model:from-id="fromId"
        :session="session"
      />
    </template>

    <template #results>
      <GalleryPanel
        v-model:seed="seed"
        :grammar="session.body"
        :from="from?.body"
        :rounds="rounds"
        :blocked="blocked"
        @preview="preview = $event"
        @keep="keep"
        @show-rule="showRule"
      />
    </template>
  </EditorLayout>
</template>

<style scoped>
.preview {
  position: absolute;
  inset: 0;
  background: var(--canvas);
}
.preview > p {
  position: absolute;
  inset: 10px auto auto 12px;
  padding: 8px 12px;
}
.views {
  flex-wrap: nowrap;
}
.problem {
  overflow-wrap: anywhere;
  text-decoration: underline;
}
</style>

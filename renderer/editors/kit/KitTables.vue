<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MAX_NAME_LENGTH } from '../../../core/base/limits.ts';
import { capitalised } from '../../../core/base/words.ts';
import {
  assign,
  choicesFor,
  roleName,
  rolesOf,
  rowFor,
  type VolumeRole,
} from '../../../core/kinds/kit/kit-edits.ts';
import { CENTREPIECES, DEFAULT_WEIGHT, type Kit } from '../../../core/kinds/kit/kit.ts';
import { OBJECT_LOOKS } from '../../../core/kinds/level/describe.ts';
import type { DocumentSession } from '../../documents/session.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import AddSelect from './AddSelect.vue';
import { troubleIn } from './roles.ts';
import WeightChip from './WeightChip.vue';

/** `symbols` are those that the project uses, each with a document that has it. */
const { session, symbols, table } = defineProps<{
  session: DocumentSession<Kit>;
  symbols: ReadonlyMap<string, string>;
  table: 'instructions' | 'replacements';
}>();
const emit = defineEmits<{ open: [volume: string] }>();
const newSymbol = ref('');
const noun = computed(() => (session.body.tiles ? 'room' : 'volume'));

/** What happens while a list is empty. */
function lack(role: VolumeRole): string {
  if (role.table === 'replacements') return 'No plug: it is walled up.';
  if (role.table === 'corridors' && session.body.tiles?.corridors === 'dug')
    return 'None: corridors are dug.';
  if (role.table === 'corridors') return 'None: loops close only where doors happen to meet.';
  if (role.table === 'plainRooms') return `None: a symbol without a ${noun.value} cannot be built.`;
  const user = symbols.has(role.symbol) ? ` "${symbols.get(role.symbol)}" uses it.` : '';
  return `No ${noun.value}: it ${session.body.plainRooms.length > 0 ? 'gets a plain room' : 'cannot be built'}.${user}`;
}

const rows = computed(() => {
  const kit = session.body;
  return rolesOf(kit, symbols.keys())
    .filter((role) => (role.table === 'replacements') === (table === 'replacements'))
    .map((role) => {
      const choices = (choicesFor(kit, role) ?? []).map((choice) => ({
        ...choice,
        trouble: troubleIn(kit, role, choice.volume),
      }));
      const offered = (kit.tiles?.rooms ?? kit.volumes).filter(
        (volume) =>
          !choices.some((choice) => choice.volume === volume.name) && !troubleIn(kit, role, volume.name),
      );
      const row =
        role.table === 'instructions'
          ? kit.instructions.find(({ symbol }) => symbol === role.symbol)
          : undefined;
      return { role, name: roleName(role), choices, offered: offered.map(({ name }) => name), row };
    });
});
const lacking = computed(() =>
  rows.value
    .filter(({ role, choices }) => role.table === 'instructions' && choices.length === 0)
    .map(({ name }) => name),
);

function weigh(role: VolumeRole, volume: string, weight: number | null): void {
  session.edit('Change a table', (kit) => assign(kit, role, volume, weight));
}

function addSymbol(): void {
  const symbol = newSymbol.value.trim();
  if (symbol) session.edit('Add a symbol', (kit) => void rowFor(kit, { table: 'instructions', symbol }));
  newSymbol.value = '';
}

function removeSymbol(name: string): void {
  session.edit(
    'Remove a symbol',
    (kit) => void (kit.instructions = kit.instructions.filter(({ symbol }) => symbol !== name)),
  );
}

function setCentrepiece(symbol: string, event: Event): void {
  const centrepiece = CENTREPIECES.find((one) => one === (event.target as HTMLSelectElement).value);
  session.edit('Change a centrepiece', (kit) => {
    rowFor(kit, { table: 'instructions', symbol });
    for (const row of kit.instructions.filter((one) => one.symbol === symbol))
      if (centrepiece) row.centrepiece = centrepiece;
      else delete row.centrepiece;
  });
}
</script>

<template>
  <div class="stack tables">
    <template v-if="table === 'instructions'">
      <div class="row">
        <p class="grow muted">Each task is played in one of its symbol’s {{ noun }}s, drawn by weight.</p>
        <form class="row" @submit.prevent="addSymbol">
          <input
            v-model="newSymbol"
            type="text"
            aria-label="New symbol"
            placeholder="Symbol"
            :maxlength="MAX_NAME_LENGTH"
          />
          <button class="button" :disabled="newSymbol.trim() === ''">Add symbol</button>
        </form>
      </div>
      <p v-if="lacking.length > 0" class="lack" role="status">
        Symbols without a {{ noun }}: {{ lacking.join(', ') }}
      </p>
    </template>
    <p v-else class="muted">
      A marker that no way uses is closed by one of these plugs, drawn by weight from those that fit. A plug
      is a volume with one marker.
    </p>
    <table>
      <thead class="heading">
        <tr>
          <th>{{ table === 'instructions' ? 'Symbol' : 'Marker' }}</th>
          <th>{{ table === 'instructions' ? `${capitalised(noun)}s` : 'Plugs' }} and their weights</th>
          <th v-if="table === 'instructions'">Centrepiece</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ role, name, choices, offered, row } in rows" :key="`${role.table} ${name}`">
          <th scope="row" :class="{ muted: role.table === 'plainRooms' || role.table === 'corridors' }">
            {{ name }}
          </th>
          <td>
            <ul class="row chips">
              <WeightChip
                v-for="({ volume, weight, trouble }, at) in choices"
                :key="`${at} ${volume}`"
                :name="volume"
                :weight="weight"
                :trouble="trouble"
                @open="emit('open', volume)"
                @weigh="weigh(role, volume, $event)"
              />
              <li>
                <AddSelect
                  class="add"
                  prompt="Add…"
                  :label="`Add a ${noun} to ${name}`"
                  :names="offered"
                  @add="weigh(role, offered[$event], DEFAULT_WEIGHT)"
                />
              </li>
              <li v-if="choices.length === 0" class="lack">{{ lack(role) }}</li>
            </ul>
          </td>
          <td v-if="table === 'instructions'">
            <div v-if="role.table === 'instructions'" class="row">
              <select
                :aria-label="`Centrepiece of ${name}`"
                :value="row?.centrepiece ?? ''"
                @change="setCentrepiece(name, $event)"
              >
                <option value="">None</option>
                <option v-for="one in CENTREPIECES" :key="one" :value="one">
                  {{ OBJECT_LOOKS[one].name }}
                </option>
              </select>
              <IconButton
                v-if="row"
                :icon="Trash2"
                :label="`Remove the symbol ${name}`"
                @click="removeSymbol(name)"
              />
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.tables {
  position: absolute;
  inset: 0;
  padding: 12px 16px;
  overflow: auto;
}
table {
  border-collapse: collapse;
}
th,
td {
  padding: 7px 10px 7px 0;
  border-bottom: 1px solid var(--border);
  text-align: left;
  vertical-align: top;
}
tbody th {
  width: 130px;
  padding-top: 13px;
  font-weight: 550;
  overflow-wrap: anywhere;
}
td:nth-child(3) {
  width: 140px;
}
.chips {
  flex-wrap: wrap;
  gap: 5px;
}
.add {
  width: 76px;
  height: 30px;
}
.lack {
  color: var(--warn);
}
</style>

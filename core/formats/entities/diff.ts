import type { Point, Size } from '../../base/grid/grid.ts';
import { groupBy } from '../../base/group-by.ts';
import { derivedId } from '../../base/ids.ts';
import { counted } from '../../base/words.ts';
import { typeIdOf } from '../../model/entity-types.ts';
import { fieldValuesOf, type FieldValue } from '../../model/entity.ts';
import type { ShownEntity } from '../import/entities.ts';
import { quoted, someOf } from '../shared/decode.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import type { EditedMap, WriteBack } from '../shared/game-map.ts';
import { leftOut } from '../shared/layer-choice.ts';
import { linkable, sizeOver, tie, tilesAlong, type Linkable, type NewEntity } from './new-entity.ts';
import { pairEntities, type Pair } from './pairing.ts';
import type { GameReading } from './read.ts';
import type { GameSymbols } from './symbols.ts';

export interface ChangedEntity {
  readonly old: ShownEntity;
  readonly type: FileEntityType;
  /** In tiles, besides the shift of a resize. With a new size, it is how far the top left tile moves. */
  readonly step: Point;
  /** In tiles, if it is another. */
  readonly size?: Size;
  /** Those that differ, by their names in the file. */
  readonly fields: Map<string, FieldValue>;
}

export interface EntityChanges {
  readonly removed: readonly ShownEntity[];
  readonly changed: readonly ChangedEntity[];
  /** Their cells are those of the edited map. */
  readonly added: readonly NewEntity[];
  readonly sentences: readonly string[];
  readonly obstacles: WriteBack['obstacles'];
}

const isMoved = ({ step }: ChangedEntity): boolean => step.x !== 0 || step.y !== 0;
const idOf = ({ record, tile, box }: Pair): string => record?.id ?? derivedId(typeIdOf(tile), box.x, box.y);

/** The fields whose values differ from those in `before`. One that the file's type lacks is the designer's own note. */
function changedFields(
  { tile, record, old }: Pair,
  type: FileEntityType,
  ids: ReadonlyMap<unknown, string>,
): Map<string, FieldValue> {
  const changed = new Map<string, FieldValue>();
  if (!record || (old && record.id !== old.entity.id && !record.fields)) return changed;
  const fields = tile.fields ?? [];
  const before = fieldValuesOf({ fields }, old?.record.fields);
  for (const [k, { field, value }] of fieldValuesOf({ fields }, record.fields).entries()) {
    const name = [field.id, field.name].find((one) => type.fields.some(({ id }) => id === one));
    if (name !== undefined && value !== before[k].value)
      changed.set(name, field.type === 'link' ? (ids.get(value) ?? value) : value);
  }
  return changed;
}

function changeOf(
  pair: Pair,
  old: ShownEntity,
  type: FileEntityType,
  origin: Point,
): Pick<ChangedEntity, 'step' | 'size'> {
  const { box, record, fills } = pair;
  const isReshaped = box.width !== old.box.width || box.height !== old.box.height;
  const isStill = box.x - origin.x === old.box.x && box.y - origin.y === old.box.y;
  // An entity that shows beside its wall moves from where it really is.
  const from = fills || isStill ? old.box : old.entity.cell;
  const stated = record?.id === old.entity.id && !fills ? (record.size ?? pair.tile.size) : undefined;
  const size = isReshaped ? sizeOver(box, type.size) : stated;
  const isResized = size && (size.width !== old.entity.size.width || size.height !== old.entity.size.height);
  return { step: { x: box.x - origin.x - from.x, y: box.y - origin.y - from.y }, ...(isResized && { size }) };
}

function sentencesOf(
  { removed, changed, added }: Omit<EntityChanges, 'sentences' | 'obstacles'>,
  nameOf: (old: ShownEntity) => string,
): string[] {
  const say = (verb: string, names: readonly string[]): string[] => {
    const kinds = [...groupBy(names, (name) => name)].map(
      ([name, { length }]) => quoted(name) + (length > 1 ? ` (${length})` : ''),
    );
    return names.length > 0
      ? [`${verb} ${counted(names.length, 'entity', 'entities')}: ${someOf(kinds)}.`]
      : [];
  };
  const named = (test: (one: ChangedEntity) => unknown): string[] =>
    changed.filter(test).map(({ type }) => type.name);
  return [
    ...say(
      'Add',
      added.map(({ type }) => type.name),
    ),
    ...say('Remove', removed.map(nameOf)),
    ...say('Move', named(isMoved)),
    ...say(
      'Resize',
      named(({ size }) => size),
    ),
    ...say(
      'Change fields of',
      named(({ fields }) => fields.size > 0),
    ),
  ];
}

/** What must happen to a file's entities for it to read as `map`. Links to those that go are cleared. */
export function diffEntities(reading: GameReading, symbols: GameSymbols, map: EditedMap): EntityChanges {
  const pairs = pairEntities(reading, symbols, map);
  const origin = map.origin ?? { x: 0, y: 0 };
  const typeOfOld = ({ object }: ShownEntity): FileEntityType | undefined =>
    reading.grid.symbols[object.symbol].type;
  const staying = new Set(pairs.map(({ old }) => old));
  const removed = reading.entities.filter((old) => !staying.has(old));
  const gone = new Set<unknown>(removed.map(({ entity }) => entity.id));
  const ids = new Map(pairs.flatMap((pair) => (pair.old ? [[idOf(pair), pair.old.entity.id] as const] : [])));
  const faults: { sentence: string; cell: Point }[] = [];
  const kept: ChangedEntity[] = [];
  const added: NewEntity[] = [];
  for (const pair of pairs) {
    const { tile, box, old, fills, record } = pair;
    const cell = { x: box.x, y: box.y };
    const type = old ? typeOfOld(old) : symbols.typeOf(tile.symbol);
    if (!type) {
      faults.push({ sentence: `The file has no type of entity that is read as ${quoted(tile.name)}.`, cell });
      continue;
    }
    const fields = changedFields(pair, type, ids);
    const isMisfit = (side: keyof Size): boolean =>
      Boolean(type.fixed?.[side]) &&
      box[side] !== tilesAlong(type.size[side]) &&
      box[side] !== old?.box[side];
    if (fills && (isMisfit('width') || isMisfit('height')))
      faults.push({
        sentence: `${quoted(type.name)} is always ${tilesAlong(type.size.width)} × ${tilesAlong(type.size.height)} tiles, so paint it that large.`,
        cell,
      });
    if (old) {
      for (const { name, type: kind, value } of old.entity.fields)
        if (kind === 'link' && gone.has(value) && !fields.has(name)) fields.set(name, null);
      kept.push({ old, type, fields, ...changeOf(pair, old, type, origin) });
    } else {
      for (const [name, value] of Object.entries(type.values ?? {})) fields.set(name, value);
      added.push({
        id: idOf(pair),
        type,
        cell,
        fills,
        fields,
        size: fills ? sizeOver(box, type.size) : (record?.size ?? type.size),
      });
    }
  }

  const olds = kept.map(({ old: { entity }, type, fields }): Linkable => ({
    id: entity.id,
    type,
    fields,
    valueOf: (name) =>
      fields.has(name) ? fields.get(name) : entity.fields.find((field) => field.name === name)?.value,
  }));
  const fresh = added.map(linkable);
  for (const [k, one] of fresh.entries()) {
    const ties = [...olds, ...fresh.slice(0, k)].flatMap((other) => {
      if (one.type.opener === other.type.id) return tie(one, other);
      return other.type.opener === one.type.id ? tie(other, one) : [];
    });
    if (ties.length > 0 && !ties.includes(true))
      faults.push({
        sentence: `There is no free link to tie this ${quoted(one.type.name)} to the others.`,
        cell: added[k].cell,
      });
  }
  const present = new Set([...kept, ...added].map(({ type }) => type.id));
  const untied =
    removed.length + added.length > 0
      ? [...kept, ...added].filter(({ type }) => type.link && !present.has(type.opener ?? ''))
      : [];
  const changes = {
    removed,
    added,
    changed: kept.filter((one) => isMoved(one) || one.size || one.fields.size > 0),
  };
  return {
    ...changes,
    sentences: [
      ...sentencesOf(changes, (old) => typeOfOld(old)?.name ?? old.symbol),
      ...leftOut(
        'Nothing is left to open these, so they become plain doors',
        untied.map(({ type }) => type.name),
      ),
    ],
    obstacles: [...groupBy(faults, ({ sentence }) => sentence)].map(([sentence, some]) => ({
      sentence,
      cells: some.map(({ cell }) => cell),
    })),
  };
}

import type { Point } from '../../../base/grid/grid.ts';
import { derivedId } from '../../../base/ids.ts';
import { hasFields, type FieldValue } from '../../../model/entity.ts';
import type { Dungeon, DungeonEntity } from '../dungeon.ts';

/** Where something stands and what it is, before it is known which entity that is. */
export type EntityPlace = Pick<DungeonEntity, 'x' | 'y' | 'role' | 'lock'>;

const ROLE_OF_SYMBOL: Readonly<Record<string, DungeonEntity['role']>> = {
  X: 'goal',
  E: 'enemy',
  T: 'treasure',
};

export function placeKey({ x, y, role }: EntityPlace): string {
  return `${role} ${x},${y}`;
}

/** The exits, enemies and treasure that the rows show, in reading order. */
export function placesIn(rows: readonly string[]): EntityPlace[] {
  return rows.flatMap((row, y) =>
    Array.from(row.matchAll(/[XET]/g), (match) => ({ x: match.index, y, role: ROLE_OF_SYMBOL[match[0]] })),
  );
}

/** The keys and doors of the locks that still have both on floor. Half a lock would make no sense. */
export function standingLocks({ entities = [], rows }: Dungeon): DungeonEntity[] {
  const parts = entities.filter(({ x, y, lock }) => lock !== undefined && rows[y]?.[x] === '.');
  return parts.filter(({ lock, role }) => parts.some((other) => other.lock === lock && other.role !== role));
}

export function newEntity({ seed, generation = 0 }: Dungeon, place: EntityPlace): DungeonEntity {
  return { id: derivedId(placeKey(place), seed, generation), ...place };
}

/** Every entity of the map. One that has no record yet gets the id that the next edit will store. */
export function entitiesOf(dungeon: Dungeon): DungeonEntity[] {
  const records = new Map(dungeon.entities?.map((entity) => [placeKey(entity), entity]));
  return [
    ...placesIn(dungeon.rows).map((place) => records.get(placeKey(place)) ?? newEntity(dungeon, place)),
    ...standingLocks(dungeon),
  ];
}

export function isEntrance({ entrance }: Pick<Dungeon, 'entrance'>, { x, y }: Point): boolean {
  return entrance?.x === x && entrance.y === y;
}

/** The entities that the designer gave a type or fields, and those that these link to. */
export function editedEntities(entities: readonly DungeonEntity[]): DungeonEntity[] {
  const linked = new Set(entities.flatMap(({ fields = {} }) => Object.values(fields)));
  return entities.filter((entity) => entity.isTypeChosen || hasFields(entity) || linked.has(entity.id));
}

function withEntity(dungeon: Dungeon, id: string, change: (entity: DungeonEntity) => DungeonEntity): Dungeon {
  const entities = entitiesOf(dungeon).map((entity) => (entity.id === id ? change(entity) : entity));
  return { ...dungeon, entities, generation: dungeon.generation ?? 1 };
}

export function withField(dungeon: Dungeon, id: string, fieldId: string, value: FieldValue): Dungeon {
  return withEntity(dungeon, id, (entity) => ({ ...entity, fields: { ...entity.fields, [fieldId]: value } }));
}

/** Values of another type's fields stay stored, so that changing back loses none. */
export function withChosenType(dungeon: Dungeon, id: string, entityType: string): Dungeon {
  return withEntity(dungeon, id, (entity) => ({ ...entity, entityType, isTypeChosen: true }));
}

/** The entity as the generator would have it, with no type or fields of the designer's. */
export function unedited({ id, x, y, role, lock }: DungeonEntity): DungeonEntity {
  return { id, x, y, role, ...(lock !== undefined && { lock }) };
}

export function withoutEdits(dungeon: Dungeon, id: string): Dungeon {
  return withEntity(dungeon, id, unedited);
}

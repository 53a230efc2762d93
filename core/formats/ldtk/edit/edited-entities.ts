import { contains, indexOf, WALL, type Grid, type Point } from '../../../base/grid/grid.ts';
import { isRecord } from '../../../base/is-record.ts';
import type { FieldValue } from '../../../model/entity.ts';
import type { ChangedEntity, EntityChanges } from '../../entities/diff.ts';
import type { NewEntity } from '../../entities/new-entity.ts';
import { quoted } from '../../shared/decode.ts';
import type { WriteBack } from '../../shared/game-map.ts';
import type { LdtkEntityDefinition } from '../definitions.ts';
import { bothValues, type EntityRef } from '../field-values.ts';
import { listIn, numberIn, sameOr, textIn, withKnown, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { LevelEntity } from '../read/entities.ts';
import type { LdtkLayer } from '../schema.ts';
import { changedFields } from './entity-fields.ts';
import { cornerOf, movedEntity, newEntity, pairIn, withFields, withPointsMoved } from './entity-json.ts';

export type Obstacle = WriteBack['obstacles'][number];

/** Where entities are put. */
export interface EntitySite {
  readonly ground: Grid;
  /** The level's corner in the world, if levels have places there. */
  readonly world?: Point;
  /** The iids of any entity, old or new, by its id. */
  refTo(id: FieldValue): EntityRef | null;
  readonly obstacles: Obstacle[];
}

export function layerJsonOf({ json, level }: OpenedLevel, layer: LdtkLayer): Json {
  return listIn(json, 'layerInstances')[level.layerInstances.indexOf(layer)];
}

export function definitionNamed({ defs, own }: OpenedLevel, key: string): LdtkEntityDefinition | undefined {
  return defs.entities.find(({ identifier }) => own.nameOf(identifier) === key);
}

/** The layer that has others of the type, or else the top one whose tags allow it. */
export function layerForType(opened: OpenedLevel, key: string): LdtkLayer | undefined {
  const { entities, level, defs, own } = opened;
  const tags = definitionNamed(opened, key)?.tags;
  const allows = ({ __type, layerDefUid }: LdtkLayer): boolean => {
    const { requiredTags = [], excludedTags = [] } = defs.layers.find(({ uid }) => uid === layerDefUid) ?? {};
    const has = (tag: string): boolean => tags?.includes(tag) ?? false;
    return (
      __type === 'Entities' &&
      (requiredTags.length === 0 || requiredTags.some(has)) &&
      !excludedTags.some(has)
    );
  };
  return (
    tags &&
    (entities.find(({ entity }) => own.nameOf(entity.__identifier) === key)?.layer ??
      level.layerInstances.find(allows))
  );
}

function withChanges(
  opened: OpenedLevel,
  site: EntitySite,
  entity: Json,
  { type, fields }: NewEntity | ChangedEntity,
  cell: Point,
): Json {
  if (fields.size === 0) return entity;
  const definition = definitionNamed(opened, type.key);
  const refuse = (field: string, cause: string): void =>
    void site.obstacles.push({
      sentence: `The field ${quoted(field)} of ${quoted(type.name)} must be ${cause}.`,
      cells: [cell],
    });
  const { defs, own } = opened;
  return withFields(
    entity,
    changedFields(entity, definition?.fieldDefs ?? [], fields, { defs, own, refTo: site.refTo, refuse }),
    definition,
  );
}

/** The instances of new entities, each with its layer. */
export function addedEntities(
  opened: OpenedLevel,
  site: EntitySite,
  added: readonly NewEntity[],
): { layer: LdtkLayer; json: Json }[] {
  const { main, defs, reading } = opened;
  const side = main.__gridSize;
  return added.flatMap((entity) => {
    const { type, cell, id } = entity;
    const definition = definitionNamed(opened, type.key);
    const layer = layerForType(opened, type.key);
    if (!definition || !layer) {
      site.obstacles.push({
        sentence: `The project has no definition of ${quoted(type.key)}, or no layer that takes it.`,
        cells: [cell],
      });
      return [];
    }
    const pivot = { x: definition.pivotX, y: definition.pivotY };
    const below = { x: cell.x, y: cell.y + 1 };
    const stands = contains(site.ground, below) && site.ground.cells[indexOf(site.ground, below)] === WALL;
    const corner = cornerOf(
      { ...entity, fills: entity.fills || Boolean(reading.grid.isOurs) },
      pivot,
      stands,
    );
    const size = {
      width: Math.round(entity.size.width * side),
      height: Math.round(entity.size.height * side),
    };
    const px = {
      x: Math.round(corner.x * side + pivot.x * size.width) + main.__pxTotalOffsetX - layer.__pxTotalOffsetX,
      y: Math.round(corner.y * side + pivot.y * size.height) + main.__pxTotalOffsetY - layer.__pxTotalOffsetY,
    };
    const json = newEntity(definition, defs, layer, site.refTo(id)?.entityIid ?? id, px, size, site.world);
    return { layer, json: withChanges(opened, site, json, entity, cell) };
  });
}

/** Clears the links to entities that have gone. */
export function withoutLinksTo(owner: Json, gone: ReadonlySet<unknown>): Json {
  const isGone = (ref: unknown): boolean => isRecord(ref) && gone.has(ref.entityIid);
  const before = gone.size > 0 ? listIn(owner, 'fieldInstances') : [];
  const after = before.map((field) => {
    const { __value: value } = field;
    if (![value].flat().some(isGone)) return field;
    return {
      ...field,
      ...bothValues(
        textIn(field, '__type'),
        Array.isArray(value) ? value.filter((ref) => !isGone(ref)) : null,
      ),
    };
  });
  return sameOr(before, after) === before ? owner : { ...owner, fieldInstances: after };
}

function changedEntity(
  opened: OpenedLevel,
  site: EntitySite,
  json: Json,
  layer: LdtkLayer,
  change: ChangedEntity,
): Json {
  const side = opened.main.__gridSize;
  const { step, size, old } = change;
  const pivot = pairIn(json, '__pivot');
  const width = size ? Math.round(size.width * side) : numberIn(json, 'width');
  const height = size ? Math.round(size.height * side) : numberIn(json, 'height');
  // A door keeps its top left tile, and anything else its pivot.
  const isDoor = old.box.width * old.box.height > 1 || change.type.role === 'door';
  const by = {
    x: step.x * side + (isDoor ? pivot.x * (width - numberIn(json, 'width')) : 0),
    y: step.y * side + (isDoor ? pivot.y * (height - numberIn(json, 'height')) : 0),
  };
  return withChanges(
    opened,
    site,
    withKnown(movedEntity(json, layer, by), { width, height }),
    change,
    old.box,
  );
}

/** Each entity layer's instances after the changes. `shift` is how far a resize moves the level's content, in pixels. */
export function editedEntities(
  opened: OpenedLevel,
  site: EntitySite,
  changes: EntityChanges,
  shift: Point,
): Map<LdtkLayer, readonly Json[]> {
  const removed = new Set(changes.removed.map(({ entity }) => entity.id));
  const gone = new Set(
    opened.entities.flatMap(({ id, entity }) => (removed.has(id) ? (entity.iid ?? []) : [])),
  );
  const changed = new Map(changes.changed.map((change) => [change.old.entity.id, change]));
  const added = addedEntities(opened, site, changes.added);
  const layers = opened.level.layerInstances.filter(({ __type }) => __type === 'Entities');
  return new Map(
    layers.map((layer) => {
      const before = listIn(layerJsonOf(opened, layer), 'entityInstances');
      const edited = ({ id, position }: LevelEntity): Json => {
        const change = changed.get(id);
        const json = withoutLinksTo(
          change ? changedEntity(opened, site, before[position], layer, change) : before[position],
          gone,
        );
        const cells = {
          x: Math.round(shift.x / layer.__gridSize),
          y: Math.round(shift.y / layer.__gridSize),
        };
        return withPointsMoved(movedEntity(json, layer, shift, { x: -shift.x, y: -shift.y }), cells);
      };
      const kept = opened.entities.filter((one) => one.layer === layer && !removed.has(one.id)).map(edited);
      return [
        layer,
        sameOr(before, [...kept, ...added.filter((one) => one.layer === layer).map(({ json }) => json)]),
      ];
    }),
  );
}

import { MAX_SIDE, type Rect } from '../../../base/grid/grid.ts';
import { groupBy } from '../../../base/group-by.ts';
import { derivedId, MAX_ID_LENGTH } from '../../../base/ids.ts';
import { ROLES } from '../../../model/entity.ts';
import type { EntityDefinition } from '../../shared/file-entity-type.ts';
import type { FileField } from '../../shared/symbol-grid.ts';
import type { LdtkDefinitions } from '../definitions.ts';
import { idOfIid, iidOfId } from '../naming.ts';
import { ID_FIELD, type LdtkEntity, type LdtkLayer, type LdtkLevel } from '../schema.ts';
import { colourOf, imagePartOf } from '../tilesets.ts';
import { definedFields, enumValuesOf, fileFieldsOf } from './fields.ts';
import type { OwnExport } from './own-export.ts';

/** An entity of a level, with the id and fields that it has here. */
export interface LevelEntity {
  readonly id: string;
  readonly entity: LdtkEntity;
  readonly layer: LdtkLayer;
  /** Its place in its layer's list. */
  readonly position: number;
  readonly fields: readonly FileField[];
}

/** In the pixels of its layer. */
export function pixelBoxOf(entity: LdtkEntity, { __gridSize: side }: LdtkLayer): Rect {
  const {
    width = side,
    height = side,
    __cx = 0,
    __cy = 0,
    __grid = [__cx, __cy],
    __pivot: pivot,
    px,
  } = entity;
  if (px && pivot) return { x: px[0] - pivot[0] * width, y: px[1] - pivot[1] * height, width, height };
  return { x: __grid[0] * side, y: __grid[1] * side, width, height };
}

/** In the tiles of the `main` layer, with fractions. */
export function tileBoxOf(entity: LdtkEntity, layer: LdtkLayer, main: LdtkLayer): Rect {
  const { x, y, width, height } = pixelBoxOf(entity, layer);
  return {
    x: (x + layer.__pxTotalOffsetX - main.__pxTotalOffsetX) / main.__gridSize,
    y: (y + layer.__pxTotalOffsetY - main.__pxTotalOffsetY) / main.__gridSize,
    width: width / main.__gridSize,
    height: height / main.__gridSize,
  };
}

/** A copy made in LDtk has our id field of the original, but an iid of its own. */
function idOf({ iid, fieldInstances }: LdtkEntity): string | undefined {
  const kept = fieldInstances.find(({ __identifier }) => __identifier === ID_FIELD)?.__value;
  const id = typeof kept === 'string' && iidOfId(kept) === iid ? kept : iid && idOfIid(iid);
  return id && id.length <= MAX_ID_LENGTH ? id : undefined;
}

/** From the lowest layer up. Before LDtk 1.0 entities had no ids, so those go by their place in the file. */
export function levelEntities({ layerInstances }: LdtkLevel, own: OwnExport): LevelEntity[] {
  const taken = new Set<string>();
  const placed = layerInstances.toReversed().flatMap((layer) =>
    layer.entityInstances.map((entity, position) => {
      const wanted = idOf(entity);
      const id = wanted === undefined || taken.has(wanted) ? derivedId(layer.__identifier, position) : wanted;
      taken.add(id);
      return { id, entity, layer, position };
    }),
  );
  const ids = new Map<unknown, string>(
    placed.flatMap(({ id, entity: { iid } }) => (iid === undefined ? [] : [[idOfIid(iid), id]])),
  );
  return placed.map((one) => ({
    ...one,
    fields: one.entity.fieldInstances
      .filter(({ __identifier }) => __identifier !== ID_FIELD)
      .flatMap((field) => fileFieldsOf(field, own))
      .map((field) =>
        field.type === 'link' ? { ...field, value: ids.get(field.value) ?? field.value } : field,
      ),
  }));
}

/** `side` is that of a tile, in pixels. */
export function entityDefinitions(
  defs: LdtkDefinitions,
  entities: readonly LevelEntity[],
  side: number,
  own: OwnExport,
): EntityDefinition[] {
  const lists = groupBy(
    entities.flatMap(({ entity }) => entity.fieldInstances),
    ({ defUid }) => defUid,
  );
  const longest = (uid: number): number =>
    (lists.get(uid) ?? []).reduce(
      (most, { __value }) => Math.max(most, Array.isArray(__value) ? __value.length : 0),
      0,
    );
  const inTiles = (pixels: number): number =>
    Math.min(MAX_SIDE, Math.round((pixels / side) * 1000) / 1000 || 1);
  return defs.entities.map((entity) => {
    const fields = entity.fieldDefs.filter(({ identifier }) => identifier !== ID_FIELD);
    const pictures = (type: string) =>
      new Map(
        enumValuesOf(defs, type).flatMap(({ id, tileRect }) => {
          const part = imagePartOf(defs, tileRect);
          return part ? [[id, part] as const] : [];
        }),
      );
    const drawn = fields.filter(({ editorDisplayMode }) => editorDisplayMode === 'EntityTile');
    return {
      key: own.nameOf(entity.identifier),
      tags: entity.tags,
      role: own.tiles.size > 0 ? ROLES.find((role) => entity.tags.includes(role)) : undefined,
      size: { width: inTiles(entity.width), height: inTiles(entity.height) },
      fixed: { width: !entity.resizableX, height: !entity.resizableY },
      colour: colourOf(entity.color),
      sprite: imagePartOf(defs, entity.tileRect),
      choiceSprites: new Map(drawn.map(({ identifier, __type }) => [identifier, pictures(__type)])),
      fields: fields.flatMap((field) => definedFields(field, defs, longest(field.uid), own)),
    };
  });
}

import type { Rect } from '../../../base/grid/grid.ts';
import { defaultValueOf, type FieldValue } from '../../../model/entity.ts';
import type { ChangedEntity, EntityChanges } from '../../entities/diff.ts';
import type { NewEntity } from '../../entities/new-entity.ts';
import type { FileEntityType } from '../../shared/file-entity-type.ts';
import { isOrthogonal } from '../file/layers.ts';
import { fieldProperty, ID_PROPERTY, plainProperty, type WrittenProperty } from '../file/properties.ts';
import type { TiledObject } from '../file/schema.ts';
import { tidy } from '../patch/patch.ts';
import { roleOfLayer } from '../read/collision.ts';
import { unitOf } from '../read/geometry.ts';
import type { LevelObject } from '../read/level.ts';
import { anchorOf, symbolOfObject } from '../read/objects.ts';
import { boxOn, filling } from './entity-boxes.ts';
import type { TiledGame } from './game.ts';
import { ownOf, type Placement } from './placement.ts';

/** Turns changes to entities into changes to objects. A new one is made like the others of its type. */
export class EntityEditor {
  readonly #game: TiledGame;
  readonly #placement: Placement;
  readonly #byId: ReadonlyMap<string, LevelObject>;
  readonly #samples = new Map<string, LevelObject[]>();
  /** By our ids: Tiled's numbers. */
  readonly #numbers: Map<string, number>;

  constructor(game: TiledGame, placement: Placement) {
    this.#game = game;
    this.#placement = placement;
    this.#byId = new Map(game.level.objects.map((entry) => [entry.id, entry]));
    this.#numbers = new Map(game.level.objects.map(({ id, object }) => [id, object.id]));
  }

  apply({ removed, changed, added }: Pick<EntityChanges, 'removed' | 'changed' | 'added'>): void {
    for (const { id } of added) this.#numbers.set(id, this.#placement.newId());
    for (const { entity } of removed) {
      const entry = this.#byId.get(entity.id);
      if (entry) this.#placement.change(entry, null);
    }
    for (const change of changed) this.#change(change);
    for (const entity of added) this.#add(entity);
  }

  #properties(
    type: FileEntityType,
    values: ReadonlyMap<string, FieldValue>,
    sample?: LevelObject,
  ): WrittenProperty[] {
    return [...values].map(([name, value]) => {
      const declared = sample?.object.properties.findLast((property) => property.name === name)?.type;
      const isLink =
        declared === 'object' ||
        value === null ||
        type.fields.some(({ id, type: kind }) => id === name && kind === 'link');
      const property = fieldProperty({ name, type: isLink ? 'link' : 'text' }, value, (id) =>
        this.#numbers.get(id),
      );
      const keepsType =
        property.type === 'string'
          ? /^(file|color)$/.test(declared ?? '')
          : property.type === 'int' && declared === 'float';
      return keepsType && declared ? { ...property, type: declared } : property;
    });
  }

  #change({ old, type, step, size, fields }: ChangedEntity): void {
    const { map, area, isOurs } = this.#game.level;
    const placement = this.#placement;
    const entry = this.#byId.get(old.entity.id);
    if (!entry) return;
    const { object, info, layer } = entry;
    const from = { x: old.entity.cell.x + area.x, y: old.entity.cell.y + area.y };
    const to = { x: from.x + step.x + placement.shift.x, y: from.y + step.y + placement.shift.y };
    const by = placement.pixelsBetween(from, to);
    let values: Partial<Rect> = { x: tidy(object.x + by.x), y: tidy(object.y + by.y) };
    if (size && !object.point) {
      const fills = old.box.width > 1 || old.box.height > 1 || type.opener !== undefined;
      const place = fills ? old.box : old.entity.cell;
      const cell = {
        x: place.x - old.entity.cell.x + to.x - placement.area.x,
        y: place.y - old.entity.cell.y + to.y - placement.area.y,
      };
      const box = boxOn(cell, size, fills ? 'corner' : anchorOf(object, size, isOurs));
      values = {
        ...filling(map, placement.pixelsOf(box, layer), object, info),
        ...(object.rotation && isOrthogonal(map) && { rotation: 0 }),
      };
    }
    const differing = Object.entries(values).filter(
      ([key, value]) =>
        value !== Reflect.get(object, key) || placement.shift.x !== 0 || placement.shift.y !== 0,
    );
    placement.change(entry, {
      values: Object.fromEntries(differing),
      properties: this.#properties(type, fields, entry),
    });
  }

  #samplesOf(key: string): LevelObject[] {
    const { objects } = this.#game.level;
    const found =
      this.#samples.get(key) ??
      objects.filter(
        (entry) =>
          !entry.object.polygon &&
          !entry.object.polyline &&
          !entry.object.text &&
          symbolOfObject(entry).key === key,
      );
    this.#samples.set(key, found);
    return found;
  }

  #add({ id, type, cell, fills, size, fields }: NewEntity): void {
    const { level, reading } = this.#game;
    const samples = this.#samplesOf(type.key);
    const isAlike = ({ object }: LevelObject): boolean =>
      Object.entries(type.values ?? {}).every(([name, value]) =>
        object.properties.some((own) => own.name === name && String(own.value) === String(value)),
      );
    const sample = samples.find(isAlike) ?? samples.at(0);
    const layer =
      sample?.layer ??
      this.#byId.get(reading.entities.at(0)?.entity.id ?? '')?.layer ??
      level.chosen.find((one) => one.type === 'objectgroup' && roleOfLayer(one) === 'art');
    const own = sample && ownOf(sample);
    const gid = sample ? sample.object.gid : tileOfType(this.#game, type.key);
    const info = sample?.info ?? level.companions.tile(gid ?? 0);
    const object = { ...(sample?.object ?? BLANK_OBJECT), gid, rotation: 0 };
    const isPoint = sample !== undefined && !gid && !object.width && !object.height;
    const box = boxOn(
      cell,
      isPoint ? { width: 0, height: 0 } : size,
      fills ? 'corner' : isPoint ? 'middle' : anchorOf(object, size, level.isOurs),
    );
    const placed = filling(level.map, this.#placement.pixelsOf(box, layer), object, info);
    const keepsSize =
      isPoint ||
      (own?.template &&
        own.width === undefined &&
        Math.abs(placed.width - (object.width ?? 0)) < unitOf(level.map).width / 100);
    // A game may count on the properties that all the others have.
    const usual = type.fields.filter(
      (field) =>
        samples.length > 0 &&
        samples.every((one) => ownOf(one).properties.some(({ name }) => name === field.id)),
    );
    const values = new Map([...usual.map((field) => [field.id, defaultValueOf(field)] as const), ...fields]);
    const isNamedAlike =
      own &&
      (!(object.type || object.class) ||
        (samples.length > 1 && samples.every((one) => one.object.name === object.name)));
    this.#placement.add(layer, {
      id: this.#numbers.get(id) ?? 0,
      template: own?.template || undefined,
      name: (isNamedAlike && own.name) || undefined,
      type: own ? own.type || undefined : type.key,
      class: own?.class || undefined,
      gid: own ? own.gid : gid,
      x: placed.x,
      y: placed.y,
      ...(!keepsSize && { width: placed.width, height: placed.height }),
      shape: own?.point ? 'point' : own?.ellipse ? 'ellipse' : undefined,
      properties: [
        ...this.#properties(type, values, sample),
        ...(level.isOurs ? [plainProperty(ID_PROPERTY, id)] : []),
      ],
    });
  }
}

const BLANK_OBJECT: TiledObject = {
  id: 0,
  type: '',
  class: '',
  name: '',
  template: '',
  x: 0,
  y: 0,
  visible: true,
  properties: [],
};

/** The tile that has this type, for an entity of which the map has none to copy. */
function tileOfType({ level }: TiledGame, key: string): number | undefined {
  for (const { firstgid, byId } of level.companions.tilesets)
    for (const { id, type, class: named } of byId.values()) if ((type || named) === key) return firstgid + id;
  return undefined;
}

import type { Rect } from '../../../base/grid/grid.ts';
import { roomProperties } from '../../../kinds/level/describe.ts';
import { freshIdOf } from '../../../kinds/level/flat/flat-entities.ts';
import { roomAreas } from '../../../kinds/level/flat/flat-map.ts';
import { partsOf, type LevelPart } from '../../../kinds/level/flat/parts.ts';
import { rectAround } from '../../../kinds/level/flat/placed-room.ts';
import type { Assets } from '../../../model/asset.ts';
import type { MapObject } from '../../../model/tile-map.ts';
import { extensionOf } from '../../shared/file-names.ts';
import type { OutputFile } from '../../shared/format.ts';
import { ID_PROPERTY, objectProperties, plainProperty, propertiesOf } from '../../tiled/file/properties.ts';
import type { TiledObject } from '../../tiled/file/schema.ts';
import { partArt } from '../part-art.ts';
import { hasArt, type RoomFiles } from '../room-files.ts';
import { collisionLayer, layersFromArt } from './foreign-layers.ts';
import { SideFiles } from './side-files.ts';
import { fillsOneTile, tileSheetsOf } from './tile-sheets.ts';
import { tiledLayersOf, type PartTiledLayer } from './tiled-layers.ts';
import type { ComposedMap } from './tiled-text.ts';
import { TilesetPool } from './tileset-pool.ts';

const ENTITY_LAYER = 'Entities';

interface DrawnPart extends LevelPart {
  readonly layers: readonly PartTiledLayer[];
  /** Whether its layers hold the entities that were drawn in it. */
  readonly holdsEntities: boolean;
}

/** Layers of one name and type become one. Each goes where the first room that has it has it. */
function mergedLayers(parts: readonly DrawnPart[]): PartTiledLayer[] {
  const merged: PartTiledLayer[] = [];
  for (const { layers } of parts) {
    let at = -1;
    for (const layer of layers) {
      const known = layer.image
        ? -1
        : merged.findIndex(({ name, type }) => name === layer.name && type === layer.type);
      if (known < 0) merged.splice(++at, 0, layer);
      else at = Math.max(at, known);
    }
  }
  return merged;
}

/** A flat level in its rooms' own art, as Tiled maps. Every object has a number that no other in the level has. */
export class TiledLevel {
  readonly parts: readonly DrawnPart[];
  readonly #files: RoomFiles;
  readonly #side: SideFiles;
  readonly #pool: TilesetPool;
  /** By an entity's id. */
  readonly #numbers = new Map<string, number>();
  #background: string | undefined;

  /** Levels that are written into one folder share `side`. */
  constructor(files: RoomFiles, assets: Assets, side = new SideFiles()) {
    this.#side = side;
    const { level, tileSize } = files;
    const pool = (this.#pool = new TilesetPool(this.#side, assets));
    const isFromLdtk = ({ placed }: LevelPart): boolean =>
      extensionOf(
        (placed && hasArt(placed.shape.room) ? files.open(placed.shape.room) : files.model).files[0].path,
      ) === 'ldtk';
    const parts = partsOf(level);
    const arts = new Map(parts.filter(isFromLdtk).map((part) => [part, partArt(files, part)]));
    const tiles = [...arts.values()]
      .flat()
      .flatMap((layer) => layer.tiles.filter((tile) => fillsOneTile(tile, tileSize)));
    const sheets = tileSheetsOf(tiles, tileSize, assets, this.#side);
    this.#files = files;
    this.#background = files.model.map.art().background;
    this.parts = parts.map((part) => {
      const art = arts.get(part);
      if (!art)
        return {
          ...part,
          layers: tiledLayersOf(files, part, pool),
          holdsEntities: part.placed !== undefined && hasArt(part.placed.shape.room),
        };
      const layers = [
        ...layersFromArt(part, art, sheets, tileSize, pool),
        collisionLayer(part, level.tiles.genre, tileSize, pool, this.#side),
      ];
      return { ...part, layers, holdsEntities: false };
    });
  }

  /** The tilesets and images that the maps name. */
  get sideFiles(): OutputFile[] {
    return this.#side.files;
  }

  /** The map of some of the parts: all of them, or one. */
  compose(parts: readonly DrawnPart[]): ComposedMap {
    const { level, tileSize } = this.#files;
    const area = rectAround(parts.map(({ rect }) => rect));
    const here = new Set(parts.flatMap(({ entities }) => entities.map(({ id }) => id)));
    const layers = mergedLayers(parts).map((layer) => this.#merged(layer, parts, area));
    const added = parts.flatMap(({ entities, holdsEntities, rect }) =>
      entities
        .filter(({ drawnId }) => drawnId === undefined || !holdsEntities)
        .map((entity) =>
          this.#objectOf({ ...entity, x: entity.x + rect.x - area.x, y: entity.y + rect.y - area.y }, here),
        ),
    );
    const home = layers.findIndex(({ name, objects }) => objects && /entit|object|actor/i.test(name));
    if (home < 0) layers.push({ type: 'objectgroup', name: ENTITY_LAYER, visible: true, objects: added });
    else layers[home] = { ...layers[home], objects: [...(layers[home].objects ?? []), ...added] };
    const isWhole = parts.length === this.parts.length;
    if (isWhole) {
      const objects = roomAreas(level).map((room, at) => ({
        ...this.#objectOf(room, here),
        id: this.#numberOf(`room ${at}`),
      }));
      layers.push({ type: 'objectgroup', name: 'Rooms', visible: false, objects });
    }
    return {
      width: area.width,
      height: area.height,
      tilewidth: tileSize.width,
      tileheight: tileSize.height,
      backgroundcolor: this.#background,
      nextobjectid: this.#numbers.size + 1,
      properties:
        (!isWhole && parts[0].placed && propertiesOf(roomProperties(level, parts[0].rooms[0]))) || [],
      tilesets: this.#pool.entries,
      layers,
    };
  }

  #numberOf(id: string): number {
    const number = this.#numbers.get(id) ?? this.#numbers.size + 1;
    this.#numbers.set(id, number);
    return number;
  }

  #merged(layer: PartTiledLayer, parts: readonly DrawnPart[], area: Rect): PartTiledLayer {
    const { tileSize } = this.#files;
    const gids = layer.gids && new Uint32Array(area.width * area.height);
    const objects: TiledObject[] = [];
    for (const part of parts) {
      const x = part.rect.x - area.x;
      const y = part.rect.y - area.y;
      if (layer.image && part.layers.includes(layer))
        return {
          ...layer,
          offsetx: (layer.offsetx ?? 0) + x * tileSize.width,
          offsety: (layer.offsety ?? 0) + y * tileSize.height,
        };
      for (const own of part.layers.filter(({ name, type }) => name === layer.name && type === layer.type)) {
        own.gids?.forEach((gid, tile) => {
          if (gids && gid)
            gids[(y + Math.floor(tile / part.rect.width)) * area.width + x + (tile % part.rect.width)] = gid;
        });
        for (const object of own.objects ?? [])
          objects.push({
            ...this.#renumbered(object, part),
            x: object.x + x * tileSize.width,
            y: object.y + y * tileSize.height,
          });
      }
    }
    return gids ? { ...layer, gids } : { ...layer, objects };
  }

  /** An object of a room's file with a fresh number, and its references to the others of that room. */
  #renumbered(object: TiledObject & { drawnId?: string }, { rooms, layers }: DrawnPart): TiledObject {
    const freshId = ({ drawnId = '' }: { drawnId?: string }): string =>
      freshIdOf(this.#files.level, rooms[0], drawnId);
    const numberOf = (old: unknown): number => {
      const target = layers
        .flatMap(({ objects = [] }) => objects)
        .find(({ id }) => id > 0 && id === Number(old));
      return target ? this.#numberOf(freshId(target)) : 0;
    };
    const properties = object.properties.map((one) =>
      one.type === 'object' ? { ...one, value: numberOf(one.value) } : one,
    );
    return {
      ...object,
      id: this.#numberOf(freshId(object)),
      properties: [...properties, plainProperty(ID_PROPERTY, freshId(object))],
    };
  }

  /** Tiled's references cannot leave a map, so a link to an entity that is not `here` is written as its id. */
  #objectOf(entity: MapObject, here: ReadonlySet<string>): TiledObject {
    const { width: across, height: down } = this.#files.tileSize;
    const { type, name = '', x, y, width = 1, height = 1, entityType, fields = {}, id } = entity;
    const gid = this.#pool.gidOfSprite(entityType?.sprite);
    const away = (entityType?.fields ?? []).flatMap((field) => {
      const value = fields[field.id];
      return field.type === 'link' && typeof value === 'string' && !here.has(value)
        ? [plainProperty(field.name, value)]
        : [];
    });
    const properties =
      objectProperties(entity, (target) => (here.has(target) ? this.#numberOf(target) : undefined)) ?? [];
    return {
      id: id === undefined ? 0 : this.#numberOf(id),
      name,
      type,
      class: '',
      template: '',
      visible: true,
      gid,
      x: x * across,
      y: (gid ? y + height : y) * down,
      width: width * across,
      height: height * down,
      properties: [...properties, ...away],
    };
  }
}

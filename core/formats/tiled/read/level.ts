import type { Choice, SourceFile } from '../../shared/format.ts';
import { chooseLayers } from '../../shared/layer-choice.ts';
import { checkMapSize } from '../../shared/limits.ts';
import { Companions, type TileInfo } from '../file/companions.ts';
import { flatten, type Layer } from '../file/layers.ts';
import { knowledgeOf, type Pictures } from '../file/pictures.ts';
import { planesOf, type Planes } from '../file/planes.ts';
import { ID_PROPERTY } from '../file/properties.ts';
import type { TiledMap, TiledObject } from '../file/schema.ts';
import { terrainSetsOf, type TerrainSet } from '../file/terrain-sets.ts';
import { collidesBy, roleOfLayer, solidShapesOf, valueOf } from './collision.ts';

export interface LevelObject {
  readonly layer: Layer;
  /** Among the layer's objects. */
  readonly position: number;
  /** With what it takes from its template. */
  readonly object: TiledObject;
  readonly info: TileInfo;
  /** Ours, where an export kept it, or else Tiled's number. No other object has it. */
  readonly id: string;
}

/** A map with its tilesets loaded, and the layers that count unpacked. */
export interface TiledLevel extends Planes {
  readonly file: SourceFile;
  readonly map: TiledMap;
  readonly companions: Companions;
  readonly knowledge: Pictures;
  readonly terrainSets: readonly TerrainSet[];
  /** All of them, the lowest first. */
  readonly layers: readonly Layer[];
  readonly chosen: readonly Layer[];
  /** Of the chosen layers. */
  readonly objects: readonly LevelObject[];
  /** Whether it began as an export of ours. */
  readonly isOurs: boolean;
}

const MAX_ID_LENGTH = 100;
const ID_NAME = new RegExp(`^${ID_PROPERTY}$`);

export const holdsContent = ({ type }: Layer): boolean => type === 'tilelayer' || type === 'objectgroup';

export function objectsOf(layers: readonly Layer[], companions: Companions): LevelObject[] {
  const taken = new Set<string>();
  return layers.flatMap((layer) =>
    layer.objects.map((own, position) => {
      const [object, info] = companions.resolve(own);
      const kept = valueOf(own.properties, ID_NAME)?.slice(0, MAX_ID_LENGTH);
      // Copies made in Tiled share our id, and old files have no numbers.
      const id =
        [kept, own.id > 0 && String(own.id)].find((one) => one && !taken.has(one)) ||
        `object-${layer.address.join('-')}-${position}`;
      taken.add(id);
      return { layer, position, object, info, id };
    }),
  );
}

/** Those that show, and hidden ones that are named for collision. */
function usualLayers(layers: readonly Layer[]): Layer[] {
  const usual = layers.filter((layer) => layer.visible || !['art', 'overhead'].includes(roleOfLayer(layer)));
  return usual.length > 0 ? usual : [...layers];
}

/** Tiles that collide, where the only layers that hold any are hidden. */
function hiddenCollision(level: TiledLevel): Layer[] {
  const { file, map, companions, layers, chosen, planes, area } = level;
  const colliding = new Set(
    companions.tilesets.flatMap(({ firstgid, byId }) =>
      [...byId.values()]
        .filter((tile) => collidesBy(tile.properties) ?? solidShapesOf(tile).length > 0)
        .map(({ id }) => firstgid + id),
    ),
  );
  const collides = ({ tally }: Planes['planes'][number]): boolean =>
    [...tally.keys()].some((id) => colliding.has(id));
  if (colliding.size === 0 || planes.some(collides)) return [];
  const hidden = layers.filter((layer) => layer.type === 'tilelayer' && !chosen.includes(layer));
  return planesOf(file.name, map, hidden, area)
    .planes.filter(collides)
    .map(({ layer }) => layer);
}

export function levelOf(file: SourceFile, map: TiledMap, choice: Choice): TiledLevel {
  if (!map.infinite) checkMapSize(file.name, map);
  const layers = flatten(map.layers);
  const readable = layers.filter(holdsContent);
  const companions = new Companions(file, map);
  const withLayers = (chosen: readonly Layer[]): TiledLevel => ({
    file,
    map,
    companions,
    knowledge: knowledgeOf(file, companions),
    terrainSets: companions.tilesets.toReversed().flatMap(terrainSetsOf),
    layers,
    chosen,
    ...planesOf(
      file.name,
      map,
      chosen.filter(({ type }) => type === 'tilelayer'),
    ),
    objects: objectsOf(chosen, companions),
    isOurs: valueOf(companions.tile(1).tile?.properties, /^symbol$/) !== undefined,
  });
  if (choice.layers?.length) return withLayers(chooseLayers(file.name, readable, choice.layers));
  const usual = withLayers(usualLayers(readable));
  const more = hiddenCollision(usual);
  return more.length > 0
    ? withLayers(readable.filter((layer) => usual.chosen.includes(layer) || more.includes(layer)))
    : usual;
}

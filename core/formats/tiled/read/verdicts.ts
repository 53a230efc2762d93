import { namesARole, plainWords } from '../../import/guess.ts';
import type { Passage } from '../../shared/symbol-grid.ts';
import type { Layer } from '../file/layers.ts';
import { terrainsOn } from '../file/terrain-sets.ts';
import {
  collidesBy,
  isCollisionSet,
  isNamedSolid,
  passageBy,
  roleOfLayer,
  solidShapesOf,
  typeNamesOf,
} from './collision.ts';
import type { LevelObject, TiledLevel } from './level.ts';

/** `open` is floor that the data names as such. Where it says nothing, there is no verdict. */
export type Verdict = 'solid' | 'open' | Passage | undefined;

/** What platformers call the object layers that they make bodies of. */
const BODY_WORDS = /^(ground|floor|terrain|pipe|brick|static|static body|body|slope)( layer| object)?$/;
/** The shapes of the tile objects in these are hit boxes. */
const ACTOR_LAYER = /\b(entity|character|actor|unit)\b/;

/** What a tile says of itself, in whatever layer. */
export function ownVerdict(level: TiledLevel, id: number, layer: Layer): Verdict {
  const { tile, tileset } = level.companions.tile(id);
  const names = typeNamesOf(tile);
  const ofTerrains = terrainsOn(level.terrainSets, id).map(({ properties }) => collidesBy(properties));
  const stated = collidesBy(tile?.properties) ?? (ofTerrains.includes(true) || undefined);
  const passage = passageBy([...names, layer.name], tile?.properties);
  if (passage && passage !== 'water') return passage;
  if (stated !== undefined) return stated ? 'solid' : (passage ?? 'open');
  if (namesARole([...names, layer.name].join(' '))) return passage;
  // Tiles that are described say for themselves which of them collide.
  const isMarker = isCollisionSet(tileset) && tileset?.byId.size === 0 && roleOfLayer(layer) !== 'collision';
  return isMarker || solidShapesOf(tile).length > 0 || names.some(isNamedSolid) ? 'solid' : passage;
}

function isArea({ object }: LevelObject): boolean {
  return (
    !object.text && Boolean(object.gid || object.polygon || object.polyline || object.width || object.height)
  );
}

export function objectVerdict(entry: LevelObject, isInSolidLayer: boolean): Verdict {
  const { layer, object, info } = entry;
  if (!isArea(entry)) return undefined;
  const names = [...typeNamesOf(object), object.name, ...typeNamesOf(info.tile)].filter(Boolean);
  const properties = [...(info.tile?.properties ?? []), ...object.properties];
  if (names.some((name) => namesARole(name) && !/coll?ision|collider|wall/i.test(name))) return undefined;
  const stated = collidesBy(properties);
  const passage = passageBy([...names, layer.name], properties);
  if (passage && !(passage === 'water' && stated)) return passage;
  if (stated !== undefined) return stated ? 'solid' : undefined;
  if (isInSolidLayer || names.some(isNamedSolid)) return 'solid';
  if (!object.gid)
    return [layer.name, ...names].some((name) => BODY_WORDS.test(plainWords(name))) ? 'solid' : undefined;
  const isActor = namesARole(layer.name) || ACTOR_LAYER.test(plainWords(layer.name));
  const isScenery = !isActor && roleOfLayer(layer) !== 'overhead';
  return isScenery && solidShapesOf(info.tile).length > 0 ? 'solid' : undefined;
}

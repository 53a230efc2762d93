import { counted, listed } from '../../../base/words.ts';
import { namesARole, passageByWords, plainWords } from '../../import/guess.ts';
import { quoted, someOf } from '../../shared/decode.ts';
import type { Passage } from '../../shared/symbol-grid.ts';
import type { Layer } from '../file/layers.ts';
import type { Plane } from '../file/planes.ts';
import { terrainsOn } from '../file/terrain-sets.ts';
import {
  collidesBy,
  isNamedSolid,
  passageBy,
  roleOfLayer,
  solidShapesOf,
  typeNamesOf,
  type LayerRole,
} from './collision.ts';
import type { LevelObject, TiledLevel } from './level.ts';

/** `open` is floor that the data names as such. Where it says nothing, there is no verdict. */
export type Verdict = 'solid' | 'open' | Passage | undefined;

export interface CollisionData {
  /** Where it was found, as phrases. None if the map has none. */
  readonly sources: readonly string[];
  /** Whether it marks where one can walk, so that all else is wall. */
  readonly isInverted: boolean;
  /** The layers that collide as a whole. */
  readonly solidLayers: ReadonlySet<Layer>;
  ofTile(plane: Plane, id: number): Verdict;
  ofObject(object: LevelObject): Verdict;
}

/** A collision layer that is this full has a tile for floor too. */
const FULL = 0.98;
/** What platformers call the object layers that they make bodies of. */
const BODY_WORDS = /^(ground|floor|terrain|pipe|brick|static|static body|body|slope)( layer| object)?$/;

const isSolidRole = (role: LayerRole): boolean => role === 'collision' || role === 'solid';

/** What a tile says of itself, in whatever layer. */
function ownVerdict(level: TiledLevel, id: number, layer: Layer): Verdict {
  const { tile } = level.companions.tile(id);
  const names = typeNamesOf(tile);
  const ofTerrains = terrainsOn(level.terrainSets, id).map(({ properties }) => collidesBy(properties));
  const stated = collidesBy(tile?.properties) ?? (ofTerrains.includes(true) || undefined);
  const passage = passageBy([...names, layer.name], tile?.properties);
  if (passage && passage !== 'water') return passage;
  if (stated !== undefined) return stated ? 'solid' : (passage ?? 'open');
  if (namesARole([...names, layer.name].join(' '))) return passage;
  return solidShapesOf(tile).length > 0 || names.some(isNamedSolid) ? 'solid' : passage;
}

function isArea({ object }: LevelObject): boolean {
  return (
    !object.text && Boolean(object.gid || object.polygon || object.polyline || object.width || object.height)
  );
}

function objectVerdict(entry: LevelObject, isInSolidLayer: boolean): Verdict {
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
  const isScenery = !namesARole(layer.name) && roleOfLayer(layer) !== 'overhead';
  return isScenery && solidShapesOf(info.tile).length > 0 ? 'solid' : undefined;
}

export function collisionDataOf(level: TiledLevel): CollisionData {
  const { planes, chosen, objects, area } = level;
  const roles = new Map(chosen.map((layer) => [layer, roleOfLayer(layer)]));
  const verdictsIn = new Map(
    planes.map(({ layer, tally }) => [layer, [...tally.keys()].map((id) => ownVerdict(level, id, layer))]),
  );
  const hasContent = (layer: Layer): boolean => (verdictsIn.get(layer) ?? layer.objects).length > 0;
  const withRole = (role: LayerRole): Layer[] => chosen.filter((layer) => roles.get(layer) === role);
  const hasCollisionLayer = withRole('collision').some(hasContent);
  // Where the tiles say which of them collide, a layer's name does not make the others solid.
  const speaksForItself = (layer: Layer): boolean =>
    planes.some(
      (plane) =>
        plane.layer === layer &&
        [...plane.tally.keys()].some(
          (id) => collidesBy(level.companions.tile(id).tile?.properties) === true,
        ) &&
        (roles.get(layer) === 'solid' || plane.filled >= FULL * plane.gids.length),
    );
  const solidLayers = new Set(
    [...withRole('collision'), ...(hasCollisionLayer ? [] : withRole('solid'))].filter(
      (layer) => !speaksForItself(layer),
    ),
  );

  // A collision layer with no gap, whose tiles say nothing, uses its first tile for floor.
  const floorTiles = new Map(
    planes
      .filter(
        ({ layer, filled, tally }) =>
          solidLayers.has(layer) && filled === area.width * area.height && tally.size > 1,
      )
      .filter(({ layer }) => roles.get(layer) === 'collision' && !verdictsIn.get(layer)?.some(Boolean))
      .map(({ layer, tally }) => [layer, [...tally.keys()].reduce((a, b) => Math.min(a, b))]),
  );
  const ofTile = ({ layer }: Plane, id: number): Verdict => {
    const role = roles.get(layer);
    if (role === 'overhead') return undefined;
    const own = ownVerdict(level, id, layer);
    if (role === 'walkable') return own ?? 'open';
    if (own || !solidLayers.has(layer)) return own;
    const isSpecial = typeNamesOf(level.companions.tile(id).tile).some(namesARole);
    return isSpecial || floorTiles.get(layer) === id ? 'open' : 'solid';
  };
  const ofObject = (entry: LevelObject): Verdict =>
    level.isOurs
      ? undefined
      : objectVerdict(
          entry,
          isSolidRole(roles.get(entry.layer) ?? 'art') && !passageByWords(entry.layer.name),
        );

  const inOtherLayers = (wanted: Verdict): boolean =>
    planes.some(
      (plane) =>
        !solidLayers.has(plane.layer) && [...plane.tally.keys()].some((id) => ofTile(plane, id) === wanted),
    );
  const named = chosen.filter(
    (layer) =>
      (solidLayers.has(layer) &&
        layer.type === 'tilelayer' &&
        (hasContent(layer) || roles.get(layer) === 'collision')) ||
      (isSolidRole(roles.get(layer) ?? 'art') &&
        objects.some((entry) => entry.layer === layer && ofObject(entry) === 'solid')),
  );
  const loose = objects.filter((entry) => !named.includes(entry.layer) && ofObject(entry) === 'solid').length;
  const sources = [
    named.length > 0 &&
      `the ${named.length > 1 ? 'layers' : 'layer'} ${someOf(named.map(({ path }) => quoted(path)))}`,
    inOtherLayers('solid') && "the tiles' properties, types and shapes",
    loose > 0 && counted(loose, 'object'),
  ].filter((phrase) => phrase !== false);

  const saysWalkable = ({ layer, tally }: Plane): boolean =>
    tally.size > 0 &&
    (roles.get(layer) === 'walkable' ||
      [...tally.keys()].some((id) =>
        level.companions.tile(id).tile?.properties.some(({ name }) => /walk|passable/i.test(name)),
      ));
  const isInverted = sources.length === 0 && inOtherLayers('open') && planes.some(saysWalkable);
  return {
    sources: isInverted ? ['what is marked as walkable'] : sources,
    isInverted,
    solidLayers,
    ofTile,
    ofObject,
  };
}

export function describeCollision({ sources }: CollisionData): string {
  return `Walls were read from collision data: ${listed(sources)}.`;
}

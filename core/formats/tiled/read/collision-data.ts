import { counted, listed } from '../../../base/words.ts';
import { namesARole, passageByWords, plainWords } from '../../import/guess.ts';
import { quoted, someOf } from '../../shared/decode.ts';
import type { Layer } from '../file/layers.ts';
import type { Plane } from '../file/planes.ts';
import { collidesBy, roleOfLayer, typeNamesOf, type LayerRole } from './collision.ts';
import { unitOf } from './geometry.ts';
import type { LevelObject, TiledLevel } from './level.ts';
import { objectVerdict, ownVerdict, type Verdict } from './verdicts.ts';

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
/** A rectangle over this much of the map is its bounds, and no wall. */
const WHOLE_MAP = 0.9;

const isSolidRole = (role: LayerRole): boolean => role === 'collision' || role === 'solid';

/** In a side view, the layer that holds the ground leaves most of the map to the sky. */
export function isSideViewGround({ layer, filled, gids }: Plane): boolean {
  return (
    /^(ground|terrain)( layer| tile)?$/.test(plainWords(layer.name)) && filled > 0 && filled < gids.length / 2
  );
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
        (roles.get(layer) !== 'collision' || plane.filled >= FULL * plane.gids.length),
    );
  // Where platforms are solid by their layer's name, so is the ground below them.
  const hasPlatforms = withRole('solid').some(
    (layer) => layer.type === 'tilelayer' && /plat/i.test(layer.name),
  );
  const grounds = planes.filter((plane) => hasPlatforms && isSideViewGround(plane)).map(({ layer }) => layer);
  const solidLayers = new Set(
    [...withRole('collision'), ...(hasCollisionLayer ? [] : [...withRole('solid'), ...grounds])].filter(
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
  const { width, height } = unitOf(level.map);
  const isBounds = ({ object, layer }: LevelObject): boolean =>
    roles.get(layer) !== 'collision' &&
    (object.width ?? 0) >= WHOLE_MAP * area.width * width &&
    (object.height ?? 0) >= WHOLE_MAP * area.height * height;
  const ofObject = (entry: LevelObject): Verdict =>
    level.isOurs || isBounds(entry)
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
        objects.some((entry) => entry.layer === layer && ofObject(entry))),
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

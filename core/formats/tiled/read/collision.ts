import { namesARole, passageByWords, plainWords } from '../../import/guess.ts';
import type { Passage } from '../../shared/symbol-grid.ts';
import type { Layer } from '../file/layers.ts';
import type { TiledObject, TiledProperties, TiledTile, Tileset } from '../file/schema.ts';

// No engine agrees with another on how collision is marked. These are the words that games were found to use.
const COLLIDES = new RegExp(
  [
    /[a-z]*(coll?is+i[oó]n|kollision|colis[aã]o|collid|collide)[a-z]*/,
    /\b(blocked(layer)?|blocking|blocker|impass[ai]ble|(un|non? ?|not )(walk|walkable|passable)|hitboxe?|physic)\b/,
    /碰撞|衝突|当たり判定|충돌|коллиз/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const SOLID =
  /\b(wall|solid|obstacle|block|barrier|boundary|bound|platform|obst[aá]culo|parede?|muro?|plataforma)(s?layer)?\b/;
const PASSES = /\b(walkable|passable|can walk|traversable|navigable)\b/;
const DENIED = /\b(no|non|not|without|un) ?(coll?is+ion|collid\w*|solid|block\w*)\b/;
/** Art that only goes with the walls. */
const ORNAMENT =
  /\b(back|background|bg|behind|deco|decor|decoration|detail|shadow|top|trim|fake|secret|moving|camera|art)\b/;
const OVERHEAD = /\b(above|over|overhead|overlay|roof|rooftop|canopy|parallax)\b/;
const LOGIC = /\b(meta|logic|data|mask)\b/;
/** What may stand beside the word in a property's name, as in `isSolid` and `ge_collide`. */
const FILLER = /\b(is|has|can|ge|tile|enable|enabled|movement|move|player|type)\b/g;
const UNTRUE = /^(false|0|no|none|off|empty)$/i;

export function valueOf(properties: TiledProperties | undefined, name: RegExp): string | undefined {
  const value = properties?.findLast((property) => name.test(property.name))?.value;
  return typeof value === 'object' || value === undefined ? undefined : String(value);
}

/** An empty value is true: older games only ask whether the property is there. */
const isSet = (value: unknown): boolean => !UNTRUE.test(String(value ?? '').trim());

/** Whether the properties say that their owner collides, if they say anything. */
export function collidesBy(properties: TiledProperties = []): boolean | undefined {
  let answer: boolean | undefined;
  for (const { name, type, value } of new Map(properties.map((one) => [one.name, one])).values()) {
    if (type === 'class' || typeof value === 'object') continue;
    const words = plainWords(name).replace(FILLER, '').trim();
    if (words === 'body' && /static|dynamic|kinematic/i.test(String(value)))
      answer ||= /static/i.test(String(value));
    const isWhole = (pattern: RegExp): boolean => pattern.exec(words)?.[0] === words;
    if (words === 'sensor' && isSet(value)) answer ??= false;
    else if (isWhole(DENIED) || isWhole(PASSES) || words === 'walk') answer ||= !isSet(value);
    else if (isWhole(COLLIDES) || /^(wall|solid|obstacle|block|barrier|col)$/.test(words))
      answer ||= isSet(value);
  }
  return answer;
}

/** Whether a tileset is there to mark collision, so that all of its tiles do. */
export function isCollisionSet(tileset?: Tileset): boolean {
  const words = plainWords(tileset?.name ?? '');
  return collidesBy(tileset?.properties) ?? (COLLIDES.exec(words)?.[0] === words && !DENIED.test(words));
}

/** A tile's or an object's type, also where a game keeps it in a property. */
export function typeNamesOf(owner?: Pick<TiledTile, 'type' | 'class' | 'properties'>): string[] {
  const inProperty = valueOf(owner?.properties, /^(tile_?)?(type|class|kind|name)$/i) ?? '';
  return [owner?.type || owner?.class || '', /\p{L}/u.test(inProperty) ? inProperty : ''].filter(Boolean);
}

export function passageBy(names: readonly string[], properties: TiledProperties = []): Passage | undefined {
  const flags = properties
    .filter(({ value }) => /^(true|1|)$/i.test(String(value ?? '')))
    .map(({ name }) => name);
  const kind = valueOf(properties, /^coll?ision_?(type)?$/i) ?? '';
  return [...names, ...flags, kind].map(passageByWords).find(Boolean);
}

/** Whether a type or a name says that the thing blocks the way. */
export function isNamedSolid(text: string): boolean {
  const words = plainWords(text);
  return !DENIED.test(words) && (COLLIDES.test(words) || (SOLID.test(words) && !ORNAMENT.test(words)));
}

/** The shapes that stop a player: not sensors, and not those of pickups. */
export function solidShapesOf(tile?: TiledTile): TiledObject[] {
  return (tile?.objectgroup?.objects ?? []).filter(
    (shape) =>
      collidesBy(shape.properties) !== false &&
      valueOf(shape.properties, /^(is_?)?(sensor|trigger)$/i) !== 'true' &&
      !namesARole(`${shape.type} ${shape.class} ${shape.name}`),
  );
}

/**
 * - `collision`: it is there to say what collides, so no other layer's name counts.
 * - `solid`: it is named for walls.
 * - `walkable`: it marks where one can walk.
 * - `overhead`: nothing in it collides, whatever its tiles say.
 * - `logic`: it is read though it is hidden.
 */
export type LayerRole = 'collision' | 'solid' | 'walkable' | 'overhead' | 'logic' | 'art';

export function roleOfLayer(layer: Layer): LayerRole {
  const stated = collidesBy(layer.properties);
  if (stated !== undefined) return stated ? 'collision' : 'overhead';
  if (layer.parallaxx !== 1 || layer.parallaxy !== 1) return 'overhead';
  const words = plainWords([layer.name, layer.class, ...typeNamesOf(layer).slice(1)].join(' '));
  const all = plainWords(`${layer.path} ${layer.class}`);
  if (DENIED.test(words)) return 'overhead';
  if (COLLIDES.test(all) && !DENIED.test(all)) return 'collision';
  if (/^(col|coll)$/.test(words)) return 'collision';
  if (PASSES.test(words)) return 'walkable';
  if (OVERHEAD.test(words)) return 'overhead';
  if (SOLID.test(all) && !ORNAMENT.test(all) && !namesARole(layer.name)) return 'solid';
  return LOGIC.test(words) ? 'logic' : 'art';
}

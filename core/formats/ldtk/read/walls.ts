import { roleByWords } from '../../entities/roles.ts';
import { groundByWords, isHazard, passageByWords, plainWords } from '../../import/guess.ts';
import { blocksTheWay, BRIDGE, LEFT_OUT, type Legend } from '../../import/legend.ts';
import { legendValue } from '../../import/mapping.ts';
import type { FileSymbol } from '../../shared/symbol-grid.ts';
import type { LdtkDefinitions } from '../definitions.ts';
import type { LdtkLayer } from '../schema.ts';
import { colourOf, imagePartOf, sourceOf, tilesetWith } from '../tilesets.ts';

const SOLID = /\b(wall|solid|collision|collide|collider|block|blocked|blocker|obstacle|impassable)\b/;
const BACKDROP = /\b(bg|back|background|backdrop|deco|decor|decoration|shadow)\b/;
const OPEN = /\b(floor|empty|none|walkable|passable|air|sky|door|doorway|no collision|non solid|nonsolid)\b/;

type Traits = Pick<FileSymbol, 'likely' | 'isCertain' | 'passage'>;
const WALL: Traits = { likely: '#', isCertain: true };
const FLOOR: Traits = { likely: '.', isCertain: true };

/** What a file says of one of a layer's values: an IntGrid value's name, or a tile's tags. */
export interface ValueLook extends Pick<FileSymbol, 'colour' | 'art'> {
  readonly names: readonly string[];
}

/** The values that the project names for a layer. */
export function namedValues(layer: LdtkLayer, defs: LdtkDefinitions): Map<number, ValueLook> {
  const values = defs.layers.find(({ uid }) => uid === layer.layerDefUid)?.intGridValues ?? [];
  if (layer.__type === 'IntGrid')
    return new Map(
      values.map(({ value, identifier, color, tile }, index) => [
        value ?? index + 1,
        { names: identifier ? [identifier] : [], colour: colourOf(color), art: imagePartOf(defs, tile) },
      ]),
    );
  const { enumTags = [], customData = [] } = tilesetWith(defs, layer.__tilesetDefUid) ?? {};
  const named = new Map<number, ValueLook>();
  const add = (id: number, name: string): unknown =>
    named.set(id + 1, { names: [...(named.get(id + 1)?.names ?? []), name] });
  for (const { enumValueId, tileIds } of enumTags) for (const id of tileIds) add(id, enumValueId);
  for (const { tileId, data } of customData)
    if (!/\b(false|no|0)\b/i.test(data)) add(tileId, plainWords(data));
  return named;
}

export function tileArtOf(layer: LdtkLayer, defs: LdtkDefinitions, value: number): FileSymbol['art'] {
  const tileset = layer.__type === 'Tiles' ? tilesetWith(defs, layer.__tilesetDefUid) : undefined;
  return tileset?.relPath ? { image: tileset.relPath, ...sourceOf(tileset, value - 1) } : undefined;
}

const isSolid = (words: string): boolean => SOLID.test(words) && !BACKDROP.test(words) && !OPEN.test(words);

/** How surely a layer holds the walls: 3 by its own name, 2 by a value's name, 1 if nothing speaks against it. */
export function wallRank(layer: LdtkLayer, defs: LdtkDefinitions): number {
  const words = plainWords(layer.__identifier);
  if (BACKDROP.test(words)) return 0;
  if (isSolid(words)) return 3;
  if (
    [...namedValues(layer, defs).values()].some(({ names }) =>
      names.some((name) => isSolid(plainWords(name))),
    )
  )
    return 2;
  return groundByWords(words) === '.' || passageByWords(words) ? 0 : 1;
}

/** Whether a layer marks where one can walk, so that its empty cells are the walls. */
export function marksTheFloor(layer: LdtkLayer, defs: LdtkDefinitions): boolean {
  const isFloor = (name = ''): boolean => /\b(floor|walkable|passable)\b/.test(plainWords(name));
  const values = [...namedValues(layer, defs).values()];
  const byName =
    isFloor(layer.__identifier) || (values.length > 0 && values.every(({ names }) => isFloor(names[0])));
  return layer.__type === 'IntGrid' && wallRank(layer, defs) < 2 && byName;
}

/** `rank` is the layer's `wallRank`, and `isMain` says that no other layer is likelier to hold the walls. */
export function traitsOf(layer: LdtkLayer, names: readonly string[], rank: number, isMain: boolean): Traits {
  const words = plainWords(names.join(' '));
  const layerWords = plainWords(layer.__identifier);
  if (BACKDROP.test(layerWords) && !isMain) return FLOOR;
  const isBesideWalls = rank > 1 && /^platform$/.test(words);
  const passage = isBesideWalls
    ? 'ledge'
    : (passageByWords(words) ?? (rank < 2 ? passageByWords(layerWords) : undefined));
  if (passage) return { ...FLOOR, passage };
  if (isSolid(words)) return WALL;
  if (isHazard(words)) return { likely: '#' };
  if (roleByWords(words)) return { likely: '.' };
  if (OPEN.test(words) || BACKDROP.test(words)) return FLOOR;
  if (rank === 3) return WALL;
  if (layer.__type !== 'IntGrid') return rank === 2 ? FLOOR : { likely: groundByWords(layerWords) ?? '.' };
  if (isMain) return { likely: groundByWords(words) ?? groundByWords(layerWords) ?? '#' };
  return groundByWords(layerWords) === '#' || (groundByWords(words) === '#' && rank > 0)
    ? { likely: '#' }
    : FLOOR;
}

/** Where layers overlap, the highest of these counts: a wall over special ground, and that over floor. */
export function precedenceOf(symbol: FileSymbol, legend?: Legend): number {
  const value = legendValue(symbol, legend);
  if (value === BRIDGE) return 3;
  if (value !== undefined)
    return blocksTheWay(value)
      ? 2
      : Number(value !== LEFT_OUT && value !== '.' && groundByWords(value) !== '.');
  if (symbol.likely === '#') return 2;
  return Number(symbol.passage !== undefined || roleByWords(symbol.names?.join(' ') ?? '') !== undefined);
}

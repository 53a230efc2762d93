import type { FileSymbol } from '../shared/symbol-grid.ts';
import type { TileInfo } from './companions.ts';
import type { TiledProperties } from './schema.ts';

export function valueOf(properties: TiledProperties | undefined, name: RegExp): string | undefined {
  const value = properties?.findLast((property) => name.test(property.name))?.value;
  return typeof value === 'object' || value === undefined ? undefined : String(value);
}

/** What a tile's type, properties and collision shapes say of it. */
export function traitsOf({ tile, art }: TileInfo): Omit<FileSymbol, 'key'> {
  const blocks = valueOf(tile?.properties, /^(is_?)?(solid|collides?|collision|collidable|wall|blocked)$/i);
  const passes = valueOf(tile?.properties, /^(is_?)?(passable|walkable)$/i);
  const isSolid =
    (blocks ?? passes) === undefined
      ? tile?.objectgroup
      : /^(true|1)$/i.test(blocks ?? '') || /^(false|0)$/i.test(passes ?? '');
  return {
    names: [tile?.type || tile?.class || ''].filter(Boolean),
    art,
    declared: valueOf(tile?.properties, /^symbol$/),
    likely: isSolid === undefined ? undefined : isSolid ? '#' : '.',
  };
}

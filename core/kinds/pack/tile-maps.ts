import { derivedId } from '../../base/ids.ts';
import { fieldValuesOf } from '../../model/entity.ts';
import type { MapObject, TileMap, TileType } from '../../model/tile-map.ts';
import { kindOfLevel } from './level-kinds.ts';
import { isFilled, type FilledPlace, type Pack } from './pack.ts';

/** Between two levels in a world, in tiles. */
const GAP = 2;
const SPARE_SYMBOLS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!$%&*+-/:;<>?@^_~';

/** "01" for the first, so that files and levels sort in their order. */
export function levelNumber(position: number, count: number): string {
  return String(position + 1).padStart(Math.max(2, String(count).length), '0');
}

/** Levels from one model share the ids of their entities, which must differ within a world. */
export function idInPack(placeId: string, id: string): string {
  return derivedId(placeId, id);
}

function withOwnIds(object: MapObject, placeId: string): MapObject {
  const { id, entityType, fields } = object;
  const links = (entityType && fields ? fieldValuesOf(entityType, fields) : []).flatMap(({ field, value }) =>
    field.type === 'link' && typeof value === 'string' ? [[field.id, idInPack(placeId, value)] as const] : [],
  );
  return {
    ...object,
    ...(id !== undefined && { id: idInPack(placeId, id) }),
    ...(fields && { fields: { ...fields, ...Object.fromEntries(links) } }),
  };
}

function mapsOf({ id, level }: FilledPlace, name: string): TileMap[] {
  return (kindOfLevel(level).tileMaps?.(level) ?? []).map((map) => ({
    ...map,
    name: `${name} ${map.name}`.trim(),
    objects: map.objects.map((object) => withOwnIds(object, id)),
  }));
}

const isGoal = ({ entityType }: MapObject): boolean => entityType?.role === 'goal';

/** A dungeon is entered by one of its exits. */
function startOf(maps: readonly TileMap[]): { map: TileMap; object: MapObject } | undefined {
  const all = maps.flatMap((map) => map.objects.map((object) => ({ map, object })));
  return (
    all.find(({ object }) => object.entityType?.role === 'start' || object.properties?.entrance === true) ??
    all.find(({ object }) => isGoal(object))
  );
}

/** Gives a symbol that two genres use for different things another one in the later genre. */
function withSharedSymbols(maps: readonly TileMap[]): TileMap[] {
  const used = new Set(maps.flatMap(({ tiles }) => tiles.map(({ symbol }) => symbol)));
  const spare = [...SPARE_SYMBOLS].filter((symbol) => !used.has(symbol));
  const given = new Map<string, string>();
  const symbolFor = ({ symbol, name, passable }: TileType): string => {
    if ('.#'.includes(symbol)) return symbol;
    const key = `${symbol} ${name} ${passable}`;
    if (!given.has(key)) given.set(key, used.delete(symbol) ? symbol : (spare.shift() ?? symbol));
    return given.get(key) ?? symbol;
  };
  return maps.map((map) => {
    const symbols = new Map(map.tiles.map((tile) => [tile.symbol, symbolFor(tile)]));
    const renamed = (symbol: string): string => symbols.get(symbol) ?? symbol;
    return {
      ...map,
      rows: map.rows.map((row) => row.replace(/[^.#]/g, renamed)),
      tiles: map.tiles.map((tile) => ({ ...tile, symbol: renamed(tile.symbol) })),
    };
  });
}

/** The levels in a row. Each exit names the next level's map as `nextLevel`, and the id of its start as `nextStart`. */
export function packTileMaps(pack: Pack): TileMap[] {
  const places = pack.places.filter(isFilled);
  const levels = places.map((place, position) =>
    mapsOf(place, `Level ${levelNumber(position, places.length)}`),
  );
  let left = 0;
  const laid = levels.flatMap((maps, position) => {
    const next = levels.at(position + 1);
    const nextStart = next && startOf(next);
    const link = next && {
      nextLevel: (nextStart?.map ?? next[0]).name,
      ...(nextStart?.object.id !== undefined && { nextStart: nextStart.object.id }),
    };
    const start = startOf(maps)?.object;
    const worldX = left;
    left += Math.max(0, ...maps.map(({ rows }) => rows[0]?.length ?? 0)) + GAP;
    let top = 0;
    return maps.map((map) => {
      const worldY = top;
      top += map.rows.length + GAP;
      return {
        ...map,
        objects: map.objects.map((object) =>
          link && isGoal(object) && object !== start
            ? { ...object, properties: { ...object.properties, ...link } }
            : object,
        ),
        properties: {
          ...map.properties,
          ...places[position].measured,
          ...(link && { nextLevel: link.nextLevel }),
          worldX,
          worldY,
        },
      };
    });
  });
  return withSharedSymbols(laid);
}

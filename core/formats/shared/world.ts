import type { Field } from '../../model/entity.ts';
import type { MapObject, TileMap } from '../../model/tile-map.ts';

const NEXT_START: Field = { id: 'nextStart', name: 'Next start', type: 'link' };

/** The id of the start in another map that an exit leads to. */
export function nextStartOf({ properties }: MapObject): string | undefined {
  return typeof properties?.nextStart === 'string' ? properties.nextStart : undefined;
}

/** For formats with a file for each map: `nextLevel` names the next one's file. */
export function linkedByFile(maps: readonly TileMap[], fileNames: readonly string[]): TileMap[] {
  return maps.map((map) => {
    const start = map.objects.map(nextStartOf).find((id) => id !== undefined);
    if (start === undefined) return map;
    const nextLevel = fileNames[maps.findIndex(({ objects }) => objects.some(({ id }) => id === start))];
    return {
      ...map,
      properties: { ...map.properties, nextLevel },
      objects: map.objects.map((object) =>
        nextStartOf(object) ? { ...object, properties: { ...object.properties, nextLevel } } : object,
      ),
    };
  });
}

/** For formats whose links reach into other levels: each exit gets a field that links to the next start. */
export function linkedByField(maps: readonly TileMap[]): readonly TileMap[] {
  const exitTypes = new Set(
    maps.flatMap(({ objects }) => objects.filter(nextStartOf).map(({ type }) => type)),
  );
  if (exitTypes.size === 0) return maps;
  const linked = (object: MapObject): MapObject => {
    const { entityType, properties: { nextStart = null, ...properties } = {} } = object;
    if (!entityType || !exitTypes.has(object.type)) return object;
    return {
      ...object,
      properties,
      entityType: { ...entityType, fields: [...entityType.fields, NEXT_START] },
      fields: { ...object.fields, [NEXT_START.id]: nextStart },
    };
  };
  return maps.map((map) => ({ ...map, objects: map.objects.map(linked) }));
}

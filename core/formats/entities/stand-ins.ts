import { groupBy } from '../../base/group-by.ts';
import { fieldValuesOf, fitsField, hasFields, type Role } from '../../model/entity.ts';
import type { TileMap, TileType } from '../../model/tile-map.ts';
import { groundKindOf, groundTileId, passageByWords, tileForPassage } from '../import/guess.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import { leftOut } from '../shared/layer-choice.ts';
import { laidObjects, type LaidObject } from '../shared/layout.ts';
import { nextStartOf } from '../shared/world.ts';
import { linkable, rectanglesOver, sizeOver, tie, type NewEntity } from './new-entity.ts';
import type { GameReading } from './read.ts';
import { roleByWords } from './roles.ts';
import { StandInTypes, startingFields } from './stand-in-types.ts';
import type { GameSymbols } from './symbols.ts';

/** One of our maps in a game's own terms. */
export interface GameTerms {
  /** Only ground, in the symbols that the game's file was read with. */
  readonly rows: readonly string[];
  /** Their ids differ across all the maps. */
  readonly entities: readonly NewEntity[];
}

interface Source {
  readonly object: LaidObject;
  readonly id: string;
  readonly role: Role;
  /** A door and its key have the same. */
  readonly lock?: string;
}

/** The game's ground for one of our tiles, if it is more than floor and the file can hold it. */
function groundFor(
  { name, passable, icon }: TileType,
  { genre }: GameReading,
  symbols: GameSymbols,
): string | undefined {
  const kind = groundKindOf({ key: name, passage: passageByWords(name) });
  const tile = genre.tiles.find((one) => kind && (one.id === groundTileId(kind) || one.role === kind));
  const own = tile?.symbol ?? (kind && kind !== 'hazard' ? tileForPassage(kind, genre.tiles) : undefined);
  if (own !== undefined && symbols.isGround(own)) return own;
  // Without one-way platforms, a ledge must still hold the player up.
  return (!passable && !(icon && genre.tiles.some((one) => one.name === name))) || kind === 'ledge'
    ? '#'
    : undefined;
}

function sourcesOf(map: TileMap, position: number, isGround: (tile: number) => boolean): Source[] {
  const sources = laidObjects(map).flatMap((object, k): Source[] => {
    const { entityType, tile, type, properties = {}, width = 1, height = 1 } = object;
    const named = width * height === 1 ? roleByWords(type) : undefined;
    if ((tile !== undefined && isGround(tile)) || !(entityType ?? named ?? tile !== undefined)) return [];
    const role = properties.entrance === true ? 'start' : (entityType?.role ?? named ?? 'scenery');
    const item =
      properties.lock ?? properties.needs ?? properties.spends ?? properties.gives ?? entityType?.colour;
    // A stage's platforms and holes are in its rows already.
    const isGroundwork = tile === undefined && (role === 'scenery' || width * height > 1);
    if (isGroundwork || properties.gate === 'open') return [];
    const lock =
      (role === 'key' || role === 'door') && item !== undefined ? String(item).split(',')[0] : undefined;
    return [{ object, id: `${position} ${object.id ?? k}`, role, lock }];
  });
  // A dungeon's exits are all alike, and the game needs one of them to be the start.
  const goals = sources.filter(({ role }) => role === 'goal');
  const first = goals.length > 1 && sources.every(({ role }) => role !== 'start') ? goals[0] : undefined;
  return sources.map((source) => (source === first ? { ...source, role: 'start' } : source));
}

/** For a format in which an object can have any type without a definition. */
function typeOfOurOwn({ type, entityType }: LaidObject, role: Role): FileEntityType {
  const { size = { width: 1, height: 1 }, fields = [] } = entityType ?? {};
  return {
    id: type,
    key: type,
    name: type,
    role,
    tags: [],
    size,
    fields: fields.map((field) => ({ ...field, id: field.name })),
  };
}

/** Turns our maps into a game's ground and entities, with each lock as one of the game's doors and what opens it. */
export function standIns(
  reading: GameReading,
  symbols: GameSymbols,
  maps: readonly TileMap[],
  { addsTypes = false } = {},
): { maps: GameTerms[]; notes: string[] } {
  const types = new StandInTypes(reading, symbols);
  const grounds = maps.map(({ tiles }) => tiles.map((tile) => groundFor(tile, reading, symbols)));
  const sources = maps.map((map, k) => sourcesOf(map, k, (tile) => grounds[k][tile] !== undefined));
  const all = sources.flat();
  const hasBoth = (some: readonly Source[]): boolean => new Set(some.map(({ role }) => role)).size > 1;
  const locks = [
    ...groupBy(
      all.filter(({ lock }) => lock !== undefined),
      ({ lock }) => lock,
    ),
  ]
    .filter(([, some]) => hasBoth(some))
    .map(([lock]) => lock);
  const anyId = new Map(all.map(({ object, id }) => [object.id, id]));
  const ids = new Set(all.map(({ id }) => id));
  const lost = {
    types: [] as string[],
    fields: [] as string[],
    locks: [] as string[],
    exits: [] as string[],
  };
  const lockOf = new Map<NewEntity, string | undefined>();

  const typeFor = ({ object, role, lock }: Source, map: TileMap): FileEntityType | undefined => {
    const same = types.withId(object.entityType?.id);
    const isLock = !same && lock !== undefined && locks.includes(lock);
    const pair = isLock ? types.lock(locks.indexOf(lock)) : undefined;
    if (isLock && !pair && addsTypes) return typeOfOurOwn(object, role);
    if (isLock && role === 'door' && (!pair || pair.isShared)) lost.locks.push(object.type);
    return (
      same ??
      pair?.[role === 'door' ? 'door' : 'opener'] ??
      types.find(object.type, role, map.tiles[object.tile ?? -1]?.symbol) ??
      (addsTypes ? typeOfOurOwn(object, role) : undefined)
    );
  };
  const entityOf = (source: Source, type: FileEntityType, position: number): NewEntity => {
    const { x, y, entityType, fields: values, width = 1, height = 1 } = source.object;
    const fields = startingFields(type);
    for (const { field, value } of entityType && hasFields(source.object)
      ? fieldValuesOf(entityType, values)
      : []) {
      const target = type.fields.find(
        ({ id }) => id === field.id || id.toLowerCase() === field.name.toLowerCase(),
      );
      const linked = ids.has(`${position} ${value}`)
        ? `${position} ${value}`
        : (anyId.get(String(value)) ?? null);
      if (!Object.hasOwn(values ?? {}, field.id)) continue;
      if (target && fitsField(target, value)) fields.set(target.id, target.type === 'link' ? linked : value);
      else lost.fields.push(field.name);
    }
    const nextStart = anyId.get(nextStartOf(source.object) ?? '');
    if (nextStart !== undefined) {
      const link = type.fields.find((field) => field.type === 'link' && !fields.get(field.id));
      // Where any property can be added, each map is a file, and no link reaches into another.
      if (addsTypes) fields.set('nextLevel', source.object.properties?.nextLevel ?? '');
      else if (link) fields.set(link.id, nextStart);
      else lost.exits.push(type.name);
    }
    const size = type.id === entityType?.id ? { width, height } : type.size;
    return {
      id: source.id,
      type,
      cell: { x: Math.floor(x), y: Math.floor(y) },
      fills: type.role === 'door',
      size,
      fields,
    };
  };

  const converted = maps.map((map, position): GameTerms => {
    const made = sources[position].flatMap((source) => {
      const type = typeFor(source, map);
      if (!type) lost.types.push(source.object.type);
      return type ? { source, entity: entityOf(source, type, position) } : [];
    });
    const isLooseDoor = ({ source, entity }: (typeof made)[number]): boolean =>
      entity.fills && entity.type.id !== source.object.entityType?.id;
    const doors = [
      ...groupBy(
        made.filter(isLooseDoor),
        ({ source, entity }) => `${entity.type.id} ${source.lock}`,
      ).values(),
    ].flatMap((some) => {
      const cells = some.map(({ entity }) => entity.cell).sort((a, b) => a.y - b.y || a.x - b.x);
      const { type } = some[0].entity;
      return rectanglesOver(cells, type).map((box) => {
        const { source, entity } =
          some.find(({ entity: { cell } }) => cell.x === box.x && cell.y === box.y) ?? some[0];
        const over = sizeOver(box, type.size);
        const size = {
          width: type.fixed?.width ? type.size.width : over.width,
          height: type.fixed?.height ? type.size.height : over.height,
        };
        return { source, entity: { ...entity, size } };
      });
    });
    const kept = [...made.filter((one) => !isLooseDoor(one)), ...doors];
    for (const { source, entity } of kept) lockOf.set(entity, source.lock);
    const groundOf = new Map(map.tiles.map(({ symbol }, k) => [symbol, grounds[position][k]]));
    return {
      rows: map.rows.map((row) => row.replace(/[^.#]/g, (symbol) => groundOf.get(symbol) ?? '.')),
      entities: kept.map(({ entity }) => entity),
    };
  });
  for (const together of groupBy(
    [...lockOf.keys()].filter((entity) => lockOf.get(entity) !== undefined),
    (entity) => lockOf.get(entity),
  ).values())
    for (const door of together)
      for (const opener of together)
        if (door.type.opener === opener.type.id) tie(linkable(door), linkable(opener));
  return {
    maps: converted,
    notes: [
      ...leftOut('The game has no type of entity for these, so they were left out', lost.types),
      ...leftOut("The game's entities have no fields for these, so they were left out", lost.fields),
      ...leftOut('The game has too few kinds of key to give each of these a lock of its own', lost.locks),
      ...leftOut(
        'These have no entity reference field, so they are not linked to the next start',
        lost.exits,
      ),
    ],
  };
}

import { groupBy } from '../../base/group-by.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import type { TypedEntity } from './definitions.ts';
import { namesALock, namesAPlace } from './roles.ts';

/** Links are followed through at most this many relays, such as a timer between a button and its door. */
const MAX_RELAYS = 8;

type Link = NonNullable<FileEntityType['link']>;
interface Tie {
  readonly opener: TypedEntity;
  readonly doors: readonly TypedEntity[];
  readonly link: Link;
}

const isDoor = ({ type }: TypedEntity): boolean => type.role === 'door';

/** What opens which doors, by a link from the door, or by links that lead to it. */
function tiesAmong(entities: readonly TypedEntity[]): Tie[] {
  const byId = new Map(entities.map((one) => [one.entity.id, one]));
  const linksOf = ({ entity }: TypedEntity): { field: string; target: TypedEntity }[] =>
    entity.fields.flatMap(({ name, type, value }) => {
      const target = type === 'link' && typeof value === 'string' ? byId.get(value) : undefined;
      return target && !namesAPlace(name) ? { field: name, target } : [];
    });
  const doorsAfter = (first: TypedEntity): TypedEntity[] => {
    const reached = new Set([first]);
    for (let relays = 0; relays < MAX_RELAYS; relays++)
      for (const one of [...reached].filter((other) => !isDoor(other)))
        for (const { target } of linksOf(one)) reached.add(target);
    return [...reached].filter(isDoor);
  };
  const sources = entities.filter(
    (one) => !isDoor(one) && one.type.role !== 'start' && one.type.role !== 'goal',
  );
  const driven = new Set(sources.flatMap(linksOf).map(({ target }) => target));
  const forward = sources
    .filter((one) => !driven.has(one) || one.type.role === 'key')
    .flatMap((opener) =>
      linksOf(opener).map(({ field, target }) => ({
        opener,
        doors: doorsAfter(target),
        link: { field, isOnDoor: false },
      })),
    );
  const backward = entities.filter(isDoor).flatMap((door) =>
    linksOf(door)
      .filter(({ field, target }) => !isDoor(target) && (target.type.role === 'key' || namesALock(field)))
      .map(({ field, target }) => ({ opener: target, doors: [door], link: { field, isOnDoor: true } })),
  );
  const all: Tie[] = [...forward, ...backward].filter(({ doors }) => doors.length > 0);
  return [...groupBy(all, ({ opener }) => opener).values()].map((own) => ({
    ...own[0],
    doors: [...new Set(own.flatMap(({ doors }) => doors))],
  }));
}

/**
 * Gives each opener and its doors numbered types of their own, such as "Button 1" and "Door (Button 1)". A door with
 * openers that differ keeps only the first, which can make a map seem harder than it is, but never easier.
 */
export function splitByLinks(
  types: readonly FileEntityType[],
  entities: readonly TypedEntity[],
): FileEntityType[] {
  const made = new Map<string, FileEntityType>();
  const counts = new Map<string, number>();
  const tied = new Set<TypedEntity>();
  const alike = groupBy(tiesAmong(entities), ({ opener, doors }) =>
    JSON.stringify([opener.type.id, doors.map(({ entity }) => entity.id).sort()]),
  );
  for (const ties of alike.values()) {
    const [
      {
        opener: { type },
        doors,
        link,
      },
    ] = ties;
    const free = doors.filter((door) => !tied.has(door));
    if (free.length === 0) continue;
    const number = (counts.get(type.id) ?? 0) + 1;
    counts.set(type.id, number);
    const opener = { ...type, id: `${type.id}:${number}`, name: `${type.name} ${number}`, unlinked: type.id };
    made.set(opener.id, opener);
    for (const tie of ties) tie.opener.type = opener;
    for (const door of free) {
      const plain = types.find(({ key }) => key === door.type.key) ?? door.type;
      const id = `${plain.id}:${opener.id}`;
      door.type = made.get(id) ?? {
        ...plain,
        id,
        name: `${plain.name} (${opener.name})`,
        unlinked: plain.id,
        opener: opener.id,
        link,
      };
      made.set(id, door.type);
      tied.add(door);
    }
  }
  return [...types, ...made.values()];
}

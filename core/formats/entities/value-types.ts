import type { Field, FieldValue, Role } from '../../model/entity.ts';
import { plainWords } from '../import/guess.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import { valueIn, type TypedEntity } from './definitions.ts';
import { namesALock, roleByWords } from './roles.ts';

/** The fields that say what an item is. */
export const KIND_FIELD = /^(item|pickup|)\s*(type|kind|item|name|id)$/;

type Candidate = readonly [type: FileEntityType, field: Field];

const canBeCarried = ({ role }: FileEntityType): boolean => role === 'key' || role === 'treasure';

/** The types that a field's value sets apart, such as "Item (KeyA)" and "Door (KeyA)". */
class ValueTypes {
  readonly made = new Map<string, FileEntityType>();
  readonly #entities: readonly TypedEntity[];

  constructor(entities: readonly TypedEntity[]) {
    this.#entities = entities;
  }

  /** The values that a field can have, as far as the file tells. */
  valuesOf([type, field]: Candidate): FieldValue[] {
    const held = this.#held([type, field]);
    return [...new Set([...held, ...(field.choices ?? [])])].filter(
      (value) => value !== '' && value !== 0 && value !== null,
    );
  }

  isHeld(candidate: Candidate, value: FieldValue): boolean {
    return this.#held(candidate).includes(value);
  }

  add([type, field]: Candidate, value: FieldValue, role: Role, opener?: string): string {
    const id = `${type.id}:${field.id}=${value}`;
    if (!this.made.has(id))
      this.made.set(id, {
        ...type,
        id,
        name: `${type.name} (${value === true ? field.name : value})`,
        role,
        fields: type.fields.filter((other) => other !== field),
        values: { [field.id]: value },
        sprite: type.choiceSprites?.get(field.id)?.get(String(value)) ?? type.sprite,
        ...(opener !== undefined && { opener }),
      });
    return id;
  }

  #held([type, field]: Candidate): FieldValue[] {
    return this.#entities.flatMap(({ entity, type: own }) =>
      own === type ? entity.fields.filter(({ name }) => name === field.id).map(({ value }) => value) : [],
    );
  }
}

function candidates(types: readonly FileEntityType[], test: (candidate: Candidate) => boolean): Candidate[] {
  return types
    .flatMap((type) => type.fields.map((field): Candidate => [type, field]))
    .filter((one) => one[1].type !== 'link' && test(one));
}

/** The key that a door's own name asks for: the red one for a "RedDoor", and any for a "LockedDoor". */
function keyByName(door: FileEntityType, keys: readonly FileEntityType[]): FileEntityType | undefined {
  const words = plainWords(door.key).split(' ');
  const telling = words.filter((word) => word !== 'door' && word !== 'gate');
  const named = keys.find(({ key }) =>
    plainWords(key)
      .split(' ')
      .some((word) => telling.includes(word)),
  );
  return named ?? (/\b(lock|locked)\b/.test(words.join(' ')) ? keys.at(0) : undefined);
}

/** Splits types by the fields that tie a door to a key or say what an item is, and gives each entity its type. */
export function splitByValues(
  plain: readonly FileEntityType[],
  entities: readonly TypedEntity[],
): FileEntityType[] {
  const split = new ValueTypes(entities);
  const isKind = ([type, field]: Candidate): boolean =>
    canBeCarried(type) && KIND_FIELD.test(plainWords(field.name));
  const carried = candidates(
    plain,
    (one) => one[1].type !== 'flag' && (isKind(one) || (one[0].role === 'key' && namesALock(one[1].name))),
  );
  for (const kind of carried.filter(isKind))
    for (const value of split.valuesOf(kind)) {
      const role = roleByWords(String(value));
      if (role !== kind[0].role && (role === 'key' || role === 'healing')) split.add(kind, value, role);
    }
  const keys = [...plain, ...split.made.values()].filter(
    ({ role, name }) => role === 'key' && /\bkey/.test(plainWords(name)),
  );
  for (const lock of candidates(plain, ([type, field]) => type.role === 'door' && namesALock(field.name))) {
    if (lock[1].type === 'flag') {
      if (keys.length > 0 && /\b(locked|key)\b/.test(plainWords(lock[1].name)))
        split.add(lock, true, 'door', keys[0].id);
      continue;
    }
    for (const value of split.valuesOf(lock)) {
      const named = plain.find(
        ({ key, role }) => role === 'key' && plainWords(key) === plainWords(String(value)),
      );
      const holder =
        carried.find((one) => split.isHeld(one, value)) ??
        carried.find((one) => split.valuesOf(one).includes(value));
      const matters =
        split.isHeld(lock, value) || holder?.[0].role === 'key' || roleByWords(String(value)) === 'key';
      if (holder && matters) split.add(lock, value, 'door', split.add(holder, value, 'key'));
      else if (named) split.add(lock, value, 'door', named.id);
    }
  }

  const made = [...split.made.values()];
  const rest = plain.map((type): FileEntityType => {
    const isSplit = (field: Field, choice: string): boolean =>
      split.made.has(`${type.id}:${field.id}=${choice}`);
    const opener =
      type.role === 'door' && !made.some(({ key }) => key === type.key)
        ? keyByName(type, keys)?.id
        : undefined;
    return {
      ...type,
      fields: type.fields.map((field) =>
        field.choices
          ? { ...field, choices: field.choices.filter((choice) => !isSplit(field, choice)) }
          : field,
      ),
      ...(opener !== undefined && { opener }),
    };
  });
  for (const one of entities) {
    const fits = ({ key, values = {} }: FileEntityType): boolean =>
      key === one.type.key &&
      Object.entries(values).every(([name, value]) => valueIn(one.entity, name) === value);
    one.type = made.find(fits) ?? rest[plain.indexOf(one.type)];
  }
  return [...rest, ...made];
}

import { fingerprint } from '../../base/fingerprint.ts';
import type { Properties } from '../../model/tile-map.ts';
import { FIELD_DEFINITION } from './defaults.ts';

type Identify = (name: string) => string;

/** Gives each name an identifier of its own, made of the letters, digits and underscores that LDtk allows. */
export function identifiers(): Identify {
  const given = new Map<string, string>();
  const taken = new Set<string>();
  return (name) => {
    if (!given.has(name)) {
      const plain = name
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .replace(/\W+/g, '_')
        .replace(/^(?![a-z_])/i, '_');
      let identifier = plain;
      for (let n = 2; taken.has(identifier); n++) identifier = `${plain}_${n}`;
      given.set(name, identifier);
      taken.add(identifier);
    }
    return given.get(name) ?? name;
  };
}

/** An id in the form of a UUID that depends only on what it names, so that it lasts from one export to the next. */
export function iidOf(...path: (string | number)[]): string {
  const digits = fingerprint(path) + fingerprint([path]);
  return digits.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

/** The definitions of all fields that these owners have, and a way to write one owner's values. */
export function fieldsOf(owners: readonly Properties[], nextUid: () => number) {
  const identify = identifiers();
  const fields = [...new Set(owners.flatMap((properties) => Object.keys(properties)))].sort().map((name) => {
    const values = owners.filter((one) => Object.hasOwn(one, name)).map((one) => one[name]);
    const all = (kind: string): boolean => values.every((value) => typeof value === kind);
    const type = all('boolean')
      ? 'Bool'
      : !all('number')
        ? 'String'
        : values.every(Number.isInteger)
          ? 'Int'
          : 'Float';
    return { name, type, identifier: identify(name), uid: nextUid() };
  });
  return {
    definitions: fields.map(({ type, identifier, uid }) => ({
      identifier,
      uid,
      __type: type,
      type: `F_${type}`,
      ...FIELD_DEFINITION,
    })),
    instances: (properties: Properties) =>
      fields.map(({ name, type, identifier, uid }) => {
        const own = Object.hasOwn(properties, name) ? properties[name] : null;
        const value = own !== null && type === 'String' ? String(own) : own;
        const realEditorValues = value === null ? [] : [{ id: `V_${type}`, params: [value] }];
        return {
          __identifier: identifier,
          __type: type,
          __value: value,
          __tile: null,
          defUid: uid,
          realEditorValues,
        };
      }),
  };
}

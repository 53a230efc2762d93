import { fingerprint } from '../../base/fingerprint.ts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const OUR_ID = /^[\da-f]{16}$/;
/** The middle of an iid that holds one of our ids in its first and last eight digits. */
const OUR_MARK = '-1e7e-4000-8000-0000';
const HASH_DIGITS = 4;

/** Gives each name an identifier of its own that LDtk keeps as it is: ASCII, with no two underscores in a row. */
export class Identifiers {
  readonly #given = new Map<string, string>();
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** A name in another script becomes `kind` and a hash of the name, which lasts from one export to the next. */
  of(name: string, kind: string): string {
    const known = this.#given.get(name);
    if (known !== undefined) return known;
    const letters = name.normalize('NFD').replace(/\p{M}/gu, '');
    const ascii = letters.replace(/[\W_]+/g, '_').replace(/^_|_$/g, '');
    const isLossy = ascii === '' || /(?![a-z])\p{L}/iu.test(letters);
    const parts = [/^[a-z]/i.test(ascii) ? '' : kind, ascii, fingerprint(name).slice(-HASH_DIGITS)];
    const stem = isLossy ? parts.filter(Boolean).join('_') : ascii;
    const plain = stem.replace(/^(?=\d)/, '_');
    let identifier = plain;
    for (let n = 2; this.#taken.has(identifier); n++) identifier = `${plain}_${n}`;
    this.#given.set(name, identifier);
    this.#taken.add(identifier);
    return identifier;
  }

  /** Each identifier that differs from its name, with that name. */
  get renamed(): [identifier: string, name: string][] {
    return [...this.#given].flatMap(([name, identifier]) =>
      name === identifier ? [] : [[identifier, name]],
    );
  }
}

/** An id in the form of a UUID that depends only on what it names, so that it lasts from one export to the next. */
export function iidOf(...path: (string | number)[]): string {
  const digits = fingerprint(path) + fingerprint([path]);
  return digits.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

/** An entity's id as a UUID. `idOfIid` gives back both a UUID and an id of our own making. */
export function iidOfId(id: string): string {
  if (UUID.test(id)) return id;
  return OUR_ID.test(id) ? id.slice(0, 8) + OUR_MARK + id.slice(8) : iidOf(id);
}

export function idOfIid(iid: string): string {
  return iid.replace(OUR_MARK, '');
}

import { roleOf } from '../../model/entity-types.ts';
import type { FieldValue, Role } from '../../model/entity.ts';
import { plainWords } from '../import/guess.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import type { GameReading } from './read.ts';
import { roleByWords } from './roles.ts';
import type { GameSymbols } from './symbols.ts';
import { KIND_FIELD } from './value-types.ts';

export interface LockPair {
  readonly door: FileEntityType;
  readonly opener: FileEntityType;
}

/** Finds the game's own type for each of our entities. */
export class StandInTypes {
  /** Those tied by a value first. One that is tied by a link can serve any number of locks. */
  readonly #locks: readonly LockPair[];
  /** Those that the model's map holds first. */
  readonly #types: readonly FileEntityType[];
  readonly #reading: GameReading;
  readonly #symbols: GameSymbols;

  constructor(reading: GameReading, symbols: GameSymbols) {
    const { grid, matches, genre } = reading;
    const isDeleted = ({ id }: FileEntityType): boolean =>
      Boolean(genre.fileTypes?.includes(id)) && genre.tiles.every((tile) => tile.id !== id);
    const used = matches.flatMap(({ symbol }) => symbol.type ?? []);
    this.#types = [...new Set([...used, ...(grid.entityTypes ?? [])])].filter((type) => !isDeleted(type));
    this.#reading = reading;
    this.#symbols = symbols;
    this.#locks = this.#types
      .flatMap((door) => {
        const opener = this.#types.find(({ id }) => id === door.opener);
        return opener && opener.role === 'key' ? { door, opener } : [];
      })
      .sort((a, b) => Number(a.door.link !== undefined) - Number(b.door.link !== undefined));
  }

  withId(id?: string): FileEntityType | undefined {
    return this.#types.find((type) => type.id === id);
  }

  /** The door and key for a map's lock with this number, and whether an earlier lock has the same key. */
  lock(number: number): (LockPair & { isShared: boolean }) | undefined {
    const pair =
      this.#locks.at(number) ??
      this.#locks.find(({ door }) => door.link) ??
      this.#locks.at(number % this.#locks.length);
    return pair && { ...pair, isShared: number >= this.#locks.length && !pair.door.link };
  }

  /** By the legend, by its name, or else by its role. */
  find(name: string, role: Role, symbol?: string): FileEntityType | undefined {
    const { legend } = this.#reading;
    const named = legend && symbol !== undefined ? this.#symbols.typeOf(symbol) : undefined;
    if (named && [named.name, named.key].some((key) => legend?.has(key))) return named;
    const free = this.#types.filter(
      ({ id, opener }) =>
        opener === undefined && this.#types.every((door) => !door.link || door.opener !== id),
    );
    const withRole = (wanted: Role): FileEntityType | undefined =>
      free.find((type) => this.#roleOf(type) === wanted);
    const namesake = free.find((type) => plainWords(type.name) === plainWords(name));
    // A dungeon's entrance is one of its exits.
    if (role === 'scenery' || (namesake && role !== 'start')) return namesake;
    return withRole(role) ?? namesake ?? (role === 'healing' ? withRole('treasure') : undefined);
  }

  /** The designer may have corrected the guess. */
  #roleOf(type: FileEntityType): Role {
    const { genre } = this.#reading;
    const tile = genre.tiles.find(({ id }) => id === type.id);
    return tile ? roleOf(genre, tile) : type.role;
  }
}

/** What a new entity of a type holds. An item is of a kind that suits its role, such as gold for a treasure. */
export function startingFields({ fields, values, role }: FileEntityType): Map<string, FieldValue> {
  const kinds = fields.flatMap(({ id, name, default: usual, choices = [] }): [string, FieldValue][] => {
    const choice =
      [String(usual), ...choices].find((one) => roleByWords(one) === role) ??
      (usual || choices.find(Boolean));
    return choice && choice !== usual && KIND_FIELD.test(plainWords(name)) ? [[id, choice]] : [];
  });
  return new Map([...kinds, ...Object.entries(values ?? {})]);
}

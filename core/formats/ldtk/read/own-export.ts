import { isRecord } from '../../../base/is-record.ts';
import { MOVEMENT_PROPERTY } from '../../../model/movement-profile.ts';
import type { FileSymbol } from '../../shared/symbol-grid.ts';
import { NAMES_FIELD, SOLID_FIELD, SYMBOLS_FIELD, type LdtkLevel } from '../schema.ts';

const MOST_SYMBOLS = 256;

/** What an export of ours says of itself. Any other level has no tiles here, and keeps its names. */
export interface OwnExport {
  readonly genre?: string;
  readonly movement?: string;
  /** By identifier. */
  readonly tiles: ReadonlyMap<string, Pick<FileSymbol, 'declared' | 'likely'>>;
  nameOf(identifier: string): string;
  identifierOf(name: string): string;
}

function namesIn(text = '{}'): [string, string][] {
  try {
    const json: unknown = JSON.parse(text);
    return isRecord(json) ? Object.entries(json).map(([identifier, name]) => [identifier, String(name)]) : [];
  } catch {
    // Someone has edited the field, so the identifiers will have to do.
    return [];
  }
}

export function ownExportOf({ fieldInstances }: LdtkLevel): OwnExport {
  const textOf = (name: string): string | undefined => {
    const value = fieldInstances.find(({ __identifier }) => __identifier === name)?.__value;
    return typeof value === 'string' ? value : undefined;
  };
  const [pairs, solid] = [SYMBOLS_FIELD, SOLID_FIELD].map(
    (name) => textOf(name)?.split(' ', MOST_SYMBOLS) ?? [],
  );
  const names = new Map(namesIn(textOf(NAMES_FIELD)));
  const identifiers = new Map([...names].map(([identifier, name]) => [name, identifier]));
  return {
    genre: textOf('genre') ?? textOf('game'),
    movement: textOf(MOVEMENT_PROPERTY),
    tiles: new Map(
      pairs.map((pair) => [
        pair.slice(0, -2),
        { declared: pair.slice(-1), likely: solid.includes(pair.slice(0, -2)) ? '#' : '.' },
      ]),
    ),
    nameOf: (identifier) => names.get(identifier) ?? identifier,
    identifierOf: (name) => identifiers.get(name) ?? name,
  };
}

import { entityTilesOf } from '../../model/entity-types.ts';
import { LEFT_OUT } from '../import/legend.ts';
import { legendValue, meaningOf } from '../import/mapping.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import type { FileSymbol } from '../shared/symbol-grid.ts';
import type { GameReading } from './read.ts';

/** What the symbols of the genre that a file was read with are in that file. */
export class GameSymbols {
  /** What each of the grid's symbols is read as, also one that the map does not hold. */
  readonly meanings: readonly string[];
  readonly #types = new Map<string, FileEntityType>();
  readonly #ground: ReadonlySet<string>;
  readonly #entities: ReadonlySet<string>;

  constructor({ grid, genre, legend, matches, entities }: GameReading) {
    const matched = new Map(matches.map(({ index, to }) => [index, to]));
    this.meanings = grid.symbols.map(
      (symbol, index) => matched.get(index) ?? meaningOf(grid, symbol, genre, legend),
    );
    const symbolOf = (type: FileEntityType): FileSymbol => ({
      key: type.name,
      names: [type.key, ...type.tags],
      isObject: true,
      type,
    });
    const offers = [
      ...matches.flatMap(({ symbol: { type }, to }) => (type ? { type, to } : [])),
      ...(grid.entityTypes ?? [])
        .filter(
          (type) =>
            genre.fileTypes ||
            (type.opener === undefined && (!legend || legendValue(symbolOf(type), legend))),
        )
        .filter((type) => matches.every(({ symbol }) => symbol.type?.id !== type.id))
        .map((type) => ({ type, to: meaningOf(grid, symbolOf(type), genre, legend) })),
    ];
    // Where a key and a plain item are read alike, a new one is the plain item.
    offers.sort((a, b) => Number(a.type.values !== undefined) - Number(b.type.values !== undefined));
    for (const { type, to } of offers) if (to !== LEFT_OUT && !this.#types.has(to)) this.#types.set(to, type);
    const placed = new Set(entities.map(({ symbol }) => symbol));
    this.#ground = new Set(
      this.meanings.filter((symbol, index) => !grid.symbols[index].isObject && !placed.has(symbol)),
    );
    this.#entities = new Set(
      entityTilesOf(genre)
        .map(({ symbol }) => symbol)
        .filter((symbol) => !this.#ground.has(symbol)),
    );
  }

  /** Whether the file has a tile or a value for it. */
  isGround(symbol: string): boolean {
    return this.#ground.has(symbol);
  }

  /** Whether a new one would be an entity, and so have floor under it. */
  isEntity(symbol: string): boolean {
    return this.#entities.has(symbol);
  }

  /** The type that a new entity with this symbol has in the file. */
  typeOf(symbol: string): FileEntityType | undefined {
    return this.#types.get(symbol);
  }
}

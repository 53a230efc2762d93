import { entityTypeOf } from '../../../model/entity-types.ts';
import type { GameReading } from '../../entities/read.ts';
import { GameSymbols } from '../../entities/symbols.ts';
import { ALL_OTHERS } from '../../import/legend.ts';
import type { FileEntityType } from '../../shared/file-entity-type.ts';

/** In Tiled an object's type is only a name, so a map can gain an entity of a type that it has never held. */
export class TiledSymbols extends GameSymbols {
  readonly #reading: GameReading;

  constructor(reading: GameReading) {
    super(reading);
    this.#reading = reading;
  }

  override typeOf(symbol: string): FileEntityType | undefined {
    const { genre, legend } = this.#reading;
    const known = super.typeOf(symbol);
    const tile = genre.tiles.find((one) => one.symbol === symbol);
    // Such a legend would leave the new object out of the next reading.
    if (known || !tile || (legend?.has(ALL_OTHERS) && !legend.has(tile.name))) return known;
    const { id, name, role, size, fields } = entityTypeOf(genre, tile);
    const isFromGame = genre.fileTypes?.includes(id) ?? false;
    // A game's locked doors and their keys are told from the plain ones by values that only its maps can show.
    if (isFromGame && (id.includes(':') || tile.passage === 'door')) return undefined;
    const named = isFromGame ? fields : fields.map((field) => ({ ...field, id: field.name }));
    return { id, key: isFromGame ? id : name, name, role, size, tags: [], fields: named };
  }
}

import { faultsOf, isFlat } from '../kit/faults.ts';
import type { Kit, VolumeChoice } from '../kit/kit.ts';
import { shapeOf, type VolumeShape } from '../kit/shape.ts';
import type { MarkerType, Volume } from '../kit/volume.ts';
import { RefusalError } from './refusal.ts';

export interface Option {
  readonly shape: VolumeShape;
  readonly weight: number;
}

export type Use = 'room' | 'corridor' | 'plug';

/** Why a volume cannot be put to a use, as a sentence, or null if it can. */
export function unfitness(volume: Volume, use: Use): string | null {
  const fault = faultsOf(volume).find(({ code }) => code !== 'counts');
  if (fault) return fault.message;
  if (use === 'plug') return volume.markers.length === 1 ? null : 'A plug needs exactly one marker.';
  if (isFlat(shapeOf(volume))) return 'It has no floor.';
  return use === 'corridor' && volume.markers.length !== 2 ? 'A corridor needs exactly two markers.' : null;
}

/** The volumes of a kit that can be built with. Faulty ones are left out, and noted. */
export class Catalogue {
  /** A sentence for each volume that was asked for and left out. */
  readonly notes = new Set<string>();
  readonly #kit: Kit;
  readonly #volumes: ReadonlyMap<string, Volume>;

  constructor(kit: Kit) {
    this.#kit = kit;
    this.#volumes = new Map(kit.volumes.map((volume) => [volume.name, volume]));
  }

  volume(name: string): Volume | undefined {
    return this.#volumes.get(name);
  }

  get plainRooms(): Option[] {
    return this.#usable(this.#kit.plainRooms, 'room');
  }

  get corridors(): Option[] {
    return this.#usable(this.#kit.corridors, 'corridor');
  }

  plugs(type: MarkerType): Option[] {
    return this.#usable(this.#kit.replacements.find(({ marker }) => marker === type)?.volumes ?? [], 'plug');
  }

  /** The volumes for a task, of which there is at least one. `name` is the task's, for refusals. */
  roomsFor({ id, symbol }: { id: string; symbol: string }, name: string): Option[] {
    const own =
      this.#kit.instructions
        .find((row) => row.symbol === symbol)
        ?.volumes.filter(({ weight }) => weight > 0) ?? [];
    const choices = own.length > 0 ? own : this.#kit.plainRooms.filter(({ weight }) => weight > 0);
    const options = this.#usable(choices, 'room', [id]);
    if (options.length > 0) return options;
    const volume = this.#volumes.get(choices[0]?.volume);
    if (!volume)
      throw new RefusalError(
        `The kit has no volume for ${name}. Give the symbol "${symbol}" a volume, or list some plain rooms.`,
        [id],
        '',
      );
    throw new RefusalError(
      `The kit has no usable volume for ${name}. Mend "${volume.name}": ${unfitness(volume, 'room')}`,
      [id],
      volume.name,
    );
  }

  #usable(choices: readonly VolumeChoice[], use: Use, tasks: readonly string[] = []): Option[] {
    return choices.flatMap(({ volume: name, weight }) => {
      const volume = this.#volumes.get(name);
      if (!volume || weight === 0) return [];
      const unfit = unfitness(volume, use);
      if (unfit) this.notes.add(`"${name}" was left out. ${unfit}`);
      const counts = !unfit && use !== 'plug' && faultsOf(volume).find(({ code }) => code === 'counts');
      if (counts)
        throw new RefusalError(
          `"${name}" cannot be furnished. ${counts.message} Change its counts.`,
          tasks,
          name,
        );
      return unfit ? [] : [{ shape: shapeOf(volume), weight }];
    });
  }
}

import { freeName } from '../../../base/words.ts';
import { rowOf, type Kit, type VolumeChoice } from '../../kit/kit.ts';
import { volumeIdOf, type MarkerType, type Volume } from '../../kit/volume.ts';
import type { Mission } from '../../mission/mission.ts';
import type { RoomTemplate, TemplateOption } from '../layout/template.ts';
import { RefusalError } from '../refusal.ts';

export type RoomUse = 'room' | 'corridor' | 'plug';

/** A volume or a tile room. */
export type KitRoom = Pick<Volume, 'id' | 'name'>;

/** What building needs to know of volumes, or of tile rooms. */
export interface RoomMaterial<Room extends KitRoom> {
  /** What a designer calls one. */
  readonly noun: string;
  /** Whether a task with more ways than any room has doors gets further rooms joined on. */
  readonly joinsRooms: boolean;
  /** Why it cannot be put to a use, as a sentence, or null if it can. */
  unfitness(room: Room, use: RoomUse): string | null;
  /** Why it cannot be furnished, as a sentence. */
  countsFault(room: Room): string | undefined;
  templateOf(room: Room, use: RoomUse): RoomTemplate;
}

/** The rooms of a kit that can be built with. Faulty ones are left out, and noted. */
export class KitRooms<Room extends KitRoom = KitRoom> {
  /** A sentence for each room that was asked for and left out. */
  readonly notes = new Set<string>();
  readonly material: RoomMaterial<Room>;
  readonly #kit: Kit;
  readonly #byName: Map<string, Room>;
  readonly #adopted = new Map<Room, Room>();

  /** With `copies`, those of a level stand in for the kit's own, so that no change of the kit comes in. */
  constructor(kit: Kit, rooms: readonly Room[], material: RoomMaterial<Room>, copies: readonly Room[] = []) {
    this.#kit = kit;
    this.material = material;
    const known = rooms.map((room) => {
      const copy = copies.find((one) => volumeIdOf(one) === volumeIdOf(room));
      return !copy
        ? room
        : copy.name === room.name
          ? copy
          : { ...copy, id: volumeIdOf(copy), name: room.name };
    });
    this.#byName = new Map(known.map((room) => [room.name, room]));
  }

  named(name: string): Room | undefined {
    return this.#byName.get(name);
  }

  /** The kit's present version of a level's copy, whatever it is called by now, if that is fit for a use. */
  successorOf(copy: Room, use: RoomUse): Room | undefined {
    const room = [...this.#byName.values()].find((one) => volumeIdOf(one) === volumeIdOf(copy));
    return room && !this.material.unfitness(room, use) ? room : undefined;
  }

  /** Takes in a level's copy of a room that the kit has lost or spoilt, under a name that is free. */
  adopt(copy: Room): Room {
    const known = this.#adopted.get(copy);
    if (known) return known;
    const name = freeName(copy.name, (one) => this.#byName.has(one));
    const room = name === copy.name ? copy : { ...copy, id: volumeIdOf(copy), name };
    this.#adopted.set(copy, room);
    this.#byName.set(name, room);
    return room;
  }

  /** The rooms behind some templates, each once. */
  sourcesOf(templates: Iterable<RoomTemplate>): Room[] {
    const names = new Set([...templates].map(({ name }) => name));
    return [...names].flatMap((name) => this.#byName.get(name) ?? []);
  }

  get plainRooms(): TemplateOption[] {
    return this.#usable(this.#kit.plainRooms, 'room');
  }

  get corridors(): TemplateOption[] {
    return this.#usable(this.#kit.corridors, 'corridor');
  }

  plugs(type: MarkerType): TemplateOption[] {
    return this.#usable(this.#kit.replacements.find(({ marker }) => marker === type)?.volumes ?? [], 'plug');
  }

  /** The rooms for a task, of which there is at least one. `name` is the task's, for refusals. */
  roomsFor(mission: Mission, task: number, name: string): TemplateOption[] {
    const { id, symbol } = mission.nodes[task];
    const { noun } = this.material;
    const isDrawn = ({ weight }: VolumeChoice): boolean => weight > 0;
    const own = rowOf(this.#kit, mission.symbols, symbol)?.volumes.filter(isDrawn) ?? [];
    const choices = own.length > 0 ? own : this.#kit.plainRooms.filter(isDrawn);
    const options = this.#usable(choices, 'room', [id]);
    if (options.length > 0) return options;
    const room = this.#byName.get(choices[0]?.volume);
    if (!room)
      throw new RefusalError(
        `The kit has no ${noun} for ${name}. Give the symbol "${symbol}" a ${noun}, or list some plain rooms.`,
        [id],
        '',
      );
    throw new RefusalError(
      `The kit has no usable ${noun} for ${name}. Mend "${room.name}": ${this.material.unfitness(room, 'room')}`,
      [id],
      room.name,
    );
  }

  #usable(choices: readonly VolumeChoice[], use: RoomUse, tasks: readonly string[] = []): TemplateOption[] {
    return choices.flatMap(({ volume: name, weight }) => {
      const room = this.#byName.get(name);
      if (!room || weight === 0) return [];
      const unfit = this.material.unfitness(room, use);
      if (unfit) this.notes.add(`"${name}" was left out. ${unfit}`);
      const counts = !unfit && use !== 'plug' && this.material.countsFault(room);
      if (counts)
        throw new RefusalError(`"${name}" cannot be furnished. ${counts} Change its counts.`, tasks, name);
      return unfit ? [] : [{ template: this.material.templateOf(room, use), weight }];
    });
  }
}

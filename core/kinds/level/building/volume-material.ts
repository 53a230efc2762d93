import { faultsOf, isFlat } from '../../kit/faults.ts';
import { shapeOf, type VolumeShape } from '../../kit/shape.ts';
import { stepped } from '../../kit/space.ts';
import type { MarkerType, Volume } from '../../kit/volume.ts';
import {
  cellOffsets,
  countBits,
  type DoorRequest,
  type Footprint,
  type RoomTemplate,
} from '../layout/template.ts';
import type { LayoutTuning } from '../layout/tuning.ts';
import type { RoomMaterial, RoomUse } from './kit-rooms.ts';

const SOUTH = 2;
const PATIENCE = 120_000;

export const VOLUME_TUNING: LayoutTuning = {
  strides: { row: 257, storey: 257 * 251 },
  // Each attempt has more space and longer corridors than the last.
  attempts: [
    { ways: 6, spacing: 0, pieces: 1 },
    { ways: 5, spacing: 0, pieces: 2 },
    { ways: 4, spacing: 1, pieces: 4 },
    { ways: 4, spacing: 2, pieces: 8 },
    { ways: 4, spacing: 3, pieces: 16 },
    { ways: 3, spacing: 4, pieces: 24 },
  ].map((attempt) => ({ ...attempt, patience: PATIENCE * (1 + attempt.spacing) })),
  steps: { base: 40_000, perRoom: 2_000, perLoop: 25_000, most: 6_000_000, total: Infinity },
  roomSpan: 4,
  threshold: [0, 1, 2].map((ahead) => [ahead, 0]),
  beyond: [
    ...[-3, -1, 1, 3].map((right) => [1, right] as const),
    ...[-3, 0, 3].map((right) => [4, right] as const),
    ...[-5, 0, 5].map((right) => [7, right] as const),
    [11, 0],
    [16, 0],
  ],
};

/** A volume's doors are its markers. It turns freely, and is never mirrored. */
class VolumeTemplate implements RoomTemplate {
  readonly name: string;
  readonly doors: RoomTemplate['doors'];
  readonly capacity: number;
  readonly isSingleUse = false;
  readonly #shape: VolumeShape;
  /** By turns. Each list holds one footprint. */
  readonly #footprints: (readonly Footprint[] | undefined)[] = [];
  readonly #entrance: number;
  readonly #barred: number;

  constructor(volume: Volume) {
    const shape = (this.#shape = shapeOf(volume));
    const bitsOf = (...types: MarkerType[]): number =>
      shape.doorways.reduce((bits, { type }, door) => (types.includes(type) ? bits | (1 << door) : bits), 0);
    this.name = volume.name;
    this.doors = shape.doorways;
    this.capacity = shape.doorways.length;
    this.#entrance = bitsOf('entrance');
    this.#barred = bitsOf('lock', 'breakable');
  }

  footprint(turns: number): Footprint {
    return this.#turned(turns)[0];
  }

  facing(door: number, direction: number): readonly Footprint[] {
    return this.#turned((direction - this.#shape.doorways[door].direction) & 3);
  }

  /** Its entrance faces south, towards whoever looks at the plan. */
  first(): Footprint {
    const front = this.#shape.doorways.find(({ type }) => type === 'entrance')?.direction ?? SOUTH;
    return this.footprint((SOUTH - front) & 3);
  }

  doorsFor({ hasWayIn, isWayIn, ways }: DoorRequest, usable: number): number {
    const exits = usable & ~this.#entrance;
    // The start keeps its entrance as the building's front door, unless it cannot spare it.
    if (!hasWayIn) return countBits(usable) > ways ? exits : usable;
    return isWayIn ? usable & this.#entrance || usable & this.#barred || usable : exits;
  }

  #turned(turns: number): readonly Footprint[] {
    return (this.#footprints[turns] ??= [this.#footprintOf(turns)]);
  }

  #footprintOf(turns: number): Footprint {
    const { plan, solid, doorways } = this.#shape.pose(turns);
    const ports = doorways.map(({ cell, direction }) => {
      const [x, y, z] = stepped(cell, direction);
      return { x, y, z, direction, slide: 0, socket: '' };
    });
    const { width, height, depth } = plan;
    const offsets = cellOffsets(VOLUME_TUNING.strides, solid);
    return { template: this, turns, mirrored: false, width, height, depth, ...offsets, ports };
  }
}

const templates = new WeakMap<Volume, RoomTemplate>();

export const VOLUMES: RoomMaterial<Volume> = {
  noun: 'volume',
  joinsRooms: true,
  unfitness(volume: Volume, use: RoomUse) {
    const fault = faultsOf(volume).find(({ code }) => code !== 'counts');
    if (fault) return fault.message;
    if (use === 'plug') return volume.markers.length === 1 ? null : 'A plug needs exactly one marker.';
    if (isFlat(shapeOf(volume))) return 'It has no floor.';
    return use === 'corridor' && volume.markers.length !== 2 ? 'A corridor needs exactly two markers.' : null;
  },
  countsFault: (volume) => faultsOf(volume).find(({ code }) => code === 'counts')?.message,
  templateOf(volume) {
    const template = templates.get(volume) ?? new VolumeTemplate(volume);
    templates.set(volume, template);
    return template;
  },
};

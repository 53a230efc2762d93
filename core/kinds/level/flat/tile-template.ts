import { codeOf, findCells, pointOf } from '../../../base/grid/grid.ts';
import { stepped, type Cell } from '../../kit/space.ts';
import { doorWidthOf, type DoorStretch } from '../../kit/tiles/doors.ts';
import {
  orientedDirection,
  orientedPoint,
  orientedSize,
  type Orientation,
} from '../../kit/tiles/orientation.ts';
import { MAX_ROOM_DOORS } from '../../kit/tiles/tile-faults.ts';
import { OUTSIDE } from '../../kit/tiles/tile-room.ts';
import type { TileShape } from '../../kit/tiles/tile-shape.ts';
import {
  cellOffsets,
  type CellStrides,
  type DoorRequest,
  type Footprint,
  type Port,
  type RoomTemplate,
} from '../layout/template.ts';

/** One storey fills the whole array. */
export const FLAT_STRIDES: CellStrides = { row: 1447, storey: 0 };
const MOST_DOORS_IN_A_WALL = 3;
/** A long wall takes another door for each door's width and this many tiles more. */
const TILES_BETWEEN_DOORS = 4;

export interface TileTemplateOptions {
  readonly doorWidth: number;
  /** A corridor's doors lie in the middle of their walls. */
  readonly isCorridor: boolean;
  /** On a grid of screens each side has one neighbour, and a room is turned only if it keeps its size. */
  readonly isScreen: boolean;
}

/** Where one door may lie: with its first lane from `first` to `last` of a stretch. */
interface DoorRange {
  readonly type: 'exit';
  readonly stretch: DoorStretch;
  readonly width: number;
  readonly first: number;
  readonly last: number;
}

function rangesOf(
  shape: TileShape,
  stretch: DoorStretch,
  options: TileTemplateOptions,
  mostParts: number,
): DoorRange[] {
  const width = doorWidthOf(stretch, options.doorWidth);
  const insides = shape.insideOf(stretch);
  const runs: { first: number; last: number }[] = [];
  for (let first = 0; first + width <= insides.length; first++) {
    if (!insides.slice(first, first + width).some((index) => shape.floor[index])) continue;
    const run = runs.at(-1);
    if (run?.last === first - 1) run.last = first;
    else runs.push({ first, last: first });
  }
  const { first, last } = runs.reduce(
    (a, b) => (b.last - b.first > a.last - a.first ? b : a),
    runs[0] ?? { first: 0, last: 0 },
  );
  const range = { type: 'exit', stretch, width } as const;
  // In a side view a door in a side wall stands on the floor.
  if (shape.genre.jump > 0 && stretch.direction & 1) return [{ ...range, first: last, last }];
  if (options.isCorridor) return [{ ...range, first: (first + last) >> 1, last: (first + last) >> 1 }];
  const places = last - first + 1;
  const parts = Math.min(mostParts, 1 + Math.floor((places - 1) / (width + TILES_BETWEEN_DOORS)));
  const bound = (part: number): number => first + Math.round((part * places) / parts);
  return Array.from({ length: parts }, (_, part) => ({
    ...range,
    first: bound(part),
    last: bound(part + 1) - 1,
  }));
}

/** A tile room as the layout sees it. A long marked wall is several doors, each of which slides along its part. */
export class TileTemplate implements RoomTemplate {
  readonly shape: TileShape;
  readonly name: string;
  readonly doors: readonly DoorRange[];
  readonly capacity: number;
  readonly isSingleUse: boolean;
  readonly #allowed: readonly Orientation[];
  readonly #footprints: (Footprint | undefined)[] = [];
  /** At `4 * door + direction`. */
  readonly #facing: (readonly Footprint[] | undefined)[] = [];
  readonly #onlyIn: number;
  readonly #onlyOut: number;

  constructor(shape: TileShape, options: TileTemplateOptions) {
    const { room, grid, stretches, genre } = shape;
    const mostParts = options.isScreen
      ? 1
      : Math.min(MOST_DOORS_IN_A_WALL, Math.floor(MAX_ROOM_DOORS / stretches.length));
    const bitsOf = (direction: string): number =>
      this.doors.reduce(
        (bits, { stretch }, door) => (stretch.setting?.direction === direction ? bits | (1 << door) : bits),
        0,
      );
    this.shape = shape;
    this.name = room.name;
    this.doors = stretches.flatMap((stretch) => rangesOf(shape, stretch, options, mostParts));
    this.capacity = options.isScreen
      ? new Set(stretches.map(({ direction }) => direction)).size
      : this.doors.length;
    this.isSingleUse = room.isSingleUse === true;
    this.#onlyIn = bitsOf('in');
    this.#onlyOut = bitsOf('out');
    const keepsSize = !options.isScreen || grid.width === grid.height;
    const turns = !room.mayTurn || genre.jump > 0 ? [0] : keepsSize ? [0, 1, 2, 3] : [0, 2];
    this.#allowed = (room.mayMirror ? [false, true] : [false]).flatMap((mirrored) =>
      turns.map((one) => ({ turns: one, mirrored })),
    );
  }

  footprint(turns: number, mirrored = false): Footprint {
    return (this.#footprints[turns + 4 * Number(mirrored)] ??= this.#footprintOf({ turns, mirrored }));
  }

  facing(door: number, direction: number): readonly Footprint[] {
    return (this.#facing[4 * door + direction] ??= this.#allowed
      .filter(
        (orientation) => orientedDirection(this.doors[door].stretch.direction, orientation) === direction,
      )
      .map(({ turns, mirrored }) => this.footprint(turns, mirrored)));
  }

  first(): Footprint {
    return this.footprint(0);
  }

  doorsFor({ isWayIn, leadsIn }: DoorRequest, usable: number): number {
    if (isWayIn) return usable & this.#onlyIn || usable & ~this.#onlyOut;
    return usable & ~(leadsIn ? this.#onlyOut : this.#onlyIn);
  }

  #portOf({ stretch, width, first, last }: DoorRange, orientation: Orientation): Port {
    const { grid } = this.shape;
    const direction = orientedDirection(stretch.direction, orientation);
    const [a, b] = [first, last + width - 1].map((lane) =>
      orientedPoint(pointOf(grid, stretch.lanes[lane][0]), grid, orientation),
    );
    const [x, y, z] = stepped([Math.min(a.x, b.x), 0, Math.min(a.y, b.y)], direction);
    return { x, y, z, direction, slide: last - first, socket: socketOf(width, stretch.setting?.type) };
  }

  #footprintOf(orientation: Required<Orientation>): Footprint {
    const { grid } = this.shape;
    const { width, height: depth } = orientedSize(grid, orientation);
    // Two rooms that overlap nearly always do so at their walls, so those are probed first.
    const tiles = findCells(grid.cells, (code) => code !== codeOf(OUTSIDE)).sort(
      (a, b) => this.shape.floor[a] - this.shape.floor[b],
    );
    const cells = tiles.map((index): Cell => {
      const { x, y } = orientedPoint(pointOf(grid, index), grid, orientation);
      return [x, 0, y];
    });
    const ports = this.doors.map((door) => this.#portOf(door, orientation));
    return {
      template: this,
      ...orientation,
      width,
      height: 1,
      depth,
      ...cellOffsets(FLAT_STRIDES, cells),
      ports,
    };
  }
}

export function socketOf(width: number, type = ''): string {
  return `${width} ${type}`;
}

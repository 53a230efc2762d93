import { distancesTo, opened } from '../../../../base/grid/distances.ts';
import { contains, indexOf, pointOf, type Point, type Size } from '../../../../base/grid/grid.ts';
import { imagesOf, type Symmetry } from '../../../../base/grid/symmetry.ts';

const NOTCH_RADIUS = 6;

export interface Room {
  /** Its floor, as cell indices. */
  readonly tiles: readonly number[];
  readonly centre: Point;
  /** The step from its way in towards its far end. */
  readonly facing: Point;
  doors: number;
  /** Whether it is a cave, whose ways wind too. */
  isNatural?: boolean;
}

/** The last tile of a room's floor in some direction, and the step that leads out through the wall there. */
export interface Doorway extends Point {
  readonly room: Room;
  readonly out: Point;
  /** How many tiles to either side the wall runs on, more or less straight. */
  readonly reach: number;
}

export const sideways = ({ x, y }: Point): Point => ({ x: -y, y: x });

/** The floor that has been dug so far. Whatever is dug is repeated under the symmetry. */
export class Site implements Size {
  readonly width: number;
  readonly height: number;
  readonly symmetry: Symmetry;
  /** The thickness of the wall between two rooms. */
  readonly wall: number;
  readonly floor: Uint8Array;
  readonly rooms: Room[] = [];
  /** By tile: the distance to the nearest floor. */
  clearances: Float32Array;
  area = 0;
  #gaps: Float32Array | undefined;

  constructor({ width, height }: Size, symmetry: Symmetry, wall: number) {
    this.width = width;
    this.height = height;
    this.symmetry = symmetry;
    this.wall = wall;
    this.floor = new Uint8Array(width * height);
    this.clearances = distancesTo(this, this.floor);
  }

  /** The cell index of a point, or -1 if it lies in the map's outer wall or beyond. */
  tileAt({ x, y }: Point): number {
    return x >= 1 && y >= 1 && x < this.width - 1 && y < this.height - 1 ? y * this.width + x : -1;
  }

  isFloor(point: Point): boolean {
    return contains(this, point) && this.floor[indexOf(this, point)] === 1;
  }

  /** Whether a tile can be dug and still leave a whole wall between it and all floor. */
  isFree(index: number): boolean {
    return this.clearances[index] > this.wall + 0.9;
  }

  imagesOf(index: number): number[] {
    const point = pointOf(this, index);
    // A quarter turn is mirrored too, so that nothing can turn one way like a hooked cross.
    const points = this.symmetry === 'quarterTurn' ? [point, { x: point.y, y: point.x }] : [point];
    return points.flatMap((one) => imagesOf(this, this.symmetry, one)).map((image) => indexOf(this, image));
  }

  /** Whether some tiles and their images either are much the same tiles, or keep a wall between them. */
  suitsSymmetry(tiles: readonly number[]): boolean {
    if (this.symmetry === 'none') return true;
    const gaps = distancesTo(this, this.maskOf(tiles));
    const images = tiles.map((tile) => this.imagesOf(tile));
    return images[0].every((_, side) => {
      const near = images.filter((all) => gaps[all[side]] <= this.wall + 0.9).length;
      return near === 0 || images.filter((all) => gaps[all[side]] === 0).length > 0.6 * tiles.length;
    });
  }

  maskOf(tiles: readonly number[]): Uint8Array {
    const mask = new Uint8Array(this.floor.length);
    for (const tile of tiles) mask[tile] = 1;
    return mask;
  }

  dig(tiles: readonly number[]): void {
    for (const tile of this.symmetry === 'none' ? tiles : tiles.flatMap((one) => this.imagesOf(one))) {
      this.area += 1 - this.floor[tile];
      this.floor[tile] = 1;
    }
    this.clearances = distancesTo(this, this.floor);
    this.#gaps = undefined;
  }

  /** By tile: the distance to the outline of the floor, drawn without its notches. New walls run along that outline. */
  get gaps(): Float32Array {
    return (this.#gaps ??= distancesTo(
      this,
      opened(
        this,
        this.floor.map((is) => 1 - is),
        NOTCH_RADIUS,
        2,
      ),
      0,
    ));
  }

  /** Where a line through a room, `offset` tiles beside its centre, leaves it. Null where no door would sit well. */
  doorway(room: Room, out: Point, offset: number): Doorway | null {
    const side = sideways(out);
    const { centre } = room;
    const ends = new Map<number, number>();
    for (const tile of room.tiles) {
      const x = (tile % this.width) - centre.x;
      const y = Math.floor(tile / this.width) - centre.y;
      const line = x * side.x + y * side.y - offset;
      ends.set(line, Math.max(ends.get(line) ?? -Infinity, x * out.x + y * out.y));
    }
    const end = ends.get(0);
    if (end === undefined) return null;
    let reach = 0;
    while ([-1, 1].every((hand) => Math.abs((ends.get(hand * (reach + 1)) ?? Infinity) - end) <= 1)) reach++;
    const x = centre.x + side.x * offset + out.x * end;
    const y = centre.y + side.y * offset + out.y * end;
    const hasDepth = [1, 2].every((back) => this.isFloor({ x: x - back * out.x, y: y - back * out.y }));
    return reach >= 1 && hasDepth ? { x, y, room, out, reach } : null;
  }

  /**
   * The rock to dig for a straight way from a doorway to the first tile that `isEnd`, over some lines beside its middle.
   * Null if that is farther than `longest`, or if the lines do not arrive together.
   */
  straightWay(
    door: Doorway,
    lines: readonly number[],
    longest: number,
    isEnd: (tile: number) => boolean,
  ): number[] | null {
    const side = sideways(door.out);
    const tiles: number[] = [];
    const lengths: number[] = [];
    for (const line of lines) {
      const at = (step: number): number =>
        this.tileAt({
          x: door.x + side.x * line + door.out.x * step,
          y: door.y + side.y * line + door.out.y * step,
        });
      let step = 0;
      for (; step <= longest && at(step) >= 0; step++) {
        if (step > 0 && isEnd(at(step))) break;
        tiles.push(at(step));
      }
      if (step > longest || !isEnd(at(step)) || !isEnd(at(step + 1))) return null;
      lengths.push(step);
    }
    return Math.max(...lengths) - Math.min(...lengths) <= 2 ? tiles : null;
  }
}

/** The offsets of `width` lines round a middle one. */
export function linesOf(width: number, middle = 0): number[] {
  return Array.from({ length: width }, (_, line) => middle + line - (width >> 1));
}

import { codeOf, contains, indexOf, pointOf, WALL, type Grid, type Point } from '../../../base/grid/grid.ts';
import { DIRECTIONS, opposite, STEP_X, STEP_Z } from '../space.ts';
import { DOOR_WALL, MAX_DOOR_WIDTH, OUTSIDE, type DoorSetting } from './tile-room.ts';

/** The thickest wall that a door is cut through. */
const THICKEST_WALL = 6;

/** The tiles, by index, that one tile's width of a door takes up, the outermost first. */
export type DoorLane = readonly number[];

/** A stretch of marked wall, or a gap in the wall, in which doors may lie. */
export interface DoorStretch {
  /** The way out: 0 north, 1 east, 2 south and 3 west. */
  readonly direction: number;
  /** From west to east, or from north to south. */
  readonly lanes: readonly DoorLane[];
  readonly isGap: boolean;
  readonly setting?: DoorSetting;
}

function moved({ x, y }: Point, direction: number, steps = 1): Point {
  return { x: x + steps * STEP_X[direction], y: y + steps * STEP_Z[direction] };
}

/** How wide a door in this stretch is. A gap is one door, and a marked wall has the kit's. */
export function doorWidthOf({ lanes, isGap, setting }: DoorStretch, usual: number): number {
  return Math.min(lanes.length, setting?.width ?? (isGap ? MAX_DOOR_WIDTH : usual));
}

/** Finds the doors of one room. `isOpen` tells by a tile's code whether it can be walked on. */
export class DoorFinder {
  /** Marked wall in which no door can open. */
  readonly strayMarks: number[] = [];
  /** Floor at the room's edge that is no gap in a wall. */
  readonly openEdges: number[] = [];
  readonly stretches: DoorStretch[] = [];
  readonly #grid: Grid;
  readonly #isOpen: (code: number) => boolean;

  constructor(grid: Grid, isOpen: (code: number) => boolean, settings: readonly DoorSetting[]) {
    this.#grid = grid;
    this.#isOpen = isOpen;
    const marked = this.#markedLanes();
    for (const direction of DIRECTIONS) {
      for (const lanes of this.#runsOf(marked[direction], direction))
        this.#add(direction, lanes, false, settings);
      for (const run of this.#runsOf(this.#gapLanes(direction), direction)) {
        const lanes = this.#throughWall(run, direction);
        if (lanes) this.#add(direction, lanes, true, settings);
        else this.openEdges.push(...run.flat());
      }
    }
  }

  #add(
    direction: number,
    lanes: readonly DoorLane[],
    isGap: boolean,
    settings: readonly DoorSetting[],
  ): void {
    const grid = this.#grid;
    const setting = settings.find((one) => contains(grid, one) && lanes.flat().includes(indexOf(grid, one)));
    this.stretches.push({ direction, lanes, isGap, setting });
  }

  #codeAt(point: Point): number {
    return contains(this.#grid, point) ? this.#grid.cells[indexOf(this.#grid, point)] : codeOf(OUTSIDE);
  }

  #isOutside(point: Point): boolean {
    return this.#codeAt(point) === codeOf(OUTSIDE);
  }

  #isWall(point: Point): boolean {
    return this.#codeAt(point) === WALL || this.#codeAt(point) === codeOf(DOOR_WALL);
  }

  /** How many wall tiles lie in a row from this one on. */
  #wallsFrom(point: Point, direction: number): number {
    let count = 0;
    while (count <= THICKEST_WALL && this.#isWall(moved(point, direction, count))) count++;
    return count;
  }

  /** The lane through a marked tile, if it leads from the room's floor to the outside with wall on both sides. */
  #laneThrough(point: Point, direction: number): DoorLane | undefined {
    const inward = opposite(direction);
    const outer = moved(point, direction, this.#wallsFrom(point, direction) - 1);
    const depth = this.#wallsFrom(outer, inward);
    const holds =
      depth <= THICKEST_WALL &&
      this.#isOutside(moved(outer, direction)) &&
      this.#isOpen(this.#codeAt(moved(outer, inward, depth))) &&
      [1, 3].every((turn) => this.#isWall(moved(outer, (direction + turn) & 3)));
    return holds
      ? Array.from({ length: depth }, (_, steps) => indexOf(this.#grid, moved(outer, inward, steps)))
      : undefined;
  }

  /** By direction, and by the outermost tile. A mark opens the way in which the wall is thinnest. */
  #markedLanes(): Map<number, DoorLane>[] {
    const found = DIRECTIONS.map(() => new Map<number, DoorLane>());
    this.#grid.cells.forEach((code, index) => {
      if (code !== codeOf(DOOR_WALL)) return;
      const lanes = DIRECTIONS.map((direction) => this.#laneThrough(pointOf(this.#grid, index), direction));
      const thinnest = Math.min(...lanes.map((lane) => lane?.length ?? Infinity));
      if (thinnest === Infinity) this.strayMarks.push(index);
      lanes.forEach((lane, direction) => lane?.length === thinnest && found[direction].set(lane[0], lane));
    });
    return found;
  }

  #gapLanes(direction: number): Map<number, DoorLane> {
    const found = new Map<number, DoorLane>();
    this.#grid.cells.forEach((code, index) => {
      if (this.#isOpen(code) && this.#isOutside(moved(pointOf(this.#grid, index), direction)))
        found.set(index, [index]);
    });
    return found;
  }

  #runsOf(lanes: ReadonlyMap<number, DoorLane>, direction: number): DoorLane[][] {
    const { width } = this.#grid;
    const step = direction & 1 ? width : 1;
    const follows = (index: number): boolean => lanes.has(index - step) && (step > 1 || index % width > 0);
    return [...lanes]
      .filter(([index]) => !follows(index))
      .sort(([a], [b]) => a - b)
      .map(([first, lane]) => {
        const run = [lane];
        for (let next = first + step; lanes.has(next) && follows(next); next += step)
          run.push(lanes.get(next) ?? []);
        return run;
      });
  }

  /** A gap's lanes, as deep as the wall beside it. Floor at the edge with no wall at both its ends is no gap. */
  #throughWall(run: readonly DoorLane[], direction: number): DoorLane[] | undefined {
    const grid = this.#grid;
    const along = direction & 1 ? 2 : 1;
    const inward = opposite(direction);
    const beside = (steps: number): Point[] => [
      moved(pointOf(grid, run[0][0]), along, -steps),
      moved(pointOf(grid, run[run.length - 1][0]), along, steps),
    ];
    if (run.length > MAX_DOOR_WIDTH || beside(1).some((point) => this.#isOutside(point))) return undefined;
    const thinnest = Math.min(...[...beside(1), ...beside(2)].map((point) => this.#wallsFrom(point, inward)));
    const depth = thinnest > THICKEST_WALL ? 1 : Math.max(1, thinnest);
    return run.map(([outer]) =>
      Array.from({ length: depth }, (_, steps) => indexOf(grid, moved(pointOf(grid, outer), inward, steps))),
    );
  }
}

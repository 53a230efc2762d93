import type { Element } from '../../element.ts';
import type { Material } from '../../platformer/more-elements.ts';
import { plainColumns, type Column, type Peril } from './terrain.ts';

/**
 * Ground and masonry that are laid from left to right. Columns count from its beginning, and the heights given to its
 * methods from the ground at the cursor: something of height 1 lies on that ground.
 */
export class Site {
  readonly columns: Column[] = [];
  /** All but ground, perils and walls. */
  things: Element[] = [];
  /** The height of the ground at the cursor, and where it began. */
  level: number;
  readonly firstLevel: number;
  readonly material: Material;
  /** The rows above the plain ground. */
  readonly #rows: number;

  constructor(level: number, rows: number, material: Material) {
    this.level = this.firstLevel = level;
    this.#rows = rows;
    this.material = material;
  }

  get x(): number {
    return this.columns.length;
  }

  /** The height of the stage's top row. */
  get ceiling(): number {
    return this.#rows - this.level;
  }

  /** These move the cursor past what they lay, and give the column at which that begins. */
  walk(columns: number, height = 0): number {
    const { x } = this;
    this.columns.push(...plainColumns(Math.max(0, columns), Math.max(0, this.level + height)));
    return x;
  }

  /** Spikes are sunk into the ground where it is high enough. */
  pit(columns: number, peril: Peril, rim = 0): number {
    const x = this.walk(columns, peril === 'spikes' ? Math.min(0, rim) - 1 : -this.level);
    for (const column of this.columns.slice(x)) column.peril = peril;
    return x;
  }

  /** Turns ground that has been laid into a hole, with whatever is built on it up to this height. */
  openHole(x: number, width: number, floor: number): void {
    for (const column of this.columns.slice(x, x + width)) {
      Object.assign(column, { ground: 0, peril: 'hole' });
      column.walls.fill(undefined, 0, this.level + floor + 1);
    }
  }

  /** A pipe that stands on ground of height `foot`. */
  pipe(top: number, plant = false, foot = 0): number {
    const height = Math.max(1, top - Math.max(foot, -this.level));
    const x = this.walk(2, foot);
    this.add({ type: 'pipe', x, height, plant }, 2, top);
    this.#build(x, 2, top - height + 1, top, 'fixed');
    return x;
  }

  stairs(height: number, direction: 'up' | 'down', foot = 0): number {
    const x = this.walk(height, foot);
    this.things.push({ type: 'staircase', x, height, direction });
    for (let k = 0; k < height; k++)
      this.#build(x + k, 1, foot + 1, foot + (direction === 'up' ? k + 1 : height - k), 'fixed');
    return x;
  }

  #build(x: number, width: number, from: number, to: number, kind: 'slab' | 'fixed'): void {
    for (const column of this.columns.slice(x, x + width)) {
      for (let row = Math.max(0, this.level + from); row <= this.level + to; row++) column.built[row] = kind;
      column.top = Math.max(column.top, this.level + to);
    }
  }

  /** Solid from one height to another, both included. */
  wall(x: number, width: number, from: number, to: number, material = this.material): void {
    for (const { ground, peril, walls } of this.columns.slice(Math.max(0, x), Math.max(0, x + width))) {
      const lowest = Math.max(this.level + from, peril === 'hole' ? 0 : ground + 1);
      for (let row = lowest; row <= Math.min(this.#rows, this.level + to); row++) walls[row] = material;
    }
  }

  /** Clears walls and high ground alike. */
  carve(x: number, width: number, from: number, to: number): void {
    const low = Math.max(1, this.level + from);
    const high = this.level + to;
    for (const column of this.columns.slice(Math.max(0, x), Math.max(0, x + width))) {
      for (let row = low; row <= Math.max(high, column.ground); row++)
        column.walls[row] = row <= high ? undefined : 'rock';
      if (high >= low) column.ground = Math.min(column.ground, low - 1);
    }
  }

  /** One row that floats. Over a hole it is a platform. */
  slab(x: number, width: number, height: number): void {
    const isOverHole = this.columns.slice(x, x + width).some(({ peril }) => peril === 'hole');
    const lifted = Math.max(isOverHole ? 0 : 1, this.level + height);
    if (width > 0)
      this.add({ type: isOverHole ? 'platform' : 'block', x, width, height: lifted }, width, height);
    this.#build(x, width, height, height, 'slab');
  }

  ledge(x: number, width: number, height: number): void {
    if (width > 0)
      this.add({ type: 'ledge', x, width, height: Math.max(0, this.level + height) }, width, height);
    this.#build(x, width, height, height, 'slab');
  }

  /** From the ground of its column up to `top`, through whatever is in the way. */
  ladder(x: number, top: number): void {
    this.add({ type: 'ladder', x, height: Math.max(1, this.level + top - this.columns[x].ground) }, 1, top);
  }

  /** Something that stands at this height. */
  put(type: string, x: number, height = 0, more: Partial<Element> = {}): Element {
    const element = { ...more, type, x, height: Math.max(0, this.level + height) };
    this.add(element, 1, height);
    return element;
  }

  add(element: Element, width: number, top: number): void {
    this.things.push(element);
    for (const column of this.columns.slice(element.x, element.x + width))
      column.top = Math.max(column.top, this.level + top);
  }

  isSolid(x: number, height: number): boolean {
    const column = this.columns[x] as Column | undefined;
    const row = this.level + height;
    return (
      column !== undefined &&
      ((column.walls[row] ?? column.built[row]) !== undefined ||
        (row <= column.ground && column.peril !== 'hole'))
    );
  }

  /** Whether there is anything to stand on in a column. */
  hasFooting(x: number): boolean {
    return (
      x in this.columns && (!this.columns[x].peril || this.highest(x) > this.columns[x].ground - this.level)
    );
  }

  /** The highest that a player has business in these columns. What hangs from the top of the stage does not count. */
  highest(x: number, width = 1): number {
    let highest = 0;
    for (let k = Math.max(0, x); k < Math.min(this.x, x + width); k++) {
      const { ground, walls, top } = this.columns[k];
      let row = this.#rows;
      while (walls[row]) row--;
      while (row > ground && !walls[row]) row--;
      highest = Math.max(highest, row, ground, top);
    }
    return highest - this.level;
  }
}

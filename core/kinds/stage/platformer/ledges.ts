import type { Grid, Point } from '../../../base/grid/grid.ts';
import { leapsTo, type Leap } from './leaps.ts';
import { REACH } from './physics.ts';
import { beatOf, ENEMY, SOLID } from './tiles.ts';

/** A run of tiles on which a player can walk in safety. */
export interface Ledge {
  readonly y: number;
  readonly from: number;
  to: number;
  readonly exits: Link[];
  readonly entries: Link[];
}

export interface Link {
  readonly source: Ledge;
  readonly target: Ledge;
  /** The columns of take-off and landing. */
  readonly from: number;
  readonly to: number;
}

/** The ledges of a stage and the leaps between them. Every tile that an enemy paces over counts as deadly. */
export class Ledges {
  /** From left to right. */
  readonly all: Ledge[] = [];
  readonly #tiles: Grid;
  readonly #barred: Uint8Array;

  constructor(tiles: Grid) {
    const { width, height, cells } = (this.#tiles = tiles);
    const barred = (this.#barred = new Uint8Array(cells.length));
    for (let at = cells.indexOf(ENEMY); at >= 0; at = cells.indexOf(ENEMY, at + 1)) {
      const y = Math.floor(at / width);
      const [from, to] = beatOf(tiles, at % width, y);
      barred.fill(1, y * width + from, y * width + to + 1);
    }
    for (let y = 0, at = 0; y < height; y++) {
      let open: Ledge | null = null;
      for (let x = 0; x < width; x++, at++)
        if ((barred[at] |= SOLID[cells[at]]) || y === height - 1 || !SOLID[cells[at + width]]) open = null;
        else if (open) open.to = x;
        else this.all.push((open = { y, from: x, to: x, exits: [], entries: [] }));
    }
    this.all.sort((a, b) => a.from - b.from || b.y - a.y);
    for (const [k, ledge] of this.all.entries())
      for (let j = k + 1; j < this.all.length && this.all[j].from <= ledge.to + REACH.width; j++) {
        this.#link(ledge, this.all[j]);
        this.#link(this.all[j], ledge);
      }
  }

  at({ x, y }: Point): Ledge | undefined {
    return this.all.find((ledge) => ledge.y === y && ledge.from <= x && x <= ledge.to);
  }

  /** The quickest leap from a tile that nothing stands in the way of. */
  leap(x: number, y: number, dx: number, dy: number): Leap | undefined {
    const { width } = this.#tiles;
    const barred = this.#barred;
    const leaps = leapsTo(dx, dy);
    const origin = y * width + x;
    for (let n = 0; n < leaps.length; n++) {
      const { swept } = leaps[n];
      let k = 0;
      for (; k < swept.length; k += 2) {
        const at = origin + swept[k + 1] * width + swept[k];
        if (at >= 0 && barred[at] === 1) break;
      }
      if (k === swept.length) return leaps[n];
    }
    return undefined;
  }

  /** Keeps the shortest leap. */
  #link(source: Ledge, target: Ledge): void {
    const dy = target.y - source.y;
    if (-dy > REACH.height) return;
    const upper = dy > 0 ? source : target;
    const gap = Math.max(1, target.from - source.to, source.from - target.to);
    for (let length = gap; length <= REACH.width; length++)
      for (let dx = length; dx >= -length; dx -= 2 * length) {
        const last = Math.min(source.to, target.to - dx);
        for (let x = Math.max(source.from, target.from - dx); x <= last; x++) {
          const isBeneath = Math.min(x, x + dx) >= upper.from && Math.max(x, x + dx) <= upper.to;
          if (isBeneath || !this.leap(x, source.y, dx, dy)) continue;
          const link = { source, target, from: x, to: x + dx };
          source.exits.push(link);
          target.entries.push(link);
          return;
        }
      }
  }
}

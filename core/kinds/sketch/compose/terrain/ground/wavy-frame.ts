import type { Point } from '../../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../../base/grid/noise.ts';
import { MAX_SEED } from '../../../../../base/random.ts';
import { Frame } from './frame.ts';
import type { Edge, Wave } from './style.ts';

/** By tile: how far to the right and down an outline there is pushed. */
interface Shifts {
  readonly across: Float32Array;
  readonly down: Float32Array;
}

/** A frame with noise, and with edges for outlines, that recur with its sides. */
export class WavyFrame extends Frame {
  #patches: Float32Array | undefined;
  readonly #shifts = new Map<Edge | Wave, Shifts>();

  /** Smooth noise of about -1 to 1. It repeats with the sides as far as the map is to be alike, unless it is `isPlanned`. */
  noise(length: number, isPlanned = false): Float32Array {
    const own = this.#plainNoise(length);
    if (!this.style.isExact && !isPlanned) return own;
    const twins = this.twinTables();
    const sum = new Float32Array(own.length);
    const share = 1 / Math.sqrt(twins.length);
    for (const twin of twins)
      for (let at = 0; at < sum.length; at++) if (twin[at] >= 0) sum[at] += share * own[twin[at]];
    return sum;
  }

  /** A mask, or any other layer, with its outlines given an edge. */
  edged(layer: Uint8Array, edge: Edge): Uint8Array {
    const { width, height } = this;
    if (edge.length === 0) return layer;
    const { across, down } = this.#shiftsOf(edge);
    const clamped = (at: number, side: number): number => Math.max(0, Math.min(side - 1, Math.floor(at)));
    const edged = new Uint8Array(layer.length);
    for (let y = 0, at = 0; y < height; y++)
      for (let x = 0; x < width; x++, at++)
        edged[at] = layer[clamped(y + 0.5 - down[at], height) * width + clamped(x + 0.5 - across[at], width)];
    return edged;
  }

  /** Where an edge takes a point. */
  pushed(point: Point, edge: Edge): Point {
    if (edge.length === 0) return point;
    const { across, down } = this.#shiftsOf(edge);
    const at = this.tileAt({
      x: Math.max(0, Math.min(this.width - 1, point.x)),
      y: Math.max(0, Math.min(this.height - 1, point.y)),
    });
    return { x: point.x + across[at], y: point.y + down[at] };
  }

  #plainNoise(length: number): Float32Array {
    this.checkpoint();
    const seed = this.random.below(MAX_SEED);
    // The noise is turned, so that its lattice does not show along the rows of tiles.
    const turn = 2 * Math.PI * this.random.next();
    const cos = Math.cos(turn) / length;
    const sin = Math.sin(turn) / length;
    const values = new Float32Array(this.width * this.height);
    for (let y = 0, at = 0; y < this.height; y++)
      for (let x = 0; x < this.width; x++) values[at++] = noiseAt(seed, x * cos - y * sin, x * sin + y * cos);
    return values;
  }

  #shiftsOf(edge: Edge): Shifts {
    let sum = this.#shifts.get(edge);
    if (sum) return sum;
    sum = {
      across: new Float32Array(this.width * this.height),
      down: new Float32Array(this.width * this.height),
    };
    for (const wave of edge) {
      // Edges that share a wave bend together, so the ways between them keep their width.
      const own = this.#shifts.get(wave) ?? {
        across: this.#plainNoise(wave.length),
        down: this.#plainNoise(wave.length),
      };
      this.#shifts.set(wave, own);
      const patches = wave.isPatchy ? (this.#patches ??= this.noise(5 * this.style.lane)) : undefined;
      for (let at = 0; at < own.down.length; at++) {
        const height = patches ? wave.height * (1 + patches[at]) : wave.height;
        sum.across[at] += height * own.across[at];
        sum.down[at] += height * own.down[at];
      }
    }
    if (this.style.isExact) sum = this.#repeated(sum);
    this.#shifts.set(edge, sum);
    return sum;
  }

  /** The sum of the shifts on all sides, each turned back to face the first. */
  #repeated({ across, down }: Shifts): Shifts {
    const sum = { across: new Float32Array(across.length), down: new Float32Array(across.length) };
    const tiny = 1e-3;
    const share = 1 / Math.sqrt(this.sides.images.length) / tiny;
    for (const [side, twin] of this.twinTables().entries()) {
      this.checkpoint();
      const right = this.sides.images[side]({ x: tiny, y: 0 });
      const below = this.sides.images[side]({ x: 0, y: tiny });
      for (let at = 0; at < twin.length; at++) {
        if (twin[at] < 0) continue;
        sum.across[at] += share * (across[twin[at]] * right.x + down[twin[at]] * right.y);
        sum.down[at] += share * (across[twin[at]] * below.x + down[twin[at]] * below.y);
      }
    }
    return sum;
  }
}

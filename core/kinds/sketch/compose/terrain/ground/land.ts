import { distancesTo } from '../../../../../base/grid/distances.ts';
import type { Point } from '../../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../../base/grid/vectors.ts';
import { MAX_SEED, Random } from '../../../../../base/random.ts';
import type { Manner } from './frame.ts';
import { inSquares, maskWhere, PENS, type Dab, type Mask, type Pen } from './pen.ts';
import { CLIFF, MASONRY, type Edge, type Material } from './style.ts';
import { WavyFrame } from './wavy-frame.ts';

/** Draws one feature for the first side. Its small choices come from `hand`, which differs on a side that is drawn anew. */
type Mark = (hand: Random) => Dab[];

interface Drawing {
  /** The feature's middle. Sides on which that falls on the same spot share one drawing. */
  readonly anchor?: Point;
  /** It moves the brush, so a thin line winds without breaking. */
  readonly edge?: Edge;
}

interface Rim {
  readonly material?: Material;
  readonly thickness?: number;
}

/** The terrain that is being painted. */
export class Land extends WavyFrame {
  /** By tile: its material, or 0 where it can be walked on. */
  readonly rock: Uint8Array;
  /** By tile: how many cliffs have been raised round it. */
  readonly levels: Uint8Array;
  /** What later painting leaves alone, the walls that no way may breach, and the ways that no detail may narrow. */
  readonly kept: Mask;
  readonly sealed: Mask;
  readonly ways: Mask;
  /** The places at which the plan has a ramp or a bridge. */
  readonly passes: Point[] = [];
  /** The ground of the bases. */
  readonly pockets: Mask;

  constructor(manner: Manner, random: Random, checkpoint: () => void) {
    super(manner, random, checkpoint);
    this.rock = new Uint8Array(this.width * this.height);
    this.levels = this.rock.slice();
    this.kept = this.rock.slice();
    this.sealed = this.rock.slice();
    this.ways = this.rock.slice();
    this.pockets = this.rock.slice();
  }

  /** The tiles of a feature on all sides. */
  draw(mark: Mark, { anchor, edge }: Drawing = {}): Mask {
    this.checkpoint();
    const mask = new Uint8Array(this.rock.length);
    const seed = this.random.below(MAX_SEED);
    const { isExact, pen } = this.style;
    const anchors = anchor ? this.imagesOf(anchor) : [];
    for (let side = 0; side < this.sides.images.length; side++) {
      if (!isExact && anchors.slice(0, side).some((other) => distanceBetween(other, anchors[side]) < 3))
        continue;
      for (const dab of mark(new Random(isExact ? seed : seed + side))) {
        const image = this.imageOf(dab, side);
        const { x, y } = edge ? this.pushed(image, edge) : image;
        pen.press(this, mask, { x, y, radius: dab.radius });
      }
    }
    return mask;
  }

  /** A shape with the edge of a material, and without the specks that this leaves. */
  shaped(mask: Mask, material: Material): Mask {
    this.checkpoint();
    const edge = this.style.edges[material];
    if (edge.length === 0) return mask;
    const pen = PENS.square;
    const edged = this.edged(mask, edge);
    return material === CLIFF ? pen.opened(this, pen.closed(this, edged, 1), 1) : inSquares(this, edged);
  }

  /** Covers a mask with a material, or clears it with 0, except where the land is kept. */
  paint(mask: Mask, material: Material | 0): void {
    const { rock, kept } = this;
    for (let at = 0; at < mask.length; at++) if (mask[at] > kept[at]) rock[at] = material;
  }

  /** Paints a lake or a rock, with the edge that such a thing has. */
  fill(mask: Mask, material: Material = this.style.mass): void {
    this.paint(this.shaped(mask, material), material);
  }

  /** Makes an area higher than the ground round it, and returns the cliff between the two. */
  raise(area: Mask, rim: Rim = {}): Mask {
    this.checkpoint();
    const { style } = this;
    const { material = style.isRuled ? MASONRY : CLIFF, thickness = style.cliff } = rim;
    const outer = style.pen.grown(this, area, thickness);
    const rough = material === CLIFF ? outer : this.shaped(outer, material);
    const core = material === CLIFF ? outer : style.pen.grown(this, area, style.cliff);
    const cliff = maskWhere(this, (at) => rough[at] + core[at] > 0 && !area[at]);
    for (let at = 0; at < area.length; at++) {
      if (this.kept[at]) continue;
      this.levels[at] += area[at];
      if (cliff[at]) this.rock[at] ||= material;
    }
    return cliff;
  }

  keep(mask: Mask): void {
    for (let at = 0; at < mask.length; at++) this.kept[at] |= mask[at];
  }

  /** By tile: the distance to the nearest thing that is drawn or kept. */
  room(pen: Pen = PENS.round): Float32Array {
    this.checkpoint();
    return pen.distancesTo(
      this,
      maskWhere(this, (at) => this.rock[at] + this.kept[at] > 0),
    );
  }

  /** By tile: the distance to the nearest that cannot be walked on. */
  clearances(): Float32Array {
    this.checkpoint();
    return distancesTo(
      this,
      maskWhere(this, (at) => this.rock[at] > 0),
    );
  }
}

import { pointOf, type Point, type Rect, type Size } from '../../../core/base/grid/grid.ts';
import { forEachInRect } from '../../../core/base/grid/shapes.ts';

/** The colours of marks on a map. Maps keep their own colours in both themes, so these do too. */
export const MARK = { change: '#8250f5', fault: '#e5283c', ink: '#1d2029', paper: '#ffffff' } as const;

/** Draws on a tile map. Its context has the origin at the map's corner, in pixels; its methods take tiles. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  /** The side of a tile in pixels. */
  readonly tile: number;
  readonly size: Size;
  /** The tiles on screen. */
  readonly visible: Rect;

  constructor(
    context: CanvasRenderingContext2D,
    tile: number,
    size: Size,
    visible: Rect = { x: 0, y: 0, width: size.width, height: size.height },
  ) {
    this.context = context;
    this.tile = tile;
    this.size = size;
    this.visible = visible;
  }

  /** The pixel of a grid line. Rounding each line alike leaves no seams between tiles. */
  edge(tiles: number): number {
    return this.tile < 2 ? tiles * this.tile : Math.round(tiles * this.tile);
  }

  /** A tile's centre in pixels. */
  centre(index: number): Point {
    const { x, y } = pointOf(this.size, index);
    return { x: (x + 0.5) * this.tile, y: (y + 0.5) * this.tile };
  }

  box({ x, y, width, height }: Rect): [x: number, y: number, width: number, height: number] {
    return [
      this.edge(x),
      this.edge(y),
      this.edge(x + width) - this.edge(x),
      this.edge(y + height) - this.edge(y),
    ];
  }

  forEachVisible(visit: (index: number, x: number, y: number) => void): void {
    forEachInRect(this.size, this.visible, visit);
  }

  /** Washes each visible tile that has a colour. Runs of one colour are filled at once, and tiles below a pixel are sampled. */
  tint(colourOf: (index: number) => string | null | undefined, alpha = 1): void {
    const { context, visible, size } = this;
    const step = Math.max(1, Math.floor(1.5 / this.tile));
    const right = visible.x + visible.width;
    const bottom = visible.y + visible.height;
    context.globalAlpha = alpha;
    for (let y = visible.y; y < bottom; y += step)
      for (let x = visible.x; x < right;) {
        const from = x;
        const colour = colourOf(y * size.width + x);
        for (x += step; x < right && colourOf(y * size.width + x) === colour;) x += step;
        if (!colour) continue;
        context.fillStyle = colour;
        context.fillRect(
          ...this.box({ x: from, y, width: Math.min(x, right) - from, height: Math.min(step, bottom - y) }),
        );
      }
    context.globalAlpha = 1;
  }

  /** For a few tiles of a large map, where looking at every visible one would cost a frame. */
  tintListed(indices: readonly number[], colour: string, alpha = 1): void {
    const { context, size } = this;
    context.globalAlpha = alpha;
    context.fillStyle = colour;
    for (const index of indices)
      context.fillRect(...this.box({ ...pointOf(size, index), width: 1, height: 1 }));
    context.globalAlpha = 1;
  }

  /** A line round each region of tiles that belong. If they are few, `listed` spares a look at all the others. */
  outline(
    belongs: (index: number) => boolean,
    colour: string,
    {
      width = 2,
      dashed = false,
      listed,
    }: { width?: number; dashed?: boolean; listed?: readonly number[] } = {},
  ): void {
    const { size } = this;
    const path = new Path2D();
    const side = (x: number, y: number, toX: number, toY: number): void => {
      path.moveTo(this.edge(x), this.edge(y));
      path.lineTo(this.edge(toX), this.edge(toY));
    };
    const visit = (index: number, x: number, y: number): void => {
      if (!belongs(index)) return;
      if (y === 0 || !belongs(index - size.width)) side(x, y, x + 1, y);
      if (y === size.height - 1 || !belongs(index + size.width)) side(x, y + 1, x + 1, y + 1);
      if (x === 0 || !belongs(index - 1)) side(x, y, x, y + 1);
      if (x === size.width - 1 || !belongs(index + 1)) side(x + 1, y, x + 1, y + 1);
    };
    if (listed) for (const index of listed) visit(index, index % size.width, Math.floor(index / size.width));
    else this.forEachVisible(visit);
    this.stroke(path, colour, width, dashed);
  }

  frame(rect: Rect, colour: string, { width = 2, dashed = false } = {}): void {
    const path = new Path2D();
    path.rect(...this.box(rect));
    this.stroke(path, colour, width, dashed);
  }

  /** A rounded square inside each of these tiles. It stays large enough to find on a huge map. */
  ring(indices: Iterable<number>, colour: string): void {
    const side = Math.max(5, this.tile * 0.86);
    const path = new Path2D();
    for (const index of indices) {
      const { x, y } = this.centre(index);
      path.roundRect(x - side / 2, y - side / 2, side, side, side / 8);
    }
    this.stroke(path, colour, Math.min(2.5, Math.max(1, this.tile / 12)));
  }

  /** A line through the centres of these tiles. */
  route(indices: readonly number[], colour: string, { dashed = false } = {}): void {
    const path = new Path2D();
    for (const { x, y } of indices.map((index) => this.centre(index))) path.lineTo(x, y);
    this.stroke(path, colour, Math.min(4, Math.max(2, this.tile / 9)), dashed);
  }

  /** Text on a pill, centred on a point in tiles and kept within the map. */
  label(text: string, at: Point, colour: string = MARK.ink): void {
    const { context } = this;
    context.font = '600 11px "Inter Variable", sans-serif';
    const width = context.measureText(text).width + 10;
    const x = Math.max(width / 2, Math.min(this.size.width * this.tile - width / 2, at.x * this.tile));
    const y = Math.max(9, Math.min(this.size.height * this.tile - 9, at.y * this.tile));
    context.fillStyle = colour;
    context.beginPath();
    context.roundRect(x - width / 2, y - 8.5, width, 17, 5);
    context.fill();
    Object.assign(context, { fillStyle: MARK.paper, textAlign: 'center', textBaseline: 'middle' });
    context.fillText(text, x, y + 0.5);
  }

  /** A label just below a tile. */
  caption(text: string, index: number, colour?: string): void {
    const { x, y } = pointOf(this.size, index);
    this.label(text, { x: x + 0.5, y: y + 1 + 5 / this.tile }, colour);
  }

  /** Dashes lie on a white line, so that they show on floor and wall alike. */
  stroke(path: Path2D, colour: string, width: number, dashed = false): void {
    const { context } = this;
    context.save();
    Object.assign(context, { lineWidth: width, lineJoin: 'round', lineCap: dashed ? 'butt' : 'round' });
    if (dashed) {
      context.strokeStyle = MARK.paper;
      context.stroke(path);
      context.setLineDash([5, 4]);
    }
    context.strokeStyle = colour;
    context.stroke(path);
    context.restore();
  }
}

export type Drawing = (pen: Pen) => void;

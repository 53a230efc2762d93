import { MARK, type Pen } from '../../canvas/tiles/pen.ts';

/** The dot on an object that is the designer's own, at a point in tiles. */
export function drawPin(pen: Pen, x: number, y: number): void {
  const path = new Path2D();
  path.arc(x * pen.tile, y * pen.tile, Math.max(2, pen.tile * 0.11), 0, 2 * Math.PI);
  pen.stroke(path, MARK.paper, 2);
  pen.context.fillStyle = MARK.change;
  pen.context.fill(path);
}

import { symmetryFits, type Symmetry } from '../../../core/base/grid/symmetry.ts';
import { MARK, type Pen } from '../tiles/pen.ts';

/** The lines that a map is mirrored in, or a ring round the point that it turns about. */
export function drawAxes(pen: Pen, symmetry: Symmetry): void {
  if (symmetry === 'none' || !symmetryFits(pen.size, symmetry)) return;
  const width = pen.size.width * pen.tile;
  const height = pen.size.height * pen.tile;
  const path = new Path2D();
  if (symmetry === 'leftRight' || symmetry === 'bothWays')
    path.addPath(new Path2D(`M${width / 2} 0V${height}`));
  if (symmetry === 'topBottom' || symmetry === 'bothWays')
    path.addPath(new Path2D(`M0 ${height / 2}H${width}`));
  if (symmetry === 'halfTurn' || symmetry === 'quarterTurn')
    path.arc(width / 2, height / 2, 10, 0, 2 * Math.PI);
  pen.stroke(path, MARK.change, 1.5, true);
}

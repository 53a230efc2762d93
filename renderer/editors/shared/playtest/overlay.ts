import { contains, FLOOR, indexOf, type Grid, type Point } from '../../../../core/base/grid/grid.ts';
import type { TracedResult } from '../../../../core/play/playtest/findings.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';

const WALKED = ['#2f7df655', '#2f7df688', '#2f7df6bb'];
const UNSEEN = '#10121a66';
/** In tiles: floor this near to a player's way counts as visited. */
const GLANCE = 2;

/** Where the personas walk and die, and the floor that none of them comes near. `pointed` is ringed. */
export function playtestDrawing(
  grid: Grid,
  results: readonly TracedResult[],
  pointed: readonly Point[],
  isSideView: boolean,
): Drawing {
  const runs = results.reduce((sum, result) => sum + result.runs, 0);
  const walked = new Float32Array(grid.cells.length);
  const near = new Uint8Array(grid.cells.length).fill(Number(isSideView));
  const tileOf = ({ x, y }: Point): Point => ({
    x: Math.floor(x),
    y: Math.min(grid.height - 1, Math.floor(y)),
  });
  for (const place of results.flatMap(({ traces }) => traces.walked)) {
    const { x, y } = tileOf(place);
    if (contains(grid, { x, y })) walked[indexOf(grid, { x, y })] += place.runs / runs;
    for (let dy = -GLANCE; dy <= GLANCE; dy++)
      for (let dx = -GLANCE; dx <= GLANCE; dx++)
        if (contains(grid, { x: x + dx, y: y + dy })) near[indexOf(grid, { x: x + dx, y: y + dy })] = 1;
  }
  const deaths = results.flatMap(({ traces }) => traces.deaths);
  return (pen) => {
    pen.tint((index) => {
      if (grid.cells[index] !== FLOOR) return null;
      return walked[index] > 0
        ? WALKED[Math.min(WALKED.length - 1, Math.floor(walked[index] * WALKED.length))]
        : near[index]
          ? null
          : UNSEEN;
    });
    for (const death of deaths) {
      const { x, y } = pen.centre(indexOf(grid, tileOf(death)));
      const arm = Math.max(3, pen.tile * (0.15 + 0.7 * Math.sqrt(death.runs / runs)));
      const cross = new Path2D(
        `M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`,
      );
      pen.stroke(cross, MARK.paper, 6);
      pen.stroke(cross, MARK.fault, 3);
    }
    for (const place of pointed.map(tileOf))
      pen.frame({ x: place.x - 0.3, y: place.y - 0.3, width: 1.6, height: 1.6 }, MARK.change, { width: 4 });
  };
}

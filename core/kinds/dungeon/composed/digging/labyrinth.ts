import {
  filledGrid,
  FLOOR,
  neighboursOf,
  pointOf,
  WALL,
  type Grid,
  type Rect,
  type Size,
} from '../../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../../base/grid/hooked-cross.ts';
import { fillRect, middleOf } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import type { Excavation } from './excavation.ts';
import { Patch } from './patch.ts';

const LOOP_CHANCE = 0.35;
const CROSSINGS_PER_CHAMBER = 16;
const TRIES = 12;

/** Passages of one width, which open into a few chambers. */
function mazeOf(size: Size, lane: number, wall: number, random: Random): Grid {
  const maze = filledGrid(size, WALL);
  const pitch = lane + wall;
  const [width, height] = [size.width, size.height].map((side) =>
    Math.max(1, Math.floor((side + wall) / pitch)),
  );
  const crossings = { width, height };
  const open = (a: number, b: number): void => {
    const [from, to] = [Math.min(a, b), Math.max(a, b)].map((index) => pointOf(crossings, index));
    const span = { width: (to.x - from.x) * pitch + lane, height: (to.y - from.y) * pitch + lane };
    fillRect(maze, { x: from.x * pitch, y: from.y * pitch, ...span }, FLOOR);
  };
  const trail = [random.below(width * height)];
  const seen = new Set(trail);
  open(trail[0], trail[0]);
  while (trail.length > 0) {
    const here = trail[trail.length - 1];
    const beside = neighboursOf(crossings, here);
    const fresh = beside.filter((next) => !seen.has(next));
    if (fresh.length > 0) {
      const next = random.pick(fresh);
      open(here, next);
      seen.add(next);
      trail.push(next);
    } else if (trail.pop() !== undefined && beside.length > 0 && random.chance(LOOP_CHANCE / 2))
      open(here, random.pick(beside));
  }
  for (
    let left = Math.min(width, height) > 2 ? Math.ceil(seen.size / CROSSINGS_PER_CHAMBER) : 0;
    left > 0;
    left--
  ) {
    const corner = random.below(height - 1) * width + random.below(width - 1);
    open(corner, corner + width + 1);
  }
  return maze;
}

export function digLabyrinth(map: Excavation, { site, look, random }: SiteBrief, plot: Rect): void {
  const draw = (): Grid => mazeOf(plot, look.manner.leastWidth, look.manner.leastThickness, random);
  let maze = draw();
  for (let tries = 1; tries < TRIES && hasHookedCross(maze); tries++) maze = draw();
  const isOpen = (x: number, y: number): boolean =>
    maze.cells[(y - plot.y) * plot.width + x - plot.x] === FLOOR;
  const [tiles] = new Patch(map, plot, (index, x, y) => isOpen(x, y) && map.mayBuild(index, site)).pieces();
  const fields = {
    site,
    look,
    use: 'passage',
    name: 'Labyrinth',
    order: 'loose',
    centre: middleOf(plot),
    axis: { x: 1, y: 0 },
  } as const;
  if (tiles) map.add(fields, tiles);
}

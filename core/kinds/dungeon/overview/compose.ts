import { connect } from '../../../base/grid/connect.ts';
import { filledGrid, indexOf, pointOf, toRows, WALL, type Size } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { drawGroundPlan } from './ground-plan.ts';
import { inventIdea, type Idea } from './ideas.ts';
import { letterOverview } from './lettering.ts';

/** How many overviews are tried: as many as fit in this many segments, within bounds. */
const CANDIDATES = { segments: 900, least: 2, most: 22 };
/** Below this many segments a side there is no room for a landmark with ways round it. */
export const LEAST_COMPOSED_SIDE = 4;

/** Overviews for a composed dungeon, the best first. Their idea, ending and bearing are drawn first, so that the choice of the best does not narrow them. */
export function composeOverviews(
  size: Size,
  plays: (overview: string[], idea: Idea) => number,
  { random, checkpoint }: SearchContext,
): string[][] {
  const count = Math.min(
    CANDIDATES.most,
    Math.max(CANDIDATES.least, Math.round(CANDIDATES.segments / (size.width * size.height))),
  );
  const isUpright = size.width === size.height ? random.chance(0.5) : size.height > size.width;
  const isReversed = random.chance(0.5);
  const upright = isUpright ? size : { width: size.height, height: size.width };
  const idea = inventIdea(upright, random);

  const candidates = Array.from({ length: count }, () => {
    checkpoint();
    const { grid, rooms, entrance } = drawGroundPlan(upright, idea, random);
    connect(grid, new Uint8Array(grid.cells.length), () => true);
    const blocks = rooms
      .filter(({ width, height }) => width > 1 && height > 1)
      .map((room) => {
        const segments: number[] = [];
        forEachInRect(grid, room, (index) => segments.push(index));
        return segments;
      });
    letterOverview(grid, blocks, entrance && indexOf(grid, entrance), idea.ending, random);
    const turned = filledGrid(size, WALL);
    grid.cells.forEach((code, index) => {
      const { x, y } = pointOf(grid, index);
      const along = isReversed ? grid.height - 1 - y : y;
      turned.cells[indexOf(turned, isUpright ? { x, y: along } : { x: along, y: x })] = code;
    });
    return toRows(turned);
  });
  return candidates
    .map((overview) => {
      checkpoint();
      return { overview, merit: plays(overview, idea) };
    })
    .sort((a, b) => b.merit - a.merit)
    .map(({ overview }) => overview);
}

import { bestBy } from '../../../../../base/best.ts';
import { countCells, countDifferences } from '../../../../../base/grid/grid.ts';
import { labelRegions, tilesInRect } from '../../../../../base/grid/shapes.ts';
import { pointToward } from '../../../../../base/grid/vectors.ts';
import type { Land } from '../ground/land.ts';
import { inSquares, maskWhere, PENS, type Mask } from '../ground/pen.ts';
import { within } from '../ground/style.ts';
import { drawPockets, wallIn } from '../homes.ts';
import type { Idea } from './idea.ts';

const TRIES = 30;
const MOST_BLOCKS = 6;

/** A block of wall on all sides, with its first corner anywhere. */
function anyBlock(land: Land): Mask {
  const { random, unit, width, height } = land;
  const thickness = Math.floor(land.style.cliff);
  const sides = random.shuffle([
    thickness + Number(random.chance(0.3)),
    thickness + random.below(0.6 * unit),
  ]);
  const block = {
    x: random.below(width - 1),
    y: random.below(height - 1),
    width: sides[0],
    height: sides[1],
  };
  const dabs = tilesInRect(land, block).map((tile) => ({ ...land.pointAt(tile), radius: 0.5 }));
  return land.draw(() => dabs);
}

/** Whether the ground outside the pockets stays in one piece, and nowhere narrower than two tiles. */
function leavesWays(land: Land, block: Mask): boolean {
  const ground = maskWhere(land, (at) => land.rock[at] + block[at] + land.pockets[at] === 0);
  const { width } = land;
  const holdsSquare = (at: number): boolean =>
    (at + 1) % width > 0 && (ground[at] & ground[at + 1] & ground[at + width] & ground[at + width + 1]) === 1;
  return (
    countDifferences(ground, inSquares(land, ground)) === 0 &&
    labelRegions(land, holdsSquare).sizes.length === 1
  );
}

/** For a map too small for a landscape: a few blocks, each where it breaks up the most open ground. */
export const skirmish: Idea = {
  weight: 12,
  leastUnit: 0,
  mostUnit: 13,
  ruledShare: 0,
  draw(land, plots) {
    const { random, rock, style } = land;
    wallIn(land, drawPockets(land, plots));
    const doorsteps = plots.map((plot) => ({
      ...pointToward(plot, plot.facing, plot.radius + style.cliff + 1),
      radius: 1.5,
    }));
    land.keep(land.draw(() => doorsteps));
    const share = within(random, 0.24, 0.34) * Math.sqrt(style.heaviness);
    for (let count = 0; count < MOST_BLOCKS && countCells(rock, 0) > (1 - share) * rock.length; count++) {
      const room = PENS.round.distancesTo(
        land,
        maskWhere(land, (at) => rock[at] > 0),
      );
      const blocks = Array.from({ length: TRIES }, () => anyBlock(land)).filter(
        (block) => block.every((is, at) => !is || !land.kept[at] || rock[at] > 0) && leavesWays(land, block),
      );
      const openness = (block: Mask): number =>
        block.reduce((sum, is, at) => sum + is * Math.min(room[at], land.insetOf(land.pointAt(at))), 0) /
        Math.sqrt(countCells(block, 1));
      const best = bestBy(blocks, openness);
      if (best) land.paint(best, style.mass);
    }
  },
};

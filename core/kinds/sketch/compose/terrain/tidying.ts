import { findCells, FLOOR, neighboursOf, WALL, withCells } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import type { Genre } from '../../../../model/genre.ts';
import { shapeWalls } from '../../../../scoring/rules/shape-walls.ts';
import type { Land } from './ground/land.ts';
import { inSquares, maskWhere, PENS } from './ground/pen.ts';
import { CLIFF, MASONRY, ROCK } from './ground/style.ts';

/** Fills the cracks where two features nearly meet. */
export function fillCracks(land: Land): number {
  const { rock, style } = land;
  const isBroad = !style.isRuled && style.pen.isRound && style.lane >= 6;
  const pen = isBroad || (style.isRuled && style.pen.headings[0] !== 0) ? style.pen : PENS.square;
  const radius = isBroad ? 0.28 * style.lane : Math.max(1, Math.floor((style.ramp - 1) / 2));
  const ground = maskWhere(land, (at) => rock[at] === 0);
  const wide =
    style.ramp < 3
      ? inSquares(land, ground)
      : pen.grown(land, pen.grown(land, ground, -radius), radius + Number(isBroad));
  const cracks = findCells(
    rock,
    (material, at) => material + wide[at] + land.pockets[at] * Number(isBroad) === 0,
  );
  for (const at of cracks) rock[at] = rock[at - 1] || (style.isRuled ? MASONRY : CLIFF);
  return cracks.length;
}

/** Takes away the shards that cuts have left standing. */
export function sweep(land: Land): void {
  land.checkpoint();
  const { labels, sizes } = labelRegions(land, (index) => land.rock[index] > 0);
  const least = Math.min(land.unit / 2, 3 * land.style.lane);
  for (let at = 0; at < labels.length; at++)
    if (sizes[labels[at]] < (land.rock[at] === ROCK ? least / 3 : least) && !land.sealed[at])
      land.rock[at] = 0;
}

/** Fills the narrow strips that lead nowhere, such as those between a ridge and the map's edge. */
export function fillDeadEnds(land: Land): void {
  const { rock, ways, pockets, style } = land;
  const ground = maskWhere(land, (at) => rock[at] === 0);
  const roomy = maskWhere(land, (at) => ground[at] === 1 && land.insetOf(land.pointAt(at)) > 1);
  const radius = Math.max(2, 0.38 * style.lane);
  land.checkpoint();
  const wide = style.pen.grown(land, style.pen.grown(land, roomy, -radius), radius + 1.5);
  const isNarrow = (at: number): boolean => ground[at] > wide[at] + ways[at] + pockets[at];
  land.checkpoint();
  const strips = labelRegions(land, isNarrow);
  const isMouth = (at: number): boolean =>
    isNarrow(at) && neighboursOf(land, at).some((next) => ground[next] === 1 && !isNarrow(next));
  const mouths = style.pen.grown(land, maskWhere(land, isMouth), 1.5);
  const { labels } = labelRegions(land, (at) => mouths[at] === 1 && isNarrow(at));
  land.checkpoint();
  const mouthsOf = strips.sizes.map(() => new Set<number>());
  for (const at of findCells(labels, (label) => label >= 0)) mouthsOf[strips.labels[at]].add(labels[at]);
  for (const at of findCells(
    strips.labels,
    (strip) => strips.sizes[strip] > style.lane && mouthsOf[strip].size < 2,
  ))
    rock[at] = style.mass;
}

/** Widens thin walls and ways as the design rules ask, so that all later checks see the land as it will be. */
export function obeyRules(land: Land, genre: Genre): void {
  const { rock, checkpoint } = land;
  const cells = rock.map((material) => (material > 0 ? WALL : FLOOR));
  shapeWalls(genre, withCells(land, cells), land.style.rules, { checkpoint });
  for (let at = 0; at < rock.length; at++) rock[at] = cells[at] === WALL ? rock[at] || CLIFF : 0;
  land.even(rock);
}

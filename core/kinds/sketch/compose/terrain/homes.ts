import type { Point } from '../../../../base/grid/grid.ts';
import { regionAt } from '../../../../base/grid/shapes.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './ground/land.ts';
import { maskWhere, type Dab, type Mask } from './ground/pen.ts';
import type { Cut } from './ground/ramps.ts';
import { inventOutline, patch, stroke } from './ground/strokes.ts';
import { CLIFF, within } from './ground/style.ts';

/** A place for resources, and the point that its way in comes from. */
export interface Camp extends Dab {
  readonly front: Point;
}

/** One player's base, and the only way into its pocket. */
export interface Home {
  readonly base: Camp;
  readonly gate: Cut;
}

/** Where a home of the first side is to be. `facing` is the direction in which its gate is wanted. */
export interface Plot extends Dab {
  readonly facing: number;
}

/** In tiles: the least radius of a base. */
const LEAST_BASE = 2.2;
/** The least unit at which a home can stand clear of the map's edge, and have a shape of its own. */
export const ORNATE_FROM = 24;

export function planPlots(land: Land, perSide: number): Plot[] {
  const { random, unit, middle, sides, style } = land;
  const wedge = (2 * Math.PI) / (sides.count * perSide);
  const isCrowded = wedge < 1.3;
  const hand = land.isOwnMirror ? 0 : random.pick([-1, 1]);
  const isInset = unit >= 1.5 * ORNATE_FROM && random.chance(0.2);
  // On a small map a base takes a larger share, since it needs room to build.
  const wanted =
    Math.min(2.2, unit / 8) +
    unit * within(random, 0.14, isInset ? 0.18 : 0.24) * Math.min(1, 0.5 + 0.27 * wedge);
  const radius = Math.max(LEAST_BASE, Math.min(wedge * unit * (isInset ? 0.2 : 0.26) - style.cliff, wanted));
  const margin = isInset ? style.lane * within(random, 1, 1.5) : sides.isRound ? 0 : -0.3 * radius;
  const offset =
    isCrowded || sides.isRound || random.chance(0.5) ? 0 : hand * random.next() * Math.min(0.38, 0.2 * wedge);
  const aside = hand * Math.min(0.6 * wedge, within(random, 0, 1.4));
  return Array.from({ length: perSide }, (_, at) => {
    const rim = land.at(sides.firstAngle + (at + 0.5) * wedge + offset, 1);
    const [across, down] = [middle.x, middle.y].map(
      (half) => 1 - Math.max(LEAST_BASE, radius + margin) / half,
    );
    const place = { x: middle.x + (rim.x - middle.x) * across, y: middle.y + (rim.y - middle.y) * down };
    const inward = angleTo(place, middle);
    const isOpen = (facing: number): boolean =>
      land.insetOf(pointToward(place, facing, 1.7 * radius + style.cliff)) > 0.45 * radius;
    const facings = [1, 0.5, 0].map((share) =>
      style.pen.snapped(inward + share * aside * (at % 2 === 1 ? -1 : 1)),
    );
    return { ...place, radius, facing: land.isOwnMirror ? inward : (facings.find(isOpen) ?? inward) };
  });
}

/** A disc round every home, so many times as wide as its plot. */
export function discsOf(land: Land, plots: readonly Plot[], scale: number): Mask {
  return land.draw(() => plots.map((plot) => ({ ...plot, radius: scale * plot.radius })));
}

/** Pockets of one invented outline. Those by the map's edge spread along it. */
export function drawPockets(
  land: Land,
  plots: readonly Plot[],
  angleOf = (plot: Plot) => plot.facing + Math.PI / 2,
): Mask {
  const { random, style, unit } = land;
  const { pen } = style;
  const outline =
    unit < ORNATE_FROM
      ? [{ angle: random.pick([0, Math.PI]), reach: random.pick([0, 0.5]), radius: 1 }]
      : inventOutline(random, !pen.isRound);
  const pockets = new Uint8Array(land.rock.length);
  for (const plot of plots) {
    const spread = land.sides.isRound ? 0 : within(random, 1, 1.25);
    const edges = [
      { x: 0, y: plot.y },
      { x: land.width, y: plot.y },
      { x: plot.x, y: 0 },
      { x: plot.x, y: land.height },
    ].filter((edge) => spread > 0 && distanceBetween(edge, plot) < 1.2 * plot.radius);
    const skirts = edges.flatMap((edge) =>
      stroke([plot, edge], (share) => plot.radius * (0.7 + (spread - 0.7) * share)),
    );

    const mark = land.draw(
      (hand) => [...patch(pen, outline, plot, angleOf(plot), hand), ...(pen.isRound ? skirts : [])],
      { anchor: plot },
    );
    mark.forEach((is, at) => (pockets[at] |= is));
  }
  return land.shaped(pockets, CLIFF);
}

/** Pockets that take their shape from the land: the part of some ground that lies round each plot. */
export function pocketsIn(land: Land, plots: readonly Plot[], ground: Mask, reach: number): Mask {
  const { pen, lane } = land.style;
  const cores = land.shaped(discsOf(land, plots, 0.55), CLIFF);
  const bounds = drawPockets(
    land,
    plots.map((plot) => ({ ...plot, radius: plot.radius * (land.unit < ORNATE_FROM ? 1.1 : reach) })),
  );
  const near = maskWhere(land, (at) => cores[at] === 1 || ground[at] + bounds[at] === 2);
  const wide = pen.opened(land, near, Math.min(0.4 * lane, 0.4 * plots[0].radius));
  const pockets = new Uint8Array(wide.length);
  for (const centre of plots.flatMap((plot) => land.imagesOf(plot)))
    for (const at of regionAt(land, Math.max(0, land.tileAt(centre)), (index) => wide[index] === 1))
      pockets[at] = 1;
  return pockets;
}

/** Clears the pockets and walls them in, with a cliff or as heavily as the rest of a heavy map. Nothing that is painted later can break into them. */
export function wallIn(land: Land, pockets: Mask, isHeavy = false): void {
  const { pen, rules, mass, cliff, ridge } = land.style;
  const isThick = isHeavy && land.unit >= ORNATE_FROM;
  land.even(pockets);
  land.paint(pockets, 0);
  const wall = land.raise(
    pockets,
    isThick ? { material: mass, thickness: Math.max(cliff, 0.7 * ridge) } : {},
  );
  land.pockets.set(pockets);
  land.sealed.set(pen.grown(land, pockets, 1.15 * rules.thickness));
  land.keep(pockets);
  land.keep(wall);
}

import { countCells, findCells } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { stepsOver } from './fairness.ts';
import type { Land } from './ground/land.ts';
import { maskWhere } from './ground/pen.ts';
import { ROCK } from './ground/style.ts';
import type { Home } from './homes.ts';

/** How far out from the middle the armies meet, and the length of outline that each square of a lane needs there, in lanes. */
const HEARTLAND = 0.8;
const ENOUGH_OUTLINE = 0.7;
/** The share of the ground between the pockets that should be fields, where an army can spread out. */
const ENOUGH_FIELDS = 0.25;
/** As shares of the straight walk between two gates: the longest walk that is not tiresome. */
const LONGEST_WALK = 1.5;

const shortfall = (amount: number, enough: number): number => Math.max(0, 1 - amount / enough);

/** How much of the land is cracks, narrow ground and small scraps of wall, as a share of the length of its outlines. */
function clutterOf(land: Land, cracks: number): number {
  const { rock, width, style } = land;
  const ground = maskWhere(land, (at) => rock[at] === 0);
  land.checkpoint();
  const wide = style.pen.opened(land, ground, Math.max(1, Math.floor(style.ramp / 2)));
  const narrow = findCells(ground, (is, at) => is > wide[at] + land.ways[at]).length;
  const scraps = labelRegions(land, (at) => rock[at] > 0 && rock[at] !== ROCK).sizes.filter(
    (size) => size < 6 * style.lane,
  ).length;
  const outline = findCells(ground, (is, at) => is !== ground[at - 1] || is !== ground[at - width]).length;
  return (0.7 * cracks + narrow + 3 * style.lane * scraps) / outline;
}

/** How far the land between the homes falls short of the cover and the choices that a map needs. */
function barenessOf(land: Land): number {
  const { rock, width, style, middle } = land;
  land.checkpoint();
  const inner = findCells(rock, (_, at) => {
    const { x, y } = land.pointAt(at);
    return !land.sealed[at] && (x / middle.x - 1) ** 2 + (y / middle.y - 1) ** 2 < HEARTLAND ** 2;
  });
  const isOpen = (at: number): boolean => rock[at] === 0;
  const outline = inner.filter(
    (at) => !land.kept[at] && (isOpen(at) !== isOpen(at - 1) || isOpen(at) !== isOpen(at - width)),
  );
  return shortfall((outline.length * style.lane) / Math.max(1, inner.length), ENOUGH_OUTLINE);
}

/** How far it falls short of fields between its lanes. */
function tightnessOf(land: Land): number {
  const { rock, pockets, style } = land;
  const ground = maskWhere(land, (at) => rock[at] + pockets[at] === 0 && land.insetOf(land.pointAt(at)) > 1);
  land.checkpoint();
  const fields = style.pen.opened(land, ground, 1.15 * style.lane);
  return shortfall(countCells(fields, 1) / Math.max(1, countCells(ground, 1)), ENOUGH_FIELDS);
}

/** How much too winding the way across the map is, and how much too near each other two gates are. */
function awkwardnessOf(land: Land, homes: readonly Home[]): number {
  const [own, ...rivals] = homes.map(({ gate }) => gate.to);
  const steps = stepsOver(land, land.tileAt(own));
  const walks = rivals.map((gate) => steps[land.tileAt(gate)]);
  const windings = rivals.map(
    ({ x, y }, at) => walks[at] / Math.max(land.unit, Math.abs(x - own.x) + Math.abs(y - own.y)),
  );
  const enough = (3.2 * land.unit) / homes.length;
  return Math.max(0, Math.min(...windings, 3) - LONGEST_WALK) + shortfall(Math.min(...walks), enough);
}

/** How much smaller the smallest pocket is than the largest, or than a base needs. */
function crampingOf({ unit }: Land, homes: readonly Home[]): number {
  const radii = homes.map(({ base }) => base.radius);
  return shortfall(
    Math.min(...radii),
    Math.max(0.9 * Math.max(...radii), (0.24 * unit) / homes.length ** 0.25),
  );
}

/** What a designer would hold against a land: 0 is nothing, and from about 0.4 it is better drawn again. */
export function faultsOf(land: Land, homes: readonly Home[], cracks: number): number {
  return (
    clutterOf(land, cracks) +
    barenessOf(land) +
    0.3 * tightnessOf(land) +
    0.6 * awkwardnessOf(land, homes) +
    crampingOf(land, homes)
  );
}

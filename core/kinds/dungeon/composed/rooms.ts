import type { Entry } from '../../../base/building/floor-plan.ts';
import type { Manner } from '../../../base/building/manner.ts';
import { FLOOR, indexOf, WALL, type Point, type Rect } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { tileRect, type Dungeon } from '../dungeon.ts';
import { buildRoom, kindFor, type RoomUse } from './design.ts';
import type { DugRoom, Excavation } from './excavation.ts';
import { tilesAcross, type Gate } from './gates.ts';
import { isFormal, isParted, styleOfSite } from './manner.ts';
import { OTHER, SPAN, type Coordinate } from './plan/axis.ts';
import { tileOn } from './plan/borders.ts';
import { lastingPlace, randomAt, randomFor, STREAM } from './plan/chance.ts';
import type { RoutePlan } from './plan/route-plan.ts';
import { isLandmark, type RoomSite } from './plan/sites.ts';

/** How a room's own plan lies on the map: which coordinate its axis runs along, and which way each of the two counts. */
interface Bearing {
  readonly along: Coordinate;
  readonly signs: Point;
}

/** Landmarks that mirror each other have the same bulk, but only this often the same design. */
const TWIN_LANDMARK_CHANCE = 0.35;
/** A corridor that is rolled again comes back as a corridor once in this many rolls. */
const ROLLS_PER_CORRIDOR = 3;
const ROLLS_PER_SORT = 4;

function middleOf({ x, y, width, height }: Rect): Point {
  return { x: x + (width - 1) / 2, y: y + (height - 1) / 2 };
}

/** A site less its half of the walls round it. */
function plotOf(tiles: Rect, { leastThickness }: Manner): Rect {
  const margin = Math.min(Math.ceil(leastThickness / 2), (Math.min(tiles.width, tiles.height) - 3) >> 1);
  return {
    x: tiles.x + margin,
    y: tiles.y + margin,
    width: tiles.width - 2 * margin,
    height: tiles.height - 2 * margin,
  };
}

/** Counted from the plot's middle, as the map lies. */
function entryOf(gate: Gate, plot: Rect): Entry {
  const { crossing, line, from, to } = gate;
  const inwards = line <= plot[crossing] ? 1 : -1;
  const edge = (-inwards * (plot[SPAN[crossing]] - 1)) / 2;
  const at = tileOn(gate, edge, (from + to) / 2 - middleOf(plot)[OTHER[crossing]]);
  return { ...at, step: tileOn(gate, inwards, 0), width: to - from + 1 };
}

/** A room on the axis faces along it. Any other faces away from its gates, so mirror images face opposite ways. */
function bearingOf({ axis, side }: RoomSite, plot: Rect, entries: readonly Entry[]): Bearing {
  const isSlim = Math.max(plot.width, plot.height) > 2 * Math.min(plot.width, plot.height);
  if (axis && side === 0 && !isSlim) {
    const along = OTHER[axis.across];
    return { along, signs: { x: 1, y: 1, [along]: axis.forward } };
  }
  const facing = (along: Coordinate): number =>
    plot[SPAN[along]] + entries.filter((entry) => entry[OTHER[along]] === 0).length / 10;
  const signOf = (along: Coordinate): number =>
    -Math.sign(entries.reduce((sum, entry) => sum + entry[along], 0)) ||
    (along === axis?.across && side) ||
    1;
  return { along: facing('x') >= facing('y') ? 'x' : 'y', signs: { x: signOf('x'), y: signOf('y') } };
}

function intoPlan({ along, signs }: Bearing, at: Point): Point {
  return { x: at[along] * signs[along], y: at[OTHER[along]] * signs[OTHER[along]] };
}

function ontoMap({ along, signs }: Bearing, plot: Rect, { x, y }: Point): Point {
  const middle = middleOf(plot);
  const [right, down] = along === 'x' ? [x, y] : [y, x];
  return { x: middle.x + right * signs.x, y: middle.y + down * signs.y };
}

function useOf(dungeon: Dungeon, site: RoomSite, plan: RoutePlan, roll: number): RoomUse {
  if (plan.corridors.has(site) && roll % ROLLS_PER_CORRIDOR === 0) return 'corridor';
  // Rolling a room again offers both sorts.
  if (isFormal(dungeon, site) === roll % ROLLS_PER_SORT < ROLLS_PER_SORT - 1) return 'formal';
  return isParted(dungeon, site) && roll % 2 === 0 ? 'parted' : 'lopsided';
}

/** Builds a site's room to suit its gates. It touches no tile of any other site, so rooms change one at a time. */
export function digRoom(
  dungeon: Dungeon,
  map: Excavation,
  { site, gates, plan, manner }: { site: RoomSite; gates: readonly Gate[]; plan: RoutePlan; manner: Manner },
): DugRoom {
  const bounds = tileRect(dungeon, site.rect);
  const plot = plotOf(bounds, manner);
  const { roll, room: before } = dungeon.segments[site.segments[0]];
  const open = (at: Point): void => {
    if (!map.frozen[indexOf(map, at)]) map.cells[indexOf(map, at)] = FLOOR;
  };
  const doors = gates.flatMap((gate) => {
    const inwards = gate.line <= plot[gate.crossing] ? 1 : -1;
    const first = inwards > 0 ? gate.line : gate.line - 1;
    for (let depth = 0; depth < plot.x - bounds.x; depth++)
      tilesAcross(gate, first + inwards * depth).forEach(open);
    return tilesAcross(gate, first).map((at) => indexOf(map, at));
  });
  const dug = (name: string, order: DugRoom['order'], focus: Point): DugRoom => {
    const tiles: number[] = [];
    forEachInRect(map, bounds, (index) => map.cells[index] !== WALL && tiles.push(index));
    return { site, rect: bounds, focus, name, order, tiles, doors };
  };
  if (site.isHeld) return dug(before?.name ?? 'Chamber', 'loose', middleOf(plot));

  forEachInRect(map, plot, (index) => (map.outsidePlots[index] = 0));
  const onMap = gates.map((gate) => entryOf(gate, plot));
  const bearing = bearingOf(site, plot, onMap);
  const entries = onMap
    .map((entry) => ({
      ...intoPlan(bearing, entry),
      step: intoPlan(bearing, entry.step),
      width: entry.width,
    }))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const isTwin = !isLandmark(site) || randomAt(dungeon, STREAM.deck, site.place).chance(TWIN_LANDMARK_CHANCE);
  const place = isTwin ? site.place : site.rect;
  const { x, y } = lastingPlace(dungeon, place);
  const brief = {
    width: plot[SPAN[bearing.along]],
    height: plot[SPAN[OTHER[bearing.along]]],
    entries,
    manner,
    turn: Math.abs(randomFor(dungeon, STREAM.deck).below(1 << 20) + 3 * x + 2 * y + roll),
  };
  const kind = kindFor(brief, styleOfSite(dungeon, site), useOf(dungeon, site, plan, roll));
  const built = buildRoom(kind, brief, randomAt(dungeon, STREAM.shape, place, roll));
  built.cells.forEach((code, index) => code === FLOOR && open(ontoMap(bearing, plot, built.placeOf(index))));
  return dug(built.name, kind.order, ontoMap(bearing, plot, built.focus));
}

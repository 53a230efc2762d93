import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point, Rect, Size } from '../../../../base/grid/grid.ts';
import { inPolygon } from '../../../../base/grid/polygons.ts';
import { grown, middleOf } from '../../../../base/grid/shapes.ts';
import { Random } from '../../../../base/random.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import { hasExit } from '../plan/sites.ts';
import { digCavern } from './caverns.ts';
import type { Excavation, Space } from './excavation.ts';
import { digWrapped } from './fitting.ts';
import { digGalleries } from './galleries.ts';
import { digLabyrinth } from './labyrinth.ts';
import { depthOf, type Lining } from './lining.ts';
import { formalParts, parted, type Part } from './parts.ts';
import { Patch } from './patch.ts';
import { acrossOf, facingOf, plotOf, pushed, sizeAlong, squared } from './plots.ts';
import { exitShape, formalShape, LEAST, lobedShape, looseShape, type Shape } from './shapes.ts';

/** In tiles: what a lining and a gallery must leave of a room's breadth. */
const LEAST_LEFT = { lined: 5, ringed: 11 };

/** The share of a room that must be left when its slivers go. */
const SPARED_SHARE = 0.75;
const WRAPPED_CHANCE = 0.7;
const STAIR_CHANCE = 0.65;

/** Digs what is still to be had of a shape. */
function digShape(
  map: Excavation,
  { site, look }: SiteBrief,
  shape: Shape,
  { plot, facing, across }: Part,
  order: Space['order'],
): Space | undefined {
  const middle = middleOf(plot);
  const turned = ({ x, y }: Point): Point => ({
    x: x * facing.x + y * across.x,
    y: x * facing.y + y * across.y,
  });
  const tests = shape.outlines.map((outline) => inPolygon(outline.map(turned)));
  const patch = new Patch(
    map,
    plot,
    (index, x, y) =>
      tests.some((isInside) => isInside(x - middle.x, y - middle.y)) && map.mayBuild(index, site),
  );
  const widerThan = (side: number): number[] | undefined =>
    patch.atLeast(Math.max(look.manner.leastWidth, side)).pieces().at(0);
  // A room that has given way leaves out the slivers between its neighbours, if it can spare them.
  const narrowed = (order === 'loose' ? [2, 3, 5] : [2]).map(widerThan);
  const tiles = narrowed.findLast((some) => some && some.length >= SPARED_SHARE * (narrowed[0]?.length ?? 0));
  const centre = moved(middle, facing, shape.ahead ?? 0);
  const space =
    tiles && map.add({ site, look, use: 'room', name: shape.name, order, centre, axis: facing }, tiles);
  if (shape.chapels)
    space?.niches.push(
      shape.chapels
        .map((at) => moved(middle, turned(at)))
        .sort((a, b) => a.x * facing.x + a.y * facing.y - b.x * facing.x - b.y * facing.y),
    );
  return space;
}

/** A symmetrical room. It has a lining, a gallery or chapels, or else bays in its outline, but never two of these. */
function digHall(map: Excavation, brief: SiteBrief, part: Part, lining: Lining, random: Random): void {
  const { site, look } = brief;
  const { plot: whole, facing, across } = part;
  const { width, height } = sizeAlong(whole, facing);
  const within = (margin: number, ahead: number): [Part, Size] => {
    const plot = pushed(
      pushed(pushed(whole, across, -margin), moved(across, across, -2), -margin),
      facing,
      -ahead,
    );
    return [{ ...part, plot }, sizeAlong(plot, facing)];
  };
  const depth = depthOf(look, lining);
  const aisle = Math.max(look.manner.leastWidth, look.manner.corridorWidth - random.below(2), 2);
  if (hasExit(site) && random.chance(STAIR_CHANCE) && Math.min(width, height + 1) >= LEAST.withStair) {
    digShape(map, brief, exitShape({ width, height }, look, random), part, 'formal');
  } else if (depth > 0 && height - 2 * depth >= LEAST_LEFT.lined) {
    const [inner, size] = within(depth, 0);
    digShape(map, brief, formalShape(size, { ...look, round: 0, turned: 0 }, 0.3, random), inner, 'formal');
    map.reserve(site, grown(whole, map.wall));
  } else if (
    random.chance(look.galleries * (brief.isClimax ? 1 : 0.4)) &&
    Math.min(width, height - aisle) - aisle - 2 * map.wall >= LEAST_LEFT.ringed
  ) {
    const [inner, size] = within(aisle + map.wall, aisle + map.wall);
    const hall = digShape(map, brief, formalShape(size, look, 0, random), inner, 'formal');
    if (hall) digGalleries(map, hall, whole, aisle, random.chance(0.7), random);
  } else {
    const isLobed = random.chance(0.7 * look.chapels) && Math.min(width, height) >= LEAST.lobed;
    const size = { width, height };
    // A room that is rolled again tries shapes of its own.
    const shaping = brief.isRolled ? random : new Random(random.pick(look.shapeSeeds));
    digShape(
      map,
      brief,
      isLobed ? lobedShape(size, look, shaping) : formalShape(size, look, 1.3, shaping),
      part,
      'formal',
    );
  }
}

/** A room that gives way to whatever is there already, and so follows its neighbours' walls. */
function digFitted(map: Excavation, brief: SiteBrief, part: Part, winging: number): void {
  const { plot, facing, across } = part;
  // Slanting walls must spare its gates, and the middle of its own ground.
  const spared = [
    ...brief.gates.map(({ at }) => at),
    ...CLOCKWISE_STEPS.map((step) => moved(middleOf(brief.ground), step, 3)),
  ];
  const doors = spared.map((at) => {
    const { x, y } = moved(at, middleOf(plot), -1);
    return { x: x * facing.x + y * facing.y, y: x * across.x + y * across.y };
  });
  digShape(
    map,
    brief,
    looseShape(sizeAlong(plot, facing), brief.look, doors, winging, brief.random),
    part,
    'loose',
  );
}

export function digRooms(map: Excavation, brief: SiteBrief, lining: Lining): void {
  const { form, style, look, random } = brief;
  const facing = facingOf(brief);
  const across = acrossOf(brief, facing);
  const whole = plotOf(map, brief, facing);
  const isCramped = ({ width, height }: Rect): boolean => Math.min(width, height) < LEAST_LEFT.lined;
  const bySize = (a: Rect, b: Rect): number => b.width * b.height - a.width * a.height;
  if (style === 'maze') return digLabyrinth(map, brief, squared(map, brief, whole, facing));
  if (form === 'formal') {
    // Reaching out on one side can cost a small room more than it gains.
    const [plot] = [whole, brief.ground]
      .map((rect) => squared(map, brief, rect, facing))
      .sort((a, b) => Number(isCramped(a)) - Number(isCramped(b)));
    const parts = formalParts(brief, { plot, facing, across }, map.wall);
    parts.sort((a, b) => bySize(a.plot, b.plot));
    return parts.forEach((part, k) =>
      digHall(map, brief, part, k === 0 ? lining : 'plain', new Random(part.seed)),
    );
  }
  if (form === 'loose' && style !== 'caves' && random.chance(WRAPPED_CHANCE) && digWrapped(map, brief))
    return;
  const plots =
    form === 'parted'
      ? parted(
          style === 'caves' ? whole : squared(map, brief, whole, facing),
          look.grain * (style === 'caves' ? 1.3 : 1),
          map.wall,
          random,
        )
      : [whole];
  for (const plot of plots.sort(bySize))
    if (style === 'caves') digCavern(map, brief, plot, plots.length === 1);
    else
      digFitted(
        map,
        brief,
        { plot, facing, across },
        plots.length > 1 ? 0.2 : Math.max(0.6, look.manner.motifs.winging),
      );
}

/** For a site whose room found no place: whatever is free of its own ground. */
export function digPlain(map: Excavation, { site, look, ground }: SiteBrief): void {
  const [tiles] = new Patch(map, grown(ground, -1), (index) => map.mayDig(index)).pieces();
  const place = { centre: middleOf(ground), axis: { x: 1, y: 0 } };
  if (tiles) map.add({ site, look, use: 'room', name: 'Chamber', order: 'loose', ...place }, tiles);
}

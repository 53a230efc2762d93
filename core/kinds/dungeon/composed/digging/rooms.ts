import { drumOutline, growOutline } from '../../../../base/building/outlines.ts';
import type { Point, Rect, Size } from '../../../../base/grid/grid.ts';
import { convexPolygon, inPolygon, subdivided, type Polygon } from '../../../../base/grid/polygons.ts';
import type { Random } from '../../../../base/random.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import { isLandmark } from '../plan/sites.ts';
import { digCavern } from './caverns.ts';
import type { Excavation, NewSpace, Space } from './excavation.ts';
import { digGalleries } from './galleries.ts';
import { digLabyrinth } from './labyrinth.ts';
import { depthOf, type Lining } from './lining.ts';
import { grown, middleOf, Patch } from './patch.ts';
import { acrossOf, facingOf, parted, plotOf, pushed, squared } from './plots.ts';

/** In tiles: the shorter side of a hall, and of what a lining and a gallery must leave of a room. */
const LEAST = { hall: 11, lined: 5, ringed: 11, drum: 7, turned: 9 };
/** A plot that is no longer than this for its breadth counts as square. */
const SQUARE = 1.3;

/** Digs what is still to be had of an outline, whose x runs along the space's axis. */
function digOutline(
  map: Excavation,
  fields: NewSpace,
  outline: Polygon,
  plot: Rect,
  across: Point,
): Space | undefined {
  const { centre, axis, site, look } = fields;
  const isInside = inPolygon(
    outline.map(({ x, y }) => ({ x: x * axis.x + y * across.x, y: x * axis.y + y * across.y })),
  );
  const patch = new Patch(
    map,
    plot,
    (index, x, y) => isInside(x - centre.x, y - centre.y) && map.mayBuild(index, site),
  );
  const [rough] = patch.atLeast(Math.max(look.manner.leastWidth, 2)).pieces();
  // A room that has given way leaves out the slivers between its neighbours, if it can spare them.
  const [roomy] =
    fields.order === 'formal'
      ? []
      : patch
          .atLeast(Math.max(look.manner.leastWidth, Math.min(plot.width, plot.height) < LEAST.hall ? 3 : 5))
          .pieces();
  const tiles = roomy ?? rough;
  return tiles && map.add(fields, tiles);
}

/** A plot's sides along an axis and across it. */
function sizeAlong({ width, height }: Size, axis: Point): Size {
  return axis.x === 0 ? { width: height, height: width } : { width, height };
}

/** An outline that is widest at one place along its axis, and closes in from there in straight lines or in curves. */
function flared(outline: Polygon, { width, height }: Size, random: Random): Polygon {
  const widest = (width / 2) * random.pick([-1, -0.4, 0, 0.4, 1, 1]);
  const loss = Math.min(0.7, (width / height) * (0.3 + 0.4 * random.next()));
  const power = random.pick([1, 1, 2]);
  return subdivided([...outline, outline[0]], 2).map(({ x, y }) => ({
    x,
    y: y * (1 - loss * (Math.abs(x - widest) / (width / 2 + Math.abs(widest))) ** power),
  }));
}

/** A plot with its corners cut off by a few long walls, all at one slant or square to it. They stop short of its gates. */
function slanted({ gates, random }: SiteBrief, plot: Rect, facing: Point, across: Point): Polygon {
  const { width, height } = sizeAlong(plot, facing);
  const centre = middleOf(plot);
  const doors = gates.map(({ at }) => {
    const { x, y } = { x: at.x - centre.x, y: at.y - centre.y };
    return { x: x * facing.x + y * facing.y, y: x * across.x + y * across.y };
  });
  const slant = Math.atan(random.pick([1, 1, 1, 0.5, 2, 1 / 3]));
  const walls = [0, 1, 2, 3].map((quarter) => ({
    angle: (quarter * Math.PI) / 2,
    distance: (quarter % 2 ? height : width) / 2,
  }));
  const cuts = random
    .shuffle([...walls])
    .slice(random.below(3))
    .map((wall) => {
      const angle = wall.angle + slant;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const corner = (Math.abs(cos) * width + Math.abs(sin) * height) / 2;
      return {
        angle,
        distance: Math.max(
          corner * (0.35 + 0.35 * random.next()),
          ...doors.map(({ x, y }) => x * cos + y * sin),
        ),
      };
    });
  return convexPolygon({ x: 0, y: 0 }, [...walls, ...cuts]);
}

function digHall(map: Excavation, brief: SiteBrief, whole: Rect, facing: Point, lining: Lining): void {
  const { site, look, random } = brief;
  const across = acrossOf(brief, facing);
  const opposite = { x: -across.x, y: -across.y };
  const shorter = Math.min(whole.width, whole.height);
  const isSquare = Math.max(whole.width, whole.height) <= SQUARE * shorter;
  const isDrum = random.chance(look.round) && isSquare && shorter >= LEAST.drum;
  const isTurned = random.chance(look.turned) && isSquare && shorter >= LEAST.turned && !isDrum;
  const aisle = Math.max(look.manner.leastWidth, random.between(2, Math.max(2, look.manner.corridorWidth)));
  const hasGallery =
    random.chance(look.galleries) && sizeAlong(whole, facing).height - 2 * (aisle + map.wall) >= LEAST.ringed;
  const wanted = hasGallery ? aisle + map.wall : isDrum || isTurned ? 0 : depthOf(map, look, lining);
  const margin = sizeAlong(whole, facing).height - 2 * wanted >= LEAST.lined ? wanted : 0;
  const isRinged = hasGallery && (isDrum || isTurned || random.chance(0.5));
  const plot = pushed(
    pushed(pushed(whole, across, -margin), opposite, -margin),
    facing,
    isRinged ? -margin : 0,
  );
  const size = sizeAlong(plot, facing);
  const side = Math.min(size.width, size.height);
  const name = side >= LEAST.hall ? 'Hall' : 'Chamber';
  const fields: NewSpace = {
    site,
    look,
    use: 'room',
    name,
    order: 'formal',
    centre: middleOf(plot),
    axis: facing,
  };
  const motifs =
    margin > 0 && !hasGallery
      ? { ...look.manner.motifs, winging: look.manner.motifs.winging / 2 }
      : look.manner.motifs;
  let hall: Space | undefined;
  if (isDrum) {
    const sides = random.pick(look.manner.bend === 'round' ? [24] : [6, 8, 8, 24]);
    const drum = { width: side + ((size.width - side) % 2), height: side + ((size.height - side) % 2) };
    hall = digOutline(map, { ...fields, name: 'Rotunda' }, drumOutline(drum, sides), plot, across);
  } else if (isTurned) {
    // It lies corner to corner, and its plot cuts off the tips.
    const turn = site.side === 0 ? 1 : random.pick([1, 1, 0.5]);
    const [axis, aside] = [
      [facing, across],
      [across, { x: -facing.x, y: -facing.y }],
    ].map(([a, b]) => ({
      x: (a.x + turn * b.x) / Math.hypot(1, turn),
      y: (a.y + turn * b.y) / Math.hypot(1, turn),
    }));
    const share = site.side === 0 ? 0 : 0.2 * random.next();
    const box = {
      width: Math.round(side * (0.85 + share)),
      height: Math.round(side * (0.85 - share)),
      isMirrored: true,
    };
    hall = digOutline(
      map,
      { ...fields, axis },
      growOutline(box, site.side === 0 ? { ...motifs, winging: 0 } : motifs, random),
      plot,
      aside,
    );
  } else {
    const isFlared = random.chance(look.angular) && margin === 0 && side >= LEAST.turned;
    const outline = growOutline(
      { ...size, isMirrored: true },
      isFlared ? { ...motifs, winging: motifs.winging / 2 } : motifs,
      random,
    );
    hall = digOutline(map, fields, isFlared ? flared(outline, size, random) : outline, plot, across);
  }
  if (hall && hasGallery) digGalleries(map, hall, whole, aisle, isRinged, random);
  else if (margin > 0) map.reserve(site, grown(whole, map.wall));
}

/** A room of the map's manner that gives way to whatever is there already, and so follows its neighbours' walls. */
function digFitted(map: Excavation, brief: SiteBrief, plot: Rect, facing: Point, winging: number): void {
  const { site, look, random } = brief;
  const size = sizeAlong(plot, facing);
  const across = acrossOf(brief, facing);
  const outline =
    random.chance(look.angular) && Math.min(size.width, size.height) >= LEAST.turned
      ? slanted(brief, plot, facing, across)
      : growOutline({ ...size, isMirrored: false }, { ...look.manner.motifs, winging }, random);
  const name = Math.min(size.width, size.height) >= LEAST.hall && isLandmark(site) ? 'Yard' : 'Chamber';
  const fields: NewSpace = {
    site,
    look,
    use: 'room',
    name,
    order: 'loose',
    centre: middleOf(plot),
    axis: facing,
  };
  digOutline(map, fields, outline, plot, across);
}

export function digRooms(map: Excavation, brief: SiteBrief, lining: Lining): void {
  const { form, style, look, random } = brief;
  const facing = facingOf(brief);
  const plot = plotOf(map, brief, facing);
  const { winging } = look.manner.motifs;
  if (style === 'maze') return digLabyrinth(map, brief, squared(map, brief, plot, facing));
  if (form === 'formal') return digHall(map, brief, squared(map, brief, plot, facing), facing, lining);
  const parts =
    form === 'parted' ? parted(plot, look.grain * (style === 'caves' ? 1.3 : 1), map.wall, random) : [plot];
  for (const part of parts.toSorted((a, b) => b.width * b.height - a.width * a.height))
    if (style === 'caves') digCavern(map, brief, part, parts.length === 1);
    else digFitted(map, brief, part, facing, parts.length > 1 ? winging / 2 : Math.max(0.6, winging));
}

/** For a site whose room found no place: whatever is free of its own ground. */
export function digPlain(map: Excavation, { site, look, ground }: SiteBrief): void {
  const [tiles] = new Patch(map, grown(ground, -1), (index) => map.mayDig(index)).pieces();
  const fields = {
    site,
    look,
    use: 'room',
    name: 'Chamber',
    order: 'loose',
    centre: middleOf(ground),
    axis: { x: 1, y: 0 },
  } as const;
  if (tiles) map.add(fields, tiles);
}

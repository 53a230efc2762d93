import { drumOutline, growOutline } from '../../../../base/building/outlines.ts';
import type { Point, Size } from '../../../../base/grid/grid.ts';
import { convexPolygon, inPolygon, subdivided, type Polygon } from '../../../../base/grid/polygons.ts';
import type { Random } from '../../../../base/random.ts';
import type { Look } from '../plan/character.ts';

/** The floor of a room round (0, 0), with x along its axis: one outline, or several that overlap. */
export interface Shape {
  readonly name: string;
  readonly outlines: readonly Polygon[];
  /** The middles of its chapels. */
  readonly chapels?: readonly Point[];
  /** How far ahead the middle of its chief part lies. */
  readonly ahead?: number;
}

/** In tiles: the shorter side of a hall, of a drum, and of a room with slanting walls or with chapels. */
export const LEAST = { hall: 11, drum: 7, slanted: 11, lobed: 15, withStair: 6 };
/** A plot that is no longer than this for its breadth counts as square. */
const SQUARE = 1.3;

const shifted = (outline: Polygon, by: Point): Polygon =>
  outline.map(({ x, y }) => ({ x: x + by.x, y: y + by.y }));

/** An outline that is widest at one place along its axis, and closes in from there in straight lines or in curves. */
function flared(outline: Polygon, { width, height }: Size, random: Random): Polygon {
  const widest = (width / 2) * random.pick([-1, -0.4, 0, 0.4, 1, 1]);
  const loss = Math.min(0.75, (width / height) * (0.3 + 0.5 * random.next()));
  const power = random.pick([1, 1, 2]);
  return subdivided([...outline, outline[0]], 2).map(({ x, y }) => ({
    x,
    y: y * (1 - loss * (Math.abs(x - widest) / (width / 2 + Math.abs(widest))) ** power),
  }));
}

/** A room that is its own mirror image. `winging` scales how many bays its walls put out. */
export function formalShape(size: Size, look: Look, winging: number, random: Random): Shape {
  const { manner } = look;
  const side = Math.min(size.width, size.height);
  const isSquare = Math.max(size.width, size.height) <= SQUARE * side;
  const square = { width: side + ((size.width - side) % 2), height: side + ((size.height - side) % 2) };
  const name = side >= LEAST.hall ? 'Hall' : 'Chamber';
  if (random.chance(look.round) && isSquare && side >= LEAST.drum)
    return {
      name: 'Rotunda',
      outlines: [drumOutline(square, manner.bend === 'round' ? 24 : random.pick([6, 8, 8, 24]))],
    };
  if (random.chance(look.turned) && isSquare && side >= LEAST.slanted) {
    const walls = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => ({
      angle: (eighth * Math.PI) / 4,
      distance:
        eighth % 2 === 1
          ? (side / 2 + 2) * Math.SQRT1_2
          : (eighth % 4 === 0 ? square.width : square.height) / 2,
    }));
    return { name, outlines: [convexPolygon({ x: 0, y: 0 }, walls)] };
  }
  const isFlared = random.chance(0.7 * look.angular) && side >= LEAST.slanted && winging > 0.5;
  const motifs = { ...manner.motifs, winging: isFlared ? 0.2 : winging * manner.motifs.winging };
  const outline = growOutline(
    { ...size, isMirrored: true },
    side < LEAST.drum + 2 ? { ...motifs, cornerShare: 0.15 } : motifs,
    random,
  );
  return { name, outlines: [isFlared ? flared(outline, size, random) : outline] };
}

/** A hall with one small shape set into its walls several times: as towers, as transepts, or all round it. */
export function lobedShape(size: Size, look: Look, random: Random): Shape {
  const side = Math.round(Math.min(size.width, size.height) * (0.17 + 0.17 * random.next())) + 1;
  const out = side * (0.55 + 0.35 * random.next());
  const count = random.pick(
    [4, 4, 4, 5, 6, 8, 10].filter((some) => some * (side + 3) < 2.2 * Math.min(size.width, size.height) + 12),
  );
  const offset = random.pick([0, 0.5, 0.5]);
  // The way in stays clear.
  const angles = Array.from({ length: count }, (_, k) => (2 * Math.PI * (k + offset)) / count).filter(
    (angle) => Math.cos(angle) > -0.9,
  );
  const [ahead, behind, aside] = [Math.cos, (angle: number) => -Math.cos(angle), Math.sin].map((part) =>
    Math.round(out * Math.min(1, 1.3 * Math.max(0, ...angles.map(part)))),
  );
  const inner = { width: size.width - ahead - behind, height: size.height - 2 * aside };
  const main = formalShape(inner, look, 0, random);
  const middle = { x: (behind - ahead) / 2, y: 0 };
  const isInside = inPolygon(main.outlines[0]);
  const box = { width: side, height: side };
  const chapel = random.chance(0.5)
    ? drumOutline(box, random.pick([4, 8, 24]))
    : formalShape(box, look, 0, random).outlines[0];
  const snapped = (at: number, span: number): number => {
    const half = ((span - side) % 2) / 2;
    return Math.sign(at) * (Math.round(Math.min(Math.abs(at), (span - side) / 2) - half) + half);
  };
  const chapels = angles.map((angle) => {
    const [x, y] = [Math.cos(angle) * inner.width, Math.sin(angle) * inner.height].map(
      (part, _, both) => part / Math.hypot(...both),
    );
    let reach = 0;
    while (isInside(x * reach, y * reach)) reach += 0.5;
    reach += out - side / 2 - 0.5;
    return {
      x: snapped(middle.x + x * reach, size.width),
      y: Math.abs(y) < 0.01 ? 0 : snapped(y * reach, size.height),
    };
  });
  return {
    name: main.name,
    outlines: [shifted(main.outlines[0], middle), ...chapels.map((at) => shifted(chapel, at))],
    chapels,
    ahead: middle.x,
  };
}

/** A room with a stair or an apse in its far wall, for the player to come in by or to leave by. */
export function exitShape(size: Size, look: Look, random: Random): Shape {
  const depth = Math.max(2, Math.min(8, Math.round(size.width * (0.2 + 0.2 * random.next()))));
  const main = formalShape({ ...size, width: size.width - depth }, look, 0.6, random);
  const wanted = Math.max(look.manner.leastWidth, 2, Math.round(size.height * (0.15 + 0.3 * random.next())));
  const height = wanted + ((size.height - wanted) % 2);
  const box = { width: 2 * depth + 2, height };
  const stair = drumOutline(box, height < 4 ? 4 : random.pick([4, 8, 24]));
  return {
    name: main.name,
    outlines: [
      shifted(main.outlines[0], { x: -depth / 2, y: 0 }),
      shifted(stair, { x: (size.width - box.width) / 2, y: 0 }),
    ],
    ahead: -depth / 2,
  };
}

/** A plot with its corners cut off by a few long walls, all at one slant or square to it. They stop short of its doors. */
function slanted({ width, height }: Size, doors: readonly Point[], random: Random): Polygon {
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
      const depthOf = ({ x, y }: Point): number => x * Math.cos(angle) + y * Math.sin(angle);
      const corner = (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * height) / 2;
      return { angle, distance: Math.max(corner * (0.35 + 0.35 * random.next()), ...doors.map(depthOf)) };
    });
  return convexPolygon({ x: 0, y: 0 }, [...walls, ...cuts]);
}

/** A lopsided room. A small one is plain, since its neighbours give it shape enough. */
export function looseShape(
  size: Size,
  { angular, manner }: Look,
  doors: readonly Point[],
  winging: number,
  random: Random,
): Shape {
  const side = Math.min(size.width, size.height);
  const name = side >= LEAST.hall ? 'Yard' : 'Chamber';
  if (random.chance(Math.max(angular, manner.motifs.corner === 'slant' ? 0.6 : 0)) && side >= LEAST.slanted)
    return { name, outlines: [slanted(size, doors, random)] };
  const motifs =
    side < LEAST.hall ? { ...manner.motifs, winging: 0, cornerShare: 0.15 } : { ...manner.motifs, winging };
  return { name, outlines: [growOutline({ ...size, isMirrored: false }, motifs, random)] };
}

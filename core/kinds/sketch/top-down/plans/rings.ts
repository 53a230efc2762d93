import type { Rect } from '../../../../base/grid/grid.ts';
import { grown, middleOf } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import { odd, type Shape, type Site } from './site.ts';
import { cornered, outlineOf, within, type Style } from './style.ts';

/** The places of walls along one side of a ring, as distances from the side's middle. */
function partings(half: number, pitch: number, random: Random): number[] {
  const count = Math.round((2 * half) / pitch);
  if (count < 2) return random.pick([[], [0], [Math.round(half)]]);
  return Array.from({ length: count + 1 }, (_, k) => Math.round(half - (k * 2 * half) / count)).filter(
    (place, k) => place >= 0 && (k > 0 || random.chance(0.6)),
  );
}

/** The walls that part a ring into rooms. They run straight out from the ring within. */
function spokes(inner: Rect, pitch: number, wall: number, random: Random): Shape {
  const middle = middleOf(inner);
  const halfWidth = (inner.width + 1) / 2;
  const halfHeight = (inner.height + 1) / 2;
  const [back, front] = [0, 1].map(() => partings(halfWidth, pitch, random).filter((place) => place > 1));
  const sides = partings(halfHeight, pitch, random);
  if (sides.length === 0) sides.push(0);
  const isOn = (places: number[], at: number): boolean => places.some((one) => at >= one && at < one + wall);
  return (x, y) => {
    const across = Math.abs(x - middle.x);
    const down = Math.abs(y - middle.y);
    const isEnd = halfHeight - down <= halfWidth - across;
    return (
      ((isEnd || down >= halfHeight) && isOn(y < middle.y ? back : front, across)) ||
      ((!isEnd || across >= halfWidth) && isOn(sides, Math.floor(down)))
    );
  };
}

/** A sanctum with rings round it, of passages and of rooms by turns. The way in is from the outermost. */
export function drawRings(site: Site, whole: Rect, style: Style, random: Random): void {
  const { grain, passage } = style;
  const { wall } = site;
  const bounds = { ...whole, width: whole.width - 1 + (whole.width % 2) };
  const short = Math.min(bounds.width, bounds.height);
  const corner = short < 17 ? random.pick(['square', 'notched'] as const) : style.corner;
  const core = Math.max(3, Math.min(within(0.25, 0.4, random) * short, 2.2 * grain));
  // The depths of the rings, from the outside in.
  const depths: number[] = [];
  let left = (short - core) / 2;
  for (let isWay = random.chance(0.3); left >= passage + wall; isWay = !isWay && random.chance(0.8)) {
    const depth = Math.min(Math.floor(left) - wall, isWay ? passage : odd(within(0.65, 1.1, random) * grain));
    depths.push(depth);
    left -= depth + wall;
  }
  // A long map gives its spare length to the rings of rooms, and a sanctum may stand against the back.
  const deep = Math.max(1, depths.filter((depth) => depth > passage).length);
  const spareOf = (length: number): number =>
    Math.floor((within(0.5, 1, random) * (length - short)) / 2 / deep);
  const spareX = spareOf(bounds.width);
  const spareY = spareOf(bounds.height);
  const isHorseshoe = random.chance(0.35);
  const boxes = [bounds];
  for (const [ring, depth] of depths.entries()) {
    const isDeep = Number(depth > passage);
    const down = depth + wall + isDeep * spareY;
    const box = grown(boxes[0], -depth - wall - isDeep * spareX, -down);
    boxes.unshift(
      isHorseshoe && ring === 0 ? { ...box, y: box.y - down, height: box.height + (down >> 1) } : box,
    );
  }
  const boldness = within(0.6, 1, random);
  const shapeOf = (box: Rect): Shape =>
    outlineOf(box, corner, corner === 'notched' ? 0.6 * boldness : boldness);
  site.axis = middleOf(bounds).x;
  site.draw(boxes[0], { kind: 'room', part: 'heart' }, shapeOf(boxes[0]));
  for (const [ring, depth] of depths.toReversed().entries()) {
    const isWay = depth <= Math.max(2, passage) && (depth === 1 || grain > 4.6);
    const pitch = (isWay ? within(3, 5, random) : within(1.2, 2, random)) * grain;
    const isSpoke = spokes(boxes[ring], pitch, wall, random);
    const outer = boxes[ring + 1];
    const isInside =
      isWay && depth < 3 && corner !== 'notched' ? cornered(outer, 'square', 0) : shapeOf(outer);
    const breadth = Math.max(style.narrowest, Math.min(2, depth));
    site.draw(
      outer,
      { kind: isWay ? 'passage' : 'room' },
      (x, y) => isInside(x, y) && !isSpoke(x, y),
      breadth,
    );
  }
}

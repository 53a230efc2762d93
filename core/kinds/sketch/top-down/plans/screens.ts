import { bestBy } from '../../../../base/best.ts';
import { findCells, neighboursOf, pointOf, type Rect, type Size } from '../../../../base/grid/grid.ts';
import { labelRegions, middleOf } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { Site } from './site.ts';
import { outlineOf, within, type Style } from './style.ts';

/** A lattice of more screens would be dull if its halves were alike. */
const MOST_MIRRORED = 25;

/** Where each screen of a line starts, and how long all are. Odd lengths come first, since their doors can be centred. */
function lineOf(
  from: number,
  span: number,
  wanted: number,
  wall: number,
  mayStretch: boolean,
): { starts: number[]; ends: number[] } {
  const countOf = (length: number): number => Math.max(1, Math.floor((span + wall) / (length + wall)));
  const spareOf = (length: number): number => span + wall - countOf(length) * (length + wall);
  const lengths = [-2, -1, 0, 1, 2].map((more) =>
    Math.min(span, Math.max(span < 17 ? 2 : 5, Math.round(wanted) + more)),
  );
  const length =
    bestBy(lengths, (one) => 1.6 * (one % 2) - Math.abs(one - wanted) * 0.6 - (16 * spareOf(one)) / span) ??
    span;
  // An odd tile left over would thicken one rim, so the last screen takes it.
  const first = from + Math.floor(spareOf(length) / 2);
  const starts = Array.from({ length: countOf(length) }, (_, at) => first + at * (length + wall));
  const extra = mayStretch ? spareOf(length) % 2 : 0;
  return { starts, ends: starts.map((start, at) => start + length + (at === starts.length - 1 ? extra : 0)) };
}

/** By screen: 1 for those that are left once the lattice is worn down to an outline, all in one piece. */
function silhouette(size: Size, kept: readonly number[], style: Style, random: Random): Uint8Array {
  const used = new Uint8Array(size.width * size.height).fill(1);
  const twinOf = (index: number): number =>
    style.isMirrored && used.length <= MOST_MIRRORED
      ? index + size.width - 1 - 2 * (index % size.width)
      : index;
  let spare = Math.min(
    used.length - 11,
    Math.round(used.length * (0.08 + (used.length > 24 ? 0.5 : 0.32) * style.ragged)),
  );
  for (let tries = 6 * used.length; spare > 0 && tries > 0; tries--) {
    const index = random.below(used.length);
    const pair = [...new Set([index, twinOf(index)])];
    const isInside = neighboursOf(size, index).filter((next) => used[next]).length === 4;
    if (pair.some((one) => !used[one] || kept.includes(one)) || (isInside && random.chance(0.8))) continue;
    for (const one of pair) used[one] = 0;
    const left = findCells(used, (one) => one === 1).map((one) => pointOf(size, one));
    const fillsSite =
      new Set(left.map(({ x }) => x)).size === size.width &&
      new Set(left.map(({ y }) => y)).size === size.height;
    if (fillsSite && labelRegions(size, (one) => used[one] === 1).sizes.length === 1) spare -= pair.length;
    else for (const one of pair) used[one] = 1;
  }
  return used;
}

/** A lattice of screens of one size. A few are joined into one, and the largest of those is the heart. */
export function drawScreens(site: Site, bounds: Rect, style: Style, random: Random): void {
  const side = style.grain * (style.grain < 4.6 ? 0.9 : 1.08);
  const stretch = style.grain < 4.6 ? within(0.8, 1.3, random) : random.pick([0.8, 0.85, 1, 1.2, 1.25]);
  const columns = lineOf(
    bounds.x,
    bounds.width,
    side * stretch,
    site.wall,
    !style.isMirrored && style.grain < 5,
  );
  const rows = lineOf(bounds.y, bounds.height, side / stretch, site.wall, style.grain < 5);
  const size = { width: columns.starts.length, height: rows.starts.length };
  const boxOf = ({ x, y, width, height }: Rect): Rect => ({
    x: columns.starts[x],
    y: rows.starts[y],
    width: columns.ends[x + width - 1] - columns.starts[x],
    height: rows.ends[y + height - 1] - rows.starts[y],
  });
  const isRoomy = size.width * size.height >= 20;
  const width = Math.min(size.width, style.isMirrored ? 2 - (size.width % 2) : random.between(1, 2));
  const height = Math.min(size.height, width === 1 || (isRoomy && random.chance(0.5)) ? 2 : 1);
  const heart = {
    x: style.isMirrored ? (size.width - width) / 2 : random.below(size.width - width + 1),
    y: random.below(Math.max(1, size.height - height)),
    width,
    height,
  };
  const corner = heart.y * size.width + heart.x;
  const last = (height - 1) * size.width;
  const used = silhouette(
    size,
    [corner, corner + width - 1, corner + last, corner + last + width - 1],
    style,
    random,
  );
  site.draw(boxOf(heart), { kind: 'room', part: 'heart' }, outlineOf(boxOf(heart), style.corner, 0.7));
  if (style.isMirrored && used.length <= MOST_MIRRORED) site.axis = middleOf(boxOf(heart)).x;
  const joining = random.pick([0, 0, 0.1, 0.2]);
  for (let index = 0; index < used.length; index++) {
    const at = { x: index % size.width, y: Math.floor(index / size.width), width: 1, height: 1 };
    const isFree = (x: number, y: number): boolean =>
      x < size.width && used[y * size.width + x] === 1 && site.isFree(columns.starts[x], rows.starts[y]);
    const isInHeart = at.x >= heart.x && at.x < heart.x + width && at.y >= heart.y && at.y < heart.y + height;
    if (isInHeart || !used[index]) continue;
    const way = random.pick([{ width: 2 }, { height: 2 }]);
    const joined = { ...at, ...way };
    const isJoined =
      random.chance(joining) &&
      isFree(at.x, at.y) &&
      isFree(at.x + joined.width - 1, at.y + joined.height - 1);
    const box = boxOf(isJoined ? joined : at);
    const isShaped = random.chance(0.2);
    site.draw(
      box,
      { kind: 'room', isScreen: true },
      outlineOf(box, isShaped ? style.corner : 'square', 0.8),
      2,
    );
  }
}

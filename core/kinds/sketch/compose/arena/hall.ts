import { bestBy } from '../../../../base/best.ts';
import { distancesTo } from '../../../../base/grid/distances.ts';
import { countCells, findCells, FLOOR, pointOf, WALL, type Point } from '../../../../base/grid/grid.ts';
import { boundsOf } from '../../../../base/grid/polygons.ts';
import { linePoints, tilesInRect } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { DesignRules } from '../../../../model/design-rules.ts';
import type { Site } from './site.ts';

const { abs, floor, max, min, round } = Math;
const SIGHT_LINES = 80;
const CHOICES = 60;
const MOST_PIECES = 14;
/** In lines of sight: what it is worth that a piece lines up with another, and that it stands out from the outer wall. */
const WORTH = { inLine: 5, buttress: 4, luck: 4 };

interface Hall {
  readonly cells: Uint8Array;
  /** The share of the hall that its cover takes. */
  readonly cover: number;
}

type Shape = readonly Point[];

const block = (x: number, y: number, width: number, height: number): Point[] =>
  Array.from({ length: width * height }, (_, k) => ({ x: x + (k % width), y: y + floor(k / width) }));

/** A piece of cover for one map to use again and again: a wall, with an arm at one end, at both or in its middle. */
function inventCover(longest: number, thickness: number, lane: number, random: Random): Shape {
  const long = random.between(thickness + 2, max(thickness + 2, longest));
  const reach = thickness + random.between(1, max(1, min(3, long - 3)));
  const armWidth = random.pick([thickness, thickness, max(thickness, min(2, long - 2))]);
  const arms = [[0], [0], [0], []];
  if (long >= 2 * armWidth + lane) arms.push([0, long - armWidth]);
  if (long >= armWidth + 2 && (long - armWidth) % 2 === 0) arms.push([(long - armWidth) / 2]);
  const armTiles = random.pick(arms).flatMap((at) => block(at, thickness, armWidth, reach - thickness));
  return [...block(0, 0, long, thickness), ...armTiles];
}

function turned(shape: Shape, random: Random): Shape {
  const isUpright = random.chance(0.5);
  const [across, down] = [0, 1].map(() => random.pick([-1, 1]));
  return shape.map(({ x, y }) =>
    isUpright ? { x: across * y, y: down * x } : { x: across * x, y: down * y },
  );
}

/** A block in the very middle, or two with a way between them. */
function centrepieceOf(site: Site, lane: number, thickness: number, random: Random): number[] {
  const most = max(1, floor(min(site.width, site.height) / 7));
  const halves = [random.between(1, most), random.between(1, most)].map((half) => max(half, thickness / 2));
  const gap = most > 1 && random.chance(0.3) ? lane / 2 + 0.1 : 0;
  const isUpright = random.chance(0.5);
  return findCells(site.owners, (_, tile) => {
    const { x, y } = site.middleOf(tile);
    const offsets = [abs(x - site.width / 2), abs(y - site.height / 2)];
    const [across, down] = isUpright ? offsets : offsets.reverse();
    return gap > 0
      ? across > gap && across <= gap + thickness && down <= halves[1] + 1
      : across <= halves[0] && down <= halves[1];
  });
}

/** The floor of a hall whose corners are cut off or built out, and whose walls may stand in at their middles. */
function outlineOf(site: Site, random: Random): number[] {
  const { width, height } = site;
  const side = min(width, height);
  const isSlanted = random.chance(0.4);
  const cuts = [0, 1].map(() => random.pick([0, 0, round(side / 8), round(side / 5)]));
  const [longer, taller] = random.shuffle([0, isSlanted ? 0 : random.below(3)]);
  const bay =
    side >= 14 && random.chance(0.35)
      ? { half: random.between(1, floor(side / 7)), depth: random.between(1, 2) }
      : null;
  return tilesInRect(site, { x: 1, y: 1, width: width - 2, height: height - 2 }).filter((tile) => {
    const { x, y } = pointOf(site, tile);
    const across = min(x, width - 1 - x) - 1;
    const down = min(y, height - 1 - y) - 1;
    const isUpper = 2 * y < height;
    const isLeft = 2 * x < width;
    const corner = { halfTurn: isLeft === isUpper, leftRight: isUpper, topBottom: isLeft }[
      site.symmetry as string
    ];
    const cut = cuts[Number(corner ?? false)];
    if (bay && down < bay.depth && abs(x + 0.5 - width / 2) <= bay.half) return false;
    return cut === 0 || (isSlanted ? across + down : max(across - longer, down - taller)) >= cut;
  });
}

/** For a map too small for rooms: one hall, where each piece of cover stands across the longest lines of sight that are left. */
export function drawHall(site: Site, rules: DesignRules, wallShare: number, random: Random): Hall {
  const maskOf = (tiles: readonly number[]): Uint8Array => {
    const mask = new Uint8Array(site.owners.length);
    for (const tile of tiles) mask[tile] = 1;
    return mask;
  };
  const imagesOf = (tile: number): number[] =>
    site.imagesOf(site.middleOf(tile)).map((image) => site.tileAt(image));
  const side = min(site.width, site.height);
  const lane = max(2, rules.width ?? 1);
  const thickness = max(rules.thickness ?? 1, side >= 20 ? random.between(1, 2) : 1);
  const hall = outlineOf(site, random);
  const outline = maskOf(hall.flatMap(imagesOf));
  const toOutline = distancesTo(site, outline, 0);
  const cover = maskOf(random.chance(0.6) ? centrepieceOf(site, lane, thickness, random) : []);
  const motif = inventCover(round(side / 3), thickness, lane, random);
  const filler = block(0, 0, max(thickness, random.between(2, 4)), max(thickness, random.between(1, 2)));
  let sights = Array.from({ length: 4 * SIGHT_LINES }, () =>
    [0, 1].map(() => pointOf(site, random.pick(hall))),
  )
    .sort((a, b) => distanceBetween(b[0], b[1]) - distanceBetween(a[0], a[1]))
    .slice(0, SIGHT_LINES)
    .map(([from, to]) => linePoints(from, to).map((point) => site.tileAt(point)));

  for (let piece = 0; piece < MOST_PIECES; piece++) {
    const built = findCells(cover, (is) => is === 1).map((tile) => pointOf(site, tile));
    if (built.length >= wallShare * hall.length) break;
    sights = sights.filter((line) => !line.some((tile) => cover[tile]));
    const toCover = distancesTo(site, cover);
    const options = Array.from({ length: CHOICES }, () => {
      const at = pointOf(site, random.pick(hall));
      const shape = turned(piece < side / 6 ? motif : filler, random);
      return shape.map(({ x, y }) => site.tileAt({ x: at.x + x, y: at.y + y }));
    }).flatMap((own) => {
      // A piece keeps a lane from all others, and from the outer wall unless it stands out from it.
      if (!own.every((tile) => outline[tile] && toCover[tile] > lane + 0.9)) return [];
      const nearWall = own.filter((tile) => toOutline[tile] <= lane + 0.9);
      const isButtress =
        nearWall.length === lane * thickness && nearWall.some((tile) => toOutline[tile] === 1);
      if (nearWall.length > 0 && !isButtress) return [];

      const tiles = new Set(own.flatMap(imagesOf));
      const isNear = (tile: number): boolean =>
        own.some((one) => distanceBetween(pointOf(site, one), pointOf(site, tile)) <= lane + 0.9);
      if ([...tiles].some((tile) => !own.includes(tile) && isNear(tile))) return [];
      const { least, most } = boundsOf(own.map((tile) => pointOf(site, tile)));
      const isInLine = (along: 'x' | 'y'): boolean =>
        [least, most].some((end) => built.filter((tile) => tile[along] === end[along]).length > 2);
      const blocked = sights.filter((line) => line.some((tile) => tiles.has(tile))).length;
      const worth =
        WORTH.inLine * Number(isInLine('x') || isInLine('y')) + WORTH.buttress * Number(isButtress);
      return [{ tiles, worth: worth + blocked + WORTH.luck * random.next() }];
    });
    for (const tile of bestBy(options, ({ worth }) => worth)?.tiles ?? []) cover[tile] = 1;
  }
  const cells = outline.map((is, tile) => (is && !cover[tile] ? FLOOR : WALL));
  return { cells, cover: countCells(cover, 1) / hall.length };
}

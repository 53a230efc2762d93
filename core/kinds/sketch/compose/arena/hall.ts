import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells, FLOOR, pointOf, WALL, type Point, type Size } from '../../../../base/grid/grid.ts';
import { linePoints } from '../../../../base/grid/shapes.ts';
import type { Symmetry } from '../../../../base/grid/symmetry.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { DesignRules } from '../../../../model/design-rules.ts';
import { Site } from './site.ts';

const SIGHT_LINES = 60;
const CHOICES = 24;
const MOST_PIECES = 14;

/** The tiles of a piece of cover, from its top left: a wall, a corner, a booth or a block. */
function pieceOf(longest: number, thickness: number, random: Random): Point[] {
  const long = random.between(Math.max(3, thickness + 1), Math.max(3, thickness + 1, longest));
  const form = random.pick(['wall', 'wall', 'corner', 'corner', 'block', 'booth']);
  const wide = form === 'wall' ? thickness : form === 'block' ? Math.max(2, thickness) : thickness + 2;
  const isTurned = random.chance(0.5);
  const signs = [random.pick([-1, 1]), random.pick([-1, 1])];
  const tiles: Point[] = [];
  for (let along = 0; along < long; along++)
    for (let across = 0; across < wide; across++) {
      const isEnd =
        along < thickness || (form === 'booth' && long >= 2 * thickness + 3 && along >= long - thickness);
      if (form !== 'block' && across >= thickness && !isEnd) continue;
      const [x, y] = isTurned ? [across, along] : [along, across];
      tiles.push({ x: signs[0] * x, y: signs[1] * y });
    }
  return tiles;
}

/** A block in the very middle. */
function centrepieceOf(site: Site, random: Random): number[] {
  const [across, down] = random.shuffle([
    1,
    random.between(1, Math.floor(Math.min(site.width, site.height) / 7)),
  ]);
  return findCells(site.owners, (_, index) => {
    const { x, y } = pointOf(site, index);
    return Math.abs(x + 0.5 - site.width / 2) <= across && Math.abs(y + 0.5 - site.height / 2) <= down;
  });
}

/** The floor of a hall with two of its corners cut off or built out. */
function outlineOf(site: Site, random: Random): number[] {
  const side = Math.min(site.width, site.height);
  const isSlanted = random.chance(0.5);
  const cuts = [0, 1].map(() => random.pick([0, Math.round(side / 8), Math.round(side / 5)]));
  return findCells(site.owners, (_, index) => {
    const { x, y } = pointOf(site, index);
    const across = Math.min(x, site.width - 1 - x) - 1;
    const down = Math.min(y, site.height - 1 - y) - 1;
    const cut = cuts[Number(site.symmetry === 'halfTurn' && 2 * x < site.width === 2 * y < site.height)];
    return Math.min(across, down) >= 0 && (isSlanted ? across + down : Math.max(across, down)) >= cut;
  });
}

/** For a map too small for rooms: one hall, where each piece of cover stands across the longest lines of sight that are left. */
export function drawHall(
  size: Size,
  symmetry: Symmetry,
  rules: DesignRules,
  wallShare: number,
  random: Random,
): { site: Site; cells: Uint8Array } {
  const site = new Site(size, symmetry);
  const maskOf = (tiles: readonly number[]): Uint8Array => {
    const mask = new Uint8Array(site.owners.length);
    for (const tile of tiles) mask[tile] = 1;
    return mask;
  };
  const imagesOf = (tile: number): number[] =>
    site.imagesOf(site.middleOf(tile)).map((image) => site.tileAt(image));
  const side = Math.min(size.width, size.height);
  const lane = Math.max(2, rules.width ?? 1);
  const thickness = Math.max(rules.thickness ?? 1, side >= 20 ? random.between(1, 2) : 1);
  const hall = outlineOf(site, random);
  const floor = maskOf(hall.flatMap(imagesOf));
  const outline = floor.slice();
  let sights = Array.from({ length: 4 * SIGHT_LINES }, () =>
    [0, 1].map(() => pointOf(site, random.pick(hall))),
  )
    .sort((a, b) => distanceBetween(b[0], b[1]) - distanceBetween(a[0], a[1]))
    .slice(0, SIGHT_LINES)
    .map(([from, to]) => linePoints(from, to).map((point) => site.tileAt(point)));
  const toOutline = distancesTo(site, outline, 0);
  const cover = new Uint8Array(floor.length);

  for (let piece = 0, built = 0; piece < MOST_PIECES && built < wallShare * hall.length; piece++) {
    const toCover = distancesTo(site, cover);
    const options = Array.from({ length: CHOICES }, () => {
      const shape = pieceOf(Math.round(side / 3.2), thickness, random);
      const at = pointOf(site, random.pick(hall));
      return piece === 0
        ? centrepieceOf(site, random)
        : shape.map(({ x, y }) => site.tileAt({ x: at.x + x, y: at.y + y }));
    }).flatMap((own) => {
      // A piece keeps a lane from all others, and from the outer wall unless it stands out from it.
      const nearWall = own.filter((tile) => toOutline[tile] <= lane);
      const isButtress =
        nearWall.length === lane * thickness && nearWall.some((tile) => toOutline[tile] === 1);
      if (
        !own.every((tile) => outline[tile] && toCover[tile] > lane + 0.9) ||
        (nearWall.length > 0 && !isButtress)
      )
        return [];
      const toOwn = distancesTo(site, maskOf(own));
      const tiles = new Set(own.flatMap((tile) => imagesOf(tile)));
      if (piece > 0 && [...tiles].some((tile) => toOwn[tile] > 0 && toOwn[tile] <= lane + 0.9)) return [];
      const blocked = sights.filter((line) => line.some((tile) => tiles.has(tile))).length;
      return [{ tiles, worth: blocked + random.next() * 4 + (isButtress ? 4 : 0) }];
    });
    if (options.length === 0 || (piece === 0 && random.chance(0.35))) continue;
    const { tiles } = options.reduce((best, option) => (option.worth > best.worth ? option : best));
    for (const tile of tiles) [cover[tile], floor[tile]] = [1, 0];
    built += tiles.size;
    sights = sights.filter((line) => !line.some((tile) => tiles.has(tile)));
  }
  return { site, cells: floor.map((is) => (is ? FLOOR : WALL)) };
}

import { indexOf, WALL, type Grid, type Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { MovementProfile } from '../../../model/movement-profile.ts';
import type { Ledge, Link } from '../../../play/side/ledges.ts';

/** Tiles to be added together or not at all, in the symbols of a stage. */
export type Dressing = readonly (Point & { readonly symbol: string })[];

/** A jump this wide is worth a few coins. */
const LONG_JUMP = 3;

const row = (x: number, y: number, width: number, symbol: string): Dressing =>
  Array.from({ length: Math.max(0, width) }, (_, k) => ({ x: x + k, y, symbol }));

function isWallAt(grid: Grid, x: number, y: number): boolean {
  return x >= 0 && x < grid.width && grid.cells[indexOf(grid, { x, y })] === WALL;
}

/** Rock that tapers under a thin floor. */
function keel(grid: Grid, { from, to, y }: Ledge, random: Random): Dressing {
  const isThin = isWallAt(grid, from, y + 1) && !isWallAt(grid, from + 1, y + 2);
  if (!isThin) return [];
  const width = to - from - random.between(1, 2);
  return [...row(from + 1, y + 2, width, '#'), ...row(from + 2, y + 3, width - random.between(2, 3), '#')];
}

/** Fallen rock at the foot of a cliff. */
function scree(grid: Grid, { from, to, y }: Ledge, random: Random): Dressing {
  const side = random.pick([-1, 1].filter((one) => isWallAt(grid, (one < 0 ? from : to) + one, y - 2)));
  if (!side || to - from < 2) return [];
  const width = random.between(1, Math.min(3, to - from - 1));
  const corner = side < 0 ? from : to;
  return [
    ...row(side < 0 ? from : to - width + 1, y, width, '#'),
    ...row(corner, y - 1, Number(width > 1), '#'),
  ];
}

/** A perch with coins, a jump above a floor. It never juts over a gap, which it would shorten. */
function perch(
  _: Grid,
  { from, to, y }: Ledge,
  random: Random,
  { height, bodyHeight }: MovementProfile,
): Dressing {
  const width = Math.min(to - from + 1, random.between(2, 3));
  const x = random.between(from, to - width + 1);
  const top = y + 1 - random.between(Math.min(height, bodyHeight + 2), height);
  return [...row(x, top, width, random.chance(0.5) ? '-' : '#'), ...row(x, top - 1, width, 'o')];
}

/** Rock that hangs from the top of the map. */
function canopy({ width: whole }: Grid, { from, to }: Ledge, random: Random): Dressing {
  let width = random.between(6, 11);
  let x = Math.max(0, Math.min(whole - width, random.between(from, to) - (width >> 1)));
  const rock: Dressing[] = [];
  for (let y = 0; y < 3 && width > 0; y++) {
    rock.push(row(x, y, width, '#'));
    const inset = x === 0 ? 0 : random.between(1, 3);
    width -= inset + (x + width === whole ? 0 : random.between(1, 3));
    x += inset;
  }
  return rock.flat();
}

function guard(_: Grid, { from, to, y }: Ledge, random: Random): Dressing {
  return to - from < 5 ? [] : row(random.between(from + 3, to - 2), y, 1, 'E');
}

/** Small things for a ledge that has no room for a whole piece. Each is given with its place drawn by chance. */
export const DRESSINGS = [keel, scree, perch, canopy, guard];

/** Coins over the middle of the longest jumps of a route, the longest first. */
export function coinsOver(links: readonly Link[], { height }: MovementProfile): Dressing[] {
  const lengthOf = ({ from, to }: Link): number => Math.abs(to - from);
  return links
    .filter((link) => link.leap && lengthOf(link) >= LONG_JUMP)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .map((link) => {
      const width = 2 + ((lengthOf(link) - 1) % 2);
      const y = Math.min(link.source.y - Math.min(2, height - 1), link.target.y - 1);
      return row((link.from + link.to + 1 - width) >> 1, y, width, 'o');
    });
}

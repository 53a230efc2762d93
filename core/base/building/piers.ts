import type { Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';
import { moved } from './floor-plan.ts';
import type { Hollow } from './hollow.ts';
import type { Manner } from './manner.ts';
import type { Pier } from './motifs.ts';

const { abs, floor, max, min, round, sign } = Math;
const MOST_IN_ROW = 5;

/** The tiles of a pier, from its middle.  */
function tilesOf({ width, height, cut }: Pier): Point[] {
  const long = (width - 1) / 2;
  const broad = (height - 1) / 2;
  const isCut = {
    nothing: () => false,
    corners: (x: number, y: number) => abs(x) === long && abs(y) === broad,

    faces: (x: number, y: number) => abs(x) < long && abs(y) === broad,
  }[cut];
  const tiles: Point[] = [];
  for (let y = -broad; y <= broad; y++)
    for (let x = -long; x <= long; x++) if (!isCut(x, y)) tiles.push({ x, y });
  return tiles;
}

/** The map's pier, or a plain small one where the room or the rules do not allow it. */
function pierFor({ motifs: { pier }, leastThickness, leastWidth }: Manner, radius: number): Pier {
  const most = max(leastThickness, floor(radius / 2.2));
  const least = max(leastThickness, floor(radius / 5));
  const isWhole = pier.height <= most && leastThickness * leastWidth <= 2 && leastThickness === 1;
  return {
    width: max(least, min(pier.width, most + max(0, pier.width - pier.height))),
    height: max(least, min(pier.height, most)),
    cut: isWhole ? pier.cut : 'nothing',
    gap: max(pier.gap, leastWidth),
  };
}

/** Places at even steps to either side of 0. */
function stations(pitch: number, reach: number, first: number): number[] {
  const all: number[] = [];
  for (let at = first; at <= reach; at += pitch) all.push(...(at === 0 ? [0] : [-at, at]));
  return all;
}

/** A pilaster on the side wall behind each pier, which marks out a bay. */
function pilastersFacing(room: Hollow, piers: readonly Point[], isAcross: boolean): Point[] {
  const { axis } = room.plan;
  if (abs(axis.x * axis.y) > 0.1) return [];
  const step = isAcross ? axis : { x: -axis.y, y: axis.x };
  return piers.flatMap((tile) => {
    const way = sign(room.fromCentre(tile)[isAcross ? 'x' : 'y']);
    let at = tile;
    while (room.depthAt(moved(at, step, way)) > 0) at = moved(at, step, way);
    return room.isByDoor(at) ? [] : [at];
  });
}

/** The map's piers in a room: round a drum, in two rows or one, or all over. Each keeps an aisle from the walls. */
export function piersIn(room: Hollow, manner: Manner, random: Random): Point[] {
  const pier = pierFor(manner, room.radius);
  const shape = tilesOf(pier);
  const aisle = max(manner.leastWidth, min(random.between(3, 5), floor(room.radius / 2.5)));
  const reach = max(room.plan.width, room.plan.height);
  const isAcross = room.extent.y > 1.2 * room.extent.x;
  const standing = (at: Point): Point[] => {
    const tiles = room.stamp(
      isAcross ? { x: at.y, y: at.x } : at,
      isAcross ? shape.map(({ x, y }) => ({ x: y, y: x })) : shape,
    );
    return tiles.every((tile) => room.depthAt(tile) > aisle && !room.isByDoor(tile)) ? tiles : [];
  };
  const offAxis = room.radius - aisle - pier.height / 2 - 0.5;
  if (room.isRound) {
    const far = offAxis - max(0, pier.width - pier.height) / 2 - 0.5;
    const count = max(4, 4 * floor((1.5 * far) / (max(pier.width, pier.height) + pier.gap + 0.5)));
    const angles = Array.from({ length: count }, (_, k) => ((2 * k + 1) * Math.PI) / count);
    return angles.flatMap((angle) => standing({ x: far * Math.cos(angle), y: far * Math.sin(angle) }));
  }
  const pitch = max(pier.width + pier.gap, round((2 * max(room.extent.x, room.extent.y)) / MOST_IN_ROW));
  const columns = stations(pitch, reach, random.chance(0.5) ? 0 : pitch / 2);
  const rowPitch = max(pier.height + 3, pitch - pier.width + pier.height);
  const hasNave = 2 * offAxis - pier.height >= max(2, manner.leastWidth);
  const layout = hasNave ? random.pick(['rows', 'rows', 'rows', 'rim', 'grove']) : 'spine';
  if (layout === 'spine') return columns.flatMap((x) => standing({ x, y: 0 }));
  if (layout === 'rows') {
    const pairs = columns.filter((x) => [-offAxis, offAxis].every((y) => standing({ x, y }).length > 0));
    const tiles = pairs.flatMap((x) => [-offAxis, offAxis].flatMap((y) => standing({ x, y })));
    return aisle > manner.leastWidth && manner.leastThickness === 1 && pier.gap % 2 === 1
      ? [...tiles, ...pilastersFacing(room, tiles, isAcross)]
      : tiles;
  }
  const rows = stations(rowPitch, reach, offAxis % rowPitch < rowPitch / 2 ? 0 : rowPitch / 2);
  const isOnRim = (tiles: Point[]): boolean =>
    tiles.some((tile) => room.depthAt(tile) <= aisle + 0.9 * rowPitch);
  return columns
    .flatMap((x) => rows.map((y) => standing({ x, y })))
    .filter((tiles) => layout === 'grove' || isOnRim(tiles))
    .flat();
}

import type { Point } from '../../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../../base/grid/vectors.ts';
import type { Land } from '../ground/land.ts';
import { maskWhere, type Mask } from '../ground/pen.ts';
import { rimAt } from '../ground/sides.ts';
import { within } from '../ground/style.ts';
import type { Plot } from '../homes.ts';
import { centred } from './clearings.ts';

const MOST_DISTRICTS = 250;
const DARTS = 200;

/** Where two districts meet. */
export interface Border {
  readonly between: readonly [number, number];
  readonly middle: Point;
  readonly length: number;
}

/** The whole land, parted into districts. */
export interface Districts {
  /** By tile: its district. */
  readonly labels: Uint8Array;
  /** By district: the first of those that are its like on the other sides. */
  readonly kinds: readonly number[];
  /** The tiles of those that hold a base. */
  readonly homes: Mask;
  readonly borders: readonly Border[];
}

/** Gives each place a number that it shares with the rest of its district. */
type Parting = (x: number, y: number) => number;

/** Round seeds of unequal strength. */
function scattered(land: Land, size: number, plots: readonly Plot[]): Parting {
  const { random, style } = land;
  const seeds = plots.flatMap((plot) =>
    land
      .imagesOf(plot)
      .slice(0, land.sides.count)
      .map((image) => ({ ...image, radius: plot.radius + 0.5 * style.lane })),
  );
  const spread = within(random, 0.1, 0.5);
  for (let dart = 0; dart < DARTS && seeds.length < MOST_DISTRICTS - 20; dart++) {
    const radius = (size / 2) * (1 + spread * (dart < 3 ? 1.5 : within(random, -1, 0.6)));
    const thrown =
      dart === 0 && random.chance(0.6) ? land.middle : land.pointAt(random.below(land.rock.length));
    const point = centred(land, thrown, 1.7 * radius);
    const isApart = seeds.every((seed) => distanceBetween(seed, point) > 0.85 * (radius + seed.radius));
    if (!isApart || land.gapToCopies(point) < 1.5 * radius) continue;
    for (const copy of land.copiesOf(point))
      if (seeds.every((seed) => distanceBetween(seed, copy) > 2)) seeds.push({ ...copy, radius });
  }
  return (x, y) => {
    let best = 0;
    let least = Infinity;
    for (let at = 0; at < seeds.length; at++) {
      const gap = style.pen.lengthOf(x - seeds[at].x, y - seeds[at].y) - 0.7 * seeds[at].radius;
      if (gap >= least) continue;
      best = at;
      least = gap;
    }
    return best;
  };
}

/** The number of the band that a distance from the middle falls in. The bands are of unequal widths. */
function bandsOf({ random }: Land, size: number): (distance: number) => number {
  const unevenness = random.pick([0.1, 0.45, 0.45]);
  const ends = [size * random.pick([0, 0.5, 0.5, 0.9])];
  for (let band = 1; band < 40; band++)
    ends.push(ends[band - 1] + size * (1 + within(random, -1, 1) * unevenness));
  return (distance) => Math.sign(distance) * ends.findIndex((end) => Math.abs(distance) < end);
}

/** In rows and columns at the pen's angles. The rows may be laid like bricks. */
function gridded(land: Land, size: number): Parting {
  const { middle, style, random, sides } = land;
  const slope = Math.tan(style.pen.headings[0] ?? 0);
  const rows = bandsOf(land, size);
  const isWoven = slope > 0 || sides.symmetry === 'none' || sides.symmetry === 'quarterTurn';
  const columns = isWoven
    ? [rows]
    : Array.from({ length: random.pick([1, 1, 2]) }, () => bandsOf(land, 1.2 * size));
  return (left, top) => {
    const x = left - middle.x;
    const y = top - middle.y;
    const [along, across] = slope > 0 ? [0.8 * (slope * x + y), 0.8 * (slope * x - y)] : [x, y];
    const row = rows(across);
    return 100 * row + columns[Math.abs(row) % columns.length](along);
  };
}

/** In rings, each cut into as many sectors as it has room for. */
function ringed(land: Land, size: number): Parting {
  const { middle, sides, unit, random } = land;
  const rings = bandsOf(land, 0.85 * size);
  const stagger = random.pick([0, 0.5]);
  const stretch = within(random, 1, 1.8);
  return (left, top) => {
    const x = left / middle.x - 1;
    const y = top / middle.y - 1;
    const angle = Math.atan2(y, x);
    const ring = rings((unit * Math.sqrt(x * x + y * y)) / rimAt(sides.isRound ? sides.squaring : 0, angle));
    const sectors = sides.count * Math.max(1, Math.round((5.3 * ring) / stretch / sides.count));
    const share = (angle - sides.firstAngle) / (2 * Math.PI) + 2;
    return ring === 0 ? 0 : 100 * ring + (Math.floor(share * sectors + stagger * ring) % sectors);
  };
}

function bordersOf(land: Land, labels: Uint8Array): Border[] {
  const tiles = new Map<number, number[]>();
  for (let at = land.width; at < labels.length; at++)
    for (const other of [labels[at % land.width > 0 ? at - 1 : at], labels[at - land.width]]) {
      if (other === labels[at]) continue;
      const key = 256 * Math.min(other, labels[at]) + Math.max(other, labels[at]);
      if (!tiles.get(key)?.push(at)) tiles.set(key, [at]);
    }
  return [...tiles].map(([key, along]) => ({
    between: [key >> 8, key & 255],
    middle: land.pointAt(along[along.length >> 1]),
    length: along.length,
  }));
}

/** Parts the land into districts about `size` across, and joins a share of them into larger ones of other shapes. */
export function partLand(land: Land, plots: readonly Plot[], size: number, joinedShare: number): Districts {
  const { random, style, sides } = land;
  const odds = style.pen.isRound ? [3, sides.isRound ? 0 : 1.5, 1.5] : [style.isRuled ? 0.3 : 1, 2, 0];
  const parting = [scattered, gridded, ringed][random.weighted(odds)](land, size, plots);
  const numbers = new Map<number, number>();
  const cells = land.rock.map((_, at) => {
    if (at % 4096 === 0) land.checkpoint();
    const key = parting((at % land.width) + 0.5, Math.floor(at / land.width) + 0.5);
    if (!numbers.has(key)) numbers.set(key, Math.min(MOST_DISTRICTS, numbers.size));
    return numbers.get(key) ?? 0;
  });
  const depths = style.pen.distancesTo(land, seamsOf(land, cells));
  const hearts: number[] = [];
  cells.forEach((cell, at) => {
    if (!(depths[at] <= depths[hearts[cell]])) hearts[cell] = at;
  });
  const likes = hearts.map((heart, cell) =>
    land.copiesOf(land.pointAt(heart)).map((copy) => cells[land.tileAt(copy)] ?? cell),
  );
  const homes = new Set(
    plots.flatMap((plot) => land.imagesOf(plot).map((image) => cells[land.tileAt(image)])),
  );
  const groups = hearts.map((_, cell) => cell);
  for (const { between, length } of random.shuffle(bordersOf(land, cells))) {
    if (
      length < size / 3 ||
      between.some((cell) => homes.has(cell)) ||
      !random.chance(joinedShare / likes[0].length)
    )
      continue;
    const members = groups.filter((group) => between.some((cell) => groups[cell] === group));
    if (members.length > 3) continue;
    for (const [side, like] of likes[between[0]].entries()) {
      const from = groups[like];
      const to = groups[likes[between[1]][side]];
      groups.forEach((group, cell) => (groups[cell] = group === from ? to : group));
    }
  }
  const labels = land.edged(
    cells.map((cell) => groups[cell]),
    style.bend,
  );
  const kinds = groups.map((_, label) =>
    Math.min(...likes.filter((__, cell) => groups[cell] === label).flat(), label),
  );
  return {
    labels,
    kinds,
    homes: maskWhere(land, (at) => homes.has(labels[at])),
    borders: bordersOf(land, labels),
  };
}

/** The tiles on both sides of every border. */
export function seamsOf(land: Land, labels: Uint8Array): Mask {
  const { width } = land;
  const seams = maskWhere(land, () => false);
  for (let at = 0; at < labels.length; at++) {
    if (at % width > 0 && labels[at - 1] !== labels[at]) seams[at] = seams[at - 1] = 1;
    if (at >= width && labels[at - width] !== labels[at]) seams[at] = seams[at - width] = 1;
  }
  return seams;
}

import {
  countCells,
  filledGrid,
  FLOOR,
  WALL,
  type Grid,
  type Point,
  type Rect,
  type Size,
} from '../../../base/grid/grid.ts';
import { fillRect, forEachInRect, rectBetween } from '../../../base/grid/shapes.ts';
import { imagesOf, type Symmetry } from '../../../base/grid/symmetry.ts';
import type { Random } from '../../../base/random.ts';
import type { Genre } from '../../../model/genre.ts';

export interface WallLayoutRequest extends Size {
  readonly wallShare: number;
  /** A hint. Layouts that ignore it are made symmetric afterwards. */
  readonly symmetry: Symmetry;
  readonly jump: number;
}

/** Draws walls and floor in one style, with about the share of wall asked for. It need not be connected. */
export type WallLayout = (request: WallLayoutRequest, random: Random) => Grid;

const ATTEMPTS = 150;

function wallShareOf({ cells }: Grid): number {
  return countCells(cells, WALL) / cells.length;
}

/** Whether `rect` and a margin round it hold nothing but floor. */
function isClear(grid: Grid, { x, y, width, height }: Rect, margin: number): boolean {
  let clear = true;
  const around = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
  forEachInRect(grid, around, (index) => (clear &&= grid.cells[index] === FLOOR));
  return clear;
}

/** Blocks and L-shapes on open ground. */
const cover: WallLayout = (request, random) => {
  const { width, height, wallShare, symmetry } = request;
  const grid = filledGrid(request, FLOOR);
  const longest = Math.max(2, Math.round(Math.min(width, height) * (0.22 + wallShare / 2)));
  const images = (rect: Rect): Rect[] => {
    const far = imagesOf(grid, symmetry, { x: rect.x + rect.width - 1, y: rect.y + rect.height - 1 });
    return imagesOf(grid, symmetry, rect).map((near, i) => rectBetween(near, far[i]));
  };
  // A lane one tile wide along the edge of the map looks like a slip, so blocks that near are pushed against it.
  const place = (room: number): number => {
    const at = random.between(0, Math.max(0, room));
    return at === 1 ? 0 : at === room - 1 ? room : at;
  };
  for (let attempt = 0; attempt < ATTEMPTS && wallShareOf(grid) < wallShare - 0.02; attempt++) {
    const across = random.between(2, longest);
    const down = random.between(2, longest);
    const block = { x: place(width - across), y: place(height - down), width: across, height: down };
    if (!isClear(grid, block, attempt < ATTEMPTS * 0.7 && wallShare < 0.35 ? 2 : 1)) continue;
    const thickness = across > 3 && down > 3 && wallShare > 0.2 ? 2 : 1;
    const arms =
      Math.min(across, down) > 2 && (across * down > 12 || random.chance(0.6))
        ? [
            { ...block, y: block.y + random.below(2) * (down - thickness), height: thickness },
            { ...block, x: block.x + random.below(2) * (across - thickness), width: thickness },
          ]
        : [block];
    for (const arm of arms.flatMap(images)) fillRect(grid, arm, WALL);
  }
  return grid;
};

/** A floor plan: the largest room is split again and again by a wall with a doorway. */
const chambers: WallLayout = (request, random) => {
  const { width, height, wallShare } = request;
  const grid = filledGrid(request, FLOOR);
  const rooms: Rect[] = [{ x: 0, y: 0, width, height }];
  const doorways: Rect[] = [];
  const narrowest = wallShare > 0.3 ? 2 : 3;
  const doorway = wallShare > 0.3 ? 1 : 2;
  while (
    rooms.length > 0 &&
    wallShareOf(grid) < wallShare + (doorways.length * doorway) / grid.cells.length
  ) {
    const [room] = rooms.sort((a, b) => b.width * b.height - a.width * a.height).splice(0, 1);
    const upright = room.width === room.height ? random.chance(0.5) : room.width > room.height;
    const [along, across, span, breadth] = upright
      ? (['x', 'y', 'width', 'height'] as const)
      : (['y', 'x', 'height', 'width'] as const);
    const thickness = wallShare > 0.3 && random.chance(0.5) ? 2 : 1;
    if (room[span] < 2 * narrowest + thickness) continue;
    const cut = random.between(narrowest, room[span] - narrowest - thickness);
    const wall = { ...room, [along]: room[along] + cut, [span]: thickness };
    fillRect(grid, wall, WALL);
    const doors = room[breadth] > 7 ? 2 : 1;
    const stretch = Math.floor(room[breadth] / doors);
    for (let door = 0; door < doors; door++)
      doorways.push({
        ...wall,
        [across]: room[across] + door * stretch + random.below(Math.max(1, stretch - doorway + 1)),
        [breadth]: doorway,
      });
    rooms.push(
      { ...room, [span]: cut },
      { ...room, [along]: wall[along] + thickness, [span]: room[span] - cut - thickness },
    );
  }
  for (const gap of doorways) fillRect(grid, gap, FLOOR);
  return grid;
};

interface Band {
  readonly from: number;
  readonly length: number;
  /** Where its corridors run. */
  readonly lane: number;
}

/** Cuts a side into bands about `pitch` long, with one tile of wall between them. */
function bandsOf(side: number, pitch: number, random: Random): Band[] {
  const count = Math.max(1, Math.min((side + 1) >> 1, Math.round((side + 1) / pitch)));
  const lengths = new Array<number>(count).fill(Math.max(1, Math.floor((side + 1) / count) - 2));
  for (let left = side + 1 - count * (lengths[0] + 1); left > 0; left--)
    lengths[[random.below(count), random.below(count)].sort((a, b) => lengths[a] - lengths[b])[0]]++;
  let from = 0;
  return lengths.map((length) => {
    const band = { from, length, lane: from + random.between((length - 1) >> 1, length >> 1) };
    from += length + 1;
    return band;
  });
}

/** Rooms and crossings on an uneven lattice, joined by straight corridors into a winding tree with a loop or two. */
const roomLattice: WallLayout = (request, random) => {
  const grid = filledGrid(request, WALL);
  const pitch = Math.min(6, Math.max(3.4, Math.min(request.width, request.height) / 3.3)) + random.next();
  const columns = bandsOf(request.width, pitch, random);
  const rows = bandsOf(request.height, pitch, random);
  const places = rows.flatMap((row, j) => columns.map((column, i) => ({ row, column, i, j, exits: 0 })));
  type Place = (typeof places)[number];
  const hub = ({ row, column }: Place): Point => ({ x: column.lane, y: row.lane });
  const besides = (place: Place): Place[] =>
    places.filter(({ i, j }) => Math.abs(i - place.i) + Math.abs(j - place.j) === 1);
  const join = (a: Place, b: Place): void => {
    fillRect(grid, rectBetween(hub(a), hub(b)), FLOOR);
    a.exits++;
    b.exits++;
  };
  for (const growing = [random.pick(places)]; growing.length > 0;) {
    const at = random.chance(0.7) ? growing.length - 1 : random.below(growing.length);
    const fresh = besides(growing[at]).filter(({ exits }) => exits === 0);
    if (fresh.length === 0) growing.splice(at, 1);
    else join(growing[at], growing[growing.push(random.pick(fresh)) - 1]);
  }
  for (let loops = Math.floor(places.length / 8); loops > 0; loops--) {
    const place = random.pick(places);
    join(place, random.pick(besides(place)));
  }
  // Dead ends get their rooms first, so that no corridor leads nowhere.
  for (const { row, column, exits } of random
    .shuffle(places)
    .sort((a, b) => +(b.exits < 2) - +(a.exits < 2))) {
    if (exits > 1 && wallShareOf(grid) < request.wallShare + 0.02) break;
    const trim = ({ length }: Band): number =>
      Number(length > 3 && request.wallShare > 0.4 && random.chance(0.5));
    const narrower = trim(column);
    const lower = trim(row);
    const x = column.from + narrower * random.below(2);
    const y = row.from + lower * random.below(2);
    fillRect(grid, { x, y, width: column.length - narrower, height: row.length - lower }, FLOOR);
  }
  return grid;
};

/** A side view: stretches of ground with pits between them, and platforms within a jump of what lies below. */
const ledges: WallLayout = (request, random) => {
  const { width, height, jump } = request;
  const grid = filledGrid(request, FLOOR);
  const footholds: Rect[] = [];
  const highest = Math.max(1, Math.floor(height * 0.5));
  for (let x = 0, level = Math.min(2, highest); x < width;) {
    const run = random.between(3, 7);
    const ground = { x, y: height - level, width: x + run + 3 > width ? width - x : run, height: level };
    fillRect(grid, ground, WALL);
    footholds.push(ground);
    x += ground.width;
    if (x + 6 < width && random.chance(0.5)) x += random.between(Math.min(2, jump), Math.min(3, jump));
    level = Math.max(
      1,
      Math.min(highest, level + random.pick([-2, -1, 1, 2].filter((by) => Math.abs(by) <= jump))),
    );
  }
  for (let attempt = 0, left = (width * height) / 70; attempt < ATTEMPTS && left > 0; attempt++) {
    const below = random.pick(footholds);
    const x = below.x + random.between(-4, below.width + 1);
    const platform = {
      x,
      y: below.y - Math.min(jump, random.between(3, 4)),
      width: random.between(3, 5),
      height: 1,
    };
    if (platform.y < 2 || x < 0 || x + platform.width > width || !isClear(grid, platform, jump > 2 ? 2 : 1))
      continue;
    fillRect(grid, platform, WALL);
    footholds.push(platform);
    left--;
  }
  return grid;
};

/** The layouts that suit a genre, at this share of wall. */
export function layoutsFor({ style, jump }: Genre, wallShare: number): WallLayout[] {
  if (jump > 0) return [ledges];
  if (style === 'rooms') return wallShare < 0.33 ? [roomLattice, chambers] : [roomLattice];
  if (wallShare > 0.38) return [roomLattice, chambers, cover];
  return style === 'arena' ? [cover, cover, chambers] : [cover];
}

import { z } from 'zod';
import { isSpecial } from '../base/grid/connect.ts';
import { WALL, type Grid } from '../base/grid/grid.ts';

const sharesSchema = z.array(z.number()).max(512);

/** How often each thing occurs in some maps. Each list sums to 1, or to 0 if the maps have no such thing. */
export const mannerSchema = z.object({
  /** Arrangements of wall in 3 × 3 tiles. Those that turn or mirror into each other count as one. */
  patterns: sharesSchema,
  /** By the bands of `bandOf`: the floor's narrower extent, the open square that ends at a tile, and the walls' thickness. */
  passages: sharesSchema,
  rooms: sharesSchema,
  walls: sharesSchema,
  /** By character code: the kinds of spot, from `spotOf`, on which such tiles stand. */
  places: z.record(z.string(), sharesSchema),
});

export type Manner = z.output<typeof mannerSchema>;

const BANDS = 14;
/** Special tiles this near to each other keep company. */
const COMPANY_REACH = 2;
const SHELTERS = 5;
export const SPOT_KINDS = SHELTERS * 3;
const WEIGHTS = { patterns: 3, passages: 2, rooms: 1, walls: 1, places: 3 };

/** 1, 2, 3, 4, 5–6, 7–9 and so on, since a tile more matters less in a hall than in a corridor. */
const BAND_OF = Uint8Array.from({ length: 256 }, (_, length) =>
  Math.min(
    BANDS - 1,
    length <= 4 ? Math.max(0, length - 1) : Math.floor(4 + Math.log(length / 4.5) / Math.log(1.5)),
  ),
);
const bandOf = (length: number): number => BAND_OF[Math.min(255, length)];

/** By mask of 3 × 3 tiles, read column by column: the least of its turned and mirrored forms. */
const PLAIN_FORM = Uint16Array.from({ length: 512 }, (_, mask) => {
  let least = mask;
  for (let form = 1; form < 8; form++) {
    let image = 0;
    for (let bit = 0; bit < 9; bit++) {
      const column = form & 1 ? 2 - Math.floor(bit / 3) : Math.floor(bit / 3);
      const row = form & 2 ? 2 - (bit % 3) : bit % 3;
      image |= ((mask >> bit) & 1) << (form & 4 ? 3 * row + column : 3 * column + row);
    }
    least = Math.min(least, image);
  }
  return least;
});

/** Whether a tile stands in the open, by a wall, in a corner, in a passage or at a dead end; and alone, or with others. */
export function spotOf({ width, height, cells }: Grid, index: number): number {
  const x = index % width;
  const y = (index - x) / width;
  const across =
    Number(x === 0 || cells[index - 1] === WALL) + Number(x === width - 1 || cells[index + 1] === WALL);
  const down =
    Number(y === 0 || cells[index - width] === WALL) +
    Number(y === height - 1 || cells[index + width] === WALL);
  const shelter = across + down >= 3 ? 4 : across === 2 || down === 2 ? 3 : across + down;
  let company = 0;
  for (let row = Math.max(0, y - COMPANY_REACH); row <= Math.min(height - 1, y + COMPANY_REACH); row++)
    for (
      let column = Math.max(0, x - COMPANY_REACH);
      column <= Math.min(width - 1, x + COMPANY_REACH);
      column++
    ) {
      const other = row * width + column;
      if (other !== index && isSpecial(cells[other]))
        company = Math.max(company, cells[other] === cells[index] ? 2 : 1);
    }
  return company * SHELTERS + shelter;
}

function tally(grid: Grid, manner: Manner): void {
  const { width, height, cells } = grid;
  const share = 1 / cells.length;
  const rowRuns = new Uint8Array(cells.length);
  const squares = new Uint16Array(width + 1);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    for (let x = 0, from = 0, diagonal = 0; x < width; x++) {
      const isWall = cells[row + x] === WALL;
      const square = isWall ? 0 : 1 + Math.min(diagonal, squares[x], squares[x + 1]);
      diagonal = squares[x + 1];
      squares[x + 1] = square;
      if (!isWall) manner.rooms[bandOf(square)] += share;
      if (isSpecial(cells[row + x]))
        (manner.places[cells[row + x]] ??= new Array<number>(SPOT_KINDS).fill(0))[spotOf(grid, row + x)]++;
      if (x + 1 < width && (cells[row + x + 1] === WALL) === isWall) continue;
      for (const band = bandOf(x + 1 - from); from <= x; from++) rowRuns[row + from] = band;
    }
    for (let x = 0, mask = 0; y > 0 && y < height - 1 && x < width; x++) {
      const at = row + x;
      const column =
        (cells[at - width] === WALL ? 4 : 0) |
        (cells[at] === WALL ? 2 : 0) |
        (cells[at + width] === WALL ? 1 : 0);
      mask = ((mask << 3) | column) & 511;
      if (x >= 2 && mask !== 0 && mask !== 511) manner.patterns[PLAIN_FORM[mask]] += share;
    }
  }
  for (let x = 0; x < width; x++)
    for (let y = 0, from = 0; y < height; y++) {
      const isWall = cells[y * width + x] === WALL;
      if (y + 1 < height && (cells[(y + 1) * width + x] === WALL) === isWall) continue;
      for (const band = bandOf(y + 1 - from); from <= y; from++)
        (isWall ? manner.walls : manner.passages)[Math.min(band, rowRuns[from * width + x])] += share;
    }
}

/** Each map counts the same, whatever its size. */
export function mannerOf(maps: readonly Grid[]): Manner {
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  const manner: Manner = {
    patterns: zeros(512),
    passages: zeros(BANDS),
    rooms: zeros(BANDS),
    walls: zeros(BANDS),
    places: {},
  };
  for (const map of maps) tally(map, manner);
  const { places, ...shapes } = manner;
  for (const counts of [...Object.values(shapes), ...Object.values(places)]) {
    const total = counts.reduce((sum, count) => sum + count, 0) || 1;
    for (let i = 0; i < counts.length; i++) counts[i] /= total;
  }
  return manner;
}

/** The share that two distributions have in common. Two empty ones agree. */
function overlap(a: readonly number[], b: readonly number[]): number {
  let common = 0;
  let either = 0;
  for (let i = 0; i < a.length; i++) {
    common += Math.min(a[i], b[i]);
    either += a[i] + b[i];
  }
  return either === 0 ? 1 : common;
}

/** From 0 to 1: how much a map is in a manner. Only the kinds of special tile that both have are compared. */
export function likenessOf(manner: Manner, grid: Grid): number {
  const own = mannerOf([grid]);
  const shared = Object.keys(own.places).filter((code) => code in manner.places);
  let total = 0;
  let weight = 0;
  for (const part of ['patterns', 'passages', 'rooms', 'walls'] as const) {
    total += WEIGHTS[part] * overlap(manner[part], own[part]);
    weight += WEIGHTS[part];
  }
  for (const code of shared)
    total += (WEIGHTS.places * overlap(manner.places[code], own.places[code])) / shared.length;
  return total / (weight + (shared.length > 0 ? WEIGHTS.places : 0));
}

import { FLOOR, WALL, type Grid } from '../grid/grid.ts';
import { entryOf, Tally } from './example.ts';

/** The terrain at each edge and corner of a tile, clockwise from the top. They count from 1, and 0 is none. */
export type TerrainPoints = readonly number[];

export interface TerrainTile {
  readonly tile: number;
  readonly points: TerrainPoints;
  readonly weight: number;
  /** Where the tile itself settles what its cell means. */
  readonly meaning?: number;
}

/** A set of Wang tiles: a corner, an edge or a mixed set. */
export interface TerrainTiles {
  /** Those that may be placed, with each allowed flip as a tile of its own. */
  readonly choices: readonly TerrainTile[];
  pointsOf(tile: number): TerrainPoints | undefined;
  /** What a terrain means, where that is known without looking at the map. */
  meaningOf(terrain: number): number | undefined;
}

/** How a layer's terrains give the map's ground. */
export interface TerrainFit {
  /** Which of the eight points the set uses. */
  readonly used: readonly number[];
  readonly meanings: ReadonlyMap<number, number>;
  /** Whether a tile with any wall on it is wall. If not, a tile with any floor on it is floor. */
  readonly wallWins: boolean;
  /** How much of each terrain the layer has. */
  readonly amounts: Tally<number>;
}

export const NO_TERRAIN: TerrainPoints = [0, 0, 0, 0, 0, 0, 0, 0];
const SURE = 0.85;
const LEAST_AGREEMENT = 0.8;

export const firmnessOf = (meaning: number): number => (meaning === WALL ? 2 : meaning === FLOOR ? 0 : 1);

export function meaningOfPoints({ used, meanings, wallWins }: TerrainFit, points: TerrainPoints): number {
  const own = used.map((point) => meanings.get(points[point]) ?? FLOOR);
  return own.reduce((a, b) => (firmnessOf(b) > firmnessOf(a) === wallWins ? b : a));
}

/** Nothing, if the walls of the map do not follow from this layer's terrains. */
export function fitTerrains(set: TerrainTiles, tiles: Uint32Array, bare: Grid): TerrainFit | undefined {
  const used = [...NO_TERRAIN.keys()].filter((point) => set.choices.some(({ points }) => points[point] > 0));
  const hasGaps = set.choices.some(({ points }) => used.some((point) => points[point] === 0));
  const byTile = new Map<number, Tally<number>>();
  for (let cell = 0; cell < tiles.length; cell++)
    entryOf(byTile, tiles[cell], () => new Tally()).add(bare.cells[cell]);
  const samples = [...byTile].flatMap(([tile, grounds]) => {
    const points = tile === 0 && hasGaps ? NO_TERRAIN : set.pointsOf(tile);
    return points ? [...grounds].map(([meaning, count]) => ({ points, meaning, count })) : [];
  });
  const amounts = new Tally<number>();
  const under = new Map<number, Tally<number>>();
  for (const { points, meaning, count } of samples)
    for (const terrain of new Set(used.map((point) => points[point]))) {
      amounts.add(terrain, count);
      entryOf(under, terrain, () => new Tally()).add(meaning, count);
    }
  const terrains = new Set(set.choices.flatMap(({ points }) => used.map((point) => points[point])));
  const walls = bare.cells.reduce((sum, code) => sum + Number(code === WALL), 0);

  const tryRule = (wallWins: boolean): { fit: TerrainFit; agreement: number } => {
    const meanings = new Map<number, number>();
    for (const terrain of terrains) {
      const tally = under.get(terrain);
      const usual = tally?.commonest() ?? FLOOR;
      const loser = wallWins ? FLOOR : WALL;
      const seen = tally ? (tally.shareOf(usual) >= SURE ? usual : loser) : undefined;
      const meaning = terrain === 0 ? (seen ?? FLOOR) : (set.meaningOf(terrain) ?? seen);
      if (meaning !== undefined) meanings.set(terrain, meaning);
    }
    const fit = { used, meanings, wallWins, amounts };
    const right = (isWall: boolean): number =>
      samples.reduce(
        (sum, { points, meaning, count }) =>
          sum +
          ((meaning === WALL) === isWall && (meaningOfPoints(fit, points) === WALL) === isWall ? count : 0),
        0,
      );
    const floors = samples.reduce((sum, { meaning, count }) => sum + (meaning === WALL ? 0 : count), 0);
    const hasBoth = [WALL, FLOOR].every((meaning) => [...meanings.values()].includes(meaning));
    return {
      fit,
      agreement: hasBoth ? Math.min(walls ? right(true) / walls : 1, floors ? right(false) / floors : 1) : 0,
    };
  };
  if (used.length === 0 || samples.length === 0) return undefined;
  const [best] = [tryRule(true), tryRule(false)].sort((a, b) => b.agreement - a.agreement);
  return best.agreement >= LEAST_AGREEMENT ? best.fit : undefined;
}

import { FLOOR, WALL, withCells, type Grid, type Rect } from '../grid/grid.ts';
import {
  eachCell,
  entryOf,
  isNearChange,
  noiseAt,
  Tally,
  type LayerPainter,
  type RedrawnMap,
} from './example.ts';
import { MIDDLE_BIT, shapeAt } from './shapes.ts';
import {
  meaningOfPoints,
  NO_TERRAIN,
  type TerrainFit,
  type TerrainPoints,
  type TerrainTile,
  type TerrainTiles,
} from './terrain-fit.ts';
import { NEW, POINT_X, POINT_Y, TerrainLattice, UNKNOWN } from './terrain-lattice.ts';

interface Options {
  readonly tiles: readonly TerrainTile[];
  /** Whether they have the terrains that were asked for. */
  readonly isExact: boolean;
}

/** Draws one layer with a set of Wang tiles, so that neighbours meet and tiles away from an edit stay. */
export class TerrainPainter implements LayerPainter {
  readonly #layer: number;
  readonly #tiles: Uint32Array;
  readonly #fit: TerrainFit;
  readonly #lattice: TerrainLattice;
  readonly #choices: readonly TerrainTile[];
  readonly #pointsOf: (tile: number) => TerrainPoints | undefined;
  readonly #options = new Map<number | string, Options>();
  readonly #base: number;
  /** By shape: what the example has where the set has nothing, such as a pillar that stands alone. */
  readonly #standIns = new Map<number, Tally<number>>();

  constructor(set: TerrainTiles, fit: TerrainFit, layer: number, tiles: Uint32Array, bare: Grid) {
    this.#layer = layer;
    this.#tiles = tiles;
    this.#fit = fit;
    this.#base = Math.max(...fit.meanings.keys()) + 2;
    const hasGaps = fit.meanings.has(0);
    const known = new Map<number, TerrainPoints | null>();
    this.#pointsOf = (tile) =>
      entryOf(known, tile, () => (tile === 0 && hasGaps ? NO_TERRAIN : set.pointsOf(tile)) ?? null) ??
      undefined;
    this.#choices = [...set.choices, ...(hasGaps ? [{ tile: 0, points: NO_TERRAIN, weight: 1 }] : [])];
    this.#lattice = new TerrainLattice(fit, set.choices, bare, (cell) => this.#pointsOf(tiles[cell]));
    eachCell({ x: 0, y: 0, ...bare }, bare.width, (cell, x, y) => {
      if (tiles[cell] === 0 || bare.cells[cell] !== WALL || this.#pointsOf(tiles[cell])) return;
      entryOf(this.#standIns, this.#plainShape(shapeAt(bare, x, y)), () => new Tally()).add(tiles[cell]);
    });
  }

  canDraw(shape: number): boolean {
    const cells = Uint8Array.from({ length: 9 }, (_, bit) => ((shape >> bit) & 1 ? WALL : FLOOR));
    const wall = this.#lattice.usualFor(WALL);
    const floor = this.#lattice.usualFor(FLOOR, wall);
    const grid = withCells({ width: 3, height: 3 }, cells);
    const points = NO_TERRAIN.map((_, point) =>
      this.#lattice.meaningAt(grid, 2 + POINT_X[point], 2 + POINT_Y[point]) === WALL ? wall : floor,
    );
    return this.#optionsFor(points, cells[4]).isExact || this.#standIns.has(this.#plainShape(shape));
  }

  paint(map: RedrawnMap, rect: Rect, layers: readonly Uint32Array[]): void {
    const terrainAt = this.#lattice.over(map, rect);
    const points = [...NO_TERRAIN];
    eachCell(rect, map.width, (cell, x, y) => {
      const old = map.source[cell] < 0 ? 0 : this.#tiles[map.source[cell]];
      layers[this.#layer][cell] = old;
      if (!isNearChange(map, x, y, 2)) return;
      const own = map.source[cell] < 0 ? undefined : this.#pointsOf(old);
      const meaning = this.#lattice.drawnAs(map.bare.cells[cell]);
      let isDue = map.changed[cell] === 1;
      for (const point of this.#fit.used) {
        const terrain = terrainAt(2 * x + POINT_X[point], 2 * y + POINT_Y[point]);
        const isNew = terrain !== UNKNOWN && (terrain & NEW) !== 0;
        points[point] = isNew ? terrain & ~NEW : (own?.[point] ?? terrain);
        isDue ||= isNew && points[point] !== own?.[point];
      }
      if (!isDue) return;
      const { tiles, isExact } = this.#optionsFor(points, meaning);
      const standIn = isExact
        ? undefined
        : this.#standIns.get(this.#plainShape(shapeAt(map.bare, x, y)))?.commonest();
      layers[this.#layer][cell] =
        standIn ?? pick(tiles, noiseAt(x - map.origin.x, y - map.origin.y, this.#layer));
    });
  }

  /** A wall at a corner counts only if there are walls on both sides of it. */
  #plainShape(shape: number): number {
    const CORNERS = [0b000001011, 0b000100110, 0b011001000, 0b110100000];
    const CROSS = 0b010101010;
    return CORNERS.reduce(
      (plain, corner) => ((shape & corner) === corner ? plain | corner : plain),
      shape & (CROSS | MIDDLE_BIT),
    );
  }

  /** The tiles with this meaning that have most of these terrains. */
  #optionsFor(points: TerrainPoints, meaning: number): Options {
    const { used, meanings } = this.#fit;
    const number = used.reduce((key, point) => key * this.#base + points[point] + 1, meaning);
    const key = Number.isSafeInteger(number) ? number : `${meaning} ${points.join()}`;
    return entryOf(this.#options, key, () => {
      const missOf = (wanted: number, has: number): number =>
        wanted === UNKNOWN || wanted === has ? 0 : meanings.get(wanted) === meanings.get(has) ? 1 : 3;
      // A shape that the set cannot hold gets the plain tile, which shows best what it is.
      const isHeld = meaningOfPoints(this.#fit, points) === meaning;
      const wanted = isHeld ? points : points.map(() => this.#lattice.usualFor(meaning));
      const scored = this.#choices
        .filter((choice) => (choice.meaning ?? meaningOfPoints(this.#fit, choice.points)) === meaning)
        .map((choice) => ({
          choice,
          miss: used.reduce((sum, point) => sum + missOf(wanted[point], choice.points[point]), 0),
        }));
      const least = scored.reduce((most, { miss }) => Math.min(most, miss), Infinity);
      return {
        tiles: scored.filter(({ miss }) => miss === least).map(({ choice }) => choice),
        isExact: isHeld && least === 0,
      };
    });
  }
}

function pick(tiles: readonly TerrainTile[], luck: number): number {
  let left = luck * tiles.reduce((sum, { weight }) => sum + weight, 0);
  return (tiles.find(({ weight }) => (left -= weight) < 0) ?? tiles.at(0))?.tile ?? 0;
}

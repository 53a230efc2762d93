import {
  codeOf,
  contains,
  FLOOR,
  indexOf,
  withCells,
  type Grid,
  type Point,
  type Rect,
} from '../../../base/grid/grid.ts';
import { eachCell, entryOf, grown, Tally } from '../../../base/tiling/example.ts';
import { Retiler } from '../../../base/tiling/retiler.ts';
import type { Plane } from '../file/planes.ts';
import type { TiledGame } from './game.ts';
import { GroundSources } from './ground-sources.ts';

/** The side of the squares within which "nearby" is the same for all cells. */
const BLOCK = 8;

/** The tiles of all layers for an edited map: its art redrawn, and its collision in step. */
export class TileEditor {
  readonly sources: GroundSources;
  /** In the size of the last map. */
  readonly tiles = new Map<Plane, Uint32Array>();
  ground: Grid;
  origin: Point = { x: 0, y: 0 };
  readonly #game: TiledGame;
  readonly #nearby = new Map<string, number>();
  #retiler: Retiler | undefined;

  constructor(game: TiledGame) {
    this.#game = game;
    this.sources = new GroundSources(game);
    this.ground = game.reading.ground;
    for (const plane of game.planes) this.tiles.set(plane, plane.gids.slice());
  }

  /** The file's cell that lies at this place of the edited map, or -1. */
  sourceOf(x: number, y: number): number {
    const { area } = this.#game.level;
    const place = { x: x - this.origin.x, y: y - this.origin.y };
    return contains(area, place) ? indexOf(area, place) : -1;
  }

  /** Gives the cells whose tiles may have changed. */
  update(map: Grid, origin: Point, shown: Grid = map): Rect | null {
    const game = this.#game;
    const before = this.ground;
    const isMoved =
      map.width !== before.width ||
      map.height !== before.height ||
      origin.x !== this.origin.x ||
      origin.y !== this.origin.y;
    this.origin = origin;
    this.ground = this.#groundOf(map);
    // A map that is only looked at is spared the learning.
    if (!this.#retiler && !isMoved && this.ground.cells.every((code, cell) => code === before.cells[cell]))
      return null;
    const retiler = (this.#retiler ??= new Retiler(game.art));
    const rect = retiler.update(this.ground, origin, shown);
    if (!rect) return null;
    for (const plane of game.planes) {
      const tiles = isMoved ? new Uint32Array(map.cells.length) : this.#tilesOf(plane);
      const drawn: Uint32Array | undefined = retiler.layers[game.artPlanes.indexOf(plane)];
      const isLogic = game.logicPlanes.includes(plane);
      this.tiles.set(plane, tiles);
      eachCell(rect, map.width, (cell, x, y) => {
        if (drawn) return void (tiles[cell] = drawn[cell]);
        const from = this.sourceOf(x, y);
        const code = this.ground.cells[cell];
        const isKept = from >= 0 && (!isLogic || code === game.reading.ground.cells[from]);
        tiles[cell] = isKept ? plane.gids[from] : isLogic ? this.#commonestNear(plane, code, x, y) : 0;
      });
    }
    const read = game.level.planes.map((plane) => ({ plane, tiles: this.#tilesOf(plane) }));
    eachCell(rect, map.width, (cell, x, y) => this.#mend(read, cell, this.sourceOf(x, y)));
    return rect;
  }

  #tilesOf(plane: Plane): Uint32Array {
    return this.tiles.get(plane) ?? plane.gids;
  }

  /** A cell that shows what it did keeps its ground. A new entity has floor under it. */
  #groundOf(map: Grid): Grid {
    const { painted, reading, symbols } = this.#game;
    const under = Uint8Array.from({ length: 128 }, (_, code) =>
      symbols.isEntity(String.fromCharCode(code)) ? FLOOR : code,
    );
    const cells = new Uint8Array(map.cells.length);
    for (let cell = 0; cell < cells.length; cell++) cells[cell] = under[map.cells[cell]];
    const { x: left, y: top, width, height } = grown({ ...reading.ground, ...this.origin }, 0, map);
    const was = reading.ground.cells;
    for (let y = top; y < top + height; y++) {
      const shift = (y - this.origin.y) * painted.width - this.origin.x - y * map.width;
      for (let cell = y * map.width + left, end = cell + width; cell < end; cell++)
        if (map.cells[cell] === painted.cells[cell + shift]) cells[cell] = was[cell + shift];
    }
    return withCells(map, cells);
  }

  /** A collision layer's usual value for this ground, round a place of the edited map. */
  #commonestNear(plane: Plane, code: number, x: number, y: number): number {
    const { ground } = this.#game.reading;
    const tallyIn = (rect: Rect): number | undefined => {
      const tally = new Tally<number>();
      eachCell(
        rect,
        ground.width,
        (cell) => this.sources.byTiles[cell] === code && tally.add(plane.gids[cell]),
      );
      return tally.commonest();
    };
    const block = {
      x: (x - this.origin.x) & -BLOCK,
      y: (y - this.origin.y) & -BLOCK,
      width: BLOCK,
      height: BLOCK,
    };
    const key = `${plane.layer.address.join()} ${code}`;
    const anywhere = (): number => entryOf(this.#nearby, key, () => tallyIn({ x: 0, y: 0, ...ground }) ?? 0);
    if (plane.tally.size <= 1) return anywhere();
    return entryOf(
      this.#nearby,
      `${key} ${block.x} ${block.y}`,
      () => tallyIn(grown(block, BLOCK / 2, ground)) ?? anywhere(),
    );
  }

  #codeAt(read: readonly { plane: Plane; tiles: Uint32Array }[], cell: number): number {
    let code = -1;
    let rank = 0;
    for (const { plane, tiles } of read) {
      const meaning = tiles[cell] === 0 ? undefined : this.#game.meaningIn(plane, tiles[cell]);
      if (meaning && (meaning.rank >= rank || meaning.isBridge)) ({ code, rank } = meaning);
    }
    return code < 0 ? this.#game.codeFor(this.#game.tiled.meanings.empty) : code;
  }

  /** Art is chosen for its looks. Where it would read as other ground, the logic comes first. */
  #mend(read: readonly { plane: Plane; tiles: Uint32Array }[], cell: number, from: number): void {
    const game = this.#game;
    const wanted = this.ground.cells[cell];
    const isKept = from >= 0 && wanted === game.reading.ground.cells[from];
    if (isKept && read.every(({ plane, tiles }) => tiles[cell] === plane.gids[from])) return;
    for (const { plane, tiles } of read)
      if (
        tiles[cell] !== 0 &&
        tiles[cell] !== plane.gids[from] &&
        game.meaningIn(plane, tiles[cell]).code !== FLOOR &&
        this.sources.isOversized(plane, tiles[cell])
      )
        tiles[cell] = 0;
    const fits = (): boolean => {
      const code = this.#codeAt(read, cell);
      return (
        code === wanted ||
        (isKept
          ? code === this.sources.byTiles[from]
          : code === codeOf('.') && this.sources.isByObjects(wanted))
      );
    };
    if (fits()) return;
    for (const { plane, tiles } of read.toReversed()) {
      const meaning = tiles[cell] === 0 ? undefined : game.meaningIn(plane, tiles[cell]);
      if (!meaning || meaning.code === wanted || (meaning.code === FLOOR && !meaning.isBridge)) continue;
      tiles[cell] = 0;
      if (fits()) return;
    }
    const spare = this.sources.spareFor(wanted);
    if (!spare) return;
    this.#tilesOf(spare.plane)[cell] = spare.gid;
    for (const { plane, tiles } of read.toReversed()) if (plane !== spare.plane && !fits()) tiles[cell] = 0;
  }
}

import { FLOOR, WALL } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import { entryOf, Tally } from '../../../base/tiling/example.ts';
import { LEFT_OUT } from '../../import/legend.ts';
import { becomesSpecial } from '../../import/mapping.ts';
import type { Plane } from '../file/planes.ts';
import { layTiles, reachOf } from '../read/ground.ts';
import { RANK } from '../read/meanings.ts';
import type { TiledGame } from './game.ts';

export interface PlacedTile {
  readonly plane: Plane;
  readonly gid: number;
}

/** Which of a map's ground comes from its tiles and which from its objects, and how more of each can be made. */
export class GroundSources {
  /** By cell: what the tiles alone make it. */
  readonly byTiles: Uint8Array;
  /** By cell: the ground that the box of some other object makes it, whatever is under it, or 0. */
  readonly held: Uint8Array;
  readonly #game: TiledGame;
  readonly #byObjects = new Set<number>();
  readonly #spares = new Map<number, PlacedTile | null>();

  constructor(game: TiledGame) {
    this.#game = game;
    const { level, tiled, reading } = game;
    const { cells } = reading.ground;
    this.byTiles = new Uint8Array(cells.length).fill(game.codeFor(tiled.meanings.empty));
    layTiles(level, tiled.meanings, this.byTiles, ({ symbol }) => game.codeFor(symbol));
    const ofTiles = new Tally<number>();
    const ofObjects = new Tally<number>();
    for (const { symbol, cells: covered } of tiled.groundObjects)
      ofObjects.add(game.codeFor(symbol), covered.length);
    if (ofObjects.size > 0) for (const code of this.byTiles) ofTiles.add(code);
    for (const [code, count] of ofObjects)
      if (code !== FLOOR && count > (ofTiles.get(code) ?? 0)) this.#byObjects.add(code);

    this.held = new Uint8Array(cells.length);
    const boxes = new Map(
      reading.matches
        .filter((match) => match.to !== LEFT_OUT && !becomesSpecial(match))
        .map(({ index, to }) => [index, to]),
    );
    for (const object of reading.grid.objects) {
      const to = boxes.get(object.symbol);
      if (to) fillRect({ ...reading.ground, cells: this.held }, object, to === '#' ? WALL : FLOOR);
    }
  }

  /** Whether new ground of this kind is made as rectangles. */
  isByObjects(code: number): boolean {
    return this.#byObjects.has(code);
  }

  isOversized(plane: Plane, gid: number): boolean {
    const { level } = this.#game;
    return (
      this.#game.meaningIn(plane, gid).rank === RANK.solid && reachOf(level, level.area, gid) !== undefined
    );
  }

  /** A tile that makes a cell this ground: the commonest in the map, or else one that the legend or a tileset offers. */
  spareFor(code: number): PlacedTile | null {
    return entryOf(this.#spares, code, () => {
      const { level, reading, tiled } = this.#game;
      const used = level.planes
        .flatMap((plane) => [...plane.tally].map(([gid, count]) => ({ plane, gid, count })))
        .sort((a, b) => b.count - a.count);
      const named = [...(reading.legend?.keys() ?? [])]
        .map((key) => Number(key.split(':').at(-1)))
        .filter((gid) => Number.isInteger(gid) && gid > 0);
      const offered = level.companions.tilesets
        .toReversed()
        .flatMap(({ firstgid, byId }) => [...byId.keys(), 0].map((id) => firstgid + id));
      const isSolid = ({ layer }: Plane): number => Number(tiled.collision.solidLayers.has(layer));
      const unused = level.planes
        .toReversed()
        .sort((a, b) => isSolid(b) - isSolid(a))
        .flatMap((plane) => [...named, ...offered].map((gid) => ({ plane, gid })));
      return (
        [...used, ...unused].find(
          ({ plane, gid }) => this.#game.meaningIn(plane, gid).code === code && !this.isOversized(plane, gid),
        ) ?? null
      );
    });
  }
}

import { codeOf, fromRows, type Grid } from '../../../base/grid/grid.ts';
import { entryOf } from '../../../base/tiling/example.ts';
import { LearnedArt } from '../../../base/tiling/learned-art.ts';
import { readGameSketch, type GameReading } from '../../entities/read.ts';
import { meaningOf } from '../../import/mapping.ts';
import type { GameMapOptions, SourceFile } from '../../shared/format.ts';
import type { FileSymbol } from '../../shared/symbol-grid.ts';
import { isStaggered } from '../file/layers.ts';
import { planesOf, type Plane } from '../file/planes.ts';
import type { TiledMap } from '../file/schema.ts';
import { ID_BITS } from '../file/tile-data.ts';
import { roleOfLayer } from '../read/collision.ts';
import type { TiledLevel } from '../read/level.ts';
import type { Meaning } from '../read/meanings.ts';
import { identityOf, readTiled, type TiledReading } from '../read/read.ts';
import { TiledSymbols } from './symbols.ts';
import { terrainTilesOf } from './terrain-tiles.ts';

export interface CodedMeaning extends Meaning {
  /** Of our symbol. */
  readonly code: number;
}

/** A Tiled map as it was opened: what the file holds, what that was read as, and what its art teaches. */
export class TiledGame {
  readonly tiled: TiledReading;
  readonly level: TiledLevel;
  readonly reading: GameReading;
  readonly symbols: TiledSymbols;
  /** The sketch's rows. */
  readonly painted: Grid;
  /** The tile layers that are read or that show, the lowest first. */
  readonly planes: readonly Plane[];
  /** Of those, the ones that are redrawn as art. */
  readonly artPlanes: readonly Plane[];
  /** And the ones that only mark what collides. */
  readonly logicPlanes: readonly Plane[];
  readonly #codes: Map<string, number>;
  readonly #meanings = new Map<Plane, Map<number, CodedMeaning>>();
  #art: LearnedArt | undefined;
  #undrawable: number[] | undefined;

  constructor(file: SourceFile, map: TiledMap, options: GameMapOptions) {
    this.tiled = readTiled(file, map, options, true);
    const level = (this.level = this.tiled.level);
    this.reading = readGameSketch(this.tiled.grid, options, (path) => level.knowledge.fileAt(path)?.bytes);
    this.symbols = new TiledSymbols(this.reading);
    this.painted = fromRows(this.reading.sketch.rows);
    this.#codes = new Map(
      this.reading.grid.symbols.flatMap((symbol, index) =>
        symbol.isObject ? [] : [[identityOf(symbol), codeOf(this.symbols.meanings[index])]],
      ),
    );
    const unread = level.layers.filter(
      (layer) => layer.type === 'tilelayer' && layer.visible && !level.chosen.includes(layer),
    );
    const all = [...level.planes, ...planesOf(file.name, map, unread, level.area).planes];
    this.planes = level.layers.flatMap((layer) => all.find((plane) => plane.layer === layer) ?? []);
    this.logicPlanes = level.planes.filter(({ layer, tally }) => {
      const isMarker = layer.opacity < 1 || tally.size <= 1;
      return (
        !layer.visible ||
        (['collision', 'walkable', 'logic'].includes(roleOfLayer(layer)) &&
          isMarker &&
          this.planes.length > 1)
      );
    });
    this.artPlanes = this.planes.filter(
      (plane) =>
        !this.logicPlanes.includes(plane) && plane.layer.parallaxx === 1 && plane.layer.parallaxy === 1,
    );
  }

  /** It is learned when it is first needed. */
  get art(): LearnedArt {
    const { knowledge, companions } = this.level;
    const mayRepeat = (gid: number): boolean => {
      const { tile } = companions.tile(gid);
      return !tile || (!tile.type && !tile.class && tile.properties.length === 0);
    };
    const example = {
      ...knowledge,
      mayRepeat,
      ground: this.reading.ground,
      layers: this.artPlanes.map(({ gids }) => gids),
    };
    return (this.#art ??= new LearnedArt(
      example,
      terrainTilesOf(this.tiled, (plane, gid) => this.meaningIn(plane, gid).code),
    ));
  }

  get undrawableShapes(): number[] {
    return (this.#undrawable ??= isStaggered(this.level.map) ? [] : this.art.undrawableShapes());
  }

  codeFor(symbol: FileSymbol): number {
    const { grid, genre, legend } = this.reading;
    return entryOf(this.#codes, identityOf(symbol), () => codeOf(meaningOf(grid, symbol, genre, legend)));
  }

  /** For one of the planes that are read. */
  meaningIn(plane: Plane, gid: number): CodedMeaning {
    const known =
      this.#meanings.get(plane) ?? entryOf(this.#meanings, plane, () => new Map<number, CodedMeaning>());
    return (
      known.get(gid & ID_BITS) ??
      entryOf(known, gid & ID_BITS, () => {
        const meaning = this.tiled.meanings.of(plane, gid & ID_BITS);
        return { ...meaning, code: this.codeFor(meaning.symbol) };
      })
    );
  }
}

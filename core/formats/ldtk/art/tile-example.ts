import { contains, countDifferences, type Grid, type Point } from '../../../base/grid/grid.ts';
import { groupTiles, type WallMark } from '../../../base/tiling/group-tiles.ts';
import { LearnedArt } from '../../../base/tiling/learned-art.ts';
import type { TileKnowledge } from '../../../base/tiling/looks.ts';
import { shapeAt, ShapeFinder } from '../../../base/tiling/shapes.ts';
import { BRIDGE } from '../../import/legend.ts';
import { TileSampler } from '../../png/tile-sampler.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { LdtkLayer } from '../schema.ts';
import { columnsOf, sourceOf, tilesetWith } from '../tilesets.ts';
import type { FileTile } from './stored-tiles.ts';

/** A tile's number holds its id plus 1, then its tileset's position, and then its flips. */
const ID_BITS = 20;
const FLIP_SHIFT = 29;
const ID_MASK = 2 ** ID_BITS - 1;
const UNFLIPPED = 2 ** FLIP_SHIFT - 1;
/** Higher tiles in a stack are not learned from. */
const MOST_STACKED = 4;

/** One storey of a layer's stacks of tiles. */
export interface Plane {
  readonly layer: LdtkLayer;
  readonly tiles: Uint32Array;
}

export function tileOfNumber(number: number): Pick<FileTile, 'id' | 'flips'> {
  return { id: (number & ID_MASK) - 1, flips: number >>> FLIP_SHIFT };
}

function knowledgeOf({ defs, images, project }: OpenedLevel): TileKnowledge {
  const sampler = new TileSampler(project.main.file);
  const tilesetOf = (number: number) => defs.tilesets.at((number & UNFLIPPED) >>> ID_BITS);
  return {
    pixelsOf(number) {
      const tileset = tilesetOf(number);
      const { id, flips } = tileOfNumber(number);
      const art = tileset?.relPath
        ? { image: images.get(tileset.relPath).path, ...sourceOf(tileset, id) }
        : undefined;
      return sampler.pixelsOf(number, art, { flipX: (flips & 1) > 0, flipY: (flips & 2) > 0 });
    },
    follows(first, second, isBelow) {
      const tileset = tilesetOf(first);
      const isMirrored = tileOfNumber(first).flips & (isBelow ? 2 : 1);
      return (
        tileset !== undefined && second - first === (isBelow ? columnsOf(tileset) : 1) * (isMirrored ? -1 : 1)
      );
    },
  };
}

/** A level's hand-painted tile layers, as the example that new walls and floors are drawn after. */
export class HandPaintedExample {
  /** The lowest first. */
  readonly planes: readonly Plane[];
  readonly #opened: OpenedLevel;
  readonly #knowledge: TileKnowledge;
  #art: LearnedArt | undefined;
  #undrawable: number[] | undefined;

  constructor(opened: OpenedLevel, layers: readonly [LdtkLayer, ReadonlyMap<number, readonly FileTile[]>][]) {
    const { defs, reading } = opened;
    this.#opened = opened;
    this.#knowledge = knowledgeOf(opened);
    this.planes = layers.flatMap(([layer, stacks]) => {
      const tileset = tilesetWith(defs, layer.__tilesetDefUid);
      const first = (tileset ? defs.tilesets.indexOf(tileset) : defs.tilesets.length) << ID_BITS;
      const planes: Plane[] = [];
      for (const [cell, stack] of stacks)
        for (const [height, { id, flips }] of stack.slice(0, MOST_STACKED).entries()) {
          planes[height] ??= { layer, tiles: new Uint32Array(reading.ground.cells.length) };
          planes[height].tiles[cell] = (first + id + 1) | ((flips & 3) << FLIP_SHIFT);
        }
      return planes;
    });
  }

  /** It is learned when it is first needed. */
  get art(): LearnedArt {
    const layers = this.planes.map(({ tiles }) => tiles);
    return (this.#art ??= new LearnedArt({
      ...this.#knowledge,
      ground: this.#opened.reading.ground,
      layers,
    }));
  }

  get undrawableShapes(): number[] {
    return (this.#undrawable ??= this.art.undrawableShapes());
  }

  /** The cells of an edited map that have a new shape, which the art has no tile for. */
  undrawableIn(ground: Grid, origin: Point): Point[] {
    const before = this.#opened.reading.ground;
    if (before.width === ground.width && countDifferences(before.cells, ground.cells) === 0) return [];
    return new ShapeFinder(this.undrawableShapes).cells(ground).filter(({ x, y }) => {
      const from = { x: x - origin.x, y: y - origin.y };
      return !contains(before, from) || shapeAt(ground, x, y) !== shapeAt(before, from.x, from.y);
    });
  }

  /** The legend that sorts all tiles by the few that were pointed at. With no marks it is the present reading. */
  legendFor(marks: readonly WallMark[]): Map<string, string> {
    const { reading, valueLayers, symbols } = this.#opened;
    const layers = this.planes.map(({ tiles }) => tiles.map((number) => number & UNFLIPPED));
    const groups =
      marks.length > 0 ? groupTiles({ ...reading.ground, ...this.#knowledge, layers }, marks) : [];
    const legend = new Map(reading.legend);
    for (const { layer, symbols: indices } of valueLayers) {
      const own = new Map(
        groups
          .flatMap((group, k) => (this.planes[k].layer === layer ? [...group] : []))
          .map(([number, kind]) => [number & ID_MASK, kind]),
      );
      for (const [value, index] of indices) {
        const group = own.get(value);
        legend.set(
          reading.grid.symbols[index].key,
          group ? { wall: '#', floor: '.', bridge: BRIDGE }[group] : symbols.meanings[index],
        );
      }
    }
    return legend;
  }
}

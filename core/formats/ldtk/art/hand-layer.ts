import { CHANGED, type EditedGround } from '../edit/edited-ground.ts';
import { layerFrameOf, sourceCell, type Frame } from '../open/frame.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { LdtkLayer } from '../schema.ts';
import { BY_HAND, isSameTile, NO_TILES, type DrawnLayer, type FileTile } from './stored-tiles.ts';

/** The tiles that learned art gives a cell of a layer, or nothing where the file's own stay. */
export type Redrawing = (
  layer: LdtkLayer,
  cell: number,
) => readonly Pick<FileTile, 'id' | 'flips'>[] | undefined;

/** A layer whose tiles were placed by hand, or whose rules are gone. */
export class HandLayer implements DrawnLayer {
  readonly layer: LdtkLayer;
  readonly reach: number;
  readonly #stored: ReadonlyMap<number, readonly FileTile[]>;
  readonly #frame: Frame;
  readonly #ground: EditedGround;
  readonly #redrawing: Redrawing | undefined;
  /** For a layer that the walls are read from. */
  readonly #values: Uint32Array | undefined;

  constructor(
    opened: OpenedLevel,
    layer: LdtkLayer,
    stored: ReadonlyMap<number, readonly FileTile[]>,
    ground: EditedGround,
    redrawing?: Redrawing,
  ) {
    const isRead = layer.__type === 'Tiles' && opened.valueLayers.some((one) => one.layer === layer);
    this.layer = layer;
    this.reach = layer.__type === 'Tiles' ? 0 : 1;
    this.#stored = stored;
    this.#frame = layerFrameOf(ground.frame, layer, opened);
    this.#ground = ground;
    this.#redrawing = redrawing;
    this.#values = isRead ? ground.gridOf(layer).values : undefined;
  }

  tilesAt(x: number, y: number): readonly FileTile[] {
    const { origin, width } = this.#frame;
    const side = this.layer.__gridSize;
    const cell = y * width + x;
    const own = this.#stored.get(sourceCell(this.#frame, this.layer, x, y)) ?? NO_TILES;
    const stored =
      origin.x === 0 && origin.y === 0
        ? own
        : own.map((tile) => ({ ...tile, x: tile.x + origin.x * side, y: tile.y + origin.y * side }));
    const value = this.#values && this.#ground.states[cell] === CHANGED ? this.#values[cell] : undefined;
    const isKept = value === undefined || value === (stored.at(-1)?.id ?? -1) + 1;
    const wanted =
      this.#redrawing?.(this.layer, cell) ??
      (isKept ? undefined : value > 0 ? [{ id: value - 1, flips: 0 }] : []);
    const tiles = wanted?.map((one) => ({ ...one, x: x * side, y: y * side, alpha: 1, rule: BY_HAND }));
    return tiles?.map((tile) => stored.find((old) => isSameTile(old, tile)) ?? tile) ?? stored;
  }

  depthOf(): number {
    return 0;
  }
}

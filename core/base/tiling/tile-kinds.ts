import { neighboursOf, type Size } from '../grid/grid.ts';
import { coverOf, paletteOf, type TileKnowledge } from './looks.ts';

export interface TilePicture extends Size, TileKnowledge {
  /** The lowest first. 0 is no tile. */
  readonly layers: readonly Uint32Array[];
}

/** One tile in one layer. */
export interface Kind {
  readonly layer: number;
  readonly tile: number;
  /** Whether it hides what is below it. Any other lies on the ground, and is no wall until it is pointed at. */
  readonly isGround: boolean;
  readonly palette: ReadonlyMap<number, number>;
  readonly beside: Map<Kind, number>;
  /** The other parts of the thing that it belongs to. */
  readonly mates: Set<Kind>;
  count: number;
}

const OPAQUE = 0.9;

export function kindsOf(picture: TilePicture): {
  kinds: Kind[];
  kindAt: (layer: number, cell: number) => Kind | undefined;
} {
  const { layers, width, pixelsOf, follows } = picture;
  const byLayer = layers.map(() => new Map<number, Kind>());
  const kindAt = (layer: number, cell: number): Kind | undefined => byLayer[layer].get(layers[layer][cell]);
  const grounds: (Kind | undefined)[] = [];
  for (const [layer, tiles] of layers.entries())
    for (let cell = 0; cell < tiles.length; cell++) {
      const tile = tiles[cell];
      if (tile === 0) continue;
      let kind = kindAt(layer, cell);
      if (!kind) {
        const pixels = pixelsOf?.(tile);
        const isGround =
          layer === 0 ||
          (pixels !== undefined && coverOf(pixels) >= OPAQUE && !follows?.(tile, tiles[cell + 1], false));
        kind = {
          layer,
          tile,
          isGround,
          palette: pixels ? paletteOf(pixels) : new Map(),
          beside: new Map(),
          mates: new Set(),
          count: 0,
        };
        byLayer[layer].set(tile, kind);
      }
      kind.count++;
      if (kind.isGround) grounds[cell] = kind;
      for (const before of [cell % width > 0 ? cell - 1 : -1, cell - width]) {
        const other = layer > 0 && before >= 0 ? kindAt(layer, before) : undefined;
        if (!other || !follows?.(other.tile, tile, before === cell - width)) continue;
        other.mates.add(kind);
        kind.mates.add(other);
      }
    }
  grounds.forEach((kind, cell) => {
    for (const next of neighboursOf(picture, cell)) {
      const other = grounds[next];
      if (kind && other && other !== kind) kind.beside.set(other, (kind.beside.get(other) ?? 0) + 1);
    }
  });
  return { kinds: byLayer.flatMap((own) => [...own.values()]), kindAt };
}

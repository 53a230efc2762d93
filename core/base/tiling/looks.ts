/** Every tile's picture is sampled to a square of this many pixels a side. */
export const LOOK_SIDE = 16;

/** Row by row, as 0xRRGGBB, and negative where it is clear. */
export type TilePixels = Int32Array;

/** How a tile set's numbers relate. Both are optional, and art is learned better with them. */
export interface TileKnowledge {
  /** Whether `second` lies right of `first` in their image, or below it. */
  readonly follows?: (first: number, second: number, isBelow: boolean) => boolean;
  readonly pixelsOf?: (tile: number) => TilePixels | undefined;
}

export function colourDistance(a: number, b: number): number {
  const red = (a >> 16) - (b >> 16);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  const blue = (a & 255) - (b & 255);
  return Math.sqrt(red * red + green * green + blue * blue);
}

/** The share of the picture that is not clear. */
export function coverOf(pixels: TilePixels): number {
  return pixels.reduce((sum, pixel) => sum + Number(pixel >= 0), 0) / pixels.length;
}

/** By colour, with four bits a channel: its share of the pixels that are not clear. */
export function paletteOf(pixels: TilePixels): Map<number, number> {
  const shown = pixels.filter((pixel) => pixel >= 0);
  const palette = new Map<number, number>();
  for (const pixel of shown) {
    const colour = (pixel & 0xf0f0f0) | 0x080808;
    palette.set(colour, (palette.get(colour) ?? 0) + 1 / shown.length);
  }
  return palette;
}

/** From 0 to 1: how much of their colours two pictures have in common. */
export function likeness(a: ReadonlyMap<number, number>, b: ReadonlyMap<number, number>): number {
  let common = 0;
  for (const [colour, share] of a) common += Math.min(share, b.get(colour) ?? 0);
  return common;
}

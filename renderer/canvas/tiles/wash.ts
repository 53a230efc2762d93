import { shadeAt, type Shades } from '../../../core/scoring/views/shades.ts';
import type { Drawing } from './pen.ts';

/** Below this many pixels a tile, one picture of the whole wash is quicker than its rectangles. */
const LEAST_TINTED_TILE = 6;

function pictureOf(shades: Shades, colours: readonly string[], width: number): OffscreenCanvas {
  const bytes = colours.flatMap((hex) => [1, 3, 5, 7].map((at) => parseInt(hex.slice(at, at + 2), 16)));
  const packed = new Uint32Array(Uint8Array.of(0, 0, 0, 0, ...bytes).buffer);
  const image = new ImageData(width, shades.length / width);
  const pixels = new Uint32Array(image.data.buffer);
  for (let index = 0; index < pixels.length; index++) pixels[index] = packed[shadeAt(shades, index)];
  const picture = new OffscreenCanvas(image.width, image.height);
  picture.getContext('2d')?.putImageData(image, 0, 0);
  return picture;
}

/** Colours each tile by its shade, from 1 up. Colours are `#rrggbbaa`, and shade 0 is clear. */
export function wash(shades: Shades, colours: readonly string[]): Drawing {
  let picture: OffscreenCanvas | undefined;
  return (pen) => {
    const { width, height } = pen.size;
    if (shades.length !== width * height) return;
    if (pen.tile >= LEAST_TINTED_TILE) return pen.tint((index) => colours[shadeAt(shades, index) - 1]);
    pen.context.imageSmoothingEnabled = pen.tile < 1;
    pen.context.drawImage(
      (picture ??= pictureOf(shades, colours, width)),
      ...pen.box({ x: 0, y: 0, width, height }),
    );
  };
}

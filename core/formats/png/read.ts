import { InputError } from '../../base/errors.ts';
import type { Choice, SourceFile } from '../shared/format.ts';
import { GridBuilder, type FileSymbol, type SymbolGrid } from '../shared/symbol-grid.ts';
import { decodePng, TRANSPARENT, type Image } from './decode.ts';
import { KEY_CHUNK, parseKey } from './key.ts';

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** The largest square in whose grid the colour never changes. */
function blockSide({ width, height, pixels }: Image): number {
  let side = divisor(width, height);
  let isPlain = true;
  for (let y = 0, at = 0; y < height && side > 1; y++)
    for (let x = 0; x < width; x++, at++) {
      if (x > 0 && pixels[at] !== pixels[at - 1]) [side, isPlain] = [divisor(side, x), false];
      if (y > 0 && pixels[at] !== pixels[at - width]) [side, isPlain] = [divisor(side, y), false];
    }
  return isPlain ? 1 : side;
}

/** The commonest colour of a block. One of `marks` wins however little of it there is, as an icon over its ground. */
function colourOfBlock(
  { width, pixels }: Image,
  corner: number,
  side: number,
  marks: ReadonlySet<number>,
): number {
  if (side === 1) return pixels[corner];
  let tally: Map<number, number> | undefined;
  for (let y = 0; y < side; y++)
    for (let at = corner + y * width, end = at + side; at < end; at++)
      if (pixels[at] !== pixels[corner])
        (tally ??= new Map()).set(pixels[at], (tally.get(pixels[at]) ?? 0) + 1);
  if (!tally) return pixels[corner];
  tally.set(
    pixels[corner],
    [...tally.values()].reduce((rest, count) => rest - count, side * side),
  );
  const weight = ([colour, count]: [number, number]): number => count + (marks.has(colour) ? side * side : 0);
  return [...tally].reduce((best, entry) => (weight(entry) > weight(best) ? entry : best))[0];
}

export function readPng(file: SourceFile, { tileSize }: Choice): SymbolGrid {
  const image = decodePng(file);
  const key = parseKey(image.texts.get(KEY_CHUNK));
  const fits = key && image.width % key.tileSize === 0 && image.height % key.tileSize === 0;
  const side = tileSize ?? (fits ? key.tileSize : blockSide(image));
  const width = Math.floor(image.width / side);
  const height = Math.floor(image.height / side);
  if (width === 0 || height === 0)
    throw new InputError(
      `${file.name}: an image of ${image.width} × ${image.height} has no room for a tile of ${side} pixels.`,
    );
  const builder = new GridBuilder(file.name, { width, height });

  const ours = new Map(key?.tiles.map((tile) => [Number.parseInt(tile.colour.slice(1), 16), tile]));
  const marks = new Set([...ours.keys()].slice(1));
  const describe = (value: number): FileSymbol => {
    if (value === TRANSPARENT) return { key: 'transparent', declared: '.' };
    const colour = `#${value.toString(16).padStart(6, '0')}`;
    const tile = ours.get(value);
    return {
      key: colour,
      colour,
      ...(tile && { names: [tile.name], declared: tile.symbol, likely: tile.passable ? '.' : '#' }),
    };
  };
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      builder.cells[y * width + x] = builder.symbol(
        colourOfBlock(image, (y * image.width + x) * side, side, marks),
        describe,
      );

  if (side > 1 && tileSize === undefined && !fits)
    builder.notes.push(`Each block of ${side} × ${side} pixels was read as one tile.`);
  if (image.width % side || image.height % side)
    builder.notes.push('The pixels that make no whole tile at the right and the bottom were left out.');
  return builder.finish({ genre: key?.genre, tileSize: side });
}

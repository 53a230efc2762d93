import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { decode, encode } from 'fast-png';
import { expect, test } from 'vitest';
import { duel, DUEL, fileOf, read } from '../../../tests/support/formats.ts';
import { writeDocument } from '../formats.ts';
import { joined, viewOf } from '../shared/bytes.ts';
import { checksumOf } from './checksum.ts';
import { decodePng, TRANSPARENT } from './decode.ts';
import { iconMask } from './icon-mask.ts';

const COLOURS: Record<string, number[]> = {
  '.': [255, 255, 255],
  '#': [0, 0, 0],
  B: [0, 0, 255],
  R: [0, 200, 120],
};

function blocks(
  side: number,
  colourAt = (symbol: string, _x: number, _y: number) => COLOURS[symbol],
): Uint8Array {
  const width = 8 * side;
  const height = 4 * side;
  const pixels = Array.from({ length: width * height }, (_, at) => {
    const x = at % width;
    const y = Math.floor(at / width);
    return colourAt(DUEL[Math.floor(y / side)][Math.floor(x / side)], x % side, y % side);
  });
  return encode({ width, height, channels: 3, data: Uint8Array.from(pixels.flat()) });
}

/** `header` is the bit depth, the colour type and the interlacing. */
function png(
  width: number,
  height: number,
  [depth, type, interlaced]: number[],
  data: ArrayLike<number>,
  more: Record<string, number[]> = {},
) {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, interlaced);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  const chunks = Object.entries({
    IHDR: header,
    ...more,
    IDAT: deflateSync(Uint8Array.from(data)),
    IEND: [],
  }).map(([name, content]) => {
    const chunk = joined([new Uint8Array(4), Buffer.from(name), Uint8Array.from(content), new Uint8Array(4)]);
    viewOf(chunk).setUint32(0, content.length);
    viewOf(chunk).setInt32(chunk.length - 4, checksumOf(chunk.subarray(4, -4)));
    return chunk;
  });
  return joined([blocks(1).subarray(0, 8), ...chunks]);
}

const pixelsOf = (bytes: Uint8Array): number[] => [...decodePng(fileOf('a.png', bytes)).pixels];

test.each([1, 3, 16])('blocks of %i pixels are found, and colours are guessed', (side) => {
  expect(read('a.png', blocks(side), { genre: 'strategy' }).rows).toEqual(DUEL);
});

test('a legend names colours in either case, and a given size reads through grid lines', () => {
  const lined = blocks(6, (symbol, x, y) => (x === 0 || y === 0 ? [90, 90, 90] : COLOURS[symbol]));
  expect(read('a.png', lined, { tileSize: 6, legend: '#000000=#,0000FF=B,#00C878=R,*=.' }).rows).toEqual(
    DUEL,
  );
});

test('every filter and sample layout decodes as another decoder has it', async () => {
  const layouts = fc.constantFrom([0, 1], [4, 2], [2, 3], [6, 4]);
  await fc.assert(
    fc.property(
      layouts,
      fc.constantFrom(8, 16),
      fc.uint8Array({ minLength: 5 * 33, maxLength: 5 * 33 }),
      ([type, channels], depth, noise) => {
        const length = (4 * channels * depth) / 8 + 1;
        const bytes = png(
          4,
          5,
          [depth, type, 0],
          noise.slice(0, 5 * length).map((byte, at) => (at % length ? byte : byte % 5)),
        );
        const samples = [...decode(bytes).data].map((sample) => sample >> (depth - 8));
        const expected = Array.from({ length: 20 }, (_, at) => {
          const own = samples.slice(at * channels, (at + 1) * channels);
          if (type >= 4 && own.at(-1)! < 128) return TRANSPARENT;
          return channels < 3 ? own[0] * 0x010101 : (own[0] << 16) | (own[1] << 8) | own[2];
        });
        expect(pixelsOf(bytes)).toEqual(expected);
      },
    ),
  );
});

test('an interlaced palette of two bits, with a clear entry', () => {
  const passes = [0, 0b00000000, 0, 0b10000000, 0, 0b01000000, 0, 0b10010000];
  const more = { PLTE: [1, 1, 1, 2, 2, 2, 3, 3, 3], tRNS: [0] };
  expect(pixelsOf(png(3, 2, [2, 3, 1], passes, more))).toEqual([
    TRANSPARENT,
    0x020202,
    0x030303,
    0x030303,
    0x020202,
    TRANSPARENT,
  ]);
});

test('another decoder reads our picture, with its icons on the ground', () => {
  const { width, height, data } = decode(writeDocument(duel, 'a.png'), { checkCrc: true });
  const colourAt = (x: number, y: number): string =>
    Buffer.from(data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))).toString('hex');
  expect([width, height]).toEqual([256, 128]);
  expect([colourAt(1, 1), colourAt(16, 13), colourAt(100, 5)]).toEqual(['e9e1cfff', '2563c4ff', '3b414eff']);
});

test.each([
  ['M2 2h8v8H2z', 64],
  ['M12 2a10 10 0 1 1 0 20 10 10 0 0 1 0-20z', Math.PI * 100],
  ['M12 12V2a10 10 0 1 0 10 10z', Math.PI * 75],
  ['M0 0Q12 24 24 0z', 192],
  ['M0 0h20v20H0zM5 5v10h10V5z', 300],
])('the path %s covers its true area', (path, area) => {
  const covered = iconMask(path, 24, 1, 0).reduce((sum, share) => sum + share);
  expect(Math.abs(covered / area - 1)).toBeLessThan(0.02);
});

test.each<[Uint8Array | string, string]>([
  ['', 'a.png: byte 1: the file is empty'],
  ['GIF89a', 'not a PNG image, but a GIF image'],
  [blocks(2).subarray(0, 60), 'a.png: byte 60: the image is cut off'],
  [blocks(2).with(50, 7), 'a.png: byte 34: the image is damaged here'],
  [png(60_000, 60_000, [8, 6, 0], [0]), 'more than 16,777,216 pixels'],
  [png(2, 2, [8, 0, 0], new Uint8Array(2 ** 22)), 'unpacks to more than the 6 bytes'],
])('refuses bad file %#', (content, message) => expect(() => read('a.png', content)).toThrow(message));

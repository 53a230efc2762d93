import { Gunzip, Unzlib } from 'fflate/browser';
import { Decompress } from 'fzstd';
import { InputError } from '../../base/errors.ts';

/** Deflate grows a thousandfold at most, so one slice of this size cannot fill the memory. */
const SLICE_BYTES = 8192;

/**
 * The first frame of Zstandard data, with its window cut down to `size`. The library makes room for
 * whatever window a frame asks for, and moves all of it for each block.
 */
function boundedFrame(packed: Uint8Array, size: number): Uint8Array {
  const flags = packed[4];
  const singleSegment = (flags & 0x20) !== 0;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : Number(singleSegment);
  const sizeAt = (singleSegment ? 5 : 6) + [0, 1, 2, 4][flags & 3];
  const declared = packed
    .subarray(sizeAt, sizeAt + sizeBytes)
    .reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (packed[0] !== 0x28 || declared > size) throw new RangeError();
  let at = sizeAt + sizeBytes;
  for (let last = 0, blocks = 0; !last; blocks++) {
    if (at + 3 > packed.length || blocks > 64 + size / 8192) throw new RangeError();
    const header = packed[at] | (packed[at + 1] << 8) | (packed[at + 2] << 16);
    last = header & 1;
    at += 3 + ((header & 6) === 2 ? 1 : header >> 3);
  }
  const frame = Uint8Array.from(packed.subarray(0, at + (flags & 4)));
  if (!singleSegment) frame[5] = Math.min(frame[5], Math.max(0, Math.ceil(Math.log2(size)) - 10) << 3);
  return frame;
}

export type Compression = 'zlib' | 'gzip' | 'zstd';

/** Unpacks data that must come to exactly `size` bytes, and stops as soon as it would pass them. */
export function unpack(
  place: string,
  packed: Uint8Array,
  compression: Compression,
  size: number,
): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const take = (piece: Uint8Array): void => {
    if (filled + piece.length > size)
      throw new InputError(
        `${place}: the data unpacks to more than the ${size} bytes that its size calls for.`,
      );
    bytes.set(piece, filled);
    filled += piece.length;
  };
  try {
    if (compression === 'zstd') new Decompress(take).push(boundedFrame(packed, size), true);
    else {
      const stream = compression === 'gzip' ? new Gunzip(take) : new Unzlib(take);
      for (let at = 0; at < packed.length; at += SLICE_BYTES)
        stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${place}: the ${compression} data is damaged or cut off.`);
  }
  if (filled < size)
    throw new InputError(`${place}: the data unpacks to ${filled} bytes, but its size calls for ${size}.`);
  return bytes;
}

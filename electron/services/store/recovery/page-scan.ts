// Reads rows straight from a file's pages, as "Database File Format" in SQLite's documentation lays them out. SQLite
// reaches a page only through the schema and the pages above it, so one broken page can hide a whole table from it.

export type Cell = number | string | Buffer | null;

export interface ScannedRow {
  readonly id: number;
  /** A column that stands for the row's id is null. */
  readonly cells: readonly Cell[];
}

const PAGE_BYTES = 4096;
const TABLE_LEAF = 13;
const LEAF = { countAt: 3, pointersAt: 8 };
const FIRST_FREE_TRUNK_AT = 32;
/** A row of up to the most bytes lies on its leaf. Of a longer one, at least the least do. */
const MOST_ON_LEAF = PAGE_BYTES - 35;
const LEAST_ON_LEAF = Math.floor(((PAGE_BYTES - 12) * 32) / 255) - 23;
const LINK_BYTES = 4;
/** By serial type. 7 is a float, 8 and 9 are the numbers 0 and 1, and from 12 up come bytes and text in turn. */
const FIXED_SIZES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];
const FIRST_SIZED_TYPE = 12;

/** Reading past the end of a page throws, which is how most damage shows. */
const pageOf = (file: Buffer, number: number): Buffer =>
  file.subarray((number - 1) * PAGE_BYTES, number * PAGE_BYTES);

function varintAt(bytes: Buffer, start: number): [value: number, end: number] {
  let value = 0;
  for (let at = start; ; at++) {
    const byte = bytes.readUInt8(at);
    value = value * 128 + (byte & 127);
    if (byte < 128) return [value, at + 1];
  }
}

function cellOf(type: number, bytes: Buffer): Cell {
  if (type >= FIRST_SIZED_TYPE) return type % 2 === 0 ? bytes : bytes.toString();
  if (type === 0) return null;
  if (type >= 8) return type - 8;
  if (type === 7) return bytes.readDoubleBE();
  return type === 6 ? Number(bytes.readBigInt64BE()) : bytes.readIntBE(0, bytes.length);
}

function cellsOf(record: Buffer): Cell[] {
  const [headerEnd, firstType] = varintAt(record, 0);
  const cells: Cell[] = [];
  let valueAt = headerEnd;
  for (let typeAt = firstType; typeAt < headerEnd;) {
    const [type, next] = varintAt(record, typeAt);
    const size = FIXED_SIZES.at(type) ?? Math.floor((type - FIRST_SIZED_TYPE) / 2);
    cells.push(cellOf(type, record.subarray(valueAt, valueAt + size)));
    valueAt += size;
    typeAt = next;
  }
  if (valueAt !== record.length) throw new RangeError('The record does not add up.');
  return cells;
}

function rowAt(file: Buffer, leaf: Buffer, position: number): ScannedRow {
  const [size, idAt] = varintAt(leaf, leaf.readUInt16BE(LEAF.pointersAt + 2 * position));
  const [id, start] = varintAt(leaf, idAt);
  if (size > file.length) throw new RangeError('The record is longer than the file.');
  if (size <= MOST_ON_LEAF) return { id, cells: cellsOf(leaf.subarray(start, start + size)) };
  const surplus = LEAST_ON_LEAF + ((size - LEAST_ON_LEAF) % (PAGE_BYTES - LINK_BYTES));
  const onLeaf = surplus <= MOST_ON_LEAF ? surplus : LEAST_ON_LEAF;
  const parts = [leaf.subarray(start, start + onLeaf)];
  let next = leaf.readUInt32BE(start + onLeaf);
  for (let read = onLeaf; read < size; read += PAGE_BYTES - LINK_BYTES) {
    const overflow = pageOf(file, next);
    next = overflow.readUInt32BE(0);
    parts.push(overflow.subarray(LINK_BYTES));
  }
  return { id, cells: cellsOf(Buffer.concat(parts).subarray(0, size)) };
}

/** They may still hold rows that were deleted or rewritten. */
function freePagesOf(file: Buffer): Set<number> {
  const free = new Set<number>();
  try {
    for (let number = file.readUInt32BE(FIRST_FREE_TRUNK_AT); number > 0 && !free.has(number);) {
      const trunk = pageOf(file, number);
      const count = trunk.readUInt32BE(LINK_BYTES);
      const leaves = Array.from({ length: Math.min(count, PAGE_BYTES) }, (_, i) =>
        trunk.readUInt32BE((i + 2) * LINK_BYTES),
      );
      for (const page of [number, ...leaves]) free.add(page);
      number = trunk.readUInt32BE(0);
    }
  } catch {
    // The rest of the list is lost.
  }
  return free;
}

/** Every row that can be read, of whichever table. */
export function* scanRows(file: Buffer): Generator<ScannedRow> {
  const free = freePagesOf(file);
  for (let number = 2; number * PAGE_BYTES <= file.length; number++) {
    const page = pageOf(file, number);
    if (page[0] !== TABLE_LEAF || free.has(number)) continue;
    for (let position = 0; position < Math.min(page.readUInt16BE(LEAF.countAt), PAGE_BYTES / 2); position++)
      try {
        yield rowAt(file, page, position);
      } catch {
        // The rows beside a broken one may be whole.
      }
  }
}

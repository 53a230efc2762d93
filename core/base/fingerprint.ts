function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

const hexOf = (word: number): string =>
  HEX_BYTES[word >>> 24] +
  HEX_BYTES[(word >>> 16) & 255] +
  HEX_BYTES[(word >>> 8) & 255] +
  HEX_BYTES[word & 255];

/** A short hash of plain JSON that ignores the order of keys. It detects changes; it is no defence against forgery. */
export function fingerprint(value: unknown): string {
  return fingerprintOfText(JSON.stringify(value, withSortedKeys));
}

export function fingerprintOfText(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(i), 0x5bd1e995) ^ (high >>> 15);
  }
  return hexOf(high) + hexOf(low);
}

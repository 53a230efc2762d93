/** A small number for each tile, one character each, so that a large map's overlay crosses from a worker cheaply. */
export type Shades = string;

const ZERO = '0'.charCodeAt(0);

/** Numbers run from 0 to 70. */
export function toShades(count: number, shadeOf: (index: number) => number): Shades {
  const bytes = new Uint8Array(count);
  for (let index = 0; index < count; index++) bytes[index] = ZERO + shadeOf(index);
  return new TextDecoder().decode(bytes);
}

export function shadeAt(shades: Shades, index: number): number {
  return shades.charCodeAt(index) - ZERO;
}

import { groupBy } from '../../base/group-by.ts';
import type { MapObject, TileMap } from '../../model/tile-map.ts';
import { encodeText } from './decode.ts';

export const DEFAULT_TILE_SIZE = 32;

/** An object, with the index of the tile that it is drawn as, if it stands for one. */
export interface LaidObject extends MapObject {
  readonly tile?: number;
}

/** The rows as numbers with commas between them, counting the tiles from 1. A tile with an icon gives the ground under it. */
export function groundRows({ rows, tiles }: TileMap): string[] {
  const digits = new Array<Uint8Array>(256).fill(encodeText('1,'));
  for (const [index, { symbol, icon }] of tiles.entries())
    if (!icon) digits[symbol.charCodeAt(0)] = encodeText(`${index + 1},`);
  // Joining numbers takes several times as long as copying their digits.
  const line = new Uint8Array(rows[0].length * `${tiles.length},`.length);
  const decoder = new TextDecoder();
  return rows.map((row) => {
    let end = 0;
    for (let x = 0; x < row.length; x++) {
      const number = digits[row.charCodeAt(x)];
      for (let i = 0; i < number.length; i++) line[end++] = number[i];
    }
    return decoder.decode(line.subarray(0, end - 1));
  });
}

/**
 * The map's objects, with exactly one for each tile with an icon. In other editors those tiles exist only as objects,
 * so that moving one there leaves no copy behind.
 */
export function laidObjects({ rows, tiles, objects }: TileMap): LaidObject[] {
  const width = rows[0].length;
  const laid: LaidObject[] = [...objects];
  const singles = groupBy([...objects.keys()], (index) => {
    const { x, y, width: across = 1, height: down = 1, entityType } = objects[index];
    return entityType || (across === 1 && down === 1) ? y * width + x : -1;
  });
  for (const [tile, { symbol, name, icon }] of tiles.entries())
    for (let y = 0; icon && y < rows.length; y++)
      for (let x = rows[y].indexOf(symbol); x >= 0; x = rows[y].indexOf(symbol, x + 1)) {
        const here = singles.get(y * width + x) ?? [];
        const index =
          here.find((one) => objects[one].type.toLowerCase() === name.toLowerCase()) ?? here.at(-1);
        if (index === undefined) laid.push({ type: name, x, y, tile });
        else laid[index] = { ...objects[index], tile };
      }
  return laid;
}

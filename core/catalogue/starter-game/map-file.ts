import { RING_STEPS } from '../../base/grid/directions.ts';
import { deriveSeed } from '../../base/random.ts';
import { encodeText } from '../../formats/shared/decode.ts';
import type { OutputFile } from '../../formats/shared/format.ts';
import { TILE_SIZE } from './tile-pictures.ts';
import {
  DECORATIONS,
  ENTITY_SPRITES,
  FLOOR_VARIANTS,
  floorTile,
  spriteTile,
  TILESET_FILE,
  wallTile,
} from './tileset.ts';

const ENTITIES: Readonly<Record<string, keyof typeof ENTITY_SPRITES | undefined>> = {
  A: 'start',
  Z: 'goal',
  e: 'slime',
  E: 'skeleton',
  T: 'chest',
  H: 'potion',
  k: 'key',
  K: 'door',
};
const BRAZIER = '*';
const OUTSIDE = '-';
/** One floor tile in so many has rubble, weeds or bones. */
const DECORATION_SPACING = 11;

/** The tile's id, or nothing for an empty cell. */
type Layer = (symbol: string, x: number, y: number) => number | undefined;

function layersOf(rows: readonly string[]): Record<string, Layer> {
  const isWall = (x: number, y: number): boolean => ['#', 'D', OUTSIDE, undefined].includes(rows[y]?.[x]);
  return {
    Ground: (symbol, x, y) =>
      symbol === OUTSIDE ? undefined : floorTile(deriveSeed(1, x, y) % FLOOR_VARIANTS),
    Decoration(symbol, x, y) {
      if (symbol === BRAZIER) return spriteTile('brazier');
      const isDecorated = symbol === '.' && deriveSeed(2, x, y) % DECORATION_SPACING === 0;
      return isDecorated
        ? spriteTile(DECORATIONS[(deriveSeed(3, x, y) % 7) % DECORATIONS.length])
        : undefined;
    },
    Walls: (symbol, x, y) =>
      isWall(x, y) && symbol !== OUTSIDE
        ? wallTile(
            RING_STEPS.reduce((sum, [dx, dy], side) => sum | (Number(isWall(x + dx, y + dy)) << side), 0),
          )
        : undefined,
  };
}

function objectsOf(rows: readonly string[]): string[] {
  const placed = rows.flatMap((row, y) =>
    [...row].flatMap((symbol, x) => (ENTITIES[symbol] ? [{ sprite: ENTITIES[symbol], x, y }] : [])),
  );
  const keyId = placed.findIndex(({ sprite }) => sprite === 'key') + 1;
  const properties: Readonly<Record<string, string | undefined>> = {
    door: keyId > 0 ? `name="key" type="object" value="${keyId}"` : undefined,
    chest: 'name="gold" type="int" value="25"',
  };
  return placed.map(({ sprite, x, y }, at) => {
    const place = `x="${x * TILE_SIZE}" y="${(y + 1) * TILE_SIZE}" width="${TILE_SIZE}" height="${TILE_SIZE}"`;
    const start = `  <object id="${at + 1}" type="${ENTITY_SPRITES[sprite]}" gid="${spriteTile(sprite) + 1}" ${place}`;
    const property = properties[sprite];
    return property
      ? `${start}>\n   <properties>\n    <property ${property}/>\n   </properties>\n  </object>`
      : `${start}/>`;
  });
}

/**
 * A Tiled map in our own tileset, as a designer would have drawn it. In `rows`, `#` and `D` are wall, `-` is outside,
 * `*` is a brazier, and the keys of `ENTITIES` are objects.
 */
export function starterMapFile(name: string, rows: readonly string[]): OutputFile {
  const size = `width="${rows[0].length}" height="${rows.length}"`;
  const layers = Object.entries(layersOf(rows)).map(([title, tileAt], at) => {
    const lines = rows.map((row, y) =>
      [...row].map((symbol, x) => (tileAt(symbol, x, y) ?? -1) + 1).join(','),
    );
    return ` <layer id="${at + 1}" name="${title}" ${size}>\n  <data encoding="csv">\n${lines.join(',\n')}\n</data>\n </layer>`;
  });
  const objects = objectsOf(rows);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<map version="1.8" orientation="orthogonal" renderorder="right-down" ${size} tilewidth="${TILE_SIZE}" tileheight="${TILE_SIZE}" infinite="0" backgroundcolor="#2b2a3b" nextlayerid="${layers.length + 2}" nextobjectid="${objects.length + 1}">`,
    ` <tileset firstgid="1" source="${TILESET_FILE}"/>`,
    ...layers,
    ` <objectgroup id="${layers.length + 1}" name="Entities">`,
    ...objects,
    ' </objectgroup>',
    '</map>',
    '',
  ];
  return { name, bytes: encodeText(lines.join('\n')) };
}

import { encodePng } from '../../formats/png/encode.ts';
import { encodeText } from '../../formats/shared/decode.ts';
import type { OutputFile } from '../../formats/shared/format.ts';
import { floorPicture, spritePicture, TILE_SIZE, wallPicture, type SpriteName } from './tile-pictures.ts';

export const TILESET_FILE = 'keep.tsx';
const IMAGE_FILE = 'keep.png';
const COLUMNS = 10;
export const FLOOR_VARIANTS = 6;

/** A corner counts only where both sides next to it are walls too. */
export function withoutLoneCorners(neighbours: number): number {
  const before = (neighbours << 1) | (neighbours >> 7);
  const after = (neighbours >> 1) | (neighbours << 7);
  return neighbours & (0b01010101 | (before & after));
}

/** The 47 arrangements that a wall can stand in, so that the set can draw any shape. */
const WALL_SHAPES = [
  ...new Set(Array.from({ length: 256 }, (_, neighbours) => withoutLoneCorners(neighbours))),
];

/** The sprites that are entities, each with its type. The others are decoration. */
export const ENTITY_SPRITES = {
  start: 'Start',
  goal: 'Exit',
  slime: 'Slime',
  skeleton: 'Skeleton',
  chest: 'Chest',
  potion: 'Potion',
  key: 'Key',
  door: 'Door',
} as const;
export const DECORATIONS = ['rubble', 'weeds', 'bones'] as const;
const SPRITES: readonly SpriteName[] = [
  ...(Object.keys(ENTITY_SPRITES) as SpriteName[]),
  ...DECORATIONS,
  'brazier',
];

// Tile ids, counted from 0.
export const floorTile = (variant: number): number => variant;
export const wallTile = (neighbours: number): number =>
  FLOOR_VARIANTS + WALL_SHAPES.indexOf(withoutLoneCorners(neighbours));
export const spriteTile = (name: SpriteName): number =>
  FLOOR_VARIANTS + WALL_SHAPES.length + SPRITES.indexOf(name);

const PICTURES = [
  ...Array.from({ length: FLOOR_VARIANTS }, (_, variant) => floorPicture(variant)),
  ...WALL_SHAPES.map(wallPicture),
  ...SPRITES.map(spritePicture),
];
const ROWS = Math.ceil(PICTURES.length / COLUMNS);
const IMAGE_SIZE = { width: COLUMNS * TILE_SIZE, height: ROWS * TILE_SIZE };

function pixelRow(y: number): Uint8Array {
  const row = new Uint8Array(4 * IMAGE_SIZE.width);
  for (let x = 0; x < IMAGE_SIZE.width; x++) {
    const picture = PICTURES.at(Math.floor(y / TILE_SIZE) * COLUMNS + Math.floor(x / TILE_SIZE));
    const colour = picture?.(x % TILE_SIZE, y % TILE_SIZE)?.padEnd(9, 'f');
    if (colour)
      row.set(
        [1, 3, 5, 7].map((at) => parseInt(colour.slice(at, at + 2), 16)),
        4 * x,
      );
  }
  return row;
}

function tilesetXml(): string {
  const solid = (id: number): string =>
    ` <tile id="${id}">\n  <properties>\n   <property name="collides" type="bool" value="true"/>\n  </properties>\n </tile>`;
  const terrainOf = (shape: number): string =>
    Array.from({ length: 8 }, (_, side) => (shape >> side) & 1).join(',');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<tileset version="1.8" name="Keep" tilewidth="${TILE_SIZE}" tileheight="${TILE_SIZE}" tilecount="${COLUMNS * ROWS}" columns="${COLUMNS}">`,
    ` <image source="${IMAGE_FILE}" width="${IMAGE_SIZE.width}" height="${IMAGE_SIZE.height}"/>`,
    ...WALL_SHAPES.map((shape) => solid(wallTile(shape))),
    ...Object.entries(ENTITY_SPRITES).map(
      ([name, type]) => ` <tile id="${spriteTile(name as SpriteName)}" type="${type}"/>`,
    ),
    solid(spriteTile('brazier')),
    ' <wangsets>',
    `  <wangset name="Walls" type="mixed" tile="${wallTile(0)}">`,
    '   <wangcolor name="Wall" color="#8f93ab" tile="-1" probability="1"/>',
    ...WALL_SHAPES.filter(Boolean).map(
      (shape) => `   <wangtile tileid="${wallTile(shape)}" wangid="${terrainOf(shape)}"/>`,
    ),
    '  </wangset>',
    ' </wangsets>',
    '</tileset>',
    '',
  ].join('\n');
}

/** Our own Tiled tileset, and its image. */
export function starterTileset(): OutputFile[] {
  return [
    { name: TILESET_FILE, bytes: encodeText(tilesetXml()) },
    { name: IMAGE_FILE, bytes: encodePng(IMAGE_SIZE, pixelRow) },
  ];
}

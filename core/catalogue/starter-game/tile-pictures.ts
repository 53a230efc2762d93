import art from '../../../assets/tiles/keep-sprites.json' with { type: 'json' };
import { deriveSeed } from '../../base/random.ts';

export const TILE_SIZE = 16;
const LAST = TILE_SIZE - 1;

/** The colour of one pixel of a tile, as #rrggbb or #rrggbbaa. */
export type TilePicture = (x: number, y: number) => string | undefined;
export type SpriteName = keyof typeof art.sprites;

/** A wall's neighbours that are walls too, clockwise from the top, in the order of Tiled's terrain sets. */
export const TOP = 1;
export const TOP_RIGHT = 2;
export const RIGHT = 4;
export const BOTTOM_RIGHT = 8;
export const BOTTOM = 16;
export const BOTTOM_LEFT = 32;
export const LEFT = 64;
export const TOP_LEFT = 128;

const FLOOR = {
  joint: '#8a7b6b',
  light: '#bfae94',
  stones: ['#b09f86', '#ab9a82', '#b4a48b'],
  speck: '#9e8e78',
};
const WALL = { outline: '#1c1a27', rim: '#8f93ab', rimShade: '#666a85', top: '#2b2a3b', speck: '#312f43' };
const BRICK = { joint: '#33344a', light: '#6f7390', faces: ['#5b5e7a', '#555873'], foot: '#42445c' };
/** The rows of a wall's front, which shows where there is floor below it. */
const FRONT_HEIGHT = 8;

const oneOf = (count: number, ...place: number[]): number => deriveSeed(7, ...place) % count;

export function floorPicture(variant: number): TilePicture {
  return (x, y) => {
    const course = y >> 3;
    const along = (x + (course === 0 ? 0 : 8)) % TILE_SIZE;
    const isSplit = oneOf(3, variant, course) === 0 && course === 0;
    if (y % 8 === 7 || along === LAST || (isSplit && along === 5)) return FLOOR.joint;
    if (y % 8 === 0) return FLOOR.light;
    if (oneOf(22, variant, x, y) === 0) return FLOOR.speck;
    // The lower stone runs on into the next tile, so it has one tone in all of them.
    return FLOOR.stones[course === 0 ? oneOf(3, variant, Number(isSplit && along > 5), 1) : 0];
  };
}

function brickAt(x: number, row: number): string {
  const course = row >> 2;
  const along = (x + 4 * course) % 8;
  if (row === FRONT_HEIGHT - 1) return WALL.outline;
  if (row % 4 === 3 || along === 7) return BRICK.joint;
  if (row === FRONT_HEIGHT - 2) return BRICK.foot;
  return row === 4 ? BRICK.light : BRICK.faces[(((x + 4 * course) >> 3) + course) % 2];
}

export function wallPicture(neighbours: number): TilePicture {
  const isOpen = (side: number): boolean => (neighbours & side) === 0;
  return (x, y) => {
    const front = TILE_SIZE - FRONT_HEIGHT;
    if (isOpen(BOTTOM) && y >= front)
      return (x === 0 && isOpen(LEFT)) || (x === LAST && isOpen(RIGHT))
        ? WALL.outline
        : brickAt(x, y - front);
    // The top's lower edge has no outline, since the front goes on from it.
    const aboveFront = Math.max(0, front - y);
    const distances = [
      [TOP, y],
      [LEFT, x],
      [RIGHT, LAST - x],
      [BOTTOM, aboveFront],
      [TOP_LEFT, Math.max(x, y)],
      [TOP_RIGHT, Math.max(LAST - x, y)],
      [BOTTOM_LEFT, Math.max(x, aboveFront)],
      [BOTTOM_RIGHT, Math.max(LAST - x, aboveFront)],
    ];
    const fromEdge = Math.min(...distances.filter(([side]) => isOpen(side)).map(([, distance]) => distance));
    const rim = [WALL.outline, WALL.rim, WALL.rim, WALL.rimShade].at(Math.min(fromEdge, TILE_SIZE));
    return rim ?? (oneOf(14, x, y) === 0 ? WALL.speck : WALL.top);
  };
}

export function spritePicture(name: SpriteName): TilePicture {
  const colours: Readonly<Record<string, string>> = art.colours;
  return (x, y) => colours[art.sprites[name][y][x]];
}

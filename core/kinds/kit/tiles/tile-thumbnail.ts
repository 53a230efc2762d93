import palette from '../../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, WALL, type Grid } from '../../../base/grid/grid.ts';
import { ROOM_LOOKS } from './room-genre.ts';
import { DOOR_WALL, OUTSIDE } from './tile-room.ts';

/** Larger maps are sampled down to about this many tiles a side, so that a thumbnail stays small. */
const MOST_TILES = 110;
const WALL_COLOUR = '#6f7890';

/** A small SVG picture of a room or a flat level, on no background. */
export function floorThumbnail({ width, height, cells }: Grid): string {
  const step = Math.ceil(Math.max(width, height) / MOST_TILES);
  const columns = Math.ceil(width / step);
  const rows = Math.ceil(height / step);
  const pathOf = (holds: (code: number) => boolean, colour: string): string => {
    let path = '';
    for (let y = 0; y < rows; y++)
      for (let x = 0, run = 0; x <= columns; x++)
        if (x < columns && holds(cells[(y * width + x) * step])) run++;
        else if (run > 0) {
          path += `M${x - run} ${y}h${run}v1h-${run}z`;
          run = 0;
        }
    return path && `<path d="${path}" fill="${colour}"/>`;
  };
  const paths = [
    pathOf((code) => code !== codeOf(OUTSIDE), WALL_COLOUR),
    pathOf((code) => code !== codeOf(OUTSIDE) && code !== WALL, palette.floor),
    pathOf((code) => code === codeOf(DOOR_WALL), ROOM_LOOKS[0].colour),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1 -1 ${columns + 2} ${rows + 2}" shape-rendering="crispEdges">${paths.join('')}</svg>`;
}

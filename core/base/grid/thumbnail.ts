import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, WALL, type Grid } from './grid.ts';

/** Larger maps are sampled down to this many tiles a side, so that a thumbnail stays small. */
const THUMBNAIL_SIDE = 64;

/** A small SVG picture of a map, with a dot for each tile that has an icon. */
export function gridThumbnail(
  { width, height, cells }: Grid,
  tiles: readonly { symbol: string; colour: string; icon?: string }[],
): string {
  const step = Math.ceil(Math.max(width, height) / THUMBNAIL_SIDE);
  const columns = Math.ceil(width / step);
  const rows = Math.ceil(height / step);
  let walls = '';
  for (let y = 0; y < rows; y++)
    for (let x = 0, run = 0; x <= columns; x++)
      if (x < columns && cells[(y * width + x) * step] === WALL) run++;
      else if (run > 0) {
        walls += `M${x - run} ${y}h${run}v1h-${run}z`;
        run = 0;
      }

  const dots = tiles
    .filter((tile) => tile.icon)
    .map(({ symbol, colour }) => {
      const places = new Set<string>();
      for (let at = cells.indexOf(codeOf(symbol)); at >= 0; at = cells.indexOf(codeOf(symbol), at + 1))
        places.add(`M${Math.floor((at % width) / step)}.5 ${Math.floor(at / width / step)}.5h0`);
      return places.size > 0
        ? `<path d="${[...places].join('')}" stroke="${colour}" stroke-linecap="round"/>`
        : '';
    });
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${columns} ${rows}">` +
    `<path d="M0 0h${columns}v${rows}H0z" fill="${palette.floor}"/>` +
    `<path d="${walls}" fill="${palette.wall}" shape-rendering="crispEdges"/>${dots.join('')}</svg>`
  );
}

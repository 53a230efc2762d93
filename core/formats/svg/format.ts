import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { escapeXml } from '../../base/escape-xml.ts';
import { missionSvg } from '../../kinds/mission/drawing/svg.ts';
import type { Properties, TileMap } from '../../model/tile-map.ts';
import { encodeText } from '../shared/decode.ts';
import { filePerMap, liesFlat, mapsToWrite } from '../shared/flat.ts';
import type { Format } from '../shared/format.ts';
import { ICON, iconOf } from '../shared/icons.ts';
import { DEFAULT_TILE_SIZE, laidObjects, type LaidObject } from '../shared/layout.ts';

/** The outline of every run of one symbol, with each row on a line of its own. */
function runsOf(rows: readonly string[], symbol: string): string {
  const lines = rows.map((row, y) => {
    let path = '';
    for (let x = row.indexOf(symbol), end = x; x >= 0; x = end = row.indexOf(symbol, end)) {
      while (row[end] === symbol) end++;
      path += `M${x} ${y}h${end - x}v1h-${end - x}z`;
    }
    return path;
  });
  return lines.filter(Boolean).join('\n');
}

function described(properties: Properties = {}): string[] {
  return Object.entries(properties).map(([name, value]) => `${name}: ${value}`);
}

function objectElement({ type, name, x, y, width = 1, height = 1, tile, properties }: LaidObject): string {
  const title = `<title>${escapeXml([name ? `${type} ${name}` : type, ...described(properties)].join(', '))}</title>`;
  if (tile !== undefined) return `<use xlink:href="#tile-${tile}" x="${x}" y="${y}">${title}</use>`;
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="none" pointer-events="all">${title}</rect>`;
}

/** One unit is one tile. Pointing at an object shows its data. */
function mapSvg(map: TileMap, side: number): string {
  const width = map.rows[0].length;
  const height = map.rows.length;
  const inset = Number(((1 - ICON.share) / 2).toFixed(4));
  const icons = map.tiles.flatMap((tile, index) => {
    const icon = iconOf(tile);
    if (!icon) return [];
    return (
      `<g id="tile-${index}" transform="translate(${inset} ${inset}) scale(${(ICON.share / ICON.units).toFixed(5)})">` +
      `<path d="${icon.body}" fill="${escapeXml(tile.colour)}"/><path d="${icon.detail}" fill="${palette.iconDetail}"/></g>`
    );
  });
  const ground = map.tiles.flatMap(({ symbol, name, colour, icon }, index) => {
    const path = index === 0 ? `M0 0h${width}v${height}H0z` : icon ? '' : runsOf(map.rows, symbol);
    return path
      ? `<path fill="${escapeXml(colour)}" d="${path}"><title>${escapeXml(name)}</title></path>`
      : [];
  });
  const objects = laidObjects(map).sort(
    (a, b) => Number(a.tile !== undefined) - Number(b.tile !== undefined),
  );
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"' +
      ` width="${width * side}" height="${height * side}" viewBox="0 0 ${width} ${height}">`,
    `<desc>${escapeXml(described(map.properties).join(', '))}</desc>`,
    ...['<defs>', ...icons, '</defs>'],
    ...['<g id="tiles" shape-rendering="crispEdges">', ...ground, '</g>'],
    ...['<g id="objects">', ...objects.map(objectElement), '</g>'],
    '</svg>\n',
  ].join('\n');
}

export const svgFormat: Format = {
  name: 'SVG drawing',
  extensions: ['svg'],
  writer: {
    purpose: 'For documents and drawing programs',
    accepts: (body) => body.kind === 'mission' || liesFlat(body),
    write: (body, name, { tileSize = DEFAULT_TILE_SIZE }) =>
      body.kind === 'mission'
        ? [{ name, bytes: encodeText(`${missionSvg(body)}\n`) }]
        : filePerMap(mapsToWrite(body, name), name, (map) => encodeText(mapSvg(map, tileSize))),
  },
};

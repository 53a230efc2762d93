import icons from '../../../assets/tiles/icons.json' with { type: 'json' };
import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, WALL, type Grid } from '../../../core/base/grid/grid.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import type { Pen } from './pen.ts';

/** Below these sizes in pixels, a detail is only noise. */
const LEAST_TILE = { icon: 6, iconDetail: 12, wallFace: 6, gridLines: 12 };
const ICON_UNITS = 24;
const PIN_SIDE = 13;
const MOST_PINS = 200;
const MOST_PINNED_SHARE = 0.04;

const iconPaths = new Map(
  Object.entries(icons).map(([name, { body, detail }]) => [
    name,
    { body: new Path2D(body), detail: new Path2D(detail) },
  ]),
);

export function ownerColour(owner: number): string {
  return palette.owners[owner % palette.owners.length];
}

function looksByCode(looks: readonly TileLook[]): (TileLook | undefined)[] {
  const byCode = new Array<TileLook | undefined>(256).fill(undefined);
  for (const look of looks) byCode[codeOf(look.symbol)] = look;
  return byCode;
}

let scratch: OffscreenCanvas | undefined;

/** One pixel a tile, enlarged in one call: the cost of a huge map is then a single pass over its cells. */
function drawPixels(pen: Pen, grid: Grid, colours: readonly string[]): void {
  const { x, y, width, height } = pen.visible;
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const packed = new Uint32Array(
    Uint8Array.from(
      colours.flatMap((hex) => [...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)), 255]),
    ).buffer,
  );
  for (let row = 0, at = 0; row < height; row++)
    for (let index = (y + row) * grid.width + x, end = index + width; index < end;)
      pixels[at++] = packed[grid.cells[index++]];
  if (scratch?.width !== width || scratch.height !== height) scratch = new OffscreenCanvas(width, height);
  scratch.getContext('2d')?.putImageData(image, 0, 0);
  pen.context.imageSmoothingEnabled = pen.tile < 1;
  pen.context.drawImage(scratch, ...pen.box(pen.visible));
}

/** Floor, walls and grid lines. A tile without an icon is a plain square of its colour. */
export function drawGround(pen: Pen, grid: Grid, looks: readonly TileLook[]): void {
  const { context, tile, visible } = pen;
  const small = tile < LEAST_TILE.icon;
  const colours = looksByCode(looks).map((look) =>
    look && (small || !look.icon) ? look.colour : (looks[0]?.colour ?? palette.floor),
  );
  if (small) return drawPixels(pen, grid, colours);
  context.fillStyle = colours[0];
  context.fillRect(...pen.box(visible));
  pen.tint((index) => (colours[grid.cells[index]] === colours[0] ? null : colours[grid.cells[index]]));

  context.fillStyle = palette.wallFace;
  if (tile >= LEAST_TILE.wallFace)
    pen.forEachVisible((index, x, y) => {
      if (grid.cells[index] === WALL && y < grid.height - 1 && grid.cells[index + grid.width] !== WALL)
        context.fillRect(...pen.box({ x, y: y + 0.82, width: 1, height: 0.18 }));
    });

  if (tile < LEAST_TILE.gridLines) return;
  const [left, top, width, height] = pen.box(visible);
  context.fillStyle = 'rgb(120 112 96 / 0.14)';
  for (let x = visible.x + 1; x < visible.x + visible.width; x++)
    context.fillRect(pen.edge(x), top, 1, height);
  for (let y = visible.y + 1; y < visible.y + visible.height; y++)
    context.fillRect(left, pen.edge(y), width, 1);
}

/** One icon, centred on a point in pixels. */
export function drawIcon(
  context: CanvasRenderingContext2D,
  icon: string,
  colour: string,
  x: number,
  y: number,
  side: number,
): void {
  const paths = iconPaths.get(icon);
  if (!paths) return;
  context.save();
  context.transform(side / ICON_UNITS, 0, 0, side / ICON_UNITS, x - side / 2, y - side / 2);
  context.fillStyle = colour;
  context.fill(paths.body);
  context.fillStyle = palette.iconDetail;
  if (side >= LEAST_TILE.iconDetail * 0.8) context.fill(paths.detail);
  context.restore();
}

/** A few icons on a large map are drawn larger than their tiles, or they would be lost. False if there are too many. */
function drawPins(
  pen: Pen,
  { cells }: Grid,
  looks: readonly TileLook[],
  colours?: ReadonlyMap<number, string>,
): boolean {
  const room = Math.min(MOST_PINS, (cells.length * pen.tile ** 2 * MOST_PINNED_SHARE) / PIN_SIDE ** 2);
  const pins: [index: number, icon: string, colour: string][] = [];
  for (const { symbol, icon, colour } of looks)
    for (
      let at = icon ? cells.indexOf(codeOf(symbol)) : -1;
      icon && at >= 0;
      at = cells.indexOf(codeOf(symbol), at + 1)
    )
      if (pins.push([at, icon, colours?.get(at) ?? colour]) > room) return false;
  for (const [index, icon, colour] of pins) {
    const { x, y } = pen.centre(index);
    drawIcon(pen.context, icon, colour, x, y, PIN_SIDE);
  }
  return true;
}

/** `colours` replaces the colour of single tiles, by index. */
export function drawIcons(
  pen: Pen,
  grid: Grid,
  looks: readonly TileLook[],
  colours?: ReadonlyMap<number, string>,
): void {
  const { tile } = pen;
  if (tile < PIN_SIDE && drawPins(pen, grid, looks, colours)) return;
  if (tile < LEAST_TILE.icon) return;
  const byCode = looksByCode(looks);
  pen.forEachVisible((index, x, y) => {
    const look = byCode[grid.cells[index]];
    if (look?.icon)
      drawIcon(
        pen.context,
        look.icon,
        colours?.get(index) ?? look.colour,
        (x + 0.5) * tile,
        (y + 0.5) * tile,
        tile * (tile < 16 ? 1 : 0.8),
      );
  });
}

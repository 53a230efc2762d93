import { FLOOR, type Grid } from '../../../core/base/grid/grid.ts';
import {
  BLOCK,
  CHECKPOINT,
  COIN,
  GROUND,
  LADDER,
  LEDGE,
  PIPE_LEFT,
  PIPE_RIGHT,
  PLATFORM,
  SPIKES,
  SPRING,
  STEP,
  WATER,
} from '../../../core/kinds/stage/platformer/tiles.ts';
import type { Pen } from '../tiles/pen.ts';

/** Below this size in pixels, a tile's detail is only noise. */
const LEAST_DETAILED = 7;
/** The back wall, from the lowest row up. It darkens towards the foot, so that a pit still looks like one. */
const INDOORS = ['#3f4352', '#7d7b85', '#b9b4b6'];

/** Fills a rectangle given in shares of the tile being drawn. */
type Fill = (colour: string, x?: number, y?: number, width?: number, height?: number) => void;
type Around = (dx: number, dy: number) => number;

function pipe(fill: Fill, around: Around, isLeft: boolean): void {
  const isTop = around(0, -1) !== around(0, 0);
  fill('#2a9d8f', isLeft ? 0.1 : 0, 0, 0.9);
  fill(isLeft ? '#63c7b8' : '#1d756b', isLeft ? 0.32 : 0.55, 0, isLeft ? 0.2 : 0.35);
  if (!isTop) return;
  fill('#2fb0a0', 0, 0, 1, 0.5);
  fill(isLeft ? '#7fdacc' : '#22857a', isLeft ? 0.2 : 0.62, 0, isLeft ? 0.22 : 0.38, 0.5);
  fill('#175f57', 0, 0.44, 1, 0.08);
}

const TILE_ART: Readonly<Record<number, (fill: Fill, around: Around, x: number, y: number) => void>> = {
  [GROUND](fill, around, x, y) {
    fill('#8a6244');
    fill('#77523a', 0.12 + ((x * 7 + y * 3) % 5) * 0.13, 0.5 + ((x + y) % 3) * 0.13, 0.2, 0.11);
    if (y === 0 || [GROUND, BLOCK, WATER].includes(around(0, -1))) return;
    fill('#4f9a48', 0, 0, 1, 0.3);
    fill('#74c05e', 0, 0, 1, 0.16);
  },
  [BLOCK](fill) {
    fill('#8f5122');
    fill('#d98a43', 0.04, 0.04, 0.92, 0.42);
    fill('#cb7b37', 0.04, 0.54, 0.42, 0.42);
    fill('#cb7b37', 0.54, 0.54, 0.42, 0.42);
  },
  [STEP](fill) {
    fill('#676d7e');
    fill('#b4bac8', 0, 0, 0.92, 0.92);
    fill('#939aab', 0.1, 0.1, 0.82, 0.82);
  },
  [PLATFORM](fill) {
    fill('#7c4f27');
    fill('#a56b35', 0.08, 0.4, 0.84, 0.5);
    fill('#f0c66d', 0, 0, 1, 0.3);
  },
  [LEDGE](fill) {
    fill('#a56b35', 0, 0, 1, 0.34);
    fill('#e0b266', 0, 0, 1, 0.13);
    fill('#7c4f27', 0.42, 0.34, 0.16, 0.16);
  },
  [LADDER](fill) {
    fill('#7c4f27', 0.16, 0, 0.12);
    fill('#7c4f27', 0.72, 0, 0.12);
    for (const top of [0.04, 0.37, 0.7]) fill('#b5793f', 0.16, top, 0.68, 0.12);
  },
  [WATER](fill, around) {
    const top = around(0, -1) === WATER ? 0 : 0.15;
    fill('#4aa3df', 0, top, 1, 1 - top);
    if (top > 0) fill('#b9e2fa', 0, top, 1, 0.1);
  },
  [SPRING](fill) {
    fill('#d9590b', 0.08, 0.3, 0.84, 0.18);
    for (const top of [0.53, 0.7]) fill('#8d93a3', 0.22, top, 0.56, 0.1);
    fill('#596070', 0.08, 0.86, 0.84, 0.14);
  },
  [PIPE_LEFT]: (fill, around) => pipe(fill, around, true),
  [PIPE_RIGHT]: (fill, around) => pipe(fill, around, false),
};

/** Drawn from the middle of the tile's foot, as colours and paths. */
const SHAPES: Readonly<Record<number, readonly (readonly [string, string])[]>> = {
  [COIN]: [
    ['#b87708', 'M0 -.84a.27 .34 0 1 1 -.001 0z'],
    ['#f7c843', 'M0 -.78a.2 .28 0 1 1 -.001 0z'],
    ['#b87708', 'M-.035 -.66h.07v.32h-.07z'],
  ],
  [SPIKES]: [
    ['#4d5566', 'M-.5 0l.167 -.7l.167 .7l.166 -.7l.167 .7l.167 -.7l.166 .7z'],
    ['#c5cbd8', 'M-.43 0l.097 -.55V0zM-.097 0L0 -.55V0zM.237 0l.097 -.55V0z'],
  ],
  [CHECKPOINT]: [
    ['#596070', 'M-.04 0v-1.5h.08V0zM-.2 0v-.1h.4V0z'],
    ['#0b8797', 'M.04 -1.5l.7 .28l-.7 .28z'],
  ],
};

function drawSky(
  { context, tile, size, visible }: Pen,
  box: [number, number, number, number],
  drift: number,
): void {
  const sky = context.createLinearGradient(0, 0, 0, size.height * tile);
  sky.addColorStop(0, '#9fcdf0');
  sky.addColorStop(Math.max(0.7, 1 - 2.2 / size.height), '#e4f3fb');
  sky.addColorStop(1, '#35506b');
  context.fillStyle = sky;
  context.fillRect(...box);
  if (tile < LEAST_DETAILED) return;
  context.save();
  context.beginPath();
  context.rect(box[0], box[1], box[2], (size.height - 2) * tile - box[1]);
  context.clip();
  const spacing = 13;
  for (
    let k = Math.floor((visible.x - drift) / spacing) - 1;
    k * spacing + drift < visible.x + visible.width + 9;
    k++
  ) {
    const x = (k * spacing + drift) * tile;
    const roll = Math.abs(k * k * 7 + k * 3) % 5;
    context.fillStyle = 'rgb(120 180 150 / 0.2)';
    context.beginPath();
    context.ellipse(x, (size.height - 2) * tile, (6 + roll) * tile, (2 + roll * 0.6) * tile, 0, Math.PI, 0);
    context.fill();
    context.fillStyle = 'rgb(255 255 255 / 0.55)';
    context.beginPath();
    const top = Math.max(1, size.height - 14) + (Math.abs(k * 5) % 3);
    context.roundRect(x + roll * tile, (top + 0.5) * tile, 3.6 * tile, 0.8 * tile, tile);
    context.roundRect(x + (roll + 0.8) * tile, top * tile, 1.7 * tile, tile, tile);
    context.fill();
  }
  context.restore();
}

/** The sky and all tiles that keep still. `drift` slides the distant scenery, in tiles. */
export function drawPlatformerGround(pen: Pen, { width, cells }: Grid, drift = 0): void {
  drawSky(pen, pen.box(pen.visible), drift);
  // A column that is closed at the top of the stage lies indoors.
  pen.tint((index) => {
    const rowsBelow = Math.floor((cells.length - 1 - index) / width);
    return [GROUND, BLOCK].includes(cells[index % width])
      ? INDOORS[Math.min(rowsBelow, INDOORS.length - 1)]
      : null;
  });
  pen.forEachVisible((index, x, y) => {
    const shapes = SHAPES[cells[index]];
    if (shapes)
      drawAt(pen, x + 0.5, y + 1, (paint) => shapes.forEach(([colour, path]) => paint(colour, path)));
    const art = TILE_ART[cells[index]];
    if (!art) return;
    let layers = 0;
    const fill: Fill = (colour, left = 0, top = 0, across = 1, down = 1) => {
      if (layers++ > 0 && pen.tile < LEAST_DETAILED) return;
      pen.context.fillStyle = colour;
      pen.context.fillRect(...pen.box({ x: x + left, y: y + top, width: across, height: down }));
    };
    art(fill, (dx, dy) => cells[index + dy * width + dx], x, y);
  });
}

/** Draws in units of tiles, with the origin at a point. */
export function drawAt(
  { context, tile }: Pen,
  x: number,
  y: number,
  draw: (paint: (colour: string, path: string) => void) => void,
): void {
  context.save();
  context.transform(tile, 0, 0, tile, x * tile, y * tile);
  draw((colour, path) => {
    context.fillStyle = colour;
    context.fill(new Path2D(path));
  });
  context.restore();
}

/** For an enemy with its feet at `x, y`: its wings, if there is only air under it. `beat` swings from -1 to 1. */
export function drawWings(pen: Pen, { width, cells }: Grid, x: number, y: number, beat = 0): void {
  if (cells[Math.round(y) * width + Math.floor(x)] !== FLOOR) return;
  const tip = -0.85 + 0.25 * beat;
  drawAt(pen, x, y, (paint) => {
    for (const side of [-1, 1])
      paint('#8f2730', `M${0.3 * side} -.6L${0.85 * side} ${tip}Q${0.8 * side} -.3 ${0.35 * side} -.3z`);
  });
}

/** Feet at `x, y`. `stride` swings from -1 to 1. */
export function drawEnemy(pen: Pen, x: number, y: number, stride = 0): void {
  drawAt(pen, x, y, (paint) => {
    paint('#5d1a20', `M${-0.34 + stride * 0.08} -.16h.26V0h-.26zM${0.08 - stride * 0.08} -.16h.26V0h-.26z`);
    paint('#cf3a3f', 'M-.44 -.14C-.46 -.6 -.25 -.8 0 -.8S.46 -.6 .44 -.14z');
    paint('#fffaf0', 'M-.3 -.56l.24 .1v.16h-.24zM.3 -.56l-.24 .1v.16h.24z');
    paint('#1d2029', 'M-.18 -.46l.12 .02v.14h-.12zM.18 -.46l-.12 .02v.14h.12z');
  });
}

/** Rooted at `x, y`, the middle of a pipe's mouth. `risen` runs from 0 to 1. */
export function drawPlant(pen: Pen, x: number, y: number, risen = 1): void {
  pen.context.save();
  pen.context.beginPath();
  pen.context.rect(...pen.box({ x: x - 1, y: y - 2, width: 2, height: 2 }));
  pen.context.clip();
  drawAt(pen, x, y + 1 - risen, (paint) => {
    paint('#3d8b40', 'M-.06 0v-.4h.12V0zM0 0Q-.4 0 -.48 -.26Q-.1 -.28 0 0zM0 0Q.4 0 .48 -.26Q.1 -.28 0 0z');
    paint('#fffaf0', 'M-.24 -.98l.2 .08l-.12 .08l.16 .1l.16 -.1l-.12 -.08l.2 -.08L0 -.5z');
    paint('#b8337a', 'M-.24 -1C-.56 -.7 -.36 -.3 0 -.3S.56 -.7 .24 -1L0 -.56z');
  });
  pen.context.restore();
}

/** The foot of its pole is at `x, y`. */
export function drawFlag(pen: Pen, x: number, y: number): void {
  drawAt(pen, x, y, (paint) => {
    paint('#596070', 'M-.05 0v-3h.1V0zM-.3 0v-.16h.6V0z');
    paint('#1a8a50', 'M.05 -2.9h1.3l-.36 .45l.36 .45H.05z');
    paint('#f2c063', 'M0 -3.26a.14 .14 0 1 1 -.001 0zM.5 -2.68l.2 .23l-.2 .23l-.2 -.23z');
  });
}

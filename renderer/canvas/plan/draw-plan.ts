import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { isStair, SLOT, STAIR, type VoxelPlan } from '../../../core/kinds/kit/plan.ts';
import { STEP_X, STEP_Z, type Cell } from '../../../core/kinds/kit/space.ts';
import { MARKER_COLOURS, type MarkerType } from '../../../core/kinds/kit/volume.ts';
import { MARK, type Pen } from '../tiles/pen.ts';

const TIMBER = '#9a6a3c';
const WATER = '#3f86ab';
/** Plans keep one dark sheet in both themes, as maps keep their colours. */
const SHEET = '#232733';
const WALL = '#6f7890';

/** Draws in tiles, with the origin at a voxel's middle and -y pointing in `direction`. */
function inVoxel(
  pen: Pen,
  x: number,
  z: number,
  direction: number,
  draw: (context: CanvasRenderingContext2D) => void,
): void {
  const { context, tile } = pen;
  context.save();
  context.transform(tile, 0, 0, tile, (x + 0.5) * tile, (z + 0.5) * tile);
  context.rotate((direction * Math.PI) / 2);
  draw(context);
  context.restore();
}

export function drawSheet(pen: Pen): void {
  pen.context.fillStyle = SHEET;
  pen.context.fillRect(...pen.box(pen.visible));
}

/** A line every `every` voxels. */
export function drawLines(pen: Pen, every: number, colour: string): void {
  const [left, top, width, height] = pen.box(pen.visible);
  pen.context.fillStyle = colour;
  for (let x = every; x < pen.size.width; x += every) pen.context.fillRect(pen.edge(x), top, 1, height);
  for (let y = every; y < pen.size.height; y += every) pen.context.fillRect(left, pen.edge(y), width, 1);
}

function drawStair(pen: Pen, x: number, z: number, direction: number): void {
  inVoxel(pen, x, z, direction, (context) => {
    for (let step = 0; step < 5; step++) {
      context.fillStyle = `rgb(20 22 30 / ${0.06 + 0.09 * step})`;
      context.fillRect(-0.5, -0.5 + step / 5, 1, 0.2);
    }
    Object.assign(context, { strokeStyle: MARK.paper, lineWidth: 0.08, lineCap: 'round', lineJoin: 'round' });
    context.stroke(new Path2D('M0 .28V-.28M-.2-.08L0-.28.2-.08'));
  });
}

/** The floors and stairs of one storey, and the top of each stair that comes up into it. */
export function drawFloors(pen: Pen, plan: VoxelPlan, y: number, colourAt: (cell: Cell) => string): void {
  const { context, tile } = pen;
  const alpha = context.globalAlpha;
  pen.forEachVisible((_, x, z) => {
    const own = plan.centre([x, y, z]);
    const below = plan.centre([x, y - 1, z]);
    if (own === SLOT.empty && !isStair(below)) return;
    const [left, top, width, height] = pen.box({ x, y: z, width: 1, height: 1 });
    context.globalAlpha = own === SLOT.empty ? alpha * 0.45 : alpha;
    context.fillStyle = colourAt([x, own === SLOT.empty ? y - 1 : y, z]);
    context.fillRect(left, top, width, height);
    context.fillStyle = 'rgb(60 50 30 / 0.14)';
    if (tile >= 10)
      for (const [across, down] of [
        [width, 1],
        [1, height],
      ])
        context.fillRect(left, top, across, down);
    if (own !== SLOT.floor) drawStair(pen, x, z, (own || below) - STAIR);
  });
  context.globalAlpha = alpha;
}

/** Water, as the 3D view shows it: on each voxel that a room takes up with nothing of its own above, below or in it. */
export function drawPools(pen: Pen, plan: VoxelPlan, y: number, ownerAt: (cell: Cell) => number): void {
  const isPool = (x: number, z: number): boolean => {
    const owner = ownerAt([x, y, z]);
    return (
      owner >= 0 &&
      plan.centre([x, y, z]) === SLOT.empty &&
      [y - 1, y + 1].every((other) => ownerAt([x, other, z]) !== owner)
    );
  };
  pen.tint((index) => (isPool(index % pen.size.width, Math.floor(index / pen.size.width)) ? WATER : null));
}

/** The walls, doors and pillars of one storey. */
export function drawWalls(pen: Pen, plan: VoxelPlan, y: number): void {
  const { tile, visible } = pen;
  const walls = new Path2D();
  const doors = new Path2D();
  const pillars = new Path2D();
  const thickness = Math.max(2, Math.round(tile * 0.17));
  for (let v = 2 * visible.y; v <= 2 * (visible.y + visible.height); v++)
    for (let u = 2 * visible.x; u <= 2 * (visible.x + visible.width); u++) {
      const slot = plan.get(u, y, v);
      const line = (path: Path2D, from: number, to: number): void => {
        path.moveTo(pen.edge((u + from * (u & 1)) / 2), pen.edge((v + from * (v & 1)) / 2));
        path.lineTo(pen.edge((u + to * (u & 1)) / 2), pen.edge((v + to * (v & 1)) / 2));
      };
      if (slot === SLOT.wall) line(walls, -1, 1);
      else if (slot === SLOT.door) {
        line(walls, -1, -0.72);
        line(walls, 0.72, 1);
        line(doors, -0.6, 0.6);
      } else if (slot === SLOT.pillar) {
        const radius = Math.max(1.5, tile * 0.16);
        pillars.moveTo(pen.edge(u / 2) + radius, pen.edge(v / 2));
        pillars.arc(pen.edge(u / 2), pen.edge(v / 2), radius, 0, 2 * Math.PI);
      }
    }
  pen.stroke(doors, TIMBER, Math.max(1, thickness / 3));
  pen.stroke(walls, palette.wallFace, thickness + 2);
  pen.stroke(walls, WALL, thickness);
  pen.stroke(pillars, palette.wallFace, 2);
  pen.context.fillStyle = '#a4acc0';
  pen.context.fill(pillars);
}

/** A whole storey, faintly. */
export function drawGhost(
  pen: Pen,
  plan: VoxelPlan,
  y: number,
  alpha: number,
  colourAt: (cell: Cell) => string,
): void {
  pen.context.globalAlpha = alpha;
  drawFloors(pen, plan, y, colourAt);
  drawWalls(pen, plan, y);
  pen.context.globalAlpha = 1;
}

/** In a voxel's frame, across the side at -y. Each differs in shape, not only in colour. */
export const GLYPHS = {
  entrance: 'M0-.14L-.24-.44H-.09V-.74H.09V-.44H.24z',
  exit: 'M0-.8L-.24-.5H-.09V-.22H.09V-.5H.24z',
  lock: 'M-.22-.52H-.15V-.62a.15.15 0 0 1 .3 0V-.52H.22V-.24H-.22zM-.07-.52H.07V-.62a.07.07 0 0 0-.14 0z',
  breakable: 'M-.36-.68H-.06L-.12-.54-.02-.46-.1-.32H-.36zM.04-.68H.36V-.32H0L.08-.47-.02-.55z',
  portcullis: 'M-.36-.56H.36V-.44H-.36zM-.28-.68h.1v.36h-.1zM-.05-.68h.1v.36h-.1zM.18-.68h.1v.36h-.1z',
} as const;

/** `scale` enlarges the glyph about the middle of the side. */
export function drawGlyph(
  pen: Pen,
  glyph: keyof typeof GLYPHS,
  colour: string,
  x: number,
  z: number,
  direction: number,
  scale = 1,
): void {
  // A padlock stays upright, whichever way it faces.
  const turn = glyph === 'lock' ? 0 : direction;
  inVoxel(pen, x + STEP_X[direction] / 2, z + STEP_Z[direction] / 2, turn, (context) => {
    const path = new Path2D(GLYPHS[glyph]);
    context.transform(scale, 0, 0, scale, 0, scale / 2);
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: MARK.paper,
      lineWidth: 0.07,
      lineJoin: 'round',
    });
    context.stroke(path);
    context.fill(path, glyph === 'lock' ? 'evenodd' : 'nonzero');
  });
}

export function drawMarker(pen: Pen, type: MarkerType, [x, , z]: Cell, direction: number): void {
  const isGate = type === 'lock' || type === 'breakable';
  // A gate also leads out, which a small arrow on the floor behind it shows.
  if (isGate)
    drawGlyph(
      pen,
      'exit',
      MARKER_COLOURS[type],
      x - STEP_X[direction] * 0.5,
      z - STEP_Z[direction] * 0.5,
      direction,
      0.6,
    );
  drawGlyph(pen, type, MARKER_COLOURS[type], x, z, direction, 1.1);
}

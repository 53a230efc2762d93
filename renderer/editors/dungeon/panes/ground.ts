import palette from '../../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, type Grid, type Point } from '../../../../core/base/grid/grid.ts';
import { deriveSeed } from '../../../../core/base/random.ts';
import type { Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';
import { floorOutlines } from '../../../../core/kinds/dungeon/geometry/outline.ts';
import { ownerAt } from '../../../../core/kinds/dungeon/owners.ts';
import type { TileLook } from '../../../../core/model/tile-map.ts';
import { drawGround } from '../../../canvas/tiles/draw-tiles.ts';
import type { Drawing, Pen } from '../../../canvas/tiles/pen.ts';

/** Below these sizes in pixels, a detail cannot be seen. */
export const LEAST_TILE = { smoothing: 2, icon: 6, paving: 7 };
/** In tiles. */
const RIM = 0.5;
const SHADE = 0.3;

/** A coordinate moved by up to two tiles, always the same way for one tile. */
function strayed(along: number, across: number, length: number): number {
  return Math.min(length - 1, Math.max(0, along + (deriveSeed(along, across) % 5) - 2));
}

export interface Ground {
  readonly draw: Drawing;
  /** Keeps a drawing on the floor. */
  onFloor(drawing: Drawing): Drawing;
}

/** The floor with smoothed edges: paved where it is built, and bare in caves. */
export function groundOf(dungeon: Dungeon, map: Grid, looks: readonly TileLook[]): Ground {
  const isNatural = (at: Point): boolean => dungeon.segments[ownerAt(dungeon, at)]?.style === 'caves';
  const objectColours = new Map(
    looks.filter(({ icon }) => icon).map(({ symbol, colour }) => [codeOf(symbol), colour]),
  );
  let outline: Path2D | undefined;
  const floorAt = ({ tile }: Pen): Path2D => {
    if (!outline) {
      outline = new Path2D();
      // Each loop is closed by its own first point: `closePath` takes longer the longer the path is.
      for (const loop of floorOutlines(map, isNatural)) {
        outline.moveTo(loop[loop.length - 1].x, loop[loop.length - 1].y);
        for (const { x, y } of loop) outline.lineTo(x, y);
      }
    }
    const scaled = new Path2D();
    scaled.addPath(outline, new DOMMatrix().scale(tile));
    return scaled;
  };

  const onFloor: Ground['onFloor'] = (drawing) => (pen) => {
    pen.context.save();
    if (pen.tile >= LEAST_TILE.smoothing) pen.context.clip(floorAt(pen));
    drawing(pen);
    pen.context.restore();
  };

  const pave: Drawing = (pen) => {
    pen.context.fillStyle = 'rgb(120 112 96 / 0.16)';
    pen.forEachVisible((_, x, y) => {
      // Paving ends raggedly, where a straight edge would show the seam.
      if (isNatural({ x: strayed(x, y, map.width), y: strayed(y, x, map.height) })) return;
      const [left, top, width, height] = pen.box({ x, y, width: 1, height: 1 });
      pen.context.fillRect(left, top, width, 1);
      pen.context.fillRect(left, top + 1, 1, height - 1);
    });
  };

  const draw: Drawing = (pen) => {
    const { context, tile } = pen;
    if (tile < LEAST_TILE.smoothing) return drawGround(pen, map, looks);
    const floor = floorAt(pen);
    context.fillStyle = palette.wall;
    context.fillRect(...pen.box(pen.visible));
    pen.stroke(floor, palette.wallFace, RIM * tile);
    context.fillStyle = palette.floor;
    context.fill(floor);
    onFloor(() => {
      if (tile >= LEAST_TILE.paving) pave(pen);
      if (tile < LEAST_TILE.icon) pen.tint((index) => objectColours.get(map.cells[index]));
      context.translate(0, (SHADE * tile) / 3);
      pen.stroke(floor, 'rgb(70 58 36 / 0.16)', SHADE * tile);
    })(pen);
  };
  return { draw, onFloor };
}

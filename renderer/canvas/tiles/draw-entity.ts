import type { EntityType } from '../../../core/model/entity.ts';
import type { MapObject } from '../../../core/model/tile-map.ts';
import { drawIcon } from './draw-tiles.ts';
import type { Pen } from './pen.ts';
import { drawSprite } from './sprites.ts';

/** In pixels: an icon stays this large on a map that is seen from afar. */
const LEAST_ICON = 11;

/** An entity on each tile that it takes up: its sprite if `inArt` and it has one, or else its icon. */
export function drawEntity(
  pen: Pen,
  { x, y, width = 1, height = 1 }: MapObject,
  type: EntityType,
  inArt: boolean,
): void {
  const { context, tile } = pen;
  const box = { x: x * tile, y: y * tile, width: width * tile, height: height * tile };
  if (inArt && drawSprite(context, type.sprite, box)) return;
  const side = Math.max(LEAST_ICON, tile * (tile < 20 ? 1 : 0.8));
  drawIcon(context, type.icon, type.colour, box.x + box.width / 2, box.y + box.height / 2, side);
}

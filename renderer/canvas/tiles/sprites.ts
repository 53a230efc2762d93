import { shallowReactive } from 'vue';
import type { Rect } from '../../../core/base/grid/grid.ts';
import type { Sprite } from '../../../core/model/entity.ts';
import { bitmapOf } from '../../host/bitmaps.ts';
import { useAssets } from '../../stores/assets.ts';

/** By asset. Null while one is being read, and if it cannot be drawn. */
const sheets = shallowReactive(new Map<string, ImageBitmap | null>());

/** The image that holds a sprite. It comes later than the first call, and whatever asked is then run again. */
export function sheetOf({ asset }: Sprite): ImageBitmap | null {
  if (!sheets.has(asset)) {
    sheets.set(asset, null);
    useAssets()
      .get(asset)
      .then((bytes) => bitmapOf('sprite.png', bytes ?? undefined))
      .then((bitmap) => typeof bitmap !== 'string' && sheets.set(asset, bitmap))
      // Its icon stands in.
      .catch(() => undefined);
  }
  return sheets.get(asset) ?? null;
}

/** Fits a sprite into a box in pixels, standing on its bottom edge. False if there is none to draw. */
export function drawSprite(
  context: CanvasRenderingContext2D,
  sprite: Sprite | undefined,
  box: Rect,
  isMirrored = false,
): boolean {
  const sheet = sprite && sheetOf(sprite);
  if (!sheet) return false;
  const scale = Math.min(box.width / sprite.width, box.height / sprite.height);
  context.save();
  context.imageSmoothingEnabled = scale < 1;
  context.translate(Math.round(box.x + box.width / 2), Math.round(box.y + box.height));
  context.scale(isMirrored ? -scale : scale, scale);
  const { x, y, width, height } = sprite;
  context.drawImage(sheet, x, y, width, height, -width / 2, -height, width, height);
  context.restore();
  return true;
}

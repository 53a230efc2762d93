import type { Rect } from '../../../core/base/grid/grid.ts';
import type { ArtTile, MapArt } from '../../../core/model/map-art.ts';
import type { ArtImages } from './art-images.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export function drawTile(context: Context, image: CanvasImageSource, tile: ArtTile): void {
  const { source, target, flipDiagonal, flipX, flipY, rotation, opacity = 1 } = tile;
  const { x, y, width, height } = source;
  if (context.globalAlpha !== opacity) context.globalAlpha = opacity;
  if (!(flipDiagonal || flipX || flipY || rotation))
    return context.drawImage(image, x, y, width, height, target.x, target.y, target.width, target.height);
  context.save();
  context.translate(target.x + target.width / 2, target.y + target.height / 2);
  if (rotation) context.rotate((rotation * Math.PI) / 180);
  context.scale(flipX ? -target.width : target.width, flipY ? -target.height : target.height);
  if (flipDiagonal) context.transform(0, 1, 1, 0, 0, 0);
  context.drawImage(image, x, y, width, height, -0.5, -0.5, 1, 1);
  context.restore();
}

/** Replaces these cells of a picture whose origin is the map's corner, and in which a cell is `side` pixels square. */
export function drawArt(context: Context, art: MapArt, images: ArtImages, cells: Rect, side: number): void {
  const { width, height } = art.tileSize;
  const box = [cells.x * side, cells.y * side, cells.width * side, cells.height * side] as const;
  context.save();
  context.beginPath();
  context.rect(...box);
  context.clip();
  context.clearRect(...box);
  context.fillStyle = art.background ?? 'transparent';
  context.fillRect(...box);
  context.scale(side / width, side / height);
  context.imageSmoothingEnabled = side < Math.min(width, height);
  for (const layer of art.layers)
    for (const tile of layer.tilesIn(cells)) {
      const image = images.of(tile);
      if (image) drawTile(context, image, tile);
    }
  context.restore();
}

import { computed, type ComputedRef } from 'vue';
import type { Rect } from '../../../core/base/grid/grid.ts';
import type { FigureShape, Inks } from '../../../core/kinds/mission/drawing/figure.ts';
import { useTheme } from '../../stores/theme.ts';

/** Text smaller than this many pixels cannot be read, and costs the most to draw. */
const LEAST_TEXT = 4;
const paths = new WeakMap<FigureShape, Path2D>();

/** The theme's colours, for a graph that stands on `background`. */
export function useInks(background = 'canvas'): ComputedRef<Inks> {
  const theme = useTheme();
  return computed(() => ({
    background: theme.colour(background),
    text: theme.colour('text'),
    muted: theme.colour('muted'),
    accent: theme.colour('accent-text'),
    good: theme.colour('good'),
    warn: theme.colour('warn'),
    bad: theme.colour('bad'),
  }));
}

export function paintShapes(
  context: CanvasRenderingContext2D,
  shapes: readonly FigureShape[],
  scale: number,
  seen: Rect,
): void {
  Object.assign(context, { lineJoin: 'round', textAlign: 'center' });
  for (const shape of shapes) {
    context.globalAlpha = shape.opacity ?? 1;
    if ('path' in shape) {
      const path = paths.get(shape) ?? new Path2D(shape.path);
      paths.set(shape, path);
      context.setLineDash(shape.dash ?? []);
      context.lineWidth = shape.width ?? 1;
      if (shape.stroke) context.strokeStyle = shape.stroke;
      if (shape.stroke) context.stroke(path);
      if (shape.fill) context.fillStyle = shape.fill;
      if (shape.fill) context.fill(path);
      continue;
    }
    const { text, x, y, size, weight, fill, halo } = shape;
    const outside = Math.max(seen.x - x, x - seen.x - seen.width, seen.y - y, y - seen.y - seen.height);
    if (size * scale < LEAST_TEXT || outside > 60) continue;
    context.setLineDash([]);
    Object.assign(context, {
      font: `${weight} ${size}px "Inter Variable", sans-serif`,
      fillStyle: fill,
      strokeStyle: halo,
      lineWidth: 4,
    });
    if (halo) context.strokeText(text, x, y + 0.35 * size);
    context.fillText(text, x, y + 0.35 * size);
  }
}

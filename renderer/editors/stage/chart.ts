import type { Point } from '../../../core/base/grid/grid.ts';
import { resampled } from '../../../core/kinds/stage/fun.ts';
import type { Review } from '../../../core/kinds/stage/review.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';
import type { Drawing } from '../../canvas/tiles/pen.ts';

/** In pixels below the stage, at any zoom. */
export const CHART = { gap: 10, height: 92 };
const CURVE_SAMPLES = 80;

/** The level at the top of the chart. It does not follow the curves, so that they keep still while one is drawn. */
const ceilingOf = ({ pacing }: Stage): number => Math.min(100, 2 * Math.max(1, pacing.upper, pacing.lower));

/** A point in tiles as a place on the chart: the share of the way, and the level. */
export function onChart(
  stage: Stage,
  { x, y }: Point,
  tile: number,
): { share: number; level: number; inside: boolean } {
  const share = x / stage.width;
  const up = 1 - ((y - stage.height) * tile - CHART.gap) / CHART.height;
  const within = (value: number): number => Math.max(0, Math.min(1, value));
  return {
    share: within(share),
    level: within(up) * ceilingOf(stage),
    inside: share === within(share) && up === within(up),
  };
}

/** The present challenge, as a curve to draw on. */
export function curveFrom(stage: Stage, { rhythm }: Review): number[] {
  return resampled(rhythm.levels, CURVE_SAMPLES).map(
    (level) => Math.round(100 * Math.min(level, ceilingOf(stage))) / 100,
  );
}

export function chartDrawing(
  stage: Stage,
  { rhythm }: Review,
  colour: (variable: string) => string,
): Drawing {
  const { levels, strained } = rhythm;
  return ({ context, tile, visible }) => {
    const width = stage.width * tile;
    const top = stage.height * tile + CHART.gap;
    const yOf = (level: number): number => top + CHART.height * (1 - Math.min(1, level / ceilingOf(stage)));
    const lineThrough = (values: ArrayLike<number>): Path2D => {
      const path = new Path2D();
      for (let k = 0; k < values.length; k++) path.lineTo((k * width) / (values.length - 1), yOf(values[k]));
      return path;
    };
    // A rim keeps the words clear of the curves under them.
    const write = (text: string, x: number, y: number, tone: string): void => {
      context.setLineDash([]);
      Object.assign(context, { strokeStyle: colour('panel'), fillStyle: colour(tone), lineWidth: 3 });
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    };
    context.save();
    context.fillStyle = colour('panel');
    context.fillRect(0, top, width, CHART.height);
    context.fillStyle = colour('warn-soft');
    const step = width / levels.length;
    if (!stage.curve)
      for (const [k, isStrained] of strained.entries())
        if (isStrained) context.fillRect(Math.floor(k * step), top, Math.ceil(step) + 1, CHART.height);

    const line = lineThrough(levels);
    const area = new Path2D(line);
    area.lineTo(width, yOf(0));
    area.lineTo(0, yOf(0));
    Object.assign(context, {
      fillStyle: colour('bar'),
      strokeStyle: colour('bar'),
      globalAlpha: 0.3,
      lineWidth: 1.5,
      lineJoin: 'round',
    });
    context.fill(area);
    context.globalAlpha = 1;
    context.stroke(line);

    const left = Math.max(0, -context.getTransform().e / context.getTransform().a);
    const right = Math.min(width, (visible.x + visible.width - 1) * tile);
    Object.assign(context, {
      font: '11px "Inter Variable", sans-serif',
      textBaseline: 'bottom',
    });
    if (stage.curve) {
      Object.assign(context, { strokeStyle: colour('accent-text'), lineWidth: 2.5 });
      context.stroke(lineThrough(stage.curve));
    } else
      for (const [name, level, tone] of [
        ['Too much', stage.pacing.upper, 'warn'],
        ['Rested', stage.pacing.lower, 'good'],
      ] as const) {
        Object.assign(context, {
          strokeStyle: colour(tone),
          lineWidth: 1,
          textAlign: 'right',
        });
        context.setLineDash([4, 4]);
        context.stroke(lineThrough([level, level]));
        write(name, right - 6, yOf(level) - 2, tone);
      }
    context.textAlign = 'left';
    write(
      stage.curve ? 'Challenge, and the curve that you drew' : 'Challenge along the route',
      left + 6,
      top + 16,
      'muted',
    );
    context.restore();
  };
}

import type { Point, Rect } from '../../../core/base/grid/grid.ts';
import { changed, moved, reboxed, withCurve } from '../../../core/kinds/stage/edits.ts';
import { clamp, type Side } from '../../../core/kinds/stage/element.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';
import type { Gesture } from '../../canvas/gesture-machine.ts';
import { onChart } from './chart.ts';

export function tileWithin({ width, height }: Stage, { x, y }: Point): Point {
  return { x: clamp(Math.floor(x), [0, width - 1]), y: clamp(Math.floor(y), [0, height - 1]) };
}

export function handleOf({ x, y, width, height }: Rect, side: Side): Point {
  return {
    x: side === 'left' ? x : side === 'right' ? x + width : x + width / 2,
    y: side === 'top' ? y : side === 'bottom' ? y + height : y + height / 2,
  };
}

function withSide(box: Rect, side: Side, { x, y }: Point): Rect {
  const right = box.x + box.width;
  const bottom = box.y + box.height;
  if (side === 'right') return { ...box, width: Math.max(1, x - box.x) };
  if (side === 'bottom') return { ...box, height: Math.max(1, y - box.y) };
  if (side === 'left') return { ...box, x: Math.min(x, right - 1), width: Math.max(1, right - x) };
  return { ...box, y: Math.min(y, bottom - 1), height: Math.max(1, bottom - y) };
}

export function resizing(stage: Stage, index: number, side: Side): Gesture<Stage> {
  const drag = ({ x, y }: Point): Stage => {
    const corner = { x: clamp(Math.round(x), [0, stage.width]), y: clamp(Math.round(y), [0, stage.height]) };
    return changed(stage, [index], (element) =>
      reboxed(stage, element, (box) => withSide(box, side, corner)),
    );
  };
  return { label: 'Resize', drag };
}

export function moving(stage: Stage, indices: readonly number[], from: Point): Gesture<Stage> {
  const drag = ({ x, y }: Point): Stage | null => {
    const by = { x: Math.round(x - from.x), y: Math.round(y - from.y) };
    return by.x || by.y ? moved(stage, indices, by) : null;
  };
  return { label: 'Move', drag };
}

export function movingEnd(stage: Stage, end: 'start' | 'goal'): Gesture<Stage> {
  const other = stage[end === 'start' ? 'goal' : 'start'];
  const drag = (pointer: Point): Stage | null => {
    const at = tileWithin(stage, pointer);
    return at.x === other.x && at.y === other.y ? null : { ...stage, [end]: at };
  };
  return { label: `Move the ${end}`, drag };
}

/** Draws over `base` on the chart. `tile` is the zoom, in pixels. */
export function drawing(stage: Stage, base: readonly number[], from: Point, tile: number): Gesture<Stage> {
  const curve = [...base];
  const sampleAt = (pointer: Point): [number, number] => {
    const { share, level } = onChart(stage, pointer, tile);
    return [Math.round(share * (curve.length - 1)), level];
  };
  let last = sampleAt(from);
  const drag = (pointer: Point): Stage => {
    const [a, before] = last;
    const [b, level] = (last = sampleAt(pointer));
    for (let k = Math.min(a, b); k <= Math.max(a, b); k++)
      curve[k] = Math.round(100 * (a === b ? level : before + ((level - before) * (k - a)) / (b - a))) / 100;
    return withCurve(stage, [...curve]);
  };
  return { label: 'Draw the challenge', drag };
}

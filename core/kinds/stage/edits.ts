import type { Point, Rect } from '../../base/grid/grid.ts';
import { newId } from '../../base/ids.ts';
import type { Field, FieldValue } from '../../model/entity.ts';
import { clamp, fitted, type Element } from './element.ts';
import { elementIdOf } from './entities.ts';
import { typeOf } from './game.ts';
import { gameOf } from './games.ts';
import { MAX_ELEMENTS } from './rules/schema.ts';
import type { Stage } from './stage.ts';

// A designer's edits. Whatever they place or change is pinned.

function boxOf(stage: Stage, element: Element): Rect {
  return typeOf(gameOf(stage), element.type).box(element, stage);
}

export function changed(
  stage: Stage,
  indices: readonly number[],
  change: (element: Element) => Element,
): Stage {
  const chosen = new Set(indices);
  return {
    ...stage,
    elements: stage.elements.map((element, k) =>
      chosen.has(k) ? change({ ...element, id: elementIdOf(element) }) : element,
    ),
  };
}

export function reboxed(stage: Stage, element: Element, change: (box: Rect) => Rect): Element {
  const type = typeOf(gameOf(stage), element.type);
  return { ...fitted(type, element, change(type.box(element, stage)), stage), pinned: true };
}

/** Elements with a row of their own lie anywhere. The others have heights above the ground. */
const haveRows = (elements: readonly Element[]): boolean => elements.every(({ y }) => y !== undefined);

/** The group stops as a whole at the edge of the stage, so that it keeps its shape. */
export function moved(stage: Stage, indices: readonly number[], by: Point): Stage {
  const elements = indices.map((k) => stage.elements[k]);
  const boxes = elements.map((element) => boxOf(stage, element));
  const kept = (axis: 'x' | 'y', side: 'width' | 'height'): number =>
    clamp(by[axis], [
      -Math.min(...boxes.map((box) => box[axis])),
      stage[side] - Math.max(...boxes.map((box) => box[axis] + box[side])),
    ]);
  const across = kept('x', 'width');
  const down = haveRows(elements) ? kept('y', 'height') : by.y;
  return changed(stage, indices, (element) =>
    reboxed(stage, element, (box) => ({ ...box, x: box.x + across, y: box.y + down })),
  );
}

/** Adds copies at the end, with their top left corner at `at`. Heights above the ground stay as they are. */
export function pasted(stage: Stage, copies: readonly Element[], at: Point): Stage {
  // What was cut comes back as itself, so that links to it hold.
  const present = new Set(stage.elements.map(elementIdOf));
  const renamed = copies.map((copy) => (present.has(elementIdOf(copy)) ? { ...copy, id: newId() } : copy));
  const elements = [...stage.elements, ...renamed].slice(0, MAX_ELEMENTS);
  const least = (axis: 'x' | 'y'): number => Math.min(...copies.map((copy) => Number(copy[axis])));
  const by = { x: at.x - least('x'), y: haveRows(copies) ? at.y - least('y') : 0 };
  return moved({ ...stage, elements }, [...elements.keys()].slice(stage.elements.length), by);
}

/** Aims at a drawn curve, or with none, at peaks and rests. The curve is kept for when the designer goes back to it. */
export function withCurve({ curve, keptCurve, ...stage }: Stage, next?: number[]): Stage {
  const kept = curve ?? keptCurve;
  return next ? { ...stage, curve: next } : { ...stage, ...(kept && { keptCurve: kept }) };
}

/** Sets a field of an element. It and whatever it links to are pinned, so that no search takes them away. */
export function withField(stage: Stage, index: number, field: Field, value: FieldValue): Stage {
  const linked =
    field.type === 'link' ? stage.elements.findIndex((other) => elementIdOf(other) === value) : -1;
  const pinned = changed(stage, [index, linked], (element) => ({ ...element, pinned: true }));
  return changed(pinned, [index], (element) => ({
    ...element,
    fields: { ...element.fields, [field.id]: value },
  }));
}

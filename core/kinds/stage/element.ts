import type { Point, Rect, Size } from '../../base/grid/grid.ts';
import type { Random } from '../../base/random.ts';
import type { FieldValues, Role } from '../../model/entity.ts';
import type { OwnElement } from './own-schema.ts';

export type Value = number | string | boolean;
export type Range = readonly [least: number, most: number];

/** One piece of a stage. Its type says which other fields it has. Elements are replaced, never changed. */
export interface Element {
  readonly type: string;
  readonly x: number;
  /** Searches leave it as it is. */
  readonly pinned?: boolean;
  /** `elementIdOf` gives one to an element that was stored without. */
  readonly id?: string;
  /** For one of the designer's entity types: the fields that were set. */
  readonly fields?: FieldValues;
  readonly [parameter: string]: Value | FieldValues | undefined;
}

interface Named {
  readonly key: string;
  readonly name: string;
}

export interface NumberParameter extends Named {
  /** What a designer may set. */
  readonly range: Range;
  /** What a search tries. Coordinates have none, since they depend on the stage. */
  readonly usual?: Range;
}

export interface ChoiceParameter extends Named {
  readonly choices: readonly { readonly value: string | boolean; readonly name: string }[];
}

export type Parameter = NumberParameter | ChoiceParameter;
export type Side = 'left' | 'right' | 'top' | 'bottom';

export interface ElementType<Own extends Element = Element> {
  readonly id: string;
  readonly name: string;
  readonly plural: string;
  /** What it is to scores and play. Without one it is scenery. */
  readonly role?: Role;
  /** Whether it lies beyond the paper's elements. */
  readonly isExtra?: boolean;
  /** What the designer made it from. */
  readonly own?: OwnElement;
  /** What the palette places. */
  readonly sample: Own;
  /** All but `x`. */
  readonly parameters: readonly Parameter[];
  /** Choices that searches leave alone. An element that lacks one has its first value. */
  readonly looks?: readonly ChoiceParameter[];
  /** The least of `Game.capacity` that one takes up. */
  readonly footprint: number;
  /** How many a stage of this size usually has. */
  usualCount(size: Size): Range;
  box(element: Own, size: Size): Rect;
  /** What counts for overlaps, if that is more than the box. */
  extent?(element: Own, size: Size): Rect;
  /** For a row of single things: the tile of each. Exports list them one by one. */
  parts?(element: Own, box: Rect): Point[];
  /** The sides that have a handle. */
  sides(element: Own): readonly Side[];
  /** The parameters that come nearest to filling `box`, whatever their ranges. */
  fit(element: Own, box: Rect, size: Size): Own;
}

export function clamp(value: number, [least, most]: Range): number {
  return Math.max(least, Math.min(most, value));
}

export function encloses(outer: Rect, { x, y, width, height }: Rect): boolean {
  return (
    x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height
  );
}

/** The element moved or resized to `box`, as far as its parameters allow, and kept within `area`. */
export function fitted(type: ElementType, element: Element, box: Rect, size: Size, area?: Rect): Element {
  const { x, y, width, height } = area ?? { x: 0, y: 0, width: size.width, height: size.height };
  const inside = {
    x: clamp(box.x, [x, x + width - box.width]),
    y: clamp(box.y, [y, y + height - box.height]),
    width: Math.min(width, box.width),
    height: Math.min(height, box.height),
  };
  const next: Record<string, Element[string]> = { ...type.fit(element, inside, size) };
  for (const parameter of type.parameters)
    if ('range' in parameter) next[parameter.key] = clamp(Number(next[parameter.key]), parameter.range);
  return next as Element;
}

/** An element with usual parameters, anywhere in `area`. */
export function randomElement(type: ElementType, size: Size, area: Rect, random: Random): Element {
  const values: Record<string, Element[string]> = { ...type.sample };
  for (const parameter of type.parameters)
    if ('choices' in parameter) values[parameter.key] = random.pick(parameter.choices).value;
    else values[parameter.key] = random.between(...(parameter.usual ?? [0, size.height - 1]));
  const element = values as Element;
  const box = type.box(element, size);
  const x = random.between(area.x, Math.max(area.x, area.x + area.width - box.width));
  return fitted(type, element, { ...box, x }, size, area);
}

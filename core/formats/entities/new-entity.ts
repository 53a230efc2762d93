import type { Point, Rect, Size } from '../../base/grid/grid.ts';
import type { FieldValue } from '../../model/entity.ts';
import { listEntryName, listNameOf, type FileEntityType } from '../shared/file-entity-type.ts';

/** An entity that a file is to gain. */
export interface NewEntity {
  /** Links use this. The writer gives it an id of the file's own kind. */
  readonly id: string;
  readonly type: FileEntityType;
  /** The tile that it is on, or with `fills` its top left one. */
  readonly cell: Point;
  /** Whether it covers all its tiles, as a door does. */
  readonly fills: boolean;
  /** In tiles. */
  readonly size: Size;
  /** By their names in the file. The others keep their defaults. */
  readonly fields: Map<string, FieldValue>;
}

/** The tiles that a side of this length takes. */
export const tilesAlong = (length: number): number => Math.max(1, Math.round(length));

/** The size of an entity that is to cover `box`. A thin door stays thin. */
export function sizeOver(box: Size, usual: Size): Size {
  return {
    width: tilesAlong(usual.width) === box.width ? usual.width : box.width,
    height: tilesAlong(usual.height) === box.height ? usual.height : box.height,
  };
}

/** Covers the places with rectangles, each as large as the type can be stretched. */
export function rectanglesOver(places: readonly Point[], type?: FileEntityType): Rect[] {
  const left = new Set(places.map(({ x, y }) => `${x},${y}`));
  const most = (side: keyof Size): number => (type?.fixed?.[side] ? tilesAlong(type.size[side]) : Infinity);
  return places.flatMap(({ x, y }) => {
    if (!left.has(`${x},${y}`)) return [];
    let width = 1;
    let height = 1;
    const row = (at: number): string[] => Array.from({ length: width }, (_, k) => `${x + k},${at}`);
    while (width < most('width') && left.has(`${x + width},${y}`)) width++;
    while (height < most('height') && row(y + height).every((key) => left.has(key))) height++;
    for (let k = 0; k < height; k++) for (const key of row(y + k)) left.delete(key);
    return { x, y, width, height };
  });
}

/** An old or new entity whose links can be read and set. */
export interface Linkable {
  readonly id: string;
  readonly type: FileEntityType;
  valueOf(field: string): FieldValue | undefined;
  readonly fields: Map<string, FieldValue>;
}

/** Sets the link that ties a door to its opener, if its type has one. Gives false if there is no room for it. */
export function tie(door: Linkable, opener: Linkable): boolean {
  const { link } = door.type;
  if (!link) return true;
  const [from, to] = link.isOnDoor ? [door, opener] : [opener, door];
  const list = listNameOf(link.field);
  for (let entry = 0; ; entry++) {
    const field = list === link.field ? list : listEntryName(list, entry);
    const value = from.valueOf(field);
    if (value === to.id) return true;
    if (!value) return Boolean(from.fields.set(field, to.id));
    if (field === list) return false;
  }
}

export function linkable(entity: NewEntity): Linkable {
  return { ...entity, valueOf: (field) => entity.fields.get(field) };
}

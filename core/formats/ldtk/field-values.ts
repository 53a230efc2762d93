import { isRecord } from '../../base/is-record.ts';

/** What a link field holds. */
export interface EntityRef {
  readonly entityIid: string;
  readonly layerIid: string;
  readonly levelIid: string;
  readonly worldIid: string;
}

/** `Array<LocalEnum.Item>` gives `LocalEnum.Item`. */
export function itemTypeOf(type: string): string {
  return type.replace(/^Array<(.*)>$/, '$1');
}

function editorValue(type: string, value: unknown): object | null {
  if (value === null) return null;
  if (type === 'Int' || type === 'Float' || type === 'Bool') return { id: `V_${type}`, params: [value] };
  if (type === 'Color') return { id: 'V_Int', params: [Number.parseInt(String(value).slice(1), 16)] };
  if (!isRecord(value)) return { id: 'V_String', params: [value] };
  const parts = type === 'Point' ? [value.cx, value.cy] : [value.x, value.y, value.w, value.h];
  return { id: 'V_String', params: [type === 'EntityRef' ? value.entityIid : parts.join(',')] };
}

/** Games read a field's `__value`, and LDtk itself its `realEditorValues`, so the two must agree. */
export function bothValues(type: string, value: unknown): { __value: unknown; realEditorValues: unknown[] } {
  const items = value === null ? [] : [value].flat();
  return { __value: value, realEditorValues: items.map((item) => editorValue(itemTypeOf(type), item)) };
}

export function fieldInstance(identifier: string, type: string, defUid: number, value: unknown): object {
  const { __value, realEditorValues } = bothValues(type, value);
  return { __identifier: identifier, __type: type, __value, __tile: null, defUid, realEditorValues };
}

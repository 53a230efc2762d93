import { computed, type ComputedRef } from 'vue';

/** Plain JSON that stays the same object until its content changes, so that unrelated edits restart nothing. */
export function steady<Value>(read: () => Value): ComputedRef<Value> {
  return computed((old) => {
    const value = read();
    return old !== undefined && JSON.stringify(old) === JSON.stringify(value) ? old : value;
  });
}

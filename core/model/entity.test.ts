import { expect, test } from 'vitest';
import { fieldValuesOf, type Field } from './entity.ts';

test('a field that is unset, or whose value no longer fits, gives its default', () => {
  const fields: Field[] = [
    { id: 'a', name: 'Health', type: 'number', default: 5 },
    { id: 'b', name: 'Mood', type: 'choice', choices: ['calm', 'angry'] },
    { id: 'c', name: 'Opens', type: 'link' },
    { id: 'd', name: 'Sleeps', type: 'flag' },
  ];
  const values = fieldValuesOf({ fields }, { a: 'many', b: 'sad', d: true });
  expect(values.map(({ value }) => value)).toEqual([5, 'calm', null, true]);
});

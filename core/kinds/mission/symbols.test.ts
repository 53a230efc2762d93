import { expect, it } from 'vitest';
import { followingItems } from './symbols.ts';

it('carries a change of a symbol’s items to its tasks, but not to those with items of their own', () => {
  const gate = { name: 'gate', terminal: true };
  const tasks = [
    { symbol: 'gate', spends: ['key'] },
    { symbol: 'gate', spends: ['coin'] },
    { symbol: 'hall', spends: ['key'] },
  ];
  expect(followingItems(tasks, [{ ...gate, spends: ['key'] }], [{ ...gate, needs: ['gem'] }])).toStrictEqual([
    { symbol: 'gate', needs: ['gem'] },
    ...tasks.slice(1),
  ]);
});

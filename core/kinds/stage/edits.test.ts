import { expect, test } from 'vitest';
import { moved, pasted } from './edits.ts';
import { gameNamed } from './games.ts';
import { emptyStage } from './stage.ts';

const empty = (game: string) => emptyStage(gameNamed(game), { width: 40, height: 20 });

test('a group keeps its shape at the edge of the stage, and its heights when it is pasted', () => {
  const group = [
    { type: 'hole', x: 10, width: 6 },
    { type: 'platform', x: 12, width: 2, height: 3 },
  ];
  const at = (x: number) => group.map((element) => ({ ...element, x: element.x - 10 + x, pinned: true }));
  expect(moved({ ...empty('platformer'), elements: group }, [0, 1], { x: -30, y: 0 }).elements).toMatchObject(
    at(0),
  );
  expect(pasted(empty('platformer'), group, { x: 39, y: 2 }).elements).toMatchObject(at(34));
});

test('a room and its monster are pasted at the pointer, also from a larger stage', () => {
  const group = [
    { type: 'room', x: 50, y: 30, width: 5, height: 4 },
    { type: 'monster', x: 52, y: 31 },
  ];
  expect(pasted(empty('adventure'), group, { x: 7, y: 19 }).elements).toMatchObject([
    { x: 7, y: 16, width: 5, height: 4 },
    { x: 9, y: 17 },
  ]);
});

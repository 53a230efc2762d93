import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { rectContains } from '../../../base/grid/shapes.ts';
import { runInline } from '../../../base/job.ts';
import { INTERIORS, SHAPES } from '../adventure/room-shapes.ts';
import { fillJob } from '../fill-job.ts';
import { gameNamed } from '../games.ts';
import { plainRows, review } from '../review.ts';
import { emptyStage, stageSchema } from '../stage.ts';

const game = gameNamed('adventure');
const size = { width: 60, height: 40 };

async function filled(stage, seed: number) {
  const [{ elements, broken }] = await runInline(fillJob, { stage, seed, drawn: true, evaluations: 300 });
  expect(broken).toEqual([]);
  return stageSchema.parse({ ...stage, elements });
}

test('a hallway that touches a room anywhere leads to all of its floor, whatever its look', async () => {
  const side = fc.integer({ min: 2, max: 24 });
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      fc.nat(),
      fc.constantFrom(...SHAPES),
      fc.constantFrom(...INTERIORS),
      async (width, height, row, shape, interior) => {
        const y = 1 + (row % height);
        const elements = [
          { type: 'room', x: 4, y: 1, width, height, shape, interior },
          { type: 'hallway', x: 0, y, length: 4, direction: 'horizontal' },
        ];
        const stage = { ...emptyStage(game, size), start: { x: 0, y }, goal: { x: 1, y }, elements };
        const cells = [...plainRows(stage).join('')];
        const reached = new Set([y * size.width]);
        for (const at of reached)
          for (const next of [at - 1, at + 1, at - size.width, at + size.width])
            if (cells[next] && cells[next] !== '#') reached.add(next);
        expect(reached.size).toBe(cells.filter((cell) => cell !== '#').length);
      },
    ),
  );
});

test('a look that does not exist is refused, and a room without one is a full box', () => {
  const room = { type: 'room', x: 10, y: 10, width: 9, height: 8 };
  const withRoom = (look: object) => ({ ...emptyStage(game, size), elements: [{ ...room, ...look }] });
  expect(stageSchema.safeParse(withRoom({ shape: 'star' })).error?.issues[0].message).toContain('"round"');
  expect(plainRows(withRoom({})).join('').replace(/[^.]/g, '')).toHaveLength(72);
  expect(plainRows(withRoom({ shape: 'square', interior: 'empty' }))).toEqual(plainRows(withRoom({})));
});

test.each([1, 2, 3])(
  'a finished adventure has a hall, shaped rooms, broad main ways and no dead end (seed %i)',
  async (seed) => {
    const stage = await filled(emptyStage(game, size), seed);
    const { elements } = stage;
    const rooms = elements.filter(({ type }) => type === 'room');
    const areas = rooms.map(({ width, height }) => Number(width) * Number(height));
    expect(Math.max(...areas)).toBeGreaterThan(2.5 * Math.min(...areas));
    expect(rooms.some(({ shape = 'square' }) => shape !== 'square')).toBe(true);
    expect(elements.some(({ breadth }) => breadth)).toBe(true);
    const cells = plainRows(stage).join('');
    const isDeadEnd = (at: number) =>
      cells[at] === '.' && [1, -1, 60, -60].filter((step) => cells[at + step] !== '#').length < 2;
    expect([...cells].filter((_, at) => isDeadEnd(at))).toEqual([]);
  },
);

test('finishing keeps pinned elements and exact counts', async () => {
  const counts = new Map([
    ['room', [7, 7]],
    ['monster', [12, 12]],
    ['treasure', [0, 1]],
  ] as const);
  const pins = [
    { type: 'room', x: 24, y: 16, width: 9, height: 7, pinned: true, id: 'a' },
    { type: 'monster', x: 26, y: 17, pinned: true, id: 'b' },
  ];
  const stage = await filled({ ...emptyStage(game, size, counts), elements: pins }, 4);
  expect(stage.elements.slice(0, 2)).toEqual(pins);
  expect(stage.elements.some(({ shape }) => shape)).toBe(true);
  const { boxes } = review(stage).layout;
  expect(
    boxes.filter((box, k) => stage.elements[k].type === 'room' && rectContains(box, { x: 26, y: 17 })),
  ).toHaveLength(1);
});

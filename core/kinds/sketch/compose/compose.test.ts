import { expect, test } from 'vitest';
import { plainDistances, templateOf } from '../../../../tests/support/sketches.ts';
import {
  codeOf,
  countDifferences,
  findCells,
  FLOOR,
  fromRows,
  pointOf,
  WALL,
  type Grid,
} from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { flipped } from '../../../base/grid/transform.ts';
import { distanceBetween } from '../../../base/grid/vectors.ts';
import { runInline } from '../../../base/job.ts';
import { genreNamed, scoresOf } from '../../../model/genre.ts';
import { likenessOf, mannerOf } from '../../../scoring/likeness.ts';
import { atlasJob } from '../atlas/job.ts';
import { generateJob } from '../generate/job.ts';
import { DEFAULT_STEERING } from '../steering.ts';
import { suggestJob } from '../suggest/job.ts';

const square = (side: number) => ({ width: side, height: side });
const tilesOf = (grid: Grid, symbol: string) => findCells(grid.cells, (code) => code === codeOf(symbol));

async function generated(genre: string, side: number, more: object = {}) {
  const maps = await runInline(generateJob, {
    sketch: templateOf(genre),
    size: square(side),
    drawn: true,
    ...more,
  });
  expect(maps.flatMap(({ breaks }) => breaks)).toEqual([]);
  return maps.map(({ rows }) => fromRows(rows));
}

/** Whether one small block of wall, somewhere on the way out, shuts the base in with room to build. */
function hasOneWayIn(grid: Grid, base: number, other: number): boolean {
  const toOther = stepsFrom(grid, [other], (index) => grid.cells[index] !== WALL);
  for (let at = base; toOther[at] > toOther[base] / 2;) {
    at = [at - 1, at + 1, at - grid.width, at + grid.width].find(
      (next) => toOther[next] === toOther[at] - 1,
    )!;
    const { x, y } = pointOf(grid, at);
    const plugged = { ...grid, cells: grid.cells.slice() };
    fillRect(plugged, { x: x - 4, y: y - 4, width: 9, height: 9 }, WALL);
    const steps = stepsFrom(grid, [base], (index) => plugged.cells[index] !== WALL);
    if (steps[other] < 0 && steps.filter((length) => length >= 0).length > 80) return true;
  }
  return false;
}

test('a strategy map has each base in a pocket with one way in, and its resources in clusters', async () => {
  for (const grid of await generated('strategy', 80, { maps: 3 })) {
    const [first, second] = tilesOf(grid, 'B');
    expect([hasOneWayIn(grid, first, second), hasOneWayIn(grid, second, first)]).toEqual([true, true]);
    const resources = tilesOf(grid, 'R').map((index) => pointOf(grid, index));
    const lone = resources.filter((one) =>
      resources.every((other) => other === one || distanceBetween(one, other) > 3),
    );
    expect(lone.length).toBeLessThan(resources.length / 10);
  }
});

test("a shooter's weapons lie more than five steps from every spawn", async () => {
  for (const side of [16, 40])
    for (const grid of await generated('shooter', side, { maps: 2 })) {
      const floods = tilesOf(grid, 'P').map((spawn) => plainDistances(genreNamed('shooter'), grid, spawn));
      const runs = tilesOf(grid, 'W').flatMap((weapon) => floods.map((steps) => steps[weapon]));
      expect(runs.length).toBeGreaterThan(0);
      expect(Math.min(...runs)).toBeGreaterThan(5);
    }
});

test('under a quarter turn, new maps are their own mirror images', async () => {
  const steering = { ...DEFAULT_STEERING, symmetry: 'quarterTurn' as const };
  for (const [genre, symbol, side] of [
    ['strategy', 'B', 12],
    ['strategy', 'B', 40],
    ['shooter', 'P', 33],
  ] as const) {
    const [grid] = await generated(genre, side, {
      sketch: templateOf(genre, { steering }),
      counts: [{ symbol, count: [4, 4] }],
    });
    const walls = { ...grid, cells: grid.cells.map((code) => (code === WALL ? WALL : FLOOR)) };
    expect(countDifferences(walls.cells, flipped(walls, 'x').cells)).toBeLessThan(0.06 * side ** 2);
  }
});

test('a hooked cross is never offered, even where the map has one already', async () => {
  const cross = ['#.###', '#.#..', '#####', '..#.#', '###.#'];
  const rows = Array.from({ length: 11 }, (_, y) =>
    y >= 3 && y < 8 ? `...${cross[y - 3]}...` : '.'.repeat(11),
  );
  const locks = rows.map((_, y) => (y >= 3 && y < 8 ? '...xxxxx...' : '.'.repeat(11)));
  const request = { size: square(11), counts: [{ symbol: 'B', count: [4, 4] as [number, number] }], maps: 2 };
  const steering = { ...DEFAULT_STEERING, symmetry: 'quarterTurn' as const };
  for (const { rows: map } of await runInline(generateJob, {
    ...request,
    sketch: templateOf('strategy', { rows, steering }),
  }))
    expect(hasHookedCross(fromRows(map))).toBe(false);
  await expect(
    runInline(generateJob, {
      ...request,
      maps: 1,
      sketch: templateOf('strategy', { rows, locks, steering }),
    }),
  ).rejects.toThrow('hooked cross');
});

const MAZES = [
  [
    'X.#...#.T#..',
    '#.#.#.#E##.#',
    '..#.#......#',
    '.##.####.#..',
    '....#T.E.##.',
    '#.#.####....',
    '#.#....#.##.',
    '..####.#.#T.',
    '.#T.E..#.#E#',
    '.#####.#....',
    '...#...###.#',
    '##...#.....X',
  ],
  [
    '..#T#....#.X',
    '.##E#.##.#.#',
    '......#T.E..',
    '#.###.####.#',
    '..#......#..',
    '.##.####.##.',
    '.#..#T#...#.',
    '.#.##E#.#.#.',
    '...#....#...',
    '##.#.####.##',
    '...#.#T.E...',
    'X#...######.',
  ],
];

test('maps in the manner of examples are more like them than others are, copy none, and follow the goal', async () => {
  const manner = mannerOf(MAZES.map(fromRows));
  const [own] = await generated('dungeon', 12);
  const [alike] = await generated('dungeon', 12, { examples: MAZES });
  const steering = {
    ...DEFAULT_STEERING,
    likeness: { score: 'likeness', aim: 'lower' as const, value: 0, weight: 1 },
  };
  const [unlike] = await generated('dungeon', 12, {
    examples: MAZES,
    sketch: templateOf('dungeon', { steering }),
  });
  expect(likenessOf(manner, alike)).toBeGreaterThan(likenessOf(manner, own) + 0.1);
  expect(likenessOf(manner, unlike)).toBeLessThan(likenessOf(manner, alike) - 0.25);
  const wallsOf = ({ cells }: Grid) => cells.map((code) => (code === WALL ? WALL : FLOOR));
  for (const maze of MAZES)
    expect(countDifferences(wallsOf(alike), wallsOf(fromRows(maze)))).toBeGreaterThan(20);
  expect(likenessOf(mannerOf([alike]), alike)).toBeCloseTo(1);
});

test('likeness has a suggestion of its own, and can be an axis of the atlas', async () => {
  const request = { sketch: templateOf('dungeon'), drawn: true, examples: MAZES };
  const manner = mannerOf(MAZES.map(fromRows));
  const goals = scoresOf(genreNamed('dungeon')).map(({ id }) => ({
    score: id,
    aim: 'ignore' as const,
    value: 0,
    weight: 1,
  }));
  const sketch = { ...request.sketch, steering: { ...DEFAULT_STEERING, goals } };
  const [card] = await runInline(suggestJob, { ...request, sketch, count: 1 });
  const gain = likenessOf(manner, fromRows(card.rows)) - likenessOf(manner, fromRows(sketch.rows));
  expect([card.title, card.raises, gain > 0.02]).toEqual(['Likeness', { score: 'likeness', by: gain }, true]);
  const small = templateOf('dungeon', { rows: ['X..#..', '.E...T', '.#.#E.', 'T.E..X'] });
  const cells = await runInline(atlasJob, {
    ...request,
    sketch: small,
    rounds: 1,
    traits: ['likeness', 'layout-route'],
  });
  for (const { rows, traits } of cells.flat()) expect(traits[0]).toBe(likenessOf(manner, fromRows(rows)));
});

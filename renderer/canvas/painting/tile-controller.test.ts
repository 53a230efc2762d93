import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRows, toRows, WALL } from '../../../core/base/grid/grid.ts';
import { labelRegions } from '../../../core/base/grid/shapes.ts';
import { isSymmetric, SYMMETRIES, type Symmetry } from '../../../core/base/grid/symmetry.ts';
import { flipped } from '../../../core/base/grid/transform.ts';
import { genreNamed, tilesOf } from '../../../core/model/genre.ts';
import { headingsOf } from '../../../core/play/movement.ts';
import { TileController } from './tile-controller.ts';
import type { Board, Tool } from './tool.ts';
import { brush, fill, lock, PAINTING_TOOLS, rectangle, select } from './tools.ts';

type Spot = [x: number, y: number];
const BLANK = Array<string>(6).fill('......');
const at = ([x, y]: Spot, secondary = false) => ({
  x,
  y,
  screen: { x, y },
  secondary,
  alt: false,
  shift: false,
  mod: false,
});

function setUp(rows: string[], symmetry: Symmetry = 'none', genre = genreNamed('strategy')) {
  const boards: Board[] = [
    { tiles: fromRows(rows), locks: fromRows(rows.map((row) => '.'.repeat(row.length))) },
  ];
  const controller = new TileController({
    board: () => boards.at(-1)!,
    looks: () => tilesOf(genre),
    symmetry: () => symmetry,
    headings: () => headingsOf(genre),
    tools: PAINTING_TOOLS,
    commit: (_, board) => boards.push(board),
  });
  const drag = (tool: Tool, spots: Spot[], secondary = false) => {
    controller.tool = tool;
    controller.press(at(spots[0], secondary));
    for (const spot of spots) controller.move(at(spot));
    controller.release(at(spots.at(-1)!));
    return toRows(controller.board.tiles);
  };
  return { controller, boards, drag };
}

const spots = (least: number, most: number) => {
  const coordinate = fc.integer({ min: least, max: most });
  return fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 4 });
};

test('a stroke of any speed is unbroken, and is one edit', async () => {
  await fc.assert(
    fc.property(spots(0, 5), (path) => {
      const { drag, boards } = setUp(BLANK);
      const grid = fromRows(drag(brush, path));
      expect(labelRegions(grid, (index) => grid.cells[index] === WALL).sizes).toHaveLength(1);
      expect(boards.map(({ tiles }) => toRows(tiles))).toEqual([BLANK, toRows(grid)]);
    }),
  );
});

test('every tool keeps a symmetry, on and off the map', async () => {
  const gesture = fc.tuple(fc.constantFrom(...PAINTING_TOOLS, select, select), spots(-2, 7), fc.boolean());
  await fc.assert(
    fc.property(fc.constantFrom(...SYMMETRIES), fc.array(gesture, { maxLength: 8 }), (symmetry, gestures) => {
      const { drag, controller } = setUp(
        ['......', '......', '..BB..', '..BB..', '......', '......'],
        symmetry,
      );
      for (const [tool, path, secondary] of gestures) drag(tool, path, secondary);
      expect([
        isSymmetric(controller.board.tiles, symmetry),
        isSymmetric(controller.board.locks, symmetry),
      ]).toEqual([true, true]);
    }),
  );
});

test('a cancelled gesture, and one that changes nothing, make no edit', () => {
  const { controller, boards, drag } = setUp(['#.']);
  controller.press(at([1, 0]));
  expect(toRows(controller.board.tiles)).toEqual(['##']);
  controller.cancel();
  expect(drag(brush, [[0, 0]])).toEqual(['#.']);
  expect(boards).toHaveLength(1);
});

test('a shape is redrawn as it grows, a fill stops at other tiles, and a lock paints no tile', () => {
  const { drag, controller } = setUp(['...', '...']);
  expect(
    drag(rectangle, [
      [1, 0],
      [2, 1],
      [1, 1],
    ]),
  ).toEqual(['.#.', '.#.']);
  controller.symbol = 'R';
  expect(drag(fill, [[0, 0]])).toEqual(['R#.', 'R#.']);
  expect(
    drag(lock, [
      [1, 0],
      [9, 0],
    ]),
  ).toEqual(['R#.', 'R#.']);
  expect(toRows(controller.board.locks)).toEqual(['.xx', '...']);
});

test('a moved selection uncovers what it passed over', () => {
  const { drag } = setUp(['B.R.']);
  drag(select, [[0, 0]]);
  expect(
    drag(select, [
      [0, 0],
      [2, 0],
    ]),
  ).toEqual(['..B.']);
  expect(
    drag(select, [
      [2, 0],
      [3, 0],
    ]),
  ).toEqual(['..RB']);
});

test('a one-way tile turns with a symmetry and with a flip', () => {
  const painted = (symmetry: Symmetry, spot: Spot, symbol = '>', genre = genreNamed('adventure')) => {
    const { controller, drag } = setUp(['...', '...', '...'], symmetry, genre);
    controller.symbol = symbol;
    return drag(brush, [spot]).join(' ');
  };
  expect(painted('quarterTurn', [0, 0])).toBe('>.v ... ^.<');
  expect(painted('bothWays', [0, 0])).toBe('>.< ... >.<');
  expect(painted('bothWays', [1, 0])).toBe('.>. ... .>.');
  expect(painted('topBottom', [0, 0], '=', genreNamed('platformer'))).toBe('=.. ... =..');
  expect(toRows(flipped(fromRows(['>^A']), 'x', headingsOf(genreNamed('adventure'))))).toEqual(['A^<']);
});

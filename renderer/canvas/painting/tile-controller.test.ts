import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRows, toRows, WALL } from '../../../core/base/grid/grid.ts';
import { labelRegions } from '../../../core/base/grid/shapes.ts';
import { isSymmetric, SYMMETRIES, type Symmetry } from '../../../core/base/grid/symmetry.ts';
import { flipped } from '../../../core/base/grid/transform.ts';
import { painted } from '../../../core/kinds/sketch/editing/redraw.ts';
import { entitiesOf } from '../../../core/kinds/sketch/entities.ts';
import { locksOf, sketchOf } from '../../../core/kinds/sketch/sketch.ts';
import { genreNamed, tilesOf } from '../../../core/model/genre.ts';
import { headingsOf } from '../../../core/play/movement.ts';
import { dragThrough, hold, type Spot } from '../../../tests/support/gestures.ts';
import { selectionCommands } from './selection-commands.ts';
import { TileController } from './tile-controller.ts';
import type { Board, Tool } from './tool.ts';
import { brush, fill, line, lock, PAINTING_TOOLS, rectangle, select } from './tools.ts';

const BLANK = Array<string>(6).fill('......');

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
    dragThrough(controller, spots, { secondary });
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
  hold(controller, [[1, 0]]);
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

test('a line is straight, the right button erases, and Alt picks a tile', () => {
  const { drag, controller } = setUp(['B...', '....']);
  expect(
    drag(line, [
      [0, 1],
      [2, 0],
      [3, 1],
    ]),
  ).toEqual(['B...', '####']);
  expect(
    drag(
      brush,
      [
        [2, 1],
        [30, 1],
      ],
      true,
    ),
  ).toEqual(['B...', '##..']);
  dragThrough(controller, [[0, 0]], { alt: true });
  expect(controller.symbol).toBe('B');
});

test('a selection is flipped, copied, pasted at the pointer and deleted', () => {
  const { drag, controller } = setUp(['#..R.', '##...']);
  const run = (...ids: string[]) => {
    for (const id of ids)
      void selectionCommands(controller, () => ({ x: 3, y: 0 }))
        .find((command) => command.id === id)!
        .run();
    return toRows(controller.board.tiles);
  };
  drag(select, [
    [0, 0],
    [1, 1],
  ]);
  expect(run('edit.flipX')).toEqual(['.#.R.', '##...']);
  expect(run('edit.copy', 'edit.paste', 'edit.flipY')).toEqual(['.#.##', '##..#']);
  expect(run('edit.delete')).toEqual(['.#.R.', '##...']);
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

test('entities stay themselves when moved, flipped, or cut and pasted, and a copy is a new one', () => {
  let sketch = sketchOf(genreNamed('strategy'), ['RR....', '......']);
  const boardOf = () => ({
    tiles: fromRows(sketch.rows),
    locks: locksOf(sketch),
    entities: entitiesOf(sketch),
  });
  let board = boardOf();
  const controller = new TileController({
    board: () => board,
    looks: () => tilesOf(genreNamed('strategy')),
    tools: PAINTING_TOOLS,
    commit(_, next) {
      sketch = painted(sketch, toRows(next.tiles), next.entities);
      board = boardOf();
    },
  });
  const run = (id: string, at = { x: 0, y: 1 }) =>
    selectionCommands(controller, () => at)
      .find((command) => command.id === id)!
      .run();
  const ids = () => board.entities.map(({ id }) => id);
  const [first, second] = ids();

  controller.tool = select;
  controller.selection = { x: 0, y: 0, width: 2, height: 1 };
  dragThrough(controller, [
    [0, 0],
    [1, 0],
  ]);
  expect([sketch.rows[0], ids()]).toEqual(['.RR...', [first, second]]);
  run('edit.flipX');
  expect(ids()).toEqual([second, first]);
  run('edit.cut');
  run('edit.paste');
  expect([sketch.rows, ids()]).toEqual([
    ['......', 'RR....'],
    [second, first],
  ]);
  run('edit.paste', { x: 4, y: 1 });
  expect(ids().slice(0, 2)).toEqual([second, first]);
  expect(new Set(ids()).size).toBe(4);
});

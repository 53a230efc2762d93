import { expect, test } from 'vitest';
import type { Element } from '../../../core/kinds/stage/element.ts';
import { typeOf } from '../../../core/kinds/stage/game.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';
import type { StoredDocument } from '../../../electron/api.ts';
import { dragThrough, hold, type Keys, type Spot } from '../../../tests/support/gestures.ts';
import { stageOf } from '../../../tests/support/stages.ts';
import { DocumentSession } from '../../documents/session.ts';
import { StageController } from './stage-controller.ts';

const TILE_PIXELS = 24;
const hole: Element = { type: 'hole', x: 10, width: 2 };

function setUp() {
  const stored = { id: 'stage', body: stageOf('platformer', 40, 12, [hole]) } as StoredDocument<Stage>;
  const session = new DocumentSession(stored, async (entry) => entry);
  const controller = new StageController(session);
  const input: Parameters<typeof hold>[0] = {
    press: (pointer) => controller.press(pointer, TILE_PIXELS),
    move: (pointer) => controller.move(pointer),
    release: () => controller.release(),
  };
  const drag = (spots: Spot[], keys?: Keys) => dragThrough(input, spots, keys);
  return { session, controller, input, drag };
}

test('a click selects an element, a drag moves and pins it in one step, and the right button deletes it', () => {
  const { session, controller, drag } = setUp();
  drag([[10.5, 11.5]]);
  expect([controller.selected.value, session.body.elements]).toEqual([[0], [hole]]);
  drag([
    [10.5, 11.5],
    [12.5, 11.5],
    [15.5, 11.5],
  ]);
  expect(session.body.elements).toMatchObject([{ ...hole, x: 15, pinned: true }]);
  session.undo();
  drag([[10.5, 11.5]], { secondary: true });
  expect([controller.selected.value, session.body.elements]).toEqual([[], []]);
});

test('a handle resizes the selected element', () => {
  const { session, drag } = setUp();
  drag([[10.5, 11.5]]);
  drag([
    [12, 11],
    [14, 11],
  ]);
  expect(session.body.elements).toMatchObject([{ ...hole, width: 4, pinned: true }]);
});

test('a new element follows the pointer, is placed once by a double click, and never off the stage', () => {
  const { session, controller, drag } = setUp();
  controller.choose(typeOf(controller.game, 'enemy'));
  controller.move({ x: 20.5, y: 9.5 });
  expect([controller.stage.value.elements.length, session.body.elements.length]).toEqual([2, 1]);
  controller.move(null);
  expect(controller.stage.value).toBe(session.body);
  drag([[-5, 3]]);
  drag([[25.5, 9.5]]);
  drag([[25.5, 9.5]]);
  expect(session.body.elements).toMatchObject([hole, { type: 'enemy', x: 25, pinned: true }]);
  expect([controller.placing.value, controller.selected.value]).toEqual([null, [1]]);
});

test('a drag over the sky selects a stretch with what it holds, until it is cancelled', () => {
  const { controller, input } = setUp();
  hold(input, [
    [7.5, 2],
    [18.5, 2],
  ]);
  expect([controller.stretch.value, controller.selected.value]).toEqual([{ from: 7, to: 18 }, [0]]);
  controller.cancel();
  expect([controller.stretch.value, controller.selected.value]).toEqual([null, []]);
});

test('an undo during a drag ends the drag', () => {
  const { session, controller, input, drag } = setUp();
  drag([
    [10.5, 11.5],
    [15.5, 11.5],
  ]);
  hold(input, [
    [15.5, 11.5],
    [20.5, 11.5],
  ]);
  session.undo();
  controller.release();
  expect(session.body.elements).toEqual([hole]);
});

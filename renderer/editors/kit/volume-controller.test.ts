import { expect, test } from 'vitest';
import { emptyVolume } from '../../../core/kinds/kit/edit.ts';
import { planOf } from '../../../core/kinds/kit/volume.ts';
import { dragThrough, hold, type Keys, type Spot } from '../../../tests/support/gestures.ts';
import { brush, select } from './tools.ts';
import { VolumeController } from './volume-controller.ts';

/** A volume with a room of 3 × 2 voxels at 1, 1. */
function setUp() {
  const state = { volume: emptyVolume('Cell'), steps: [] as string[] };
  const controller = new VolumeController(
    () => state.volume,
    (label, volume) => {
      state.steps.push(label);
      state.volume = volume;
    },
  );
  const drag = (spots: Spot[], keys?: Keys) => dragThrough(controller, spots, keys);
  drag([
    [1.5, 1.5],
    [6.5, 6.5],
    [3.5, 2.5],
  ]);
  return { controller, state, drag, box: () => planOf(controller.shown).used() };
}

test('a room is redrawn as it grows, and drawing it again is no edit', () => {
  const { state, drag, box } = setUp();
  drag([
    [1.5, 1.5],
    [3.5, 2.5],
  ]);
  expect(box()).toMatchObject({ at: [1, 0, 1], width: 3, depth: 2 });
  expect(state.steps).toEqual(['Room']);
});

test('the brush puts down the chosen part, and the right button takes it away', () => {
  const { controller, state, drag } = setUp();
  controller.choose(brush, 'entrance');
  drag([[2.5, 1.1]]);
  expect(state.volume.markers).toEqual([{ type: 'entrance', cell: [2, 0, 1], side: 'north' }]);
  drag([[2.5, 1.1]], { secondary: true });
  expect([state.volume.markers, state.steps]).toEqual([[], ['Room', 'Entrance', 'Erase']]);
});

test('a selection moves and stays on the plan, and cancelling puts both back', () => {
  const { controller, state, drag, box } = setUp();
  controller.choose(select);
  drag([
    [1.5, 1.5],
    [3.5, 2.5],
  ]);
  hold(controller, [
    [2, 2],
    [4, 4],
  ]);
  expect(box()?.at).toEqual([3, 0, 3]);
  controller.cancel();
  expect([box()?.at, controller.selection.value]).toEqual([[1, 0, 1], { x: 1, y: 1, width: 3, height: 2 }]);
  drag([
    [2, 2],
    [-50, 3],
  ]);
  expect([box()?.at, state.steps]).toEqual([
    [0, 0, 2],
    ['Room', 'Move'],
  ]);
});

test('with nothing selected, the whole volume turns', () => {
  const { controller, box } = setUp();
  controller.transform('turn');
  expect(box()).toMatchObject({ width: 2, depth: 3 });
});

import { expect, test } from 'vitest';
import { GestureMachine, type Gesture } from './gesture-machine.ts';

function setUp() {
  const versions = ['empty'];
  const events: string[] = [];
  const machine = new GestureMachine<string, string | null>({
    content: () => versions.at(-1)!,
    commit: (label, content) => versions.push(`${label}: ${content}`),
  });
  const gesture: Gesture<string, string | null> = {
    label: 'Draw',
    drag: (pointer) => pointer,
    finish: (committed) => events.push(`finished with ${committed}`),
    cancel: () => events.push('cancelled'),
  };
  machine.begin(gesture);
  machine.move('a line');
  return { machine, gesture, versions, events };
}

test('a gesture is a preview until its release, and then one edit, however often it is released', () => {
  const { machine, versions, events } = setUp();
  machine.move('a box');
  expect([machine.shown, versions]).toEqual(['a box', ['empty']]);
  machine.release();
  machine.release();
  machine.move('a circle');
  expect([machine.shown, versions.length, events]).toEqual(['Draw: a box', 2, ['finished with a box']]);
});

test('a gesture that ends where it began makes no edit', () => {
  const { machine, versions, events } = setUp();
  machine.move(null);
  machine.release();
  expect([versions, events]).toEqual([['empty'], ['finished with null']]);
});

test('a second press cancels the first gesture', () => {
  const { machine, gesture, events } = setUp();
  machine.begin(gesture);
  expect([machine.shown, events]).toEqual(['empty', ['cancelled']]);
});

test('a change to the document during a gesture is not overwritten', () => {
  const { machine, versions, events } = setUp();
  versions.push('undone');
  machine.release();
  expect([machine.shown, events]).toEqual(['undone', ['cancelled']]);
});
